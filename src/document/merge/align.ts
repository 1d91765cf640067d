import { commonItems, type Match } from "../common";

/** An item of the first list, of the second, or of both. */
export type Pair<Item> = readonly [Item, Item] | readonly [Item, undefined] | readonly [undefined, Item];

export interface Likeness<Item> {
  /** Items with the same key are the same. Without one, an item is paired only by `score`. */
  readonly key: (item: Item, side: 0 | 1) => string | undefined;
  /** How alike two other items are; with 0 they are never paired. */
  readonly score: (a: Item, b: Item) => number;
}

/** Beyond this many candidate pairs between two matches, they are weighed a window at a time. */
const MOST_PAIRS = 250_000;
const WINDOW = 100;

/** Both lists in order. Where items are left over at one place, those of the first list come first. */
export function align<Item>(a: readonly Item[], b: readonly Item[], { key, score }: Likeness<Item>): Pair<Item>[] {
  const [left, right] = [a, b].map((items, side) =>
    items.flatMap((item, index) => {
      const own = key(item, side as 0 | 1);
      return own === undefined ? [] : { index, key: own };
    }),
  ) as [{ index: number; key: string }[], { index: number; key: string }[]];
  const pairs: Pair<Item>[] = [];
  let [i, j] = [0, 0];
  const leaveOver = (endA: number, endB: number): void => {
    while (i < endA) pairs.push([a[i++]!, undefined]);
    while (j < endB) pairs.push([undefined, b[j++]!]);
  };
  const fillTo = (endA: number, endB: number): void => {
    const [firstI, firstJ] = [i, j];
    for (const [x, y] of likeliest(a.slice(i, endA), b.slice(j, endB), score)) {
      leaveOver(firstI + x, firstJ + y);
      pairs.push([a[i++]!, b[j++]!]);
    }
    leaveOver(endA, endB);
  };
  for (const [x, y] of commonItems(
    left.map((each) => each.key),
    right.map((each) => each.key),
  )) {
    fillTo(left[x]!.index, right[y]!.index);
    pairs.push([a[i++]!, b[j++]!]);
  }
  fillTo(a.length, b.length);
  return pairs;
}

/** A window is wider by what one list has more than the other, and only its first half is trusted. */
function likeliest<Item>(a: readonly Item[], b: readonly Item[], score: Likeness<Item>["score"]): Match[] {
  const matches: Match[] = [];
  for (let [i, j] = [0, 0]; i < a.length && j < b.length;) {
    const [restA, restB] = [a.length - i, b.length - j];
    const isLast = restA * restB <= MOST_PAIRS || Math.min(restA, restB) <= WINDOW;
    const less = isLast ? 0 : Math.min(restA, restB) - WINDOW;
    const found = bestMatches(a.slice(i, a.length - less), b.slice(j, b.length - less), score);
    const trusted = found.filter((match) => isLast || Math.min(...match) < WINDOW / 2);
    for (const [x, y] of trusted) matches.push([i + x, j + y]);
    if (isLast) break;
    const [x, y] = trusted.at(-1) ?? [0, 0];
    [i, j] = [i + Math.max(x + 1, WINDOW / 2), j + Math.max(y + 1, WINDOW / 2)];
  }
  return matches;
}

/** The pairing in order with the highest total score. */
function bestMatches<Item>(a: readonly Item[], b: readonly Item[], score: Likeness<Item>["score"]): Match[] {
  const totals = Array.from({ length: a.length + 1 }, () => new Float64Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      const own = score(a[i]!, b[j]!);
      totals[i]![j] = Math.max(totals[i + 1]![j]!, totals[i]![j + 1]!, own && own + totals[i + 1]![j + 1]!);
    }
  }
  const matches: Match[] = [];
  for (let [i, j] = [0, 0]; i < a.length && j < b.length;) {
    const own = score(a[i]!, b[j]!);
    if (own && totals[i]![j] === own + totals[i + 1]![j + 1]!) matches.push([i++, j++]);
    else if (totals[i]![j] === totals[i + 1]![j]) i++;
    else j++;
  }
  return matches;
}

/** A word, or any other single character. Scripts without spaces count by the character. */
export const TOKEN = /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}])+|[^]/gu;

const wordSets = new WeakMap<object, Set<string>>();

/** The share of their words that two texts have in common, from 0 to 1. */
export function sharedWords(a: { readonly text: string }, b: { readonly text: string }): number {
  const [x, y] = [wordsOf(a), wordsOf(b)];
  let shared = 0;
  for (const word of x) shared += Number(y.has(word));
  return x.size + y.size ? (2 * shared) / (x.size + y.size) : 1;
}

function wordsOf(item: { readonly text: string }): Set<string> {
  let words = wordSets.get(item);
  if (!words) wordSets.set(item, (words = new Set(item.text.match(TOKEN)?.filter((word) => word.trim()))));
  return words;
}
