import { Button, Caption1, Link, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useEffect, useState } from "react";
import { messageOf } from "../../document/errors";
import type { Host, Problem } from "../../document/host";
import { isAnswered } from "../../template/answers";
import type { Question } from "../../template/model";
import { sentenceAround, shownMark } from "../../template/preview";
import { Notice } from "../Notice";
import { ProblemList } from "../ProblemList";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { answerText, labelText } from "./answer-text";
import { FillButtons, type WayProps } from "./FillButtons";
import { GroupHeading } from "./QuestionList";
import { Folded } from "./Quotation";

const useStyles = makeStyles({
  row: { display: "grid", justifyItems: "start" },
  label: { fontSize: tokens.fontSizeBase200 },
  missing: { color: tokens.colorStatusWarningForeground1, fontStyle: "italic" },
});

interface Props extends WayProps {
  readonly host: Host;
  readonly onBack: () => void;
  readonly notices: ReactNode;
}

/** Every answer on one page and, once the document holds them, what stands in the way of finishing it. */
export function Summary(props: Props): ReactElement {
  const { host, session, progress, busy, actions, onQuestion, onBack, notices } = props;
  const styles = useStyles();
  const { questions, evaluation, isWritten, open } = progress;
  const { now } = session;
  const [found, setFound] = useState<{ of: unknown; warnings: readonly Problem[] }>();
  useEffect(() => {
    if (!isWritten) return;
    void import("../../template/draft/finish")
      .then(({ inspectDraft }) => inspectDraft(host, session.open))
      .catch((error: unknown) => [{ message: messageOf(error), quote: "" }])
      .then((warnings) => setFound({ of: now, warnings }));
  }, [host, session.open, now, isWritten]);
  const warnings = isWritten && !busy && found?.of === now ? found?.warnings : undefined;

  /** A date or an amount is read back as it will be written. */
  const textOf = (question: Question): string | undefined => {
    const answer = session.answers.get(question.id) ?? question.setting?.default;
    if (!isAnswered(answer)) return undefined;
    const mark = shownMark(question);
    const isFormatted =
      /^(?:date|money|percent)$/.test(question.type) &&
      mark?.kind === "value" &&
      !mark.isTag &&
      !evaluation.invalid.has(question);
    return (isFormatted && sentenceAround(session.template, mark, evaluation).text) || answerText(question, answer!);
  };

  return (
    <ToolScreen
      title={t("Summary")}
      onBack={onBack}
      bottom={
        isWritten ? (
          <>
            <Caption1>
              {t(
                "Finishing takes the removed passages and all that is Engross’s out of the file. The answers can then no longer be changed here.",
              )}
            </Caption1>
            <Button
              appearance="primary"
              disabledFocusable={!warnings}
              icon={warnings ? undefined : <Spinner size="tiny" />}
              onClick={actions.finish}
            >
              {t(!warnings ? "Checking the document" : warnings.length ? "Finish anyway" : "Finish")}
            </Button>
          </>
        ) : (
          <FillButtons {...props} />
        )
      }
    >
      {notices}
      {warnings &&
        (warnings.length ? (
          <Notice
            intent="warning"
            title={t("{0} thing to check before you finish|{0} things to check before you finish", warnings.length)}
          >
            <ProblemList problems={warnings} onShow={actions.show} />
          </Notice>
        ) : (
          <Notice intent="success" title={t("Ready to finish")}>
            {t("No blank, note or broken reference is left.")}
          </Notice>
        ))}
      {questions.map((question, i) => {
        const text = textOf(question);
        return (
          <Fragment key={question.id}>
            {question.group !== questions[i - 1]?.group && <GroupHeading group={question.group} />}
            <div className={styles.row}>
              <Link as="button" className={styles.label} onClick={() => onQuestion(question)}>
                {labelText(question)}
              </Link>
              {text === undefined ? (
                <span className={open.includes(question) ? styles.missing : undefined}>{t("Not answered")}</span>
              ) : (
                <Folded text={text} most={200} />
              )}
            </div>
          </Fragment>
        );
      })}
    </ToolScreen>
  );
}
