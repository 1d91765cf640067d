import { startsOf } from "../../document/text";

/** Where some words start in a text, in order and without overlaps. */
export type Search = (words: string) => number[];

const GRAM = 6;
/** An index costs about as much as this many searches without one. */
const PLAIN_SEARCHES = 50;

/** For any number of searches in one text, in a time that does not grow as their product. */
export function searchIn(text: string): Search {
  let searches = 0;
  let indexed: Search | undefined;
  return (words) =>
    words.length < GRAM || ++searches <= PLAIN_SEARCHES ? startsOf(text, words) : (indexed ??= indexOf(text))(words);
}

/** Chains the places of each run of `GRAM` characters. A search tries only those of its rarest run. */
function indexOf(text: string): Search {
  const bits = Math.max(1, 32 - Math.clz32(text.length >> 1));
  const bucketOf = (source: string, at: number): number => {
    let hash = 0;
    for (let i = 0; i < GRAM; i++) hash = Math.imul(hash ^ source.charCodeAt(at + i), 0x9e3779b1);
    return hash >>> (32 - bits);
  };
  const counts = new Int32Array(1 << bits);
  const first = new Int32Array(1 << bits).fill(-1);
  const next = new Int32Array(text.length);
  for (let at = text.length - GRAM; at >= 0; at--) {
    const bucket = bucketOf(text, at);
    next[at] = first[bucket]!;
    first[bucket] = at;
    counts[bucket]!++;
  }
  return (words) => {
    let offset = 0;
    for (let at = 1; at + GRAM <= words.length; at++)
      if (counts[bucketOf(words, at)]! < counts[bucketOf(words, offset)]!) offset = at;
    const found: number[] = [];
    for (let at = first[bucketOf(words, offset)]!, free = 0; at >= 0; at = next[at]!) {
      if (at - offset < free || !text.startsWith(words, at - offset)) continue;
      found.push(at - offset);
      free = at - offset + words.length;
    }
    return found;
  };
}
