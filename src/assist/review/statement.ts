import { POINTS } from "../../review/nda/points";
import type { Rule } from "../../review/playbook/format";
import { limitText } from "../../review/playbook/measures";
import { isPoint, type Review } from "../../review/playbook/review";
import type { Side } from "../../review/playbook/sides";
import { wordingFor } from "../../review/playbook/wording";
import { TERM_NAMES } from "../../review/terms/key-terms";

/** All that a model is told of a playbook. A rule's rationale, title and fallbacks have no way in here. */
export interface Briefing {
  readonly sides: { readonly us: string | null; readonly them: string | null };
  readonly statement: (rule: Rule) => string;
  readonly wording: (rule: Rule) => string | undefined;
}

export function briefingOf(review: Review): Briefing {
  const inOwnTerms = wordingFor(review, review.sides, review.playbook.roles);
  const named = (side: Side | undefined): string | null =>
    side ? [...new Set([side.called, side.name ?? side.called])].join(", which is ") : null;
  return {
    sides: { us: named(review.sides.us), them: named(review.sides.them) },
    statement: (rule) => (rule.text ? inOwnTerms(rule.text) : statementOf(rule, review.playbook.types)),
    wording: ({ wording }) => wording && inOwnTerms(wording),
  };
}

function statementOf(rule: Rule, types: Readonly<Record<string, readonly string[]>> = {}): string {
  const { position, term, clause, limit, subject } = rule;
  const opening = `The contract ${{ required: "must", forbidden: "must not", optional: "may" }[position!]}`;
  if (term) {
    const measure = term === "liabilityCap" ? " A period means the fees of that period." : "";
    return `${opening} state this: ${TERM_NAMES[term]}.${limit ? ` If it does, that must be ${limitText(limit)}.${measure}` : ""}`;
  }
  if (isPoint(rule)) return `${opening} provide that: ${POINTS[clause!]!.title}.`;
  const about = subject ? `, whose subject is ${subject === "us" ? "our" : "the other"} side or each party` : "";
  const example = Object.hasOwn(types, clause!) ? ` An example of the type: ${types[clause!]![0]}` : "";
  return `${opening} have a clause of the type “${clause}”${about}.${example}`;
}
