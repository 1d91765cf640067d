import { fromBase64 } from "../../document/base64";

/** A trained network as its file holds it. */
export interface StoredNetwork {
  /** Features, with a space between them. */
  readonly vocabulary: string;
  /** In Base64, a signed byte for each feature and column: first a column a label, then one a hidden unit. */
  readonly weights: string;
  /** What a weight of 1 stands for, in each column. */
  readonly scales: readonly number[];
  readonly bias: readonly number[];
  /** For each label, a weight for each hidden unit and then a bias. */
  readonly output: readonly (readonly number[])[];
}

/** Log-odds for each label, from two models that read the same features: a linear one, and one with a hidden layer. */
export interface Scores {
  readonly linear: readonly number[];
  readonly deep: readonly number[];
}

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

/** Long sentences have more features, so each counts for less. */
export function featureValue(count: number): number {
  return (count + 10) ** -0.5;
}

export function loadNetwork(stored: StoredNetwork): (features: readonly string[]) => Scores {
  const { scales, bias, output } = stored;
  const rows = new Map(stored.vocabulary.split(" ").map((feature, i) => [feature, i * scales.length]));
  const weights = new Int8Array(fromBase64(stored.weights)!.buffer);
  return (features) => {
    const sums = new Int32Array(scales.length);
    for (const feature of features) {
      const row = rows.get(feature);
      if (row !== undefined) for (let i = 0; i < sums.length; i++) sums[i]! += weights[row + i]!;
    }
    const value = featureValue(features.length);
    const columns = scales.map((scale, i) => sums[i]! * scale * value + bias[i]!);
    const hidden = columns.slice(output.length);
    return {
      linear: columns.slice(0, output.length),
      deep: output.map((row) => hidden.reduce((sum, unit, i) => sum + Math.max(0, unit) * row[i]!, row.at(-1)!)),
    };
  };
}
