import { Body1, Button, Caption1 } from "@fluentui/react-components";
import { ArrowDown16Regular, ArrowUp16Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement } from "react";
import { entriesOf, strayKeys, withEntries, withMove } from "../../template/authoring/settings";
import type { Question, Template } from "../../template/model";
import { writeOwnSchema } from "../../template/schema/own";
import { download } from "../files";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { TYPE_NAMES } from "./labels";
import { useAuthorStyles } from "./styles";

interface Props {
  readonly template: Template;
  readonly onEdit: (question: Question) => void;
  readonly onSettings: (change: () => Template) => void;
  readonly onImport: () => void;
  /** Only with a model. */
  readonly onSuggest: (() => void) | undefined;
}

export function QuestionsTab({ template, onEdit, onSettings, onImport, onSuggest }: Props): ReactElement {
  const styles = useAuthorStyles();
  const { questions } = template;
  const computed = (template.schema?.computed ?? []).map(({ question }) => question);
  const strays = strayKeys(template);
  const withoutStrays = (): Template =>
    withEntries(template, new Map([...entriesOf(template)].filter(([key]) => !strays.includes(key))));

  const entry = (question: Question): ReactElement => (
    <Button appearance="subtle" className={styles.entry} onClick={() => onEdit(question)}>
      <Body1>{question.label}</Body1> <Caption1 className={styles.quiet}>{t(TYPE_NAMES[question.type])}</Caption1>
    </Button>
  );
  const mover = (question: Question, step: 1 | -1, isAtEnd: boolean): ReactElement => (
    <Button
      appearance="subtle"
      size="small"
      icon={step < 0 ? <ArrowUp16Regular /> : <ArrowDown16Regular />}
      aria-label={t(step < 0 ? "Move “{0}” up" : "Move “{0}” down", question.label)}
      disabledFocusable={isAtEnd}
      onClick={() => onSettings(() => withMove(template, question, step))}
    />
  );

  return (
    <>
      {!questions.length && !computed.length && (
        <Body1>{t("There are no questions yet. Make a blank, and its question appears here.")}</Body1>
      )}
      {onSuggest && questions.length > 0 && (
        <Button style={{ flexShrink: 0 }} onClick={onSuggest}>
          {t("Suggest better labels…")}
        </Button>
      )}
      <div>
        {questions.map((question, i) => (
          <Fragment key={question.id}>
            {question.group && question.group !== questions[i - 1]?.group && (
              <h2 className={styles.heading} style={{ marginBlock: i ? "8px 2px" : "0 2px" }}>
                {question.group}
              </h2>
            )}
            <div className={styles.row} style={{ flexWrap: "nowrap", gap: 0 }}>
              {entry(question)}
              {mover(question, -1, i === 0)}
              {mover(question, 1, i === questions.length - 1)}
            </div>
            {question.fields?.map((field) => (
              <div key={field.id} className={styles.row} style={{ paddingInlineStart: 16 }}>
                {entry(field)}
              </div>
            ))}
          </Fragment>
        ))}
      </div>
      {computed.length > 0 && (
        <div>
          <h2 className={styles.heading}>{t("Worked out from other answers")}</h2>
          {computed.map((question) => (
            <div key={question.id} className={styles.row}>
              {entry(question)}
            </div>
          ))}
        </div>
      )}
      {strays.length > 0 && (
        <Notice intent="warning" title={t("Some settings no longer have a question")}>
          <p className={styles.text}>{strays.join(", ")}</p>
          <Button size="small" onClick={() => onSettings(withoutStrays)}>
            {t("Remove these settings")}
          </Button>
        </Notice>
      )}
      <div className={styles.stack}>
        <Caption1 className={styles.quiet}>{t("The settings of the questions are kept inside the document.")}</Caption1>
        <div className={styles.row}>
          <Button size="small" onClick={onImport}>
            {t("Import settings…")}
          </Button>
          <Button
            size="small"
            disabled={!entriesOf(template).size}
            onClick={() => download("settings.json", writeOwnSchema(entriesOf(template)))}
          >
            {t("Export settings")}
          </Button>
        </div>
      </div>
    </>
  );
}
