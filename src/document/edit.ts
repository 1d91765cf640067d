import {
  contains,
  type Control,
  type Extent,
  type Field,
  locate,
  overlaps,
  type Paragraph,
  type ParagraphId,
  type Snapshot,
} from "./snapshot";

/** Offsets count characters of the paragraph's text before any edit. */
export interface Span extends Extent {
  readonly paragraph: ParagraphId;
}

/** What to change about text's formatting; `null` takes a colour away. */
export interface Format {
  /** Word's name for the colour, such as `cyan`. */
  readonly highlight?: string | null;
  readonly shading?: null;
  readonly color?: string | null;
  readonly italic?: boolean;
  readonly bold?: boolean;
  readonly strike?: boolean;
}

interface Expectation {
  /** The text of the span or paragraph, as the edit's maker saw it. */
  readonly expect: string;
  /** Edits of one group make sense only together: a host writes all of them or none. */
  readonly group?: number;
  /** It is written only if this other group is. */
  readonly needs?: number;
  /** It is right only if every other edit of the batch is written. */
  readonly needsAll?: boolean;
}

/** Another document, read by a file host, that an edit's takes and models are paragraphs of. */
export interface Source {
  readonly snapshot: Snapshot;
  /** For each of its lists that the edited document has too, the id there. */
  readonly lists: ReadonlyMap<string, string>;
}

/** A content control. Word keeps 64 characters of each. */
export interface Tag {
  readonly tag: string;
  readonly title: string;
}

/** The new text looks like the span's first character. It may hold tabs and `LINE_BREAK`s. */
export interface Replace extends Expectation {
  readonly kind: "replace";
  readonly span: Span;
  readonly text: string;
  readonly format?: Format;
  /** The span is a field's result, and the field goes with it. */
  readonly field?: boolean;
  /** The span is a checkbox control or form field, to be left in this state. */
  readonly checked?: boolean;
  /** More than plain text. `text` is then how this reads. */
  readonly content?: readonly Piece[];
  readonly source?: Source;
  /** What the new text answers. It gets this control wherever one can stand: see `takesTag`. */
  readonly tag?: Tag;
  /** The controls and links that lie wholly in the span go with it. */
  readonly unwraps?: boolean;
  /** The text is the prompt of the control around its paragraph. Only a file can be told so. */
  readonly isPrompt?: boolean;
  /** The span is empty, and the text goes with what follows: outside a field or link that ends or starts there. */
  readonly leansForward?: boolean;
}

export type Piece = TextPiece | Picture | Take;

export interface TextPiece {
  readonly text: string;
  readonly format?: Format;
  /** The text is the result of a new field with this code. */
  readonly code?: string;
}

export interface Picture {
  readonly bytes: Uint8Array;
  readonly type: "png" | "jpeg" | "gif";
  /** In pixels, 96 to the inch. */
  readonly width: number;
  readonly height: number;
  readonly alt: string;
}

/** A copy of some of a paragraph, with edits of its own. */
export interface Take extends Span {
  readonly edits: readonly (Replace | Reformat)[];
  /** Its one edit replaces all of it, and nothing is copied but the look of its first character. */
  readonly lookOnly?: boolean;
}

/** Each new thing has the properties of the paragraph `model`, or of that paragraph's table, row or cell. */
export type Block = NewParagraph | NewTable;

export interface NewParagraph {
  readonly model: ParagraphId;
  readonly takes: readonly Take[];
  /** It brings the section break of its model, which must be a source's. */
  readonly endsSection?: boolean;
}

export interface NewTable {
  readonly model: ParagraphId;
  readonly rows: readonly NewRow[];
}

export interface NewRow {
  readonly model: ParagraphId;
  readonly cells: readonly NewCell[];
}

export interface NewCell extends CellLook {
  readonly model: ParagraphId;
  readonly blocks: readonly Block[];
}

export interface CellLook {
  /** In grid columns. */
  readonly span?: number;
  readonly fill?: string;
  readonly merge?: "restart" | "continue";
}

/** Several at one place come in the order of their edits. Each is one copy, and gets ids of its own. */
export interface InsertBlocks extends Expectation {
  readonly kind: "insertBlocks";
  readonly paragraph: ParagraphId;
  readonly where: "before" | "after";
  /** The blocks go beside the table that the paragraph opens or ends. */
  readonly outsideTable?: boolean;
  readonly blocks: readonly Block[];
  readonly source?: Source;
}

