import type { Block, NewCell, NewRow, NewTable, Take } from "../../document/edit";
import { type Cell, cellsOf, type ParagraphId } from "../../document/snapshot";
import type { Line } from "../flow";
import type { CellChange } from "./changes";

/** A paragraph of the result: a line, and those that are joined to it. */
export interface Output {
  readonly line: Line;
  readonly model: ParagraphId;
  readonly takes: readonly Take[];
}

/** The cell that holds a line in the table at `depth`, counted from 0 at the outermost. */
export function cellAt(line: Line, depth: number): Cell | undefined {
  return cellsOf(line.paragraph).at(-1 - depth);
}

export function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && keyOf(last[0]!) === keyOf(item)) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Puts new paragraphs back into their tables, rows and cells. */
export class BlockBuilder {
  constructor(private readonly cellChanges: ReadonlyMap<Cell, readonly CellChange[]>) {}

  /** `outputs` stand in `depth` tables, or more. */
  blocks(outputs: readonly Output[], depth: number): Block[] {
    return runsOf(outputs, (output) => cellAt(output.line, depth)?.table ?? output).map((run) =>
      cellAt(run[0]!.line, depth) ? this.table(run, depth) : { model: run[0]!.model, takes: run[0]!.takes },
    );
  }

  rows(outputs: readonly Output[], depth: number): NewRow[] {
    return runsOf(outputs, ({ line }) => cellAt(line, depth)!.row).map((row) => {
      const cells: NewCell[] = [];
      for (const run of runsOf(row, ({ line }) => cellAt(line, depth))) {
        // A cell ends in a paragraph of its own, never in a table.
        const { model } = run.at(-1)!;
        const { joinsLeft, span, fill, merge } = Object.assign(
          {},
          ...(this.cellChanges.get(cellAt(run[0]!.line, depth)!) ?? []),
        ) as Partial<CellChange>;
        const left = joinsLeft ? cells.pop() : undefined;
        if (left) cells.push({ ...left, span: (left.span ?? 1) + 1 });
        else
          cells.push({
            model,
            span,
            fill,
            merge,
            blocks: merge === "continue" ? [{ model, takes: [] }] : this.blocks(run, depth + 1),
          });
      }
      return { model: cells[0]!.model, cells };
    });
  }

  private table(outputs: readonly Output[], depth: number): NewTable {
    const rows = this.rows(outputs, depth);
    return { model: rows[0]!.model, rows };
  }
}
