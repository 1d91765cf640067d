import { Input, Link, Radio, RadioGroup, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Json } from "../../template/answers";
import type { Question, QuestionType } from "../../template/model";
import { shown } from "../../template/preview";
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

const EXAMPLES: Partial<Record<QuestionType, string>> = {
  date: "A date, such as 2027-03-15",
  money: "An amount",
  percent: "A percentage",
  number: "A number",
  duration: "A length of time, such as 2 years",
  email: "An e-mail address",
};

export function AnswerControl(props: ControlProps): ReactElement {
  const { question, answer, labelId, onAnswer } = props;
  if (question.type === "list") return <ListControl {...props} control={(inner) => <AnswerControl {...inner} />} />;
  if (question.type === "multichoice") return <SeveralControl {...props} />;
  const { type, options, drafted, keeps } = question;
  const text = typeof answer === "string" ? answer : "";

  if (type === "boolean") {
    const [yes, no] = keeps ? ["Keep", "Remove"] : ["Yes", "No"];
    return (
      <RadioGroup
        layout="horizontal"
        aria-labelledby={labelId}
        value={typeof answer === "boolean" ? String(answer) : ""}
        onChange={(_, { value }) => onAnswer(value === "true")}
      >
        <Radio value="true" label={yes} />
        <Radio value="false" label={no} />
      </RadioGroup>
    );
  }
  if (options) {
    return (
      <>
        <RadioGroup aria-labelledby={labelId} value={text} onChange={(_, { value }) => onAnswer(value)}>
          {options.map((option) => (
            <Radio key={option} value={option} label={<Folded text={shown(option)} most={160} />} />
          ))}
        </RadioGroup>
        {question.open && (
          <Input
            id={`${labelId}-other`}
            aria-label={`${question.label}: other wording`}
            placeholder="Other wording"
            value={options.includes(text) ? "" : text}
            onChange={(_, { value }) => onAnswer(value)}
          />
        )}
      </>
    );
  }

  const shared = {
    id: `${props.itemId ?? labelId}-answer`,
    "aria-labelledby": labelId,
    value: text,
    placeholder: question.setting?.hint ?? question.setting?.default?.toString() ?? EXAMPLES[type],
  };
  return (
    <>
      {type === "longtext" ? (
        <Textarea {...shared} resize="vertical" onChange={(_, { value }) => onAnswer(value)} />
      ) : (
        <Input {...shared} onChange={(_, { value }) => onAnswer(value)} />
      )}
      {typeof drafted === "string" && !text && (
        <Link as="button" style={{ marginTop: 4 }} onClick={() => onAnswer(drafted)}>
          Use “{drafted}”, as drafted
        </Link>
      )}
    </>
  );
}
