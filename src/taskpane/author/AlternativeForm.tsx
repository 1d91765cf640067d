import { Button, Field, Input, Textarea } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { cyanName } from "../../template/authoring/conditions";
import { type AlternativeRequest, makeAlternative } from "../../template/authoring/operations";
import { allQuestions } from "../../template/authoring/settings";
import type { Question } from "../../template/model";
import { t } from "../text/t";
import { FormScreen } from "./FormScreen";
import type { MarkingProps } from "./marking";
import { PassageText } from "./PassageText";
import { QuestionPicker } from "./QuestionPicker";
import { useAuthorStyles } from "./styles";

export function AlternativeForm({ template, passage, apply, onBack }: MarkingProps): ReactElement {
  const styles = useAuthorStyles();
  const [question, setQuestion] = useState<Question | string>("");
  const [option, setOption] = useState("");
  const [others, setOthers] = useState<AlternativeRequest["others"]>([]);
  const questions = allQuestions(template).filter((each) => cyanName(each) && each.type === "choice");
  const known = typeof question === "string" ? undefined : question.options;
  const done = t("The passage is now an alternative. To add another, select it and choose the same question.");

  return (
    <FormScreen
      title={t("Make an alternative")}
      action={t("Make it an alternative")}
      onBack={onBack}
      onSubmit={() => apply((bench) => makeAlternative(bench, passage, { question, option, others }), done)}
    >
      <PassageText passage={passage} />
      <QuestionPicker
        questions={questions}
        value={question}
        example={t("For example: How rent is paid")}
        onChange={setQuestion}
      />
      <Field
        label={t("The answer that keeps this passage")}
        hint={known ? t("So far: {0}", known.join(", ")) : t("For example: Monthly")}
      >
        <Input value={option} onChange={(_, { value }) => setOption(value)} />
      </Field>
      {others.map((other, i) => (
        <div key={i} role="group" aria-label={t("Alternative {0}", i + 2)} className={styles.box}>
          <div className={styles.stack}>
            <Field label={t("Another answer")}>
              <Input
                value={other.option}
                onChange={(_, { value }) => setOthers(others.with(i, { ...other, option: value }))}
              />
            </Field>
            {passage.scope !== "rows" && (
              <Field label={t("Its wording")} hint={t("Leave this empty if the wording is already in the document.")}>
                <Textarea
                  resize="vertical"
                  value={other.text}
                  onChange={(_, { value }) => setOthers(others.with(i, { ...other, text: value }))}
                />
              </Field>
            )}
            <Button
              size="small"
              appearance="subtle"
              icon={<Delete16Regular />}
              onClick={() => setOthers(others.toSpliced(i, 1))}
            >
              {t("Remove this answer")}
            </Button>
          </div>
        </div>
      ))}
      <Button icon={<Add16Regular />} onClick={() => setOthers([...others, { option: "", text: "" }])}>
        {t("Add another answer")}
      </Button>
    </FormScreen>
  );
}
