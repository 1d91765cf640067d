import { type Contract, headingsAt, rated } from "../contract";
import { proseOf, stemsOf, wordsAndPairs } from "../learned/features";
import { normalise } from "../text/sentences";
import type { Clause } from "./clause";

/** A firm's own clause types: for each name, a few clauses of that type. */
export type Examples = Readonly<Record<string, readonly string[]>>;

type Vector = Map<string, number>;

const LIKELY = 0.25;
const POSSIBLE = 0.18;
/** So that rarity means something in a short contract too. */
const COMMON = new Set(
  stemsOf("shall to in any by for with be is not as on at that agreement party other all under may which from if"),
);

/** Sentences like the examples, by the cosine of their words, each weighted by its rarity in this contract. */
export function exampleClauses(contract: Contract, types: Examples): Clause[] {
  if (!Object.keys(types).length) return [];
  const prose = proseOf(contract);
  const words = prose.map(({ text }) => new Set(wordsAndPairs(text)));
  const counts = new Map<string, number>();
  for (const each of words) for (const word of each) counts.set(word, (counts.get(word) ?? 0) + 1);
  const weight = (word: string): number =>
    Math.log((prose.length + 20) / ((counts.get(word) ?? 0) + 2)) *
    (COMMON.has(word) ? 0.2 : word.includes("_") ? 0.5 : 1);
  const vectors = words.map((each) => unit(new Map([...each].map((word) => [word, weight(word)]))));

  return Object.entries(types).flatMap(([type, examples]) => {
    const shared: Vector = new Map();
    for (const example of [...examples, type]) {
      for (const word of new Set(wordsAndPairs(normalise(example)))) shared.set(word, (shared.get(word) ?? 0) + 1);
    }
    // What several examples share is the type; what only one has is mostly its own deal.
    const centre = unit(new Map([...shared].map(([word, count]) => [word, count ** 1.5 * weight(word)])));
    const name = stemsOf(type).join(" ");
    const scores = vectors.map((vector, i) => {
      const headed = stemsOf(headingsAt(contract, prose[i]!.from)[0] ?? "").join(" ") === name;
      return [...vector].reduce((sum, [word, value]) => sum + value * (centre.get(word) ?? 0), headed ? 0.15 : 0);
    });
    const top = scores.reduce((most, score) => Math.max(most, score), 0);
    return prose.flatMap((sentence, i) => {
      const score = scores[i]!;
      if (score < Math.max(POSSIBLE, top * 0.8)) return [];
      const confidence = Number(Math.min(0.9, score * 1.6).toFixed(2));
      return { type, doubtful: score < LIKELY, ...rated(contract, sentence, confidence) };
    });
  });
}

function unit(vector: Vector): Vector {
  const length = Math.sqrt([...vector.values()].reduce((sum, value) => sum + value * value, 0)) || 1;
  return new Map([...vector].map(([word, value]) => [word, value / length]));
}
