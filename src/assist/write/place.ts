import { UserError } from "../../document/errors";
import type { Host, Outcome } from "../../document/host";
import { brought } from "../../document/merge/brought";
import { Tree } from "../../document/merge/tree";
import type { Snapshot } from "../../document/snapshot";
import { placeOf } from "../../review/redline/selection";

export function isEmpty({ stories: [body] }: Snapshot): boolean {
  return body!.paragraphs.every(({ text, cell }) => !text.trim() && !cell);
}

/** Puts the body of `draft`, which a file host has read, into an empty document, with its styles and numbering. */
export async function placeDraft(host: Host, draft: Snapshot): Promise<Outcome> {
  const snapshot = await host.read();
  if (!isEmpty(snapshot)) throw new UserError("This document is no longer empty. Download the draft instead.");
  const blocks = new Tree(draft).of(draft.stories[0]!).map(brought);
  const source = { snapshot: draft, lists: new Map() };
  const outcome = await host.apply(snapshot, [
    { kind: "insertBlocks", ...placeOf(snapshot.stories[0]!.paragraphs[0]!), where: "before", blocks, source },
  ]);
  const numbers = ({ stories: [body] }: Snapshot): string =>
    body!.paragraphs.flatMap(({ number }) => number ?? []).join();
  if (!outcome.written.length || numbers(outcome.snapshot) === numbers(draft)) return outcome;
  const message = "The clauses did not keep their numbers. Undo this, and download the draft instead.";
  return { ...outcome, problems: [...outcome.problems, { message, quote: "" }] };
}
