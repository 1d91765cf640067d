import { commonItems } from "../../document/common";
import type { Extent } from "../../document/snapshot";

/** A word, an amount, or any other single character. */
export interface Token extends Extent {
  /** Tokens with the same key are the same. */
  readonly key: string;
}

/** Tokens that give way to others. An empty extent lies just before the next token that stays. */
export interface Change {
  readonly was: Extent;
  readonly is: Extent;
}

export interface Difference {
  readonly changes: readonly Change[];
  readonly kept: readonly (readonly [Token, Token])[];
}

/** Scripts without spaces count by the character. */
const LETTER = String.raw`(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}\u00ad])`;
/** What holds `1,000.00`, `12:30`, `2027-01-31` and `party’s` together. */
const JOINT = String.raw`(?<=\d)[.,:/'’\u00a0\u202f-](?=\d)|(?<=\p{L})['’](?=\p{L})`;
const TOKEN = new RegExp(
  String.raw`(?:\p{Sc}(?=\d)|${LETTER})(?:${LETTER}|${JOINT}|(?<=\p{Lu})\p{Sc}(?=\d))*(?:(?<=\d)[%\p{Sc}])?|[^]`,
  "gu",
);

/** The tokens of `text`, which starts at `offset`. */
export function tokensOf(text: string, offset = 0): Token[] {
  return [...text.matchAll(TOKEN)].map(({ 0: key, index }) => ({
    key,
    from: offset + index,
    to: offset + index + key.length,
  }));
}

/**
 * The fewest whole words that make one text of the other. Spaces count only between words that stay, so a phrase is
 * struck in one piece. `ends` are where the two texts end.
 */
export function difference(old: readonly Token[], next: readonly Token[], ends: readonly [number, number]): Difference {
  const changes: Change[] = [];
  const kept: [Token, Token][] = [];
  const extent = (tokens: readonly Token[], start: number, stop: number, end: number): Extent => {
    const from = tokens[start]?.from ?? end;
    return { from, to: start < stop ? tokens[stop - 1]!.to : from };
  };
  /** Keeps what the stretches from `i` and `j` up to `m` and `n` start and end with, and hands on the rest. */
  const trim = (i: number, m: number, j: number, n: number, rest: typeof change): void => {
    while (i < m && j < n && old[i]!.key === next[j]!.key) kept.push([old[i++]!, next[j++]!]);
    while (i < m && j < n && old[m - 1]!.key === next[n - 1]!.key) kept.push([old[--m]!, next[--n]!]);
    if (i < m || j < n) rest(i, m, j, n);
  };
  const change = (i: number, m: number, j: number, n: number): void =>
    void changes.push({ was: extent(old, i, m, ends[0]), is: extent(next, j, n, ends[1]) });

  trim(0, old.length, 0, next.length, (i, m, j, n) => {
    const wordsIn = (tokens: readonly Token[], start: number, stop: number): number[] =>
      tokens.flatMap(({ key }, index) => (start <= index && index < stop && /[\S\n]/.test(key) ? index : []));
    const [left, right] = [wordsIn(old, i, m), wordsIn(next, j, n)];
    for (const [x, y] of commonItems(
      left.map((index) => old[index]!.key),
      right.map((index) => next[index]!.key),
    )) {
      const [a, b] = [left[x]!, right[y]!];
      trim(i, a, j, b, change);
      kept.push([old[a]!, next[b]!]);
      [i, j] = [a + 1, b + 1];
    }
    trim(i, m, j, n, change);
  });
  return { changes, kept };
}
