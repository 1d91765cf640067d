import type Big from "big.js";
import { TagError } from "../logic/expression";
import { decimalsOf, readNumber } from "./numbers";

/** An exact amount. It never passes through a binary float. */
export class Money {
  constructor(
    readonly amount: Big,
    /** The ISO 4217 code. */
    readonly currency: string,
  ) {}
}

const SIGNS = new Map(
  Object.entries({
    "€": "EUR",
    "£": "GBP",
    "¥": "JPY",
    "₹": "INR",
    US$: "USD",
    S$: "SGD",
    A$: "AUD",
    C$: "CAD",
    HK$: "HKD",
    NZ$: "NZD",
  }),
);
const DOLLARS = new Map(Object.entries({ CA: "CAD", AU: "AUD", NZ: "NZD", SG: "SGD", HK: "HKD" }));
const OTHERS = new Map(
  Object.entries({
    US: "USD",
    GB: "GBP",
    JP: "JPY",
    IN: "INR",
    CH: "CHF",
    CN: "CNY",
    SE: "SEK",
    NO: "NOK",
    DK: "DKK",
    PL: "PLN",
    ZA: "ZAR",
    BR: "BRL",
    MX: "MXN",
  }),
);
const EURO_REGIONS = /^(?:AT|BE|CY|DE|EE|ES|FI|FR|GR|HR|IE|IT|LT|LU|LV|MT|NL|PT|SI|SK)$/;
const MARK = "[A-Z]{3}|[A-Z]{0,2}\\$|[€£¥₹]";
const AMOUNT = new RegExp(`^(-?)(?:(${MARK})\\s?(.+)|(.+?)\\s?(${MARK}))$`);

function regionOf(locale: string): string {
  return new Intl.Locale(locale).maximize().region ?? "";
}

export function currencyFor(locale: string): string {
  const region = regionOf(locale);
  const currency = DOLLARS.get(region) ?? OTHERS.get(region) ?? (EURO_REGIONS.test(region) ? "EUR" : undefined);
  if (!currency) throw new TagError("The currency is not known. Give the amount with its code, such as 900 EUR.");
  return currency;
}

/** `$5M`, `900 EUR`, `1.234,50 €`. Undefined without a currency. A bare `$` is the locale's dollar, or else the US one. */
export function readMoney(text: string, locale: string): Money | undefined {
  const [, minus, lead, rest, start, trail] = AMOUNT.exec(text.trim().slice(0, 100)) ?? [];
  const mark = lead ?? trail;
  const amount = mark === undefined ? undefined : readNumber(minus! + (rest ?? start!), locale);
  const currency = mark === "$" ? (DOLLARS.get(regionOf(locale)) ?? "USD") : (SIGNS.get(mark ?? "") ?? mark);
  return amount && /^[A-Z]{3}$/.test(currency!) ? new Money(amount, currency!) : undefined;
}

/** With the currency's usual decimals, and more rather than lose one, unless the format `rounds`. */
export function formatMoney({ amount, currency }: Money, locale: string, places?: number, rounds = false): string {
  const usual =
    places ?? new Intl.NumberFormat(locale, { style: "currency", currency }).resolvedOptions().maximumFractionDigits!;
  const decimals = Math.min(20, rounds ? usual : Math.max(usual, decimalsOf(amount)));
  const format = new Intl.NumberFormat(locale, {
    style: "currency",
    currency,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  // Given a string, the formatter keeps every digit.
  return format.format(amount.toFixed(decimals) as unknown as number);
}
