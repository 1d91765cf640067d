import { Day, readDay } from "./dates";

export type DateOrder = "dayFirst" | "monthFirst";

export const DATE_ORDERS: readonly DateOrder[] = ["dayFirst", "monthFirst"];

/** A date with full stops always has its day first. */
const DIGIT_DATE = /^(\d{1,2})([-/])(\d{1,2})\2(\d{4})$/;

export function dateOrderOf(locale: string): DateOrder {
  return readDay("03/04/2027", locale)!.day.day === 3 ? "dayFirst" : "monthFirst";
}

/** `text` is such as 03/04/2027. */
export function dayIn(text: string, order: DateOrder): Day {
  const [, first, , second, year] = DIGIT_DATE.exec(text)!.map(Number);
  return order === "dayFirst" ? new Day(year!, second!, first!) : new Day(year!, first!, second!);
}

/** The orders in which `text` is a date in digits. */
export function ordersOf(text: string): DateOrder[] {
  return DIGIT_DATE.test(text) ? DATE_ORDERS.filter((order) => dayIn(text, order).exists) : [];
}

export function readsTwoWays(text: string): boolean {
  return ordersOf(text).length > 1 && dayIn(text, "dayFirst").day !== dayIn(text, "monthFirst").day;
}
