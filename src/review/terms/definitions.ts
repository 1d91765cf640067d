import { type Extent, lookAt } from "../../document/snapshot";
import { type Contract, type Rated, rated } from "../contract";
import { extentIn, type Sentence } from "../text/sentences";

export interface Definition extends Rated {
  readonly term: string;
  /** The term itself. */
  readonly words: Extent;
  readonly sentence: Sentence;
  /** `means`: “Fees” means…; `label`: …(the “Fees”); `pointer`: “Fees” has the meaning in…, or includes… */
  readonly form: "means" | "label" | "pointer";
}

const QUOTED = /(?<![\p{L}\d])(?:"(\p{Lu}[^"]{0,60}?)[,.]? ?"|'(\p{Lu}[^"']{1,50})'(?!\p{L}))/gu;
const OTHER_NAMES = '(?:,? (?:or|and) (?:the )?"[^"]{1,50}")?';
const MEANS = new RegExp(
  `^${OTHER_NAMES}[,:]? ?(?:[^".]{0,60}?,? )?(?:shall mean|will mean|means?|refers? to|is defined as)\\b`,
);
const POINTS = new RegExp(
  `^${OTHER_NAMES}:? (?:shall |will )?(?:ha(?:s|ve) the (?:same )?meaning|includes?|is|are|be|does not)\\b`,
);
const NAMING =
  /\b(?:referred to|hereinafter|hereafter|called|known as|collectively|individually|together|each)\b[^".]{0,40}$/i;
const MERE_MENTION =
  /\b(?:e\.g\.|such as|marked|labell?ed|entitled|titled|headed|words?|as defined|definition of|including|commonly known|stating|reference to|form called)\W{0,3}(?:as )?$|\b(?:section|clause|article|paragraph) [\w.()]{1,12} \($|= ?$/i;
const UNQUOTED =
  /^(\p{Lu}[\p{L}-]{1,25}(?: (?:of |\p{Lu}[\p{L}-]{1,25} ){0,4}\p{Lu}[\p{L}-]{1,25})?):? (?:means|shall mean)\b/u;
const IN_BRACKETS = /\((?:the |each an? |together the )?(\p{Lu}[\p{L} -]{1,40})\)/gu;

export function definitionsOf(contract: Contract): Definition[] {
  return contract.sentences.flatMap((sentence) => {
    const { text, block } = sentence;
    const found: Definition[] = [];
    const add = (term: string, at: number, form: Definition["form"]): void => {
      const words = extentIn(contract, sentence, at, at + term.length);
      found.push({ term, words, sentence, form, ...rated(contract, sentence, form === "means" ? 0.95 : 0.85) });
    };
    for (const match of text.matchAll(QUOTED)) {
      const term = (match[1] ?? match[2]!).trim();
      const lead = text.slice(Math.max(0, match.index - 300), match.index);
      const rest = text.slice(match.index + match[0].length, match.index + match[0].length + 140);
      const bracketed = lead.replace(/\([^()]{0,100}\)/g, "").includes("(") && /^[^(]{0,120}\)/.test(rest);
      if (term.split(" ").length > 7 || MERE_MENTION.test(lead.slice(-40))) continue;
      if (POINTS.test(rest) && !bracketed) add(term, match.index + 1, "pointer");
      else if (bracketed || NAMING.test(lead.slice(-80))) add(term, match.index + 1, "label");
      else if (MEANS.test(rest) || (!lead && sentence.opens && /^:|^$/.test(rest) && block.row !== undefined))
        add(term, match.index + 1, "means");
    }
    const plain = UNQUOTED.exec(text)?.[1];
    if (plain && !/^(?:This|That|It|Which|The)\b/.test(plain)) add(plain, 0, "means");
    // Some firms show a definition by bold type alone.
    for (const match of block.paragraph ? text.matchAll(IN_BRACKETS) : []) {
      const at = match.index + match[0].length - 1 - match[1]!.length;
      const bold = (i: number): boolean | undefined =>
        lookAt(block.paragraph!, extentIn(contract, sentence, i, i + 1).from - block.from).bold;
      if (bold(at) && !bold(match.index)) add(match[1]!, at, "label");
    }
    return found;
  });
}

/** Equal for a term's singular and plural. */
export function termKey(term: string): string {
  return term
    .toLowerCase()
    .replace(/\(s\)|'s?(?!\p{L})/gu, "")
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .map((word) =>
      word
        .replace(/ies$/, "y")
        .replace(/(?<=[^s])s$/, "")
        .replace(/e$/, ""),
    )
    .join(" ");
}
