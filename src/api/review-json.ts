import type { Passage } from "../review/contract";
import { wordingOf } from "../review/decide/write";
import type { Finding, Review } from "../review/playbook/review";
import type * as Public from "./types";

function where(passage: Passage | undefined): Public.Quoted {
  return { quote: passage?.quote ?? null, start: passage?.from, end: passage?.to, place: passage?.place };
}

function findingJson(finding: Finding): Public.Finding & { suggestionBy?: "model" } {
  const { rule, title, severity, message, passage, fallbacks, comment, model, drafted } = finding;
  const suggestion = wordingOf(finding);
  return {
    rule: rule.id,
    severity,
    message: `${title}: ${message}`,
    ...where(passage),
    ...byModel(model),
    suggestion: suggestion?.text,
    suggestionBy: drafted && suggestion === drafted ? "model" : undefined,
    action: (suggestion ?? fallbacks[0])?.action,
    fallbacks: fallbacks.map(({ text }) => text),
    comment,
    rationale: rule.rationale,
  };
}

function byModel(model: Finding["model"]): object | undefined {
  return model && { by: "model", reason: model.explanation };
}

export function reviewJson(
  { playbook, sides, findings, positions, assistance }: Review,
  warnings: readonly string[],
): Public.ReviewResult & { dropped?: number } {
  return {
    playbook: playbook.name,
    party: sides.us?.name ?? sides.us?.called ?? null,
    findings: findings.map(findingJson),
    positions: positions.map(({ rule, verdict, confidence, passage, model }) => ({
      rule: rule.id,
      verdict,
      confidence,
      ...where(passage),
      ...byModel(model),
    })),
    dropped: assistance?.dropped,
    warnings,
  };
}
