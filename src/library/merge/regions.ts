import type { Pair } from "../../document/merge/align";

/** What stands at one place in each of the three documents. */
export interface Region<Item> {
  readonly base: Item[];
  readonly ours: Item[];
  readonly theirs: Item[];
  /** It is one item, which both sides still have in some form. */
  readonly isShared: boolean;
}

/** Cuts three lists at the items that all of them have. `mine` and `others` each pair the base with one side. */
export function regionsOf<Item extends { readonly text: string }>(
  mine: readonly Pair<Item>[],
  others: readonly Pair<Item>[],
): Region<Item>[] {
  const fresh = (): Region<Item> => ({ base: [], ours: [], theirs: [], isShared: false });
  const regions = [fresh()];
  for (let i = 0, j = 0; i < mine.length || j < others.length;) {
    const open = regions.at(-1)!;
    if (mine[i] && !mine[i]![0]) open.ours.push(mine[i++]![1]!);
    else if (others[j] && !others[j]![0]) open.theirs.push(others[j++]![1]!);
    else {
      const [[base, ours], [, theirs]] = [mine[i++]!, others[j++]!];
      // Empty lines are all alike, and would cut a clause that one side has removed into pieces.
      if (ours && theirs && base!.text.trim())
        regions.push({ base: [base!], ours: [ours], theirs: [theirs], isShared: true }, fresh());
      else {
        open.base.push(base!);
        if (ours) open.ours.push(ours);
        if (theirs) open.theirs.push(theirs);
      }
    }
  }
  return regions;
}
