import { groupBy } from "../../document/collections";
import type { Span } from "../../document/edit";
import { UserError } from "../../document/errors";
import { type Extent, locate, type Paragraph, type Snapshot } from "../../document/snapshot";
import { readingOf } from "../../docx/read/document";
import { ancestry, type Item, itemsOf, pathOf } from "../../review/redline/items";
import { lookKey, ordinaryAt } from "../../review/redline/looks";
import { type Clause, type Grid, nested, type Part, slice, textOf, type Words } from "./clause";
import { wordsIn } from "./words";

/** Reads some of a document as a clause. The spans are of one story, in reading order. */
export function readClause(snapshot: Snapshot, spans: readonly Span[]): Clause {
  const reading = readingOf(snapshot);
  const selected = new Map(spans.map((span) => [span.paragraph, span]));
  const { paragraphs } = locate(snapshot, spans[0]!.paragraph).story;
  const chosen = paragraphs.filter(({ id }) => selected.has(id));
  // A table with text in only one column is no more than a frame.
  const tables = [...groupBy(chosen, ({ cell }) => cell?.table).values()].filter(
    (own) => own[0]!.cell && new Set(own.flatMap(({ text, cell }) => (text.trim() ? cell!.column : []))).size > 1,
  );
  const gridded = new Set(tables.flat());
  const flowing = paragraphs.filter((each) => !each.cell || (selected.has(each.id) && !gridded.has(each)));
  const items = itemsOf(snapshot, flowing).filter((item) => item.paragraphs.some(({ id }) => selected.has(id)));

  const take = (item: Item, { from, to }: Extent): Words => {
    let end = 0;
    return item.paragraphs.flatMap((paragraph) => {
      const start = (end += paragraph.text.length) - paragraph.text.length;
      const span = selected.get(paragraph.id);
      const extent = span && { from: Math.max(span.from, from - start), to: Math.min(span.to, to - start) };
      return extent ? wordsIn(reading, paragraph, extent) : [];
    });
  };
  const partOf = (item: Item): Part => {
    const { line, typed, kind } = item;
    const start = item.title?.from ?? item.words!;
    const isWhole = (selected.get(line.id)?.from ?? Infinity) <= start;
    const title = isWhole && isSurelyTitle(item) ? item.title : undefined;
    const words = { from: title ? (item.words ?? line.text.length) : (typed?.to ?? 0), to: line.text.length };
    return {
      kind: isWhole && kind !== "heading" ? kind : "text",
      path: isWhole && item.label ? pathOf(item) : undefined,
      title: title ? trimmed(take(item, title), /(?:[.:]|(?<!\s))\s*$/).map(asTitle) : [],
      words: trimmed(take(item, words)),
      children: [],
    };
  };

  const own = new Set(items);
  const depthOf = (item: Item): number => ancestry(item.parent).filter((each) => own.has(each)).length;
  const placed = [
    ...items.map((item) => [item.line.ordinal, depthOf(item), partOf(item)] as const),
    ...tables.map((cells) => {
      const above = items.findLast(({ line }) => line.ordinal < cells[0]!.ordinal);
      const depth = above ? depthOf(above) + Number(above.kind !== "text") : 0;
      return [cells[0]!.ordinal, depth, gridOf(snapshot, cells)] as const;
    }),
  ].filter(([, , part]) => part.kind === "grid" || part.title.length || part.words.length);
  return nested(placed.sort(([a], [b]) => a - b).map(([, depth, part]) => [depth, part])).map(tidied);
}

/** A title's stop gives way to the other document's, so `The Buyer may: …` must not pass for one. */
function isSurelyTitle({ title, words, line, kind }: Item): boolean {
  if (!title) return false;
  if (words === undefined) return !/:\s*$/.test(line.text) || !/\s\p{Ll}+:\s*$/u.test(line.text);
  const isSetApart =
    lookKey(line, title.from + 1) !== lookKey(line, ordinaryAt(line, { from: words, to: line.text.length }));
  return isSetApart || (kind === "number" && !line.text.slice(title.from, words).includes(":"));
}

function asTitle({ text, emphasis: { highlight, script, strike } }: Words[number]): Words[number] {
  return { text, emphasis: { highlight, script, strike } };
}

/** An underlined space or tab is a blank, and stays. */
function trimmed(words: Words, end = /(?<!\s)\s*$/): Words {
  const text = words.map((run) =>
    run.emphasis.underline && !run.text.trim() ? run.text.replace(/\s/g, "_") : run.text,
  );
  return slice(words, Math.max(0, textOf(words).search(/\S/)), text.join("").search(end));
}

/** A title and the paragraph under it are one part, however a document sets them. */
function tidied(part: Part | Grid): Part | Grid {
  if (part.kind === "grid") return part;
  const [first, ...rest] = part.children;
  const isItsText = !part.words.length && first?.kind === "text" && !first.title.length;
  return isItsText
    ? { ...part, words: first.words, children: rest.map(tidied) }
    : { ...part, children: part.children.map(tidied) };
}

function gridOf(snapshot: Snapshot, chosen: readonly Paragraph[]): Grid {
  const reading = readingOf(snapshot);
  const { table, outer } = chosen[0]!.cell!;
  const rows = new Set(chosen.map(({ cell }) => cell!.row));
  const { paragraphs } = locate(snapshot, chosen[0]!.id).story;
  const isComplex = paragraphs.some(
    ({ cell }) => cell && ((rows.has(cell.row) && cell.merged) || (cell.outer && rows.has(cell.outer.row))),
  );
  if (outer || isComplex)
    throw new UserError(
      "A clause cannot hold a table with merged cells, or a table inside a table. Select the text without it.",
    );
  const columns = [...new Set(paragraphs.flatMap(({ cell }) => (cell?.table === table ? cell.column : [])))].sort(
    (a, b) => a - b,
  );
  const grid = reading.sources.get(chosen[0]!.id)!.element.closest(({ name }) => name === "w:tbl")!;
  const wordsOf = (paragraph: Paragraph): Words => {
    const label = paragraph.number ?? (paragraph.list && "•");
    const words = wordsIn(reading, paragraph, { from: 0, to: paragraph.text.length });
    return label && words.length ? [{ text: `${label} `, emphasis: {} }, ...words] : words;
  };
  return {
    kind: "grid",
    widths: columns.map((column) => Number(grid.child("w:tblGrid")?.children[column]?.attribute("w:w")) || 1000),
    rows: [...groupBy(chosen, ({ cell }) => cell!.row).values()].map((row) =>
      columns.map((column) =>
        row.flatMap((each) => (each.cell!.column === column && each.text.trim() ? [wordsOf(each)] : [])),
      ),
    ),
  };
}
