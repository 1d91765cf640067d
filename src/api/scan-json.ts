import { readable } from "../document/text";
import { type Answers, answersJson } from "../template/answers";
import { faultFindings, findingJson } from "../template/check";
import { usesOf } from "../template/corrections";
import { type Question, type Template, textOf } from "../template/model";
import type * as Public from "./types";

function questionJson(question: Question): Public.Question {
  const { id, label, type, options, open, drafted, required, group, help } = question;
  return {
    id,
    label,
    type,
    options,
    open,
    fields: question.fields?.map(questionJson),
    default: drafted ?? question.setting?.default,
    required,
    group,
    help: help.join("\n") || undefined,
    uses: usesOf(question),
  };
}

/** `answers` are a draft's. */
export function scanJson(template: Template, answers?: Answers): Public.ScanResult {
  return {
    questions: template.questions.map(questionJson),
    marks: template.marks
      .filter((mark) => mark.kind !== "text")
      .map((mark) => ({
        kind: mark.kind as Public.Mark["kind"],
        text: readable(textOf(mark)),
        part: mark.flow.story.part,
        question: mark.question?.id,
      })),
    findings: faultFindings(template).map(findingJson),
    answers: answers && answersJson(answers),
  };
}
