import { type Line, predict } from "../../document/predict";
import type { Problem } from "../../document/host";
import { numbersAfter } from "../../document/renumbering";
import type { Story } from "../../document/snapshot";
import type { Answers, Json } from "../answers";
import type { Question, Template } from "../model";
import { type Evaluation, evaluate } from "../plan/evaluate";
import { plan } from "../plan/plan";
import { followReferences } from "../references/follow";
import { nameFrom } from "./syntax";

/** Picks one of `count` answers for the `index`th question. The first keeps a passage. */
export type Picker = (question: Question, count: number, index: number) => number;

/** What an item of a list calls one of its fields. */
export function fieldKey({ variable }: Question): string {
  return variable!.path.join(".");
}

/** Each question gets an answer of its own, so that two which change places are noticed. */
function sampleFor(question: Question, index: number, pick: Picker, item = ""): Json {
  const { type, options, fields, id } = question;
  const words = `Sample ${nameFrom(id)}${item}`;
  if (type === "list")
    return [1, 2].map((n) =>
      fields
        ? Object.fromEntries(
            fields.map((field, i) => [fieldKey(field), sampleFor(field, index + i + n, pick, ` ${n}`)]),
          )
        : `${words} ${n}`,
    );
  const option = options?.[pick(question, options.length, index)];
  if (option !== undefined) return type === "multichoice" ? [option] : option;
  switch (type) {
    case "boolean":
      return pick(question, 2, index) === 0;
    case "number":
    case "percent":
      return String(2 + (index % 90));
    case "money":
      return String(1200 + 100 * index);
    case "date":
      return new Date(Date.UTC(2027, 2, 15 + index)).toISOString().slice(0, 10);
    case "duration":
      return `${2 + (index % 20)} months`;
    case "email":
      return `${id}@example.com`;
    default:
      return words;
  }
}

/** An answer to every question. */
export function sampleAnswers(template: Template, pick: Picker = () => 0): Map<string, Json> {
  const answers = new Map(template.questions.map((question, i) => [question.id, sampleFor(question, i, pick)]));
  // A unit beside the blank can rule a sample out, but never a bare number.
  for (const { id } of evaluate(template, answers).invalid.keys()) answers.set(id, "7");
  return answers;
}

export function linesWith(template: Template, answers: Answers): Map<Story, Line[]> {
  return predict(template.snapshot, plan(template.snapshot, evaluate(template, answers)));
}

export interface Tried {
  readonly evaluation: Evaluation;
  /** How each story would read. A line's number is that in the finished document. */
  readonly stories: readonly { readonly story: Story; readonly lines: readonly (Line & { number?: string })[] }[];
  readonly problems: readonly Problem[];
}

/** What a fill would make of the template, which is not touched. */
export function tryAnswers(template: Template, answers: Answers): Tried {
  const { snapshot } = template;
  const evaluation = evaluate(template, answers, { provisional: true });
  const { edits, lost } = followReferences(snapshot, plan(snapshot, evaluation));
  const numbers = numbersAfter(snapshot, edits);
  const stories = [...predict(snapshot, edits)].map(([story, lines]) => ({
    story,
    lines: lines.map((line) => ({ ...line, number: numbers.get(line.insertion)?.get(line.paragraph)?.shown })),
  }));
  return { evaluation, stories, problems: lost };
}
