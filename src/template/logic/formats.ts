import type Big from "big.js";
import { Day, formatDay, formatPattern, readDay } from "../values/dates";
import { currencyFor, formatMoney, Money, readMoney } from "../values/money";
import { decimalsOf, formatNumber } from "../values/numbers";
import { plain, show, type Value } from "../values/value";
import { TagError } from "./expression";
import type { Setting } from "./functions";
import { isTrue, numberOf } from "./operators";

const YES_NO = new Map(
  Object.entries({
    yesno: "Yes No",
    checkbox: "☑ ☐",
    checkmark: "✓ ✗",
    truefalse: "True False",
    onoff: "On Off",
    enabled: "Enabled Disabled",
    active: "Active Inactive",
  }),
);
const STANDARD_NUMBER = /^([NFPCD])(\d{1,2})?$/i;
const NUMBER_PICTURE = /^([^#0]*)([#0][#0,.' ]*(?<=[#0]))([^#0]*)$/;

/** Templify's formats, and Word's pictures as `number:` and `date:`. Throws for one that Engross does not have. */
export function checkFormat(format: string): void {
  const [name, pattern] = split(format);
  const isKnown =
    name === "number"
      ? STANDARD_NUMBER.test(pattern) || NUMBER_PICTURE.test(pattern)
      : name === "date"
        ? !/[Hhms]/.test(pattern.replace(/'[^']*'/g, ""))
        : !pattern && (YES_NO.has(name) || /^(?:uppercase|lowercase|currency)$/.test(name));
  if (!isKnown) throw new TagError(`Engross has no format called “${format}”.`);
}

function split(format: string): [string, string] {
  const [name, ...rest] = format.split(":");
  return [name!.trim().toLowerCase(), rest.join(":")];
}

export function formatted(given: Value, format: string, setting: Setting): string {
  checkFormat(format);
  const { locale } = setting;
  const value = plain(given);
  const [name, pattern] = split(format);
  const words = YES_NO.get(name)?.split(" ");
  if (words) return words[Number(!isTrue(value, "templify"))]!;
  if (value === "") return "";
  if (name === "uppercase") return show(given, setting).toLocaleUpperCase(locale);
  if (name === "lowercase") return show(given, setting).toLocaleLowerCase(locale);
  if (name === "date") {
    const day = value instanceof Day ? value : readDay(show(value, setting), locale)?.day;
    if (!day) throw new TagError(`“${show(value, setting)}” is not a date.`);
    return /^[Dd]?$/.test(pattern)
      ? formatDay(day, locale, pattern === "d" ? "numeric" : "long")
      : formatPattern(day, pattern, locale);
  }

  const number = numberOf(value, locale);
  const [, letter = "", digits] = STANDARD_NUMBER.exec(name === "currency" ? "C" : pattern) ?? [];
  const places = digits === undefined ? undefined : Number(digits);
  switch (letter.toUpperCase()) {
    case "C": {
      const own = value instanceof Money ? value : typeof value === "string" ? readMoney(value, locale) : undefined;
      return formatMoney(new Money(number, own?.currency ?? currencyFor(locale)), locale, places, true);
    }
    case "P":
      return new Intl.NumberFormat(locale, {
        style: "percent",
        minimumFractionDigits: Math.min(20, places ?? 2),
      }).format(
        (show(given, setting).trimEnd().endsWith("%") ? number.div(100) : number).toFixed() as unknown as number,
      );
    case "D":
      return number.toFixed(0).padStart(places ?? 0, "0");
    case "":
      return byPicture(number, pattern, locale);
    default:
      return formatNumber(number, locale, places ?? 2, letter.toUpperCase() === "N");
  }
}

/** `#,##0.00`, with any text around it. Its separators stand for the locale's. */
function byPicture(number: Big, picture: string, locale: string): string {
  const [, before, digits, after] = NUMBER_PICTURE.exec(picture)!;
  const [, whole, fraction = ""] = /^(.*?)(?:(?:\.|,(?![#0]{3}$))([#0]*))?$/.exec(
    digits!.replace(/^([#0]+)\.([#0]{3}),/, "$1 $2."),
  )!;
  const rounded = number.round(fraction.length);
  const places = Math.max(fraction.replace(/#+$/, "").length, decimalsOf(rounded));
  const text = formatNumber(rounded, locale, places, /[^#0]/.test(whole!));
  return (
    before! +
    (/^0+$/.test(whole!) ? text.padStart(whole!.length + (places ? places + 1 : 0), "0") : text) +
    after!
  ).replaceAll("'", "");
}
