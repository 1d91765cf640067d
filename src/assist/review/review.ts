import type { Model } from "../../ai/model";
import type { Passage } from "../../review/contract";
import type { Ruling } from "../../review/playbook/judge";
import { type Finding, findingsOf, type Position, type Review } from "../../review/playbook/review";
import { styleOf } from "../write/context";
import { draftRedline, needsDraft } from "./draft";
import { judgeRules } from "./judge";
import { briefingOf } from "./statement";

export interface Scope {
  /** Whether the model also drafts redlines, which takes a request for each finding. */
  readonly drafts: boolean;
  /** For a review of only some passages. */
  readonly covers?: (passage: Passage) => boolean;
}

/**
 * The review, with a model's verdict on each rule that it could not tell. No other verdict is ever put to the model, so
 * none can change.
 */
export async function reviewWithModel(model: Model, review: Review, { drafts, covers }: Scope): Promise<Review> {
  const { contract } = review;
  const briefing = briefingOf(review);
  const open = review.positions.filter(({ verdict }) => verdict === "unsure").map(({ rule }) => rule);
  const judged = await judgeRules(model, contract, open, briefing);
  const positions = review.positions.map((position) => withRuling(position, judged.rulings.get(position.rule)));
  const wasShown = ({ rule }: Finding): boolean => review.findings.some((each) => each.rule.id === rule.id);
  const shown = findingsOf({ ...review, positions }).filter((finding) =>
    finding.model && finding.passage ? (covers?.(finding.passage) ?? true) : wasShown(finding),
  );

  let { dropped } = judged;
  const style = styleOf(contract, model.room / 4);
  const findings: Finding[] = [];
  for (const finding of shown) {
    const drafted =
      drafts && needsDraft(finding, briefing)
        ? await draftRedline(model, contract, finding, briefing, style)
        : "declined";
    if (drafted === "dropped") dropped++;
    findings.push(typeof drafted === "string" ? finding : { ...finding, drafted });
  }
  return { ...review, positions, findings, assistance: { dropped } };
}

function withRuling(position: Position, ruling: Ruling | undefined): Position {
  const { rule, title, passage } = position;
  if (!ruling) return rule.text ? { ...position, reason: "The model could not tell either." } : position;
  // That nothing is there can have no quote, and so does not outweigh words that were found.
  if (passage && !ruling.passage)
    return { ...position, reason: "The model found nothing on this, but this passage may bear on it." };
  return { rule, title, ...ruling };
}
