import { NOTE } from "../../document/snapshot";
import type { DatePart, Mark, Slot } from "../model";
import { FILL_VERB, NUMBER_IN_WORDS, UNIT } from "../vocabulary";

const PART_NAME = /^(?:date|day|month|year|month,? (?:and )?day|day,? (?:and )?month|dd?|mm?|yy(?:yy)?)$/i;
const DAY_OF = /^(?:st|nd|rd|th)? day of $/i;
const SPELLED = new RegExp(`\\b(${NUMBER_IN_WORDS})(?: (?:per ?cent|dollars|pounds|euros))? \\([$£€]?$`, "i");
const UNIT_AFTER_DIGITS = new RegExp(`^\\)[ -](?:${UNIT})\\b`, "i");

/** Finds neighbouring blanks that take one answer. `blanks` are one story's, in order. */
export function combineBlanks(blanks: readonly Mark[], locale: string): void {
  for (let i = 0; i < blanks.length; i++) {
    const run = blanks.slice(i, i + 3);
    const slots = dateParts(run, locale) ?? wordsAndDigits(run) ?? lineWithHint(run);
    if (!slots) continue;
    const set = run.slice(0, slots.length);
    for (const [n, mark] of set.entries()) Object.assign(mark, { set, slot: { ...mark.slot, ...slots[n] } });
    if (slots[0]!.datePart)
      for (const mark of set) Object.assign(mark, { type: "date", name: undefined, proposed: undefined });
    i += set.length - 1;
  }
}

/** The words that spell a blank's number out just before it: `ten` in `ten ([10])`. */
export function spelledBefore(mark: Mark): { from: number; to: number } | undefined {
  const found = SPELLED.exec(mark.flow.before(mark.from, 90));
  if (!found || !/^%?\)/.test(mark.flow.after(mark.to, 2))) return undefined;
  const from = mark.from - found[0].length;
  return { from, to: from + found[1]!.length };
}

function gap(a: Mark | undefined, b: Mark | undefined): string {
  if (!a || !b || b.from - a.to > 20) return "\n";
  return a.flow.text
    .slice(a.to, b.from)
    .replaceAll(NOTE, "")
    .replace(/[ \u00a0]+/g, " ");
}

function isOpenBlank(mark: Mark | undefined): mark is Mark {
  return mark !== undefined && !mark.box && !mark.options && (mark.form === "bracket" || mark.form === "rule");
}

function dateParts([a, b, c]: readonly (Mark | undefined)[], locale: string): Slot[] | undefined {
  const isPart = (mark: Mark | undefined): mark is Mark =>
    isOpenBlank(mark) &&
    mark.type !== "date" &&
    mark.proposed === undefined &&
    (!mark.name || PART_NAME.test(mark.name));
  const year = (previous: Mark, mark: Mark | undefined, sure: boolean): DatePart | undefined => {
    if (!isPart(mark)) return undefined;
    const between = gap(previous, mark);
    if (/^,? ?(?:20|19)\d?$/.test(between + (mark.slot?.prefix ?? ""))) return "yearEnd";
    return /^,? $/.test(between) && (sure || /^y/i.test(mark.name ?? "")) ? "year" : undefined;
  };
  const slots = (...parts: (DatePart | undefined)[]): Slot[] | undefined =>
    parts.every(Boolean) ? parts.map((datePart) => ({ datePart })) : undefined;
  if (isPart(a) && b?.type === "date" && !b.name && gap(a, b) === " day of ")
    return slots("ordinalDay", "monthAndYear");
  if (!isPart(a) || !isPart(b)) return undefined;

  const first = gap(a, b);
  if (first.trim() === "年" && gap(b, c).trim() === "月" && isPart(c)) {
    const before = a.flow.before(a.from).trimEnd();
    return /平成$/.test(before)
      ? undefined
      : slots(before.endsWith("令和") ? "reiwaYear" : /20$/.test(before) ? "yearEnd" : "year", "monthNumber", "day");
  }
  if (DAY_OF.test(first)) return first[0] === " " ? slots("ordinalDay", "month", year(b, c, true)) : undefined;
  const named = /^[dm]/i.exec(a.name ?? "")?.[0].toLowerCase();
  if (/^ ?\/ ?$/.test(first) && /^ ?\/ ?(?:20)?$/.test(gap(b, c)) && isPart(c)) {
    const last = gap(b, c).endsWith("20") ? "yearEnd" : "year";
    return (named ?? (/^en(?:-US)?$/.test(locale) ? "m" : "d")) === "m"
      ? slots("monthNumber", "day", last)
      : slots("day", "monthNumber", last);
  }
  const monthFirst = named ? named === "m" : a.to - a.from >= b.to - b.from && gap(b, c).startsWith(",");
  const three =
    first === " "
      ? monthFirst
        ? slots("month", "day", year(b, c, false))
        : slots("day", "month", year(b, c, false))
      : undefined;
  const isMonthAlone = /^month$/i.test(a.name ?? "");
  return three ?? slots(isMonthAlone ? "month" : "monthAndDay", year(a, b, false));
}

/** `[____] [(_)]`, `[thirty] ([30]) days`, `[____] Dollars ($[____])`. */
function wordsAndDigits([a, b]: readonly (Mark | undefined)[]): Slot[] | undefined {
  if (!isOpenBlank(a) || !isOpenBlank(b) || (a.name && !/number|amount|words/i.test(a.name))) return undefined;
  const between = gap(a, b);
  const after = b.flow.after(b.to, 30);
  const fits =
    (between === " " && b.slot?.prefix === "(") ||
    (between === " (" && (UNIT_AFTER_DIGITS.test(after) || (a.slot?.spelling === "words" && after.startsWith(")")))) ||
    (/^ (?:per ?cent|dollars|pounds|euros) \([$£€]?$/i.test(between) && /^%?\)/.test(after));
  return fits ? [{ spelling: "words" }, { spelling: "digits" }] : undefined;
}

/** `$______ [insert amount]`, `______ [state]`: the bracket only names the line. */
function lineWithHint([line, hint]: readonly (Mark | undefined)[]): Slot[] | undefined {
  if (line?.form !== "rule" || line.name || hint?.form !== "bracket" || !/^ ?$/.test(gap(line, hint))) return undefined;
  const words = hint.flow.slice(hint).slice(1).trim();
  return hint.name && (FILL_VERB.test(words) || /^\p{Ll}/u.test(words)) ? [{}, { silent: true }] : undefined;
}
