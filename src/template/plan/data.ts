import { UserError } from "../../document/errors";
import { type Answers, RAW } from "../answers";
import { TagError } from "../logic/expression";
import { interpret, type Use } from "../logic/interpret";
import type { Question, Template } from "../model";
import { looseKey } from "../questions/names";
import { variableKey } from "../questions/variables";
import { inDependencyOrder } from "../schema/aliases";
import { asDeclared } from "../schema/declared";
import { readDay } from "../values/dates";
import { AnswerError } from "../values/locale";
import { readNumber } from "../values/numbers";
import { fromJson, isList, isRecord, keyIn, memberOf, type Value, type ValueRecord } from "../values/value";
import { readYesNo } from "../values/yes-no";

/** The answers as expressions see them: one record, with each question's answer at its path. */
export class Data {
  readonly values: Map<string, Value>;
  readonly invalid = new Map<Question, string>();
  /** For each computed value, the names that went into it. */
  readonly inputs = new Map<string, Use[]>();
  /** Why a computed value could not be worked out. */
  readonly failures = new Map<string, string>();
  private readonly questions = new Map<string, Question>();

  constructor({ questions, schema, locale }: Template, answers: Answers) {
    this.values = new Map(
      [...answers].flatMap(([key, json]) => (key.startsWith(RAW) ? [[key.slice(RAW.length), fromJson(json)]] : [])),
    );
    for (const question of questions) {
      const { variable, setting, id } = question;
      if (!variable) continue;
      for (const spelling of [variable, ...(question.merged ?? [])])
        this.questions.set(variableKey(spelling.path), question);
      const given = answers.has(id) ? fromJson(answers.get(id)) : undefined;
      try {
        const stored = valueAt(this.values, variable.path);
        const answer = given !== undefined ? given : stored;
        const value = typedAs(
          setting?.default !== undefined && (answer ?? "") === "" ? fromJson(setting.default) : answer,
          question,
          locale,
        );
        if (value !== undefined)
          for (const { path } of [variable, ...(question.merged ?? [])])
            setAt(this.values, path, value, given === undefined || path.length > 1);
      } catch (error) {
        if (!(error instanceof AnswerError || error instanceof TagError)) throw error;
        this.invalid.set(question, error.message);
        setAt(this.values, variable.path, undefined, true);
      }
    }
    for (const setting of schema?.context ?? []) {
      try {
        setAt(
          this.values,
          [setting.key],
          asDeclared(memberOf(this.values, setting.key) ?? new Map(), setting, locale),
          true,
        );
      } catch (error) {
        throw error instanceof AnswerError
          ? new UserError(`The standing data for “${setting.key}” does not fit its definitions. ${error.message}`)
          : error;
      }
    }
    for (const setting of inDependencyOrder(schema?.settings ?? [])) {
      const uses: Use[] = [];
      const key = looseKey(setting.key);
      try {
        const given = memberOf(this.values, setting.key) ?? fromJson(setting.default);
        const value =
          given ?? interpret(setting.computed!, "jinja", { frames: [], answers: this.values, locale, uses });
        setAt(
          this.values,
          [setting.key],
          uses.some((use) => use.missing && !use.forgiven) ? undefined : asDeclared(value, setting, locale),
          true,
        );
      } catch (error) {
        if (!(error instanceof AnswerError || error instanceof TagError)) throw error;
        this.failures.set(key, error.message);
        setAt(this.values, [setting.key], undefined, true);
      }
      this.inputs.set(key, uses);
    }
  }

  /** The question for a path, or for the list or record that the path leads into. */
  questionFor(path: readonly string[]): Question | undefined {
    for (let length = path.length; length > 0; length--) {
      const question = this.questions.get(variableKey(path.slice(0, length)));
      if (question) return question;
    }
    return undefined;
  }
}

export function valueAt(record: Value, path: readonly string[]): Value {
  return path.reduce<Value>((holder, key) => (isRecord(holder) ? memberOf(holder, key) : undefined), record);
}

/** Unless it `replaces` a loosely matching key, the value goes under the path's own spelling, beside any other. */
function setAt(record: Map<string, Value>, [name, ...rest]: readonly string[], value: Value, replaces: boolean): void {
  const key = (replaces || rest.length ? keyIn(record, name!) : undefined) ?? name!;
  if (!rest.length) return void (replaces || !record.has(key) ? record.set(key, value) : undefined);
  const inner = record.get(key);
  // `{% if tenant %}{{ tenant.name }}` asks for both. The record stands for a yes.
  if (inner === false || isList(inner)) return;
  const copy = new Map(isRecord(inner) ? inner : []);
  setAt(copy, rest, value, replaces);
  record.set(key, copy);
}

/** A person types text. Where the template's use of a name shows what that means, it is read so. */
function typedAs(value: Value, question: Question, locale: string): Value {
  const { type, setting, fields, variable } = question;
  const items = tableOrList(value);
  if (setting?.type || setting?.fields) return asDeclared(items, setting, locale);
  if (fields && isList(items)) return items.map((item) => (isRecord(item) ? withFields(item, fields, locale) : item));
  if (typeof items !== "string") return items;
  const isCyan = variable!.dialects.has("cyan");
  // To Jinja and docxtemplater, the text “false” is true.
  if (type === "boolean" && (isCyan || !/^(?:true|false|\d)$/i.test(items))) return readYesNo(items) ?? items;
  if (type === "date" && isCyan) readDay(items, locale);
  return type === "number" && variable!.tested && readNumber(items, locale)?.eq(0) && isCyan ? fromJson(0) : items;
}

/** Json2doc wraps its tables and lists. Any other value comes back as it is. */
export function tableOrList(record: Value): Value {
  if (!isRecord(record)) return record;
  const inner =
    record.get("type") === "table"
      ? record.get("data")
      : record.get("type") === "list"
        ? record.get("items")
        : undefined;
  return isList(inner) ? inner : record;
}

function withFields(item: ValueRecord, fields: readonly Question[], locale: string): ValueRecord {
  const record = new Map(item);
  for (const field of fields) {
    const { path } = field.variable!;
    const flat = path.length > 1 ? keyIn(item, path.join(".")) : undefined;
    const value = typedAs(flat ? item.get(flat) : valueAt(item, path), field, locale);
    if (value !== undefined) setAt(record, path, value, true);
  }
  return record;
}
