import type { Bm25, Hits } from "./bm25";
import type { Need } from "./question/needs";
import type { Index } from "./shelf";

/** How well each piece's words fit a question. */
export interface Fit {
  /** BM25, as a share of the most that a piece could score. */
  readonly scores: Float64Array;
  /** The share of what is needed that the piece has, with rare words counting for more. */
  readonly coverage: Float64Array;
}

/** What a synonym is worth beside the question's own word, to the score and to the coverage. */
const SYNONYM = 0.4;
const SYNONYM_COVERS = 0.85;
/** What a word adds by standing in a heading, and in the piece's best sentence. */
const HEADING = 0.8;
const TOGETHER = 0.6;

export function fitOf(index: Index, needs: readonly Need[]): Fit {
  const { pieces, bodies, headings, sentences, owners, documents } = index;
  const [scores, coverage] = [new Float64Array(pieces.length), new Float64Array(pieces.length)];
  const together = new Float64Array(owners.length);
  let [most, needed] = [0, 0];
  for (const { own, synonyms, optional } of needs) {
    const terms = new Map([
      ...synonyms.map((term) => [term, SYNONYM] as const),
      ...own.map((term) => [term, 1] as const),
    ]);
    const [inBody, inHeading] = [bodies.hits(terms), headings.hits(terms)];
    const exact = (field: Bm25): Hits => field.hits(own.map((term) => [term, 1]));
    const [ownBody, ownHeading] = [exact(bodies), exact(headings)];
    const rarity = bodies.rarity(inBody);
    const ownRarity = ownBody.size + ownHeading.size ? (bodies.rarity(ownBody) + rarity) / 2 : rarity;
    const weight = optional ?? 1;
    // “In the statement of work” is answered by which document a piece is in.
    const labelled = documents.length > 1 ? documents.filter(({ label }) => own.some((term) => label.has(term))) : [];
    const inLabel = new Set(labelled.flatMap(({ pieces, offset }) => pieces.map((_, i) => offset + i)));
    const labelRarity = Math.log((documents.length + 1) / (labelled.length + 0.5));
    for (const i of new Set([...inBody.keys(), ...inHeading.keys(), ...inLabel])) {
      const isOwn = ownBody.has(i) || ownHeading.has(i);
      const strength = (inBody.get(i) ?? 0) + HEADING * (inHeading.get(i) ?? 0);
      scores[i]! += weight * (isOwn ? ownRarity : rarity) * strength + (inLabel.has(i) ? labelRarity : 0);
      if (!optional) coverage[i]! += rarity * (isOwn || inLabel.has(i) ? 1 : SYNONYM_COVERS);
    }
    for (const [i, hit] of sentences.hits(terms)) together[i]! += weight * rarity * hit;
    most += weight * ownRarity * (optional && !inBody.size ? 0 : 1);
    if (!optional) needed += rarity;
  }
  const best = new Float64Array(pieces.length);
  for (const [i, owner] of owners.entries()) best[owner] = Math.max(best[owner]!, together[i]!);
  return {
    scores: scores.map((score, i) => (score + TOGETHER * best[i]!) / (most || 1)),
    coverage: coverage.map((covered) => covered / (needed || 1)),
  };
}
