import { Button, Caption1, Checkbox, Label, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import type { Json } from "../../template/answers";
import type { Question } from "../../template/model";
import { isObject } from "../../template/schema/schema";
import type { ControlProps } from "./AnswerControl";

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalS, justifyItems: "stretch" },
  item: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "start" },
  fields: { display: "grid", gap: tokens.spacingVerticalXXS, gridTemplateColumns: "minmax(0, 1fr)" },
  record: { borderLeft: `2px solid ${tokens.colorBrandStroke2}`, paddingLeft: tokens.spacingHorizontalS },
  buttons: { display: "flex", gap: tokens.spacingHorizontalS, alignItems: "center" },
});

interface Props extends ControlProps {
  /** The control for one item, or for one field of an item. */
  readonly control: (props: ControlProps) => ReactNode;
}

const itemsOf = (answer: Json | undefined): readonly Json[] => (Array.isArray(answer) ? answer : []);

/** A list of values or of records. An empty list is an answer too. */
export function ListControl({ question, answer, labelId, onAnswer, control }: Props): ReactElement {
  const styles = useStyles();
  const { fields, label } = question;
  const items = itemsOf(answer);
  const change = (index: number, item: Json): void => onAnswer(items.with(index, item));
  const field = (item: Json, index: number, each: Question): ReactElement => {
    const [record, key, id] = [
      isObject(item) ? item : {},
      each.variable!.path.join("."),
      `${labelId}-${index}-${each.id}`,
    ];
    const onField = (given: Json): void =>
      change(
        index,
        Object.fromEntries([
          ...Object.entries(record).filter(([other]) => other !== key),
          ...(given === "" ? [] : [[key, given]]),
        ]),
      );
    return (
      <div key={each.id} className={styles.fields}>
        <Label id={id} size="small">
          {each.label}
        </Label>
        {control({
          question: each,
          answer: Object.hasOwn(record, key) ? record[key] : undefined,
          labelId: id,
          onAnswer: onField,
        })}
      </div>
    );
  };

  return (
    <div className={styles.list}>
      {items.map((item, i) => (
        <div key={i} className={styles.item} role="group" aria-label={`${label}, item ${i + 1}`}>
          <div className={mergeClasses(styles.fields, fields && styles.record)}>
            {fields
              ? fields.map((each) => field(item, i, each))
              : control({
                  question: { ...question, type: "text" },
                  answer: item,
                  labelId,
                  itemId: `${labelId}-${i}`,
                  onAnswer: (given) => change(i, given),
                })}
          </div>
          <Button
            appearance="subtle"
            size="small"
            icon={<Delete16Regular />}
            aria-label={`Remove item ${i + 1}`}
            onClick={() => onAnswer(items.toSpliced(i, 1))}
          />
        </div>
      ))}
      <div className={styles.buttons}>
        <Button
          size="small"
          icon={<Add16Regular />}
          aria-label={`Add to ${label}`}
          onClick={() => onAnswer([...items, fields ? {} : ""])}
        >
          Add
        </Button>
        {!items.length &&
          (Array.isArray(answer) ? (
            <Caption1>None</Caption1>
          ) : (
            <Button size="small" appearance="subtle" onClick={() => onAnswer([])}>
              There are none
            </Button>
          ))}
      </div>
    </div>
  );
}

export function SeveralControl({ question, answer, labelId, onAnswer }: ControlProps): ReactElement {
  const chosen = itemsOf(answer);
  const options = question.options ?? [];
  return (
    <div role="group" aria-labelledby={labelId} style={{ display: "grid" }}>
      {options.map((option, i) => (
        <Checkbox
          key={option}
          id={`${labelId}-${i}`}
          label={option}
          checked={chosen.includes(option)}
          onChange={(_, { checked }) =>
            onAnswer(options.filter((each) => (each === option ? checked : chosen.includes(each))))
          }
        />
      ))}
      <Checkbox
        id={`${labelId}-none`}
        label="None of these"
        checked={Array.isArray(answer) && !chosen.length}
        onChange={(_, { checked }) => onAnswer(checked ? [] : null)}
      />
    </div>
  );
}
