/** A document as plain data. Tracked insertions count as text; tracked deletions do not. */
export interface Snapshot {
  /** The body first. A note or text box comes after the story that it hangs from. */
  readonly stories: readonly Story[];
  readonly lists: ReadonlyMap<string, List>;
  /** The BCP 47 tag of most of the text. */
  readonly language: string;
  readonly tracking: boolean;
  readonly protection?: Protection;
}

export type Protection = "readOnly" | "comments" | "trackedChanges" | "forms";

export type StoryKind = "body" | "header" | "footer" | "footnote" | "endnote" | "textBox";

export interface Story {
  readonly kind: StoryKind;
  /** The package part that stores it. */
  readonly part: string;
  readonly paragraphs: readonly Paragraph[];
  /** How many paragraphs it stores, counting those that a tracked change has deleted. */
  readonly stored: number;
  /** The paragraphs that a tracked change has deleted whole, each with the index of the one that follows it. */
  readonly dropped?: readonly Struck[];
  /** The character that a note or text box hangs from. */
  readonly anchor?: { readonly paragraph: ParagraphId; readonly at: number };
  /** The first section that shows a header or footer, and on which pages. */
  readonly pages?: { readonly section: number; readonly type: "default" | "first" | "even" };
}

/** Unique within one snapshot. */
export type ParagraphId = number;

/** From `from` up to, but without, `to`. */
export interface Extent {
  readonly from: number;
  readonly to: number;
}

/** Characters that stand in a paragraph's text for what is not a letter. A tab is `\t`. */
export const LINE_BREAK = "\v";
export const PAGE_BREAK = "\f";
export const NOTE = "\u0002";
export const OBJECT = "\ufffc";

export interface Paragraph {
  readonly id: ParagraphId;
  /** Its place among the story's stored paragraphs. */
  readonly ordinal: number;
  readonly text: string;
  /** Covers the text without gaps. */
  readonly looks: readonly LookSpan[];
  /** The style's name in lower case, such as `heading 1`. */
  readonly style: string;
  /** Outline level, from 0. */
  readonly outline?: number;
  readonly centred: boolean;
  /** Equal for paragraphs that are laid out alike. It means nothing else. */
  readonly layout: string;
  readonly list?: ListItem;
  /** The automatic number as Word shows it, such as `7.2` or `(a)`. */
  readonly number?: string;
  readonly cell?: Cell;
  readonly fields: readonly Field[];
  readonly controls: readonly Control[];
  readonly bookmarks: readonly Bookmark[];
  /** Text that a tracked change has deleted, and where it stood. */
  readonly struck: readonly Struck[];
  /** Text that a tracked change has inserted. */
  readonly inserted?: readonly (Extent & { readonly author: string })[];
  /** An entry of a generated table of contents. */
  readonly contents: boolean;
  /** A hidden or deleted paragraph mark makes the next paragraph read on from this one. */
  readonly mark: "shown" | "hidden" | "deleted";
  readonly endsSection: boolean;
  /** Word needs it: it ends a cell, story or section, or carries a note's number. It can only be emptied. */
  readonly pinned: boolean;
}

export interface Struck {
  readonly at: number;
  readonly text: string;
  readonly author: string;
}

export interface Look {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly hidden?: boolean;
  /** Word's name for the colour, such as `cyan`. */
  readonly highlight?: string;
  /** `RRGGBB`, as is `color`. */
  readonly shading?: string;
  readonly color?: string;
}

export interface LookSpan extends Extent {
  readonly look: Look;
}

export interface Cell {
  /** Tables and rows have ids that are unique within the snapshot. */
  readonly table: number;
  readonly row: number;
  readonly rowIndex: number;
  /** The first grid column that the cell covers. */
  readonly column: number;
  /** It spans columns or rows. */
  readonly merged: boolean;
  /** The cell that holds this cell's table. */
  readonly outer?: Cell;
}

