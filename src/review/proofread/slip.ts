import { type Contract, type Passage, passage } from "../contract";
import { extentIn, type Sentence } from "../text/sentences";

export interface Slip extends Passage {
  readonly rule:
    "undefined-term" | "defined-twice" | "unused-term" | "missing-reference" | "number-mismatch" | "party-name";
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** The passage of so many characters of a sentence's text. */
export function wordsAt(contract: Contract, sentence: Sentence, at: number, length: number): Passage {
  return passage(contract, extentIn(contract, sentence, at, at + length));
}

const BORROWS =
  /\b(?:terms|words|expressions)\b.{0,120}\b(?:meanings?|defined)\b.{0,60}\b(?:in|under) (?:the|that) (?!(?:table|section|clause|definitions?)\b)|\bsupplement\b.{0,60}\(Definitions\)|\bSchedule \d{1,2} \(Definitions\)|\bincorporat\w{1,3}\b.{0,80}\b(?:Standard Terms|Terms and Conditions)\b/i;

/** It takes definitions from another document, or is itself a schedule to one. */
export function isPartOfAnother({ sentences }: Contract): boolean {
  return (
    sentences.some(({ text }) => BORROWS.test(text)) ||
    sentences.some(
      ({ text, block }, i) =>
        (i < 4 || block.story === "header") && /^(?:[\w-]+ )?(?:schedule|annex|appendix) \w/i.test(text),
    )
  );
}
