import { Button, Caption1, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Dropped } from "../assist/Dropped";
import { Notice } from "../Notice";
import { saidPlace, saidTitle } from "../text/said-in-review";
import { t } from "../text/t";
import type { ModelReview } from "./useModelReview";

const STACK = { display: "grid", gap: 4, justifyItems: "start" };

/** The offer of a model's help, and then what it did. A finding that it has cleared is named, so that none just vanishes. */
export function ModelPanel({ state, ai, ask }: ModelReview): ReactElement | null {
  const { positions, findings, assistance } = state.analysis!.review;
  if (!assistance) {
    if (!ai.isSetUp || !(findings.length || positions.some(({ verdict }) => verdict === "unsure"))) return null;
    return (
      <>
        <div style={STACK}>
          <Button disabledFocusable={ai.busy || state.busy} onClick={ask}>
            {t("Review with the model")}
          </Button>
          <Caption1>{t("It judges what Engross could not tell, and fits the redlines to this contract.")}</Caption1>
        </div>
        {ai.status}
      </>
    );
  }
  const judged = positions.filter(({ model }) => model);
  const cleared = judged.filter(({ rule }) => !findings.some((finding) => finding.rule.id === rule.id));
  return (
    <Notice intent="info" title={t("The model judged {0} rule.|The model judged {0} rules.", judged.length)}>
      <div style={STACK}>
        {t("It drafted {0} redline.|It drafted {0} redlines.", findings.filter(({ drafted }) => drafted).length)}
        <Dropped count={assistance.dropped} />
        {cleared.length > 0 && <b>{t("It has no finding on:")}</b>}
        {cleared.map(({ rule, title, passage }) => (
          <div key={rule.id}>
            {saidTitle(title)}{" "}
            {passage ? (
              <Link as="button" inline onClick={() => state.show(passage)}>
                {saidPlace(passage.place)}
              </Link>
            ) : (
              `(${t("Not in the contract")})`
            )}
          </div>
        ))}
      </div>
    </Notice>
  );
}
