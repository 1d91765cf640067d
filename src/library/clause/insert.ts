import type { ApplyOptions, Host, Outcome, Problem } from "../../document/host";
import type { Snapshot } from "../../document/snapshot";
import { checkWritable } from "../../document/verify";
import { openCopy } from "../../docx/file-host";
import { openDraft } from "../../template/draft/draft";
import type { Session } from "../../template/session";
import { insertInDraft } from "./draft";
import { openClause } from "./file";
import type { Place } from "./place";
import { misnumbered, planClause } from "./plan";
import { type Term, type TermMap, Vocabulary } from "./terms";

export interface InsertOptions extends ApplyOptions {
  /** No word is changed but these. */
  readonly terms?: TermMap;
  /** The snapshot that the place counts in, if the caller has one. */
  readonly snapshot?: Snapshot;
}

export interface Inserted extends Pick<Outcome, "snapshot" | "problems"> {
  /** False if the document is as it was. */
  readonly wrote: boolean;
  /** The terms of the clause as it was inserted. */
  readonly terms: readonly Term[];
  /** The words of its references to what is not in it. */
  readonly outside: readonly string[];
  /** What else has changed, or is left for the user to do. */
  readonly notices: readonly Problem[];
  /** Brings a session that was open on the document up to date. Only a draft's needs it. */
  readonly update: (session: Session) => Session;
}

/** Writes a clause in the document's styles and numbering. `bytes` are a saved clause, or any short Word file. */
export async function insertClause(
  host: Host,
  bytes: Uint8Array,
  place: Place,
  given: InsertOptions = {},
): Promise<Inserted> {
  const snapshot = given.snapshot ?? (await host.read());
  const vocabulary = new Vocabulary(snapshot);
  const clause = vocabulary.put(openClause(bytes), given.terms ?? new Map());
  const plan = planClause(snapshot, clause, place);
  const options = { author: given.author, unprotected: given.unprotected, track: given.track || snapshot.tracking };
  const told = { terms: vocabulary.termsIn(clause), outside: plan.outside };

  const draft = await openDraft(host, openCopy);
  if (draft) checkWritable(snapshot, draft.snapshot, [], options);
  const inDraft = draft && (await insertInDraft(host, draft, clause, plan.site, options));
  if (inDraft) {
    const { situation: now, blocked, failures, problems, notices, carry } = inDraft;
    return {
      ...told,
      snapshot: now?.snapshot ?? snapshot,
      wrote: now !== undefined,
      problems: [...blocked, ...failures, ...problems],
      notices: now ? notices : [],
      update: (session) => (now ? { ...session, ...carry(session), now } : session),
    };
  }
  const { snapshot: after, written, problems } = await host.apply(snapshot, plan.edits, options);
  const wrote = written.includes(plan.insertion);
  const message =
    "The clause follows text that you added to this draft, so its blanks are asked for only once the draft is finished.";
  return {
    ...told,
    snapshot: after,
    wrote,
    problems: problems.length ? problems : misnumbered(snapshot, plan, after),
    notices: wrote ? [...(draft ? [{ message, quote: "" }] : []), ...plan.notices] : [],
    update: (session) => session,
  };
}
