import type { Extent } from "../../../document/snapshot";
import type { Contract } from "../../../review/contract";
import type { KeyTerms } from "../../../review/terms/key-terms";
import { nameKey, namesIn } from "../../../review/terms/names";
import { nameOf } from "../names";
import type { Pair } from "./pairs";

const PLACE = "\\p{Lu}\\p{Ll}+(?: (?:and |& |of )?\\p{Lu}\\p{Ll}+){0,3}";
/** What the words after a party's name may say of it. */
const DETAILS = Object.entries({
  "registration number":
    /\b(?:(?:company|co\.?|regist\w+|reg\.?) (?:registration )?(?:number|no\.?)|(?:with|under) (?:the )?(?:number|no\.)|CRN|no\.):? ?([A-Z]{0,3}\d[\d-]{4,}[A-Z]?)\b/iu,
  incorporation: new RegExp(
    `\\b(?:incorporated|registered|organi[sz]ed|formed) (?:in|under the laws of) (?:the State of )?(${PLACE})|\\ban? (${PLACE}) (?:C.)?(?:corp|limited|company|LLC|public benefit)`,
    "u",
  ),
  address:
    /(?:\b(?:office|offices|address|business|located|residing|based|lives)(?: is)? at|, of|^ of|^,) ((?:\d|Unit |Suite |One )[^()“";\n]{8,140}?)(?=[,.]? ?(?:[(“";\n]|$)|,? and \p{Lu}|, (?:an?|with|company) |(?<=\p{Ll}{4}|\d|\p{Lu}{2})\. )/u,
  email: /(?<![\w.+-])([\w.+-]+@[\w-]+(?:\.[\w-]+)+)/u,
});
const DESCRIPTION =
  /\n|[;<]| [-–—] |,? \((?![\p{Lu}\d][\p{L}\d ]*\) \p{Lu})|,? (?:an?|of(?= \d)|whose|with|having|incorporated(?= [iu])|registered|company (?:no|number)|trading as|t\/a|d\/b\/a) |, (?=\d|\S+@)/u;
const OFFICE = /^(.+?)(?:, | \(| [-–—] )(?:(?:our|their|its|the) )?((?!Jr|Sr|Inc|Ltd|LL|II)\p{Lu}[\p{L} &,-]+)\)?$/u;

/** The name at the start of what a source says of a party or a person. */
export function bareName(value: string): string {
  const [start] = value.split(DESCRIPTION) as [string];
  const [name] = namesIn(start);
  const isFollowed = name?.from === 0 && /^, /.test(start.slice(name.to)) && (name.company || name.text.includes(" "));
  return isFollowed ? name.text : start;
}

function detailsOf(extent: Extent, role: string, description: string, sure: boolean): Pair[] {
  return DETAILS.flatMap(([detail, pattern]) => {
    const value = pattern.exec(description)?.slice(1).find(Boolean);
    return value ? { from: extent.from, to: extent.to, label: `${role} ${detail}`, value, sure } : [];
  });
}

/** `Supplier: Oak Ltd (company no. 1234567)` gives a name and a number, and `Signatory: Jo Li, CEO` a title too. */
export function unfolded(pair: Pair): Pair[] {
  const { role, words } = nameOf(pair.label);
  if (words.has("signatory") && words.size === 1) {
    const [, name, title] = OFFICE.exec(pair.value.replace(/\.$/, "")) ?? [];
    const label = pair.label.replace(/\bname\b/i, "");
    return name && title
      ? [
          { ...pair, value: name },
          { ...pair, label: `${label} title`, value: title },
        ]
      : [pair];
  }
  if (!role || words.size) return [pair];
  const name = bareName(pair.value);
  const rest = pair.value.slice(name.length).replace(/\n/g, ", ");
  return [{ ...pair, value: name }, ...detailsOf(pair, role, rest, pair.sure)];
}

/** The parties that a contract introduces by their roles, and those who sign for them. */
export function partyPairs({ text }: Contract, { parties, signatories }: KeyTerms): Pair[] {
  const introduced = parties.flatMap(({ name, role, quote, from, to, confidence }) => {
    const line = quote.replace(/\s+/g, " ");
    const start = line.indexOf(name) + name.length;
    const ends = parties.map((other) => line.indexOf(other.name, start)).filter((at) => at > 0);
    const description = line.slice(start, Math.min(line.length, ...ends));
    const sure = confidence >= 0.9;
    return role
      ? [{ from, to, label: role, value: name, sure }, ...detailsOf({ from, to }, role, description, sure)]
      : [];
  });
  const signing = signatories.flatMap(({ name, title, party, from, to }) => {
    const role = parties.find((each) => party && nameKey(each.name) === nameKey(party))?.role;
    const end = title ? text.indexOf(title, to) + title.length : to;
    return Object.entries({ name, title }).flatMap(([what, value]) =>
      role && value ? { from, to: Math.max(to, end), label: `${role} signatory ${what}`, value, sure: false } : [],
    );
  });
  return [...introduced, ...signing];
}

/** The role of the party that `name` is, in whole or by its first words. */
export function roleOf(name: string, pairs: readonly Pair[]): string | undefined {
  const own = nameOf(name);
  if (own.role && !own.words.size) return own.role;
  const roles = pairs.flatMap(({ label, value }) => {
    const { role, words } = nameOf(label);
    return role && !words.size && nameKey(name).length > 2 && nameKey(value).startsWith(nameKey(name)) ? role : [];
  });
  return new Set(roles).size === 1 ? roles[0] : undefined;
}

/** What sentences say of parties that are known by name: `Oak Ltd is incorporated in Scotland`. */
export function describedIn(contract: Contract, pairs: readonly Pair[]): Pair[] {
  return contract.sentences.flatMap((sentence) => {
    const known = namesIn(sentence.text).flatMap((name) => {
      const role =
        /\p{Ll}/u.test(name.text) && nameOf(name.text).words.size > 0 && roleOf(name.text.replace(/'s$/, ""), pairs);
      return role ? { ...name, role } : [];
    });
    return known.flatMap(({ to, role }, i) =>
      detailsOf(
        sentence,
        role,
        sentence.text.slice(to, Math.min(to + 220, known[i + 1]?.from ?? Infinity)),
        false,
      ).filter(({ label }) => !label.endsWith("email")),
    );
  });
}
