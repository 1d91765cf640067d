import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { cyanName, type Rule } from "../../template/authoring/conditions";
import { makeOptional } from "../../template/authoring/operations";
import { allQuestions } from "../../template/authoring/settings";
import { t } from "../text/t";
import { FormScreen } from "./FormScreen";
import type { MarkingProps } from "./marking";
import { PassageText } from "./PassageText";
import { QuestionPicker } from "./QuestionPicker";
import { clauseOn, RuleBuilder } from "./RuleBuilder";

export function OptionalForm({ template, passage, apply, onBack }: MarkingProps): ReactElement {
  const questions = allQuestions(template).filter(cyanName);
  const [name, setName] = useState("");
  const [rule, setRule] = useState<Rule>();
  return (
    <FormScreen
      title={t("Make an optional passage")}
      action={t("Make it optional")}
      onBack={onBack}
      onSubmit={() => apply((bench) => makeOptional(bench, passage, rule ?? name), t("The passage is now optional."))}
    >
      <PassageText passage={passage} />
      {questions.length > 0 && (
        <Field label={t("What decides whether it stays?")}>
          <RadioGroup
            value={rule ? "rule" : "new"}
            onChange={(_, { value }) =>
              setRule(value === "new" ? undefined : { clauses: [clauseOn(questions[0]!)], join: "and" })
            }
          >
            <Radio value="new" label={t("A new yes-or-no question")} />
            <Radio value="rule" label={t("Answers to other questions")} />
          </RadioGroup>
        </Field>
      )}
      {rule ? (
        <RuleBuilder questions={questions} rule={rule} onChange={setRule} />
      ) : (
        <QuestionPicker
          questions={[]}
          value={name}
          example={t("For example: Pets allowed")}
          onChange={(value) => setName(String(value))}
        />
      )}
    </FormScreen>
  );
}
