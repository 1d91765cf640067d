import { type Extent, cellsOf } from "../../document/snapshot";
import { extentOf } from "../flow";
import { TagError } from "../logic/expression";
import { parseExpression } from "../logic/parse";
import type { Finder } from "../marks/finder";
import type { Condition, Test } from "../tree";
import { containerOf, extentOfCells } from "./units";

const KEYWORD = /^(ROW|COLUMN|COL|SECTION) +(.+?):?$|^(<<<) *(.+?):?$|^(.+?):?(?<! ) *(<<<)$/s;
const HEAD = '(?:["“][^"“”]*["”]|(?!<<<|>>>)[^:"“])+:';
const MARKER = new RegExp(`^ *ROW ${HEAD}|<<<${HEAD}|>>>`, "g");

/** Cyan markers that govern a row, a column, a section, or the block between `<<<` and `>>>`. */
export class LargerUnits {
  private readonly open: { marker: Extent; test: Test }[] = [];

  constructor(private readonly finder: Finder) {}

  /** A marker that touches other cyan text is a span of its own. Each span must be read before the next is taken. */
  *apart(stretches: readonly Extent[]): Generator<Extent> {
    for (const { from: start, to } of stretches) {
      for (let from = start; from < to;) {
        const words = this.finder.flow.slice({ from, to });
        const found = [...words.matchAll(MARKER)].find(([marker]) => marker !== ">>>" || this.open.length);
        const length = !found ? words.length : words.slice(0, found.index).trim() ? found.index : extentOf(found).to;
        const end = words.slice(length).trim() ? from + length : to;
        yield { from, to: end };
        from = end;
      }
    }
  }

  /** False if the span is no such marker. */
  read(marker: Extent, words: string): boolean {
    const { finder } = this;
    const { flow } = finder;
    const found = KEYWORD.exec(words);
    // `SECTION HEADING` is a blank's name.
    if (words !== ">>>" && (!found || (found[1] && !/[@:=<>]|\p{Ll}/u.test(words)))) return false;
    finder.addOpen(marker, { form: "cyan", kind: "logic" });
    if (!found) {
      this.closeBlock(marker);
      return true;
    }
    const test: Test = {
      kind: "expression",
      expression: parseExpression(found[2] ?? found[4] ?? found[5]!, "cyan"),
      dialect: "cyan",
      tag: marker,
    };
    const line = flow.lineAt(marker.from);
    const { cell } = line.paragraph;
    if (!found[1]) this.open.push({ marker, test });
    else if (found[1] === "SECTION") this.govern([this.section(marker)], test, [marker], { dropsSection: true });
    else if (!cell) throw new TagError("It governs a row or column, but stands in no table.");
    else if (found[1] === "ROW") this.govern([containerOf(flow, marker, "row")!], test, [marker], { container: "row" });
    else this.govern(this.column(marker), test, [marker], { container: "cell" });
    return true;
  }

  end(): void {
    for (const { marker } of this.open)
      this.finder.unsupported(marker, new TagError("This block is never closed with >>>."));
  }

  private govern(
    extents: readonly Extent[],
    test: Test,
    markers: readonly Extent[],
    more: Partial<Condition> = {},
  ): void {
    const unit = { from: extents[0]!.from, to: extents.at(-1)!.to };
    const nodes = extents.map((extent): Condition => ({
      kind: "condition",
      ...extent,
      branches: [{ ...extent, test, children: [] }],
      style: "cyan",
      tags: markers,
      unit,
      ...more,
    }));
    this.finder.nodes.push(
      ...nodes,
      ...markers.map(
        (tag) =>
          ({ kind: "markup", ...tag, tag, owner: nodes.find((node) => node.to > tag.from), blankGoes: true }) as const,
      ),
    );
  }

  private closeBlock(marker: Extent): void {
    const { flow } = this.finder;
    const opening = this.open.pop();
    if (!opening) throw new TagError("No block is open for this marker.");
    const [first, last] = [flow.lineAt(opening.marker.from), flow.lineAt(marker.from)];
    if (first.paragraph.cell !== last.paragraph.cell)
      throw new TagError("This block starts and ends in different cells.");
    this.govern([{ from: opening.marker.from, to: marker.to }], opening.test, [opening.marker, marker]);
  }

  private section(marker: Extent): Extent {
    const { flow } = this.finder;
    if (flow.story.kind !== "body") throw new TagError("It governs a section, but stands outside the document’s body.");
    const start = flow.lines.findLast(({ paragraph, to }) => paragraph.endsSection && to < marker.from);
    const end =
      flow.lines.find(({ paragraph, to }) => paragraph.endsSection && to >= marker.from) ?? flow.lines.at(-1)!;
    return { from: start ? start.to + 1 : 0, to: end.to + 1 };
  }

  private column(marker: Extent): Extent[] {
    const { flow } = this.finder;
    const line = flow.lineAt(marker.from);
    const { table, column } = line.paragraph.cell!;
    const lines = flow.linesOf(extentOfCells(flow, line, (cell) => cell.table === table));
    const cells = new Map(
      lines.flatMap((each) =>
        cellsOf(each.paragraph)
          .filter((cell) => cell.table === table)
          .map((cell) => [cell, each] as const),
      ),
    );
    if ([...cells.keys()].some((cell) => cell.merged))
      throw new TagError("Engross cannot remove a column from a table with merged cells.");
    return [...cells]
      .filter(([cell]) => cell.column === column)
      .map(([cell, each]) => extentOfCells(flow, each, (other) => other === cell));
  }
}
