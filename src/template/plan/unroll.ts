import { type Cell, cellsOf, type Extent, type LookSpan, type Paragraph } from "../../document/snapshot";
import { Flow, type Line } from "../flow";
import type { Segment } from "./changes";

/** Some of a paragraph of the story as it is, and where that stands in the unrolled story. */
export interface Slice extends Extent {
  readonly source: Line;
  /** What to add to an offset of the unrolled story to get one within the source paragraph. */
  readonly shift: number;
}

export interface Origin {
  readonly slices: readonly Slice[];
  /** It is the paragraph that its first slice comes from, and not a new one. */
  readonly inPlace: boolean;
  /** Counts the turns of loops so far. The paragraphs of one turn are one copy. */
  readonly copy: number;
}

/** A story with its loops written out, as a flow of its own that can be planned like any other. */
export interface Unrolled {
  readonly flow: Flow;
  originOf(line: Line): Origin;
}

export function unroll(flow: Flow, segments: readonly Segment[]): Unrolled {
  const whole = (line: Line): Origin => ({
    slices: [{ from: line.from, to: line.to, source: line, shift: -line.from }],
    inPlace: true,
    copy: 0,
  });
  if (segments.length === 1) return { flow, originOf: whole };

  const cells = new CellCopies();
  const paragraphs: Paragraph[] = [];
  const origins: Origin[] = [];
  const placed = new Set<Line>();
  let slices: Slice[] = [];
  let [at, copy, startCopy] = [0, 0, 0];
  for (const segment of segments) {
    const lines = segment.from < segment.to ? flow.linesOf(segment) : [];
    if (segment.repeats) {
      copy++;
      cells.renew(flow.linesOf({ from: segment.from, to: segment.repeats.until }), segment.repeats);
    }
    for (const source of lines) {
      const [from, to] = [Math.max(segment.from, source.from), Math.min(segment.to, source.to)];
      if (!slices.length) startCopy = copy;
      slices.push({ from: at, to: at + to - from, source, shift: from - source.from - at });
      at += to - from;
      if (segment.to <= source.to) continue;
      at++;
      const [first] = slices as [Slice];
      const inPlace = first.from + first.shift === 0 && !placed.has(first.source);
      if (inPlace) placed.add(first.source);
      paragraphs.push(paragraphOf(slices, inPlace, cells, -1 - paragraphs.length));
      origins.push({ slices, inPlace, copy: startCopy });
      slices = [];
    }
  }
  return { flow: new Flow({ ...flow.story, paragraphs }), originOf: (line) => origins[line.index]! };
}

function paragraphOf(slices: readonly Slice[], inPlace: boolean, cells: CellCopies, freshId: number): Paragraph {
  const { paragraph } = slices[0]!.source;
  const isWhole = slices.length === 1 && slices[0]!.to - slices[0]!.from === paragraph.text.length;
  if (inPlace && isWhole && !paragraph.cell) return paragraph;
  let text = "";
  const looks: LookSpan[] = [];
  for (const { source, from, to, shift } of slices) {
    const [start, end] = [from + shift, to + shift];
    for (const span of source.paragraph.looks) {
      if (span.from < end && span.to > start)
        looks.push({
          look: span.look,
          from: Math.max(span.from, start) - start + text.length,
          to: Math.min(span.to, end) - start + text.length,
        });
    }
    text += source.paragraph.text.slice(start, end);
  }
  const own = inPlace
    ? {}
    : { id: freshId, bookmarks: [], endsSection: false, pinned: paragraph.pinned && cells.isCopy(paragraph.cell) };
  return { ...paragraph, text, looks, cell: paragraph.cell && cells.current(paragraph.cell), ...own };
}

/** Gives the tables, rows and cells in each further turn of a loop ids of their own. These are negative. */
class CellCopies {
  private readonly ids = new Map<number | Cell, number>();
  private readonly cells = new Map<Cell, Cell>();
  private last = 0;

  renew(lines: readonly Line[], { depth, container }: NonNullable<Segment["repeats"]>): void {
    for (const cell of new Set(lines.flatMap(({ paragraph }) => cellsOf(paragraph)))) {
      const level = cellsOf({ cell }).length;
      if (level < depth || (level === depth && container !== "row" && container !== "cell")) continue;
      if (level > depth) this.ids.set(cell.table, --this.last);
      if (level > depth || container === "row") this.ids.set(cell.row, --this.last);
      else this.ids.set(cell, --this.last);
      this.cells.delete(cell);
    }
  }

  current(cell: Cell): Cell {
    let copy = this.cells.get(cell);
    const row = this.ids.get(cell.row) ?? cell.row;
    if (copy?.row !== row) {
      const { ids } = this;
      copy = {
        ...cell,
        table: ids.get(cell.table) ?? cell.table,
        row,
        column: ids.get(cell) ?? cell.column,
        outer: cell.outer && this.current(cell.outer),
      };
      this.cells.set(cell, copy);
    }
    return copy;
  }

  isCopy(cell: Cell | undefined): boolean {
    return cell !== undefined && (this.current(cell).row < 0 || this.current(cell).column < 0);
  }
}
