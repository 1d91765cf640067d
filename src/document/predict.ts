import { addTo, groupBy } from "./collections";
import { type Edit, type InsertBlocks, type InsertRows, newParagraphs, type Replace, type Take } from "./edit";
import { cellsOf, type Extent, locate, type Paragraph, type ParagraphId, type Snapshot, type Story } from "./snapshot";

/** A batch of edits, sorted by what happens to each paragraph. */
export interface Effects {
  /** In text order. */
  readonly replaced: ReadonlyMap<ParagraphId, readonly Replace[]>;
  readonly emptied: ReadonlySet<ParagraphId>;
  readonly joined: ReadonlySet<ParagraphId>;
  /** Paragraphs that go: alone, with their row, or with the note or text box that they stand in. */
  readonly removed: ReadonlySet<ParagraphId>;
  readonly rows: ReadonlySet<number>;
  /** Notes and text boxes that go with the character they hang from. */
  readonly stories: ReadonlySet<Story>;
  /** Insertions, by the paragraph that they come before or after in reading order. */
  readonly before: ReadonlyMap<ParagraphId, readonly Insertion[]>;
  readonly after: ReadonlyMap<ParagraphId, readonly Insertion[]>;
}

export type Insertion = InsertBlocks | InsertRows;

function lastOfRow(snapshot: Snapshot, id: ParagraphId): ParagraphId {
  const { story, paragraph, index } = locate(snapshot, id);
  const isInRow = (other: Paragraph | undefined): boolean =>
    other !== undefined && cellsOf(other).some(({ row }) => row === paragraph.cell!.row);
  let last = index;
  while (isInRow(story.paragraphs[last + 1])) last++;
  return story.paragraphs[last]!.id;
}

export function effectsOf(snapshot: Snapshot, edits: readonly Edit[]): Effects {
  const replaced = new Map<ParagraphId, Replace[]>();
  const emptied = new Set<ParagraphId>();
  const joined = new Set<ParagraphId>();
  const removed = new Set<ParagraphId>();
  const rows = new Set<number>();
  const stories = new Set<Story>();
  const inserted = { before: new Map<ParagraphId, Insertion[]>(), after: new Map<ParagraphId, Insertion[]>() };
  for (const edit of edits) {
    if (edit.kind === "replace") addTo(replaced, edit.span.paragraph, edit);
    else if (edit.kind === "emptyParagraph") emptied.add(edit.paragraph);
    else if (edit.kind === "insertBlocks") addTo(inserted[edit.where], edit.paragraph, edit);
    else if (edit.kind === "insertRows" && edit.above) addTo(inserted.before, edit.paragraph, edit);
    else if (edit.kind === "insertRows") addTo(inserted.after, lastOfRow(snapshot, edit.paragraph), edit);
    else if (edit.kind === "join") joined.add(edit.paragraph);
    else if (edit.kind === "removeParagraph") removed.add(edit.paragraph);
    else if (edit.kind === "removeRow") rows.add(locate(snapshot, edit.paragraph).paragraph.cell!.row);
  }
  for (const list of replaced.values())
    if (list.length > 1) list.sort((a, b) => a.span.from - b.span.from || a.span.to - b.span.to);

  for (const story of snapshot.stories) {
    const { anchor } = story;
    const unhooked =
      anchor &&
      (removed.has(anchor.paragraph) ||
        emptied.has(anchor.paragraph) ||
        replaced.get(anchor.paragraph)?.some(({ span }) => span.from <= anchor.at && anchor.at < span.to));
    if (unhooked) stories.add(story);
    if (!unhooked && !rows.size) continue;
    for (const paragraph of story.paragraphs) {
      if (unhooked || cellsOf(paragraph).some((cell) => rows.has(cell.row))) removed.add(paragraph.id);
    }
  }
  return { replaced, emptied, joined, removed, rows, stories, ...inserted };
}

/** An extent of `text`, with the replacements inside it made. They come in text order. */
export function withReplacements(
  text: string,
  edits: readonly Replace[],
  extent: Extent = { from: 0, to: text.length },
): string {
  let result = "";
  let at = extent.from;
  for (const edit of edits) {
    result += text.slice(at, edit.span.from) + edit.text;
    at = edit.span.to;
  }
  return result + text.slice(at, extent.to);
}

function textAfter({ id, text }: Paragraph, effects: Effects): string {
  return effects.emptied.has(id) ? "" : withReplacements(text, effects.replaced.get(id) ?? []);
}

export function textOfTake(snapshot: Snapshot, take: Take): string {
  return withReplacements(
    locate(snapshot, take.paragraph).paragraph.text,
    take.edits.filter((edit) => edit.kind === "replace"),
    take,
  );
}

export interface Line {
  readonly text: string;
  /** The paragraph that the line starts with, or that a new one is modelled on. */
  readonly paragraph: Paragraph;
  /** The edit that adds it, if it is new. */
  readonly insertion?: Insertion;
}

/** How each story reads once `edits` are made and all revisions accepted. */
export function predict(snapshot: Snapshot, edits: readonly Edit[]): Map<Story, Line[]> {
  const effects = effectsOf(snapshot, edits);
  const result = new Map<Story, Line[]>();
  for (const story of snapshot.stories) {
    if (effects.stories.has(story)) continue;
    const lines: Line[] = [];
    let open = false;
    const insert = (insertions?: readonly Insertion[]): void => {
      if (insertions) for (const line of insertedLines(snapshot, insertions)) lines.push(line);
    };
    for (const paragraph of story.paragraphs) {
      insert(effects.before.get(paragraph.id));
      if (!effects.removed.has(paragraph.id)) {
        const start: Line = open ? lines.pop()! : { text: "", paragraph };
        const text = start.text + textAfter(paragraph, effects);
        open = paragraph.mark === "deleted" || effects.joined.has(paragraph.id);
        if (text || !open) lines.push({ text, paragraph: start.paragraph, insertion: start.insertion });
        else open = false;
      }
      insert(effects.after.get(paragraph.id));
    }
    result.set(story, lines);
  }
  return result;
}

export function insertedLines(snapshot: Snapshot, insertions: readonly Insertion[]): Line[] {
  return insertions.flatMap((insertion) => {
    const source = insertion.source?.snapshot ?? snapshot;
    return newParagraphs(insertion).map(({ model, takes }) => ({
      text: takes.map((take) => textOfTake(source, take)).join(""),
      paragraph: locate(source, model).paragraph,
      insertion,
    }));
  });
}

const listUses = new WeakMap<Snapshot, Map<string | undefined, Paragraph[]>>();

/**
 * The lists that lie wholly inside a copy, and so start again in it. Clause numbers run on, as do the numbers of
 * rows and of a list whose item opens the copy: there each copy is the next item.
 */
export function listsToRestart(snapshot: Snapshot, insertion: Insertion): string[] {
  if (insertion.source) return [];
  const models = newParagraphs(insertion).map(({ model }) => locate(snapshot, model).paragraph);
  const uses =
    listUses.get(snapshot) ??
    groupBy(
      snapshot.stories.flatMap((story) => story.paragraphs),
      ({ list }) => snapshot.lists.get(list?.id ?? "")?.counter,
    );
  listUses.set(snapshot, uses);
  const opening = models.find(({ text }) => text.trim())?.list?.id;
  const ids = new Set(models.flatMap(({ list, number }) => (number && list!.id !== opening ? list!.id : [])));
  const copied = new Set(models);
  return "blocks" in insertion
    ? [...ids].filter((id) => uses.get(snapshot.lists.get(id)!.counter)!.every((paragraph) => copied.has(paragraph)))
    : [];
}
