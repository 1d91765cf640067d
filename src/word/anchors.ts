import { type Extent, LINE_BREAK, NOTE, PAGE_BREAK, type Paragraph } from "../document/snapshot";
import { startsOf } from "../document/text";
import { type Wording, wordingsOf } from "./wording";

/** Word has no character offsets. A place is addressed as a hit of a short search within its paragraph. */
export interface Anchor extends Extent {
  readonly text: string;
  /** The search text. */
  readonly query: string;
  /** It is found by a `^` code, and what Word gives as its text is not compared. */
  readonly coded: boolean;
}

/** One end of an anchor's hit or, without an anchor, of the paragraph. */
export interface Point {
  readonly anchor?: Anchor;
  readonly side: "Start" | "End";
}

/** Far below the 255 characters at which search fails on Windows. */
const LONGEST = 60;
const END_ANCHOR = 16;
const PLAIN = /[^\p{Cc}\p{Co}\p{Cs}\u00ad\u2011\ufffc]/u;
const CODES = new Map([
  ["\t", "^t"],
  [LINE_BREAK, "^l"],
  [PAGE_BREAK, "^m"],
  [NOTE, "^f"],
  ["\u2011", "^~"],
  ["\u00ad", "^-"],
]);

export class Anchors {
  private readonly wordings: Wording[];
  /** Offsets that no anchor reaches across. */
  private readonly breaks: Set<number>;
  private readonly hits = new Map<string, number[][]>();

  constructor(private readonly paragraph: Paragraph) {
    this.wordings = wordingsOf(paragraph);
    const edges = [...paragraph.fields, ...paragraph.controls].flatMap(({ from, to }) => [from, to]);
    this.breaks = new Set([...edges, ...paragraph.struck.map(({ at }) => at)]);
  }

  /** One search that hits exactly `extent`, if there is one. */
  whole(extent: Extent): Anchor | undefined {
    const length = extent.to - extent.from;
    return length > 0 && length <= LONGEST && this.reach(extent.from, 1, length) === length
      ? this.literal(extent.from, extent.to)
      : undefined;
  }

  /**
   * The point at `offset`, found from the text on the side `toward` (1 is after it), or else from the other side.
   * The side matters where a field's edge or deleted text stands at the point.
   */
  point(offset: number, toward: 1 | -1): Point | undefined {
    const sides = [toward, -toward as 1 | -1];
    for (const step of sides) {
      if (offset === (step === 1 ? this.paragraph.text.length : 0)) return { side: step === 1 ? "End" : "Start" };
      for (let length = this.reach(offset, step, END_ANCHOR); length > 0; length--) {
        const anchor = step === 1 ? this.literal(offset, offset + length) : this.literal(offset - length, offset);
        if (anchor) return { anchor, side: step === 1 ? "Start" : "End" };
      }
    }
    for (const step of sides) {
      const from = step === 1 ? offset : offset - 1;
      const text = this.paragraph.text[from]!;
      const query = CODES.get(text);
      if (query)
        return { anchor: { from, to: from + 1, text, query, coded: true }, side: step === 1 ? "Start" : "End" };
    }
    return undefined;
  }

  /** Which of Word's `count` hits is the anchor; undefined unless every way that Word can get that count agrees. */
  indexAmong(anchor: Anchor, count: number): number | undefined {
    const indexes = new Set(
      this.hitsOf(anchor.text)
        .filter((hits) => hits.length === count)
        .map((hits) => hits.indexOf(anchor.from)),
    );
    const [index] = indexes;
    return indexes.size === 1 && index! >= 0 ? index : undefined;
  }

  /** How many plain characters run on unbroken from `offset`. */
  private reach(offset: number, step: 1 | -1, most: number): number {
    let length = 0;
    for (let at = step === 1 ? offset : offset - 1; length < most && this.isPlain(at); at += step) {
      length++;
      if (this.breaks.has(offset + length * step)) break;
    }
    return length;
  }

  private isPlain(at: number): boolean {
    const { text, fields } = this.paragraph;
    const isFormBox =
      /[☐☒]/.test(text[at] ?? "") && fields.some((field) => field.form?.type === "checkbox" && field.from === at);
    return PLAIN.test(text[at] ?? "\0") && !isFormBox;
  }

  /** Hits do not overlap, so in a row of underscores only some stretches can be hit. */
  private literal(from: number, to: number): Anchor | undefined {
    const text = this.paragraph.text.slice(from, to);
    if (!this.hitsOf(text)[0]!.includes(from)) return undefined;
    return { from, to, text, query: text.replaceAll("^", "^^").replaceAll("\u00a0", "^s"), coded: false };
  }

  /** For each wording, the offsets where a search for `text` hits. */
  private hitsOf(text: string): number[][] {
    let hits = this.hits.get(text);
    if (!hits) {
      hits = this.wordings.map((wording) => startsOf(wording.text, text).map((at) => wording.offsets[at]!));
      this.hits.set(text, hits);
    }
    return hits;
  }
}
