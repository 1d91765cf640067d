import { type Extent, NOTE, type Paragraph } from "../../document/snapshot";
import type { Flow } from "../flow";
import { CLAIMED } from "../marks/finder";
import { wordCount } from "../vocabulary";
import type { Bracket } from "./pairing";

/** A bracket as a reader meets it: its words and what stands around it. */
export interface Reading {
  readonly flow: Flow;
  readonly bracket: Bracket;
  /** Its text, as long as `bracket.inner`, with the marks inside it blotted out. */
  readonly own: string;
  /** `own` trimmed, on one line, each inner mark as one character. */
  readonly words: string;
  readonly count: number;
  readonly holdsMarks: boolean;
  readonly spansParagraphs: boolean;
  readonly before: string;
  readonly after: string;
  /** Nothing but a number or punctuation shares its paragraph. */
  readonly alone: boolean;
  readonly paragraph: Paragraph;
}

/** `masked` is the story with what other notations have claimed blotted out. */
export function read(flow: Flow, masked: string, bracket: Bracket): Reading {
  const { inner, children } = bracket;
  let own = "";
  for (const child of children)
    own += masked.slice(inner.from + own.length, child.from) + CLAIMED.repeat(child.to - child.from);
  own += masked.slice(inner.from + own.length, inner.to);
  const words = own
    .replaceAll(NOTE, "")
    .replace(new RegExp(`${CLAIMED}+`, "g"), CLAIMED)
    .replace(/\s+/g, " ")
    .trim();
  const before = flow.before(bracket.from).replaceAll(NOTE, "");
  const after = flow.after(bracket.to).replaceAll(NOTE, "");
  return {
    flow,
    bracket,
    own,
    words,
    count: wordCount(words),
    holdsMarks: words.includes(CLAIMED),
    spansParagraphs: flow.slice(inner).includes("\n"),
    before,
    after,
    alone:
      /^\W*(?:\w{1,4}[.)]\s*|[\d.]+\s+)?$/.test(before) && !/[\p{L}\p{N}[%]/u.test(after) && !/[$£€\]]/.test(before),
    paragraph: flow.lineAt(bracket.from).paragraph,
  };
}

/**
 * What stays when a passage is kept. Spaces inside the brackets are padding, unless the passage needs them to stand
 * apart from a neighbour: `taken[ or given]`, `[and ]Sectoral`.
 */
export function bodyOf({ flow, bracket }: Reading, extent: Extent = bracket.inner): Extent {
  const body = flow.trimmed(extent);
  const needsSpace = (neighbour: string | undefined): boolean => /[\p{L}\p{N}\][,;.]/u.test(neighbour ?? "");
  const left = extent.from === bracket.inner.from && body.from > extent.from && needsSpace(flow.text[bracket.from - 1]);
  const right =
    extent.to === bracket.inner.to && body.to < extent.to && /[\p{L}\p{N}[(]/u.test(flow.text[bracket.to] ?? "");
  return { from: body.from - Number(left), to: body.to + Number(right) };
}
