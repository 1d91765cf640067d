import type { Extent } from "../document/snapshot";
import type { Flow, Line } from "./flow";

/** An entry of a table of contents. It asks nothing, and follows its heading. */
export interface Entry {
  readonly line: Line;
  /** The heading's words in the entry: no number and no page. */
  readonly title: Extent;
  readonly heading?: Line;
}

const PAGE = /(?:\t|(?<!\.)\.{4,}) *(?:\d{1,4}|[ivxl]{1,6}) *$/;
const NUMBER = /^\s*(?:(?:\p{L}+ )?[\p{N}\p{Lu}().]{1,10}\t+)?/u;

/** A heading's words as they are compared: the spaces and case of the two copies often differ. */
export function isComparable(char: string): boolean {
  return char > " " && !/\s/.test(char);
}

function keyOf(text: string): string {
  return [...text].filter(isComparable).join("").toLowerCase();
}

/** The entries of generated tables of contents, and of typed ones: three or more lines that give headings' pages. */
export function contentsOf(flow: Flow): Entry[] {
  const candidates = flow.lines.filter(({ paragraph }) => paragraph.contents || PAGE.test(paragraph.text.slice(-40)));
  if (!candidates.length) return [];
  const listed = new Set(candidates);
  const others = flow.lines.filter((line) => !listed.has(line));
  const byBookmark = new Map(others.flatMap((line) => line.paragraph.bookmarks.map(({ name }) => [name, line])));
  const keys = others.map((line) => ({ line, key: keyOf(line.paragraph.text.slice(0, 300)) }));

  let next = 0;
  const entries = candidates.map((line): Entry => {
    const { text, fields } = line.paragraph;
    const end = text.length - (PAGE.exec(text.slice(-40))?.[0].length ?? 0);
    const title = { from: line.from + NUMBER.exec(text.slice(0, end))![0].length, to: line.from + end };
    const bookmark = fields.map(({ code }) => /PAGEREF\s+(\S+)/.exec(code)?.[1]).find(Boolean);
    const wanted = keyOf(flow.slice(title));
    let heading = byBookmark.get(bookmark ?? "");
    if (!heading && wanted.length > 2) {
      const found = keys.findIndex(
        ({ line: other, key }, i) =>
          i >= next && other.index > line.index && key.length < wanted.length + 12 && key.includes(wanted),
      );
      if (found >= 0) next = found + 1;
      heading = keys[found]?.line;
    }
    return { line, title, heading };
  });
  const typed = entries.filter(({ line, heading }) => !line.paragraph.contents && heading);
  return entries.filter(({ line, heading }) => line.paragraph.contents || (heading && typed.length >= 3));
}
