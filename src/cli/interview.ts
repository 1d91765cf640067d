import { UserError } from "../document/errors";
import { shorten } from "../document/text";
import { fromTyped, type Json } from "../template/answers";
import type { Question, Template } from "../template/model";
import { evaluate } from "../template/plan/evaluate";
import { sentenceAround, shownMark } from "../template/preview";
import type { Terminal } from "./command";

const PROMPTS: Partial<Record<Question["type"], string>> = {
  boolean: "yes or no",
  choice: "number",
  longtext: "text",
  list: "items, with ; between",
  multichoice: "items, with ; between",
};

/** Asks each open question in turn, and again while its answer cannot be used. One that is left empty is passed over. */
export async function interview(
  template: Template,
  answers: Map<string, Json>,
  terminal: Required<Omit<Terminal, "program">>,
): Promise<void> {
  const asked = new Set<Question>();
  for (;;) {
    const { reached, unanswered } = evaluate(template, answers);
    const mayBeLeftOut = (question: Question): boolean =>
      question.variable !== undefined && !question.required && !answers.has(question.id);
    const open = template.questions.filter(
      (each) =>
        !asked.has(each) &&
        (unanswered.includes(each) || (unanswered.length > 0 && reached.has(each) && mayBeLeftOut(each))),
    );
    const [question] = open;
    if (!question) return;
    asked.add(question);
    terminal.error(describe(template, question, open.length));
    for (;;) {
      const answer = await ask(question, "", terminal);
      if (answer !== undefined) answers.set(question.id, answer);
      const complaint = evaluate(template, answers).invalid.get(question);
      if (!complaint || answer === undefined) break;
      answers.delete(question.id);
      terminal.error(complaint);
    }
  }
}

async function ask(
  question: Question,
  name: string,
  terminal: Required<Omit<Terminal, "program">>,
): Promise<Json | undefined> {
  const { type, drafted, options, fields } = question;
  if (fields) return askRecords(question, terminal);
  const usual =
    drafted === undefined ? "" : ` [${drafted === true ? "yes" : drafted === false ? "no" : shorten(drafted, 40)}]`;
  const typed = (await terminal.ask(`${name}${name ? " " : ""}${PROMPTS[type] ?? type}${usual}> `))?.trim();
  if (!typed) return typed === "" ? drafted : undefined;
  const picked =
    type === "choice" && /^\d+$/.test(typed) && !options?.includes(typed) ? options?.[Number(typed) - 1] : undefined;
  try {
    return picked ?? fromTyped(question, typed);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    terminal.error(error.message);
    return ask(question, name, terminal);
  }
}

async function askRecords(
  { label, fields }: Question,
  terminal: Required<Omit<Terminal, "program">>,
): Promise<Json | undefined> {
  const records: Json[] = [];
  for (;;) {
    const more = await terminal.ask(`Add ${records.length ? "another" : "an item"} to ${label}? yes or no> `);
    if (!more || !/^\s*y/i.test(more)) return more === undefined ? undefined : records;
    const entries: [string, Json][] = [];
    for (const field of fields!) {
      const answer = await ask(field, `  ${field.label}:`, terminal);
      if (answer !== undefined) entries.push([field.variable!.path.join("."), answer]);
    }
    records.push(Object.fromEntries(entries));
  }
}

function describe(template: Template, question: Question, left: number): string {
  const sentence = question.marks.length ? sentenceAround(template, shownMark(question)) : undefined;
  return [
    "",
    `${question.label}  (${left} left)`,
    ...(sentence ? [`  ${sentence.before}${shorten(sentence.text, 400)}${sentence.after}`] : []),
    ...question.help.map((help) => `  Note: ${shorten(help, 300)}`),
    ...(question.options ?? []).map((option, i) => `  ${i + 1}. ${shorten(option, 200)}`),
  ].join("\n");
}
