import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Checkbox,
  Field,
  Input,
  Textarea,
} from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { UserError } from "../../document/errors";
import type { Json } from "../../template/answers";
import type { Change } from "../../template/authoring/guard";
import type { Bench } from "../../template/authoring/operations";
import { rename } from "../../template/authoring/rename";
import { allQuestions, unknownNames, withSettings } from "../../template/authoring/settings";
import { atName } from "../../template/authoring/syntax";
import type { Question, Template } from "../../template/model";
import { sentenceAround, shownMark } from "../../template/preview";
import { typesFor } from "../../template/questions/tailor";
import { Quotation } from "../fill/Quotation";
import { t } from "../text/t";
import { Choice } from "./Choice";
import { FormScreen } from "./FormScreen";
import { TYPE_NAMES } from "./labels";
import type { Apply } from "./marking";
import { changeBetween, draftOf, optionsOf, type QuestionDraft } from "./question-draft";
import { useAuthorStyles } from "./styles";

interface Props {
  readonly template: Template;
  readonly question: Question;
  readonly apply: Apply;
  readonly onBack: () => void;
}

export function QuestionForm({ template, question, apply, onBack }: Props): ReactElement {
  const styles = useAuthorStyles();
  const [old] = useState(() => draftOf(template, question));
  const [draft, setDraft] = useState(old);
  const set = (change: Partial<QuestionDraft>): void => setDraft({ ...draft, ...change });
  const isField = !allQuestions(template).includes(question);
  const types = typesFor(question);
  const mark = shownMark(question);

  const change = async (bench: Bench): Promise<Change> => {
    if (types.length > 1 && draft.type.endsWith("choice") && !optionsOf(draft).length)
      throw new UserError("Give at least one option.");
    const next = withSettings(template, question, changeBetween(old, draft));
    if (draft.name.trim() === old.name) return { edits: [], template: next };
    return rename(
      { ...bench, template: next },
      allQuestions(next).find(({ id }) => id === question.id)!,
      draft.name,
    );
  };

  return (
    <FormScreen
      title={t("Edit the question")}
      action={t("Save the question")}
      onBack={onBack}
      onSubmit={() => apply(change, t("The question was saved."))}
    >
      {mark && <Quotation {...sentenceAround(template, mark)} state="open" />}
      <Field label={t("Label")}>
        <Input value={draft.label} onChange={(_, { value }) => set({ label: value })} />
      </Field>
      <Field label={t("Help text")}>
        <Textarea resize="vertical" value={draft.help} onChange={(_, { value }) => set({ help: value })} />
      </Field>
      <Choice
        label={t("Kind of answer")}
        items={types}
        value={draft.type}
        nameOf={(type) => t(TYPE_NAMES[type])}
        onChange={(type) => set({ type, default: undefined, asTyped: false })}
      />
      {types.length > 1 && draft.type.endsWith("choice") && (
        <Field label={t("Options")} hint={t("One on each line.")}>
          <Textarea
            resize="vertical"
            rows={3}
            value={draft.options}
            onChange={(_, { value }) => set({ options: value })}
          />
        </Field>
      )}
      {draft.type !== "list" && <DefaultField draft={draft} onChange={(answer) => set({ default: answer })} />}
      {!isField && (
        <>
          <Field label={t("Group")}>
            <Input value={draft.group} onChange={(_, { value }) => set({ group: value })} />
          </Field>
          {draft.default === undefined && !draft.formula && (
            <Checkbox
              label={t("An answer is required")}
              checked={draft.required}
              onChange={(_, { checked }) => set({ required: checked === true })}
            />
          )}
          <Accordion collapsible defaultOpenItems={old.formula ? ["more"] : []}>
            <AccordionItem value="more">
              <AccordionHeader>{t("Name and formula")}</AccordionHeader>
              <AccordionPanel className={styles.fields} style={{ margin: 0 }}>
                <Field
                  label={t("Name in the document")}
                  hint={t("Changing it renames the question in every blank, condition and formula.")}
                >
                  <Input value={draft.name} onChange={(_, { value }) => set({ name: value })} />
                </Field>
                <FormulaField
                  template={template}
                  question={question}
                  formula={draft.formula}
                  onChange={(formula) => set({ formula })}
                />
                {question.marks.some(({ form, kind }) => form === "cyan" && kind === "value") && (
                  <Checkbox
                    label={t("Write the answer exactly as it is typed")}
                    checked={draft.asTyped}
                    onChange={(_, { checked }) => set({ asTyped: checked === true })}
                  />
                )}
              </AccordionPanel>
            </AccordionItem>
          </Accordion>
        </>
      )}
    </FormScreen>
  );
}

function DefaultField({
  draft,
  onChange,
}: {
  draft: QuestionDraft;
  onChange: (answer: Json | undefined) => void;
}): ReactElement {
  const field = { label: t("Default answer"), hint: t("It is used if no answer is given.") };
  const offered: readonly Json[] = draft.type === "boolean" ? [true, false] : optionsOf(draft);
  if (!offered.length)
    return (
      <Field {...field}>
        <Input value={String(draft.default ?? "")} onChange={(_, { value }) => onChange(value || undefined)} />
      </Field>
    );
  const nameOf = (answer: Json | undefined): string =>
    answer === undefined ? t("No default") : typeof answer === "boolean" ? t(answer ? "Yes" : "No") : String(answer);
  return (
    <Choice
      {...field}
      items={[...new Set([undefined, ...offered, draft.default])]}
      value={draft.default}
      nameOf={nameOf}
      onChange={onChange}
    />
  );
}

interface FormulaProps extends Pick<Props, "template" | "question"> {
  readonly formula: string;
  readonly onChange: (formula: string) => void;
}

function FormulaField({ template, question, formula, onChange }: FormulaProps): ReactElement {
  const unknown = unknownNames(template, formula);
  const others = allQuestions(template).filter((other) => other !== question && atName(other.id));
  return (
    <>
      <Field
        label={t("Formula")}
        hint={t("The answer is worked out, and not asked. For example: monthly rent * 12")}
        validationState={unknown.length ? "warning" : "none"}
        validationMessage={unknown.length ? t("These will become new questions: {0}", unknown.join(", ")) : undefined}
      >
        <Input value={formula} onChange={(_, { value }) => onChange(value)} />
      </Field>
      {others.length > 0 && (
        <Choice
          label={t("Add an answer to the formula")}
          items={[undefined, ...others]}
          value={undefined}
          nameOf={(other) => other?.label ?? t("Choose a question")}
          onChange={(other) => other && onChange(`${formula} ${atName(other.id)}`.trim())}
        />
      )}
    </>
  );
}
