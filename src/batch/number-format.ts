import Big from "big.js";
import {
  addLocale,
  dateFromSerial,
  format,
  getFormatDateInfo,
  getFormatFromId,
  getFormatInfo,
  isValidFormat,
  type Token,
  tokenize,
} from "numfmt";
import { Day, formatDay } from "../template/values/dates";
import { formatNumber, separators } from "../template/values/numbers";
import { type Cell, textCell } from "./sheet";

/** A workbook does not record its author's separators, so numbers are written with stand-ins for the template's. */
const [GROUP, DECIMAL, STAND_IN_LOCALE] = ["\ue000", "\ue001", "zz"];
addLocale({ group: GROUP, decimal: DECIMAL }, STAND_IN_LOCALE);

const EXCEL_DIGITS = 15;
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel takes 1900 for a leap year, so other programs count the days before this one differently. */
const FIRST_OF_MARCH_1900 = 61;

export interface NumberFormat {
  readonly id: number;
  /** Absent for one of Excel's own. */
  readonly code?: string;
}

export interface Conventions {
  readonly locale: string;
  readonly date1904: boolean;
}

export function isDateFormat({ id, code = getFormatFromId(id) }: NumberFormat): boolean {
  return isValidFormat(code) && getFormatDateInfo(code).type !== "none";
}

/** A stored number as its format shows it. */
export function numberCell(stored: string, numberFormat: NumberFormat, conventions: Conventions): Cell {
  const { id, code = getFormatFromId(id) } = numberFormat;
  if (!/^-?(?:\d*\.)?\d+(?:e[+-]?\d{1,3})?$/i.test(stored))
    return { text: stored, problem: `“${stored}” is not a number.` };
  if (numberFormat.code === undefined && [5, 6, 7, 8, 42, 44].includes(id))
    return {
      text: stored,
      problem: "The file does not say which currency this is. In Excel, choose the currency under Format Cells.",
    };
  if (!isValidFormat(code) || tokenize(code).some(isForeign) || (numberFormat.code === undefined && id > 58))
    return { text: stored, problem: `Engross cannot follow the format “${code}”. Choose another, or enter text.` };
  return isDateFormat(numberFormat)
    ? dateCell(Number(stored), code, id, conventions)
    : amountCell(new Big(stored).prec(EXCEL_DIGITS), code, conventions.locale);
}

/** Text, with any wording that its format puts around it. */
export function formattedText(text: string, { code }: NumberFormat): Cell {
  return textCell(text && code?.includes("@") && isValidFormat(code) ? format(code, text) : text);
}

/** Another calendar, or other digits. */
function isForeign({ type, value }: Token): boolean {
  if (type === "LOCALE") return /-(?!0?[01]?0[0-2][\da-f]{4}$|[12][\da-f]{4}$)[\da-f]{5,}$|,\d+$/i.test(value);
  return ["DBNUM", "NATNUM", "CALENDAR"].includes(type) || (type === "DATETIME" && /^[geb]/i.test(value));
}

function amountCell(number: Big, code: string, locale: string): Cell {
  const whole = formatNumber(number, locale, undefined, false);
  if (number.e >= EXCEL_DIGITS)
    return {
      text: whole,
      problem: "A spreadsheet keeps only 15 digits of a number, and this one has more. Enter it again, as text.",
    };
  // How much of these Excel shows depends on the width of the column. Its formula bar shows all.
  if (/^(?:General|@|)$/i.test(code)) return { text: whole, isNumber: true };

  // The language in `[$€-407]` only tells one currency sign from another.
  const pattern = code.replace(/(\[\$[^[\]-]*)-[^[\]]*\]/g, "$1]").replaceAll("[$]", "");
  const { group, decimal } = separators(locale);
  const text = format(pattern, number.toNumber(), { locale: STAND_IN_LOCALE, skipChar: "", fillChar: "" })
    .replaceAll(GROUP, group)
    .replaceAll(DECIMAL, decimal)
    .replace(/ {2,}/g, " ")
    .trim();
  if (!text) return { text: whole, problem: "The cell’s format hides its number. Choose another format." };
  if (/\dE[+-]\d/.test(text)) return textCell(text);
  const { scale, maxDecimals, type } = getFormatInfo(pattern);
  const scaled = number.times(scale);
  const isRounded = type !== "fraction" && !scaled.round(maxDecimals).eq(scaled);
  const unrounded = type === "percent" ? `${formatNumber(scaled, locale, undefined, false)}%` : whole;
  return { text, isNumber: true, unrounded: isRounded ? unrounded : undefined };
}

function dateCell(stored: number, code: string, id: number, { locale, date1904 }: Conventions): Cell {
  const shows = getFormatDateInfo(code);
  const hasDate = shows.type !== "time";
  const serial = stored + (hasDate && date1904 ? DAYS_FROM_1900_TO_1904 : 0);
  const [year, month, date] = dateFromSerial(serial);
  if (stored <= 0 ? hasDate || stored < 0 : hasDate && (serial < FIRST_OF_MARCH_1900 || year > 9999))
    return { text: String(stored), problem: `The cell is formatted as a date or time, but holds ${stored}.` };
  const day = new Day(year, month, date);
  const isWholeDay = shows.year && shows.month && shows.day && (shows.type === "date" || Number.isInteger(serial));
  // These follow the settings of the computer that shows them.
  const isShortDate = id === 14 || id === 22;
  const text = isShortDate
    ? formatDay(day, locale, "numeric") + (id === 22 ? format(" h:mm", serial) : "")
    : /\[\$-(?:F800|x-sysdate)\]/i.test(code)
      ? formatDay(day, locale)
      : format(code, serial, { locale }).trim();
  return { text, day: isWholeDay ? day : undefined };
}
