import { addTo } from "../document/collections";
import { UserError } from "../document/errors";
import { shorten, storable } from "../document/text";
import { readJson } from "./json";
import type { Question, Template } from "./model";
import { looseKey } from "./questions/names";
import { isObject } from "./schema/schema";
import { AnswerError } from "./values/locale";
import { readYesNo } from "./values/yes-no";

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/**
 * By question id. An answer that no one question takes, such as a record whose fields several tags print, stands under
 * `RAW` and its key.
 */
export type Answers = ReadonlyMap<string, Json>;

export const RAW = "=";

/** Marks a file of answers that Engross has written. Files without it are read in the same way. */
export const VERSION_KEY = "$engross";
export const VERSION = 1;

/** Answers as one JSON object, which `matchAnswers` reads back. */
export function answersJson(answers: Answers): Record<string, Json> {
  return Object.fromEntries(
    [...answers].map(([id, answer]) => [id.startsWith(RAW) ? id.slice(RAW.length) : id, answer]),
  );
}

export interface Matched {
  readonly answers: Map<string, Json>;
  readonly warnings: string[];
}

/** Finds the question that each key means: by its id, or else loosely by its id, label or name. */
export function matchAnswers(
  given: Iterable<readonly [string, Json]>,
  { questions, names }: Pick<Template, "questions" | "names">,
): Matched {
  const tiers = [(q: Question) => [q.id], (q: Question) => [q.label], (q: Question) => q.aliases].map((keysOf) => {
    const index = new Map<string, Question[]>();
    for (const question of questions)
      for (const key of new Set(keysOf(question).map(looseKey))) addTo(index, key, question);
    return index;
  });
  const spelled = new Map(
    questions.flatMap((question) => [...(question.variable?.spellings ?? [])].map((name) => [name, question])),
  );
  const answers = new Map<string, Json>();
  const keys = new Map<Question, string>();
  const warnings: string[] = [];
  for (const [key, value] of given) {
    if (key === VERSION_KEY) {
      if (value !== VERSION)
        throw new UserError("These answers were saved by a later Engross. Update Engross to use them.");
      continue;
    }
    const exact = spelled.get(key);
    const [question, ...others] = exact ? [exact] : (tiers.map((tier) => tier.get(looseKey(key))).find(Boolean) ?? []);
    if (names.has(looseKey(key)) && (!question || (isObject(value) && !question.variable)))
      answers.set(RAW + key, value);
    else if (!question) warnings.push(`“${key}” matches no question.`);
    else if (others.length)
      warnings.push(
        `“${key}” could mean ${[question, ...others].map(({ id }) => id).join(" or ")}, so it was not used.`,
      );
    else {
      const earlier = keys.get(question);
      const before = answers.get(question.id);
      if (earlier !== undefined && JSON.stringify(before) !== JSON.stringify(value)) {
        const isExact = (each: string): boolean => each === question.id || spelled.has(each);
        if (!isExact(earlier) && !isExact(key))
          throw new UserError(
            `“${earlier}” and “${key}” give different answers to “${question.label}”. Remove one of them.`,
          );
        // `{{Name}}` and `{{name}}` each take the key that is spelt as they are.
        if (spelled.has(earlier) && spelled.has(key)) answers.set(RAW + earlier, before!).set(RAW + key, value);
        if (isExact(earlier)) continue;
      }
      keys.set(question, key);
      answers.set(question.id, value);
    }
  }
  return { answers, warnings };
}

/** A reply typed as text. A list is JSON, or its items with semicolons between them. */
export function fromTyped(question: Question | undefined, text: string): Json {
  if (question?.type === "boolean") return readYesNo(text) ?? text;
  if (question?.type !== "list" && question?.type !== "multichoice") return text;
  // A section that holds blanks is asked as a list, but may be meant as a condition.
  const isKept = question.fields?.length ? readYesNo(text) : undefined;
  if (isKept !== undefined) return isKept;
  return text.trimStart().startsWith("[")
    ? readJson(text, "list")
    : text
        .split(";")
        .map((item) => item.trim())
        .filter(Boolean);
}

export function isAnswered(answer: Json | undefined): boolean {
  return answer !== undefined && answer !== null && answer !== "";
}

/** An answer as its question takes it: a boolean, one of the options, or text. Throws an `AnswerError` otherwise. */
export function readAnswer(question: Question, answer: Json): string | boolean {
  if (typeof answer === "object") throw new AnswerError("This takes one value, not a list or a record.");
  const text =
    typeof answer === "number"
      ? answer.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 20 })
      : String(answer);
  if (question.type === "boolean") {
    const yes = readYesNo(text);
    if (yes !== undefined) return yes;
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
  if (typeof answer === "boolean" && !question.variable)
    throw new AnswerError(`This takes words or a number, not ${answer}.`);
  return storable(text);
}

/** `answers`, and for each open question the answer that leaves its wording as drafted, where it has one. */
export function keepRestAsDrafted(answers: Answers, questions: readonly Question[]): Map<string, Json> {
  const all = new Map(answers);
  for (const { id, drafted } of questions) if (drafted !== undefined && !isAnswered(all.get(id))) all.set(id, drafted);
  return all;
}
