import { diffArrays } from "diff";

/** An item of the first list, of the second, or of both. */
export type Pair<Item> = readonly [Item, Item] | readonly [Item, undefined] | readonly [undefined, Item];

export interface Likeness<Item> {
  /** Items with the same key are the same. Without one, an item is paired only by `score`. */
  readonly key: (item: Item, side: 0 | 1) => string | undefined;
  /** How alike two other items are; with 0 they are never paired. */
  readonly score: (a: Item, b: Item) => number;
}

/** Beyond this many candidate pairs between two matches, only those near the diagonal are weighed. */
const MOST_PAIRS = 250_000;
const BAND = 100;

/** Both lists in order. Where items are left over at one place, those of the first list come first. */
export function align<Item>(a: readonly Item[], b: readonly Item[], { key, score }: Likeness<Item>): Pair<Item>[] {
  const [left, right] = [a, b].map((items, side) =>
    items.flatMap((item, index) => {
      const own = key(item, side as 0 | 1);
      return own === undefined ? [] : { index, key: own };
    }),
  ) as [{ index: number; key: string }[], { index: number; key: string }[]];
  const pairs: Pair<Item>[] = [];
  let [i, j, x, y] = [0, 0, 0, 0];
  const fillTo = (endA: number, endB: number): void => {
    for (const pair of bestPairs(a.slice(i, endA), b.slice(j, endB), score)) pairs.push(pair);
    [i, j] = [endA, endB];
  };
  for (const { added, removed, count } of diffArrays(
    left.map((each) => each.key),
    right.map((each) => each.key),
  )) {
    for (let n = 0; n < count && !added && !removed; n++) {
      fillTo(left[x + n]!.index, right[y + n]!.index);
      pairs.push([a[i++]!, b[j++]!]);
    }
    if (!added) x += count;
    if (!removed) y += count;
  }
  fillTo(a.length, b.length);
  return pairs;
}

/** The pairing in order with the highest total score. */
function bestPairs<Item>(a: readonly Item[], b: readonly Item[], score: Likeness<Item>["score"]): Pair<Item>[] {
  const isNear = (i: number, j: number): boolean =>
    a.length * b.length <= MOST_PAIRS ||
    Math.abs(j - (i * b.length) / a.length) <= BAND + Math.abs(a.length - b.length);
  const totals = Array.from({ length: a.length + 1 }, () => new Float64Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      const own = isNear(i, j) ? score(a[i]!, b[j]!) : 0;
      totals[i]![j] = Math.max(totals[i + 1]![j]!, totals[i]![j + 1]!, own && own + totals[i + 1]![j + 1]!);
    }
  }
  const pairs: Pair<Item>[] = [];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length;) {
    const own = i < a.length && j < b.length && isNear(i, j) ? score(a[i]!, b[j]!) : 0;
    if (own && totals[i]![j] === own + totals[i + 1]![j + 1]!) pairs.push([a[i++]!, b[j++]!]);
    else if (i < a.length && totals[i]![j] === totals[i + 1]![j]) pairs.push([a[i++]!, undefined]);
    else pairs.push([undefined, b[j++]!]);
  }
  return pairs;
}

/** A word, or any other single character. Scripts without spaces count by the character. */
export const TOKEN = /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}])+|[^]/gu;

const wordSets = new WeakMap<object, Set<string>>();

/** The share of their words that two texts have in common, from 0 to 1. */
export function sharedWords(a: { readonly text: string }, b: { readonly text: string }): number {
  const [x, y] = [a, b].map((item) => {
    if (!wordSets.has(item)) wordSets.set(item, new Set(item.text.match(TOKEN)?.filter((word) => word.trim())));
    return wordSets.get(item)!;
  }) as [Set<string>, Set<string>];
  let shared = 0;
  for (const word of x) shared += Number(y.has(word));
  return x.size + y.size ? (2 * shared) / (x.size + y.size) : 1;
}
