import {
  type Comment,
  type Edit,
  fieldGoes,
  type Format,
  type Replace,
  type Tag,
  takesTag,
  controlsGoing,
} from "../document/edit";
import type { Insertion } from "../document/predict";
import {
  cellsOf,
  contains,
  type Control,
  type Extent,
  locate,
  type Paragraph,
  type ParagraphId,
  type Snapshot,
} from "../document/snapshot";
import type { Fragments } from "../docx/fragment";
import { can } from "./capabilities";
import { writeContent } from "./content";
import type { Pending, RangeFinder } from "./ranges";
import { readsAs } from "./wording";

/** One edit on its way into Word. Nothing is written until every step has been resolved and found ready. */
export interface Step {
  /** After the searches have been synced. */
  resolve(): void;
  /** After the next sync. */
  isReady(): boolean;
  /** Queues the edit, and returns what is to follow it. */
  write(): Sequel[];
  /** What it deletes or writes over, once it is ready. */
  covers(): readonly Covered[];
  /** Word may refuse it, so it is kept out of the main batch. */
  readonly isRisky?: boolean;
}

/** Its text is loaded. */
export type Covered = Word.Range | Word.Paragraph | Word.ContentControl;

/** What is to be done to a range once it is written. Word may refuse either, and the text is then there all the same. */
export interface Sequel {
  readonly range: Word.Range;
  readonly format?: Format;
  readonly tag?: Tag;
}

export interface Place {
  readonly context: Word.RequestContext;
  readonly snapshot: Snapshot;
  readonly ours: Paragraph;
  readonly theirs: Word.Paragraph;
  /** Word's object for each paragraph of the story that it could be matched with. */
  readonly paragraphs: ReadonlyMap<ParagraphId, Word.Paragraph>;
  readonly finder: RangeFinder;
  readonly fragments: Fragments;
}

export function stepFor(edit: Exclude<Edit, Insertion | Comment>, place: Place): Step {
  const { ours, theirs } = place;
  switch (edit.kind) {
    case "replace":
      if (edit.leansForward) return insertAheadStep(edit, place);
      return edit.unwraps
        ? unwrapping(controlsGoing(ours, edit), replaceStep(edit, place), place)
        : (controlStep(edit, place) ?? replaceStep(edit, place));
    case "format":
      return onRanges(
        pieces(ours, edit.span, []).map((piece) => place.finder.request(piece)),
        (ranges) => ranges.map((range) => ({ range, format: edit.format })),
      );
    case "emptyParagraph": {
      const span = { paragraph: ours.id, from: 0, to: ours.text.length };
      const emptying = ours.text
        ? replaceStep({ kind: "replace", span, expect: ours.text, text: "" }, place)
        : direct(() => undefined);
      return {
        ...emptying,
        write: () => {
          if (ours.list) theirs.detachFromList();
          return emptying.write();
        },
      };
    }
    case "removeParagraph":
      return unlessTypedIn([ours], place, () => (ours.endsSection ? theirs.getRange("Whole") : theirs).delete());
    case "untag":
      return unwrapping(
        ours.controls.filter(({ key }) => key === edit.control),
        direct(() => undefined),
        place,
      );
    case "removeRow":
      return unlessTypedIn(rowOf(place), place, () => theirs.parentTableCell.parentRow.delete());
    case "join":
      return direct(() => theirs.getRange("End").expandTo(theirs.getRange("After")).delete());
  }
}

/** The file format and the API name highlights differently, so they go by their values. */
const HIGHLIGHTS = new Map(
  Object.entries({
    yellow: "#FFFF00",
    green: "#00FF00",
    cyan: "#00FFFF",
    magenta: "#FF00FF",
    blue: "#0000FF",
    red: "#FF0000",
    darkBlue: "#000080",
    darkCyan: "#008080",
    darkGreen: "#008000",
    darkMagenta: "#800080",
    darkRed: "#800000",
    darkYellow: "#808000",
    darkGray: "#808080",
    lightGray: "#C0C0C0",
    black: "#000000",
    white: "#FFFFFF",
  }),
);

export function applyFormat({ font }: Word.Range, format: Format): void {
  // The typings leave out the null that the documentation asks for. WordApi has no way to take shading off.
  if (format.highlight === null) font.highlightColor = null as unknown as string;
  if (format.highlight) font.highlightColor = HIGHLIGHTS.get(format.highlight) ?? format.highlight;
  if (format.italic !== undefined) font.italic = format.italic;
  if (format.bold) font.bold = true;
  if (format.strike) font.strikeThrough = true;
  if (format.color !== undefined) font.color = `#${format.color ?? "000000"}`;
}

export function direct(write: () => void): Step {
  return {
    resolve: () => undefined,
    isReady: () => true,
    covers: () => [],
    write: () => {
      write();
      return [];
    },
  };
}

/** For what goes whole, and not by a range whose text is checked: its paragraphs are read again as late as can be. */
function unlessTypedIn(going: readonly Paragraph[], { paragraphs }: Place, write: () => void): Step {
  const theirs = going.map(({ id }) => paragraphs.get(id));
  return {
    ...direct(write),
    resolve: () => theirs.forEach((each) => each?.load("text")),
    isReady: () => theirs.every((each, i) => each && readsAs(each.text, going[i]!)),
    covers: () => theirs as Word.Paragraph[],
  };
}

