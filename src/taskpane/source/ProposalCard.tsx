import { Badge, Button, Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Checkmark16Regular } from "@fluentui/react-icons";
import { type ReactElement, useId, useState } from "react";
import { agrees } from "../../assist/source/candidates";
import type { Candidate, Proposal } from "../../assist/source/proposal";
import { shorten } from "../../document/text";
import { isAnswered, type Json } from "../../template/answers";
import { withAnswer } from "../../template/corrections";
import type { Session } from "../../template/session";
import { answerText, labelText } from "../fill/answer-text";
import { Folded } from "../fill/Quotation";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { Cited } from "./Cited";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    paddingBottom: tokens.spacingVerticalM,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "start",
    gap: tokens.spacingHorizontalS,
  },
  used: { color: tokens.colorStatusSuccessForeground1, verticalAlign: "text-bottom" },
});

/** An answer that has been given in the meantime stays. */
export function withProposals(session: Session, proposals: readonly Proposal[]): Session {
  return proposals.reduce(
    (own, { question, candidates }) =>
      isAnswered(own.answers.get(question.id)) ? own : withAnswer(own, question, candidates[0]!.answer),
    session,
  );
}

interface Props extends Pick<ToolProps, "session" | "onUpdate"> {
  readonly proposal: Proposal;
  /** It comes from what the user has just typed, which needs no quote. */
  readonly isReply?: boolean;
}

export function ProposalCard({ proposal: { question, candidates }, session, onUpdate, isReply }: Props): ReactElement {
  const styles = useStyles();
  const id = useId();
  const current = session.answers.get(question.id);
  const [own] = useState(current);
  const isUsed = (candidate: Candidate): boolean => isAnswered(current) && agrees(current!, candidate);
  const differs = isAnswered(current) && !candidates.some(isUsed);
  const set = (answer: Json): void => onUpdate((old) => withAnswer(old, question, answer));

  return (
    <section className={styles.card} role="group" aria-labelledby={id}>
      <Text id={id} weight="semibold">
        {labelText(question)}
      </Text>
      {candidates.length > 1 && <Caption1>{t("There is more than one answer. Choose the right one.")}</Caption1>}
      {differs && <Caption1>{t("Your answer is “{0}”.", shorten(answerText(question, current!)))}</Caption1>}
      {candidates.map((candidate, i) => {
        const text = answerText(question, candidate.answer);
        const used = isUsed(candidate);
        const action = t(used ? "Undo" : differs ? "Use instead" : "Use");
        return (
          <div key={i} style={{ display: "grid", gap: 4 }}>
            <div className={styles.row}>
              <Text>
                {used && <Checkmark16Regular className={styles.used} aria-label={t("In use")} />}{" "}
                <Folded text={text} most={160} />{" "}
                {!isReply && (candidate.byModel || (!candidate.sure && candidates.length === 1)) && (
                  <Badge appearance="tint" color={candidate.byModel ? "brand" : "informative"}>
                    {t(candidate.byModel ? "From the model" : "Check this")}
                  </Badge>
                )}
              </Text>
              {!(used && current === own) && (
                <Button
                  size="small"
                  aria-label={`${action}: ${shorten(text)}`}
                  onClick={() => set(used ? (own ?? null) : candidate.answer)}
                >
                  {action}
                </Button>
              )}
            </div>
            {!isReply && <Cited passage={candidate} part={candidate.part} />}
          </div>
        );
      })}
    </section>
  );
}
