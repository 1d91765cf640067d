import Papa from "papaparse";
import { groupBy } from "../document/collections";
import { UserError } from "../document/errors";
import { decodeText } from "../template/json";
import { isFilled, type Sheet, textCell } from "./sheet";

/** A comma is the likeliest to be part of a value, so it loses a tie. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 50;

export function readCsv(bytes: Uint8Array): Sheet {
  const whole = decoded(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/\x1a\s*$/, "");
  const [hint = "", declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const { data, errors } = parse(text, declared ?? delimiterOf(text));
  // After a stray quotation mark there is no telling where a cell or a row ends.
  if (errors[0])
    throw new UserError(
      `Row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed where its cell ends. Correct it, or save the file as .xlsx.`,
    );
  // `="007"` is how programs keep Excel from reading text as a number.
  const rows = data.map((cells, i) => ({
    number: i + 1,
    cells: cells.map((cell) => textCell(cell.replace(/^="([^"]*)"$/, "$1"))),
  }));
  return {
    rows: rows.filter(({ cells }) => cells.some(isFilled)),
    hiddenColumns: new Set(),
    isDelimited: true,
    notices: [],
  };
}

function decoded(bytes: Uint8Array): string {
  let text: string;
  try {
    text = decodeText(bytes);
  } catch {
    throw new UserError(
      "The file is not in UTF-8, so its accented letters cannot be read. In Excel, save it as .xlsx or as “CSV UTF-8”.",
    );
  }
  if (text.includes("\0")) throw notRows();
  return text;
}

export function notRows(): UserError {
  return new UserError("The file is neither an Excel workbook nor a CSV file. Save it as .xlsx or as “CSV UTF-8”.");
}

/** A space before an opening quotation mark, as in `a, "b, c"`, would make the mark part of the value. */
function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  const between = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quotedCell = new RegExp(`(?<=^|[\\n${between}]) *("[^"]*(?:""[^"]*)*") *(?=$|[\\n${between}])`, "g");
  return Papa.parse<string[]>(text.replace(quotedCell, "$1"), { delimiter, newline: "\n", preview });
}

/** The one that gives the most rows the same number of cells, and of those the most cells. */
function delimiterOf(text: string): string {
  const scored = DELIMITERS.map((delimiter) => {
    const split = parse(text, delimiter, SAMPLE_ROWS).data.filter((cells) => cells.length > 1);
    const [alike = []] = [...groupBy(split, (cells) => cells.length).values()].sort((a, b) => b.length - a.length);
    return { delimiter, rows: alike.length, width: alike[0]?.length ?? 0 };
  });
  const [best] = scored.sort((a, b) => b.rows - a.rows || b.width - a.width);
  return best!.rows ? best!.delimiter : ",";
}

/** For Excel to open: with a byte-order mark, and no cell that it would run as a formula. */
export function writeCsv(rows: readonly (readonly string[])[], delimiter: string): Uint8Array<ArrayBuffer> {
  const text = Papa.unparse(rows as string[][], { delimiter, escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ });
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}
