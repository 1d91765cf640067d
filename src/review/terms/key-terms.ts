import { type Contract, rated } from "../contract";
import { inContext } from "../learned/features";
import { extentIn } from "../text/sentences";
import { effectiveDate } from "./dates";
import { type Definition, definitionsOf } from "./definitions";
import { AMERICAN, governingLaw } from "./law";
import { partiesOf, type Party } from "./parties";
import { mentionsOf, period } from "./periods";
import { amountsIn, periodsIn } from "./quantities";
import { signatoriesOf, type Signatory } from "./signatories";
import { best, type Guess, type Term } from "./term";

/** The terms that have one value, and what to call them. */
export const TERM_NAMES = {
  effectiveDate: "Effective date",
  term: "Term",
  renewalTerm: "Renewal term",
  renewalNotice: "Notice to stop renewal",
  terminationNotice: "Notice to terminate without cause",
  paymentTerm: "Time to pay",
  liabilityCap: "Liability cap",
  governingLaw: "Governing law",
} as const;

export type TermName = keyof typeof TERM_NAMES;

export interface KeyTerms extends Readonly<Record<TermName, Term | undefined>> {
  readonly parties: readonly Party[];
  readonly amounts: readonly Term[];
  readonly definitions: readonly Definition[];
  readonly signatories: readonly Signatory[];
}

export function keyTerms(contract: Contract): KeyTerms {
  const signatories = signatoriesOf(contract);
  const mentions = mentionsOf(contract);
  const law = governingLaw(contract);
  return {
    parties: partiesOf(contract, signatories),
    effectiveDate: effectiveDate(contract, AMERICAN.includes(law?.value ?? "")),
    term: period(contract, mentions, "term"),
    renewalTerm: period(contract, mentions, "renewal"),
    renewalNotice: period(contract, mentions, "renewalNotice"),
    terminationNotice: period(contract, mentions, "terminationNotice"),
    paymentTerm: period(contract, mentions, "payment"),
    liabilityCap: liabilityCap(contract),
    governingLaw: law,
    amounts: contract.sentences.flatMap((sentence) =>
      amountsIn(sentence.text).map(({ from, to }) => ({
        value: sentence.text.slice(from, to),
        words: extentIn(contract, sentence, from, to),
        ...rated(contract, sentence, 0.95),
      })),
    ),
    definitions: definitionsOf(contract),
    signatories,
  };
}

const CAP =
  /\b(?:exceed|(?:limited|capped) (?:in (?:the )?aggregate )?(?:to|at)|(?:(?:be|is) (?:no )?more than|in excess of))(?<!not limited to)[,:]? (?=\S)/gi;

/** Its value is the contract's own words, since a cap is often a formula. */
function liabilityCap(contract: Contract): Term | undefined {
  const guesses = contract.sentences.flatMap((sentence): Guess[] => {
    const text = inContext(sentence);
    if (!/liab/i.test(text) || /\b(?:insurance|contribution)\b/i.test(text)) return [];
    const match = [...text.matchAll(CAP)].find(({ index }) => /\bliab(?:le|ility)\b/i.test(text.slice(0, index)));
    const value = match && text.slice(match.index + match[0].length).replace(/[.;]$/, "");
    if (!value) return [];
    const start = value.slice(0, 200);
    const measured =
      amountsIn(start).length + periodsIn(start).length > 0 ||
      /\b(?:fees|charges|amounts?|price|paid|cap)\b/i.test(start);
    const overall = /\b(?:aggregate|total|cumulative|maximum|entire)\b/i.test(text);
    return measured ? [{ sentence, value, confidence: overall ? 0.85 : 0.65 }] : [];
  });
  return best(contract, guesses);
}
