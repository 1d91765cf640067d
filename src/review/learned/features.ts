import { type Contract, headingsAt } from "../contract";
import type { Sentence } from "../text/sentences";

const NUMBER =
  /^(?:\d+|one|two|three|four|five|six|seven|eight|nine|ten|twelve|fifteen|eighteen|twenty|thirty|forty|fifty|sixty|ninety|hundred)$/;
const ENDING = /(?<=.{4})(?:ations?|ated?|ates|ating|ments?|ities|ity|ing|ies|ied|ed|es|ly|e|y)$|(?<=.{2}[^s])s$/;
const SAME: Record<string, string> = { will: "shall", must: "shall", licenc: "licens" };
const FILLER = new Set(["the", "a", "an", "of", "and", "or", "such", "its", "s", "their", "this"]);

/** Stems in lower case, with every number as `0`. */
export function stemsOf(text: string): string[] {
  const stems: string[] = [];
  for (const word of text.toLowerCase().match(/\p{L}{1,40}|\d+|[%$]|\*+/gu) ?? []) {
    if (FILLER.has(word)) continue;
    const stem = NUMBER.test(word) || word[0] === "*" ? "0" : word.replace(ENDING, "").slice(0, 9);
    if (stem !== stems.at(-1)) stems.push(Object.hasOwn(SAME, stem) ? SAME[stem]! : stem);
  }
  return stems;
}

export function wordsAndPairs(text: string): string[] {
  const stems = stemsOf(text);
  return [...stems, ...stems.slice(1).map((stem, i) => `${stems[i]}_${stem}`)];
}

/** The sentences that can state a term: no headings, scraps or running footers. */
export function proseOf({ sentences }: Contract): Sentence[] {
  return sentences.filter(
    ({ title, text, block }) => !title && text.length > 14 && block.story !== "footer" && block.story !== "header",
  );
}

/** A list item is read with the words that lead into its list. */
export function inContext({ lead, text }: Sentence): string {
  return lead ? `${lead.lead ? `${lead.lead.text.slice(-150)} ` : ""}${lead.text.slice(-300)} ${text}` : text;
}

/** What a model sees of a sentence. Weights must be trained again after any change to it or to its cues. */
export function featuresOf(contract: Contract, sentence: Sentence, cues: readonly string[]): string[] {
  const headings = headingsAt(contract, sentence.from).slice(0, 2).join(" ");
  return [
    ...new Set([
      ...wordsAndPairs(sentence.text),
      ...stemsOf(headings).map((stem) => `h:${stem}`),
      ...stemsOf(sentence.lead?.text.slice(-200) ?? "").map((stem) => `l:${stem}`),
      ...cues.map((cue) => `c:${cue.replaceAll(" ", "_")}`),
    ]),
  ];
}
