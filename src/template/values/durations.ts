import { Day } from "./dates";
import { AnswerError } from "./locale";

export type Unit = "day" | "week" | "month" | "quarter" | "year";

const SIZES: Record<Unit, readonly [number, Unit]> = {
  day: [1, "day"],
  week: [7, "day"],
  month: [1, "month"],
  quarter: [3, "month"],
  year: [12, "month"],
};
const NAMES: readonly (readonly [RegExp, Unit])[] = [
  [/^(?:days?|tagen?|tag|jours?)$/i, "day"],
  [/^(?:weeks?|wochen?|semaines?)$/i, "week"],
  [/^(?:months?|monat(?:en?)?|mois)$/i, "month"],
  [/^quarters?$/i, "quarter"],
  [/^(?:years?|jahr(?:en?)?|ans?)$/i, "year"],
];

export class Duration {
  constructor(
    readonly count: number,
    readonly unit: Unit,
  ) {}

  /** In days or in months. Neither can be turned into the other. */
  get inSmallestUnit(): Duration {
    const [size, unit] = SIZES[this.unit];
    return new Duration(this.count * size, unit);
  }
}

export function readDuration(text: string): Duration | undefined {
  const [, count, name = ""] = /^(-?\d{1,6}) ?(\p{L}+)$/u.exec(text.trim()) ?? [];
  const unit = NAMES.find(([pattern]) => pattern.test(name))?.[1];
  return unit && new Duration(Number(count), unit);
}

export function formatDuration({ count, unit }: Duration, locale: string): string {
  if (unit === "quarter") return `${count} quarter${count === 1 ? "" : "s"}`;
  return new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay: "long", useGrouping: false }).format(count);
}

/** A month that is too short ends the count: 31 January plus a month is the last day of February. */
export function addDuration({ year, month, day }: Day, duration: Duration, sign: 1 | -1): Day {
  const { count, unit } = duration.inSmallestUnit;
  const moved = (unit === "day" ? new Day(year, month, day + sign * count) : new Day(year, month + sign * count + 1, 0))
    .utc;
  if (!(moved.getUTCFullYear() >= 1 && moved.getUTCFullYear() <= 9999))
    throw new AnswerError("The date falls outside the years 1 to 9999.");
  return new Day(
    moved.getUTCFullYear(),
    moved.getUTCMonth() + 1,
    unit === "day" ? moved.getUTCDate() : Math.min(day, moved.getUTCDate()),
  );
}
