import { UserError } from "../../document/errors";
import { type Answers, isAnswered, type Json, RAW, readAnswer } from "../answers";
import { type Dialect, type Expression, TagError } from "../logic/expression";
import { interpret, Placeholder, type Use } from "../logic/interpret";
import type { Question, Template } from "../model";
import { looseKey } from "../questions/names";
import { entryOf, questionNamed } from "../questions/tailor";
import { variableKey } from "../questions/variables";
import { inDependencyOrder, namesIn } from "../schema/aliases";
import { asDeclared } from "../schema/declared";
import type { Computed } from "../schema/schema";
import { Day, formatDay, readDay } from "../values/dates";
import { AnswerError } from "../values/locale";
import { readNumber } from "../values/numbers";
import {
  Declared,
  fromJson,
  isList,
  isRecord,
  isUndefined,
  keyIn,
  memberOf,
  plain,
  show,
  type Value,
  type ValueRecord,
} from "../values/value";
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
  /** What formulas give as the answers to lawyers' marks. */
  private readonly results = new Map<Question, Json | undefined>();

  constructor(
    private readonly template: Template,
    private readonly answers: Answers,
  ) {
    const { questions, schema, locale } = template;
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
        const typed = typedAs(
          setting?.default !== undefined && (answer ?? "") === "" ? fromJson(setting.default) : answer,
          question,
          locale,
        );
        const isVerbatim = typeof typed === "string" && typed && entryOf(schema?.entries, question)?.asTyped;
        const value = isVerbatim ? new Declared(typed, typed) : typed;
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
      const given = memberOf(this.values, setting.key) ?? fromJson(setting.default);
      this.compute(setting.key, setting.computed!, "jinja", (value) => asDeclared(value, setting, locale), given);
    }
    for (const computed of schema?.computed ?? []) this.applyFormula(computed);
  }

  /** The answer to a lawyer's mark: its formula's, or else the one given, or else its default. */
  answerTo(question: Question): Json | undefined {
    if (this.results.has(question)) return this.results.get(question);
    const given = this.answers.get(question.id);
    return isAnswered(given) ? given : question.setting?.default;
  }

  private compute(
    name: string,
    expression: Expression,
    dialect: Dialect,
    finish: (value: Value) => Value,
    given?: Value,
  ): Value {
    const uses: Use[] = [];
    const isIncomplete = (): boolean => uses.some((use) => use.missing && !use.forgiven);
    let result: Value;
    try {
      const environment = { frames: [], answers: this.values, locale: this.template.locale, uses };
      const value = given ?? interpret(expression, dialect, environment);
      result = isIncomplete() ? undefined : finish(value);
    } catch (error) {
      if (error instanceof AnswerError || error instanceof TagError) {
        // Dividing by an unanswered question is no fault of the formula's.
        if (dialect !== "cyan" || !isIncomplete()) this.failures.set(looseKey(name), error.message);
      } else if (!(error instanceof Placeholder)) throw error;
    }
    setAt(this.values, [name], result, true);
    this.inputs.set(looseKey(name), uses);
    return result;
  }

  private applyFormula({ question, formula }: Computed): void {
    const { questions, schema, locale } = this.template;
    const all = [...questions, ...schema!.computed!.map((each) => each.question)];
    for (const name of namesIn(formula)) this.expose(name, questionNamed(all, name)!);
    const finish = (result: Value): Value =>
      result instanceof Day ? new Declared(result, formatDay(result, locale)) : typedAs(result, question, locale);
    const given = question.variable && valueAt(this.values, question.variable.path);
    const value = this.compute(question.id, formula, "cyan", finish, given);
    const text = isUndefined(value) || typeof value === "boolean" ? value : show(value, { dialect: "cyan", locale });
    this.results.set(question, text);
    for (const { path } of question.variable ? [question.variable, ...(question.merged ?? [])] : []) {
      const [own, key] = [looseKey(question.id), looseKey(path[0]!)];
      setAt(this.values, path, value, true);
      this.questions.set(variableKey(path), question);
      this.inputs.set(key, [...(key === own ? [] : (this.inputs.get(key) ?? [])), ...this.inputs.get(own)!]);
      if (this.failures.has(own)) this.failures.set(key, this.failures.get(own)!);
    }
  }

  /** Lets a formula reach the answer to a question of any kind under `name`. */
  private expose(name: string, question: Question): void {
    this.questions.set(looseKey(name), question);
    if (question.variable)
      return setAt(this.values, [name], plain(valueAt(this.values, question.variable.path)), false);
    if (this.results.has(question)) return;
    const answer = this.answerTo(question);
    try {
      setAt(this.values, [name], isAnswered(answer) ? readAnswer(question, answer!) : undefined, true);
    } catch (error) {
      if (!(error instanceof AnswerError)) throw error;
      this.invalid.set(question, error.message);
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
  if (typeof items !== "string" || !variable) return items;
  const isCyan = variable.dialects.has("cyan");
  // To Jinja and docxtemplater, the text “false” is true.
  if ((type === "boolean" || fields?.length) && (isCyan || !/^(?:true|false|\d)$/i.test(items)))
    return readYesNo(items) ?? items;
  if (type === "date" && isCyan) readDay(items, locale);
  return type === "number" && variable.tested && readNumber(items, locale)?.eq(0) && isCyan ? fromJson(0) : items;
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
    const given = flat ? item.get(flat) : valueAt(item, path);
    const fallback = fromJson(field.setting?.default);
    const value = typedAs(fallback !== undefined && (given ?? "") === "" ? fallback : given, field, locale);
    if (value !== undefined) setAt(record, path, value, true);
  }
  return record;
}
