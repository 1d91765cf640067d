import { Field, Select, Text } from "@fluentui/react-components";
import { memo, type ReactElement, useMemo } from "react";
import type { Source } from "../../batch/answers";
import { targetOf } from "../../batch/columns";
import type { Column } from "../../batch/table";
import { groupBy } from "../../document/collections";
import { shorten } from "../../document/text";
import { RAW } from "../../template/answers";
import type { Question } from "../../template/model";
import { labelText } from "../fill/answer-text";
import { t } from "../text/t";

interface Props {
  readonly source: Source;
  readonly onChange: (column: Column, key: string) => void;
}

/** Each column with its first value, and the question that it answers. */
export const ColumnList = memo(function ColumnList({ source, onChange }: Props): ReactElement {
  const { template, table, matching } = source;
  const options = useMemo(() => optionsFor(template.questions), [template]);
  const named = useMemo(() => table.columns.map(({ heading }) => targetOf(heading, template)), [table, template]);

  return (
    <>
      <Text>{t("Choose the question that each column answers.")}</Text>
      {table.columns.map((column, i) => {
        const { index, letter, heading } = column;
        const key = matching.get(column) ?? "";
        const example = table.rows.find(({ cells }) => cells[index]?.text)?.cells[index]!.text;
        const isShared = [...matching].some(([other, its]) => other !== column && its === key);
        return (
          <Field
            key={index}
            label={heading ? t("Column {0} – {1}", letter, heading) : t("Column {0}", letter)}
            hint={example ? t("For example: {0}", shorten(example, 60)) : t("This column is empty.")}
            validationMessage={isShared ? t("Another column answers this question too.") : undefined}
          >
            <Select
              select={{ style: { width: "100%", textOverflow: "ellipsis" } }}
              value={key}
              onChange={(_, { value }) => onChange(column, value)}
            >
              <option value="">{t("Do not use this column")}</option>
              {named[i]?.startsWith(RAW) && <option value={named[i]}>{heading}</option>}
              {options}
            </Select>
          </Field>
        );
      })}
    </>
  );
});

/** Questions with the same label are told apart by their clauses and their order. */
function optionsFor(questions: readonly Question[]): ReactElement[] {
  const namesakes = groupBy(questions, ({ label }) => label);
  return questions.map((question) => {
    const { id, label, group } = question;
    const alike = namesakes.get(label)!;
    const place = alike.length > 1 ? ` (${alike.indexOf(question) + 1})${group && ` · ${group}`}` : "";
    return (
      <option key={id} value={id}>
        {labelText(question) + place}
      </option>
    );
  });
}
