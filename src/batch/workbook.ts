import { dateToSerial } from "numfmt";
import { UserError } from "../document/errors";
import { Package } from "../docx/package";
import { isOn, type XmlElement } from "../docx/xml/element";
import { notRows } from "./csv";
import { type Conventions, formattedText, isDateFormat, numberCell, type NumberFormat } from "./number-format";
import { type Cell, errorCell, isFilled, type Row, type Sheet } from "./sheet";

const GENERAL: NumberFormat = { id: 0 };
const SHORT_DATE: NumberFormat = { id: 14 };
const MAX_COLUMNS = 16_384;

/** What every sheet of a workbook draws on. */
interface Book extends Conventions {
  readonly strings: readonly string[];
  /** By a cell's style. */
  readonly formats: readonly NumberFormat[];
  /** For each conditional style, whether it changes the number format. */
  readonly reformats: readonly boolean[];
  /** The program that wrote it left its formulas to be worked out, so their stored values are made up. */
  readonly isUncalculated: boolean;
}

interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The sheets that are visible and not empty, by name. */
export function readWorkbook(bytes: Uint8Array, locale: string): Map<string, Sheet> {
  const pkg = readable(() => Package.open(bytes));
  const main = readable(() => pkg.related("", "officeDocument"));
  const xml = (part: string | undefined): XmlElement | undefined =>
    part === undefined ? undefined : readable(() => pkg.xml(part));
  const root = main?.endsWith(".bin") ? undefined : xml(main);
  if (root?.localName !== "workbook") throw notRows();

  const links = readable(() => pkg.relationships(main!));
  const styles = xml(pkg.related(main!, "styles"));
  const codes = new Map(
    all(styles, "numFmts", "numFmt").map((each) => [each.attribute("numFmtId"), each.attribute("formatCode")]),
  );
  const book: Book = {
    locale,
    date1904: isOn(all(root, "workbookPr")[0]?.attribute("date1904")),
    isUncalculated: isOn(all(root, "calcPr")[0]?.attribute("fullCalcOnLoad")),
    strings: all(xml(pkg.related(main!, "sharedStrings")), "si").map(stringOf),
    formats: all(styles, "cellXfs", "xf").map((style) => {
      const id = style.attribute("numFmtId") ?? "0";
      return { id: Number(id), code: codes.get(id) };
    }),
    reformats: all(styles, "dxfs", "dxf").map((style) => all(style, "numFmt").length > 0),
  };

  const sheets = new Map<string, Sheet>();
  const hidden: string[] = [];
  for (const entry of all(root, "sheets", "sheet")) {
    const name = entry.attribute("name") ?? "";
    const link = links.find(({ id }) => id === entry.attribute("r:id"));
    if (!link) throw damagedWorkbook();
    if ((entry.attribute("state") ?? "visible") !== "visible") hidden.push(`The hidden sheet “${name}” is left out.`);
    else if (link.type === "worksheet") sheets.set(name, readSheet(xml(link.target)!, book));
  }
  const filled = [...sheets].filter(([, { rows }]) => rows.length);
  if (!filled.length && hidden.length)
    throw new UserError("The workbook’s visible sheets are empty. In Excel, unhide the sheet that has the rows.");
  return new Map(filled.map(([name, sheet]) => [name, { ...sheet, notices: [...hidden, ...sheet.notices] }]));
}

function damagedWorkbook(): UserError {
  return new UserError("The workbook is damaged or too large. Open it in Excel and save it again, or save it as CSV.");
}

/** The package's own complaints speak of Word. */
function readable<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof UserError ? damagedWorkbook() : error;
  }
}

/** The elements at a path of local names, which strict and transitional files share. */
function all(parent: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter(({ localName }) => localName === name)),
    parent ? [parent] : [],
  );
}

/** Without its phonetic guide. */
function stringOf(item: XmlElement): string {
  return unescaped([...all(item, "t"), ...all(item, "r", "t")].map(({ text }) => text).join(""));
}

