import type { Span } from "../../document/edit";
import type { Selection } from "../../document/host";
import { locate, type Paragraph, type ParagraphId, type Snapshot } from "../../document/snapshot";
import { readable } from "../../document/text";

/** What is selected of each paragraph. A selection that only reaches the start of its last one leaves that out. */
export function spansOf(snapshot: Snapshot, { start, end }: Selection): Span[] {
  const [first, last] = [locate(snapshot, start.paragraph), locate(snapshot, end.paragraph)];
  const paragraphs = first.story.paragraphs.slice(first.index, last.index + 1);
  if (first.story !== last.story || !paragraphs.length) throw new RangeError("A selection runs forward in one story.");
  if (paragraphs.length > 1 && end.at === 0) paragraphs.pop();
  return paragraphs.map(({ id, text }) => ({
    paragraph: id,
    from: id === start.paragraph ? start.at : 0,
    to: id === end.paragraph ? end.at : text.length,
  }));
}

export function placeOf({ id, text }: Paragraph): { paragraph: ParagraphId; expect: string } {
  return { paragraph: id, expect: text };
}

export function selectionOf(first: Span, last = first): Selection {
  return { start: { paragraph: first.paragraph, at: first.from }, end: { paragraph: last.paragraph, at: last.to } };
}

/** What stands between a paragraph and the next, as it reads. */
export function breakAfter({ mark }: Paragraph): string {
  return mark === "deleted" ? "" : "\n";
}

/** The selection's words, to be edited and handed to `redline`. */
export function selectedText(snapshot: Snapshot, selection: Selection): string {
  const parts = spansOf(snapshot, selection).flatMap(({ paragraph: id, from, to }) => {
    const { paragraph } = locate(snapshot, id);
    return [readable(paragraph.text.slice(from, to)), breakAfter(paragraph)];
  });
  return parts.slice(0, -1).join("");
}
