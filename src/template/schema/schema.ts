import type { Json } from "../answers";
import type { Expression } from "../logic/expression";
import type { QuestionType } from "../model";

/** Settings for a template's questions, from another tool's file beside it. */
export interface Schema {
  readonly settings: readonly Setting[];
  /** Only the brackets that it lists are blanks. */
  readonly listsBrackets: boolean;
  /** What a firm's standing data must hold, by the name that templates use for it. */
  readonly context?: readonly Setting[];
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
