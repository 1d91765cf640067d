import * as z from "zod/mini";
import { UserError } from "../../document/errors";
import { BOILERPLATE_TYPES } from "../clauses/boilerplate";
import { CUAD } from "../clauses/cuad";
import { POINTS } from "../nda/points";
import { TERM_NAMES, type TermName } from "../terms/key-terms";
import { contradictsItself, type Limit, measureOf } from "./measures";

/** Version 2 adds rules in plain language. */
export const VERSION = 2;
/** The key terms that a limit can be set on. */
export const LIMITED = Object.keys(TERM_NAMES).filter((name) => name !== "effectiveDate") as Exclude<
  TermName,
  "effectiveDate"
>[];

const text = z.string().check(z.trim(), z.minLength(1));
const texts = z.array(text).check(z.minLength(1));
const limit = z.strictObject({ atLeast: z.optional(text), atMost: z.optional(text), oneOf: z.optional(texts) });

const rule = z.strictObject({
  id: text,
  title: z.optional(text),
  /** The rule in plain language, which only a model can judge. Such a rule has no `position`, and every other has one. */
  text: z.optional(text),
  clause: z.optional(text),
  term: z.optional(z.enum(LIMITED)),
  position: z.optional(z.enum(["required", "forbidden", "optional"])),
  limit: z.optional(limit),
  subject: z.optional(z.enum(["us", "them"])),
  severity: z._default(z.enum(["high", "medium", "low"]), "medium"),
  /** For the firm alone. It must never reach a document. */
  rationale: z.optional(text),
  /** For the other side. */
  comment: z.optional(text),
  wording: z.optional(text),
  fallbacks: z.optional(z.array(z.strictObject({ limit: z.optional(limit), wording: z.optional(text) }))),
});

const playbook = z.strictObject({
  version: z.literal([1, VERSION]),
  name: text,
  /** What contracts usually call each side. */
  roles: z.optional(z.strictObject({ us: texts, them: texts })),
  types: z.optional(z.record(text, texts)),
  rules: z.array(rule).check(z.minLength(1)),
});

export type Rule = z.output<typeof rule>;
export type Playbook = z.output<typeof playbook>;
/** A playbook as it may be written, before defaults. */
export type PlaybookFile = z.input<typeof playbook>;

export const CLAUSE_TYPES = [...Object.keys(CUAD), ...BOILERPLATE_TYPES];

/**
 * Checks a playbook's JSON. Each rule's `clause` comes back in its type's own spelling, and the version as the lowest
 * that can hold the rules, so that older releases open what they can.
 */
export function readPlaybook(json: unknown): Playbook {
  const version = (json as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > VERSION)
    throw new UserError(
      `The playbook is of version ${version}, and this Engross reads version ${VERSION}. Update Engross.`,
    );
  const parsed = playbook.safeParse(withSentencesAsRules(json), { reportInput: true });
  if (!parsed.success) {
    const { issues } = parsed.error;
    // A misspelt field is also a missing one, and the first is the better clue.
    throw new UserError(complaint(issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!));
  }
  const builtIn = [...CLAUSE_TYPES, ...Object.keys(POINTS)];
  const own = Object.keys(parsed.data.types ?? {});
  const named = (types: readonly string[], name: string): string | undefined =>
    types.find((type) => type.toLowerCase() === name.toLowerCase());
  const taken = own.find((type) => named(builtIn, type));
  if (taken) throw new UserError(`The type “${taken}” is built in. Give your own type another name.`);
  const rules = parsed.data.rules.map((each, i, all) => {
    const clause = each.clause && named([...builtIn, ...own], each.clause);
    const fault =
      all.findIndex(({ id }) => id === each.id) < i
        ? "another rule has the same id."
        : each.clause && !clause
          ? `there is no clause type “${each.clause}”. Give examples of it under “types”, or use one of: ${[...builtIn, ...own].join(", ")}.`
          : faultOf(each);
    if (fault) throw new UserError(`Rule ${i + 1} (${each.id}): ${fault}`);
    return { ...each, clause };
  });
  return { ...parsed.data, version: rules.some((each) => each.text) ? VERSION : 1, rules };
}

