import type { Extent } from "../../document/snapshot";

const SMALL =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const SCALES = new Map([
  ["thousand", 1e3],
  ["million", 1e6],
  ["billion", 1e9],
]);
const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

const WORD = `(?:${[...TENS, ...SMALL, "hundred", ...SCALES.keys()].join("|")})\\b`;
/** Sources of patterns. */
export const WORDS = `${WORD}(?:(?:[ -]|(?<=hundred|thousand|illion)(?:,? and |, ))${WORD}){0,14}`;
export const DIGITS = "\\d{1,3}(?:,\\d{3}){1,4}(?:\\.\\d{1,4})?|\\d{1,12}(?:\\.\\d{1,4})?";

/** Reads `1,500.25` or `one hundred and eighty`. Undefined for words that are not one number, such as `two three`. */
export function numberOf(text: string): number | undefined {
  if (/^\d/.test(text)) return Number(text.replaceAll(",", ""));
  let [total, group] = [0, 0];
  for (const word of text.toLowerCase().split(/[ ,-]+/)) {
    if (word === "hundred") group = (group || 1) * 100;
    else if (SCALES.has(word)) [total, group] = [total + (group || 1) * SCALES.get(word)!, 0];
    else if (word !== "and") {
      const value = TENS.includes(word) ? 20 + 10 * TENS.indexOf(word) : SMALL.indexOf(word);
      const rest = group % 100;
      if (value < 0 || (rest && (value > 9 || rest < 20 || rest % 10))) return undefined;
      group += value;
    }
  }
  return total + group;
}

export interface Period {
  readonly count: number;
  readonly unit: "hour" | "day" | "business day" | "week" | "month" | "year";
}

export interface StatedPeriod extends Period, Extent {
  /** Its words and its digits disagree. `count` follows the words. */
  readonly doubtful: boolean;
}

const PERIOD = new RegExp(
  `(?<![\\w.,/])(?:(${WORDS}|${DIGITS})\\]?(?: ?\\((${WORDS}|${DIGITS})\\))?[)\\]]?(?: or more)?[ -]?(?:(business|working) |calendar |full |consecutive )?(hour|day|week|month|year)s?\\b(?!')` +
    `|(${WORDS}|${DIGITS})(?: ?\\((${WORDS}|${DIGITS})\\))?[ -](?:(business|working) |calendar )?(hour|day|week|month|year)s?(?=')` +
    `|(${ORDINALS.join("|")}|\\d(?:st|nd|rd|th))(?: \\(\\d\\w\\w\\))? (?:year )?anniversary)`,
  "gi",
);

export function periodsIn(text: string): StatedPeriod[] {
  if (!/hour|day|week|month|year|anniversary/i.test(text)) return [];
  return [...text.matchAll(PERIOD)].flatMap((match): StatedPeriod[] => {
    const extent = { from: match.index, to: match.index + match[0].length };
    const ordinal = match[9]?.toLowerCase();
    if (ordinal)
      return [{ ...extent, count: parseInt(ordinal) || ORDINALS.indexOf(ordinal) + 1, unit: "year", doubtful: false }];
    const [first, second, business, name] = match.slice(match[1] ? 1 : 5);
    const [count, other] = [numberOf(first!), second ? numberOf(second) : undefined];
    const unit = business && /day/i.test(name!) ? "business day" : (name!.toLowerCase() as Period["unit"]);
    if (count === undefined) return other === undefined ? [] : [{ ...extent, count: other, unit, doubtful: false }];
    const inWords = other !== undefined && /^\d/.test(first!) ? other : count;
    return [{ ...extent, count: inWords, unit, doubtful: other !== undefined && other !== count }];
  });
}

export function periodText({ count, unit }: Period): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

export interface Amount {
  readonly amount: number;
  /** As `$`, `£`, `€`, or an ISO code. */
  readonly currency: string;
}

const SIGNS: Record<string, string> = { USD: "$", US$: "$", GBP: "£", EUR: "€", dollar: "$", pound: "£", euro: "€" };
const AMOUNT = new RegExp(
  `(?:((?:\\b(?:US|[ACS]|HK|NZ))?\\$|[£€¥₹]|\\b(?:USD|GBP|EUR|CHF|CAD|AUD|SGD|INR|JPY|CNY|RMB)) ?(${DIGITS})(?![.,]?\\d)(?: ?(thousand|million|billion|[kKmM]|bn)\\b)?` +
    `|(?<![\\w.,])(${DIGITS}) (?:(thousand|million|billion) )?(USD|GBP|EUR|[Dd]ollar|[Pp]ound|[Ee]uro)s?\\b)`,
  "g",
);
const SHORT_SCALES: Record<string, number> = { k: 1e3, m: 1e6, bn: 1e9 };

export function amountsIn(text: string): (Amount & Extent)[] {
  return [...text.matchAll(AMOUNT)].map((match) => {
    const currency = match[1] ?? match[6]!;
    const scale = (match[3] ?? match[5] ?? "").toLowerCase();
    return {
      from: match.index,
      to: match.index + match[0].length,
      amount: Number((numberOf(match[2] ?? match[4]!)! * (SCALES.get(scale) ?? SHORT_SCALES[scale] ?? 1)).toFixed(4)),
      currency: SIGNS[currency] ?? SIGNS[currency.toLowerCase()] ?? currency,
    };
  });
}
