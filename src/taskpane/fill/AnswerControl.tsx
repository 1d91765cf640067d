import { Input, Link, Radio, RadioGroup, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Json } from "../../template/answers";
import type { Question, QuestionType } from "../../template/model";
import { shown } from "../../template/preview";
import { Folded } from "./Quotation";

interface Props {
  readonly question: Question;
  readonly answer: Json | undefined;
  readonly labelId: string;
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

export function AnswerControl({ question, answer, labelId, onAnswer }: Props): ReactElement {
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

  const shared = { "aria-labelledby": labelId, value: text, placeholder: EXAMPLES[type] };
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
