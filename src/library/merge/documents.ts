import { groupBy } from "../../document/collections";
import { UserError } from "../../document/errors";
import type { Problem } from "../../document/host";
import { linesOf } from "../../document/merge/tree";
import { readable, shorten } from "../../document/text";
import { FileHost } from "../../docx/file-host";
import { compareDocuments } from "../../review/compare/compare";
import { Side } from "../../review/compare/side";
import { keyOf, NO_FIELDS } from "./keys";
import { type Change, type Choice, type Conflict, Merger } from "./merger";
import { mendReferences } from "./references";

export interface Merged {
  readonly bytes: Uint8Array;
  /** Their changes that met none of ours. */
  readonly changes: readonly Change[];
  readonly conflicts: readonly Conflict[];
  /** What was not carried over, and what else needs a look. */
  readonly notices: readonly Problem[];
}

export async function sideOf(bytes: Uint8Array): Promise<Side> {
  const host = new FileHost(bytes);
  return new Side(await host.read(), host);
}

/** Our document, with the changes that lead from `base` to theirs. */
export async function mergeDocuments(
  files: Readonly<Record<"base" | "ours" | "theirs", Uint8Array>>,
  choices: readonly (Choice | undefined)[] = [],
): Promise<Merged> {
  const [base, ours, theirs] = [await sideOf(files.base), await sideOf(files.ours), await sideOf(files.theirs)];
  const merger = new Merger(base, ours, theirs, choices);
  const host = new FileHost(files.ours);
  const written = await host.apply(await host.read(), merger.edits, { unprotected: true });
  const result = new Side(written.snapshot, host);
  const references = mendReferences(written.snapshot, [ours.snapshot, theirs.snapshot]);
  const notices = [...movedAndChanged(base, ours, theirs, result, merger.conflicts), ...references.notices];
  const failures = [...written.problems, ...misplaced(merger, ours, result)];
  failures.push(...(await host.apply(written.snapshot, references.edits, { unprotected: true })).problems);
  const failure = failures[0] && `${failures[0].message} “${failures[0].quote}”`;
  if (failure) throw new UserError(`Nothing was written, because the result did not verify. ${failure}`);

  const [old, next] = [new FileHost(files.base), new FileHost(files.theirs)];
  const [was, own, is] = await Promise.all([old, host, next].map((each) => each.stored("settings")));
  if (was !== is && own === was) await host.store("settings", is);
  else if (was !== is && own !== is)
    notices.push({ message: "Both have changed the settings of the questions. Yours stay.", quote: "" });
  const { unshown } = await compareDocuments(old, next, undefined);
  const left = unshown.map(({ message, quote }) => ({
    message: `Not carried over from the parent. ${message}`,
    quote,
  }));
  const { changes, conflicts } = merger;
  return { bytes: host.save(), changes, conflicts, notices: [...notices, ...merger.unmatched, ...left] };
}

/** The last check: each paragraph that was decided on is there, in order, and no other. */
function misplaced({ expected }: Merger, ours: Side, result: Side): Problem[] {
  return [...expected].flatMap(([story, lines]) => {
    const own = result.roots[ours.roots.indexOf(story)]!;
    const [wanted, actual] = [
      lines.map(([side, line]) => side.wording(line)),
      result
        .of(own)
        .flatMap(linesOf)
        .map((line) => result.wording(line)),
    ].map((texts) => texts.filter((text) => text.trim())) as [string[], string[]];
    const at = [...wanted, undefined].findIndex((text, i) => text !== actual[i]);
    return at < 0 ? [] : { message: "This paragraph is not as planned.", quote: shorten(wanted[at] ?? actual[at]!) };
  });
}

/** A move is a removal and an addition, so what the other side did to the paragraph does not follow it. */
function movedAndChanged(
  base: Side,
  ours: Side,
  theirs: Side,
  result: Side,
  conflicts: readonly Conflict[],
): Problem[] {
  const sides = [base, ours, theirs, result].map((side) =>
    groupBy(side.of(side.roots[0]!).flatMap(linesOf), (line) => keyOf(side, [line], NO_FIELDS)),
  );
  const isDisputed = (text: string): boolean =>
    conflicts.some((conflict) => [conflict.ours, conflict.theirs].some((words) => words.includes(readable(text))));
  return [...new Map(sides.flatMap((lines) => [...lines]))].flatMap(([key, [line]]) => {
    const [was, own, other, is] = sides.map((lines) => lines.get(key)?.length ?? 0);
    const wanted = own === was ? other : other === was || other === own ? own : is;
    const message = "Both have moved, added or removed this paragraph. Check where it stands.";
    return is === wanted || !key || isDisputed(line!.text) ? [] : { message, quote: shorten(line!.text) };
  });
}
