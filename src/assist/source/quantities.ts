import Big from "big.js";
import type { Extent } from "../../document/snapshot";
import { datesIn } from "../../review/terms/dates";
import { numberOf, type Period, periodsIn, periodText, WORDS } from "../../review/terms/quantities";
import { dayIn, ordersOf } from "../../template/values/date-order";
import { Day, formatDay } from "../../template/values/dates";
import { formatAmount, formatNumber, readNumber } from "../../template/values/numbers";
import { CURRENCY } from "../../template/vocabulary";

export type Value =
  | { readonly kind: "money"; readonly amount: Big; readonly currency: string }
  | { readonly kind: "percent" | "number"; readonly amount: Big }
  | ({ readonly kind: "period" } & Period)
  | { readonly kind: "date"; readonly day: Day };

export type Kind = Value["kind"];

/** Words that read two ways, such as `03/04/2027`, give two quantities with one extent. */
export type Quantity = Value & Extent;

const NUMBER = "\\d{1,3}(?:[ \\u00a0\\u202f'’]\\d{3}(?!\\d)){1,4}(?:[.,]\\d\\d?)?(?![\\d])|\\d+(?:[.,]\\d+){0,5}";
const SCALE = " ?(?:thousand|million|billion|lakhs?|crores?|mm|mn|bn|[kKmMB]|MM)\\b";
const SCALES: Record<string, number> = { t: 1e3, k: 1e3, l: 1e5, m: 1e6, c: 1e7, b: 1e9 };
const NAMES: Record<string, string> = { dollar: "$", pound: "£", euro: "€" };
const MONEY = new RegExp(
  `(${CURRENCY}) ?\\$?(${NUMBER})(${SCALE})?(?: (USD|CAD|AUD|NZD|SGD|HKD)\\b)?` +
    `|(?<![\\w.,])(${NUMBER}|${WORDS})(${SCALE})? ?((?:${CURRENCY})(?! ?\\d)|(?:[Dd]ollar|[Pp]ound|[Ee]uro)s?\\b)`,
  "g",
);
const MONEY_RANGE = new RegExp(
  `(${CURRENCY}) ?(${NUMBER})(?:[-–]| (?:to|or) )(?:\\1)?(${NUMBER})(${SCALE})?(?![\\w%])`,
  "g",
);
const RANGE_START = new RegExp(`(?<![\\w.,/-])(\\d+(?:\\.\\d+)?|${WORDS})(?: ?[-–/] ?| (?:or|to) )$`, "i");
const PERCENT = new RegExp(`(?<![\\w.,])(${NUMBER}|${WORDS})\\)? ?(?:%|per ?cent\\b)`, "gi");
const BARE = new RegExp(`(?<![\\w.,/-])(${NUMBER})([kK]\\b| million\\b)?(?![\\w/]|[.,-]\\d)|\\b(${WORDS})`, "gi");

/** `1.500` is a thousand and a half in Berlin. No English source means that by `1,500`, and none by `1.500m`. */
function amountsOf(text: string, scale = ""): Big[] {
  const read = /^\d/.test(text) ? ["en", ...(!scale && /^\d+\.\d{3}$/.test(text) ? ["de"] : [])] : [];
  const amounts = read.length ? read.map((locale) => readNumber(text, locale)) : [numberOf(text)];
  const factor = SCALES[scale.trim().charAt(0).toLowerCase()] ?? 1;
  return amounts.flatMap((amount) => (amount === undefined ? [] : new Big(amount).times(factor)));
}

function daysOf(value: string): Day[] {
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(value);
  if (iso) return [new Day(Number(iso[1]), Number(iso[2]), Number(iso[3]))];
  // With full stops, the day is always first.
  const slashed = value.replaceAll(".", "/");
  return ordersOf(slashed)
    .filter((order) => slashed === value || order === "dayFirst")
    .map((order) => dayIn(slashed, order));
}

