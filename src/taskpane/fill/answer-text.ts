import { isAnswered, type Json, readAnswer } from "../../template/answers";
import type { Question } from "../../template/model";
import { shown } from "../../template/preview";
import { isObject } from "../../template/schema/schema";
import { AnswerError } from "../../template/values/locale";
import { said } from "../text/said";
import { t } from "../text/t";

/** An answer as its control shows it. One from a file may say `"yes"` for true, or `12` for `"12"`. */
export function asShown(question: Question, answer: Json | undefined): string | boolean {
  if (!isAnswered(answer) || typeof answer === "object") return "";
  if (typeof answer === "string" && question.type !== "boolean" && (!question.options || question.open)) return answer;
  try {
    return readAnswer(question, answer!);
  } catch (error) {
    if (error instanceof AnswerError) return String(answer);
    throw error;
  }
}

export function yesAndNo({ keeps }: Question): [string, string] {
  return keeps ? [t("Keep"), t("Remove")] : [t("Yes"), t("No")];
}

/** An answer in words, to be read back. */
export function answerText(question: Question, answer: Json): string {
  if (Array.isArray(answer))
    return (
      answer.map((item: Json) => answerText({ ...question, type: "text", options: undefined }, item)).join("\n") ||
      t("None")
    );
  if (isObject(answer))
    return Object.values(answer)
      .map((field) => answerText({ ...question, type: "text" }, field))
      .join(", ");
  const own = typeof answer === "boolean" ? answer : asShown(question, answer);
  return typeof own === "boolean" ? yesAndNo(question)[Number(!own)]! : shown(own).trim() || t("Left empty");
}

/** A label is the template's own words, but for those that Engross makes up, such as `Keep “…”?`. */
export function labelText({ label }: Pick<Question, "label">): string {
  return said(label);
}
