import { groupBy } from "../../document/collections";
import type { Snapshot } from "../../document/snapshot";
import { readContract } from "../../review/contract";
import { SYNONYMS } from "../../review/playbook/wording";
import { PROPER } from "../../review/proofread/undefined-terms";
import { definitionsOf, termKey } from "../../review/terms/definitions";
import { isPlace } from "../../review/terms/law";
import { literal } from "../../review/text/patterns";
import { fromParagraphs, fromSnapshot, type Source } from "../../review/text/source";
import { type Change, changed, type Clause, proseOf, reworded, textOf } from "./clause";

/** A word that the clause uses as a defined term, and does not define itself. */
export interface Term {
  readonly term: string;
  /** The document defines it, or uses it as a term without defining it, or has neither. */
  readonly status: "defined" | "used" | "undefined";
  /** The document's one term that often means the same. Only the user can say that it does. */
  readonly proposed?: string;
}

/** From a term of the clause to the document's word for it. */
export type TermMap = ReadonlyMap<string, string>;

const ALIKE = [
  ...SYNONYMS,
  ["Supplier", "Vendor", "Provider", "Service Provider", "Contractor"],
  ["Customer", "Client", "Buyer"],
  ["Company", "Corporation"],
  ["Investor", "Purchaser"],
  ["Landlord", "Lessor"],
  ["Tenant", "Lessee"],
  ["Agreement", "Contract"],
];
const WORD = String.raw`\p{Lu}\p{Ll}{1,25}(?:-\p{Lu}\p{Ll}{1,25}){0,2}`;
const MID_SENTENCE = String.raw`(?:(?<!\p{L})\p{Ll}[\p{L}’']{0,30},?|[’']s|,|\b(?:The|This|An?|Any|All|Each|No|If|Such)) `;
/** Capitalised words in the middle of a sentence. */
const CAPITALISED = new RegExp(
  String.raw`(?<=${MID_SENTENCE})${WORD}(?: ${WORD}){0,4}(?![\p{L}\d-]| (?:of |for |on )?(?:the )?[\p{Lu}\d]| ?\(\w{1,4}\)|,? (?:Inc|Ltd|LLC))`,
  "gu",
);
const NAME_BEFORE = new RegExp(String.raw`(?<=${MID_SENTENCE})(?:${WORD} ){1,4}$`, "u");
const NAME_AFTER = new RegExp(String.raw`^(?: ${WORD}(?!\p{L})){0,4}`, "u");
const NO_TERM = /\b(?:Act|Inc|Ltd|Limited)$|^(?:sub)?(?:section|clause|article|paragraph|schedule|exhibit)s?$/i;
const MONTH = /^(?:January|February|March|April|May|June|July|August|September|October|November|December)$/;
const BLANK = /\[[^[\]]{0,60}\]|\{[^{}]*\}|«[^«»]*»|<<[^<>]*>>/g;

const definedIn = (source: Source): string[] => definitionsOf(readContract(source)).map(({ term }) => term);
const isListed = (term: string): boolean => ALIKE.flat().some((each) => termKey(each) === termKey(term));
const singular = (term: string): string => term.replace(/ies$/, "y").replace(/(?<=[^su])s$|\(s\)$/, "");
const plural = (term: string): string => term.replace(/(?<![aeiou])y$/, "ie").replace(/(?<!s)$/, "s");

/** Capitalised words that may be terms, less the names of laws, places and days. */
function capitalisedIn(text: string): string[] {
  return (text.replace(BLANK, "\0").match(CAPITALISED) ?? []).filter(
    (words) => isListed(words) || !(PROPER.test(words) || isPlace(words) || MONTH.test(words)),
  );
}

/** Matches each of the terms, singular or plural, and in capitals. The longest wins. */
function pattern(terms: readonly string[]): RegExp {
  const forms = terms.flatMap((term) => [term, singular(term), plural(singular(term))]);
  const all = [...forms, ...forms.map((form) => form.toUpperCase())].sort((a, b) => b.length - a.length);
  return new RegExp(String.raw`(?<![\p{L}\d-])(?:${all.map(literal).join("|") || "(?!)"})(?![\p{L}\d]|-\p{Lu})`, "gu");
}

