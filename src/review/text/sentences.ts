import type { Extent } from "../../document/snapshot";
import { labelAt } from "./labels";
import { checkCharacters, checkSentences } from "./length";
import type { Block, Source } from "./source";

/** A sentence, a list item or a heading. Its extent leaves out its number. */
export interface Sentence extends Extent {
  /** With single spaces and straight quotes, for patterns to read. `extentIn` leads back to the document. */
  readonly text: string;
  readonly block: Block;
  /** It is the first of its paragraph. */
  readonly opens: boolean;
  /** The numbers before it, automatic or typed: two in `7.2 (a) The Supplier…`. */
  readonly labels: readonly string[];
  readonly title: boolean;
  /** For an item of a list, the words that lead into the list. */
  readonly lead?: Sentence;
}

/** A longer sentence is cut, which bounds the time that any pattern can take over one. */
const LONGEST = 3000;
const GAP = /[\s\u0002\ufffc\u200b\u00ad]/;
const BLANK = /[\s\u0002\ufffc]/;
const ABBREVIATION =
  /(?:^|[^\p{L}'’])(?:inc|corp|co|ltd|llc|plc|pte|pty|nos?|mr|mrs|ms|dr|jr|sr|st|ste|ave|blvd|rd|secs?|art|para|etc|vs?|cf|seq|approx|dept|reg|civ|stat|jan|feb|aug|sept?|oct|nov|dec|(?:\p{L}\.){1,4}\p{L}|\p{L})$/iu;
const STARTER =
  /^(?:The|This|These|Each|Either|Neither|Any|All|If|In|No|Such|Upon|Notwithstanding|Except|It|For|Nothing|WHEREAS|NOW|\d{1,2}\.\d{0,2})\s/;
const STOP =
  /[.!?]["”’')\]]{0,2}[\s\u0002]+(?=[\p{Lu}\d("“[•])|[。]|(?<=\S)\s{2,}(?=\d{1,2}\.\d{1,2}[\d.]{0,6}\s+\p{Lu})/gu;
const MINOR =
  /^(?:a|an|and|as|at|by|for|from|in|not|of|on|or|the|to|upon|with|without|under|this|after|against|between|etc)\W{0,2}$/;
const VERB = /\b(?:shall|will|must|may|means?|is|are|agrees?|hereby|has|have|does|do)\b/i;

export function normalise(text: string): string {
  return text
    .replace(/[\u200b\u00ad]/g, "")
    .replace(/[\s\u0002\ufffc]+/g, " ")
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[‐‑]/g, "-");
}

/** For each character of a sentence that has been placed so far, where it ends in the document. */
const ENDS = new WeakMap<Sentence, number[]>();

/** Where some of `sentence.text` stands in the document. */
export function extentIn({ text }: Pick<Source, "text">, sentence: Sentence, from: number, to: number): Extent {
  const ends = ENDS.get(sentence) ?? [];
  ENDS.set(sentence, ends);
  const width = (i: number): number => (sentence.text[i] === " " ? 0 : 1);
  for (let i = ends.length, at = ends.at(-1) ?? sentence.from; i < to; i++) {
    while (width(i) && GAP.test(text[at] ?? "")) at++;
    at += width(i);
    ends.push(at);
  }
  return {
    from: from >= 0 && from < to ? ends[from]! - width(from) : sentence.from,
    to: ends[to - 1] ?? sentence.from,
  };
}

/** A list item is read with the words that lead into its list. */
export function inContext({ lead, text }: Sentence): string {
  return lead ? `${lead.lead ? `${lead.lead.text.slice(-150)} ` : ""}${lead.text.slice(-300)} ${text}` : text;
}

export function sentencesOf(source: Source): Sentence[] {
  checkCharacters(source.text.length);
  const sentences: Sentence[] = [];
  let lead: Sentence | undefined;
  for (const [i, block] of source.blocks.entries()) {
    if (block.continues || block.contents) continue;
    let end = i;
    while (source.blocks[end + 1]?.continues) end++;
    for (const sentence of split(source, block, source.blocks[end]!.to)) {
      const isItem = /^\p{Ll}|^[•·*-]/u.test(sentence.text) || /^\(?[a-z]{1,4}[.)]|^\(/.test(sentence.labels[0] ?? "");
      if (!isItem && !block.story && !/(?:;|; and|; or)$/.test(sentence.text)) lead = undefined;
      sentences.push(lead && !block.story ? { ...sentence, lead } : sentence);
      checkSentences(sentences.length);
      if (/[:—–]-?$/.test(sentence.text) && !sentence.title) lead = sentences.at(-1);
    }
  }
  return sentences;
}

function* split({ text, guessed }: Source, block: Block, end: number): Generator<Sentence> {
  let at = block.from;
  let opens = true;
  let labels = block.number && /[\p{L}\d]/u.test(block.number) ? [block.number] : [];
  let afterTitle = false;
  for (;;) {
    while (at < end && GAP.test(text[at]!)) at++;
    const rest = text.slice(at, Math.min(end, at + LONGEST));
    const label = (opens || guessed || afterTitle || rest[0] === "(") && labels.length < 3 && labelAt(rest);
    // `L. B. Foster` starts with initials, and `Clause 12` in a list is a reference.
    if (label && !(block.level !== undefined && /^\p{L}{4}/u.test(label)) && !/^\p{Lu}\. ?\p{Lu}\./u.test(rest)) {
      labels.push(normalise(label));
      at += label.length;
      continue;
    }
    if (!rest && !labels.length) return;
    let length = sentenceLength(rest, at + rest.length < end);
    const heading: number = opens || labels.length ? headingLength(rest.slice(0, length), labels.length > 0) : 0;
    length = heading || length;
    const alone = at + length >= end;
    while (length && BLANK.test(rest[length - 1]!)) length--;
    const own = normalise(rest.slice(0, length));
    const title: boolean =
      heading > 0 || ((opens || labels.length > 0) && isTitle(own, block, labels.length > 0, alone));
    yield { from: at, to: at + length, text: own, block, opens, labels, title };
    [at, opens, labels, afterTitle] = [at + length, false, [], title];
  }
}

function sentenceLength(text: string, cut: boolean): number {
  for (const stop of text.matchAll(STOP)) {
    const after = stop.index + stop[0].length;
    const abbreviated =
      /^\.\s/.test(stop[0]) && ABBREVIATION.test(text.slice(Math.max(0, stop.index - 12), stop.index).trimEnd());
    if (!abbreviated || STARTER.test(text.slice(after, after + 20))) return after;
  }
  if (!cut) return text.length;
  return [text.lastIndexOf("; "), text.lastIndexOf(" ")].map((at) => at + 1).find((at) => at > LONGEST / 3) ?? LONGEST;
}

/** A heading that runs into its clause with no full stop: `Term: This…`, `TERM This…`. */
function headingLength(text: string, numbered: boolean): number {
  const start = text.slice(0, 140);
  const match =
    /^(\p{Lu}[^:\n]{2,70}?)(?::\s|\s[-–—]\s|\s{2}|\t|\n)\s{0,40}(?=\p{Lu}\p{Ll}|\(a\)|\d{1,2}\.\d)/u.exec(start) ??
    /^(\p{Lu}[\p{Lu} ,;&/-]{2,70}\p{Lu})\s{1,40}(?=(?:The|This|Each|Either|Neither|Any|All|If|In|No|During|Subject|Except)\s|\d{1,2}\.\d)/u.exec(
      start,
    );
  return match && numbered && inTitleCase(normalise(match[1]!).trim()) && text.length > match[0].length + 30
    ? match[0].length
    : 0;
}

function inTitleCase(text: string): boolean {
  const words = text.split(" ");
  return words.length <= 12 && !VERB.test(text) && words.every((word) => !/^\p{Ll}/u.test(word) || MINOR.test(word));
}

function isTitle(text: string, block: Block, numbered: boolean, alone: boolean): boolean {
  if (text.length > 120 || !/^[-–—:[ ]{0,3}\p{Lu}/u.test(text) || /[;,]$|\b(?:and|or)$/.test(text)) return false;
  // `The Supplier:` leads into a list.
  if (numbered && alone && /:-?$/.test(text)) return false;
  if (inTitleCase(text)) return text !== "OR";
  if (!/[.:]-?$/.test(text) && alone && block.heading) return true;
  const short = text.split(" ").length <= (alone && !/[.:]$/.test(text) ? 8 : 4);
  return numbered && short && !VERB.test(text) && !(alone && /[.:]$/.test(text));
}
