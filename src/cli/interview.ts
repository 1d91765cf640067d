import { shorten } from "../document/text";
import type { Json } from "../template/answers";
import type { Question, Template } from "../template/model";
import { evaluate } from "../template/plan/evaluate";
import { sentenceAround } from "../template/preview";
import type { Terminal } from "./command";

/** Asks each open question in turn, and again while its answer cannot be used. */
export async function interview(
  template: Template,
  answers: Map<string, Json>,
  terminal: Required<Terminal>,
): Promise<void> {
  const skipped = new Set<Question>();
  for (;;) {
    const open = evaluate(template, answers).unanswered.filter((question) => !skipped.has(question));
    const [question] = open;
    if (!question) return;
    terminal.error(describe(question, open.length));
    for (;;) {
      const typed = (await terminal.ask(promptFor(question)))?.trim();
      if (typed === undefined) return;
      const answer = typed
        ? (/^\d+$/.test(typed) && !question.options?.includes(typed) && question.options?.[Number(typed) - 1]) || typed
        : question.drafted;
      if (answer === undefined) skipped.add(question);
      else answers.set(question.id, answer);
      const complaint = evaluate(template, answers).invalid.get(question);
      if (!complaint) break;
      answers.delete(question.id);
      terminal.error(complaint);
    }
  }
}

function describe(question: Question, left: number): string {
  const { before, text, after } = sentenceAround(question.marks[0]!);
  return [
    "",
    `${question.label}  (${left} left)`,
    `  ${before}${shorten(text, 400)}${after}`,
    ...question.help.map((help) => `  Note: ${shorten(help, 300)}`),
    ...(question.options ?? []).map((option, i) => `  ${i + 1}. ${shorten(option, 200)}`),
  ].join("\n");
}

function promptFor({ type, drafted }: Question): string {
  const usual =
    drafted === undefined ? "" : ` [${drafted === true ? "yes" : drafted === false ? "no" : shorten(drafted, 40)}]`;
  return `${type === "boolean" ? "yes or no" : type === "choice" ? "number" : type === "longtext" ? "text" : type}${usual}> `;
}