/** The extent is that of the result. A field that runs on into the next paragraph is cut at this one's end. */
export interface Field extends Extent {
  /** Nested fields stand between `FIELD_OPEN` and `FIELD_CLOSE`. */
  readonly code: string;
  readonly form?: FormField;
}

export const FIELD_OPEN = "\u0013";
export const FIELD_CLOSE = "\u0015";

export interface FormField {
  readonly type: "text" | "checkbox" | "list";
  readonly name: string;
  readonly initial: string;
  readonly help: string;
  readonly options: readonly string[];
}

/** A content control. One that holds several paragraphs is listed in each. */
export interface Control extends Extent {
  /** Unique within the snapshot. */
  readonly key: number;
  /** Word's own id, where the file has one. */
  readonly id?: number;
  readonly type: "text" | "date" | "list" | "combo" | "checkbox" | "other";
  /** It stands inside a paragraph, not around one. */
  readonly inline: boolean;
  readonly title: string;
  readonly tag: string;
  /** It shows its prompt, not a value. */
  readonly prompt: boolean;
  readonly locked: boolean;
  readonly options: readonly string[];
  /** Controls with the same binding show the same value. */
  readonly binding?: string;
  readonly box?: { readonly checked: boolean; readonly on: string; readonly off: string };
}

/** Where a bookmark starts. */
export interface Bookmark {
  readonly name: string;
  readonly at: number;
}

export interface ListItem {
  readonly id: string;
  readonly level: number;
}

export interface List {
  /** Lists with the same `counter` number on from one another. */
  readonly counter: string;
  readonly levels: readonly (ListLevel | undefined)[];
}

export interface ListLevel {
  readonly format: string;
  /** Such as `%1.%2`. */
  readonly pattern: string;
  readonly start: number;
  /** The list's first item on this level starts again from `start`. */
  readonly startsOver: boolean;
  /** Counting starts again after an item on a level above this one (from 0); 0 means never. */
  readonly restartAbove: number;
  /** Every level in the pattern is shown in digits. */
  readonly legal: boolean;
}

const indexes = new WeakMap<Snapshot, Map<ParagraphId, Located>>();

export interface Located {
  readonly story: Story;
  readonly paragraph: Paragraph;
  /** Its place in `story.paragraphs`. */
  readonly index: number;
}

export function locate(snapshot: Snapshot, id: ParagraphId): Located {
  let index = indexes.get(snapshot);
  if (!index) {
    index = new Map();
    for (const story of snapshot.stories) {
      for (const [i, paragraph] of story.paragraphs.entries()) index.set(paragraph.id, { story, paragraph, index: i });
    }
    indexes.set(snapshot, index);
  }
  const found = index.get(id);
  if (!found) throw new RangeError(`The document has no paragraph ${id}.`);
  return found;
}

export function lookAt(paragraph: Paragraph, at: number): Look {
  return paragraph.looks[lastAtOrBefore(paragraph.looks, at)]?.look ?? {};
}

/** The index of the last extent that starts at or before `at`, or -1. `extents` is sorted. */
export function lastAtOrBefore(extents: readonly { readonly from: number }[], at: number): number {
  let low = -1;
  let high = extents.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (extents[middle]!.from <= at) low = middle;
    else high = middle;
  }
  return low;
}

/** The paragraph's cell and those around it, innermost first. */
export function cellsOf(paragraph: Pick<Paragraph, "cell">): Cell[] {
  const cells: Cell[] = [];
  for (let cell = paragraph.cell; cell; cell = cell.outer) cells.push(cell);
  return cells;
}

export function sameCell(a: Paragraph, b: Paragraph): boolean {
  return a.cell?.row === b.cell?.row && a.cell?.column === b.cell?.column;
}

export function contains(outer: Extent, inner: Extent): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

export function overlaps(a: Extent, b: Extent): boolean {
  return a.from < b.to && b.from < a.to;
}
