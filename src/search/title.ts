import type { Extent } from "../document/snapshot";
import type { Contract } from "../review/contract";
import { extentIn } from "../review/text/sentences";

export interface Title extends Extent {
  readonly text: string;
}

const KIND =
  /\b(?:agreement|contract|deed|lease|amendment|addendum|licen[cs]e|order|statement of work|terms|term sheet|letter|nda|safe|note|plan|policy|handbook|memorandum|guarant[ye]e?|by-?laws|certificate)\b/i;
/** In text from pages, the title often runs into what stands around it. */
const RUN_IN =
  /(?<![\w.-])(?!THIS |This |The )(?:\p{Lu}[\p{L}&/-]+ (?:and |of |to )?){1,7}(?:AGREEMENT|Agreement|CONTRACT|Contract)\b/u;
const OPENING = 30;

export function titleOf(contract: Contract): Title | undefined {
  for (const sentence of contract.sentences.slice(0, OPENING)) {
    const { title, labels, text } = sentence;
    if (title && !labels.length && KIND.test(text)) return sentence;
    const match = contract.guessed ? RUN_IN.exec(text) : undefined;
    if (match) return { text: match[0], ...extentIn(contract, sentence, match.index, match.index + match[0].length) };
  }
  return undefined;
}

const SHORT_NAMES: Readonly<Record<string, RegExp>> = {
  NDA: /non.?disclosure|confidentiality agreement/i,
  MSA: /master (?:services?|subscription) agreement/i,
  DPA: /data (?:processing|protection) (?:agreement|addendum)/i,
  SOW: /statement of work/i,
  SLA: /service level agreement/i,
};

export function shortNamesOf(title: string): string[] {
  return Object.keys(SHORT_NAMES).filter((name) => SHORT_NAMES[name]!.test(title));
}
