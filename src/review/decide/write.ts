import { UserError } from "../../document/errors";
import type { ApplyOptions, Host, Outcome, Problem, Selection } from "../../document/host";
import type { ParagraphId, Snapshot } from "../../document/snapshot";
import { type Contract, readContract } from "../contract";
import type { Finding, Suggestion } from "../playbook/review";
import { writeClause } from "../redline/clause";
import { commentOn } from "../redline/comment";
import { redline } from "../redline/redline";
import { fromSnapshot } from "../text/source";
import { anchorFor, relocated, selectionAt } from "./places";

/** All that reaches the document. A rule's rationale and its fallbacks have no way in here. */
export interface Proposal {
  readonly suggestion?: Suggestion;
  readonly comment?: string;
}

/** What the reviewer made of a finding. */
export interface Decision extends Proposal {
  readonly kind: "accepted" | "commented" | "dismissed";
}

export type Proposed = Outcome & { readonly notices?: readonly Problem[] };

/** A title such as `Liability cap` can head a clause. One that is a sentence cannot. */
const HEADING = /^\S+(?: \S+){0,3}$/;

/** Writes new wording for a selection as tracked changes, with a comment, or both or neither. */
export function writeRewording(
  host: Host,
  snapshot: Snapshot,
  selection: Selection,
  { suggestion, comment }: Proposal,
  options: ApplyOptions,
): Promise<Outcome> {
  const changes = suggestion ? redline(snapshot, selection, suggestion.text) : [];
  const edits = comment?.trim() ? [...changes, commentOn(snapshot, selection, comment)] : changes;
  if (!edits.length) throw new UserError("The document already reads so. Change the wording, or write a comment.");
  return host.apply(snapshot, edits, { ...options, track: changes.length > 0 });
}

/**
 * Writes a proposal for a finding of the review of `reviewed`, into the document as it is now. A new clause goes after
 * the paragraph that `after` picks, or else where it belongs.
 */
export async function writeProposal(
  host: Host,
  reviewed: Contract,
  { passage, title, rule }: Finding,
  proposal: Proposal,
  options: ApplyOptions & { readonly after?: (snapshot: Snapshot) => Promise<ParagraphId> },
): Promise<Proposed> {
  const snapshot = await host.read();
  const source = fromSnapshot(snapshot);
  const extent = passage && relocated(reviewed, passage, source);
  if (passage && !extent)
    throw new UserError(
      "This passage has changed since it was reviewed, so nothing was written. Review the document again.",
    );
  const { suggestion, comment } = proposal;
  if (extent && suggestion?.action !== "add")
    return writeRewording(host, snapshot, selectionAt(source, extent), proposal, options);

  const paragraph = (await options.after?.(snapshot)) ?? anchorFor(readContract(source), extent)?.paragraph;
  if (paragraph === undefined)
    throw new UserError(
      "Engross cannot tell where the clauses end. Put the cursor in the paragraph that the new text is to follow.",
    );
  const point = { paragraph, at: 0 };
  if (!suggestion) return writeRewording(host, snapshot, { start: point, end: point }, { comment }, options);
  const heading = passage
    ? undefined
    : [title, rule.clause].find((each) => HEADING.test(each ?? "") && !/\d/.test(each!));
  return writeClause(host, snapshot, paragraph, { heading, text: suggestion.text, comment }, options);
}
