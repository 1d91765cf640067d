import Big from "big.js";
import { toCardinal as german } from "n2words/de-DE";
import { toCardinal } from "n2words/en-US";
import { toCardinal as french } from "n2words/fr-FR";
import { AnswerError, cached, narrow } from "./locale";

export const separators = cached((locale) => {
  const parts = new Intl.NumberFormat(locale).formatToParts(12345678.9);
  const find = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  return { group: find("group"), decimal: find("decimal") };
});

const grouped = cached(
  (locale) =>
    new Intl.NumberFormat(locale, { numberingSystem: "latn", useGrouping: "always" } as Intl.NumberFormatOptions),
);

const SCALES: Record<string, number> = { k: 3, m: 6, mm: 6, b: 9, bn: 9 };

/**
 * Reads `1,234.50`, `1.234,50`, `1 234` or `2.5K` exactly. Only `1,234` and `1.234` could be either a thousand or a
 * fraction; the locale decides those.
 */
export function readNumber(text: string, locale: string): Big | undefined {
  const found = /^([-−+]?)(\d[\d.,'’ \u00a0\u202f]{0,60}|[.,]\d{1,30}) ?(k|mm?|bn?)?$/i.exec(narrow(text.trim()));
  if (!found) return undefined;
  const digits = found[2]!.trim();
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  const couldGroup = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  const isDecimal =
    last && marks.indexOf(last) === marks.length - 1 && (!couldGroup || last === separators(locale).decimal);
  const at = isDecimal ? digits.lastIndexOf(last) : digits.length;
  const [whole, fraction] = [digits.slice(0, at), digits.slice(at + 1)];
  if (
    !/^(?:\d*|\d{1,3}(\D)\d{2,3}(?:\1\d{2,3})*(?<=\D\d{3}))$/.test(whole) ||
    !/^\d*$/.test(fraction) ||
    (isDecimal && !fraction)
  )
    return undefined;
  const sign = found[1] && found[1] !== "+" ? "-" : "";
  return new Big(
    `${sign}${whole.replace(/\D/g, "") || 0}.${fraction || 0}e${SCALES[found[3]?.toLowerCase() ?? ""] ?? 0}`,
  );
}

export function decimalsOf(number: Big): number {
  return Math.max(0, number.c.length - number.e - 1);
}

/** With the locale's separators, and exactly `decimals` places. */
export function formatNumber(number: Big, locale: string, decimals = decimalsOf(number), grouping = true): string {
  const [whole, fraction] = number.abs().toFixed(decimals).split(".");
  const digits =
    (grouping ? grouped(locale).format(BigInt(whole!)) : whole!) +
    (fraction ? separators(locale).decimal + fraction : "");
  return number.round(decimals).lt(0) ? `-${digits}` : digits;
}

/** An amount has no decimals or at least two, and never loses one. */
export function formatAmount(amount: Big, locale: string, typedCents = false): string {
  const decimals = decimalsOf(amount);
  return formatNumber(amount, locale, decimals || typedCents ? Math.max(2, decimals) : 0);
}

/** In German or French for those languages, and otherwise in English. */
export function inWords(number: Big, locale: string): string {
  if (number.abs().gte(1e21)) throw new AnswerError("The number is too large to write in words.");
  if (locale.startsWith("de")) return german(number.toFixed());
  if (locale.startsWith("fr")) return french(number.toFixed());
  return toCardinal(number.toFixed(), { and: /^en-(?!US|CA)/.test(locale) });
}
