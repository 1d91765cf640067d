import type { Contract } from "../contract";
import { phrase } from "../text/patterns";
import { best, type Guess, type Term } from "./term";

export const AMERICAN = (
  "Alabama,Alaska,Arizona,Arkansas,California,Colorado,Connecticut,Delaware,District of Columbia,Florida,Georgia,Hawaii," +
  "Idaho,Illinois,Indiana,Iowa,Kansas,Kentucky,Louisiana,Maine,Maryland,Massachusetts,Michigan,Minnesota,Mississippi," +
  "Missouri,Montana,Nebraska,Nevada,New Hampshire,New Jersey,New Mexico,New York,North Carolina,North Dakota,Ohio," +
  "Oklahoma,Oregon,Pennsylvania,Puerto Rico,Rhode Island,South Carolina,South Dakota,Tennessee,Texas,Utah,Vermont," +
  "Virginia,Washington,West Virginia,Wisconsin,Wyoming"
).split(",");
const ELSEWHERE = (
  "England and Wales,England,Scotland,Northern Ireland,Ireland," +
  "Ontario,British Columbia,Alberta,Quebec,New South Wales,Victoria,Queensland,New Zealand,Singapore,Hong Kong,India," +
  "Israel,Japan,China,Germany,France,Switzerland,Netherlands,Sweden,Spain,Italy,Cayman Islands,Bermuda,South Africa"
).split(",");
const PLACES = [...AMERICAN, ...ELSEWHERE];
const ADJECTIVES: Record<string, string> = {
  English: "England",
  Scots: "Scotland",
  Scottish: "Scotland",
  Irish: "Ireland",
  German: "Germany",
  French: "France",
  Swiss: "Switzerland",
  Dutch: "Netherlands",
  Swedish: "Sweden",
  Spanish: "Spain",
  Italian: "Italy",
  Indian: "India",
  Israeli: "Israel",
  Japanese: "Japan",
};
const key = (name: string): string => name.toLowerCase().replace("&", "and").replaceAll(" ", "");
const NAMES = new Map([
  ...PLACES.map((place) => [key(place), place] as const),
  ...Object.entries(ADJECTIVES).map(([adjective, place]) => [key(adjective), place] as const),
]);
const PLACE = [...PLACES, ...Object.keys(ADJECTIVES)]
  .join("|")
  .replaceAll(" and ", " (?:and|&) ")
  .replaceAll(" ", " ?");
const KNOWN = new RegExp(
  `\\blaws?\\b(?:[^.]{0,110}?\\b(?:of|in)|:)(?: the)? ?(${PLACE})\\b|\\b(${PLACE})(?:'s)?(?: \\w+)? laws?\\b`,
  "gi",
);
const ANY =
  /\b[Ll]aws? of (?:the )?(?:(?:State|Commonwealth|Province|Republic|Kingdom) of (?:the )?)?(\p{Lu}\p{Ll}+(?: (?:of )?\p{Lu}\p{Ll}+){0,3})/gu;
const GOVERNS = phrase("govern(?:s|ed|ing)?\\b|construed|interpreted|choice of law");
const APPLIES = phrase("appl(?:y|ies)\\b|subject to|enforced|determined|control|in accordance with");
const FORMED = /\b(?:organi[sz]ed|incorporated|existing|registered|formed|standing|established)\b[^.]{0,40}$/i;

export function isPlace(name: string): boolean {
  return NAMES.has(key(name));
}

/** The usual name of a place whose law may govern: `England` for `English`. */
export function placeName(name: string): string {
  return NAMES.get(key(name)) ?? name;
}

export function governingLaw(contract: Contract): Term | undefined {
  const guesses = contract.sentences.flatMap((sentence, i): Guess[] => {
    // In a table of key terms, the name stands in one cell and the value in the next.
    const label = /^(?:governing|applicable) law\W{0,2}$/i.test(contract.sentences[i - 1]?.text ?? "");
    if (!label && !/\blaws?\b/i.test(sentence.text)) return [];
    const text = label ? `Governing law: ${sentence.text}` : sentence.text;
    const base = GOVERNS.test(text) ? 0.85 : APPLIES.test(text) ? 0.55 : 0;
    if (!base) return [];
    const confidence = base + (/\bthis (?:\w+ )?(?:agreement|contract|letter|deed)/i.test(text) || label ? 0.1 : 0);
    const found = (pattern: RegExp): string | undefined => {
      const match = [...text.matchAll(pattern)].find(
        ({ index }) => !FORMED.test(text.slice(Math.max(0, index - 60), index)),
      );
      return match?.[1] ?? match?.[2];
    };
    const known = found(KNOWN);
    if (known) return [{ sentence, value: placeName(known), confidence }];
    const other = base > 0.6 && found(ANY);
    const named = other && !/^(?:State|Commonwealth|Province|Governing|Chosen)\b/.test(other);
    return named ? [{ sentence, value: other, confidence: 0.6 }] : [];
  });
  return best(contract, guesses);
}
