import type { Picture } from "./edit";

/** A new document as plain data. */
export interface NewDocument {
  readonly title?: string;
  readonly subtitle?: string;
  readonly blocks: readonly Block[];
  readonly header?: string;
  /** The page number follows it. */
  readonly footer?: string;
  /** A BCP 47 tag. Without a firm's styles it is `en-US` if there is none, and decides between Letter and A4 paper. */
  readonly language?: string;
}

export type Block =
  | { readonly kind: "heading"; readonly level: 1 | 2 | 3; readonly text: Text }
  | { readonly kind: "paragraph" | "quote"; readonly text: Text }
  | { readonly kind: "bullets" | "numbers"; readonly items: readonly Text[] }
  | { readonly kind: "picture"; readonly picture: Picture }
  | { readonly kind: "pageBreak" }
  | Clause
  | Table;

/** Numbered `1.`, `1.1`, `(a)`, `(i)`. A heading stands above the text on level 1, and runs into it below that. */
export interface Clause {
  readonly kind: "clause";
  readonly level: 1 | 2 | 3 | 4;
  readonly heading?: string;
  readonly text?: Text;
}

export interface Table {
  readonly kind: "table";
  /** Repeated on each page. */
  readonly head?: readonly Text[];
  readonly rows: readonly (readonly Text[])[];
  /** The columns' shares of the page's width; equal if there are none. */
  readonly widths?: readonly number[];
}

/** A line end in it is a line break. */
export type Text = string | readonly (string | Piece)[];

export interface Piece {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

export function piecesOf(text: Text): Piece[] {
  return [text].flat().map((piece) => (typeof piece === "string" ? { text: piece } : piece));
}
