// Trains the NDA checklist on ContractNLI, and prints its cross-validated accuracy.
import { writeFileSync } from "node:fs";
import { readContract } from "../../src/review/contract";
import { loadNetwork } from "../../src/review/learned/network";
import { chances, evidenceOf, POINT_IDS, readingsOf, SIDES } from "../../src/review/nda/evidence";
import { fromPlainText } from "../../src/review/text/plain";
import { covers, type Range, trainingSet } from "./data";
import { type Example, rounded, type Settings, trainNetwork } from "./network";

interface Labelled {
  readonly text: string;
  readonly labels: Record<string, { readonly choice: string; readonly spans: readonly Range[] }>;
}

interface Row {
  readonly point: number;
  readonly inputs: readonly number[];
  readonly choice: number;
}

const CHOICES = ["Entailment", "Contradiction", "NotMentioned"];
const FOLDS = 8;
const SETTINGS: Settings = {
  labels: POINT_IDS.length * SIDES.length,
  hidden: 32,
  vocabulary: 4000,
  epochs: 25,
  linearRate: 0.6,
  deepRate: 0.1,
  dropout: 0.3,
  cueRate: 4,
};
/** How firmly each point's weights are held to those that all points share. */
const PULL = 1;

const documents = trainingSet<Labelled>("contract-nli").map(({ text, labels }, document) => {
  const readings = readingsOf(readContract(fromPlainText(text)));
  const leads = new Set(readings.map(({ sentence }) => sentence.lead));
  const choices = POINT_IDS.map((id) => CHOICES.indexOf(labels[id]!.choice));
  const examples = readings.map(({ sentence, features }): Example => ({
    document,
    features,
    labels: POINT_IDS.flatMap((id, point) =>
      // The words that lead into a list are labelled with its item, but show nothing on their own.
      labels[id]!.spans.some((span) => covers(span, sentence)) && !(leads.has(sentence) && sentence.text.length < 220)
        ? point * SIDES.length + choices[point]!
        : [],
    ),
  }));
  return { readings, choices, examples, fold: document % FOLDS };
});

/** Multinomial logistic regression by gradient descent: for each point, a row of weights a side. */
function trainVerdicts(rows: readonly Row[]): number[][][] {
  const zeros = (): number[][] => SIDES.map(() => rows[0]!.inputs.map(() => 0));
  const shared = zeros();
  const own = POINT_IDS.map(zeros);
  const sum = (): number[][][] => own.map((point) => point.map((row, s) => row.map((w, i) => w + shared[s]![i]!)));
  for (let step = 0; step < 1500; step++) {
    const weights = sum();
    for (const point of own) for (const row of point) row.forEach((weight, i) => (row[i] = weight * (1 - 0.01 * PULL)));
    for (const { point, inputs, choice } of rows) {
      const predicted = chances(weights[point]!, inputs);
      for (const side of SIDES.keys()) {
        for (const [i, input] of inputs.entries()) {
          const gradient = (predicted[side]! - Number(side === choice)) * input;
          own[point]![side]![i]! -= 0.01 * gradient;
          shared[side]![i]! -= 0.0005 * gradient;
        }
      }
    }
  }
  return sum().map((point) => point.map((row) => row.map(rounded)));
}

// Verdicts are learned from the evidence that a network finds in contracts it has not seen.
const folds = Array.from({ length: FOLDS }, (_, fold) => {
  const others = documents.flatMap((each) => (each.fold === fold ? [] : each.examples));
  const network = loadNetwork(trainNetwork(others, SETTINGS));
  return documents
    .filter((each) => each.fold === fold)
    .flatMap(({ readings, choices }) =>
      evidenceOf(
        readings,
        readings.map(({ features }) => network(features)),
      ).map(({ inputs }, point): Row => ({ point, inputs, choice: choices[point]! })),
    );
});
const marks = folds.flatMap((rows) => {
  const weights = trainVerdicts(folds.filter((other) => other !== rows).flat());
  return rows.map(({ point, inputs, choice }) => {
    const predicted = chances(weights[point]!, inputs);
    return predicted[choice] === Math.max(...predicted);
  });
});
console.log(`Cross-validated accuracy ${(marks.filter(Boolean).length / marks.length).toFixed(3)}`);

writeFileSync(
  "src/review/nda/weights.json",
  JSON.stringify({
    credit:
      "Trained on ContractNLI (Hitachi America, Ltd.; Koreeda and Manning, 2021), which is licensed under CC BY 4.0.",
    points: POINT_IDS,
    network: trainNetwork(
      documents.flatMap(({ examples }) => examples),
      SETTINGS,
    ),
    verdicts: trainVerdicts(folds.flat()),
  }),
);
