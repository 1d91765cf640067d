import { addTo } from "../../document/collections";
import type { Extent } from "../../document/snapshot";
import { isContent, stemming, termsOf } from "../words";
import { FILLERS, SYNONYMS } from "./synonyms";

export interface Idea {
  readonly name: string;
  /** How contracts put it, as indexed terms. */
  readonly terms: readonly string[];
}

/** Some words of a question that stand for an idea. The extent counts words. */
export interface Mention extends Extent {
  readonly idea: Idea;
  readonly stems: readonly string[];
}

const stemsOf = stemming();
const PARTICLES = new Set(stemsOf("over off on out up back away down apart"));
/** `hand the contract over`, `sell our company`. */
const MOST_BETWEEN = 2;
/** `buy from them` is not `buy them`. */
const PARTING = new Set(stemsOf("from with for"));

const fillers = new Set(stemsOf(FILLERS));
const byFirstWord = new Map<string, { idea: Idea; stems: string[] }[]>();
for (const line of SYNONYMS.trim().split("\n")) {
  const [legal = [], lay = []] = line.split("|").map((side) => side.split(",").map(stemsOf));
  const terms = new Set(legal.flatMap((stems) => termsOf(stems).at(-1) ?? []));
  const idea = { name: line.split(/,| \|/)[0]!.replaceAll(" ", "-"), terms: [...terms] };
  for (const stems of [...legal, ...lay]) addTo(byFirstWord, stems[0]!, { idea, stems });
}

export function isFiller(stem: string): boolean {
  return fillers.has(stem);
}

/** Every mention, overlapping ones too. */
export function mentionsIn(words: readonly string[]): Mention[] {
  return words.flatMap((first, from) =>
    (byFirstWord.get(first) ?? []).flatMap(({ idea, stems }) => {
      let at = from;
      for (const stem of stems.slice(1)) {
        const gap = words.slice(at + 1, at + 2 + MOST_BETWEEN).indexOf(stem);
        if (gap < 0) return [];
        const between = words.slice(at + 1, at + 1 + gap);
        if (gap && (!isContent(first) || (between.some(isContent) && !PARTICLES.has(stem)))) return [];
        if (between.some((word) => PARTING.has(word))) return [];
        at += gap + 1;
      }
      return { from, to: at + 1, idea, stems };
    }),
  );
}
