import { UserError } from "../../document/errors";
import type { ApplyOptions, Host, Outcome, Problem, Selection } from "../../document/host";
import type { ParagraphId, Snapshot } from "../../document/snapshot";
import { type Contract, readContract } from "../contract";
import type { Finding, Review, Suggestion } from "../playbook/review";
import { writeClause } from "../redline/clause";
import { commentOn } from "../redline/comment";
import { redline } from "../redline/redline";
import { fromSnapshot } from "../text/source";
import { headingFor } from "./headings";
import { anchorFor, relocated, selectionAt, sentenceEnd } from "./places";

/** All that reaches the document. A rule's rationale and its fallbacks have no way in here. */
export interface Proposal {
  readonly suggestion?: Suggestion;
  /** For a new clause. */
  readonly heading?: string;
  readonly comment?: string;
}

/** What the reviewer made of a finding. */
export interface Decision extends Proposal {
  readonly kind: "accepted" | "commented" | "dismissed";
}

/** A decision stays with the finding as it was, which a later review may no longer make. */
export interface Decided {
  readonly finding: Finding;
  readonly decision: Decision;
}

export type Proposed = Outcome & { readonly notices?: readonly Problem[] };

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
  { passage }: Finding,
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
  const { suggestion, comment, heading } = proposal;
  if (extent && suggestion?.action !== "add")
    return writeRewording(host, snapshot, selectionAt(source, extent), proposal, options);
  const end = extent && !options.after && !suggestion!.text.includes("\n") ? sentenceEnd(source, extent) : undefined;
  if (end) {
    // One more sentence in a clause moves no number, as a clause of its own would.
    const edits = redline(snapshot, { start: end, end }, ` ${suggestion!.text}`);
    const remark = comment?.trim() ? [commentOn(snapshot, selectionAt(source, extent!), comment)] : [];
    return host.apply(snapshot, [...edits, ...remark], { ...options, track: true });
  }

  const paragraph = (await options.after?.(snapshot)) ?? anchorFor(readContract(source), extent)?.paragraph;
  if (paragraph === undefined)
    throw new UserError(
      "Engross cannot tell where the clauses end. Put the cursor in the paragraph that the new text is to follow.",
    );
  const point = { paragraph, at: 0 };
  if (!suggestion) return writeRewording(host, snapshot, { start: point, end: point }, { comment }, options);
  return writeClause(host, snapshot, paragraph, { heading, text: suggestion.text, comment }, options);
}

/**
 * Writes every finding's own suggestion and comment. One that cannot be placed, or whose wording has a term in square
 * brackets that the contract has no word for, is left out and named.
 */
export async function writeAll(
  host: Host,
  { contract, findings }: Review,
  options: ApplyOptions,
): Promise<{ decided: Decided[]; problems: Problem[] }> {
  const decided: Decided[] = [];
  const problems: Problem[] = [];
  // Each new clause goes after the last, so they end up in this order.
  for (const finding of findings) {
    const { comment, passage, title, drafted } = finding;
    const suggestion = wordingOf(finding);
    const heading = passage ? undefined : headingFor(finding);
    if (!suggestion && !(comment && passage)) continue;
    try {
      const gap = gapIn(`${suggestion?.text ?? ""} ${comment ?? ""}`, passage?.quote ?? "");
      if (gap && suggestion === drafted) throw new UserError(`The model’s wording leaves ${gap} for you to settle.`);
      if (gap) throw new UserError(`The contract has no word for ${gap}.`);
      const outcome = await writeProposal(host, contract, finding, { suggestion, comment, heading }, options);
      if (outcome.problems[0]) throw new Error(`The redline did not verify. ${outcome.problems[0].message}`);
      problems.push(...(outcome.notices ?? []));
      decided.push({ finding, decision: { kind: suggestion ? "accepted" : "commented", suggestion, comment } });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push({ message: `“${title}” is not in the redline. ${error.message}`, quote: "" });
    }
  }
  return { decided, problems };
}

/** What is written if nobody chooses: a model's wording, unless that has a gap and the playbook has its own. */
export function wordingOf({ drafted, suggestion, passage }: Finding): Suggestion | undefined {
  return drafted && !(suggestion && gapIn(drafted.text, passage?.quote ?? "")) ? drafted : suggestion;
}

/** Words in square brackets that the contract's own do not have. */
export function gapIn(wording: string, old: string): string | undefined {
  return wording.match(/\[[^[\]]*\]/g)?.find((words) => !old.includes(words));
}
