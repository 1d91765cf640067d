import type { Question } from "../model";
import type { Successor } from "./heirs";
import type { Place, Rewrite } from "./rewrite";

/** Marks that are converted together or not at all. */
export interface Unit {
  readonly places: readonly Place[];
  /** It only prints an answer, and governs no wording. */
  readonly isBlank: boolean;
  /** The most readable first. */
  readonly ways: readonly Rewrite[];
  readonly successors: ReadonlyMap<Question, Successor>;
}

/** A mark that stays as it is, and goes on working. */
export interface Kept {
  readonly place: Place;
  readonly reason: string;
}

export const REASONS = {
  note: "Drafting notes stay. They are removed when the document is filled in.",
  word: "Word’s own fields, boxes and controls stay.",
  parts: "One answer fills several blanks here, such as the parts of a date.",
  open: "These alternatives also take words of the lawyer’s own.",
  names: "These alternatives are too alike to be given short names.",
  heading: "This heading also decides on the text under it.",
  loop: "Cyan cannot repeat text, so this block and all in it stays.",
  syntax: "Cyan has no way to say this.",
  differs: "In cyan, the finished document would not read exactly the same here.",
} as const;
