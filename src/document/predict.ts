import { addTo } from "./collections";
import type { Edit, Replace } from "./edit";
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
}

export function effectsOf(snapshot: Snapshot, edits: readonly Edit[]): Effects {
  const replaced = new Map<ParagraphId, Replace[]>();
  const emptied = new Set<ParagraphId>();
  const joined = new Set<ParagraphId>();
  const removed = new Set<ParagraphId>();
  const rows = new Set<number>();
  const stories = new Set<Story>();
  for (const edit of edits) {
    if (edit.kind === "replace") addTo(replaced, edit.span.paragraph, edit);
    else if (edit.kind === "emptyParagraph") emptied.add(edit.paragraph);
    else if (edit.kind === "join") joined.add(edit.paragraph);
    else if (edit.kind === "removeParagraph") removed.add(edit.paragraph);
    else if (edit.kind === "removeRow") rows.add(locate(snapshot, edit.paragraph).paragraph.cell!.row);
  }
  for (const list of replaced.values()) list.sort((a, b) => a.span.from - b.span.from || a.span.to - b.span.to);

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
  return { replaced, emptied, joined, removed, rows, stories };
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

export interface Line {
  readonly text: string;
  /** The paragraph that the line starts with. */
  readonly paragraph: Paragraph;
}

/** How each story reads once `edits` are made and all revisions accepted. */
export function predict(snapshot: Snapshot, edits: readonly Edit[]): Map<Story, Line[]> {
  const effects = effectsOf(snapshot, edits);
  const result = new Map<Story, Line[]>();
  for (const story of snapshot.stories) {
    if (effects.stories.has(story)) continue;
    const lines: Line[] = [];
    let open = false;
    for (const paragraph of story.paragraphs) {
      if (effects.removed.has(paragraph.id)) continue;
      const start = open ? lines.pop()! : { text: "", paragraph };
      const text = start.text + textAfter(paragraph, effects);
      open = paragraph.mark === "deleted" || effects.joined.has(paragraph.id);
      if (text || !open) lines.push({ text, paragraph: start.paragraph });
      else open = false;
    }
    result.set(story, lines);
  }
  return result;
}
