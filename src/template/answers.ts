import { addTo } from "../document/collections";
import { UserError } from "../document/errors";
import { shorten, storable } from "../document/text";
import type { Question } from "./model";
import { looseKey } from "./questions/names";
import { AnswerError } from "./values/locale";

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** By question id. */
export type Answers = ReadonlyMap<string, Json>;

export interface Matched {
  readonly answers: Map<string, Json>;
  readonly warnings: string[];
}

/** Finds the question that each key means: by its id, or else loosely by its id, label or name. */
export function matchAnswers(given: Iterable<readonly [string, Json]>, questions: readonly Question[]): Matched {
  const tiers = [(q: Question) => [q.id], (q: Question) => [q.label], (q: Question) => q.aliases].map((keysOf) => {
    const index = new Map<string, Question[]>();
    for (const question of questions)
      for (const key of new Set(keysOf(question).map(looseKey))) addTo(index, key, question);
    return index;
  });
  const answers = new Map<string, Json>();
  const keys = new Map<Question, string>();
  const warnings: string[] = [];
  for (const [key, value] of given) {
    const [question, ...others] = tiers.map((tier) => tier.get(looseKey(key))).find(Boolean) ?? [];
    if (!question) warnings.push(`“${key}” matches no question.`);
    else if (others.length)
      warnings.push(
        `“${key}” could mean ${[question, ...others].map(({ id }) => id).join(" or ")}, so it was not used.`,
      );
    else {
      const earlier = keys.get(question);
      const differs = earlier !== undefined && JSON.stringify(answers.get(question.id)) !== JSON.stringify(value);
      if (differs && earlier !== question.id && key !== question.id) {
        throw new UserError(
          `“${earlier}” and “${key}” give different answers to “${question.label}”. Remove one of them.`,
        );
      }
      if (earlier === question.id) continue;
      keys.set(question, key);
      answers.set(question.id, value);
    }
  }
  return { answers, warnings };
}

export function isAnswered(answer: Json | undefined): boolean {
  return answer !== undefined && answer !== null && answer !== "";
}

const YES = /^(?:true|yes|y|keep|1|x|ja|oui)$/i;
const NO = /^(?:false|no|n|remove|drop|0|nein|non)$/i;

/** An answer as its question takes it: a boolean, one of the options, or text. Throws an `AnswerError` otherwise. */
export function readAnswer(question: Question, answer: Json): string | boolean {
  if (typeof answer === "object") throw new AnswerError("This takes one value, not a list or a record.");
  const text =
    typeof answer === "number"
      ? answer.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 20 })
      : String(answer);
  if (question.type === "boolean") {
    if (YES.test(text.trim()) || NO.test(text.trim())) return YES.test(text.trim());
    throw new AnswerError(`This takes yes or no, not “${shorten(text, 40)}”.`);
  }
  const { options } = question;
  if (options) {
    const loose = options.filter((option) => looseKey(option) === looseKey(text));
    const chosen = options.includes(text) ? text : loose.length === 1 ? loose[0] : undefined;
    if (chosen !== undefined) return chosen;
    if (!question.open)
      throw new AnswerError(
        `“${shorten(text, 40)}” is not one of: ${options.map((option) => `“${shorten(option, 60)}”`).join(", ")}.`,
      );
  }
  if (typeof answer === "boolean" && !question.marks[0]!.variable)
    throw new AnswerError(`This takes words or a number, not ${answer}.`);
  return storable(text);
}

/** `answers`, and for each open question the answer that leaves its wording as drafted, where it has one. */
export function keepRestAsDrafted(answers: Answers, questions: readonly Question[]): Map<string, Json> {
  const all = new Map(answers);
  for (const { id, drafted } of questions) if (drafted !== undefined && !isAnswered(all.get(id))) all.set(id, drafted);
  return all;
}
