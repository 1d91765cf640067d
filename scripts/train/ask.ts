// Trains the model that tells a question's topic, and prints its cross-validated accuracy.
import { writeFileSync } from "node:fs";
import { classify, featuresOf, priorsOf, softmax, type Weights } from "../../src/search/question/classify";
import { WORDINGS } from "./ask-wordings";
import { generator, shuffled } from "./data";

const FOLDS = 5;
const EPOCHS = 25;
const RATE = 0.08;
/** The share of words and pairs that each step hides, so that ideas carry the weight. */
const DROPOUT = 0.4;
/** The share of steps that hide the signs, so that the weights can do without. */
const UNSIGNED = 0.5;
const DECAY = 0.02;
/** In tenths. */
const LEAST_WEIGHT = 2;

interface Example {
  readonly question: string;
  readonly topic: string;
}

const topics = Object.keys(WORDINGS);
const examples = topics.flatMap((topic) =>
  WORDINGS[topic]!.split(/(?<=[?.])\s+/).map((question) => ({ question: question.replace(/\s+/g, " "), topic })),
);

/** Multinomial logistic regression. */
function train(examples: readonly Example[]): Weights {
  const random = generator(4);
  const uses = new Map<string, number>();
  for (const { question } of examples) {
    for (const feature of featuresOf(question, () => true)) uses.set(feature, (uses.get(feature) ?? 0) + 1);
  }
  const rows = examples.map(({ question, topic }) => ({
    label: topics.indexOf(topic),
    priors: priorsOf(
      topics,
      featuresOf(question, () => true),
    ),
    features: featuresOf(question, (word) => uses.get(word)! > 1).filter(
      (feature) => uses.get(feature) !== 1 || !/ |#.*#/.test(feature),
    ),
  }));
  const weights = new Map(rows.flatMap(({ features }) => features.map((each) => [each, topics.map(() => 0)] as const)));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = RATE * (1 - epoch / EPOCHS);
    for (const { label, priors, features } of shuffled(rows, random)) {
      const kept = (feature: string): number => 1 - (/^[#~?]|^$/.test(feature) ? DROPOUT / 2 : DROPOUT);
      const shown = features.filter((feature) => random() < kept(feature)).map((feature) => weights.get(feature)!);
      const signed = Number(random() > UNSIGNED);
      const chances = softmax(priors.map((prior, i) => shown.reduce((sum, row) => sum + row[i]!, prior * signed)));
      for (const row of shown) {
        for (const [i, chance] of chances.entries()) row[i]! += rate * (Number(i === label) - chance - DECAY * row[i]!);
      }
    }
  }
  const stored = [...weights].map(([feature, row]) => {
    const tenths = row.map((weight) => Math.round(weight * 10));
    return [feature, tenths.flatMap((weight, i) => (Math.abs(weight) < LEAST_WEIGHT ? [] : [i, weight]))] as const;
  });
  return { topics, features: Object.fromEntries(stored.filter(([, row]) => row.length)) };
}

const right = Array.from({ length: FOLDS }, (_, fold) => {
  const weights = train(examples.filter((_, i) => i % FOLDS !== fold));
  return examples.filter(
    ({ question, topic }, i) => i % FOLDS === fold && classify(weights, question)[0]![0] === topic,
  );
}).flat().length;
console.log(`Cross-validated accuracy ${(right / examples.length).toFixed(3)} on ${examples.length} questions`);
writeFileSync("src/search/question/weights.json", JSON.stringify(train(examples)));
