import type { Extent } from "../../document/snapshot";
import { type Contract, passage, type Passage } from "../../review/contract";
import type { Json } from "../../template/answers";
import type { Question } from "../../template/model";

/** A text that is read by itself: a file, or one message or attachment of an e-mail. */
export interface Part {
  /** The file's name, or the attachment's. Pasted text has none. */
  readonly name: string;
  /** `earlier` is a message that a later one quotes or forwards. */
  readonly kind: "main" | "earlier" | "attachment";
  readonly contract: Contract;
}

export interface Citation extends Passage {
  readonly part: Part;
}

/** An answer, and the words of a part that give it. */
export interface Reading extends Extent {
  readonly question: Question;
  readonly answer: Json;
  /** The source says in so many words that this is what the question asks for. */
  readonly sure: boolean;
}

export interface Candidate extends Citation {
  readonly answer: Json;
  readonly sure: boolean;
  readonly byModel: boolean;
}

export interface Proposal {
  readonly question: Question;
  /** Each has another answer. Between several, only the user can choose. */
  readonly candidates: readonly Candidate[];
}

/** Where a source and the template, or either and the profile, disagree. */
export interface Difference {
  readonly kind: "term" | "unusable" | "limit" | "deliverable";
  /** A topic's title, or else the document's own label. */
  readonly subject?: string;
  readonly message: string;
  readonly source?: Citation;
  readonly template?: Passage;
}

export function cite(part: Part, extent: Extent): Citation {
  const own = passage(part.contract, extent);
  const { guessed, text } = part.contract;
  // In plain text, paragraphs are only guessed.
  const place = guessed
    ? own.place.replace(/paragraph \d+$|a footer$/, () => `line ${text.slice(0, extent.from).split(/\r\n?|\n/).length}`)
    : own.place;
  return { ...own, place, part };
}

export function isSure({ candidates }: Proposal): boolean {
  return candidates.length === 1 && candidates[0]!.sure;
}

export function differenceText({ subject, message }: Difference): string {
  return subject ? `${subject}: ${message}` : message;
}
