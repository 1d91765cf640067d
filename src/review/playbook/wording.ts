import { toCardinal } from "n2words/en-US";
import { termKey } from "../terms/definitions";
import { type Period, periodsIn } from "../terms/quantities";
import { literal } from "../text/patterns";
import type { Understanding } from "../understand";
import type { Playbook } from "./format";
import type { Side, Sides } from "./sides";

/** Names that contracts give to one thing. */
export const SYNONYMS = [
  ["Confidential Information", "Proprietary Information", "Evaluation Material", "Evaluation Materials", "Information"],
  ["Recipient", "Receiving Party", "Receiver"],
  ["Discloser", "Disclosing Party"],
  ["Purpose", "Permitted Purpose", "Business Purpose"],
  ["Fees", "Charges", "Service Fees"],
  ["Deliverables", "Work Product"],
  ["Services"],
];
const SELF =
  /\b[Tt]his (?:Agreement|Contract|Deed|NDA|MNDA|[Ll]etter [Aa]greement|agreement|contract)\b|\bthe (?:Agreement|Contract)\b/g;

/**
 * Puts a playbook's wording into the contract's own terms. `{us}`, `{them}`, `{agreement}` and `{Any Term}` each come
 * with `the` where the contract uses one. What the contract has no word for is left in square brackets.
 */
export function wordingFor(
  { contract, terms }: Understanding,
  sides: Sides,
  roles: Playbook["roles"],
): (wording: string) => string {
  const count = (source: string): number => contract.text.match(new RegExp(source, "g"))?.length ?? 0;
  const withArticle = (term: string): string => {
    const word = `${literal(term)}(?![\\w-])`;
    const bare = count(`(?:[a-z][.,;]\\s|\\n|\\b(?:to|by|of|with|from)\\s)${word}[ ,.]`);
    return count(`\\b[Tt]he\\s${word}`) > bare ? `the ${term}` : term;
  };
  const side = (known: Side | undefined, fallback: string): string =>
    known ? withArticle(known.called) : `[${fallback}]`;
  const resolve = (name: string): string => {
    if (name === "us") return side(sides.us, roles?.us[0] ?? "our client");
    if (name === "them") return side(sides.them, roles?.them[0] ?? "the other party");
    if (name === "agreement") {
      const uses = (contract.text.match(SELF) ?? []).map((use) => use.replace("This", "this"));
      const commonest = [...new Set(uses)].sort((a, b) => count(b) - count(a))[0];
      return commonest ?? "this Agreement";
    }
    const names = [name, ...(SYNONYMS.find((group) => group.includes(name)) ?? [])];
    const defined = names
      .map((each) => terms.definitions.find(({ term }) => termKey(term) === termKey(each))?.term)
      .find(Boolean);
    if (defined)
      return withArticle(
        names.find((each) => termKey(each) === termKey(defined) && count(`\\b${literal(each)}\\b`)) ?? defined,
      );
    if (roles?.us.includes(name)) return side(sides.us, name);
    return roles?.them.includes(name) ? side(sides.them, name) : `[${name}]`;
  };
  const resolved = new Map<string, string>();
  const apostrophe = count("’") > count("'") ? "’" : "'";
  return (wording) =>
    wording
      .replace(/(?<=\p{L}|\})['’](?=s\b|\s)/gu, apostrophe)
      .replace(/\{(\p{L}[\p{L} -]{0,50})\}/gu, (_, name: string, at: number) => {
        if (!resolved.has(name)) resolved.set(name, resolve(name));
        const words = resolved.get(name)!;
        const lead = wording.slice(Math.max(0, at - 12), at);
        if (/\b(?:the|any|all|such|no|its|each) $/i.test(lead)) return words.replace(/^the /, "");
        return /(?:^|[.!?] )$/.test(lead) ? words.replace(/^th(?=e |is )/, "Th") : words;
      });
}

const WRITTEN =
  /^(?<number>[^[\]]+?)(?<joint>[ -])(?<kind>(?:business|working|calendar|full|consecutive) )?(?<unit>hour|day|week|month|year)s?$/i;

/** A period written as `model` is: `thirty (30) days`, `30 calendar days`, `thirty-day`. Undefined if a word of it would be lost. */
export function periodLike(model: string, { count, unit }: Period): string | undefined {
  const old = WRITTEN.exec(model.replace(/\s+/g, " "))?.groups;
  if (!old || / or /i.test(model) || !Number.isInteger(count)) return undefined;
  const like = (example: string, words: string): string =>
    !/\p{Lu}/u.test(example)
      ? words
      : /\p{Ll}/u.test(example)
        ? words.replace(/\p{L}/u, (first) => first.toUpperCase())
        : words.toUpperCase();
  const inWords = like(old.number!, toCardinal(count));
  const [first, second] = /^\d/.test(model) ? [count, inWords] : [inWords, count];
  const number = old.number!.includes("(") ? `${first} (${second})` : first;
  const business = /^(?:business|working)/i.test(old.kind ?? "");
  const kind = business === (unit === "business day") ? (old.kind ?? "") : business ? "" : like(old.unit!, "business ");
  // In `a thirty day period` the unit is never plural.
  const adjective = !/s$/i.test(model) && (old.joint === "-" || periodsIn(model)[0]?.count !== 1);
  const name = unit.replace("business ", "") + (count === 1 || adjective ? "" : "s");
  return `${number}${old.joint}${kind}${like(old.unit!, name)}`;
}
