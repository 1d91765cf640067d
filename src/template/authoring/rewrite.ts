import { groupBy } from "../../document/collections";
import type { Edit, Format, Replace } from "../../document/edit";
import { type Extent, overlaps, type Paragraph } from "../../document/snapshot";
import type { Flow } from "../flow";

/** A change to a template's text, in the offsets of its stories as they are. */
export interface Rewrite {
  readonly splices: readonly Splice[];
  readonly paints: readonly Paint[];
}

export interface Place extends Extent {
  readonly flow: Flow;
}

export interface Part {
  readonly text: string;
  readonly isCyan?: boolean;
  /** It is to reach the finished document. */
  readonly isWording?: boolean;
}

/** New text within one paragraph. Without parts, it may take away whole paragraphs. */
export interface Splice extends Place {
  readonly parts: readonly Part[];
  readonly format?: Format;
  /** The words that it replaces are meant to go. */
  readonly takesWording?: boolean;
  /** The text is a new paragraph like `model`, on one side of the paragraph that the splice stands in. */
  readonly alone?: { readonly where: "before" | "after"; readonly model: Paragraph };
}

export interface Paint extends Place {
  readonly highlight: "cyan" | null;
}

export const cyan = (text: string): Part => ({ text, isCyan: true });

export function splice(flow: Flow, { from, to }: Extent, ...parts: Part[]): Splice {
  return { flow, from, to, parts };
}

export function insertion(flow: Flow, at: number, ...parts: Part[]): Splice {
  return { flow, from: at, to: at, parts };
}

export function combined(rewrites: readonly Rewrite[]): Rewrite {
  return { splices: rewrites.flatMap(({ splices }) => splices), paints: rewrites.flatMap(({ paints }) => paints) };
}

const wordsOf = (parts: readonly Part[]): string => parts.map(({ text }) => text).join("");

function textOf({ parts, alone }: Splice): string {
  return !alone ? wordsOf(parts) : alone.where === "before" ? `${wordsOf(parts)}\n` : `\n${wordsOf(parts)}`;
}

/** One story's splices in order, and where its characters stand once they are made. */
export class Spliced {
  readonly splices: readonly Splice[];
  readonly text: string;
  /** For each old character its new offset, or -1 if it is replaced. */
  readonly forward: Int32Array;
  /** Where the parts of each splice start. */
  readonly starts = new Map<Splice, number>();

  constructor(flow: Flow, { splices }: Rewrite) {
    this.splices = splices.filter((each) => each.flow === flow).sort((a, b) => a.from - b.from || a.to - b.to);
    this.forward = new Int32Array(flow.text.length).fill(-1);
    let text = "";
    let at = 0;
    const keep = (to: number): void => {
      for (let i = at; i < to; i++) this.forward[i] = text.length + i - at;
      text += flow.text.slice(at, to);
    };
    for (const each of this.splices) {
      keep(each.from);
      this.starts.set(each, text.length + Number(each.alone?.where === "after"));
      text += textOf(each);
      at = each.to;
    }
    keep(flow.text.length);
    this.text = text;
  }

  /** The old offset at, or else just after, a new one. */
  back(at: number): number {
    const found = this.forward.findIndex((each) => each >= at);
    return found < 0 ? this.forward.length - 1 : found;
  }
}

/** They are one group, since half of a rewrite would break the template. */
export function editsOf(rewrite: Rewrite): Edit[] {
  const edits: Edit[] = [];
  for (const [flow, splices] of groupBy(rewrite.splices, (each) => each.flow)) {
    const inOrder = splices.sort((a, b) => a.from - b.from || a.to - b.to);
    for (const each of withPointsJoined(inOrder)) edits.push(...spliceEdits(flow, each));
  }
  for (const [i, paint] of rewrite.paints.entries()) {
    const taken = [...rewrite.splices, ...rewrite.paints.slice(i + 1)].filter(
      (other) => other.flow === paint.flow && overlaps(other, paint),
    );
    for (const extent of without(paint, taken)) edits.push(...paintEdits({ ...paint, ...extent }));
  }
  return edits.map((edit) => ({ ...edit, group: 0 }));
}

/** Word does not keep the order of two edits at one point. */
function withPointsJoined(splices: readonly Splice[]): Splice[] {
  const joined: Splice[] = [];
  for (const each of splices) {
    const last = joined.at(-1);
    const isPoint = (one: Splice): boolean => one.from === one.to;
    if (last?.to === each.from && !last.alone && !each.alone && (isPoint(last) || isPoint(each)))
      joined.push({ ...joined.pop()!, ...each, from: last.from, parts: [...last.parts, ...each.parts] });
    else joined.push(each);
  }
  return joined;
}

function spliceEdits(flow: Flow, each: Splice): Edit[] {
  const { alone, parts, format } = each;
  const formatOf = (part: Part): Format => ({ ...format, highlight: part.isCyan ? "cyan" : null });
  const content: Pick<Replace, "kind" | "text" | "format" | "content"> = {
    kind: "replace",
    text: wordsOf(parts),
    format: parts[0] && formatOf(parts[0]),
    content: parts.some(({ isCyan }) => isCyan !== parts[0]!.isCyan)
      ? parts.map((part) => ({ text: part.text, format: formatOf(part) }))
      : undefined,
  };
  if (alone) {
    const { id: paragraph, text: expect } = flow.lineAt(each.from).paragraph;
    const span = { paragraph: alone.model.id, from: 0, to: 0 };
    const takes = [{ ...span, edits: [{ ...content, span, expect: "" }] }];
    return [
      { kind: "insertBlocks", paragraph, expect, where: alone.where, blocks: [{ model: span.paragraph, takes }] },
    ];
  }
  return flow.linesOf(each).flatMap(({ paragraph, from, to }, i): Edit[] => {
    if (!parts.length && each.from <= from && to < each.to)
      return [{ kind: "removeParagraph", paragraph: paragraph.id, expect: paragraph.text }];
    const span = flow.spanOf({ from: Math.max(from, each.from), to: each.to });
    const expect = paragraph.text.slice(span.from, span.to);
    const written = i ? { kind: "replace" as const, text: "" } : content;
    return expect || written.text ? [{ ...written, span, expect }] : [];
  });
}

function paintEdits(paint: Paint): Edit[] {
  return paint.flow.linesOf(paint).flatMap(({ paragraph, from }): Edit[] => {
    const span = paint.flow.spanOf({ from: Math.max(from, paint.from), to: paint.to });
    const expect = paragraph.text.slice(span.from, span.to);
    return expect ? [{ kind: "format", span, expect, format: { highlight: paint.highlight } }] : [];
  });
}

/** What is left of `extent` beside `holes`. */
export function without(extent: Extent, holes: readonly Extent[]): Extent[] {
  const left: Extent[] = [];
  let at = extent.from;
  for (const { from, to } of [...holes].sort((a, b) => a.from - b.from)) {
    left.push({ from: at, to: Math.min(from, extent.to) });
    at = Math.max(at, to);
  }
  return [...left, { from: at, to: extent.to }].filter(({ from, to }) => from < to);
}
