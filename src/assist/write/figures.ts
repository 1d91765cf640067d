import type { Extent } from "../../document/snapshot";
import { numberOf, WORDS } from "../../review/terms/quantities";

/** A number as it is written, with its currency or unit: `thirty (30) business days`, `$5,000`, `clause 9`. */
export interface Figure extends Extent {
  readonly values: readonly string[];
  /** Equal for ways of writing one quantity. */
  readonly key: string;
}

const NUMBER = String.raw`(?:\d+(?:[.,:/'’\u00a0\u202f]\d+)*|\b${WORDS})`;
const UNIT = String.raw`%|\p{Sc}|(?:per ?cent|thousand|million|billion|USD|GBP|EUR|CHF|dollars?|pounds?|euros?|(?:(?:business|working|calendar) )?(?:hour|day|week|month|year)s?)\b`;
const FIGURE = new RegExp(
  String.raw`(\p{Sc}|\b(?:USD|GBP|EUR|CHF|clause|section|article|schedule)\s?)?(${NUMBER})(?:(?:st|nd|rd|th)\b)?(?:\s?\((${NUMBER})\))?(?:[\s-]?(${UNIT}))?`,
  "giu",
);

export function figuresIn(text: string): Figure[] {
  return [...text.matchAll(FIGURE)].flatMap(({ 0: words, 1: sign = "", 2: first, 3: second, 4: unit = "", index }) => {
    // `no one`, `one party`.
    if (/^one$/i.test(words)) return [];
    const values = [...new Set([first!, second ?? first!].map((each) => String(numberOf(each) || each)))];
    const key = [sign.trim(), ...values, unit.replace(/s$/i, "")].join(" ").toLowerCase();
    return { from: index, to: index + words.length, values, key };
  });
}

/** The figures of a model's text that none of what it was given has. */
export function ownFigures(text: string, given: readonly string[]): Figure[] {
  const known = new Set(given.flatMap(figuresIn).flatMap(({ values }) => values));
  return figuresIn(text).filter(({ values }) => values.some((value) => !known.has(value)));
}
