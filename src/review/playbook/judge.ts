import { contains } from "../../document/snapshot";
import { statesType } from "../clauses/boilerplate";
import type { Clause } from "../clauses/clause";
import { passage } from "../contract";
import type { Judgement } from "../nda/judge";
import { TERM_NAMES, type TermName } from "../terms/key-terms";
import { inContext } from "../text/sentences";
import type { Understanding } from "../understand";
import type { Rule } from "./format";
import { keeps, limitText } from "./measures";
import { type Sides, subjectOf } from "./sides";

export interface Ruling extends Judgement {
  /** What the verdict rests on, in a sentence. */
  readonly reason: string;
  /** Set when the verdict is a language model's. */
  readonly model?: Opinion;
}

export interface Opinion {
  /** In the model's own words, which may be none. It must never reach a document. */
  readonly explanation: string;
  /** Silence breaks the rule. Only a rule in plain language leaves that to the model. */
  readonly needsWords: boolean;
}

/** Where a key term would stand. If such a clause is there, the term is not absent, only unread. */
const HOMES: Partial<Record<TermName, string>> = {
  term: "Expiration Date",
  renewalTerm: "Renewal Term",
  renewalNotice: "Notice Period To Terminate Renewal",
  terminationNotice: "Termination For Convenience",
  paymentTerm: "Payment",
  liabilityCap: "Cap On Liability",
  governingLaw: "Governing Law",
};
const CAPS = /\b(?:exceed|excess|(?:more|greater) than|maximum|aggregate|total|cap|(?<!not )limited to)/i;
const ABSENT: Ruling = { verdict: "absent", confidence: 0.7, reason: "No such clause was found." };

function found({ position }: Rule, { confidence, from, to, quote, place }: Omit<Clause, "type" | "doubtful">): Ruling {
  const stated = { confidence, passage: { from, to, quote, place } };
  return position === "forbidden"
    ? { ...stated, verdict: "contradicted", reason: "The contract has such a clause, which the playbook forbids." }
    : { ...stated, verdict: "met", reason: "The contract has such a clause." };
}

function unsure({ from, to, quote, place }: Clause, reason: string): Ruling {
  return { verdict: "unsure", confidence: 0, passage: { from, to, quote, place }, reason };
}

function ofType({ clauses }: Understanding, type: string | undefined): Clause[] {
  return clauses.filter((clause) => clause.type === type).sort((a, b) => b.confidence - a.confidence);
}

export function judgePoint({ position }: Rule, judgement: Judgement): Ruling {
  const { verdict } = judgement;
  if (verdict === "absent") return { ...judgement, reason: "Nothing was found on this point." };
  if (verdict === "unsure") return { ...judgement, reason: "Could not tell what the contract says on this point." };
  const reason = verdict === "met" ? "The contract seems to say so" : "The contract seems to say the opposite";
  if (position !== "forbidden") return { ...judgement, reason: `${reason}.` };
  return verdict === "met"
    ? { ...judgement, verdict: "contradicted", reason: `${reason}, which the playbook forbids.` }
    : { ...judgement, verdict: "met", reason: `${reason}.` };
}

export function judgeClause(rule: Rule, understanding: Understanding, sides: Sides): Ruling {
  const { contract } = understanding;
  const clauses = ofType(understanding, rule.clause);
  const { subject } = rule;
  const read = clauses.flatMap((clause) => {
    if (!subject) return [{ clause, fits: true as boolean | undefined }];
    // A section may hold a promise from each side.
    const within = contract.sentences.filter((sentence) => !sentence.title && contains(clause, sentence));
    const stating = within.filter((sentence) => within.length === 1 || statesType(rule.clause!, inContext(sentence)));
    if (!stating.length) return [{ clause, fits: undefined }];
    return stating.map((sentence) => {
      const side = subjectOf(inContext(sentence), sides);
      const fits = side && (side === "both" || side === subject);
      return { clause: { ...clause, ...passage(contract, sentence) }, fits };
    });
  });
  const sure = read.find(({ clause, fits }) => fits && !clause.doubtful);
  if (sure) return found(rule, sure.clause);
  const open = read.find(({ fits }) => fits !== false);
  if (open?.clause.doubtful) return unsure(open.clause, "Could not tell whether this is such a clause.");
  if (open) return unsure(open.clause, "Could not tell which party this clause is about.");
  const other = sides[subject === "us" ? "them" : "us"];
  return read.length ? { ...ABSENT, reason: `Such a clause was found only about ${other?.called}.` } : ABSENT;
}

export function judgeTerm(rule: Rule, understanding: Understanding): Ruling {
  const name = rule.term!;
  const term = understanding.terms[name];
  if (!term) {
    // CUAD also calls it a cap when kinds of loss are excluded.
    const home = ofType(understanding, HOMES[name]).find(({ quote }) => name !== "liabilityCap" || CAPS.test(quote));
    return home ? unsure(home, `Could not tell the ${TERM_NAMES[name].toLowerCase()} from this clause.`) : ABSENT;
  }
  const ruling = found(rule, term);
  if (!rule.limit) return ruling;
  const says = `The contract says “${term.value}”; the playbook asks for ${limitText(rule.limit)}.`;
  const kept = term.confidence > 0.5 ? keeps(term.value, rule.limit) : undefined;
  if (kept === undefined) return { ...ruling, verdict: "unsure", confidence: 0, reason: `Could not tell. ${says}` };
  return { ...ruling, verdict: kept ? "met" : "contradicted", reason: says };
}
