import type { Json } from "../answers";
import type { Expression } from "../logic/expression";
import type { Question, QuestionType } from "../model";

/** Settings for a template's questions, from Engross's own format or from another tool's file. */
export interface Schema {
  readonly settings: readonly Setting[];
  /** Only the brackets that it lists are blanks. */
  readonly listsBrackets: boolean;
  /** What a firm's standing data must hold, by the name that templates use for it. */
  readonly context?: readonly Setting[];
  /** Engross's own settings. */
  readonly entries?: Entries;
  /** The questions that their formulas answer, which are not asked. A scan finds them. */
  readonly computed?: readonly Computed[];
}

/** By a question's id or name; `list.field` for a field of a list. */
export type Entries = ReadonlyMap<string, Entry>;

/** What a template's author says of one question, as it is stored. */
export interface Entry {
  readonly label?: string;
  readonly help?: string;
  readonly type?: QuestionType;
  /** The type was never declared, only worked out from an earlier name or place. Tags in braces then format nothing. */
  readonly inferred?: boolean;
  readonly options?: readonly string[];
  readonly default?: Json;
  readonly required?: boolean;
  readonly order?: number;
  readonly group?: string;
  /** In cyan's syntax. */
  readonly formula?: string;
  /** A cyan blank prints the answer as a tag in braces does, without formatting it. */
  readonly asTyped?: boolean;
  /** For an id that only a number tells from others: how many they were. With more or fewer, it may mean another. */
  readonly among?: number;
}

export interface Computed {
  readonly question: Question;
  readonly formula: Expression;
}

export interface Setting {
  readonly key: string;
  readonly required: boolean;
  /** The exact texts of its brackets. */
  readonly aliases?: readonly string[];
  /** Its brackets take these keys, one after another. */
  readonly positions?: readonly string[];
  readonly label?: string;
  readonly help?: string;
  /** An example, shown in the empty box. */
  readonly hint?: string;
  readonly default?: Json;
  /** A declared type is strict: an answer that does not fit is refused, and one that does is formatted. */
  readonly type?: QuestionType;
  /** draft-cli's stricter rules: for the name of a party, and against dates with slashes. */
  readonly strictly?: "party" | "date";
  readonly format?: string;
  readonly options?: readonly string[];
  readonly currencies?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly fields?: readonly Setting[];
  /** Worked out from other answers, in Jinja's syntax, unless it is answered. */
  readonly computed?: Expression;
}

export type JsonObject = { readonly [key: string]: Json };

export function isObject(json: Json | undefined): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

export function isTextList(json: Json | undefined): json is string[] {
  return Array.isArray(json) && json.every((each) => typeof each === "string");
}
