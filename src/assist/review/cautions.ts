import { type Extent, overlaps } from "../../document/snapshot";
import type { Contract } from "../../review/contract";
import { type Change, difference, tokensOf } from "../../review/redline/words";
import { definitionsOf } from "../../review/terms/definitions";
import { partiesOf } from "../../review/terms/parties";
import { signatoriesOf } from "../../review/terms/signatories";
import { literal } from "../../review/text/patterns";
import { figuresIn } from "../write/figures";

/** Words of a kind that can turn a clause's meaning, which a rewording takes out or brings in. */
export interface Caution {
  readonly kind: "numbers" | "names" | "negations" | "duties" | "terms";
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

type Item = Extent & { readonly key: string };
type Finder = (text: string) => Item[];

const whole = (source: string, flags = ""): RegExp =>
  new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${source})(?![\p{L}\p{N}])`, `gu${flags}`);

const NEGATIONS = whole(
  String.raw`not|no|non-?\p{L}*|nothing|never|neither|nor|cannot|\p{L}+n['’]t|without|unless|except|exclud\p{L}+|(?:un|ir|il|in)(?:limited|reasonabl[ey]|conditional(?:ly)?|revocabl[ey]|direct(?:ly)?|lawful|legal|valid|disputed)|nicht|kein\p{L}*|ohne|nie|ne|pas|sans|aucune?|jamais|sauf`,
  "i",
);
const DUTIES = whole("shall|must|may|will|should", "i");
const CAPITALISED = /\p{Lu}[\p{L}&-]*(?: \p{Lu}[\p{L}&-]*)*/gu;

const matching =
  (pattern: RegExp): Finder =>
  (text) =>
    [...text.matchAll(pattern)].map(({ 0: words, index }) => ({
      from: index,
      to: index + words.length,
      key: words.toLowerCase(),
    }));

function anyOf(words: readonly string[]): Finder {
  const spellings = words.flatMap((each) => [each, each.toUpperCase()]).sort((a, b) => b.length - a.length);
  return matching(whole(`(?:${spellings.map(literal).join("|") || "(?!)"})s?`));
}

/** For rewordings of one contract's passages. */
export function cautionFinder(contract: Contract): (old: string, next: string) => Caution[] {
  const signatories = signatoriesOf(contract);
  const parties = partiesOf(contract, signatories);
  const terms = anyOf([
    ...definitionsOf(contract).map(({ term }) => term),
    ...parties.flatMap(({ role }) => role ?? []),
  ]);
  const known = anyOf(
    [...parties, ...signatories].flatMap(({ name }) => [name, name.split(/[ ,]/)[0]!]).filter((name) => name !== "The"),
  );
  const names: Finder = (text) => {
    const [own, defined] = [known(text), terms(text)];
    // A capital says nothing at the start of a sentence, or in a language that gives one to each noun.
    const rest = text.replace(/(?=\p{Lu})(?<=^\s*|[.:!?\n]\s*)\p{Lu}/gu, (letter) => "x".repeat(letter.length));
    const others = contract.english ? matching(CAPITALISED)(rest) : [];
    const isKnown = (item: Item): boolean =>
      [...own, ...defined].some((each) => each.from <= item.from && item.to <= each.to);
    return [...own, ...others.filter((item) => !isKnown(item))].sort((a, b) => a.from - b.from);
  };
  const finders = { numbers: figuresIn, names, negations: matching(NEGATIONS), duties: matching(DUTIES), terms };

  return (old, next) => {
    const { changes } = difference(tokensOf(old), tokensOf(next), [old.length, next.length]);
    return Object.entries(finders).flatMap(([kind, find]) => {
      const [before, after] = [find(old), find(next)];
      // A negation that has only moved still says something else.
      if (kind !== "negations" && keysOf(before) === keysOf(after)) return [];
      const [removed, added] = changed(changes, before, after);
      const words = (text: string, items: readonly Item[]): string[] => [
        ...new Set(items.map(({ from, to }) => text.slice(from, to))),
      ];
      return removed.length || added.length
        ? { kind: kind as Caution["kind"], removed: words(old, removed), added: words(next, added) }
        : [];
    });
  };
}

function keysOf(items: readonly Item[]): string {
  return JSON.stringify(items.map(({ key }) => key));
}

function changed(changes: readonly Change[], before: readonly Item[], after: readonly Item[]): [Item[], Item[]] {
  const pairs = changes
    .map(({ was, is }) => [before.filter((item) => overlaps(item, was)), after.filter((item) => overlaps(item, is))])
    .filter(([out, into]) => keysOf(out!) !== keysOf(into!));
  return [pairs.flatMap(([out]) => out!), pairs.flatMap(([, into]) => into!)];
}
