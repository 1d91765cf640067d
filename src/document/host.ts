import type { Comment, Edit, Span } from "./edit";
import type { Extent, ParagraphId, Snapshot } from "./snapshot";

/** Somewhere that a document lives: Word, or a file. */
export interface Host {
  read(): Promise<Snapshot>;
  /** Writes edits that were planned on `snapshot`. Throws a `UserError`, with nothing written, if it may not. */
  apply(snapshot: Snapshot, edits: readonly Edit[], options?: ApplyOptions): Promise<Outcome>;
  /** Shows the user a place. */
  select(snapshot: Snapshot, span: Span): Promise<void>;
  /** What the user has selected, or where her cursor is. Undefined if that is no place of `snapshot`. */
  selection(snapshot: Snapshot): Promise<Selection | undefined>;
  /** Tells of each change of selection, until the function that it returns is called. */
  onSelect(listener: () => void): () => void;
  /** Text that Engross keeps inside the file, out of sight. */
  stored(name: StoredName): Promise<string | undefined>;
  /** `undefined` takes it out of the file. */
  store(name: StoredName, text: string | undefined): Promise<void>;
  /** The document as a file. */
  bytes(): Promise<Uint8Array>;
  readonly canTrack: boolean;
  /** What `read` or `apply` last found, where reading is slow. The user may have typed since. */
  readonly lastRead?: Snapshot;
}

/** A document in memory, which can be a `Source` and tells more of itself than a snapshot does. */
export interface Copy extends Host {
  detailsOf(paragraph: ParagraphId): Details;
}

/** Keys that are equal for what is formatted alike, in copies of one file. They mean nothing else. */
export interface Details {
  /** All of the text's formatting that a `Look` leaves out, and which picture or equation a character is. */
  readonly textures: readonly (Extent & { readonly key: string })[];
  readonly links: readonly (Extent & { readonly key: string; readonly address: string })[];
  /** The text of each comment that ends in the paragraph. */
  readonly comments: readonly string[];
  /** Of the cell that holds the paragraph. */
  readonly frame: string;
}

export type StoredName = "draft" | "settings";

export interface Point {
  readonly paragraph: ParagraphId;
  readonly at: number;
}

/** Both points lie in one story. */
export interface Selection {
  readonly start: Point;
  readonly end: Point;
}

export interface ApplyOptions {
  readonly track?: boolean;
  /** Who the tracked changes and comments are from. Word always names its own user. */
  readonly author?: string;
  /** For a copy that nobody will see: the file's protection does not count. */
  readonly unprotected?: boolean;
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
  /** The comment that was refused. `quote` is then all of its text. */
  readonly comment?: Comment;
}
