import type { Model } from "../ai/model";
import { oneLine } from "../document/text";
import type { Index } from "./shelf";

/** Below this, two vectors for one text come from different models. */
const SAME = 0.98;

/**
 * How near each piece is to the question by a model's embeddings: 0 for the median piece or less, and 1 for the very
 * same meaning. Models differ too much in their cosines for those to be used as they are.
 */
export async function nearnessOf(
  index: Index,
  question: string,
  embed: NonNullable<Model["embed"]>,
): Promise<number[]> {
  const texts = index.pieces.map(({ document, headings, from, to }) =>
    oneLine(`${headings[0] ?? ""} ${index.documents[document]!.contract.text.slice(from, to)}`),
  );
  if (!texts.length) return [];
  const units = async (some: readonly string[]): Promise<Float32Array[]> => (await embed(some)).map(unit);
  // The first piece goes along, to tell whether the user has changed the model since.
  const [asked, ...given] = await units([question, ...(index.vectors ? texts.slice(0, 1) : texts)]);
  index.vectors ??= given;
  if (cosine(given[0]!, index.vectors[0]!) < SAME && given[0]!.some(Boolean)) index.vectors = await units(texts);
  const cosines = index.vectors.map((vector) => cosine(asked!, vector));
  const median = [...cosines].sort((a, b) => a - b)[(cosines.length - 1) >> 1]!;
  return cosines.map((each) => Math.max(0, each - median) / Math.max(1e-6, 1 - median));
}

function unit(vector: readonly number[]): Float32Array {
  const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0)) || 1;
  return Float32Array.from(vector, (value) => value / length);
}

function cosine(a: Float32Array, b: Float32Array): number {
  return a.length === b.length ? a.reduce((sum, value, i) => sum + value * b[i]!, 0) : 0;
}
