import { Input, type InputProps, Link, Radio, RadioGroup, Select, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isAnswered, type Json } from "../../template/answers";
import type { Question, QuestionType } from "../../template/model";
import { shown } from "../../template/preview";
import { t, type TextKey } from "../text/t";
import { asShown, yesAndNo } from "./answer-text";
import { DateButton } from "./DateButton";
import { ListControl, SeveralControl } from "./ListControl";
import { Folded } from "./Quotation";

export interface ControlProps {
  readonly question: Question;
  readonly answer: Json | undefined;
  readonly labelId: string;
  /** Tells the items of a list apart, which share a label. */
  readonly itemId?: string;
  readonly onAnswer: (answer: Json) => void;
}

/** Amounts are typed as text, since `2.5K`, `900 EUR` and `1.234,50` are all answers. */
const INPUTS: Partial<Record<QuestionType, readonly [example: TextKey, mode?: InputProps["inputMode"]]>> = {
  date: ["A date, such as 2027-03-15"],
  money: ["An amount", "decimal"],
  percent: ["A percentage", "decimal"],
  number: ["A number", "decimal"],
  duration: ["A length of time, such as 2 years"],
  email: ["An e-mail address", "email"],
};

/** More options than this, if all are short, go in a drop-down. */
const MOST_RADIOS = 7;

export function AnswerControl(props: ControlProps): ReactElement {
  const { question, answer, labelId, onAnswer } = props;
  if (question.type === "list") return <ListControl {...props} control={(inner) => <AnswerControl {...inner} />} />;
  if (question.type === "multichoice") return <SeveralControl {...props} />;
  const { type, drafted, setting } = question;
  if (type === "boolean") {
    const [yes, no] = yesAndNo(question);
    return (
      <RadioGroup
        layout="horizontal"
        aria-labelledby={labelId}
        value={String(asShown(question, isAnswered(answer) ? answer : setting?.default))}
        onChange={(_, { value }) => onAnswer(value === "true")}
      >
        <Radio value="true" label={yes} />
        <Radio value="false" label={no} />
      </RadioGroup>
    );
  }
  if (question.options) return <ChoiceControl {...props} />;

  const text = String(asShown(question, answer));
  const [example, inputMode] = INPUTS[type] ?? [];
  const shared = {
    id: `${props.itemId ?? labelId}-answer`,
    "aria-labelledby": labelId,
    "aria-required": question.required,
    value: text,
    placeholder: setting?.hint ?? setting?.default?.toString() ?? (example && t(example)),
  };
  const after =
    type === "date" ? (
      <DateButton label={question.label} onDate={onAnswer} />
    ) : type === "percent" && !text.endsWith("%") ? (
      "%"
    ) : undefined;
  return (
    <>
      {type === "longtext" || text.includes("\n") ? (
        <Textarea {...shared} resize="vertical" onChange={(_, { value }) => onAnswer(value)} />
      ) : (
        <Input {...shared} inputMode={inputMode} contentAfter={after} onChange={(_, { value }) => onAnswer(value)} />
      )}
      {typeof drafted === "string" && !text && (
        <Link as="button" style={{ marginTop: 4 }} onClick={() => onAnswer(drafted)}>
          {t("Use “{0}”, as drafted", drafted)}
        </Link>
      )}
    </>
  );
}

function ChoiceControl({ question, answer, labelId, onAnswer }: ControlProps): ReactElement {
  const options = question.options!;
  const text = String(asShown(question, isAnswered(answer) ? answer : question.setting?.default));
  const chosen = options.includes(text) ? text : "";
  return (
    <>
      {options.length > MOST_RADIOS && options.every(({ length }) => length <= 40) ? (
        <Select
          aria-labelledby={labelId}
          select={{ style: { width: "100%" } }}
          value={chosen}
          onChange={(_, { value }) => onAnswer(value)}
        >
          <option value="">{t("Choose one")}</option>
          {options.map((option) => (
            <option key={option} value={option}>
              {shown(option)}
            </option>
          ))}
        </Select>
      ) : (
        <RadioGroup aria-labelledby={labelId} value={chosen} onChange={(_, { value }) => onAnswer(value)}>
          {options.map((option) => (
            <Radio key={option} value={option} label={<Folded text={shown(option)} most={160} />} />
          ))}
        </RadioGroup>
      )}
      {question.open && (
        <Input
          id={`${labelId}-other`}
          aria-label={t("{0}: other wording", question.label)}
          placeholder={t("Other wording")}
          value={chosen ? "" : text}
          onChange={(_, { value }) => onAnswer(value)}
        />
      )}
    </>
  );
}
