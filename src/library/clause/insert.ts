import type { ApplyOptions, Host, Outcome, Problem } from "../../document/host";
import type { Snapshot } from "../../document/snapshot";
import { openClause } from "./file";
import type { Place } from "./place";
import { planClause } from "./plan";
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
}

/** Writes a clause in the document's styles and numbering. `bytes` are a saved clause, or any short Word file. */
export async function insertClause(
  host: Host,
  bytes: Uint8Array,
  place: Place,
  options: InsertOptions = {},
): Promise<Inserted> {
  const snapshot = options.snapshot ?? (await host.read());
  const vocabulary = new Vocabulary(snapshot);
  const clause = vocabulary.put(openClause(bytes), options.terms ?? new Map());
  const { edits, insertion, outside, notices } = planClause(snapshot, clause, place);
  const track = options.track || snapshot.tracking;
  const outcome = await host.apply(snapshot, edits, { ...options, track });
  const wrote = outcome.written.includes(insertion);
  return {
    snapshot: outcome.snapshot,
    problems: outcome.problems,
    wrote,
    terms: vocabulary.termsIn(clause),
    outside,
    notices,
  };
}
