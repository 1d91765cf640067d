import type { Span } from "../document/edit";
import { type Extent, lastAtOrBefore, NOTE, OBJECT } from "../document/snapshot";
import { outlineOf, type Section } from "./text/outline";
import { type Sentence, sentencesOf } from "./text/sentences";
import type { Source } from "./text/source";

export interface Contract extends Source {
  readonly sentences: readonly Sentence[];
  readonly outline: readonly Section[];
  /** Known only for text that was taken from pages. */
  readonly pageBreaks: readonly { readonly from: number }[];
  /** Only English can be understood. */
  readonly english: boolean;
}

/** Some of the contract's own words. The extent counts in `Contract.text`. */
export interface Passage extends Extent {
  readonly quote: string;
  /** In words: `clause 7.2`, `Schedule 1, clause 3`, `paragraph 14`. */
  readonly place: string;
}

/** From 0 to 1. */
export interface Rated extends Passage {
  readonly confidence: number;
}

export const NOT_ENGLISH = "The contract does not seem to be in English, the only language that Engross can review.";

export function readContract(source: Source): Contract {
  const sentences = sentencesOf(source);
  const pageBreaks = source.guessed ? [...source.text.matchAll(/\f/g)].map(({ index }) => ({ from: index })) : [];
  return { ...source, sentences, outline: outlineOf(sentences), pageBreaks, english: isEnglish(source.text) };
}

function isEnglish(text: string): boolean {
  const sample = text.slice(0, 200_000);
  const common = sample.match(/\b(?:the|of|and|to|or|shall|this|is|any|by|for|with|that|not|be|you)\b/gi)?.length ?? 0;
  const letters = sample.replace(/\P{L}+/gu, "").length;
  return common * 100 >= letters || (letters < 200 && !/[^\P{L}a-zA-Z]/u.test(sample));
}

const UNSEEN = new RegExp(`[${NOTE}${OBJECT}]`, "g");

/** Verbatim, but for the characters that stand for a Word document's notes and pictures. */
export function quoteOf({ text, guessed }: Source, { from, to }: Extent): string {
  return guessed ? text.slice(from, to) : text.slice(from, to).replace(UNSEEN, "");
}

export function passage(contract: Contract, { from, to }: Extent): Passage {
  return { from, to, quote: quoteOf(contract, { from, to }), place: placeAt(contract, from) };
}

export function rated(contract: Contract, extent: Extent, confidence: number): Rated {
  return { ...passage(contract, extent), confidence };
}

/** The sections that hold a character, innermost first. */
export function sectionsAt({ outline }: Contract, at: number): Section[] {
  const sections: Section[] = [];
  for (let section = outline[lastAtOrBefore(outline, at)]; section; section = section.parent) {
    if (at <= section.to) sections.push(section);
  }
  return sections;
}

/** The headings above a character, innermost first. */
export function headingsAt(contract: Contract, at: number): string[] {
  return sectionsAt(contract, at).flatMap(({ heading }) => heading ?? []);
}

function placeAt(contract: Contract, at: number): string {
  const index = Math.max(0, lastAtOrBefore(contract.blocks, at));
  const story = contract.blocks[index]?.story;
  if (story) return { endnote: "an endnote", textBox: "a text box" }[story as string] ?? `a ${story}`;
  const sections = sectionsAt(contract, at);
  const clause = sections.find(({ kind, number }) => kind === "clause" && number);
  const within = clause
    ? `clause ${clause.number}`
    : sections[0]?.kind === "signatures"
      ? "the signature block"
      : contract.pageBreaks.length
        ? `page ${lastAtOrBefore(contract.pageBreaks, at) + 2}`
        : `paragraph ${index + 1}`;
  return sections.at(-1)?.kind === "schedule" ? `${sections.at(-1)!.number}, ${within}` : within;
}

/** Where an extent lies in a Word document: one span a paragraph. Other formats have none. */
export function spansOf({ blocks }: Source, { from, to }: Extent): Span[] {
  const spans: Span[] = [];
  for (let i = Math.max(0, lastAtOrBefore(blocks, from)); i < blocks.length && blocks[i]!.from < to; i++) {
    const { paragraph, from: start, to: end } = blocks[i]!;
    if (paragraph && Math.max(from, start) < Math.min(to, end))
      spans.push({ paragraph: paragraph.id, from: Math.max(from, start) - start, to: Math.min(to, end) - start });
  }
  return spans;
}
