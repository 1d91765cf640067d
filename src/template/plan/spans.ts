import type { Format, Piece, Reformat, Replace, Span, Take } from "../../document/edit";
import { lastAtOrBefore, lookAt, NOTE, OBJECT, overlaps } from "../../document/snapshot";
import { withReplacements } from "../../document/predict";
import { outermostFirst } from "../flow";
import { type Canvas, Fate } from "./canvas";
import type { Changes } from "./changes";
import type { Slice } from "./unroll";

const CLEARINGS: readonly (Format | undefined)[] = [undefined, { highlight: null }, { shading: null }];

/** Reads the edits to paragraphs' text off a canvas. */
export class SpanPlanner {
  /** For each character, an index into `CLEARINGS`. */
  private readonly unmarked: Uint8Array | undefined;
  private readonly fields: ReadonlySet<number>;

  constructor(
    private readonly canvas: Canvas,
    changes: Changes,
  ) {
    this.unmarked = highlightsToClear(canvas, changes);
    this.fields = new Set(changes.cuts.filter((cut) => cut.field).map((cut) => cut.from));
  }

  take(slice: Slice): Take {
    const { canvas, unmarked } = this;
    const { source, shift } = slice;
    const { id: paragraph, text } = source.paragraph;
    const spanOf = (from: number, to: number): Span => ({ paragraph, from: from + shift, to: to + shift });
    const textOf = (from: number, to: number): string => text.slice(from + shift, to + shift);
    const edits: (Replace | Reformat)[] = [];
    for (let at = slice.from; at < slice.to; at++) {
      if (!unmarked && canvas.fate(at) === Fate.Stays) at = canvas.endOfRun(at, slice.to);
      if (at === slice.to) break;
      const write = canvas.fate(at) === Fate.Stays ? undefined : canvas.writes.get(at);
      const from = at;
      if (write) {
        const { text, format, field, checked, content, tag } = write;
        edits.push({
          kind: "replace",
          span: spanOf(from, write.to),
          expect: textOf(from, write.to),
          text,
          format,
          field,
          checked,
          content,
          tag,
        });
        at = write.to - 1;
      } else if (canvas.isCut(at)) {
        while (at + 1 < slice.to && canvas.isCut(at + 1)) at++;
        edits.push({
          kind: "replace",
          span: spanOf(from, at + 1),
          expect: textOf(from, at + 1),
          text: "",
          field: this.fields.has(from),
        });
      } else if (unmarked?.[at]) {
        while (at + 1 < slice.to && unmarked[at + 1] === unmarked[from] && canvas.fate(at + 1) === Fate.Stays) at++;
        edits.push({
          kind: "format",
          span: spanOf(from, at + 1),
          expect: textOf(from, at + 1),
          format: CLEARINGS[unmarked[from]!]!,
        });
      }
    }
    return { paragraph, from: slice.from + shift, to: slice.to + shift, edits };
  }

  /**
   * The edits to a paragraph that stays in place. Its first slice, and those later ones that read on through it, are
   * edited where they are. The others are written into it, in place of the text that follows or that they skip.
   */
  inPlace(slices: readonly Slice[], home = slices[0]!): (Replace | Reformat)[] {
    const { paragraph } = home.source;
    const edits: (Replace | Reformat)[] = [];
    let waiting: Slice[] = [];
    let at = 0;
    const bridge = (to: number, next?: Replace | Reformat): boolean => {
      if (to === at && !waiting.length) return false;
      // A point is hard to find in Word, so new text takes the place of a deletion that starts there.
      const swallows = next?.kind === "replace" && !next.text && next.span.from === to;
      const span = { paragraph: paragraph.id, from: at, to: swallows ? next.span.to : to };
      edits.push({
        kind: "replace",
        span,
        expect: paragraph.text.slice(span.from, span.to),
        ...this.copyOf(waiting, home, span.from),
      });
      waiting = [];
      return swallows;
    };
    for (const slice of slices) {
      if (slice.source.paragraph !== paragraph || slice.from + slice.shift < at) {
        waiting.push(slice);
        continue;
      }
      const take = this.take(slice);
      const swallowed = bridge(take.from, take.edits[0]);
      for (const edit of take.edits.slice(Number(swallowed))) edits.push(edit);
      at = take.to;
    }
    bridge(paragraph.text.length);
    return edits;
  }

  /** As plain text if it all looks like the place that it goes to, and otherwise as copies. */
  private copyOf(slices: readonly Slice[], home: Slice, at: number): Pick<Replace, "text" | "content"> {
    const { paragraph: target } = home.source;
    const takes = slices.map((slice) => this.take(slice));
    const text = takes
      .map((take, i) =>
        withReplacements(
          slices[i]!.source.paragraph.text,
          take.edits.filter((edit) => edit.kind === "replace"),
          take,
        ),
      )
      .join("");
    const isPlain = (take: Take, i: number): boolean => {
      const { paragraph } = slices[i]!.source;
      const looksAlike = paragraph.looks.every((span) => !overlaps(span, take) || span.look === lookAt(target, at));
      return (
        paragraph === target &&
        looksAlike &&
        !take.edits.some((edit) => edit.format ?? ("content" in edit && edit.content)) &&
        ![...paragraph.fields, ...paragraph.controls].some((each) => overlaps(each, take))
      );
    };
    const content: Piece[] | undefined =
      text && (text.includes(NOTE) || text.includes(OBJECT) || text.includes("\f") || !takes.every(isPlain))
        ? takes
        : undefined;
    return { text, content };
  }
}

/** Kept wording loses the colour that marked its passage, and no other. */
function highlightsToClear({ flow }: Canvas, { kept, open }: Changes): Uint8Array | undefined {
  let clear: Uint8Array | undefined;
  const isOpen = new Set(open);
  for (const extent of [...kept, ...open].sort(outermostFirst)) {
    if (isOpen.has(extent)) {
      clear?.fill(0, extent.from, extent.to);
      continue;
    }
    const ends = [extent.from, extent.from + 1].map((at) => flow.lookAt(at));
    const highlight = ends.find((look) => look.highlight)?.highlight;
    const shading =
      flow.lookAt(Math.max(0, extent.from - 2)).shading === ends[1]!.shading && extent.from > 1
        ? undefined
        : ends[1]!.shading;
    if (!highlight && !shading) continue;
    for (const line of flow.linesOf(extent)) {
      const { looks } = line.paragraph;
      const [first, last] = [extent.from, extent.to].map((at) => Math.max(0, lastAtOrBefore(looks, at - line.from)));
      for (const { from, to, look } of looks.slice(first, last! + 1)) {
        const clearing = highlight ? Number(look.highlight === highlight) : 2 * Number(look.shading === shading);
        if (clearing)
          (clear ??= new Uint8Array(flow.text.length)).fill(
            clearing,
            Math.max(extent.from, line.from + from),
            Math.min(extent.to, line.from + to),
          );
      }
    }
  }
  return clear;
}