function withSentencesAsRules(json: unknown): unknown {
  const rules = (json as { rules?: unknown } | null)?.rules;
  if (!Array.isArray(rules)) return json;
  const spelt: unknown[] = [...rules];
  for (const [i, each] of spelt.entries())
    if (typeof each === "string") spelt[i] = { id: freshId(spelt as { id?: string }[], i + 1), text: each };
  return { ...(json as object), rules: spelt };
}

export function freshId(rules: readonly ({ readonly id?: string } | null)[], first = rules.length + 1): string {
  let number = first;
  while (rules.some((each) => each?.id === `rule-${number}`)) number++;
  return `rule-${number}`;
}

function complaint(issue: z.core.$ZodIssue): string {
  const [first, index] = issue.path;
  const inRule = first === "rules" && typeof index === "number";
  const where = inRule ? `Rule ${index + 1}` : "The playbook";
  const path = issue.path.slice(inRule ? 2 : 0).map((part) => (typeof part === "number" ? part + 1 : String(part)));
  const field = `${where}${path.length ? `: “${path.join(".")}”` : ""}`;
  if (issue.code === "unrecognized_keys") return `${field} has a field “${issue.keys[0]}” that Engross does not know.`;
  if (issue.code === "invalid_value") return `${field} must be ${issue.values.join(" or ")}.`;
  if (issue.code !== "invalid_type") return `${field} must not be empty.`;
  if (issue.input === undefined) return `${field} is missing.`;
  const kinds: Record<string, string> = { string: "text, in quotes", array: "a list, in square brackets" };
  return `${field} must be ${kinds[issue.expected] ?? "an object, in braces"}.`;
}

function faultOf({ text, clause, term, position, limit, subject, fallbacks = [] }: Rule): string | undefined {
  if ([text, clause, term].filter(Boolean).length !== 1) return "give one of “clause”, “term” and “text”.";
  if (text && (position ?? limit ?? subject))
    return "a rule in plain language says it all in “text”, and has no “position”, “limit” or “subject”.";
  if (!text && !position) return "it needs a “position”: required, forbidden or optional.";
  const limits = [limit, ...fallbacks.map((fallback) => fallback.limit)].filter((each) => each !== undefined);
  if (limits.length && !term) return `a limit needs a “term” in place of “clause”: ${LIMITED.join(", ")}.`;
  if (limits.length && !limit) return "a fallback can have a limit only if the rule has one.";
  if (limit && position === "forbidden") return "what is forbidden cannot have a limit.";
  if (subject && (term || Object.hasOwn(POINTS, clause!.toLowerCase())))
    return "only a clause type can have a “subject”.";
  if (fallbacks.some((fallback) => !fallback.limit && !fallback.wording))
    return "a fallback needs “wording” or a “limit”.";
  return limits.map((each) => limitFault(each, term!)).find(Boolean);
}

function limitFault(limit: Limit, term: TermName): string | undefined {
  const bounds = [limit.atLeast, limit.atMost].filter((each) => each !== undefined);
  if (term === "governingLaw")
    return limit.oneOf && !bounds.length ? undefined : "a limit on the governing law is a list, “oneOf”.";
  if (limit.oneOf || !bounds.length) return "this limit needs “atLeast” or “atMost”, and cannot have “oneOf”.";
  const unread = bounds.find((bound) => {
    const measure = measureOf(bound);
    return !measure || ("amount" in measure && term !== "liabilityCap");
  });
  if (unread)
    return `“${unread}” is not a period such as “30 days”${term === "liabilityCap" ? " or an amount such as “$50,000”" : ""}.`;
  return contradictsItself(limit) ? "“atLeast” is more than “atMost”." : undefined;
}
