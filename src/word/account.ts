import { messageOf, UserError } from "../document/errors";
import type { Outcome } from "../document/host";
import { differences, sameText } from "../document/verify";
import { textIn } from "../docx/read/inline";
import type { Reading } from "../docx/read/source";
import { readOpenDocument } from "./read";
import type { Written } from "./write";

export function nothingWritten(cause: string): UserError {
  return new UserError(`Word stopped before anything was written: ${cause}`);
}

/** What a write has done. A sync that fails may have run in part or in full, so only the document itself can tell. */
export async function accountOf(before: Reading, { written, problems, stop }: Written): Promise<Outcome> {
  let after: Reading;
  try {
    after = await readOpenDocument().catch(readOpenDocument);
  } catch (error) {
    const message = "Word would not hand the document back, so what was written is not checked. Read it through.";
    return { snapshot: before.snapshot, written, problems: [...problems, { message, quote: messageOf(error) }] };
  }
  const mismatches = differences(before.snapshot, written, after.snapshot);
  if (stop !== undefined && mismatches.length && sameText(before.snapshot, after.snapshot)) throw nothingWritten(stop);

  const added = problems
    .flatMap(({ comment }) => comment ?? [])
    .filter(({ text }, _, refused) => {
      const tried = [...written, ...refused].filter((edit) => edit.kind === "comment" && edit.text === text);
      return commentsReading(after, text) === commentsReading(before, text) + tried.length;
    });
  return {
    snapshot: after.snapshot,
    written: [...written, ...added],
    problems: [...problems.filter(({ comment }) => !comment || !added.includes(comment)), ...mismatches],
  };
}

function commentsReading({ pkg }: Reading, text: string): number {
  const part = pkg.related(pkg.main, "comments");
  const all = part === undefined ? [] : pkg.xml(part).children;
  return all.filter((comment) => comment.children.map(textIn).join("\n") === text).length;
}
