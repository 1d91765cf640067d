import { Button, Field, Input } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { type Clause, needsValue, relationsFor, type Rule } from "../../template/authoring/conditions";
import type { Question } from "../../template/model";
import { t } from "../text/t";
import { Choice } from "./Choice";
import { RELATION_NAMES } from "./labels";
import { useAuthorStyles } from "./styles";

export function clauseOn(question: Question): Clause {
  return { question, relation: relationsFor(question)[0]!, value: question.options?.[0] ?? "" };
}

interface Props {
  readonly questions: readonly Question[];
  readonly rule: Rule;
  readonly onChange: (rule: Rule) => void;
}

/** A condition as drop-downs. */
export function RuleBuilder({ questions, rule, onChange }: Props): ReactElement {
  const styles = useAuthorStyles();
  const { clauses, join } = rule;
  return (
    <>
      {clauses.length > 1 && (
        <Choice
          label={t("The passage stays if")}
          items={["and", "or"] as const}
          value={join}
          nameOf={(each) => t(each === "and" ? "all of these are so" : "any of these is so")}
          onChange={(each) => onChange({ ...rule, join: each })}
        />
      )}
      {clauses.map((clause, i) => {
        const { question, relation, value } = clause;
        const set = (next: Clause): void => onChange({ ...rule, clauses: clauses.with(i, next) });
        return (
          <div key={i} role="group" aria-label={t("Condition {0}", i + 1)} className={styles.box}>
            <div className={styles.stack}>
              <Choice
                label={t("The answer to")}
                items={questions}
                value={question}
                nameOf={({ label }) => label}
                onChange={(each) => set(clauseOn(each))}
              />
              <Choice
                label={t("Test")}
                items={relationsFor(question)}
                value={relation}
                nameOf={(each) =>
                  t(question.type !== "list" ? RELATION_NAMES[each] : each === "yes" ? "is filled in" : "is left empty")
                }
                onChange={(each) => set({ ...clause, relation: each })}
              />
              {needsValue(relation) &&
                (question.options ? (
                  <Choice
                    label={t("Value")}
                    items={question.options}
                    value={value}
                    nameOf={String}
                    onChange={(each) => set({ ...clause, value: each })}
                  />
                ) : (
                  <Field label={t("Value")}>
                    <Input
                      type={question.type === "date" ? "date" : "text"}
                      value={value}
                      onChange={(_, data) => set({ ...clause, value: data.value })}
                    />
                  </Field>
                ))}
              {clauses.length > 1 && (
                <Button
                  size="small"
                  appearance="subtle"
                  icon={<Delete16Regular />}
                  onClick={() => onChange({ ...rule, clauses: clauses.toSpliced(i, 1) })}
                >
                  {t("Remove this condition")}
                </Button>
              )}
            </div>
          </div>
        );
      })}
      <Button
        icon={<Add16Regular />}
        onClick={() => onChange({ ...rule, clauses: [...clauses, clauseOn(questions[0]!)] })}
      >
        {t("Add a condition")}
      </Button>
    </>
  );
}
