import { AnswerError, cached, narrow } from "./locale";

/** A day in the calendar. It has no time, so no time zone can move it. */
export class Day {
  constructor(
    readonly year: number,
    /** From 1. */
    readonly month: number,
    readonly day: number,
  ) {}

  get utc(): Date {
    const date = new Date(0);
    date.setUTCFullYear(this.year, this.month - 1, this.day);
    return date;
  }

  get exists(): boolean {
    const { utc } = this;
    return utc.getUTCMonth() === this.month - 1 && utc.getUTCDate() === this.day;
  }
}

const STYLES = {
  long: { year: "numeric", month: "long", day: "numeric" },
  numeric: { year: "numeric", month: "2-digit", day: "2-digit" },
  monthAndDay: { month: "long", day: "numeric" },
  monthAndYear: { year: "numeric", month: "long" },
  month: { month: "long" },
  shortMonth: { month: "short" },
  weekday: { weekday: "long" },
  shortWeekday: { weekday: "short" },
} as const;

const formatter = cached((key) => {
  const [locale, style] = key.split(" ") as [string, keyof typeof STYLES];
  return new Intl.DateTimeFormat(locale, { ...STYLES[style], timeZone: "UTC", calendar: "gregory" });
});

export function formatDay(day: Day, locale: string, style: keyof typeof STYLES = "long"): string {
  const text = formatter(`${locale} ${style}`).format(day.utc);
  return locale.startsWith("fr") ? text.replace(/^1 /, "1er ") : text;
}

/** A pattern such as `d MMMM yyyy`, as Word and .NET write them. Quoted text and other characters are literal. */
export function formatPattern(day: Day, pattern: string, locale: string): string {
  return pattern.replace(/'([^']*)'|d{1,4}|M{1,4}|yyyy|yy/g, (token, literal?: string) => {
    if (literal !== undefined) return literal;
    if (token[0] === "y") return String(day.year).slice(-token.length);
    if (token.length <= 2) return String(token[0] === "d" ? day.day : day.month).padStart(token.length, "0");
    const long = token.length === 4;
    return formatDay(
      day,
      locale,
      token[0] === "d" ? (long ? "weekday" : "shortWeekday") : long ? "month" : "shortMonth",
    );
  });
}

const monthNames = cached((locale) => {
  const names = new Map<string, number>([["sept", 9]]);
  for (let month = 1; month <= 12; month++) {
    for (const language of ["en", locale]) {
      for (const style of ["month", "shortMonth"] as const) {
        names.set(
          formatDay(new Day(2000, month, 1), language, style)
            .toLowerCase()
            .replace(".", ""),
          month,
        );
      }
    }
  }
  return names;
});

export interface ReadDay {
  readonly day: Day;
  /** It was given in digits alone. */
  readonly numeric: boolean;
}

/** Undefined for text that is not a date, such as `the Closing Date`. Throws for a date that does not exist. */
export function readDay(text: string, locale: string): ReadDay | undefined {
  const found = parse(narrow(text.trim()), locale);
  if (found && !found.day.exists) {
    const order = /^\d{1,2}\W\d/.test(text.trim())
      ? ` Here a date reads like ${formatDay(new Day(2027, 12, 31), locale, "numeric")}.`
      : "";
    throw new AnswerError(`There is no such date as ${text.trim()}.${order}`);
  }
  return found;
}

/** A spreadsheet counts days, and a date that has lost its format shows as that count. */
export function refuseDayNumber(text: string): void {
  if (/^\d{5}(?:[.,]\d+)?$/.test(text))
    throw new AnswerError(`${text} is a number, not a date. Write the date as 2027-03-15.`);
}

function parse(text: string, locale: string): ReadDay | undefined {
  const iso = /^(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})(?:日|[T ]\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]+)?)?$/.exec(text);
  if (iso) return { day: new Day(Number(iso[1]), Number(iso[2]), Number(iso[3])), numeric: true };

  const digits = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)$/.exec(text);
  if (digits) {
    if (digits[4]!.length === 2) throw new AnswerError(`Give the year of ${text} in four digits.`);
    const [first, second] = [Number(digits[1]), Number(digits[3])];
    const types = formatter(`${locale} numeric`)
      .formatToParts(0)
      .map((part) => part.type);
    const monthFirst =
      first <= 12 && (second > 12 || (digits[2] !== "." && types.indexOf("month") < types.indexOf("day")));
    return { day: new Day(Number(digits[4]), monthFirst ? first : second, monthFirst ? second : first), numeric: true };
  }

  const words = text
    .toLowerCase()
    .replace(/(\d)(?:st|nd|rd|th|er)\b/g, "$1")
    .split(/[\s,.-]+/)
    .filter((word) => !/^(?:the|day|of|de|)$/.test(word));
  const month = words.map((word) => monthNames(locale).get(word)).find(Boolean);
  const [year, day] = [/^\d{4}$/, /^\d{1,2}$/].map((shape) => words.find((word) => shape.test(word)));
  return words.length === 3 && month && year && day
    ? { day: new Day(Number(year), month, Number(day)), numeric: false }
    : undefined;
}
