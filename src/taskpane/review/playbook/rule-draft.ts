import { shorten } from "../../../document/text";
import { POINTS } from "../../../review/nda/points";
import type { PlaybookFile } from "../../../review/playbook/format";
import type { Limit } from "../../../review/playbook/measures";
import { TERM_NAMES } from "../../../review/terms/key-terms";
import { saidTitle } from "../../text/said-in-review";
import type { TextKey } from "../../text/t";

export type RuleFile = PlaybookFile["rules"][number];

export const POSITIONS: Record<NonNullable<RuleFile["position"]>, TextKey> = {
  required: "Must be there",
  forbidden: "Must not be there",
  optional: "May be there",
};

/** A limit and its wording, as typed. The first of a rule's is the preferred one, and the others are its fallbacks. */
export interface Offer {
  readonly atLeast: string;
  readonly atMost: string;
  readonly oneOf: string;
  readonly wording: string;
}

export const NO_OFFER: Offer = { atLeast: "", atMost: "", oneOf: "", wording: "" };

export function listOf(text: string, separator = /[,;]/): string[] {
  return text
    .split(separator)
    .map((each) => each.trim())
    .filter(Boolean);
}

export function ruleTitle({ title, text, term, clause = "" }: RuleFile): string {
  if (text) return title ?? shorten(text, 120);
  return saidTitle(title ?? (term ? TERM_NAMES[term] : Object.hasOwn(POINTS, clause) ? POINTS[clause]!.title : clause));
}

export function offersOf(rule: RuleFile | undefined): Offer[] {
  return [rule ?? {}, ...(rule?.fallbacks ?? [])].map(
    ({ limit, wording = "" }: Pick<RuleFile, "limit" | "wording">) => ({
      atLeast: limit?.atLeast ?? "",
      atMost: limit?.atMost ?? "",
      oneOf: limit?.oneOf?.join("; ") ?? "",
      wording,
    }),
  );
}

/** Only the kind of limit that the rule's term can have is kept. */
export function withOffers(rule: RuleFile, offers: readonly Offer[]): RuleFile {
  const given = (text: string): string | undefined => text.trim() || undefined;
  const [first, ...others] = offers.map(({ atLeast, atMost, oneOf, wording }) => {
    const places = listOf(oneOf, /;/);
    const limit: Limit & { oneOf?: string[] } =
      rule.term === "governingLaw"
        ? { oneOf: places.length ? places : undefined }
        : { atLeast: given(atLeast), atMost: given(atMost) };
    const hasLimit = rule.term && rule.position !== "forbidden" && Object.values(limit).some(Boolean);
    return { limit: hasLimit ? limit : undefined, wording: given(wording) };
  });
  const fallbacks = others.filter(({ limit, wording }) => limit ?? wording);
  return { ...rule, ...first, fallbacks: fallbacks.length ? fallbacks : undefined };
}
