import { groupBy } from "../../document/collections";
import { contains, type Extent } from "../../document/snapshot";
import { type Contract, type Passage, passage } from "../contract";
import { romanValue } from "../text/labels";
import type { Section } from "../text/outline";
import type { Sentence } from "../text/sentences";
import { isPartOfAnother, type Slip, wordsAt } from "./slip";

const NUMBER = "(?:\\d{1,3}[A-Z]?(?:\\.\\d{1,3}[A-Z]?){0,5}|[IVX]{1,6}\\b|[A-Z]\\b)(?:\\(\\w{1,4}\\)){0,4}";
const REFERENCE = new RegExp(
  `\\b(?:[Ss]ub-?)?([Ss]ection|[Cc]lause|[Pp]aragraph|[Aa]rticle|Schedule|Exhibit|Annex|Appendix)s? ` +
    `(${NUMBER}(?:(?:,? (?:and|or|to|through) |, )${NUMBER}(?! ?(?:%|(?:business |working )?days|months|years))){0,12})(?!\\w|\\.\\w|-\\w)`,
  "g",
);
const ELSEWHERE =
  /^\W{0,2}(?:\([^()]{1,80}\) )?(?:et seq|(?:of|in|under|to)\]? (?!this\b|these\b)(?:the |its |that |such |an? )?[\p{Lu}\d[]|of (?:the|that|such) (?!agreement)|there(?:of|in|to)|\p{Lu}{2,}|\p{Lu}\p{Ll}+ (?:\p{Lu}\p{Ll}+ ){0,4}(?:Act|Code))/u;
const AFTER_A_LAW =
  /(?:\b(?:Act|Code|Regulations?|Rules?|Law|Directive|Schedule \w{1,3}|Exhibit \w{1,3}|\p{Lu}{3,}|Joint|Call-Off|Framework)|U\.S\.C\.|C\.F\.R\.|\d{4}),? \(?$/u;
const BROKEN = /Error! (?:Reference source not found|Bookmark not defined)/g;

const ATTACHMENT = /^(?:Schedule|Exhibit|Annex|Appendix)$/;
/** A number in the text that opens a clause, though the outline may have missed it. */
const TYPED =
  /(?<!(?:section|clause|paragraph|article|and|or|to|,)s?\s{1,3})(?<![\w.])(\d{1,3}(?:\.\d{1,3}){1,5})\.?\s{0,9}(?=[A-Z])/gi;

/** Its extent counts in its sentence's text. */
export interface Reference extends Extent {
  /** `clause`, `section`, `Schedule`. */
  readonly word: string;
  readonly numbers: readonly string[];
  /** It leads to a statute or another document. */
  readonly elsewhere: boolean;
}

export function referencesIn({ text, block, title }: Sentence): Reference[] {
  const references = block.story ? [] : [...text.matchAll(REFERENCE)].filter(({ index }) => index || !title);
  const elsewhere = references.map(
    ({ index, 0: words }) =>
      ELSEWHERE.test(text.slice(index + words.length, index + words.length + 140)) ||
      AFTER_A_LAW.test(text.slice(Math.max(0, index - 20), index)),
  );
  return references.map((match, i) => {
    const to = match.index + match[0].length;
    return {
      from: match.index,
      to,
      word: ATTACHMENT.test(match[1]!) ? match[1]! : match[1]!.toLowerCase(),
      numbers: match[2]!.match(new RegExp(NUMBER, "g"))!,
      // `Section 3 or Section 4 of the Act`.
      elsewhere: elsewhere[i]! || (elsewhere[i + 1] === true && references[i + 1]!.index - to < 8),
    };
  });
}

/** References to clauses and schedules that the contract does not have. */
export function referenceSlips(contract: Contract): Slip[] {
  const isMissing = missingIn(contract);
  const slip = (words: Passage, message: string): Slip => ({
    rule: "missing-reference",
    severity: "error",
    message,
    ...words,
  });
  const missing = contract.sentences.flatMap((sentence) =>
    referencesIn(sentence).flatMap(({ word, numbers, elsewhere, from, to }) => {
      const lost = elsewhere ? [] : numbers.filter((number) => isMissing(word, number));
      return lost.length
        ? slip(wordsAt(contract, sentence, from, to - from), `This document has no ${word} ${lost.join(" or ")}.`)
        : [];
    }),
  );
  const broken = [...contract.text.matchAll(BROKEN)].map(({ index, 0: words }) =>
    slip(passage(contract, { from: index, to: index + words.length }), "A cross-reference has lost its target."),
  );
  return [...missing, ...broken];
}

function missingIn(contract: Contract): (word: string, number: string) => boolean {
  const clauses = contract.outline.filter(({ kind, number }) => kind === "clause" && number);
  const schedules = contract.outline.flatMap(({ kind, number }) => (kind === "schedule" ? number! : []));
  const numbered = groupBy(clauses, ({ number }) => inDigits(number!));
  const otherwise = new Set([
    ...clauses.flatMap((section) => [pathOf(section).join("."), pathOf(section).join("")]),
    ...[...contract.text.matchAll(TYPED)].map((match) => match[1]!),
  ]);
  const highest = [...numbered.keys()].reduce((most, number) => Math.max(most, parseInt(number) || 0), 0);
  const standsAlone = !isPartOfAnother(contract);
  // An item may stand within its clause's text.
  const has = (section: Section, item: string): boolean =>
    contract.text.slice(section.from, section.to).includes(`${item})`) ||
    clauses.some((each) => contains(section, each) && (each.number === item || each.number!.endsWith(`(${item})`)));

  return (word, number) => {
    if (ATTACHMENT.test(word)) {
      // Attachments are often files of their own, so one counts as missing only among others of its kind.
      const kind = schedules.filter((each) => each.startsWith(word));
      const sought = `${word} ${number.split(/[.(]/)[0]}`;
      return standsAlone && kind.length > 0 && !kind.some((each) => each.split(/[.-]/)[0] === sought);
    }
    const [main = "", ...items] = inDigits(number).replaceAll(")", "").split("(");
    // A number far beyond the last clause is a statute's. A schedule has paragraphs, and cites its contract's clauses.
    if (clauses.length < 3 || !(parseInt(main) <= highest + 10) || (!standsAlone && word === "clause")) return false;
    const sections = numbered.get(main);
    return sections ? !sections.some((section) => items.every((item) => has(section, item))) : !otherwise.has(main);
  };
}

/** Clause `2.` within clause `7.` may be referred to as 7.2. */
export function pathOf(section: Section | undefined): string[] {
  if (section?.kind !== "clause") return [];
  return [...pathOf(section.parent), ...(section.number ? [inDigits(section.number)] : [])];
}

export function inDigits(number: string): string {
  return number
    .replace(/^[IVX]+\b/, (numeral) => String(romanValue(numeral) ?? numeral))
    .replace(/(?<!\d)0(?=\d)|\.0$/g, "");
}
