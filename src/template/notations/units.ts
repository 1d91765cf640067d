import { type Cell, cellsOf, type Extent, type Paragraph, sameCell } from "../../document/snapshot";
import type { Flow, Line } from "../flow";

export type Container = "paragraph" | "row" | "cell";

/** The lines around `line` that pass `test`, with the last one's `\n`. */
function stretchAround(flow: Flow, line: Line, test: (paragraph: Paragraph) => boolean): Extent {
  let [first, last] = [line.index, line.index];
  while (first > 0 && test(flow.lines[first - 1]!.paragraph)) first--;
  while (last + 1 < flow.lines.length && test(flow.lines[last + 1]!.paragraph)) last++;
  return { from: flow.lines[first]!.from, to: flow.lines[last]!.to + 1 };
}

export function extentOfCells(flow: Flow, line: Line, test: (cell: Cell) => boolean): Extent {
  return stretchAround(flow, line, (paragraph) => cellsOf(paragraph).some(test));
}

/** The whole paragraph, row or cell that a tag stands in. */
export function containerOf(flow: Flow, tag: Extent, container: Container): Extent | undefined {
  const line = flow.lineAt(tag.from);
  const { cell } = line.paragraph;
  if (container === "paragraph") return { from: line.from, to: flow.lineAt(tag.to - 1).to + 1 };
  return cell && extentOfCells(flow, line, (other) => (container === "row" ? other.row === cell.row : other === cell));
}

/** `{%- … -%}` at a paragraph's edge takes the paragraph mark beside it too. */
export function withJoins(flow: Flow, tag: Extent, before: boolean, after: boolean): Extent {
  const [first, last] = [flow.lineAt(tag.from), flow.lineAt(tag.to - 1)];
  const joins = (line: Line, other: Line | undefined): boolean =>
    other !== undefined && sameCell(line.paragraph, other.paragraph);
  return {
    from:
      before && !flow.before(tag.from).trim() && joins(first, flow.lines[first.index - 1]) ? first.from - 1 : tag.from,
    to: after && !flow.after(tag.to).trim() && joins(last, flow.lines[last.index + 1]) ? last.to + 1 : tag.to,
  };
}

/** Whether a tag is all the text of `extent`. */
export function isAloneIn(flow: Flow, tag: Extent, extent: Extent | undefined): boolean {
  const isBlank = (from: number, to: number): boolean => !/[^ \t\n\u00a0]/.test(flow.text.slice(from, to));
  return extent !== undefined && isBlank(extent.from, tag.from) && isBlank(tag.to, extent.to);
}
