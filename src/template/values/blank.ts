import type Big from "big.js";
import { ordinal } from "../../document/numbering";
import type { DatePart, Mark, QuestionType, Slot } from "../model";
import { CURRENCY, UNIT } from "../vocabulary";
import { type Day, formatDay, formatPattern, readDay, refuseDayNumber } from "./dates";
import { AnswerError } from "./locale";
import { decimalsOf, formatAmount, formatNumber, inWords, readNumber } from "./numbers";

const CURRENCY_AT_START = new RegExp(`^(?:${CURRENCY}) ?`);
const CURRENCY_AT_END = new RegExp(` ?(?:${CURRENCY})$`);
const CURRENCY_BEFORE = new RegExp(`(${CURRENCY}) ?$`);
const CURRENCY_AFTER = new RegExp(`^[ \u00a0]?(${CURRENCY})(?![ \u00a0]?[\\d[_{])`);
const UNIT_AFTER = new RegExp(`^\\)?[ -]?(%|(?:${UNIT})\\b)`, "i");
const UNIT_AT_END = new RegExp(`(?<=[\\d)]|\\p{L}(?=[ -]))[ -]?(%|(?:${UNIT}))$`, "iu");
const COMPANY_SUFFIX_AFTER = /^,? (Inc|Ltd|LLC|LLP|Limited|plc|GmbH|Corp)\b/i;
const SIGNS: Record<string, string> = {
  USD: "$",
  CAD: "$",
  AUD: "$",
  NZD: "$",
  SGD: "$",
  HKD: "$",
  EUR: "€",
  GBP: "£",
  JPY: "¥",
  INR: "₹",
  Rs: "₹",
};

/** The words on each side of a blank that will still be there, inside its brackets or outside. */
interface Setting {
  readonly before: string;
  readonly after: string;
}

/**
 * The text for one blank. Its type is only inferred, so this formats what it can read and writes the rest as typed.
 * It never doubles a sign or unit that the template already has, and throws where the two contradict each other.
 */
export function writeBlank(answer: string, type: QuestionType, mark: Mark, locale: string): string {
  const slot = mark.slot ?? {};
  const typed = answer.trim();
  // A tag prints what it is given.
  const isVerbatim = mark.isTag && mark.form !== "cyan";
  if (!isVerbatim && (!typed || slot.silent)) return "";
  const outside = { before: mark.flow.before(mark.from, 12), after: mark.flow.after(mark.to, 40) };
  if (slot.datePart)
    return (
      (slot.prefix ?? "") +
      datePart(typed, slot.datePart, outside.before + (slot.prefix ?? ""), mark, locale) +
      (slot.suffix ?? "")
    );
  if (isVerbatim) return withoutDoubling(answer, outside, false);
  if (typed === mark.proposed && !slot.spelling) return typed;

  const wraps = !slot.numbersOnly || readNumber(typed, locale) !== undefined;
  const [prefix, suffix] = wraps ? [slot.prefix ?? "", slot.suffix ?? ""] : ["", ""];
  const setting = { before: outside.before + prefix, after: suffix + outside.after };
  const bare = withoutDoubling(typed, setting, true);
  const text = prefix + formatted(bare, type, slot, setting, locale) + suffix;
  return /^\.(?!\.)/.test(outside.after) ? text.replace(/(?<!\.)\.$/, "") : text;
}

function sign(currency: string): string {
  const bare = currency.trim().replace(/\.$/, "");
  return SIGNS[bare] ?? bare;
}

function sameCurrency(a: string, b: string): boolean {
  const specific = (currency: string): string =>
    currency.trim().length > 1 && sign(currency).endsWith("$") ? currency.trim()[0]! : "";
  const agree = !specific(a) || !specific(b) || specific(a) === specific(b);
  return agree && sign(a).replace(/^[A-Z]+\$/, "$") === sign(b).replace(/^[A-Z]+\$/, "$");
}

