import type { Contract } from "../contract";
import { DIGITS, numberOf, WORDS } from "../terms/quantities";
import { type Slip, wordsAt } from "./slip";

const UNIT =
  "(?: (?:US |U\\.S\\. |United States )?(?:dollars?|pounds?(?: sterling)?|euros?|per ?cent|(?:business |working |calendar )?days?|weeks?|months?|years?))?";
const FIGURE = `(?:US\\$|[$£€]|USD |GBP |EUR )?(?<digits>${DIGITS}) ?%?`;
const PAIRS = [
  new RegExp(`\\b(?<words>${WORDS})${UNIT} ?\\(${FIGURE}\\)`, "gi"),
  new RegExp(`(?<![\\w.,/])${FIGURE} ?\\((?<words>${WORDS})${UNIT}(?: only)?\\)`, "gi"),
];
/** The words are only the end of a number: `one-half of one percent`, `two point five`, `ten dollars and fifty`. */
const FRACTION =
  /\b(?:point|(?:half|quarters?|thirds?|\w{2,8}ths?) of|\w{2,6}ty-|lakhs?|crores?|and|(?:section|clause|paragraph|schedule))[ -]$/i;

/** Numbers whose words and digits disagree. */
export function numberSlips(contract: Contract): Slip[] {
  return contract.sentences.flatMap((sentence) =>
    (sentence.text.includes("(") ? PAIRS : []).flatMap((pair) =>
      [...sentence.text.matchAll(pair)].flatMap((match): Slip[] => {
        const [words, digits] = [numberOf(match.groups!.words!), numberOf(match.groups!.digits!)!];
        const lead = sentence.text.slice(Math.max(0, match.index - 20), match.index);
        const partial = FRACTION.test(lead) && !(lead.endsWith("and ") && Number.isInteger(digits));
        // `$4,000 (two years)` is no pair.
        const unlike = /[$£€%]/.test(match[0]) && /day|week|month|year/i.test(match[0]);
        if (words === undefined || unlike || words === digits || partial) return [];
        const message = `The words say ${words.toLocaleString("en")}, but the digits say ${match.groups!.digits}.`;
        return [
          {
            rule: "number-mismatch",
            severity: "error",
            message,
            ...wordsAt(contract, sentence, match.index, match[0].length),
          },
        ];
      }),
    ),
  );
}
