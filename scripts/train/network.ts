import { featureValue, sigmoid, type StoredNetwork } from "../../src/review/learned/network";
import { generator, shuffled } from "./data";

export interface Example {
  readonly document: number;
  readonly features: readonly string[];
  readonly labels: readonly number[];
}

export interface Settings {
  readonly labels: number;
  readonly hidden: number;
  readonly vocabulary: number;
  readonly epochs: number;
  readonly linearRate: number;
  readonly deepRate: number;
  /** The share of features that each step hides. */
  readonly dropout: number;
  /** How many times larger a step on a cue's weight is. */
  readonly cueRate: number;
}

/** The share of sentences without a label that an epoch sees. */
const SAMPLED = 0.4;

export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}

/** Features of at least three documents, so that no party's name is kept; of those, the most telling. */
function vocabularyOf(examples: readonly Example[], size: number): string[] {
  const seen = new Map<string, { documents: number; last: number; labelled: number }>();
  for (const { document, features, labels } of examples) {
    for (const feature of features) {
      let entry = seen.get(feature);
      if (!entry) seen.set(feature, (entry = { documents: 0, last: -1, labelled: 0 }));
      if (entry.last !== document) entry.documents++;
      entry.last = document;
      if (labels.length) entry.labelled++;
    }
  }
  return [...seen]
    .filter(([, { documents }]) => documents >= 3)
    .map(([feature, { documents, labelled }]) => ({ feature, worth: labelled + documents / 12 }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, size)
    .map(({ feature }) => feature);
}

/** Logistic loss and AdaGrad. The linear and the deep model each learn from their own errors. */
export function trainNetwork(examples: readonly Example[], settings: Settings): StoredNetwork {
  const { labels, hidden, epochs, linearRate, deepRate, dropout, cueRate } = settings;
  const random = generator(1);
  const vocabulary = vocabularyOf(examples, settings.vocabulary);
  const index = new Map(vocabulary.map((feature, i) => [feature, i]));
  const rates = vocabulary.map((feature) => (feature.startsWith("c:") ? cueRate : 1));
  const width = labels + hidden;
  const weights = Float32Array.from({ length: vocabulary.length * width }, (_, i) =>
    i % width < labels ? 0 : (random() - 0.5) * 0.1,
  );
  const squares = new Float32Array(weights.length).fill(1e-2);
  const bias = Float64Array.from({ length: width }, (_, i) => (i < labels ? -6 : 0.1));
  const output = Array.from({ length: labels }, () =>
    Float64Array.from({ length: hidden + 1 }, (_, i) => (i < hidden ? (random() - 0.5) * 0.4 : -5)),
  );
  const rows = examples.map((example) => ({
    labels: example.labels,
    value: featureValue(example.features.length) / (1 - dropout),
    ids: example.features.flatMap((feature) => index.get(feature) ?? []),
  }));
  const [sums, errors, units] = [new Float64Array(width), new Float64Array(width), new Float64Array(hidden)];

  for (let epoch = 0; epoch < epochs; epoch++) {
    const pace = 1 - epoch / epochs;
    for (const row of shuffled(rows, random)) {
      if (!row.labels.length && random() > SAMPLED) continue;
      const ids = row.ids.filter(() => random() >= dropout);
      sums.set(bias);
      errors.fill(0);
      for (const id of ids) for (let i = 0; i < width; i++) sums[i]! += weights[id * width + i]! * row.value;
      for (let i = 0; i < hidden; i++) units[i] = random() < 0.2 ? 0 : Math.max(0, sums[labels + i]!) / 0.8;
      for (const [label, own] of output.entries()) {
        const wanted = Number(row.labels.includes(label));
        errors[label] = sigmoid(sums[label]!) - wanted;
        let logit = own[hidden]!;
        for (let i = 0; i < hidden; i++) logit += own[i]! * units[i]!;
        const error = sigmoid(logit) - wanted;
        for (let i = 0; i < hidden; i++) {
          if (units[i]) errors[labels + i]! += error * own[i]!;
          own[i]! -= 0.02 * pace * error * units[i]!;
        }
        own[hidden]! -= 0.02 * pace * error;
      }
      for (let i = 0; i < width; i++) {
        if (Math.abs(errors[i]!) < 1e-3) continue;
        bias[i]! -= 0.01 * pace * errors[i]!;
        const gradient = errors[i]! * row.value;
        const step = (i < labels ? linearRate : deepRate) * pace * gradient;
        for (const id of ids) {
          const at = id * width + i;
          weights[at]! -= (step * rates[id]!) / Math.sqrt((squares[at]! += gradient * gradient));
        }
      }
    }
  }

  const largest = new Array<number>(width).fill(1e-6);
  weights.forEach((weight, i) => (largest[i % width] = Math.max(largest[i % width]!, Math.abs(weight))));
  const scales = largest.map((weight) => rounded(weight / 127));
  const bytes = Int8Array.from(weights, (weight, i) => Math.round(weight / scales[i % width]!));
  return {
    vocabulary: vocabulary.join(" "),
    weights: Buffer.from(bytes.buffer).toString("base64"),
    scales,
    bias: [...bias].map(rounded),
    output: output.map((row) => [...row].map(rounded)),
  };
}