/** A stored clause remembers which of its words were terms, since one that opens a sentence does not show it. */
export function withTermsMarked(clause: Clause, source: Snapshot): Clause {
  const terms = pattern(definedIn(fromSnapshot(source)));
  return reworded(clause, (words, isTitle) => {
    const uses = isTitle ? [] : [...textOf(words).matchAll(terms)].filter(([text]) => text.length > 1);
    const marks = uses.map(({ index, 0: text }) => ({ from: index, to: index + text.length, text }));
    return changed(words, marks, { isTerm: true });
  });
}

/** The terms of the document that a clause is to go into. */
export class Vocabulary {
  /** What it defines, and then what it uses as terms. */
  readonly terms: readonly string[];
  private readonly defined: ReadonlySet<string>;
  private readonly text: string;

  constructor(snapshot: Snapshot) {
    const source = fromSnapshot(snapshot);
    const defined = definedIn(source);
    const used = [...groupBy(capitalisedIn(source.text), termKey).values()].filter(({ length }) => length > 1);
    this.text = source.text;
    this.defined = new Set(defined.map(termKey));
    this.terms = [...groupBy([...defined, ...used.map(([term]) => term!)], termKey).values()].map(([term]) => term!);
  }

  termsIn(clause: Clause): Term[] {
    const texts = proseOf(clause).map(textOf);
    const own = new Set(definedIn(fromParagraphs(texts.map((text) => ({ text })))).map(termKey));
    const all = candidatesIn(clause);
    const keys = new Set(all.map(termKey));
    const found = texts
      .flatMap((text) => usesIn(text, all).map((use) => use.text))
      .filter((words) => !NO_TERM.test(words));
    return [...groupBy(found, termKey)]
      .filter(([key]) => !own.has(key))
      .map(([key, forms]): Term => {
        const term = forms.find((form) => /\p{Ll}/u.test(form)) ?? forms[0]!;
        if (this.defined.has(key)) return { term, status: "defined" };
        if (this.terms.some((each) => termKey(each) === key)) return { term, status: "used" };
        const group = ALIKE.find((names) => names.map(termKey).includes(key))?.map(termKey) ?? [];
        // Two things that the clause tells apart must not get one name.
        const alike = this.terms.filter((each) => group.includes(termKey(each)) && !keys.has(termKey(each)));
        const isAlone = group.filter((each) => keys.has(each)).length === 1;
        return { term, status: "undefined", proposed: alike.length === 1 && isAlone ? alike[0] : undefined };
      });
  }

  /** The clause with the document's word for each term of `map`. */
  put(clause: Clause, map: TermMap): Clause {
    const chosen = new Map(
      [...map].filter(([from, to]) => to.trim() && from !== to).map(([from, to]) => [termKey(from), to]),
    );
    const known = [...candidatesIn(clause), ...map.keys()];
    const prose = proseOf(clause).map(textOf).join("\n");
    return reworded(clause, (words) => {
      const text = textOf(words);
      const changes = usesIn(text, known).flatMap(({ from, text: old }) => {
        const wanted = chosen.get(termKey(old));
        return wanted ? this.swap(text, from, old, wanted, prose) : [];
      });
      return changed(words, changes);
    });
  }

