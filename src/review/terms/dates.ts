import type { Extent } from "../../document/snapshot";
import { type Contract, sectionsAt } from "../contract";
import { before, best, type Guess, type Term } from "./term";

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const MONTH =
  "(?:january|february|march|april|may|june|july|august|september|october|november|december|(?:jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)\\b\\.?)";
const DAY = "(\\d{1,2}) ?(?:st|nd|rd|th)?";
const DATE = new RegExp(
  `\\b(?:(${MONTH}) ?${DAY} ?[, ] ?(\\d{4})|${DAY} (?:day )?(?:of )?(${MONTH}) ?,? ?(\\d{4})|(\\d{4})-(\\d\\d)-(\\d\\d)|(\\d{1,2})[/.-](\\d{1,2})[/.-](\\d{4}|(?<=/)\\d\\d))\\b`,
  "gi",
);

/** `value` is `YYYY-MM-DD`, or the date as written where it could be either of two days, as `3/4/2027` could. */
export function datesIn(text: string, monthFirst = false): (Extent & { readonly value: string })[] {
  return [...text.matchAll(DATE)].flatMap((match) => {
    const extent = { from: match.index, to: match.index + match[0].length };
    const number = (group: number): number => Number(match[group]);
    const month = (group: number): number => MONTHS.indexOf(match[group]!.slice(0, 3).toLowerCase()) + 1;
    const [low, high] = [Math.min(number(10), number(11)), Math.max(number(10), number(11))];
    const open = high <= 12 && low !== high;
    if (open && !monthFirst) return { ...extent, value: match[0] };
    const year = number(12) + (number(12) > 99 ? 0 : number(12) < 70 ? 2000 : 1900);
    const [y, m, d] = match[1]
      ? [number(3), month(1), number(2)]
      : match[4]
        ? [number(6), month(5), number(4)]
        : match[7]
          ? [number(7), number(8), number(9)]
          : open
            ? [year, number(10), number(11)]
            : [year, low, high];
    const date = new Date(Date.UTC(y, m - 1, d));
    const real = y > 1800 && date.getUTCMonth() === m - 1 && date.getUTCDate() === d;
    return real ? { ...extent, value: date.toISOString().slice(0, 10) } : [];
  });
}

const ANOTHER_DOCUMENT =
  /\b(?:that certain|an?|the|into) (?:[\w,-]+ ){0,6}(?:agreement|plan|letter|merger|contract|note)\b[^.]{0,45}\b(?:dated|effective|entered into|made)\b[^.]{0,20}$/i;

/** `monthFirst`: a date in figures is to be read as in the United States. */
export function effectiveDate(contract: Contract, monthFirst: boolean): Term | undefined {
  const guesses = contract.sentences.flatMap((sentence, i) =>
    datesIn(sentence.text, monthFirst).map(({ from, to, value }): Guess => {
      const previous = from < 4 ? `${contract.sentences[i - 1]?.text.slice(-60) ?? ""} ` : "";
      const lead = previous + before(sentence, from, 160);
      const after = sentence.text.slice(to, to + 70);
      const early = sentence.from + from < 2500;
      const own = /\bthis\b[^.]{0,110}\b(?:agreement|deed|contract|nda|letter|amendment|covenant)\b/i.test(lead);
      const other =
        /^whereas/i.test(sentence.text) ||
        /\b(?:that certain|supersede|employment (?:\w+ ){0,3}end)/i.test(before(sentence, from, 400)) ||
        (!own && sentence.from > 400 && ANOTHER_DOCUMENT.test(lead));
      const signed =
        sectionsAt(contract, sentence.from)[0]?.kind === "signatures" || contract.text.length - sentence.to < 500;
      const rules: [boolean, number][] = [
        [/^[^.\d]{0,40}\([^()]{0,30}\b(?:effective|commencement|start) date\W{0,3}\)/i.test(after), 0.95],
        [
          /\b(?:effective|commencement|start) date\W{0,4}(?:of this \w+ )?(?:(?:is|means|shall be|shall mean|will be|of) )?(?:the )?$/i.test(
            lead,
          ),
          0.9,
        ],
        [other, 0],
        [/\beffective(?: as)?(?: of| on| from)?(?: this| the)?\W{0,2}$/i.test(lead) && (own || early), 0.85],
        [/\b(?:made|entered|dated|executed|as of|agreed)\b[^.]{0,40}$/i.test(lead) && early, own ? 0.8 : 0.65],
        [/\b(?:commenc|begin|start)\w{0,4} (?:on|as of|from) (?:the )?$/i.test(lead) && own, 0.7],
        [
          /\b(?:as of|on|this|effective|dated?:?)(?: the| this)? $/i.test(lead) &&
            (signed || /\bexecuted this\b/i.test(lead)),
          0.55,
        ],
        [/\bdated?: $/i.test(lead) && early, 0.7],
        [early && sentence.text.length < to - from + 8, 0.52],
        [signed && sentence.text.length < to - from + 8, 0.51],
      ];
      const confidence = rules.find(([holds]) => holds)?.[1] ?? 0;
      const inFigures = /^\d\d?[/.-]/.test(sentence.text.slice(from, to));
      return { sentence, value, confidence: inFigures ? Math.min(0.6, confidence) : confidence };
    }),
  );
  return best(contract, guesses);
}
