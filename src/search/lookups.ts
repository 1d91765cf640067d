import { termKey } from "../review/terms/definitions";
import type { Evidence } from "./evidence";
import { sectionNamed } from "./numbers";
import { isFiller } from "./question/ideas";
import { type Index, piecesIn, type Volume } from "./shelf";
import { isContent, stemming, termsOf } from "./words";

const PART =
  /(?:\b(clause|section|article|paragraph|para|cl|sec|schedule|exhibit|annex|appendix|attachment|addendum)s?\.? |§ ?|\b(?:does|is|in|of|under|show|read) (?=\d+\.\d+(?![\d%]| ?(?:%|per|million)))|^(?=\d+\.\d))(\d{1,3}[a-z]?(?:\.\d{1,3})*|[ivx]{1,6}|[a-z])\b((?: ?\(\w{1,4}\))*)/gi;

const DOCUMENT =
  /\b(?:in|(?<=[\d)] )of|does(?=.* (?:have|contain|include|say|mention)\b)) (?:the|our|this) (nda|msa|dpa|sow|sla|amendment|addendum|lease|statement of work|order form|side letter|(?:[\w-]+ ){1,3}?(?:agreement|contract))\b(?: (?:no\.? ?)?(\d+)\b)?/gi;

export interface Scope {
  readonly volumes: readonly Volume[];
  /** The question without their names. */
  readonly rest: string;
}

/** For “Does the NDA have a cap?”: the documents that the question is about, which are all unless it names some. */
export function documentsNamed({ documents }: Index, question: string): Scope {
  const volumes = new Set<Volume>();
  const rest = question.replace(DOCUMENT, (words: string, name: string, number: string | undefined) => {
    const stems = stemming()(`${name} ${number ?? ""}`).filter(isContent);
    const called = documents.filter(({ label }) => stems.every((stem) => label.has(stem)));
    if (!called.length || called.length === documents.length) return words;
    for (const volume of called) volumes.add(volume);
    return `${words.split(" ")[0]} it`;
  });
  return { volumes: volumes.size ? [...volumes] : documents, rest };
}

export interface Pointer {
  /** The pieces of the parts that the question names, in order. */
  readonly pieces: readonly number[];
  /** The question without those names. */
  readonly rest: string;
}

/** For “What does clause 7.2 say?”. */
export function partsNamed(documents: readonly Volume[], question: string): Pointer | undefined {
  const matches = [...question.matchAll(PART)].filter(
    // “Can we schedule a call?”, “Which clause I signed”.
    ({ 0: words, 2: number, index }) =>
      !/^(?:a|i)$/.test(number!) ||
      !/^ \w/.test(question.slice(index + words.length)) ||
      /^ says?\b/.test(question.slice(index + words.length)),
  );
  if (!matches.length) return undefined;
  const pieces = documents.flatMap((volume) => {
    const named = matches.map(({ 1: word = "clause", 2: number, 3: items }) => {
      const full = number!.toUpperCase() + items!.replaceAll(" ", "");
      return { word, full, section: sectionNamed(volume.contract, word, full) };
    });
    // “Paragraph 3 of Schedule 1”.
    const schedule = named.find(({ section }) => section?.kind === "schedule")?.section;
    const inside = schedule
      ? named
          .flatMap(({ word, full }) => sectionNamed(volume.contract, word, full, schedule.from) ?? [])
          .filter(({ from, to }) => from > schedule.from && to <= schedule.to)
      : [];
    return (inside.length ? inside : named.flatMap(({ section }) => section ?? [])).flatMap((section) =>
      piecesIn(volume, section),
    );
  });
  return { pieces, rest: matches.reduce((rest, [words]) => rest.replace(words, " "), question) };
}

const DEFINING =
  /\b(?:mean(?:s|t|ing)?|defin(?:e[sd]?|itions?)|(?:counts?|qualif(?:y|ies)) as|constitutes?|considered|stands? for)\b/i;
const WHAT_IS = /^\W*(?:(?:what|who|when)(?: is| are|['’]s)|explain|tell me about)\b/i;
const LONGEST_TERM = 7;

/** For “What does Confidential Information mean?”: the definitions of the longest defined term in the question. */
export function definitionsAsked(documents: readonly Volume[], question: string): Evidence {
  const evidence = new Map<number, number>();
  const defining = DEFINING.test(question);
  const words =
    question
      .replace(DEFINING, " ")
      .replace(/\bthe (?:term|word|phrase) (?!mean|of\b)(?=\S)/i, " ")
      .match(/[\p{L}\d][\p{L}\d'’]*/gu) ?? [];
  const saying = (some: readonly string[]): number =>
    stemming()(some.join(" ")).filter((stem) => isContent(stem) && !isFiller(stem)).length;
  for (let length = Math.min(LONGEST_TERM, words.length); length > 0 && !evidence.size; length--) {
    for (let at = 0; at + length <= words.length; at++) {
      const term = words.slice(at, at + length);
      const others = saying([...words.slice(0, at), ...words.slice(at + length)]);
      const bare = !others && (WHAT_IS.test(question) || length === words.length);
      // “Agreement” is defined, but “… in this agreement?” does not ask for that.
      if (
        !(bare || (defining && saying(term) >= others)) ||
        (!saying(term) && /^(?:this|the|in)$/i.test(words[at - 1] ?? ""))
      )
        continue;
      for (const volume of documents) {
        for (const definition of volume.definitions.get(termKey(term.join(" "))) ?? []) {
          const strength = (defining ? 1 : 0.6) * { means: 1, label: 0.85, pointer: 0.7 }[definition.form];
          for (const i of piecesIn(volume, definition.words)) evidence.set(i, Math.max(strength, evidence.get(i) ?? 0));
        }
      }
    }
  }
  return evidence;
}

const MEANING_OF =
  /^\W*(?:what (?:does|do) (.+) mean|how (?:is|are) (.+) defined|(?:what(?: is|['’]s) the )?(?:defin(?:e|ition of)|meaning of) (.+))\W*$/i;

/** Whether the question asks what a term means, and the documents have its words only apart, if at all. */
export function asksForUnusedTerm({ bodies, headings }: Index, question: string): boolean {
  const term = MEANING_OF.exec(question)?.slice(1).find(Boolean) ?? "";
  const stems = stemming()(term.replace(/^the (?:term|word|phrase) /i, ""));
  const phrase = stems.length <= 3 && stems.every(isContent) ? termsOf(stems).at(-1) : undefined;
  return phrase !== undefined && !bodies.has(phrase) && !headings.has(phrase);
}
