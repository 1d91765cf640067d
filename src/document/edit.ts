import { contains, type Extent, type Field, type ParagraphId } from "./snapshot";

/** Offsets count characters of the paragraph's text before any edit. */
export interface Span extends Extent {
  readonly paragraph: ParagraphId;
}

/** What to change about text's formatting; `null` takes a colour away. */
export interface Format {
  readonly highlight?: null;
  readonly shading?: null;
  readonly color?: string | null;
  readonly italic?: boolean;
}

interface Expectation {
  /** The text of the span or paragraph, as the edit's maker saw it. */
  readonly expect: string;
  /** Edits of one group make sense only together: a host writes all of them or none. */
  readonly group?: number;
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

/** Spans of one batch do not overlap, and no edit stands inside what another removes. */
export type Edit = Replace | Reformat | ParagraphEdit | RemoveRow;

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
  return edits.filter((edit) => !failed.has(edit) && !groups.has(edit.group));
}