function withoutDoubling(answer: string, { before, after }: Setting, strict: boolean): string {
  let text = answer;
  const currency = CURRENCY_BEFORE.exec(before)?.[1] ?? CURRENCY_AFTER.exec(after)?.[1];
  const given = currency && (CURRENCY_AT_START.exec(text) ?? CURRENCY_AT_END.exec(text))?.[0];
  if (given && sameCurrency(given, currency)) text = text.replace(given, "");
  else if (given) throw new AnswerError(`The template has ${currency} here, but the answer is in ${given.trim()}.`);

  const unit = UNIT_AFTER.exec(after)?.[1];
  const [ending, own] = (unit && UNIT_AT_END.exec(text)) || [];
  const stem = (word: string): string =>
    word
      .toLowerCase()
      .replace(/per ?cent/, "%")
      .replace(/s$/, "");
  if (own && stem(unit!) === stem(own)) text = text.slice(0, -ending!.length);
  else if (own && strict && !/illion/i.test(own))
    throw new AnswerError(`The template counts in ${unit} here, but the answer is in ${own}.`);

  const suffix = strict && COMPANY_SUFFIX_AFTER.exec(after)?.[1];
  return suffix ? text.replace(new RegExp(`,? ${suffix}\\.?$`, "i"), "") : text;
}

function formatted(text: string, type: QuestionType, slot: Slot, setting: Setting, locale: string): string {
  if (type === "date") {
    refuseDayNumber(text);
    const read = readDay(text, locale);
    if (read && slot.datePattern) return formatPattern(read.day, slot.datePattern, locale);
    return read?.numeric ? formatDay(read.day, locale) : text;
  }
  if (slot.spelling && slot.spelling !== "digits") {
    const number = readNumber(text.replace(CURRENCY_AT_START, ""), locale);
    return number ? spelled(number, type, slot, locale) : text;
  }
  if (type === "percent")
    return readNumber(text, locale) && !/^\)? ?(?:%|per ?cent)/i.test(setting.after) ? `${text}%` : text;
  if (type !== "money") return text;

  const [lead = "", trail = ""] = [CURRENCY_AT_START.exec(text)?.[0], CURRENCY_AT_END.exec(text)?.[0]];
  const digits = text.slice(lead.length, text.length - trail.length);
  const amount = readNumber(digits, locale);
  const isScaled = /^(?:[,.]\d|[ -]?[mb]illion)/i.test(setting.after);
  if (amount && isScaled && /[a-z]$/i.test(digits))
    throw new AnswerError(
      `The template goes on with “${setting.after.trim().split(" ")[0]}”, so give only the digits before that.`,
    );
  if (!amount || (isScaled && decimalsOf(amount))) return text;
  return lead + formatAmount(amount, locale, /[.,]\d\d$/.test(digits)) + trail;
}

function spelled(number: Big, type: QuestionType, slot: Slot, locale: string): string {
  const cents = type === "money" && decimalsOf(number) > 0 && decimalsOf(number) <= 2;
  const words = cents
    ? `${inWords(number.round(0, 0), locale)} and ${number.toFixed(2).slice(-2)}/100`
    : inWords(number, locale);
  return slot.spelling === "words" ? words : `${words} (${formatNumber(number, locale)})`;
}

function datePart(typed: string, part: DatePart, before: string, mark: Mark, locale: string): string {
  const day = readDay(typed, locale)?.day;
  if (!day)
    throw new AnswerError(`This date is written in parts, so it needs a day, month and year, such as 2027-03-15.`);
  if (part === "yearEnd") return yearEnd(day, before);
  if (part === "reiwaYear") {
    if (day.year < 2019) throw new AnswerError("The template counts in the Reiwa era, which began in 2019.");
    return day.year === 2019 ? "元" : String(day.year - 2018);
  }
  if (part === "month" || part === "monthAndDay" || part === "monthAndYear") {
    // `[______], 20[__]`: a comma before the year means that the month comes first.
    const comma = part === "monthAndDay" && locale.startsWith("en") && mark.flow.after(mark.to, 1) === ",";
    return formatDay(day, comma ? "en-US" : locale, part);
  }
  return part === "ordinalDay"
    ? ordinal(day.day)
    : String(part === "year" ? day.year : part === "day" ? day.day : day.month);
}

function yearEnd(day: Day, before: string): string {
  const start = /\d+$/.exec(before.trimEnd())?.[0] ?? "";
  if (!String(day.year).startsWith(start))
    throw new AnswerError(`The template has “${start}” before the year, so it cannot be ${day.year}.`);
  return String(day.year).slice(start.length);
}
