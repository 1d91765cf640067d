import { groupBy } from "../document/collections";
import type { Point } from "../document/host";
import { type Paragraph, sameCell, type Story } from "../document/snapshot";
import { type Item, itemsOf } from "./items";
import { INTRO } from "./words";

interface Box {
  readonly column: number;
  readonly paragraphs: readonly Paragraph[];
  readonly items: readonly Item[];
}

const REACH = 40;

/** A story's items in reading order, each label joined with the rule over it or the cell beside it. */
export function layOut({ paragraphs }: Story): Item[] {
  const own = new Map(paragraphs.map((paragraph) => [paragraph, itemsOf(paragraph)]));
  const items = [...own.values()].flat();
  const joined = new Set<Item>();
  for (const [i, rule] of items.entries()) {
    const caption = rule.kind === "rule" ? under(items, i) : undefined;
    if (!caption?.caption || caption.colon || caption.isRuled || joined.has(caption)) continue;
    Object.assign(rule, { kind: caption.kind, caption: caption.caption });
    joined.add(caption);
  }

  const inTables = paragraphs.filter(({ cell }) => cell);
  for (const table of groupBy(inTables, ({ cell }) => cell!.table).values()) {
    const rows = [...groupBy(table, ({ cell }) => cell!.row).values()].map((row) =>
      [...groupBy(row, ({ cell }) => cell!.column)].map(([column, each]): Box => ({
        column,
        paragraphs: each,
        items: each.flatMap((paragraph) => own.get(paragraph)!).filter((item) => !joined.has(item)),
      })),
    );
    const head = rows.find(
      (row) => row.length > 2 && !row[0]!.items.length && row.filter(({ items }) => items.length).length > 1,
    );
    for (const row of rows) {
      for (const [label, boxes] of labelsIn(row, head)) {
        joined.add(label);
        for (const [i, box] of boxes.entries())
          for (const [n, paragraph] of box.paragraphs.entries())
            own.set(paragraph, n ? [] : [answer(label, box, i ? box.column : label.column)]);
      }
    }
  }
  return [...own.values()].flat().filter((item) => !joined.has(item));
}

/** The item that stands next below the one at `index`. */
export function under(items: readonly Item[], index: number): Item | undefined {
  const { line, paragraph } = items[index]!;
  const { cell } = paragraph;
  const next = items
    .slice(index + 1, index + REACH)
    .find(
      (each) =>
        each.line !== line &&
        (!cell || each.paragraph.cell?.table !== cell.table || each.paragraph.cell.column === cell.column),
    );
  if (!next || (!sameCell(next.paragraph, paragraph) && next.paragraph.cell?.table !== cell?.table)) return undefined;
  const fromLeft = line.indexOf(items[index]!);
  if (next.line.length === line.length) return next.line[fromLeft];
  return fromLeft === (next.isIndented ? line.length - 1 : 0) ? next : undefined;
}

/** The cells of a row that hold only a label, each with the cells that answer it: one for each party in `head`. */
function labelsIn(row: readonly Box[], head: readonly Box[] | undefined): [Item, Box[]][] {
  const labelOf = ({ items: [first, ...more] }: Box): Item | undefined => {
    // Elsewhere the word is a party's heading.
    if (head && first && /^company:?$/i.test(first.value))
      Object.assign(first, { kind: "company", caption: first.value, value: "" });
    const isLabel = first?.caption ? !first.value && !first.isRuled : first && INTRO.test(first.value);
    return isLabel && more.every(({ kind, value }) => kind === "words" && !/^\p{Lu}\S* \p{Lu}/u.test(value))
      ? first
      : undefined;
  };
  const last = labelOf(row.at(-1)!);
  // Labels from edge to edge are captions under the places to sign.
  if (last?.caption && !last.colon) return [];
  return row.flatMap((box, i): [Item, Box[]][] => {
    const label = labelOf(box);
    const rest = row.slice(i + 1);
    const end = rest.findIndex(({ items }) => items.some(({ caption, value }) => caption || INTRO.test(value)));
    const beside = rest.slice(0, end < 0 ? undefined : end);
    const headed = beside.filter(({ column }) => head?.some((each) => each.column === column && each.items.length));
    const boxes = headed.length > 1 ? headed : [beside.find(({ items }) => items.length) ?? beside[0] ?? []].flat();
    return label && boxes.length && (label.caption || !boxes[0]!.items.length) ? [[label, boxes]] : [];
  });
}

function answer(label: Item, { items, paragraphs }: Box, column: number | undefined): Item {
  const value = items
    .map((item) => item.value)
    .filter(Boolean)
    .join(", ");
  const paragraph = items[0]?.paragraph ?? paragraphs.at(-1)!;
  const blank: Point = items[0]?.blank ?? { paragraph: paragraph.id, at: 0 };
  const line: Item[] = [];
  const written = label.caption ? { value, blank: value ? undefined : blank, isRuled: true } : { brace: blank };
  line.push({ ...label, ...written, paragraph, from: 0, to: paragraph.text.length, line, column });
  return line[0]!;
}
