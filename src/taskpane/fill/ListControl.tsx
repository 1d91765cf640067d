import { Button, Caption1, Checkbox, Label, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Add16Regular, ArrowDown16Regular, ArrowUp16Regular, Delete16Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { flushSync } from "react-dom";
import type { Json } from "../../template/answers";
import type { Question } from "../../template/model";
import { looseKey } from "../../template/questions/names";
import { isObject } from "../../template/schema/schema";
import { t } from "../text/t";
import type { ControlProps } from "./AnswerControl";

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalS, justifyItems: "stretch" },
  item: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "start" },
  fields: { display: "grid", gap: tokens.spacingVerticalXXS, gridTemplateColumns: "minmax(0, 1fr)" },
  record: { borderLeft: `2px solid ${tokens.colorBrandStroke2}`, paddingLeft: tokens.spacingHorizontalS },
  stack: { display: "grid" },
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
  /** The button that was pressed may be gone, or be another item's, so the focus is put where the user would go next. */
  const changeAndFocus = (changed: readonly Json[], selector: string): void => {
    flushSync(() => onAnswer(changed));
    document.querySelector<HTMLElement>(selector)?.focus();
  };
  const move = (from: number, to: number, button: string): void =>
    changeAndFocus(items.with(from, items[to]!).with(to, items[from]!), `[id="${labelId}-${to}-${button}"]`);
  const field = (item: Json, index: number, each: Question): ReactElement => {
    const [record, name, id] = [
      isObject(item) ? item : {},
      each.variable!.path.join("."),
      `${labelId}-${index}-${each.id}`,
    ];
    // An imported answer may spell the field's name in its own way.
    const key = Object.keys(record).find((other) => looseKey(other) === looseKey(name)) ?? name;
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
        <div
          key={i}
          className={styles.item}
          id={`${labelId}-${i}-item`}
          role="group"
          aria-label={t("{0}, item {1}", label, i + 1)}
        >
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
          <div className={fields ? styles.stack : undefined}>
            {items.length > 1 && (
              <Button
                id={`${labelId}-${i}-up`}
                appearance="subtle"
                size="small"
                icon={<ArrowUp16Regular />}
                aria-label={t("Move item {0} up", i + 1)}
                disabledFocusable={!i}
                onClick={() => move(i, i - 1, "up")}
              />
            )}
            {items.length > 1 && (
              <Button
                id={`${labelId}-${i}-down`}
                appearance="subtle"
                size="small"
                icon={<ArrowDown16Regular />}
                aria-label={t("Move item {0} down", i + 1)}
                disabledFocusable={i === items.length - 1}
                onClick={() => move(i, i + 1, "down")}
              />
            )}
            <Button
              appearance="subtle"
              size="small"
              icon={<Delete16Regular />}
              aria-label={t("Remove item {0}", i + 1)}
              onClick={() => changeAndFocus(items.toSpliced(i, 1), `[id="${labelId}-add"]`)}
            />
          </div>
        </div>
      ))}
      <div className={styles.buttons}>
        <Button
          size="small"
          icon={<Add16Regular />}
          id={`${labelId}-add`}
          aria-label={t("Add to {0}", label)}
          onClick={() =>
            changeAndFocus(
              [...items, fields ? {} : ""],
              `[id="${labelId}-${items.length}-item"] :is(input, textarea, select, button)`,
            )
          }
        >
          {t("Add")}
        </Button>
        {!items.length &&
          (Array.isArray(answer) ? (
            <Caption1>{t("None")}</Caption1>
          ) : (
            <Button size="small" appearance="subtle" onClick={() => onAnswer([])}>
              {t("There are none")}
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
        label={t("None of these")}
        checked={Array.isArray(answer) && !chosen.length}
        onChange={(_, { checked }) => onAnswer(checked ? [] : null)}
      />
    </div>
  );
}