/** After the row of `paragraph`, which stands directly in one of its cells. */
export interface InsertRows extends Expectation {
  readonly kind: "insertRows";
  readonly paragraph: ParagraphId;
  /** Before that row instead; the paragraph is then its first. */
  readonly above?: boolean;
  readonly rows: readonly NewRow[];
  readonly source?: Source;
}

export interface Reformat extends Expectation {
  readonly kind: "format";
  readonly span: Span;
  readonly format: Format;
}

/**
 * `emptyParagraph` takes the text and the number of a paragraph that must stay. `join` puts the next paragraph that
 * stays on the end of this one.
 */
export interface ParagraphEdit extends Expectation {
  readonly kind: "removeParagraph" | "emptyParagraph" | "join";
  readonly paragraph: ParagraphId;
}

export interface RemoveRow extends Expectation {
  readonly kind: "removeRow";
  /** Any paragraph that stands directly in one of the row's cells. */
  readonly paragraph: ParagraphId;
}

/** Takes a content control away, and leaves its text. */
export interface Untag extends Expectation {
  readonly kind: "untag";
  readonly paragraph: ParagraphId;
  /** The control's `key`. */
  readonly control: number;
}

/** A comment in the margin, on words of the body. Tracked changes of the same batch may lie under it. */
export interface Comment extends Expectation {
  readonly kind: "comment";
  readonly paragraph: ParagraphId;
  readonly words: Extent;
  /** The words in its last paragraph, if it covers several. */
  readonly last?: Span;
  /** `\n` starts a paragraph. */
  readonly text: string;
}

/** But for comments, spans of one batch do not overlap, and no edit changes what another removes. */
export type Edit = Replace | Reformat | ParagraphEdit | RemoveRow | InsertBlocks | InsertRows | Untag | Comment;

/** New text that looks like the character at `at` of a paragraph. */
export function textLike({ id, text: own }: Paragraph, at: number, text: string): Take {
  const span = { paragraph: id, from: at, to: Math.min(at + 1, own.length) };
  return { ...span, lookOnly: true, edits: [{ kind: "replace", span, expect: own.slice(at, span.to), text }] };
}

export function isInsertion(edit: Edit): edit is InsertBlocks | InsertRows {
  return edit.kind === "insertBlocks" || edit.kind === "insertRows";
}

/** The new paragraphs of an insertion, or of a part of one, in reading order. */
export function newParagraphs(item: InsertBlocks | InsertRows | Block | NewRow | NewCell): NewParagraph[] {
  const found: NewParagraph[] = [];
  const gather = (each: typeof item): void => {
    if ("takes" in each) found.push(each);
    else for (const inner of "rows" in each ? each.rows : "cells" in each ? each.cells : each.blocks) gather(inner);
  };
  gather(item);
  return found;
}

export function paragraphOf(edit: Edit): ParagraphId {
  return "span" in edit ? edit.span.paragraph : edit.paragraph;
}

/** A field goes when its result is deleted or is swallowed by a longer span; new text in its exact place keeps it. */
export function fieldGoes(field: Field, { span, text, field: asked }: Replace): boolean {
  if (field.from === field.to) return span.from < field.from && field.to < span.to;
  return contains(span, field) && (asked === true || !text || !contains(field, span));
}

/** Drops every edit whose group has a member in `failed`. */
export function withoutGroupsOf(edits: readonly Edit[], failed: ReadonlySet<Edit>): Edit[] {
  const groups = new Set([...failed].map((edit) => edit.group));
  groups.delete(undefined);
  return edits.filter(
    (edit) =>
      !failed.has(edit) && !groups.has(edit.group) && !groups.has(edit.needs) && !(edit.needsAll && failed.size),
  );
}

/** The controls that go with a span. */
export function controlsGoing({ controls }: Paragraph, { span, unwraps }: Replace): Control[] {
  return unwraps ? controls.filter((control) => control.inline && contains(span, control)) : [];
}

/** Controls stay flat, and out of fields, notes, text boxes and protected forms, where Word may refuse them. */
export function takesTag(snapshot: Snapshot, edit: Replace): edit is Replace & { tag: Tag } {
  if (!edit.tag || !edit.text || edit.checked !== undefined || snapshot.protection === "forms") return false;
  const { story, paragraph } = locate(snapshot, edit.span.paragraph);
  const going = controlsGoing(paragraph, edit);
  const staying = [
    ...paragraph.controls.filter((control) => control.type !== "other" && !going.includes(control)),
    ...paragraph.fields.filter((field) => !fieldGoes(field, edit)),
  ];
  return !story.anchor && !paragraph.contents && !staying.some((each) => overlaps(each, edit.span));
}
