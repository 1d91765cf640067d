import { type Extent, lookAt, type Paragraph } from "../document/snapshot";

/** A paragraph's text as Word may see it, and for each character its offset in ours, or -1. */
export interface Wording {
  readonly text: string;
  readonly offsets: readonly number[];
}

/** Nothing that is searched for matches across this. */
const BARRIER = "\0";

/**
 * Word's text and search depend on its platform and view: deleted text counts or not, hidden text likewise, and a
 * search may stop at a deletion or at the edge of a field or control. These are the ways it may see a paragraph, the
 * plainest first.
 */
export function wordingsOf(paragraph: Paragraph): Wording[] {
  const { text, struck, looks } = paragraph;
  const edges = new Set([...paragraph.fields, ...paragraph.controls].flatMap(({ from, to }) => [from, to]));
  const options = (applies: boolean): boolean[] => (applies ? [false, true] : [false]);
  const wordings: Wording[] = [];
  for (const deletions of struck.length ? (["none", "barrier", "shown"] as const) : (["none"] as const)) {
    for (const stopsAtEdges of options(edges.size > 0)) {
      for (const omitsHidden of options(looks.some(({ look }) => look.hidden))) {
        const chars: string[] = [];
        const offsets: number[] = [];
        const add = (added: string, offset: number): void => {
          for (let i = 0; i < added.length; i++) {
            chars.push(added[i]!);
            offsets.push(offset);
          }
        };
        for (let at = 0, next = 0; at <= text.length; at++) {
          for (; struck[next]?.at === at; next++)
            add(deletions === "shown" ? struck[next]!.text : deletions === "barrier" ? BARRIER : "", -1);
          if (stopsAtEdges && edges.has(at)) add(BARRIER, -1);
          if (!omitsHidden || !lookAt(paragraph, at).hidden) add(text[at] ?? "", at);
        }
        wordings.push({ text: chars.join(""), offsets });
      }
    }
  }
  return wordings;
}

/** What Word's `text` and ours agree on. They differ over spaces, breaks, symbols, boxes, notes and pictures. */
export function gist(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Co}\u00ad\u2011\ufffc(☐☒/-]/gu, "");
}

/** Whether `seen`, from Word, is the paragraph or an extent of it. */
export function readsAs(seen: string, paragraph: Paragraph, extent?: Extent): boolean {
  const wanted = gist(seen);
  if (wanted === gist(paragraph.text.slice(extent?.from, extent?.to))) return true;
  return wordingsOf(paragraph).some(({ text, offsets }) => {
    const inside = extent
      ? text
          .split("")
          .filter((_, i) => extent.from <= offsets[i]! && offsets[i]! < extent.to)
          .join("")
      : text;
    return gist(inside) === wanted;
  });
}
