import MiniSearch from "minisearch";
import { stemmer } from "stemmer";
import { shorten } from "../document/text";
import type { Entry, Kind } from "./format";
import { Fault, type Library, orFault } from "./library";

export interface Filter {
  readonly kind?: Kind;
  /** It must have them all. */
  readonly tags?: readonly string[];
  /** Words that its jurisdiction must have. */
  readonly jurisdiction?: string;
}

export interface Hit {
  readonly entry: Entry;
  /** The paragraph that has most of the words, if any has one. */
  readonly excerpt?: string;
}

export interface Found {
  /** Best first. Without words to look for, by name. */
  readonly hits: Hit[];
  /** What could not be searched, and why. */
  readonly faults: string[];
}

const BOOST = { title: 6, tags: 4, description: 3, jurisdiction: 3, opening: 3, about: 1, text: 1 };
const FILLERS = new Set("a an and for in of on or the to with".split(" "));

function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|(?<=\b(?:non|sub))[-‐]/gu, "")
    .replace(/\bm?ndas?\b/g, "nondisclosure");
  return plain.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}])[\p{L}\p{N}])+/gu) ?? [];
}

function fits(entry: Entry, { kind, tags = [], jurisdiction = "" }: Filter): boolean {
  return (
    (!kind || entry.kind === kind) &&
    tags.every((tag) => entry.tags.includes(tag.trim().toLowerCase())) &&
    wordsOf(jurisdiction).every((word) => wordsOf(entry.jurisdiction ?? "").includes(word))
  );
}

/** Searches the latest version of each entry. */
export async function find(library: Library, query: string, filter: Filter = {}): Promise<Found> {
  const listing = await library.list();
  const entries = listing.entries.filter((entry) => fits(entry, filter));
  const { faults } = listing;
  if (!query.trim()) return { hits: entries.map((entry) => ({ entry })), faults };

  const read = await Promise.all(entries.map((entry) => orFault(library.text(entry))));
  const texts = read.map((text) => (text instanceof Fault ? (faults.push(text.message), "") : text));
  const stems = new Map<string, string>();
  const stem = (word: string): string => stems.get(word) ?? stems.set(word, stemmer(word)).get(word)!;
  const index = new MiniSearch({
    fields: Object.keys(BOOST),
    tokenize: wordsOf,
    processTerm: (word) => (FILLERS.has(word) ? null : stem(word)),
  });
  index.addAll(
    entries.map(({ name, title, tags, description, jurisdiction, kind, source, licence }, id) => ({
      id,
      title: `${title} ${name}`,
      tags: tags.join(" "),
      description,
      jurisdiction,
      about: [kind, source, licence].join(" "),
      // A document names itself in its first lines.
      opening: texts[id]!.slice(0, 150),
      text: texts[id],
    })),
  );
  const results = index.search(query, {
    boost: BOOST,
    prefix: (term) => term.length > 2,
    fuzzy: (term) => term.length > 5 && 1,
  });
  const hits = results.map(({ id, match }) => {
    const terms = Object.keys(match).filter((term) => match[term]!.includes("text"));
    return { entry: entries[id as number]!, excerpt: excerptOf(texts[id as number]!, terms, stem) };
  });
  return { hits, faults };
}

function excerptOf(text: string, terms: readonly string[], stem: (word: string) => string): string | undefined {
  let [best, most] = ["", 0];
  for (const line of terms.length ? text.split("\n") : []) {
    const own = new Set(wordsOf(line).map(stem));
    const count = terms.filter((term) => own.has(term)).length;
    if (count > most) [best, most] = [line, count];
    if (most === terms.length) break;
  }
  if (!most) return undefined;
  const words = best.split(/\s+/);
  const start = Math.max(0, words.findIndex((word) => wordsOf(word).some((each) => terms.includes(stem(each)))) - 8);
  return shorten(`${start ? "…" : ""}${words.slice(start).join(" ")}`, 160);
}
