import { Body1, Button, Caption1, Label } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { messageOf } from "../../document/errors";
import { type Answers, isAnswered, type Json } from "../../template/answers";
import { sampleAnswers, type Tried, tryAnswers } from "../../template/authoring/samples";
import type { Question, Template } from "../../template/model";
import { shown } from "../../template/preview";
import { Failure } from "../Failure";
import { AnswerControl } from "../fill/AnswerControl";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { useAuthorStyles } from "./styles";

interface Props {
  readonly template: Template;
  readonly onBack: () => void;
}

function attempt(template: Template, answers: Answers): Tried | string {
  try {
    return tryAnswers(template, answers);
  } catch (error) {
    return messageOf(error);
  }
}

/** Fills the template in the pane only. */
export function TryScreen({ template, onBack }: Props): ReactElement {
  const styles = useAuthorStyles();
  const [answers, setAnswers] = useState<Answers>(() => {
    const samples = sampleAnswers(template);
    for (const { id, setting } of template.questions)
      if (setting?.default !== undefined) samples.set(id, setting.default);
    return samples;
  });
  const [isAnswering, setAnswering] = useState(false);
  const settled = useDeferredValue(answers);
  const tried = useMemo(() => attempt(template, settled), [template, settled]);
  const evaluation = typeof tried === "string" ? undefined : tried.evaluation;
  const answer = ({ id }: Question, given: Json): void =>
    setAnswers(new Map([...new Map(answers).set(id, given)].filter(([, each]) => isAnswered(each))));

  return (
    <ToolScreen
      title={t(isAnswering ? "Sample answers" : "Try the template")}
      onBack={isAnswering ? () => setAnswering(false) : onBack}
      top={<Caption1 className={styles.quiet}>{t("This is only a trial. The document is not changed.")}</Caption1>}
      bottom={
        template.questions.length > 0 && (
          <Button appearance="primary" onClick={() => setAnswering(!isAnswering)}>
            {t(isAnswering ? "Show the result" : "Change the answers")}
          </Button>
        )
      }
    >
      {isAnswering ? (
        template.questions
          .filter((question) => evaluation?.reached.has(question) !== false || evaluation.invalid.has(question))
          .map((question) => (
            <div key={question.id} className={styles.stack}>
              <Label id={`try-${question.id}`} weight="semibold">
                {question.label}
              </Label>
              <AnswerControl
                question={question}
                answer={answers.get(question.id)}
                labelId={`try-${question.id}`}
                onAnswer={(given) => answer(question, given)}
              />
              {evaluation?.invalid.has(question) && (
                <Notice intent="error" title={said(evaluation.invalid.get(question)!)} />
              )}
            </div>
          ))
      ) : typeof tried === "string" ? (
        <Failure error={tried} />
      ) : (
        <Result tried={tried} />
      )}
    </ToolScreen>
  );
}

function Result({ tried: { stories, problems, evaluation } }: { tried: Tried }): ReactElement {
  const styles = useAuthorStyles();
  const messages = new Set([
    ...evaluation.invalid.values(),
    ...[...evaluation.faults, ...problems].map(({ message }) => message),
  ]);
  const [body, ...others] = stories.map(({ lines }) => lines.filter(({ text }) => shown(text).trim()));
  const paragraphs = (lines: NonNullable<typeof body>): ReactElement[] =>
    lines.map(({ number, text }, i) => (
      <Body1 as="p" key={i} className={styles.text}>
        {shown(number ? `${number} ${text}` : text)}
      </Body1>
    ));
  return (
    <>
      {[...messages].map((message) => (
        <Notice key={message} intent="warning" title={said(message)} />
      ))}
      <section aria-label={t("The finished text")} tabIndex={0} className={styles.stack}>
        {body!.length ? paragraphs(body!) : <Body1>{t("With these answers the document is empty.")}</Body1>}
        {others.flat().length > 0 && <h2 className={styles.heading}>{t("Headers, footers and notes")}</h2>}
        {paragraphs(others.flat())}
      </section>
    </>
  );
}
