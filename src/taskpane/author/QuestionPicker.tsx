import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Question } from "../../template/model";
import { t } from "../text/t";
import { Choice } from "./Choice";

interface Props {
  readonly questions: readonly Question[];
  /** One of them, or the name of a new one. */
  readonly value: Question | string;
  readonly example: string;
  readonly onChange: (value: Question | string) => void;
}

export function QuestionPicker({ questions, value, example, onChange }: Props): ReactElement {
  return (
    <>
      {questions.length > 0 && (
        <Choice
          label={t("Ask with")}
          items={[undefined, ...questions]}
          value={typeof value === "string" ? undefined : value}
          nameOf={(question) => question?.label ?? t("A new question")}
          onChange={(question) => onChange(question ?? "")}
        />
      )}
      {typeof value === "string" && (
        <Field label={t("Name of the question")} hint={example}>
          <Input value={value} onChange={(_, data) => onChange(data.value)} />
        </Field>
      )}
    </>
  );
}
