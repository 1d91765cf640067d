import type { Edit, Span } from "./edit";
import type { Snapshot } from "./snapshot";

/** Somewhere that a document lives: Word, or a file. */
export interface Host {
  read(): Promise<Snapshot>;
  /** Writes edits that were planned on `snapshot`. Throws a `UserError`, with nothing written, if it may not. */
  apply(snapshot: Snapshot, edits: readonly Edit[], options?: ApplyOptions): Promise<Outcome>;
  /** Shows the user a place. */
  select(snapshot: Snapshot, span: Span): Promise<void>;
  readonly canTrack: boolean;
}

export interface ApplyOptions {
  readonly track?: boolean;
  /** Who the tracked changes are from. Word always names its own user. */
  readonly author?: string;
}

export interface Outcome {
  /** The document, read again. */
  readonly snapshot: Snapshot;
  readonly written: readonly Edit[];
  /** Empty when every edit was written and the document reads as predicted. */
  readonly problems: readonly Problem[];
}

export interface Problem {
  readonly message: string;
  /** The words at the place. */
  readonly quote: string;
  readonly span?: Span;
}
