import type { Span } from "../document/edit";
import type { Extent, Snapshot } from "../document/snapshot";
import type { Flow } from "./flow";
import type { Variable } from "./questions/variables";
import type { Schema, Setting } from "./schema/schema";
import type { Node } from "./tree";

/** What `scan` makes of a document. */
export interface Template {
  readonly snapshot: Snapshot;
  readonly locale: string;
  /** In document order; those of kind `text` too, so that the user can overrule that. */
  readonly marks: readonly Mark[];
  readonly questions: readonly Question[];
  readonly trees: ReadonlyMap<Flow, readonly Node[]>;
  readonly faults: readonly Fault[];
  readonly schema?: Schema;
  /** Loosely, every name that an expression starts from. An answer under one is used even if it is no question’s. */
  readonly names: ReadonlySet<string>;
  /** It has one of Templify's own tags, so `**bold**` in an answer is formatting. */
  readonly hasMarkdown: boolean;
}

export type MarkKind = "value" | "optional" | "choice" | "note" | "logic" | "text";

export type MarkForm = "bracket" | "rule" | "tag" | "cyan" | "field" | "control" | "box" | "highlight" | "footnote";

/** A marked place. The stages of a scan fill it in one after another. */
export interface Mark extends Extent {
  readonly flow: Flow;
  readonly form: MarkForm;
  kind: MarkKind;
  /** What a blank calls itself. */
  name?: string;
  /** Content controls with the same binding are one question. */
  binding?: string;
  /** It is a tag, and its questions come from its expression. */
  isTag?: boolean;
  /** The template's own proposal for the answer. */
  proposed?: string | boolean;
  type?: QuestionType;
  options?: readonly string[];
  /** A choice that also takes an answer of the user's own. */
  open?: boolean;
  /** What stays of an optional passage, or of each alternative. */
  bodies?: readonly Extent[];
  /** Guidance at the start of a passage, which never reaches the finished document. */
  lead?: string;
  help?: string;
  /** Marks that one answer settles together, such as alternatives or the parts of a date. All share this array. */
  set?: readonly Mark[];
  /** The `OR`s and slashes between the alternatives of a set; on its first mark. */
  connectors?: readonly Extent[];
  /** An outer pair of brackets around this set of alternatives. */
  gathers?: readonly Mark[];
  /** It asks nothing of its own: it stays exactly when `mark` stays, or exactly when that goes. */
  follows?: { readonly mark: Mark; readonly opposite: boolean };
  slot?: Slot;
  /** How a checkbox reads in each state. */
  box?: { readonly on: string; readonly off: string };
  /** Only offered as a blank: no answer is needed. */
  suggested?: boolean;
  question?: Question;
}

/** How an answer is to be written at one blank. */
export interface Slot {
  /** Wording inside the mark that goes around the answer: `$` in `[$____]`, ` times` in `[__ times]`. */
  readonly prefix?: string;
  readonly suffix?: string;
  /** The prefix and suffix belong to a proposed number, so they go only with a number. */
  readonly numbersOnly?: boolean;
  readonly spelling?: "words" | "wordsAndDigits" | "digits";
  readonly datePart?: DatePart;
  readonly datePattern?: string;
  /** The answer goes in the blank just before, and this mark only says what that is for. */
  readonly silent?: boolean;
}

export type DatePart =
  "day" | "ordinalDay" | "month" | "monthNumber" | "monthAndDay" | "monthAndYear" | "year" | "yearEnd" | "reiwaYear";

export type QuestionType =
  | "text"
  | "longtext"
  | "number"
  | "money"
  | "percent"
  | "date"
  | "duration"
  | "email"
  | "boolean"
  | "choice"
  | "multichoice"
  | "list";

export interface Question {
  readonly id: string;
  readonly label: string;
  readonly type: QuestionType;
  /** Other keys that an answer may be given under. */
  readonly aliases: readonly string[];
  readonly options?: readonly string[];
  readonly open?: boolean;
  /** The answer that leaves the template's wording as drafted. */
  readonly drafted?: string | boolean;
  readonly required: boolean;
  /** A yes keeps words, rather than ticking a box. */
  readonly keeps: boolean;
  /** The clause of its first place. */
  readonly group: string;
  readonly help: string[];
  /** Empty for a question that only feeds a computed value. */
  readonly marks: readonly Mark[];
  /** What each item of a list of records has. */
  readonly fields?: readonly Question[];
  /** The name by which expressions know its answer, and others that the user has merged with it. */
  readonly variable?: Variable;
  readonly merged?: readonly Variable[];
  readonly setting?: Setting;
}

/** Something in the template that cannot be honoured. It stays as written. */
export interface Fault extends Extent {
  readonly flow: Flow;
  readonly rule: "unbalanced-bracket" | "unsupported-tag";
  readonly message: string;
}

/** The user's corrections, by `markId`. */
export type Adjustments = ReadonlyMap<string, Adjustment>;

export interface Adjustment {
  readonly kind?: MarkKind;
  /** Marks with the same group are one question. */
  readonly group?: string;
}

/** Holds within one snapshot. */
export function markId(mark: Pick<Mark, "flow" | "from" | "to">): string {
  return placeId(mark.flow.spanOf(mark));
}

export function placeId({ paragraph, from }: Span): string {
  return `${paragraph}:${from}`;
}

export function textOf(place: Extent & { readonly flow: Flow }): string {
  return place.flow.slice(place);
}