/** In the order of the text. */
export function quantitiesIn(text: string): Quantity[] {
  const found: Quantity[] = [];
  const taken = new Uint8Array(text.length);
  const add = (extent: Extent, values: readonly Value[]): void => {
    if (taken.subarray(extent.from, extent.to).includes(1)) return;
    taken.fill(1, extent.from, extent.to);
    found.push(...values.map((value) => ({ ...value, from: extent.from, to: extent.to })));
  };
  const at = ({ 0: own, index }: RegExpExecArray): Extent => ({ from: index, to: index + own.length });

  for (const date of datesIn(text))
    add(
      date,
      daysOf(date.value).map((day) => ({ kind: "date", day })),
    );
  for (const match of text.matchAll(MONEY_RANGE)) {
    const [, currency, low, high, scale] = match;
    const amounts = [low!, high!].flatMap((each) => amountsOf(each, scale));
    // With a sign of its own and no scale to share, the second is an amount by itself.
    if ((scale || !match[0].includes(currency!, 1)) && amounts[0]?.lt(amounts[1] ?? 0))
      add(
        at(match),
        amounts.map((amount) => ({ kind: "money", amount, currency: currency! })),
      );
  }
  for (const match of text.matchAll(MONEY)) {
    const sign = match[4] ?? match[1] ?? match[7]!;
    const currency = NAMES[sign.toLowerCase().replace(/s$/, "")] ?? sign;
    const amounts = amountsOf(match[2] ?? match[5]!, match[3] ?? match[6]);
    add(
      at(match),
      amounts.map((amount) => ({ kind: "money", amount, currency })),
    );
  }
  for (const match of text.matchAll(PERCENT))
    add(
      at(match),
      amountsOf(match[1]!)
        .slice(0, 1)
        .map((amount) => ({ kind: "percent", amount })),
    );
  for (const { doubtful, ...period } of periodsIn(text)) {
    const digits = Number(/\d+/.exec(text.slice(period.from, period.to))?.[0]);
    const unit = period.unit;
    add(
      period,
      [period.count, ...(doubtful ? [digits] : [])].map((count) => ({ kind: "period", unit, count })),
    );
  }
  for (const match of text.matchAll(/(?<=\bnet[ -]?)\d{1,3}\b(?![.,]\d)/gi))
    add(at(match), [{ kind: "period", unit: "day", count: Number(match[0]) }]);
  // In `30 or 45 days` and `2-3%`, the first number has the unit of the second.
  for (const last of [...found]) {
    const start = Math.max(0, last.from - 30);
    const match = RANGE_START.exec(text.slice(start, last.from));
    const [amount] = match ? amountsOf(match[1]!) : [];
    if (!match || !amount) continue;
    const extent = { from: start + match.index, to: start + match.index + match[1]!.length };
    if (last.kind === "period") add(extent, [{ ...last, count: amount.toNumber() }]);
    else if (last.kind === "percent") add(extent, [{ ...last, amount }]);
  }
  for (const match of text.matchAll(BARE))
    add(
      at(match),
      amountsOf(match[1] ?? match[3]!, match[2]).map((amount) => ({ kind: "number", amount })),
    );
  return found.sort((a, b) => a.from - b.from);
}

/** As an answer is typed in `locale`. */
export function valueText(value: Value, locale: string): string {
  switch (value.kind) {
    case "money":
      return `${value.currency}${/[\p{L}.]$/u.test(value.currency) ? " " : ""}${formatAmount(value.amount, locale)}`;
    case "percent":
      return `${formatNumber(value.amount, locale)}%`;
    case "number":
      return formatNumber(value.amount, locale, undefined, value.amount.gte(10_000));
    case "period":
      return periodText(value);
    case "date":
      return formatDay(value.day, locale);
  }
}

/** What stands where a value is still to be given. */
export function isPlaceholder(text: string): boolean {
  return (
    !/[\p{L}\p{N}]/u.test(text) ||
    /\[[^[\]]*\]|\{\{|\{%|«\w|<<|_{3}|●|\?\s*$|\b(?:TB[ACD]|XXX+)\b/.test(text) ||
    /\bto be (?:agreed|advised|confirmed|decided|determined|discussed)\b|^(?:tb[acd]|n\/?a|none|nil|not applicable|unknown|pending|to follow|open)\W*$/i.test(
      text,
    )
  );
}
