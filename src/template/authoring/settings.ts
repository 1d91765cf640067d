import { UserError } from "../../document/errors";
import { readJson } from "../json";
import { parseExpression } from "../logic/parse";
import type { Question, Template } from "../model";
import { attempt } from "../notations/blocks";
import { evaluate } from "../plan/evaluate";
import { looseKey } from "../questions/names";
import { entryKey, keyIn, namesakes, questionNamed } from "../questions/tailor";
import { scan } from "../scan";
import { namesIn } from "../schema/aliases";
import { isOwnSchema, ownSchema, readOwnSchema, writeOwnSchema } from "../schema/own";
import { type Entries, type Entry, isObject } from "../schema/schema";

export function entriesOf({ schema }: Template): Entries {
  return schema?.entries ?? new Map();
}

/** Throws a `UserError` unless `text` is Engross's own settings. */
export function readEntries(text: string): Entries {
  const json = readJson(text, "settings");
  if (!isObject(json) || !isOwnSchema(json))
    throw new UserError("This file does not hold settings that were exported from Engross.");
  return readOwnSchema(json).entries!;
}

/** The template under other settings. They are read back from their text, so none is accepted that cannot be stored. */
export function withEntries(
  { snapshot, locale }: Pick<Template, "snapshot"> & { locale?: string },
  entries: Entries,
): Template {
  return scan(snapshot, { locale, schema: ownSchema(readEntries(writeOwnSchema(entries))) });
}

/** Those that are asked, and then those that formulas answer. */
export function allQuestions({ questions, schema }: Template): Question[] {
  return [...questions, ...(schema?.computed ?? []).map(({ question }) => question)];
}

/** Each question and each field of a list, with the key that its entry is stored under. */
export function keysOf(template: Template): Map<Question, string> {
  const entries = entriesOf(template);
  return new Map(
    allQuestions(template).flatMap((question) => [
      [question, entryKey(entries, question) ?? question.id] as const,
      ...(question.fields ?? []).map((field) => {
        const key = `${question.id}.${field.id}`;
        return [field, keyIn(entries, key) ?? key] as const;
      }),
    ]),
  );
}

/** What an entry must say so that it is not taken for that of a neighbour with the same name. */
export function amongOf(template: Template, question: Question): number | undefined {
  return question.variable ? undefined : namesakes(allQuestions(template), question);
}

/** The entries that are in force. */
export function entriesInUse(template: Template): Map<Question, Entry> {
  const entries = entriesOf(template);
  return new Map(
    [...keysOf(template)].flatMap(([question, key]) => {
      const entry = entries.get(key);
      const fits = entry && (entry.among === undefined || entry.among === amongOf(template, question));
      return fits ? [[question, entry] as const] : [];
    }),
  );
}

/** The keys of entries whose question is gone, or can no longer be told from its neighbours. */
export function strayKeys(template: Template): string[] {
  const used = new Set(entriesInUse(template).values());
  return [...entriesOf(template)].filter(([, entry]) => !used.has(entry)).map(([key]) => key);
}

function changed(template: Template, changes: ReadonlyMap<Question, Entry>): Template {
  const entries = new Map(entriesOf(template));
  const [keys, inUse] = [keysOf(template), entriesInUse(template)];
  for (const [question, change] of changes)
    entries.set(keys.get(question)!, { ...inUse.get(question), ...change, among: amongOf(template, question) });
  return withEntries(template, entries);
}

/** `undefined` takes a setting away. Throws a `UserError` if the result could not be used. */
export function withSettings(template: Template, question: Question, change: Entry): Template {
  const others = allQuestions(template).filter((other) => other !== question);
  const isField = others.length === allQuestions(template).length;
  const isTaken = others.some(({ label }) => looseKey(label) === looseKey(change.label ?? ""));
  if (change.label && !isField && isTaken) throw new UserError(`There is already a question called “${change.label}”.`);
  const next = changed(template, new Map([[question, change]]));
  const [fault] = badDefaults(next).filter(([each]) => each.id === question.id);
  if (fault) throw new UserError(fault[1]);
  return next;
}

/** Why a question's default cannot be written. */
export function badDefaults(template: Template): [Question, string][] {
  return [...evaluate(template, new Map()).invalid].filter(([{ setting }]) => setting?.default !== undefined);
}

/** Moves a question one place up or down. */
export function withMove(template: Template, question: Question, step: 1 | -1): Template {
  const order = [...template.questions];
  const at = order.indexOf(question);
  const neighbour = order[at + step];
  if (at < 0 || !neighbour) return template;
  [order[at], order[at + step]] = [neighbour, question];
  const changes = new Map<Question, Entry>(order.map((each, i) => [each, { order: i + 1 }]));
  // Past the edge of its group, it first joins the next one.
  return changed(
    template,
    neighbour.group === question.group ? changes : new Map([[question, { group: neighbour.group }]]),
  );
}

/** The names in a formula that would become new questions. */
export function unknownNames(template: Template, formula: string): string[] {
  const parsed = attempt(() => parseExpression(formula, "cyan"));
  const names = new Set("error" in parsed ? [] : namesIn(parsed));
  return [...names].filter((name) => !questionNamed(allQuestions(template), name));
}
