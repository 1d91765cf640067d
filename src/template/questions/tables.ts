import { groupBy } from "../../document/collections";
import { oneLine } from "../../document/text";
import type { Flow, Line } from "../flow";
import { wordCount } from "../vocabulary";

type Rows = ReadonlyMap<number, readonly Line[]>;

const tablesOf = new WeakMap<Flow, Map<number | undefined, Rows>>();

function rowsOf(flow: Flow, table: number): Rows {
  let tables = tablesOf.get(flow);
  if (!tables) {
    const byTable = groupBy(flow.lines, ({ paragraph }) => paragraph.cell?.table);
    tables = new Map(
      [...byTable].map(([id, lines]) => [id, groupBy(lines, ({ paragraph }) => paragraph.cell?.rowIndex ?? 0)]),
    );
    tablesOf.set(flow, tables);
  }
  return tables.get(table)!;
}

function asLabel(line: Line | undefined): string | undefined {
  const text = oneLine(line?.paragraph.text.slice(0, 300) ?? "")
    .replace(/[[\]“”"]/g, "")
    .replace(/\s*[:：]$/, "")
    .trim();
  return /\p{L}{2}/u.test(text) && wordCount(text) <= 12 && !/[{_●]|^insert\b/i.test(text) ? text : undefined;
}

/** What a table calls the cell that `line` stands in: by its row's label, its column's heading, or both. */
export function tableLabel(flow: Flow, line: Line): string | undefined {
  const { cell } = line.paragraph;
  if (!cell) return undefined;
  const rows = rowsOf(flow, cell.table);
  const worded = (row: number): Line[] => (rows.get(row) ?? []).filter(({ paragraph }) => paragraph.text.trim());
  const columnOf = ({ paragraph }: Line): number => paragraph.cell!.column;
  const cells = groupBy(worded(cell.rowIndex), columnOf);
  const own = cells.get(cell.column) ?? [];

  // A label in the blank's own cell comes first. Labels and answers may also be stacked side by side in two cells.
  const position = own.indexOf(line);
  const above = own[position - 1];
  if (above && /[:：]\s*$/.test(above.paragraph.text) && asLabel(above)) return asLabel(above);
  const left = [...cells].filter(([column]) => column < cell.column).map(([, lines]) => lines);
  const isBlank = (lines: readonly Line[]): boolean => /^\s*\[[^\]]*\]\s*$/.test(lines[0]!.paragraph.text);
  const labels =
    left.findLast((lines) => asLabel(lines[0]) && !isBlank(lines)) ?? left.find((lines) => asLabel(lines[0]));
  const stacked = labels?.filter(({ paragraph }) => /[:：”]\s*$/.test(paragraph.text));
  const paired = stacked && stacked.length > 1 && labels!.length === own.length;
  const last = stacked && position === own.length - 1 ? stacked.at(-1) : undefined;
  const row = asLabel(paired ? labels![position] : (last ?? labels?.[0]));

  const heads = worded(0);
  const isGrid = cell.rowIndex > 0 && new Set(heads.map(columnOf)).size >= (row ? 3 : 1) && heads.every(asLabel);
  const overhead = worded(cell.rowIndex - 1).find((other) => columnOf(other) === cell.column);
  const labelAbove = !row && /[:：]\s*$/.test(overhead?.paragraph.text ?? "") ? overhead : undefined;
  const column = asLabel(labelAbove ?? (isGrid ? heads.find((head) => columnOf(head) === cell.column) : undefined));
  return row && column ? `${row}: ${column}` : (row ?? column);
}
