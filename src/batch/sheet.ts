import type { Day } from "../template/values/dates";

/** A CSV file or one sheet of a workbook, before its headings are known. */
export interface Sheet {
  /** Without the empty ones. */
  readonly rows: readonly Row[];
  readonly hiddenColumns: ReadonlySet<number>;
  /** Commas or the like tell its cells apart, so a row of another width has had its cells shifted. */
  readonly isDelimited: boolean;
  /** What was left out. */
  readonly notices: readonly string[];
}

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  readonly number: number;
  /** By column, from 0. */
  readonly cells: readonly (Cell | undefined)[];
  /** Why none of its cells can be trusted. */
  readonly problem?: string;
}

export interface Cell {
  /** As the user sees it. */
  readonly text: string;
  /** The workbook holds a number, and `text` has the separators of the template's locale. */
  readonly isNumber?: boolean;
  /** The workbook holds a date, and shows its day, month and year. */
  readonly day?: Day;
  /** The whole number, where `text` rounds it. */
  readonly unrounded?: string;
  /** Why it cannot be used. */
  readonly problem?: string;
}

export function isFilled(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && (cell.text !== "" || cell.problem !== undefined);
}

/** `A` for 0, `AA` for 26. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

const ERROR_VALUE =
  /^(?:#(?:N\/A|NV|NAME\?|NOM\?|GETTING_DATA|(?:DIV\/0|VALUE|WERT|VALEUR|REF|BEZUG|NUM|ZAHL|NOMBRE|NULL?|SPILL|CALC|ERROR)!)|#{5,}|Err:5\d\d)$/;

/** Text, unless it is what a spreadsheet leaves in place of a value. */
export function textCell(given: string): Cell {
  const text = given.trim();
  if (ERROR_VALUE.test(text)) return errorCell(text);
  if (/^-?\d(?:[.,]\d+)?E[+-]\d{2,3}$/.test(text))
    return { text, problem: `“${text}” is a number that the spreadsheet has shortened. Enter it in full, as text.` };
  if (text.includes("\ufffd"))
    return { text, problem: `“${text}” has lost a letter, which now shows as a question mark. Type it again.` };
  return { text };
}

export function errorCell(text: string): Cell {
  return { text, problem: `The cell shows the error “${text}”.` };
}
