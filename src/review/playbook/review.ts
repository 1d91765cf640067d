import { shorten } from "../../document/text";
import { type Contract, NOT_ENGLISH, type Passage, quoteOf } from "../contract";
import { judgePoints, type Verdict } from "../nda/judge";
import { POINTS } from "../nda/points";
import { TERM_NAMES } from "../terms/key-terms";
import type { Term } from "../terms/term";
import { understand, type Understanding } from "../understand";
import type { Playbook, Rule } from "./format";
import { judgeClause, judgePoint, judgeTerm, type Opinion, type Ruling } from "./judge";
import { keeps, type Limit, limitText, measureOf } from "./measures";
import { type Sides, sidesOf } from "./sides";
import { periodLike, wordingFor } from "./wording";

export interface Position extends Ruling {
  readonly rule: Rule;
  readonly title: string;
}

export interface Suggestion {
  /** `replace`: it takes the place of the finding's passage. `add`: it is a new clause, after the passage if there is one. */
  readonly action: "replace" | "add";
  readonly text: string;
}

/** Wording that a language model has fitted to the contract. */
export interface Drafted extends Suggestion {
  readonly heading?: string;
}

/** A position that needs the reviewer's attention. Its rule's rationale is not for the other side; `comment` is. */
export interface Finding {
  readonly rule: Rule;
  readonly title: string;
  readonly verdict: Verdict;
  readonly severity: Rule["severity"];
  readonly message: string;
  readonly confidence: number;
  readonly passage?: Passage;
  readonly comment?: string;
  readonly suggestion?: Suggestion;
  readonly fallbacks: readonly Suggestion[];
  /** Set when the finding is a language model's. */
  readonly model?: Opinion;
  readonly drafted?: Drafted;
}

export interface Review extends Understanding {
  readonly playbook: Playbook;
  readonly sides: Sides;
  /** One for each rule. */
  readonly positions: readonly Position[];
  /** The gravest first. */
  readonly findings: readonly Finding[];
  /** Set once a language model has gone over it. */
  readonly assistance?: { readonly dropped: number };
}

const SEVERITIES = ["high", "medium", "low"];
const NEEDS_MODEL = "Could not tell. Only a language model can judge a rule in plain language.";

/** `party` is the name or role of the party that the reviewer acts for. */
export async function review(contract: Contract, playbook: Playbook, party?: string): Promise<Review> {
  const understanding = await understand(contract, playbook.types);
  const sides = sidesOf(understanding, playbook.roles, party);
  const points = playbook.rules.some(isPoint) ? await judgePoints(contract) : undefined;
  const judge = (rule: Rule): Ruling => {
    if (rule.text) return { verdict: "unsure", confidence: 0, reason: NEEDS_MODEL };
    if (!contract.english) return { verdict: "unsure", confidence: 0, reason: `Could not tell. ${NOT_ENGLISH}` };
    if (isPoint(rule)) return judgePoint(rule, points!.get(rule.clause!)!);
    return rule.term ? judgeTerm(rule, understanding) : judgeClause(rule, understanding, sides);
  };
  const inOwnTerms = wordingFor(understanding, sides, playbook.roles);
  const positions = playbook.rules.map((rule) => ({ rule, title: titleOf(rule, inOwnTerms), ...judge(rule) }));
  const judged = { ...understanding, playbook, sides, positions };
  return { ...judged, findings: findingsOf(judged) };
}

export function findingsOf({ playbook, sides, positions, ...understanding }: Omit<Review, "findings">): Finding[] {
  const inOwnTerms = wordingFor(understanding, sides, playbook.roles);
  return positions
    .filter(needsAttention)
    .map((position) => findingOf(position, understanding, inOwnTerms))
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

export function isPoint({ clause }: Rule): boolean {
  return Object.hasOwn(POINTS, clause ?? "");
}

function titleOf(rule: Rule, inOwnTerms: (wording: string) => string): string {
  if (rule.text) return rule.title ?? shorten(inOwnTerms(rule.text), 120);
  return rule.title ?? (rule.term ? TERM_NAMES[rule.term] : isPoint(rule) ? POINTS[rule.clause!]!.title : rule.clause!);
}

/** A rule in plain language, where its title does not say it all. */
export function restOfRule({ rule, title }: Finding): string | undefined {
  return rule.title || title.endsWith("…") ? rule.text : undefined;
}

function needsAttention({ rule: { position, limit }, verdict, model }: Position): boolean {
  if (verdict === "absent") return position ? position === "required" : model!.needsWords;
  return verdict !== "met" && (position !== "optional" || limit !== undefined);
}

function findingOf(
  position: Position,
  { contract, terms }: Understanding,
  inOwnTerms: (wording: string) => string,
): Finding {
  const { rule, title, verdict, confidence, passage, model } = position;
  // A model may have quoted another sentence than the term's.
  const term = model ? undefined : rule.term && terms[rule.term];
  const suggest = ({ limit, wording }: Pick<Rule, "limit" | "wording">): Suggestion | undefined => {
    // No change is suggested to words that we could not read.
    if (verdict === "unsure") return undefined;
    const amended = term && limit && withinLimit(contract, term, limit);
    if (amended) return { action: "replace", text: amended };
    // A sentence on one of the NDA's points mostly says other things too, which must not be lost.
    const action = passage && !isPoint(rule) ? "replace" : "add";
    return wording === undefined ? undefined : { action, text: inOwnTerms(wording) };
  };
  const fallbacks = rule.fallbacks ?? [];
  const fallback =
    verdict === "contradicted" && term && fallbacks.find(({ limit }) => limit && keeps(term.value, limit));
  return {
    rule,
    title,
    verdict,
    confidence,
    passage,
    model,
    severity: fallback ? "low" : rule.severity,
    message: `${position.reason}${fallback ? ` It is within the fallback of ${limitText(fallback.limit!)}.` : ""}`,
    comment: verdict === "unsure" ? undefined : rule.comment && inOwnTerms(rule.comment),
    suggestion: suggest(rule),
    fallbacks: (fallback ? fallbacks.slice(0, fallbacks.indexOf(fallback)) : fallbacks).flatMap(
      (each) => suggest(each) ?? [],
    ),
  };
}

/** The term's own sentence, with only its period changed, to the nearest that the limit allows. */
function withinLimit(contract: Contract, term: Term, { atLeast, atMost }: Limit): string | undefined {
  const bound = atLeast !== undefined && keeps(term.value, { atLeast }) === false ? atLeast : atMost;
  const period = bound && measureOf(bound);
  if (!term.words || !period || "amount" in period) return undefined;
  const part = (from: number, to: number): string => quoteOf(contract, { from, to });
  const { from, to } = term.words;
  const written = periodLike(part(from, to), period);
  if (!written) return undefined;
  // `three years’ notice` becomes `one year’s notice`.
  const rest = part(to, term.to).replace(/^(['’])s?(?=\s)/, /s$/i.test(written) ? "$1" : "$1s");
  return part(term.from, from) + written + rest;
}
