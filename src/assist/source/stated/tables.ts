import { groupBy } from "../../../document/collections";
import type { Extent } from "../../../document/snapshot";
import { type Line } from "./lines";

export interface Cell extends Extent {
  readonly column: number;
  readonly lines: readonly Line[];
  readonly text: string;
}

/** Rows of the cells that are not empty. */
export type Table = readonly (readonly Cell[])[];

function cellOf(column: number, lines: readonly Line[]): Cell {
  return { column, lines, from: lines[0]!.from, to: lines.at(-1)!.to, text: lines.map(({ text }) => text).join("\n") };
}

/** A row that is typed with bars, or pasted with tabs. One tab after a colon is only a label's. */
function typedRow(line: Line): Cell[] | undefined {
  const divider = line.text.includes("|") ? "|" : "\t";
  if (!line.text.includes(divider) || /:\s/.test(line.text)) return undefined;
  let at = line.from;
  return line.text.split(divider).flatMap((piece, column) => {
    const text = piece.trim();
    const from = at + piece.indexOf(text);
    at += piece.length + 1;
    return /[^\s:=+-]/.test(text) ? cellOf(column, [{ ...line, from, to: from + text.length, text }]) : [];
  });
}

/** The lines, with each table in the place of its own. */
export function withTables(lines: readonly Line[]): (Line | Table)[] {
  const pieces: (Line | Table)[] = [];
  let table: Cell[][] | undefined;
  let tableId: number | undefined;
  for (const own of groupBy(lines, (line) => line.block.row ?? line).values()) {
    const first = own[0]!;
    const isTyped = first.block.row === undefined;
    const row = isTyped
      ? typedRow(first)
      : [...groupBy(own, ({ block }) => block.column ?? 0)].map(([column, each]) => cellOf(column, each));
    const id = first.block.paragraph?.cell?.table;
    if (!row || id !== tableId || (isTyped && first.block.paragraph === undefined && !first.adjoins)) table = undefined;
    tableId = id;
    if (!row) pieces.push(first);
    else if (row.length) {
      if (!table) pieces.push((table = []));
      table.push(row);
    }
  }
  return pieces;
}

export function isTable(piece: Line | Table): piece is Table {
  return Array.isArray(piece);
}