/** ECMA-376 part 1, 22.9.2.19. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function columnOf(reference: string): number {
  const letters = reference.toUpperCase().replace(/[^A-Z]/g, "");
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  if (column >= MAX_COLUMNS) throw damagedWorkbook();
  return column;
}

function areaOf(reference: string): Area {
  const [first = "", last = first] = reference.split(":");
  const [top, bottom] = [first, last].map((corner) => Number(corner.replace(/\D/g, "")));
  const right = columnOf(last);
  return { top: top!, bottom: bottom || Infinity, left: columnOf(first), right: right < 0 ? MAX_COLUMNS : right };
}

function readSheet(root: XmlElement, book: Book): Sheet {
  const reformatted = all(root, "conditionalFormatting")
    .filter((rules) => all(rules, "cfRule").some((rule) => book.reformats[Number(rule.attribute("dxfId"))]))
    .flatMap((rules) => (rules.attribute("sqref") ?? "").split(" ").map(areaOf));
  const stored = new Map<number, (Cell | undefined)[]>();
  const hiddenRows = new Set<number>();
  let number = 0;
  for (const row of all(root, "sheetData", "row")) {
    number = Number(row.attribute("r") ?? number + 1);
    if (stored.has(number) || !Number.isInteger(number)) throw damagedWorkbook();
    const cells: (Cell | undefined)[] = [];
    let column = -1;
    for (const element of all(row, "c")) {
      const reference = element.attribute("r");
      column = reference ? columnOf(reference) : column + 1;
      const cell = readCell(element, book);
      if (!isFilled(cell)) continue;
      const varies =
        cell.isNumber &&
        reformatted.some(
          (area) => area.top <= number && number <= area.bottom && area.left <= column && column <= area.right,
        );
      cells[column] = varies
        ? { text: cell.text, problem: "Conditional formatting changes how this number reads. Give it a fixed format." }
        : cell;
    }
    stored.set(number, cells);
    if (isHidden(row, "ht") && cells.length) hiddenRows.add(number);
  }
  const rows = [...stored].flatMap(([each, cells]) =>
    cells.length && !hiddenRows.has(each) ? [{ number: each, cells }] : [],
  );
  for (const merged of all(root, "mergeCells", "mergeCell")) spread(areaOf(merged.attribute("ref") ?? ""), stored);

  return {
    rows: rows.sort((a: Row, b: Row) => a.number - b.number),
    hiddenColumns: new Set(
      all(root, "cols", "col")
        .filter((columns) => isHidden(columns, "width"))
        .flatMap((columns) => {
          const [first, last] = [Number(columns.attribute("min")), Number(columns.attribute("max"))];
          return Array.from({ length: Math.min(last - first + 1, MAX_COLUMNS) }, (_, i) => first - 1 + i);
        }),
    ),
    isDelimited: false,
    notices: hiddenRows.size ? [`Rows that are hidden or filtered away are left out: ${hiddenRows.size}.`] : [],
  };
}

function isHidden(element: XmlElement, size: "ht" | "width"): boolean {
  return isOn(element.attribute("hidden")) || Number(element.attribute(size)) === 0;
}

/** A merged cell is seen in each of its rows. What its other columns may still hold is not seen. */
function spread({ top, bottom, left, right }: Area, rows: ReadonlyMap<number, (Cell | undefined)[]>): void {
  const shown = rows.get(top)?.[left];
  const last = Math.min(bottom, top + rows.size);
  for (let number = top; number <= last; number++) {
    const cells = rows.get(number);
    if (!cells?.length) continue;
    cells.fill(undefined, left + 1, right + 1);
    cells[left] = shown;
  }
}

function readCell(element: XmlElement, book: Book): Cell | undefined {
  const type = element.attribute("t") ?? "n";
  const format = book.formats[Number(element.attribute("s") ?? 0)] ?? GENERAL;
  const [value, inline] = [all(element, "v")[0]?.text, all(element, "is")[0]];
  const lacksValue = !inline && (value === undefined || (value === "" && type !== "str"));
  if (all(element, "f").length && (lacksValue || book.isUncalculated))
    return { text: "", problem: "The formula has not been worked out. Open the workbook in Excel and save it again." };
  if (inline) return formattedText(stringOf(inline), format);
  if (!value) return undefined;
  switch (type) {
    case "s": {
      const text = book.strings[Number(value)];
      if (text === undefined) throw damagedWorkbook();
      return formattedText(text, format);
    }
    case "str":
      return formattedText(unescaped(value), format);
    case "b":
      return { text: isOn(value) ? "TRUE" : "FALSE" };
    case "e":
      return errorCell(value);
    case "d": {
      const parts = /^\d{4}-\d\d-\d\d/.test(value) ? value.match(/\d+/g)!.slice(0, 6).map(Number) : undefined;
      const serial = String((parts && dateToSerial(parts)) ?? value);
      return numberCell(serial, isDateFormat(format) ? format : SHORT_DATE, { ...book, date1904: false });
    }
    default:
      return numberCell(value.trim(), format, book);
  }
}
