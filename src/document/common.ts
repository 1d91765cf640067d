import { diffArrays } from "diff";

/** An index in the first list and one in the second. */
export type Match = readonly [number, number];

/** The exact method's time grows with the square of the number of differences. */
const MOST_DIFFERENCES = 600;
/** A word may stand everywhere, but a run of four seldom does. */
const ANCHOR_WIDTHS = [1, 4];

/**
 * The items that two lists have in common, in order: as many as can be. Lists that differ in very many places are
 * first cut at what stands only once in each, which may cost a match but keeps the time in step with their length.
 */
export function commonItems(a: readonly string[], b: readonly string[]): Match[] {
  const matches: Match[] = [];
  const solve = (i: number, m: number, j: number, n: number): void => {
    if (i === m || j === n) return;
    const [left, right] = [a.slice(i, m), b.slice(j, n)];
    const changes = diffArrays(left, right, { maxEditLength: MOST_DIFFERENCES });
    if (changes) {
      for (const { added, removed, count } of changes) {
        for (let same = 0; same < count && !added && !removed; same++) matches.push([i + same, j + same]);
        if (!added) i += count;
        if (!removed) j += count;
      }
      return;
    }
    const known = new Set(left);
    if (!right.some((item) => known.has(item))) return;
    const [firstI, firstJ] = [i, j];
    const anchors = anchorsOf(left, right);
    for (const [x, y] of anchors) {
      solve(i, firstI + x, j, firstJ + y);
      matches.push([firstI + x, firstJ + y]);
      [i, j] = [firstI + x + 1, firstJ + y + 1];
    }
    if (!anchors.length) {
      const [x, y] = [(i + m) >> 1, (j + n) >> 1];
      solve(i, x, j, y);
      [i, j] = [x, y];
    }
    solve(i, m, j, n);
  };
  solve(0, a.length, 0, b.length);
  return matches;
}

function anchorsOf(a: readonly string[], b: readonly string[]): Match[] {
  for (const width of ANCHOR_WIDTHS) {
    const [inA, inB] = [onlyPlaces(a, width), onlyPlaces(b, width)];
    const candidates: Match[] = [];
    for (const [run, x] of inA) {
      const y = inB.get(run) ?? -1;
      if (x >= 0 && y >= 0 && a[x] === b[y]) candidates.push([x, y]);
    }
    if (candidates.length) return longestRising(candidates);
  }
  return [];
}

/** Where each run of `width` items starts; -1 for one that stands twice. */
function onlyPlaces(items: readonly string[], width: number): Map<string, number> {
  const places = new Map<string, number>();
  for (let at = 0; at + width <= items.length; at++) {
    const run = width === 1 ? items[at]! : items.slice(at, at + width).join("\0");
    places.set(run, places.has(run) ? -1 : at);
  }
  return places;
}

/** The most matches, of some in the first list's order, that are in the second's order too. */
function longestRising(matches: readonly Match[]): Match[] {
  const ends: number[] = [];
  const previous = matches.map(([, y], index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (matches[ends[middle]!]![1] < y) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return ends[low - 1];
  });
  const found: Match[] = [];
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) found.push(matches[index]!);
  return found.reverse();
}
