import { oneLine, readable } from "../../../document/text";
import { numberOf, WORDS } from "../../../review/terms/quantities";
import type { Json } from "../../../template/answers";
import { type Expression, pathOf } from "../../../template/logic/expression";
import { type Mark, type Question, textOf } from "../../../template/model";
import { variableKey } from "../../../template/questions/variables";
import type { Blank, Print, Test } from "../../../template/tree";
import { isPlaceholder, quantitiesIn } from "../quantities";

const SPELLED = new RegExp(`^(${WORDS})(?: \\(([\\d.,]+)\\))?$`, "i");
const KEEPS_VALUE = /^(?:format|upper(?:case)?|lower(?:case)?|capitalize(?:-words)?|title|trim|caps|firstcap)$/;
const KINDS = { number: /number/, money: /money|number/, percent: /percent|number/, duration: /period/ };

/** The name whose answer a tag prints, perhaps in other letters or another format. */
export function printedPath(expression: Expression): string[] | undefined {
  return expression.kind === "call" && KEEPS_VALUE.test(expression.name) && expression.args[0]
    ? printedPath(expression.args[0])
    : pathOf(expression);
}

/** The question, or the field of a list's item, that a tag means by `path`. */
export function questionFor(questions: readonly Question[], path: readonly string[]): Question | undefined {
  const key = variableKey(path);
  return questions.find(({ variable, merged = [] }) =>
    [variable, ...merged].some((each) => each && variableKey(each.path) === key),
  );
}

/** The answer that would have put `written` at a blank. */
export function answerAt({ mark }: Blank | Print, question: Question, written: string): Json | undefined {
  if (mark.box) {
    const ticked = written === mark.box.on || /[☑☒■✓✔x]/i.test(written);
    return mark.set ? (ticked ? question.options![mark.set.indexOf(mark)] : undefined) : ticked;
  }
  const whole =
    question.type === "longtext" ? readable(written).replace(/(?:(?<! ) +)?\r?\n */g, "\n") : oneLine(written);
  if (isPlaceholder(whole) || isPrompt(whole, mark) || (mark.slot?.silent && !mark.set)) return undefined;
  const { prefix = "", suffix = "" } = mark.set ? {} : (mark.slot ?? {});
  const wrapped = whole.startsWith(prefix) && whole.endsWith(suffix);
  if (!wrapped && !mark.slot?.numbersOnly) return undefined;
  const text = (wrapped ? whole.slice(prefix.length, whole.length - suffix.length) : whole).trim();
  if (question.options) return text;

  const spelled = /^(?:number|money|percent)$/.test(question.type) || mark.slot?.spelling ? SPELLED.exec(text) : null;
  if (spelled) {
    const number = numberOf(spelled[1]!);
    return spelled[2] && numberOf(spelled[2]) !== number ? undefined : number?.toString();
  }
  if (question.type === "date") return /\d{4}/.test(text) ? text : undefined;
  const kinds = KINDS[question.type as keyof typeof KINDS];
  if (!kinds) return text;
  const isWhole = quantitiesIn(text).some(({ kind, from, to }) => kinds.test(kind) && to - from === text.length);
  return isWhole ? text : undefined;
}

/** A form's own prompt, such as `Click to enter a date`, has no brackets to give it away. */
function isPrompt(text: string, mark: Mark): boolean {
  return mark.proposed === undefined && text.toLowerCase() === oneLine(textOf(mark)).toLowerCase();
}

/** The answers that follow from a test's outcome. */
export function settledBy(test: Test, holds: boolean, questions: readonly Question[]): [Question, Json][] {
  if (test.kind === "answer")
    return typeof test.is === "boolean"
      ? [[test.question, test.is === holds]]
      : holds
        ? [[test.question, test.is]]
        : [];
  if (test.kind === "any") return holds ? [] : test.tests.flatMap((each) => settledBy(each, false, questions));
  return test.kind === "expression" ? settledByExpression(test.expression, holds, questions) : [];
}

function settledByExpression(
  expression: Expression,
  holds: boolean,
  questions: readonly Question[],
): [Question, Json][] {
  const asked = (each: Expression): Question | undefined => pathOf(each) && questionFor(questions, pathOf(each)!);
  if (expression.kind === "not") return settledByExpression(expression.of, !holds, questions);
  if (expression.kind !== "binary") return asked(expression)?.type === "boolean" ? [[asked(expression)!, holds]] : [];
  const { operator, left, right } = expression;
  if (operator === (holds ? "and" : "or"))
    return [left, right].flatMap((each) => settledByExpression(each, holds, questions));
  const question = asked(left);
  return operator === (holds ? "=" : "!=") && question && right.kind === "literal" && typeof right.value === "string"
    ? [[question, right.value]]
    : [];
}
