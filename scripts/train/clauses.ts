// Trains the clause classifier on CUAD, and prints its cross-validated F1.
import { writeFileSync } from "node:fs";
import { type Candidate, candidatesOf, CUAD_TYPES, readingsOf } from "../../src/review/clauses/candidates";
import { readContract } from "../../src/review/contract";
import { loadNetwork } from "../../src/review/learned/network";
import { probability } from "../../src/review/learned/trees";
import { fromPlainText } from "../../src/review/text/plain";
import { covers, type Range, trainingSet } from "./data";
import { type Example, type Settings, trainNetwork } from "./network";
import { type Row, trainTrees } from "./trees";

const FOLDS = 5;
const SETTINGS: Settings = {
  labels: CUAD_TYPES.length,
  hidden: 64,
  vocabulary: 15_500,
  epochs: 10,
  linearRate: 0.8,
  deepRate: 0.15,
  dropout: 0.3,
  cueRate: 2.5,
};
const TREES = [250, 5] as const;

const documents = trainingSet<{ text: string; spans: Record<string, Range[]> }>("cuad").map((labelled, document) => {
  const contract = readContract(fromPlainText(labelled.text));
  const readings = readingsOf(contract);
  const examples = readings.map(({ sentence, features }): Example => ({
    document,
    features,
    labels: CUAD_TYPES.flatMap((type, i) => (labelled.spans[type]!.some((span) => covers(span, sentence)) ? i : [])),
  }));
  return { ...labelled, contract, readings, examples, fold: document % FOLDS };
});

/** CUAD's rule for a match: half of the words are shared. */
function alike(...texts: [string, string]): boolean {
  const [a, b] = texts.map(
    (text) =>
      new Set(
        text
          .toLowerCase()
          .replace(/[.,;:]/g, "")
          .trim()
          .split(/[\s/]+/),
      ),
  );
  const shared = [...a!].filter((word) => b!.has(word)).length;
  return shared * 2 >= a!.size + b!.size - shared;
}

function judged({ text, spans }: (typeof documents)[number], candidates: readonly Candidate[]): Row[] {
  const taken = new Set<Range>();
  return candidates.map(({ type, sentence, inputs }) => {
    const quote = text.slice(sentence.from, sentence.to);
    const span = spans[type]!.find((each) => !taken.has(each) && alike(text.slice(...each), quote));
    if (span) taken.add(span);
    return { inputs, right: span !== undefined };
  });
}

const expected = documents.flatMap(({ spans }) => CUAD_TYPES.flatMap((type) => spans[type]!)).length;

function bestThreshold(scored: { score: number; right: boolean }[]): { threshold: number; f1: number } {
  let [right, best] = [0, { threshold: 1, f1: 0 }];
  for (const [i, each] of scored.sort((a, b) => b.score - a.score).entries()) {
    const f1 = (2 * (right += Number(each.right))) / (i + 1 + expected);
    if (f1 > best.f1) best = { threshold: Number(each.score.toFixed(2)), f1 };
  }
  return best;
}

// The trees learn from the scores that a network gives to contracts it has not seen.
const folds = Array.from({ length: FOLDS }, (_, fold) => {
  const others = documents.flatMap((each) => (each.fold === fold ? [] : each.examples));
  const network = loadNetwork(trainNetwork(others, SETTINGS));
  return documents
    .filter((each) => each.fold === fold)
    .flatMap((each) => {
      const scores = each.readings.map(({ features }) => network(features));
      return judged(each, candidatesOf(each.contract, each.readings, scores));
    });
});
const { threshold, f1 } = bestThreshold(
  folds.flatMap((rows) => {
    const trees = trainTrees(folds.filter((other) => other !== rows).flat(), ...TREES);
    return rows.map(({ inputs, right }) => ({ score: probability(trees, inputs), right }));
  }),
);
console.log(`Cross-validated F1 ${f1.toFixed(3)} at a confidence of ${threshold}`);

writeFileSync(
  "src/review/clauses/weights.json",
  JSON.stringify({
    credit:
      "Trained on CUAD v1 (The Atticus Project; Hendrycks, Burns, Chen and Ball, 2021), which is licensed under CC BY 4.0.",
    types: CUAD_TYPES,
    threshold,
    network: trainNetwork(
      documents.flatMap(({ examples }) => examples),
      SETTINGS,
    ),
    trees: trainTrees(folds.flat(), ...TREES),
  }),
);
