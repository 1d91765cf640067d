import { parseExpression } from "../logic/parse";
import type { Question, QuestionType } from "../model";
import { inDependencyOrder, namesIn } from "../schema/aliases";
import { QUESTION_TYPES } from "../schema/own";
import type { Computed, Entries, Entry, Setting } from "../schema/schema";
import { labelOf, looseKey } from "./names";
import type { QuestionList } from "./questions";
import { inferType } from "./types";
import { bareVariable } from "./variable-questions";

/** The question about footnotes that advise the drafter. */
export const GUIDANCE_ID = "keep-footnotes";

/** These are more than a way of printing, so an answer must fit them wherever it stands. */
const STRUCTURED = /^(?:boolean|choice|multichoice|list)$/;

/**
 * Gives questions their author's settings. That happens once they all have their ids, so no setting can move an id.
 * A name that only a formula knows becomes a question.
 */
export function tailor(list: QuestionList, entries: Entries): { questions: Question[]; computed: Computed[] } {
  const found = [...list.questions];
  const own = new Map<Question, Entry>();
  const formulas = new Map<Question, Setting>();
  for (const question of list.questions) {
    const entry = entryOf(entries, question);
    for (const field of question.fields ?? []) {
      const key = keyIn(entries, `${question.id}.${field.id}`);
      if (key !== undefined) apply(field, { ...entries.get(key), group: undefined });
    }
    if (!entry || (entry.among !== undefined && entry.among !== namesakes(found, question))) continue;
    own.set(question, entry);
    apply(question, entry);
    if (!entry.formula) continue;
    const computed = parseExpression(entry.formula, "cyan");
    formulas.set(question, { key: question.id, required: false, computed });
    for (const name of namesIn(computed)) if (!questionNamed(list.questions, name)) addInput(list, name, question);
  }

  const owners = new Map([...formulas].map(([question, setting]) => [setting, question]));
  const rank = (question: Question): number => own.get(question)?.order ?? Number.MAX_SAFE_INTEGER;
  return {
    questions: list.questions.filter((question) => !formulas.has(question)).sort((a, b) => rank(a) - rank(b)),
    computed: inDependencyOrder([...formulas.values()]).map((setting) => ({
      question: owners.get(setting)!,
      formula: setting.computed!,
    })),
  };
}

/** Loosely, its id and the names by which expressions know it. */
function keysOf({ id, variable, merged = [] }: Question): string[] {
  return [id, ...(variable ? [variable, ...merged] : []).map(({ path }) => path.join("."))].map(looseKey);
}

export function questionNamed(questions: readonly Question[], name: string): Question | undefined {
  const key = looseKey(name);
  return questions.find(({ id }) => looseKey(id) === key) ?? questions.find((each) => keysOf(each).includes(key));
}

const indexes = new WeakMap<Entries, Map<string, string>>();

/** The key of `entries` that `name` means. */
export function keyIn(entries: Entries, name: string): string | undefined {
  if (!indexes.has(entries)) indexes.set(entries, new Map([...entries.keys()].map((key) => [looseKey(key), key])));
  return indexes.get(entries)!.get(looseKey(name));
}

export function entryKey(entries: Entries, question: Question): string | undefined {
  return keysOf(question)
    .map((key) => keyIn(entries, key))
    .find((key) => key !== undefined);
}

export function entryOf(entries: Entries | undefined, question: Question): Entry | undefined {
  const key = entries && entryKey(entries, question);
  return key === undefined ? undefined : entries!.get(key);
}

/** How many lawyers' marks ask under this id but for its number: `date`, `date-2`. */
export function namesakes(questions: readonly Question[], question: Question): number {
  const stem = ({ id }: Question): string => id.replace(/(?:-\d+)+$/, "");
  return questions.filter((other) => !other.variable && stem(other) === stem(question)).length;
}

/** A passage, a set of alternatives, a box and a date in parts each take one kind of answer only. */
export function typesFor({ variable, marks, type, fields }: Question): readonly QuestionType[] {
  if (fields || marks.some((mark) => !mark.isTag && (mark.kind !== "value" || mark.box || mark.slot?.datePart)))
    return [type];
  return variable && marks.every((mark) => mark.isTag)
    ? QUESTION_TYPES
    : QUESTION_TYPES.filter((each) => each === "choice" || !STRUCTURED.test(each));
}

function apply(question: Question, entry: Entry): void {
  const { label = question.label, group = question.group, help, default: answer } = entry;
  const types = typesFor(question);
  const wanted = entry.type ?? (entry.options && question.type !== "multichoice" ? "choice" : undefined);
  const given = types.length > 1 && wanted && types.includes(wanted) ? wanted : undefined;
  const offered = (types.length > 1 ? entry.options : undefined) ?? question.options;
  const type = given && (offered || !given.endsWith("choice")) ? given : question.type;
  const options = given && !type.endsWith("choice") ? undefined : offered;
  const isClosed = options !== undefined && options === entry.options;
  const required = (entry.required ?? question.required) && answer === undefined;
  // Cyan and brackets format by the question's type. Tags in braces do so only for a declared one.
  const isDeclared =
    (given !== undefined || isClosed) &&
    (STRUCTURED.test(type) || (!entry.inferred && question.marks.some((mark) => mark.isTag && mark.form !== "cyan")));
  const setting: Setting = {
    key: question.id,
    required,
    default: answer,
    type: isDeclared ? type : undefined,
    options: isClosed ? options : undefined,
  };
  Object.assign(question, {
    label,
    group,
    type,
    options,
    required,
    open: isClosed || !options ? undefined : question.open,
    aliases: [...new Set([...question.aliases, question.label])],
    help: [...new Set([...(help ? [help] : []), ...question.help.filter((each) => !help?.includes(each))])],
    setting: isDeclared || answer !== undefined || entry.required === false ? setting : undefined,
  } satisfies Partial<Question>);
}

function addInput(list: QuestionList, name: string, { group }: Question): void {
  const variable = bareVariable(name);
  variable.dialects.add("cyan");
  const type = inferType([], name);
  list.add(
    { label: labelOf(name), type, aliases: [name], required: true, keeps: false, group, help: [], marks: [], variable },
    name,
  );
}
