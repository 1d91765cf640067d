import { useMemo, useState } from "react";
import type { Host } from "../../document/host";
import { touchedBy } from "../../review/decide/versions";
import type { Review } from "../../review/playbook/review";
import { type ModelUse, useModel } from "../model/useModel";
import { t } from "../text/t";
import type { Analysis } from "./analysis";
import type { ReviewState } from "./useReview";

export interface ModelReview {
  /** With the model's verdicts and redlines, for as long as the review is the one that it went over. */
  readonly state: ReviewState;
  readonly ai: ModelUse;
  readonly ask: () => void;
}

export function useModelReview(host: Host, own: ReviewState): ModelReview {
  const ai = useModel(host);
  const [done, setDone] = useState<{ base: Analysis; review: Review }>();
  const base = own.analysis;
  const analysis = useMemo(() => (done && done.base === base ? { ...base, review: done.review } : base), [base, done]);
  const ask = async (asked: Analysis): Promise<void> => {
    const { author } = own.brief;
    const covers = author === undefined ? undefined : touchedBy(author, asked.snapshot, asked.review.contract);
    const review = await ai.run(
      t("The contract, and your playbook’s rules and preferred wording. Your reasons and fallbacks are not sent."),
      async (model) =>
        (await import("../../assist/review/review")).reviewWithModel(model, asked.review, { drafts: true, covers }),
    );
    if (review) setDone({ base: asked, review });
  };
  return { state: { ...own, analysis }, ai, ask: () => void ask(base!) };
}
