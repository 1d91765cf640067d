import { addTo } from "../document/collections";
import { type Extent, overlaps } from "../document/snapshot";
import { type Passage, passage } from "../review/contract";
import { referencesIn } from "../review/proofread/references";
import { type Definition, termKey } from "../review/terms/definitions";
import { nameKey } from "../review/terms/names";
import type { Section } from "../review/text/outline";
import type { Sentence } from "../review/text/sentences";
import { sectionNamed } from "./numbers";
import { type Index, piecesIn } from "./shelf";
import { isContent, stemming } from "./words";

/** A definition or a clause that a passage refers to, or a clause of another document that refers to the passage. */
export interface Related extends Passage {
  readonly document: number;
  readonly kind: "definition" | "clause";
  readonly name: string;
}

interface Link {
  readonly document: number;
  readonly section: Section;
  readonly name: string;
}

const MOST_DEFINITIONS = 6;
const MOST_CLAUSES = 6;
/** Of a long clause, only the start is brought along. */
const LONGEST_CLAUSE = 3000;
const CAPITALISED = /\p{Lu}[\p{L}\d'’-]*(?: (?:(?:of|and|for|to|in) )?\p{Lu}[\p{L}\d'’-]*){0,12}/gu;
const OF_DOCUMENT =
  /^\W{0,2}(?:\([^()]{1,80}\) )?(?:of|in|to|under) (?:the )?((?:\p{Lu}[\p{L}-]* ?(?:of )?){1,6}|(?:\p{Ll}+ )?(?:agreement|contract|lease))/u;

export function relatedTo(index: Index, at: number): Related[] {
  const piece = index.pieces[at]!;
  const sentences = piece.sentences.filter((sentence) => overlaps(sentence, piece));
  const cited = sentences
    .flatMap((sentence) => linksIn(index, piece.document, sentence))
    .filter(({ document, section }) => document !== piece.document || !overlaps(section, piece))
    .map(({ document, section, name }) => related(index, document, "clause", name, textOf(index, document, section)));
  const definitions = sentences
    .flatMap(({ text }) => termsIn(index, piece.document, text))
    .filter(({ document, definition }) => document !== piece.document || !overlaps(definition, piece))
    .map(({ document, definition }) => {
      const whole = index.pieces[piecesIn(index.documents[document]!, definition.words)[0]!];
      const opens = definition.form === "means" && whole?.from === definition.from;
      return related(index, document, "definition", definition.term, opens ? whole : definition);
    });
  return [
    ...distinct([...amendmentsOf(index, at), ...cited]).slice(0, MOST_CLAUSES),
    ...distinct(definitions).slice(0, MOST_DEFINITIONS),
  ];
}

function related({ documents }: Index, document: number, kind: Related["kind"], name: string, extent: Extent): Related {
  return { ...passage(documents[document]!.contract, extent), document, kind, name };
}

function distinct(all: readonly Related[]): Related[] {
  return [...new Map(all.map((each) => [`${each.document} ${each.from} ${each.name}`, each])).values()];
}

function textOf(index: Index, document: number, section: Section): Extent {
  if (section.to - section.from <= LONGEST_CLAUSE) return section;
  const pieces = piecesIn(index.documents[document]!, section).map((i) => index.pieces[i]!);
  return { from: section.from, to: (pieces.findLast(({ to }) => to - section.from <= LONGEST_CLAUSE) ?? section).to };
}

function linksIn({ documents }: Index, own: number, sentence: Sentence): Link[] {
  return referencesIn(sentence).flatMap(({ word, numbers, elsewhere, to }) =>
    numbers.flatMap((number): Link | [] => {
      const find = (document: number): Link[] => {
        const section = sectionNamed(documents[document]!.contract, word, number, document === own ? sentence.from : 0);
        return section ? [{ document, section, name: `${word} ${number}` }] : [];
      };
      const named = OF_DOCUMENT.exec(sentence.text.slice(to, to + 160))?.[1];
      if (!elsewhere && !named)
        return find(own)[0] ?? sole([...documents.keys()].filter((each) => akin(documents, own, each)).flatMap(find));
      const stems = stemming()(named ?? "").filter(isContent);
      const called = [...documents.keys()].filter(
        (each) => stems.length && stems.every((stem) => documents[each]!.label.has(stem)),
      );
      const others = called.filter((each) => each !== own && akin(documents, own, each));
      // In an amendment, “the Agreement” is the other document, though its own title has the word too.
      return sole((called.includes(own) && !documents[own]!.dependent ? [own] : others).flatMap(find));
    }),
  );
}

/** Documents of one deal share a party, as far as their parties are known. */
function akin(documents: Index["documents"], a: number, b: number): boolean {
  const [ours, theirs] = [a, b].map((each) => documents[each]!.terms.parties.map(({ name }) => nameKey(name)));
  return documents[a]!.dependent && (!ours!.length || !theirs!.length || ours!.some((name) => theirs!.includes(name)));
}

/** With several documents that could be meant, none is shown. */
function sole<Item>(items: readonly Item[]): Item | [] {
  return items.length === 1 ? items[0]! : [];
}

const backLinks = new WeakMap<Index, Map<number, { section: Section; source: number }[]>>();

/** The passages of other documents that name a piece's clause, and so may change it. */
export function amendmentsOf(index: Index, at: number): Related[] {
  if (!backLinks.has(index)) {
    const links = new Map<number, { section: Section; source: number }[]>();
    for (const [source, { document, sentences }] of index.pieces.entries()) {
      if (index.documents.length < 2 || !index.documents[document]!.dependent) continue;
      for (const link of sentences.flatMap((sentence) => linksIn(index, document, sentence))) {
        if (link.document !== document) addTo(links, link.document, { section: link.section, source });
      }
    }
    backLinks.set(index, links);
  }
  const piece = index.pieces[at]!;
  return (backLinks.get(index)!.get(piece.document) ?? []).flatMap(({ section, source }) => {
    const other = index.pieces[source]!;
    const { title, name } = index.documents[other.document]!;
    return overlaps(section, piece) ? related(index, other.document, "clause", title?.text ?? name, other) : [];
  });
}

/** The defined terms in a text, the longest that fit. The parties and the contract itself need no explaining. */
function termsIn({ documents }: Index, own: number, text: string): { document: number; definition: Definition }[] {
  const family = [own, ...[...documents.keys()].filter((each) => each !== own && akin(documents, own, each))];
  const lookUp = (key: string): { document: number; definition: Definition } | undefined => {
    const all = family.flatMap((document) =>
      (documents[document]!.definitions.get(key) ?? []).map((definition) => ({ document, definition })),
    );
    const stated = all.filter(({ definition }) => definition.form !== "pointer");
    const ours = stated.filter(({ document }) => document === own);
    if (ours.length) return ours.find(({ definition }) => definition.form === "means") ?? ours[0];
    return new Set(stated.map(({ document }) => document)).size === 1
      ? stated[0]
      : all.find(({ document }) => document === own);
  };
  const roles = family.flatMap((each) => documents[each]!.terms.parties.map(({ role }) => termKey(role ?? "")));
  const plain = new Set([...roles, ...["Agreement", "Party"].map(termKey)]);
  return (text.match(CAPITALISED) ?? []).flatMap((run) => {
    const words = run.split(" ");
    const found = [];
    for (let from = 0; from < words.length; from++) {
      for (let to = words.length; to > from; to--) {
        const key = termKey(words.slice(from, to).join(" "));
        const term = lookUp(key);
        if (!term) continue;
        if (!plain.has(key)) found.push(term);
        from = to - 1;
      }
    }
    return found;
  });
}