function rowOf({ snapshot, ours }: Place): Paragraph[] {
  const { story, index } = locate(snapshot, ours.id);
  const isInRow = (at: number): boolean => {
    const other = story.paragraphs[at];
    return other !== undefined && cellsOf(other).some(({ row }) => row === ours.cell!.row);
  };
  let [first, last] = [index, index];
  while (isInRow(first - 1)) first--;
  while (isInRow(last + 1)) last++;
  return story.paragraphs.slice(first, last + 1);
}

function onRanges(pending: readonly Pending[], write: (ranges: Word.Range[]) => Sequel[]): Step {
  return {
    resolve: () => pending.forEach((each) => each.resolve()),
    isReady: () => pending.every((each) => each.verified()),
    covers: () => pending.map((each) => each.verified()!),
    write: () => write(pending.map((each) => each.verified()!)),
  };
}

/** Cut so that no piece covers somebody's deleted text, or half of a field or control. */
export function pieces(paragraph: Paragraph, span: Extent, going: readonly Extent[]): Extent[] {
  const staying = [
    ...paragraph.fields.filter((field) => !going.includes(field)),
    ...paragraph.controls.filter((control) => !contains(span, control)),
  ];
  const cuts = [...paragraph.struck.map(({ at }) => at), ...staying.flatMap(({ from, to }) => [from, to])];
  const inside = [...new Set(cuts)].filter((at) => span.from < at && at < span.to).sort((a, b) => a - b);
  return [span.from, ...inside].map((from, i) => ({ from, to: inside[i] ?? span.to }));
}

function replaceStep(edit: Replace, { snapshot, ours, finder, fragments }: Place): Step {
  const tag = takesTag(snapshot, edit) ? edit.tag : undefined;
  // No call ticks a legacy checkbox, so it gives way to the character for its state.
  const isFormBox = edit.checked !== undefined;
  const going = ours.fields.filter((field) => fieldGoes(field, { ...edit, field: edit.field || isFormBox }));
  const pending = pieces(ours, edit.span, going).map((piece) => finder.request(piece, going));
  return onRanges(pending, ([first, ...rest]) => {
    for (const range of rest.reverse()) range.delete();
    if (!edit.text) {
      first!.delete();
      return [];
    }
    if (edit.content) return writeContent(first!, { ...edit, tag }, fragments);
    return [{ range: first!.insertText(edit.text, "Replace"), format: edit.format, tag }];
  });
}

/** Text put at the start of a range looks like that range. */
function insertAheadStep({ span: { from }, text, format }: Replace, { ours, theirs, finder }: Place): Step {
  if (from === ours.text.length) return direct(() => theirs.insertText(text, "End"));
  const isHeld = [...ours.fields, ...ours.controls.filter(({ inline }) => inline)].some((each) => each.from === from);
  const word = isHeld ? "" : (/^[\p{L}\p{N}]{1,20}|^[^]/u.exec(ours.text.slice(from))?.[0] ?? "");
  const [next] = pieces(ours, { from, to: from + word.length }, []);
  return onRanges([finder.request(next!)], ([range]) => [{ range: range!.insertText(text, "Start"), format }]);
}

/** An emptied control would show Word's own prompt, so controls go before their text does. */
function unwrapping(controls: readonly Control[], step: Step, { context }: Place): Step {
  const theirs = controls.map(({ id }) =>
    id === undefined ? undefined : context.document.contentControls.getByIdOrNullObject(id).load("id"),
  );
  return {
    ...step,
    isReady: () => step.isReady() && theirs.every((control) => control?.isNullObject === false),
    write: () => {
      for (const control of theirs) control!.delete(true);
      return step.write();
    },
  };
}

/** A control that shows its prompt, holds an earlier answer or is a checkbox is set as a control where Word lists it. */
function controlStep(edit: Replace, place: Place): Step | undefined {
  const { span, text, checked, format } = edit;
  const ours = place.ours.controls.find(
    ({ from, to, prompt, box, tag }) =>
      (prompt || box || tag === edit.tag?.tag) && from === span.from && to === span.to,
  );
  if (!ours || !text || edit.content) return undefined;
  const byRange = replaceStep(edit, place);
  const isSettable = ours.id !== undefined && (checked === undefined || can("checkboxes"));
  const control = isSettable
    ? place.context.document.contentControls.getByIdOrNullObject(ours.id).load("id,text")
    : undefined;
  const isListed = (): boolean => control?.isNullObject === false;
  const unchanged = unlessTypedIn([place.ours], place, () => undefined);
  return {
    isRisky: true,
    resolve: () => (isListed() ? unchanged : byRange).resolve(),
    isReady: () => (isListed() ? unchanged : byRange).isReady(),
    covers: () => (isListed() ? [control!] : byRange.covers()),
    write: () => {
      if (!isListed()) return byRange.write();
      if (checked !== undefined) {
        control!.checkboxContentControl.isChecked = checked;
        return [];
      }
      return [{ range: control!.insertText(text, "Replace"), format }];
    },
  };
}
