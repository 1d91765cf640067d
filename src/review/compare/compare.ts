import type { Copy, Problem } from "../../document/host";
import { align, type Pair, sharedWords } from "../../document/merge/align";
import type { Snapshot, Story } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { BlockComparer } from "./blocks";
import { Side } from "./side";
import { Unshown } from "./unshown";

export interface Comparison {
  /** The two versions as they were read. */
  readonly old: Snapshot;
  readonly next: Snapshot;
  /** How many tracked edits lead from one to the other. */
  readonly changes: number;
  /** Differences that the tracked changes do not show. */
  readonly unshown: readonly Problem[];
  /** Where the result does not read as planned. It is then not fit to be saved. */
  readonly failures: readonly Problem[];
}

/** Writes into `old` the tracked changes that lead to `next`. Both are read with their own revisions accepted. */
export async function compareDocuments(old: Copy, next: Copy, author: string | undefined): Promise<Comparison> {
  const [was, is] = [new Side(await old.read(), old), new Side(await next.read(), next)];
  const unshown = new Unshown(was, is);
  const comparer = new BlockComparer(was, is, unshown);
  for (const [a, b] of pairedRoots(was, is)) {
    if (a && b) comparer.stories(a, b);
    else if (a && !is.roots.some(({ kind }) => kind === a.kind)) comparer.empty(a);
    else if ((a ? was : is).storyWording(a ?? b).trim())
      unshown.add(
        `Only the ${a ? "old" : "new"} version has this ${(a ?? b).kind}.`,
        shorten((a ? was : is).storyWording(a ?? b), 200),
      );
  }
  const { edits } = comparer;
  unshown.compareComments();
  const { problems: failures, snapshot } = await old.apply(was.snapshot, edits, {
    track: true,
    author,
    unprotected: true,
  });
  unshown.compareResult(new Side(snapshot, old));
  return { old: was.snapshot, next: is.snapshot, changes: edits.length, unshown: unshown.all(), failures };
}

/** Word numbers the parts of headers afresh when it saves, so they are paired by their pages, order and words. */
export function pairedRoots(old: Side, next: Side): Pair<Story>[] {
  const kindOf = ({ kind, pages }: Story): string => `${kind} ${pages?.type}`;
  return [...new Set([...old.roots, ...next.roots].map(kindOf))].flatMap((kind) => {
    const [a, b] = [old, next].map(({ roots }) => roots.filter((story) => kindOf(story) === kind)) as [
      Story[],
      Story[],
    ];
    return align(a, b, {
      key: () => undefined,
      score: (x, y) => 1 + (x.pages ? sharedWords({ text: old.storyWording(x) }, { text: next.storyWording(y) }) : 0),
    });
  });
}
