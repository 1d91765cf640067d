import { UserError } from "../document/errors";
import { oneLine } from "../document/text";
import type { Template } from "../template/model";
import { targetOf } from "./columns";
import { notRows, readCsv } from "./csv";
import { columnLetter, isFilled, type Row, type Sheet } from "./sheet";
import { readWorkbook } from "./workbook";

/** How far down the headings are looked for. */
const PREAMBLE_ROWS = 20;

/** A sheet's rows under their headings. */
export interface Table {
  /** Those that are visible, and have a heading or a value. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly notices: readonly string[];
}

export interface Column {
  readonly index: number;
  readonly letter: string;
  /** May be empty. */
  readonly heading: string;
}

/** The sheets of a workbook, or a CSV file as one without a name. The content decides which it is. */
export function readSheets(bytes: Uint8Array, locale: string): Map<string, Sheet> {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (start.startsWith("\xd0\xcf\x11\xe0"))
    throw new UserError(
      "The workbook has a password or is in the old .xls format. In Excel, save it as .xlsx without a password.",
    );
  if (/^(?:\xef\xbb\xbf)?\s*(?:%PDF|\{\\rtf|<(?:\?xml|html|!doctype|table))/i.test(start)) throw notRows();
  const sheets = start.startsWith("PK\x03\x04") ? readWorkbook(bytes, locale) : new Map([["", readCsv(bytes)]]);
  if (![...sheets.values()].some(({ rows }) => rows.length))
    throw new UserError("The file is empty. It needs a row of headings, then a row for each document.");
  return sheets;
}

export function tableOf(sheet: Sheet, template: Template): Table {
  const at = headingsAt(sheet.rows, template);
  const [head, ...rows] = sheet.rows.slice(at) as [Row, ...Row[]];
  if (!rows.length) throw new UserError("There are no rows under the headings. Add a row for each document.");

  const used = new Set<number>();
  for (const { cells } of [head, ...rows]) cells.forEach((cell, index) => isFilled(cell) && used.add(index));
  const columns = [...used]
    .filter((index) => !sheet.isDelimited || index < head.cells.length)
    .sort((a, b) => a - b)
    .map((index) => ({ index, letter: columnLetter(index), heading: oneLine(head.cells[index]?.text ?? "") }));
  const hidden = columns.filter(({ index }) => sheet.hiddenColumns.has(index));
  return {
    columns: columns.filter((column) => !hidden.includes(column)),
    rows: rows.map((row) => ({ ...row, problem: problemOf(row, head, sheet.isDelimited) })),
    notices: [
      ...sheet.notices,
      ...(at ? [`The headings are in row ${head.number}. What stands above them is left out.`] : []),
      ...hidden.map(({ letter, heading }) => `The hidden column “${heading || letter}” is left out.`),
    ],
  };
}

/** A title or a note may stand above the headings, but it has fewer cells than they do. */
function headingsAt(rows: readonly Row[], template: Template): number {
  const candidates: { at: number; width: number; matches: number }[] = [];
  for (const [at, { cells }] of rows.slice(0, PREAMBLE_ROWS).entries()) {
    const texts = cells.filter(isFilled).map(({ text }) => text);
    if (texts.length <= (candidates.at(-1)?.width ?? 0)) continue;
    const matches = texts.filter((text) => targetOf(text, template) !== undefined).length;
    candidates.push({ at, width: texts.length, matches });
  }
  const most = Math.max(...candidates.map(({ matches }) => matches));
  const widest = candidates.at(-1)!.width;
  return candidates.find(({ matches, width }) => (most ? matches === most : width > widest / 2))!.at;
}

function problemOf({ cells }: Row, head: Row, isDelimited: boolean): string | undefined {
  const named = head.cells.findLastIndex(isFilled) + 1;
  if (isDelimited && (cells.length > head.cells.length || cells.length < named))
    return `The row has ${cells.length} cells, but the headings have ${head.cells.length}. A value with a comma or semicolon in it needs quotation marks.`;
  if (isDelimited && cells.slice(named).some(isFilled)) return "The row has a value beyond the last heading.";
  const repeats = head.cells.every((cell, index) => (cell?.text ?? "") === (cells[index]?.text ?? ""));
  return repeats ? "The row repeats the headings." : undefined;
}
