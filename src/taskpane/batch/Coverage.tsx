import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Source } from "../../batch/answers";
import { shorten } from "../../document/text";
import { isAnswered } from "../../template/answers";
import type { Question } from "../../template/model";
import { answerText, labelText } from "../fill/answer-text";
import { Notice } from "../Notice";
import { t } from "../text/t";

interface Props {
  readonly source: Source;
  /** Needed, and without an answer. */
  readonly open: readonly Question[];
}

const useStyles = makeStyles({
  list: { margin: 0, paddingLeft: tokens.spacingHorizontalL },
});

/** What becomes of the questions that no column answers. */
export function Coverage({ source, open }: Props): ReactElement {
  const styles = useStyles();
  const { template, matching, shared } = source;
  const given = new Set(matching.values());
  const typed = template.questions.filter(({ id }) => !given.has(id) && isAnswered(shared.get(id)));
  return (
    <>
      {open.length > 0 && (
        <Notice intent="warning" title={t("{0} question has no answer|{0} questions have no answer", open.length)}>
          {t("Choose a column, or go back and type one answer for all rows.")}
          <ul className={styles.list}>
            {open.map((question) => (
              <li key={question.id}>{labelText(question)}</li>
            ))}
          </ul>
        </Notice>
      )}
      {typed.length > 0 && (
        <Notice intent="info" title={t("The same in every document")}>
          <ul className={styles.list}>
            {typed.map((question) => (
              <li key={question.id}>
                {labelText(question)} – {shorten(answerText(question, shared.get(question.id)!), 60)}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
