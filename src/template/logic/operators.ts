import Big from "big.js";
import { Day, readDay } from "../values/dates";
import { addDuration, Duration, readDuration } from "../values/durations";
import { Money, readMoney } from "../values/money";
import { readNumber } from "../values/numbers";
import { isList, isRecord, isUndefined, plain, show, type Value } from "../values/value";
import { type Dialect, type Operator, TagError } from "./expression";

const MOST_DIGITS = 60;

export function isTrue(given: Value, dialect: Dialect): boolean {
  const value = plain(given);
  if (typeof value === "string") return dialect === "templify" ? !/^(?:false|0|)$/i.test(value.trim()) : value !== "";
  if (value instanceof Big) return !value.eq(0);
  if (value instanceof Money) return !value.amount.eq(0);
  if (value instanceof Duration) return value.count !== 0;
  if (isList(value)) return value.length > 0;
  return isRecord(value) ? dialect !== "jinja" || value.size > 0 : Boolean(value);
}

/** Text as the number, amount, date or length of time that it spells, or else itself. */
function typed(value: Value, locale: string): Value {
  if (typeof value !== "string") return value;
  return (
    readNumber(value.replace(/ ?%$/, ""), locale) ??
    readMoney(value, locale) ??
    readDay(value, locale)?.day ??
    readDuration(value) ??
    value
  );
}

/** What an unanswered question counts as beside `other`. */
function blankLike(other: Value): Value {
  if (other instanceof Big || other instanceof Money) return new Big(0);
  if (other instanceof Duration) return new Duration(0, other.unit);
  return typeof other === "string" ? "" : typeof other === "boolean" ? false : isList(other) ? [] : undefined;
}

export function numberOf(given: Value, locale: string): Big {
  const value = typed(plain(given), locale) ?? new Big(0);
  if (value instanceof Big || value instanceof Money) return value instanceof Money ? value.amount : value;
  throw new TagError(`“${show(value, { locale, dialect: "cyan" })}” is not a number.`);
}

function currencyOf(a: Value, b: Value): string | undefined {
  const [x, y] = [a, b].map((each) => (each instanceof Money ? each.currency : undefined));
  if (x && y && x !== y) throw new TagError(`It mixes ${x} and ${y}.`);
  return x ?? y;
}

/** Negative, zero or positive; NaN where the two have no order. */
function order(left: Value, right: Value, locale: string, readsText: boolean): number {
  let [a, b] = [plain(left) ?? blankLike(plain(right)), plain(right) ?? blankLike(plain(left))];
  if (typeof a !== typeof b || readsText) [a, b] = [typed(a, locale), typed(b, locale)];
  if (a instanceof Day && b instanceof Day) return a.utc.getTime() - b.utc.getTime();
  if (a instanceof Duration && b instanceof Duration) {
    const [x, y] = [a.inSmallestUnit, b.inSmallestUnit];
    if (x.unit !== y.unit && x.count && y.count) throw new TagError("Months cannot be compared with days or weeks.");
    return x.count - y.count;
  }
  if ([a, b].every((each) => each instanceof Big || each instanceof Money)) {
    currencyOf(a, b);
    return numberOf(a, locale).cmp(numberOf(b, locale));
  }
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : Number(a > b);
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, i) => equal(item, b[i], locale)) ? 0 : NaN;
  if (readsText && !isUndefined(a) && !isUndefined(b))
    throw new TagError(
      `“${show(a, { locale, dialect: "cyan" })}” cannot be compared with “${show(b, { locale, dialect: "cyan" })}”.`,
    );
  return a === b && !readsText ? 0 : NaN;
}

export function equal(a: Value, b: Value, locale: string): boolean {
  return order(a, b, locale, false) === 0;
}

export function operate(
  operator: Exclude<Operator, "and" | "or">,
  a: Value,
  b: Value,
  dialect: Dialect,
  locale: string,
): Value {
  const text = (value: Value): string => show(value, { dialect, locale });
  switch (operator) {
    case "=":
    case "!=":
      return equal(a, b, locale) === (operator === "=");
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const sign = order(a, b, locale, true);
      return (operator.endsWith("=") && sign === 0) || (operator[0] === "<" ? sign < 0 : sign > 0);
    }
    case "in":
      if (isList(b)) return b.some((item) => equal(a, item, locale));
      return isRecord(b) ? b.has(text(a)) : !isUndefined(a) && text(b).includes(text(a));
    case "~":
      return text(a) + text(b);
    default:
      return calculate(operator, plain(a), plain(b), dialect, locale);
  }
}

function calculate(
  operator: "+" | "-" | "*" | "/" | "%",
  left: Value,
  right: Value,
  dialect: Dialect,
  locale: string,
): Value {
  if (operator === "+" && isList(left) && isList(right)) return [...left, ...right];
  const [x, y] = [typed(left, locale), typed(right, locale)];
  const [a, b] = [x ?? blankLike(y), y ?? blankLike(x)];
  const isSum = operator === "+" || operator === "-";
  const sign = operator === "-" ? -1 : 1;
  if (
    operator === "+" &&
    (typeof a === "string" || typeof b === "string") &&
    [left, right].every((each) => typeof each === "string" || isUndefined(each))
  )
    return `${left ?? ""}${right ?? ""}`;
  // Without its date or length of time, a deadline is not known. It is never worked out from a blank.
  if (
    (a instanceof Day || a instanceof Duration || b instanceof Duration || (isUndefined(x) && isUndefined(y))) &&
    (isUndefined(x) || isUndefined(y))
  )
    return undefined;
  if (isSum && a instanceof Day && b instanceof Duration) return addDuration(a, b, sign);
  if (operator === "+" && a instanceof Duration && b instanceof Day) return addDuration(b, a, 1);
  if (operator === "-" && a instanceof Day && b instanceof Day)
    return new Duration((a.utc.getTime() - b.utc.getTime()) / 86_400_000, "day");
  if (isSum && a instanceof Duration && b instanceof Duration) {
    const [p, q] = a.unit === b.unit ? [a, b] : [a.inSmallestUnit, b.inSmallestUnit];
    if (p.unit !== q.unit) throw new TagError("Months cannot be added to days or weeks.");
    return new Duration(p.count + sign * q.count, p.unit);
  }
  const [length, times] = a instanceof Duration ? [a, b] : [b, a];
  if (operator === "*" && length instanceof Duration && times instanceof Big && times.mod(1).eq(0))
    return new Duration(length.count * times.toNumber(), length.unit);

  const [m, n] = [numberOf(a, locale), numberOf(b, locale)];
  const currency = currencyOf(a, b);
  if ((operator === "/" || operator === "%") && n.eq(0)) throw new TagError("It divides by zero.");
  const exact = {
    "+": () => m.plus(n),
    "-": () => m.minus(n),
    "*": () => m.times(n),
    "/": () => m.div(n),
    "%": () => m.mod(n),
  }[operator]();
  if (exact.c.length > MOST_DIGITS || Math.abs(exact.e) > MOST_DIGITS)
    throw new TagError(`Its result has more than ${MOST_DIGITS} digits.`);
  const result = dialect === "cyan" ? exact.round(4, Big.roundDown) : exact;
  return currency && !(operator === "/" && b instanceof Money) ? new Money(result, currency) : result;
}
