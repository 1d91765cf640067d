import { UserError } from "../../document/errors";
import { oneLine } from "../../document/text";
import { NOT_ENGLISH } from "../contract";
import { TERM_NAMES } from "../terms/key-terms";
import { literal } from "../text/patterns";
import type { Understanding } from "../understand";
import { CLAUSE_TYPES, LIMITED, type PlaybookFile } from "./format";
import { measureOf } from "./measures";
import { sidesOf } from "./sides";

/** Types whose substance a key term holds. */
const COVERED = {
  "Governing Law": "governingLaw",
  "Expiration Date": "term",
  "Renewal Term": "renewalTerm",
  "Notice Period To Terminate Renewal": "renewalNotice",
} as const;
const SURE = 0.5;

/** A first draft of a playbook, which asks of other contracts what this one has. */
export function startPlaybook(understanding: Understanding, name: string, party?: string): PlaybookFile {
  const { contract, terms, clauses } = understanding;
  if (!contract.english) throw new UserError(NOT_ENGLISH);
  const { us, them } = sidesOf(understanding, undefined, party);
  const names = new Map(
    Object.entries({ us, them }).flatMap(([key, side]) =>
      side ? [side.name ?? side.called, side.called].map((each) => [each, `{${key}}`] as const) : [],
    ),
  );
  const anyName =
    [...names.keys()]
      .sort((a, b) => b.length - a.length)
      .map(literal)
      .join("|") || "(?!)";
  // `Supplier Personnel` is a term of its own.
  const mention = new RegExp(`\\b(?:[Tt]he )?(${anyName})(?!\\p{L}| \\p{Lu})`, "gu");
  const general = (quote: string): string =>
    oneLine(quote)
      .replace(mention, (_, called: string) => names.get(called)!)
      .replace(/\b[Tt]his (?:Agreement|Contract)\b/g, "{agreement}");

  const limits = LIMITED.flatMap((term): PlaybookFile["rules"] => {
    const stated = terms[term];
    if (!stated || stated.confidence <= SURE) return [];
    const { value } = stated;
    // Which way a period may move is the firm's to say, so both bounds start at the contract's own.
    const exact = term !== "liabilityCap" && measureOf(value) ? { atLeast: value, atMost: value } : undefined;
    const limit = term === "governingLaw" ? { oneOf: [value] } : exact;
    return [{ id: idOf(TERM_NAMES[term]), term, position: "required", limit, wording: general(stated.quote) }];
  });
  const required = CLAUSE_TYPES.flatMap((type): PlaybookFile["rules"] => {
    const [clause] = clauses
      .filter((each) => each.type === type && each.confidence >= SURE)
      .sort((a, b) => b.confidence - a.confidence);
    if (!clause || limits.some(({ term }) => term === COVERED[type as keyof typeof COVERED])) return [];
    // Automatic numbers and headings are the old contract's own.
    const wording = contract.sentences
      .filter(({ from, to, title }) => !title && from >= clause.from && to <= clause.to)
      .map(({ from, to }) => contract.text.slice(from, to))
      .join(" ");
    return [{ id: idOf(type), clause: type, position: "required", wording: general(wording) || undefined }];
  });
  const rules = [...limits, ...required.filter(({ id }) => !limits.some((rule) => rule.id === id))];
  if (!rules.length) throw new UserError("No clause was found to start a playbook from.");
  return { version: 1, name, roles: us && them && { us: [us.called], them: [them.called] }, rules };
}

function idOf(name: string): string {
  return name.toLowerCase().replace(/\W+/g, "-");
}
