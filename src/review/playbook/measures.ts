import { placeName } from "../terms/law";
import { type Amount, amountsIn, type Period, periodsIn } from "../terms/quantities";

export interface Limit {
  readonly atLeast?: string;
  readonly atMost?: string;
  readonly oneOf?: readonly string[];
}

/** Words that make more of a figure than it says: `twice the fees of 12 months`. */
const FORMULA =
  /%|\b(?:per ?cent|times|twice|double|half|multiplied|plus|average|(?:great|less|high|low)e(?:r|st)|\d+(?:\.\d+)?x)\b/i;

/** The one period or amount that `text` gives, if it gives just one. */
export function measureOf(text: string): Period | Amount | undefined {
  const periods = periodsIn(text);
  const all = [...periods, ...amountsIn(text)];
  return all.length === 1 && !periods[0]?.doubtful && !FORMULA.test(text) ? all[0] : undefined;
}

/** The fewest and the most days that a period can last. */
function days({ count, unit }: Period): readonly [number, number] {
  if (unit === "business day") return [count + 2 * Math.floor((count - 1) / 5), count * 1.4 + 6];
  if (unit === "month") return [count * 30.4 - 2.4, Math.min(count * 31, count * 30.5 + 1.5)];
  if (unit === "year") return [count * 365, count * 366];
  const exact = count * { hour: 1 / 24, day: 1, week: 7 }[unit];
  return [exact, exact];
}

/** Undefined if that depends on the calendar or an exchange rate, or if they are of different kinds. */
function atMost(a: Period | Amount | undefined, b: Period | Amount | undefined): boolean | undefined {
  if (!a || !b) return undefined;
  if ("amount" in a || "amount" in b)
    return "amount" in a && "amount" in b && a.currency === b.currency ? a.amount <= b.amount : undefined;
  if (a.unit === b.unit) return a.count <= b.count;
  const months = ({ count, unit }: Period): number => (unit === "year" ? count * 12 : unit === "month" ? count : NaN);
  if (months(a) + months(b) >= 0) return months(a) <= months(b);
  const [[aLeast, aMost], [bLeast, bMost]] = [days(a), days(b)];
  return aMost <= bLeast ? true : aLeast > bMost ? false : undefined;
}

/** Undefined if we cannot tell. `English law` is that of England and Wales. */
export function keeps(value: string, limit: Limit): boolean | undefined {
  const place = (name: string): string => placeName(name).toLowerCase().replace(" and wales", "");
  if (limit.oneOf) return limit.oneOf.some((name) => place(name) === place(value));
  const checks = [
    limit.atLeast === undefined || atMost(measureOf(limit.atLeast), measureOf(value)),
    limit.atMost === undefined || atMost(measureOf(value), measureOf(limit.atMost)),
  ];
  return checks.includes(false) ? false : checks.includes(undefined) ? undefined : true;
}

export function limitText({ atLeast, atMost, oneOf }: Limit): string {
  return (
    oneOf?.join(" or ") ??
    [atLeast && `at least ${atLeast}`, atMost && `at most ${atMost}`].filter(Boolean).join(" and ")
  );
}

export function contradictsItself({ atLeast, atMost: most }: Limit): boolean {
  return atLeast !== undefined && most !== undefined && atMost(measureOf(atLeast), measureOf(most)) === false;
}
