import type { Secret, SecretFinder } from "../ai/mask";
import type { Contract } from "../review/contract";
import { namesIn } from "../review/terms/names";
import { partiesOf } from "../review/terms/parties";
import { WORDS } from "../review/terms/quantities";
import { signatoriesOf } from "../review/terms/signatories";

const NUMBER = String.raw`\d{1,15}(?:[.,'’]\d{1,3}|[ \u00a0\u202f]\d{3}(?!\d)){0,6}`;
const SCALE = String.raw`(?:\s?(?:thousand|million|billion|bn|mm|k|m)\b)?`;
const SIGN = String.raw`(?:\p{Sc}|\b(?:USD|GBP|EUR|CHF|CAD|AUD|NZD|HKD|SGD|INR|JPY|CNY|RMB|SEK|NOK|DKK|PLN|ZAR|AED|Rs\.?))`;
const UNIT = String.raw`(?:(?:United States|U\.?S\.?|Canadian|Australian|Swiss)\s)?(?:dollars?|pounds?|euros?|francs?|yen|rupees?)\b`;
/** With a currency, in digits or words, and any number with thousands separators, as a table of prices has them. */
const AMOUNT = new RegExp(
  [
    String.raw`${SIGN}[\s\[]{0,20}${NUMBER}${SCALE}`,
    String.raw`(?<![\d.,])${NUMBER}${SCALE}\]?\s?(?:${SIGN}(?!\p{L}|\s?\d)|${UNIT})`,
    String.raw`\b${WORDS.replaceAll("[ -]", String.raw`[\s-]`)}(?:\sand\s\w{2}/100)?\s(?:\(${NUMBER}\)\s)?${UNIT}`,
    String.raw`(?<![\d.,])\d{1,3}(?:,\d{3}){1,5}(?:\.\d\d)?(?!\d)`,
  ].join("|"),
  "giu",
);

/** They tell nobody who a party is, and a contract needs them for other things. */
const COMMON =
  /^(?:the|of|and|de|van|von|der|inc|incorporated|corp|corporation|company|co|ltd|limited|llc|llp|lp|plc|gmbh|jr|sr|group|holdings?|international|united|states|new|general|first|bank|party|officer|director)$/i;

const WORD = /[\p{L}\d]+/gu;

/**
 * Finds amounts, and the names of these contracts' parties and signatories, whole or in part. Any other company is found
 * by its legal form.
 */
export function secretsOf(contracts: readonly Contract[]): SecretFinder {
  const names = contracts.flatMap((contract) => {
    const signatories = signatoriesOf(contract);
    return [...partiesOf(contract, signatories), ...signatories, ...companiesIn(opening(contract))].map(
      ({ name }) => name,
    );
  });
  const everyday = new Set(
    contracts.flatMap(({ text }) => text.match(/(?<![\p{L}@./-])\p{Ll}+(?![\p{L}@]|\.\p{L})/gu) ?? []),
  );
  const patterns = [...new Set(names)].flatMap((name) => patternOf(name, everyday) ?? []);
  return (text) => [
    ...patterns.flatMap(({ pattern, identity }) => matches(text, pattern, "PARTY", identity)),
    ...companiesIn(text).map(({ from, to }): Secret => ({ kind: "PARTY", from, to })),
    ...matches(text, AMOUNT, "AMOUNT"),
  ];
}

/** Where the parties are introduced, and those that `partiesOf` has missed. */
function opening({ text }: Contract): string {
  return text.slice(0, 2000);
}

function companiesIn(text: string): { name: string; from: number; to: number }[] {
  return namesIn(text.replace(/\s/g, " "))
    .filter(
      ({ company, text: name }) =>
        company && /[ ,](?:inc|corp|ltd|limited|l\.?l\.?[cp]|l\.?p|plc|gmbh|ag|s\.?a|b\.?v|n\.?v)\.?$/i.test(name),
    )
    .filter(
      ({ text: name }) =>
        name.match(WORD)!.some((word) => !COMMON.test(word)) && !/\b(?:not|be|is|are) limited$/i.test(name),
    )
    .map(({ text: name, from, to }) => ({ name, from, to }));
}

/** The whole name, any start of it that has two words, and each of its words that the contracts use for nothing else. */
function patternOf(name: string, everyday: ReadonlySet<string>): { pattern: RegExp; identity: string } | undefined {
  const words: string[] = name.match(WORD) ?? [];
  const starts = words
    .map((_, i) => words.slice(0, words.length - i))
    .filter(
      (start, i) => i === 0 || (start.filter((word) => !COMMON.test(word)).length > 1 && !COMMON.test(start.at(-1)!)),
    );
  const own = words.filter(
    (word) => /\p{L}.{2}/u.test(word) && !COMMON.test(word) && !everyday.has(word.toLowerCase()),
  );
  const spellings = [...starts.map((start) => start.join(String.raw`[^\p{L}\d]{1,6}`)), ...own];
  if (!words.length) return undefined;
  return {
    pattern: new RegExp(String.raw`(?<![\p{L}\d])(?:${spellings.join("|")})(?![\p{L}\d])`, "giu"),
    identity: words.join(" ").toLowerCase(),
  };
}

function matches(text: string, pattern: RegExp, kind: Secret["kind"], identity?: string): Secret[] {
  return [...text.matchAll(pattern)].map(({ index, 0: words }) => ({
    kind,
    identity,
    from: index,
    to: index + words.length,
  }));
}