  private swap(text: string, at: number, old: string, wanted: string, prose: string): Change[] {
    const cased = (words: string): string => (/\p{Ll}/u.test(old) ? words : words.toUpperCase());
    const isPlural = singular(old.toLowerCase()) !== old.toLowerCase();
    const wantedIsPlural = singular(wanted) !== wanted;
    // `Fees` may well become `Compensation`, so a plural is made only where the clause has the singular too.
    const hasBoth = [singular(old), plural(singular(old))].every((form) =>
      new RegExp(`${literal(form)}\\b`, "i").test(prose),
    );
    const has = (form: string): boolean => new RegExp(`\\b${literal(form)}\\b`).test(this.text);
    const inflected = isPlural ? plural(singular(wanted)) : singular(wanted);
    const word = isPlural !== wantedIsPlural && (hasBoth || has(inflected)) ? inflected : wanted;
    const change = { from: at, to: at + old.length, text: cased(word) };

    const lead = text.slice(Math.max(0, at - 40), at);
    const article = /\b(?:the|an?) $/i.exec(lead)?.[0] ?? "";
    const from = at - article.length;
    if (/^a/i.test(article)) {
      const n = /^(?:[aeio]|u(?!s|ni))/i.test(word) ? cased("n") : "";
      return [{ from, to: at, text: `${article[0]}${n} ` }, change];
    }
    if (!isName(old) || isPlural || !/^(?:[’']s\b|[^ ]|$| (?!\p{Lu}\p{Ll}))/u.test(text.slice(change.to)))
      return [change];
    if (article) return this.takesArticle(word) === false ? [{ from, to: at, text: "" }, change] : [change];
    const opens = /(?:^|[.!?] +)$/.test(lead);
    // After any other word it may be an adjective, as in `confidential Vendor data`.
    const endsPhrase = /^(?:[’']s\b|[.,;:)]|$)/.test(text.slice(change.to)) && !DETERMINER.test(lead);
    const isBare =
      opens || BEFORE_A_NAME.test(lead) || (endsPhrase && !new RegExp(`\\bthe ${literal(old)}`, "i").test(prose));
    return [
      isBare && this.takesArticle(word) ? { ...change, text: cased(`${opens ? "The" : "the"} ${word}`) } : change,
    ];
  }

  /** Undefined if the document's use of the term does not tell. */
  private takesArticle(term: string): boolean | undefined {
    const leads = [...this.text.matchAll(new RegExp(`${literal(term)}(?![\\w-]| \\p{Lu})`, "gu"))].map(({ index }) =>
      this.text.slice(Math.max(0, index - 20), index),
    );
    const withIt = leads.filter((lead) => /\bthe $/i.test(lead)).length;
    const without = leads.filter((lead) => /(?:\n|[.!?] +)$/.test(lead) || BEFORE_A_NAME.test(lead)).length;
    return withIt === without ? undefined : withIt > without;
  }
}

const DETERMINER =
  /(?:\b(?:any|each|every|such|no|its|their|this|that|an?other|other|new|said|same|one)|[’']s) $|[“"‘(]$/i;
const BEFORE_A_NAME =
  /(?:[,;:)]|\b(?:to|by|of|with|from|for|on|and|or|nor|if|that|unless|when|where|which|against|between|than|notify|pay|give|grants?|provide|indemnify|defend|reimburse)) $/i;

/** Some contracts call a party `the Supplier`, and others `Supplier`. */
function isName(term: string): boolean {
  return /^\p{L}*(?:[eo]r|ee|ent|ant|ny|rd|corporation)$|^\w+ing Party$|Provider$/iu.test(term) && !/ment$/i.test(term);
}

function candidatesIn(clause: Clause): string[] {
  return proseOf(clause).flatMap((words) => [
    // A term that was swapped may have gained an article.
    ...words.flatMap(({ text, emphasis }) => (emphasis.isTerm ? text.replace(/^the /i, "") : [])),
    ...capitalisedIn(textOf(words)),
  ]);
}

/** Uses of terms, but not in a blank's name. One that is part of a longer name is that name: `Framework Contract`. */
function usesIn(text: string, terms: readonly string[]): Change[] {
  const isSentence = (blank: string): boolean => /^\[.*\s\p{Ll}{2,}\s/u.test(blank);
  const prose = text.replace(BLANK, (blank) => (isSentence(blank) ? blank : "\0".repeat(blank.length)));
  const uses: Change[] = [];
  for (const { index, 0: words } of prose.matchAll(pattern(terms))) {
    const end = index + words.length;
    const from = index - (NAME_BEFORE.exec(prose.slice(Math.max(0, index - 120), index))?.[0].length ?? 0);
    const to = end + NAME_AFTER.exec(prose.slice(end, end + 120))![0].length;
    if (from >= (uses.at(-1)?.to ?? 0)) uses.push({ from, to, text: prose.slice(from, to) });
  }
  return uses;
}
