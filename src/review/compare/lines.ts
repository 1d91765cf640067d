import { type Piece, type Replace, type Source, textLike } from "../../document/edit";
import type { Line } from "../../document/merge/tree";
import { contains, type Extent, lastAtOrBefore, locate, overlaps } from "../../document/snapshot";
import { lookKey } from "../redline/looks";
import { replacement } from "../redline/reword";
import type { Change } from "../redline/words";
import type { Side } from "./side";

/** Notes, pictures, and symbols that only their own markup can make. */
const NOT_PLAIN = /[\u0002\ufffc\uf000-\uf0ff]/;

export interface Versions {
  readonly old: Side;
  readonly next: Side;
  readonly source: Source;
}

/** The edits for one change between two lines. New words look as they do in the new version. */
export function editsFor(versions: Versions, oldLine: Line, nextLine: Line, { was, is }: Change): Replace[] {
  const { old, next, source } = versions;
  const text = nextLine.text.slice(is.from, is.to);
  const [first, ...rest] = oldLine.spans(was).map((span, i) => replacement(oldLine, span, i ? "" : text));
  if (!text) return [first!, ...rest];

  const covered = (line: Line, extent: Extent): string[] =>
    line
      .gather(({ fields }) => fields)
      .filter((field) => contains(extent, field) && overlaps(extent, field))
      .map(({ code }) => code.trim());
  const [going, coming] = [covered(oldLine, was), covered(nextLine, is)];
  const isSameField =
    going.length === 1 && String(going) === String(coming) && isField(oldLine, was) && isField(nextLine, is);
  const staying = old.holders(oldLine).filter((holder) => holder.from < was.to && was.from < holder.to);
  const bringsHolder = next.holders(nextLine).some((holder) => contains(is, holder) && overlaps(is, holder));
  const isCopied = NOT_PLAIN.test(text) || (bringsHolder && !isSameField && staying.length === going.length);

  const content = nextLine.spans(is).flatMap((span): Piece[] => {
    if (isCopied) return [{ ...span, edits: [] }];
    const { paragraph } = locate(next.snapshot, span.paragraph);
    const { textures } = next.detailsOf(paragraph.id);
    const edges = [paragraph.looks, textures].flatMap((all) =>
      all.slice(lastAtOrBefore(all, span.from) + 1, lastAtOrBefore(all, span.to - 1) + 1).map(({ from }) => from),
    );
    const keyAt = (at: number): string => lookKey(paragraph, at) + textures[lastAtOrBefore(textures, at)]?.key;
    const starts = [...new Set([span.from, ...edges.filter((at) => keyAt(at) !== keyAt(at - 1))])].sort(
      (a, b) => a - b,
    );
    return starts.map((from, i) => textLike(paragraph, from, paragraph.text.slice(from, starts[i + 1] ?? span.to)));
  });
  // Words at the end of a link are in it only if the new version has them there.
  const leavesHolder =
    was.from === was.to &&
    old.holders(oldLine).some(({ to }) => to === was.from) &&
    !next.holders(nextLine).some((holder) => holder.from < is.from && is.to <= holder.to);
  const endsField =
    going.length > 0 &&
    !isSameField &&
    (isCopied || !nextLine.gather(({ fields }) => fields).some((field) => overlaps(field, is)));
  return [
    { ...first!, content, source, ...(leavesHolder && { leansForward: true }), ...(endsField && { field: true }) },
    ...rest,
  ];
}

function isField(line: Line, { from, to }: Extent): boolean {
  return line.gather(({ fields }) => fields).some((field) => field.from === from && field.to === to);
}
