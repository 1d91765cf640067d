import type { Span } from "../../document/edit";
import type { Point, Selection } from "../../document/host";
import { type Extent, lastAtOrBefore, type ParagraphId } from "../../document/snapshot";
import { type Contract, sectionsAt, spansOf } from "../contract";
import { endsClauses } from "../redline/neighbours";
import { selectionOf } from "../redline/selection";
import type { Source } from "../text/source";

/**
 * Where a passage of the text that was reviewed stands in the document as it is now. Undefined if its words have
 * changed, or if it can no longer be told from a twin.
 */
export function relocated(reviewed: Source, { from, to }: Extent, now: Source): Extent | undefined {
  if (reviewed.text === now.text) return { from, to };
  const words = reviewed.text.slice(from, to);
  const [before, after] = [reviewed, now].map(({ text }) => {
    const hits: number[] = [];
    for (let at = text.indexOf(words); words && at >= 0; at = text.indexOf(words, at + 1)) hits.push(at);
    return hits;
  }) as [number[], number[]];
  const at = before.length === after.length ? after[before.indexOf(from)] : undefined;
  return at === undefined ? undefined : { from: at, to: at + words.length };
}

export function spansNow(reviewed: Source, passage: Extent, now: Source): Span[] {
  const extent = relocated(reviewed, passage, now);
  return extent ? spansOf(now, extent) : [];
}

export function selectionAt(source: Source, extent: Extent): Selection {
  const spans = spansOf(source, extent);
  return selectionOf(spans[0]!, spans.at(-1));
}

/** The end of the paragraph in which a passage ends, if another sentence can follow there. */
export function sentenceEnd(source: Source, passage: Extent): Point | undefined {
  const paragraph = source.blocks[lastAtOrBefore(source.blocks, passage.to - 1)]?.paragraph;
  const text = paragraph?.text.trimEnd() ?? "";
  return /\.["”’)]?$/.test(text) ? { paragraph: paragraph!.id, at: text.length } : undefined;
}

export interface Anchor {
  readonly paragraph: ParagraphId;
  /** The number of the clause that the new one follows, if it has one. */
  readonly number: string | undefined;
}

/** Where a new clause goes: after the clause that holds `near`, or else after the agreement's last numbered clause. */
export function anchorFor(contract: Contract, near?: Extent): Anchor | undefined {
  const { outline, blocks, text } = contract;
  const end = outline.findIndex(
    ({ kind }, i) => kind !== "clause" && outline.slice(0, i).some((each) => each.kind === "clause"),
  );
  const section = near
    ? sectionsAt(contract, near.from).find(({ kind }) => kind === "clause")
    : outline
        .slice(0, end < 0 ? undefined : end)
        .findLast(({ kind, parent, number }) => kind === "clause" && !parent && number);
  const extent = section ?? near;
  const inside = extent ? blocks.filter(({ from, to, story }) => !story && to > extent.from && from < extent.to) : [];
  const closing = near ? -1 : inside.findIndex((block, i) => i > 0 && endsClauses(text.slice(block.from, block.to)));
  const last = inside
    .slice(0, closing < 0 ? undefined : closing)
    .findLast(
      ({ from, to, row }) => text.slice(from, to).trim() && (row === undefined || row === inside[0]!.row || near),
    );
  return last?.paragraph && { paragraph: last.paragraph.id, number: section?.number };
}
