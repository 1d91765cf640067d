import { UserError } from "../../document/errors";
import { nameKey } from "../terms/names";
import type { Party } from "../terms/parties";
import { literal } from "../text/patterns";
import type { Understanding } from "../understand";
import type { Playbook } from "./format";

export interface Side {
  /** What the contract calls it, without `the`. */
  readonly called: string;
  /** Its full name, where the contract gives one. */
  readonly name?: string;
}

export interface Sides {
  readonly us?: Side;
  readonly them?: Side;
}

/** Who is who: by `party`, a name or a role, or else by the roles that the playbook expects. */
export function sidesOf({ contract, terms }: Understanding, roles: Playbook["roles"], party?: string): Sides {
  const { parties } = terms;
  const sideOf = ({ name, role }: Party): Side => ({ name, called: role ?? name });
  const byRole = (names: readonly string[] = []): Side | undefined => {
    const named = parties.find(({ role }) => names.some((name) => nameKey(name) === nameKey(role ?? "")));
    if (named) return sideOf(named);
    // Standard terms name no one, and speak only of roles.
    const called = names.find((name) =>
      new RegExp(`\\b${literal(name)} (?:shall|will|must|may|agrees)\\b`).test(contract.text),
    );
    return called === undefined ? undefined : { called };
  };
  const chosen = (name: string): Side => {
    const key = nameKey(name);
    const exact = parties.filter((each) => nameKey(each.name) === key || nameKey(each.role ?? "") === key);
    const matches = exact.length ? exact : parties.filter((each) => nameKey(each.name).startsWith(key));
    const role = name
      .trim()
      .replace(/^the /i, "")
      .replace(/(?<!\S)\p{Ll}/gu, (letter) => letter.toUpperCase());
    const side = !key || matches.length > 1 ? undefined : matches[0] ? sideOf(matches[0]) : byRole([role]);
    if (side) return side;
    const known = parties.map((each) => `${each.name}${each.role ? ` (${each.role})` : ""}`).join(", ");
    throw new UserError(
      `Could not tell which party “${name}” is. ${known ? `The parties are ${known}.` : "Give the name that the clauses use for it."}`,
    );
  };
  const otherThan = (side: Side | undefined): Side | undefined =>
    side?.name && parties.length === 2 ? sideOf(parties.find(({ name }) => name !== side.name)!) : undefined;

  const us = party === undefined ? (byRole(roles?.us) ?? otherThan(byRole(roles?.them))) : chosen(party);
  const them = [otherThan(us), byRole(roles?.them), byRole(roles?.us)].find(
    (side) => side && side.called !== us?.called,
  );
  return { us, them };
}

const BOTH =
  "(?:[Ee]ach|[Ee]ither|[Nn]either|[Bb]oth|[Nn]o|[Aa]ny?|[Tt]he|EACH|EITHER|NEITHER|NO|THE) (?:of the )?(?:[Pp]art(?:y|ies)|PART(?:Y|IES))";
const VERB =
  /\b(?:shall|will|must|may|can|agrees?|undertakes?|grants?|appoints?|hereby|indemnifies|warrants?|represents?|is|has)\b/gi;
const GOVERNED = /\b(?:to|by|of|from|with|against|for|if|unless|where|that|when)(?: the)? $/i;

/** The side that a sentence makes its subject. Undefined if it is not plain. */
export function subjectOf(text: string, { us, them }: Sides): "us" | "them" | "both" | undefined {
  const pattern = (side: Side | undefined): string =>
    side ? [side.called, side.called.toUpperCase(), side.name ?? side.called].map(literal).join("|") : "(?!)";
  const mentions = [
    ...text.matchAll(new RegExp(`\\b(?:(?<us>${pattern(us)})|(?<them>${pattern(them)})|${BOTH})(?!\\p{L})`, "gu")),
  ].map(({ index, groups, 0: words }) => ({
    side: groups!.us ? ("us" as const) : groups!.them ? ("them" as const) : ("both" as const),
    lead: text.slice(Math.max(0, index - 40), index),
    from: index,
    to: index + words.length,
  }));
  for (const verb of text.matchAll(VERB)) {
    const own = mentions.filter(
      ({ to, lead }) =>
        to <= verb.index && to > verb.index - 120 && (!GOVERNED.test(lead) || /liability of (?:the )?$/i.test(lead)),
    );
    // `In no event shall the Supplier…`, `may be terminated by the Customer`.
    const following = mentions.find(
      ({ from }) =>
        from > verb.index && /^\w+ (?:the |be terminated .{0,40}by (?:the )?)?$/i.test(text.slice(verb.index, from)),
    );
    const sides = new Set((following ? [following] : own).map(({ side }) => side));
    if (sides.size)
      return sides.size === 1
        ? [...sides][0]
        : /\b(?:and|or|nor) (?:the )?$/i.test(own.at(-1)!.lead)
          ? "both"
          : undefined;
  }
  return undefined;
}
