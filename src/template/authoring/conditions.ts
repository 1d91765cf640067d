import { UserError } from "../../document/errors";
import { call, type Expression, literal, named, type Operator } from "../logic/expression";
import type { Question, QuestionType } from "../model";
import { looseKey, nameKey } from "../questions/names";
import { readDay } from "../values/dates";
import { readDuration } from "../values/durations";
import { AnswerError } from "../values/locale";
import { readMoney } from "../values/money";
import { readNumber } from "../values/numbers";
import type { Value } from "../values/value";
import { cyanText, joined, nameFrom } from "./syntax";

export type Relation = Comparison | "yes" | "no" | "given" | "notGiven" | "includes" | "excludes";
type Comparison = keyof typeof OPERATORS;

/** One line of drop-downs: a question, how its answer is tested, and against what. */
export interface Clause {
  readonly question: Question;
  readonly relation: Relation;
  readonly value: string;
}

export interface Rule {
  readonly clauses: readonly Clause[];
  readonly join: "and" | "or";
}

const OPERATORS = {
  is: "=",
  isNot: "!=",
  more: ">",
  atLeast: ">=",
  less: "<",
  atMost: "<=",
  after: ">",
  before: "<",
} satisfies Record<string, Operator>;

const AMOUNTS: readonly Relation[] = ["more", "atLeast", "less", "atMost", "is", "isNot"];
const RELATIONS: Partial<Record<QuestionType, readonly Relation[]>> = {
  boolean: ["yes", "no"],
  choice: ["is", "isNot"],
  multichoice: ["includes", "excludes"],
  date: ["after", "before", "is"],
  list: ["yes", "no"],
  number: AMOUNTS,
  money: AMOUNTS,
  percent: AMOUNTS,
  duration: AMOUNTS,
};

export function relationsFor({ type }: Question): readonly Relation[] {
  return RELATIONS[type] ?? ["is", "isNot", "given", "notGiven"];
}

export function needsValue(relation: Relation): boolean {
  return relation in OPERATORS || relation === "includes" || relation === "excludes";
}

/** The name by which cyan text can use a question's answer, if there is one. */
export function cyanName({ variable, marks, id, drafted, options }: Question): string | undefined {
  if (variable) return variable.path.length === 1 ? nameFrom(variable.path[0]!) : undefined;
  // A cyan name and brackets of that name are one question.
  const isNamed = marks.every(
    ({ kind, name, box }) => kind === "value" && !box && nameKey(name ?? "") === looseKey(id),
  );
  return isNamed && drafted === undefined && !options ? nameFrom(id) : undefined;
}

/** A rule as cyan text. Throws a `UserError` for a value that does not fit its question. */
export function conditionText({ clauses, join }: Rule, locale: string): string {
  const expressions = clauses.map((clause) => expressionOf(clause, locale));
  const text = cyanText(joined(join, expressions));
  if (!text) throw new UserError("A condition cannot hold quotation marks, a backslash or more than four decimals.");
  return text;
}

function expressionOf(clause: Clause, locale: string): Expression {
  const { question, relation } = clause;
  const name = named(cyanName(question)!);
  const negated = (of: Expression): Expression =>
    /^(?:no|notGiven|excludes)$/.test(relation) ? { kind: "not", of } : of;
  if (relation === "yes" || relation === "no") return negated(name);
  if (relation === "given" || relation === "notGiven") return negated(call("assigned", name));
  const value = literal(valueOf(clause, locale));
  return relation === "includes" || relation === "excludes"
    ? negated({ kind: "binary", operator: "in", left: value, right: name })
    : { kind: "binary", operator: OPERATORS[relation], left: name, right: value };
}

function valueOf({ question: { type, label }, value }: Clause, locale: string): Value {
  const text = value.trim();
  if (!text) throw new UserError(`Say what “${label}” is to be compared with.`);
  const readers: Partial<Record<QuestionType, () => Value>> = {
    number: () => readNumber(text, locale),
    percent: () => readNumber(text.replace(/ ?%$/, ""), locale),
    money: () => readNumber(text, locale) ?? readMoney(text, locale),
    date: () => readDay(text, locale)?.day,
    duration: () => readDuration(text),
  };
  try {
    const read = readers[type] ? readers[type]() : text;
    if (read !== undefined) return read;
  } catch (error) {
    if (!(error instanceof AnswerError)) throw error;
  }
  throw new UserError(`“${text}” is not an answer that “${label}” can have.`);
}
