import { groupBy } from "../../document/collections";
import { type Edit, paragraphOf } from "../../document/edit";
import { UserError } from "../../document/errors";
import { effectsOf } from "../../document/predict";
import { cellsOf, type Extent, lastAtOrBefore, locate, type Snapshot } from "../../document/snapshot";
import { type Flow, type Line, outermostFirst } from "../flow";
import { Canvas } from "./canvas";
import type { Changes } from "./changes";
import type { Evaluation } from "./evaluate";
import { followHeadings } from "./follow-headings";
import { BlockBuilder, cellAt, type Output, runsOf } from "./new-blocks";
import { type Blocks, settleBlocks } from "./paragraphs";
import { SpanPlanner } from "./spans";
import { tidy } from "./tidy";
import { unroll, type Unrolled } from "./unroll";

/** The edits that write an evaluation into its document. */
export function plan(snapshot: Snapshot, { changes }: Evaluation): Edit[] {
  const edits = [...changes].flatMap(([flow, own]) =>
    own.units.length || own.kept.length ? new Planner(flow, own).edits() : [],
  );
  return withoutEditsInDroppedStories(edits, snapshot);
}

class Planner {
  private readonly unrolled: Unrolled;
  private readonly canvas: Canvas;
  private readonly blocks: Blocks;
  private readonly spans: SpanPlanner;
  private readonly builder: BlockBuilder;
  private readonly groupOf: (line: Line) => number;
  /** Word can neither track nor script most changes to cells, so a table that has any is written anew. */
  private readonly rebuilt = new Set<number>();

  constructor(source: Flow, changes: Changes) {
    this.unrolled = unroll(source, changes.segments);
    const { flow } = this.unrolled;
    this.canvas = new Canvas(flow, changes);
    if (flow.story.kind === "body") followHeadings(this.canvas);
    this.blocks = settleBlocks(this.canvas, changes);
    tidy(this.canvas);
    this.spans = new SpanPlanner(this.canvas, changes);

    const cellChanges = groupBy(changes.cells, ({ at }) => flow.lineAt(at).paragraph.cell!);
    this.builder = new BlockBuilder(cellChanges);
    const copies = flow.lines
      .filter(({ paragraph }) => paragraph.cell)
      .flatMap(({ paragraph }) => cellsOf(paragraph).filter(({ column }) => column < 0));
    for (const { table } of [...cellChanges.keys(), ...this.blocks.cells, ...copies]) this.rebuilt.add(table);
    const tables = runsOf(
      this.rebuilt.size ? flow.lines : [],
      (line) => cellsOf(line.paragraph).findLast(({ table }) => this.rebuilt.has(table))?.table ?? line,
    );
    const units = tables
      .filter((lines) => lines.length > 1)
      .map((lines) => ({ from: lines[0]!.from, to: lines.at(-1)!.to + 1 }));
    this.groupOf = grouping(flow, [...changes.units, ...units]);
  }

  edits(): Edit[] {
    const { unrolled, canvas, blocks } = this;
    const edits: Edit[] = [];
    const add = (line: Line, own: readonly Edit[]): void => {
      for (const edit of own) edits.push(Object.assign(edit, { group: this.groupOf(line) }));
    };
    let pending: Output[] = [];
    let previous: Line | undefined;
    const flush = (next: Line | undefined): void => {
      if (pending.length) add(pending[0]!.line, this.insertions(pending, previous, next));
      pending = [];
    };

    for (const chain of this.chains()) {
      const [head] = chain as [Line];
      if (chain.length === 1 && !canvas.removed.has(head) && this.staysInPlace(head)) {
        flush(head);
        add(head, this.spans.inPlace(unrolled.originOf(head).slices));
        previous = head;
        continue;
      }
      const stays = chain.map((line) => this.staysInPlace(line));
      const kept = chain.filter((line) => !canvas.removed.has(line) || blocks.emptied.has(line));
      const slices = kept.flatMap((line) => unrolled.originOf(line).slices);
      // A copy that ends a cell or story is written into the paragraph that has to stand there, if they look alike.
      const last = chain.at(-1)!;
      if (
        !stays[0] &&
        stays.at(-1) &&
        last.paragraph.pinned &&
        kept.includes(last) &&
        last.paragraph.layout === head.paragraph.layout &&
        !stays.slice(0, -1).includes(true)
      ) {
        flush(last);
        add(last, this.spans.inPlace(slices, unrolled.originOf(last).slices[0]));
        previous = last;
        continue;
      }
      if (stays[0]) flush(head);
      else if (kept.length)
        pending.push({
          line: head,
          model: slices[0]!.source.paragraph.id,
          takes: slices.map((slice) => this.spans.take(slice)),
        });

      // A paragraph that cannot be joined in place is copied into the first one.
      const joinsInPlace = kept.every((line) => this.staysInPlace(line));
      for (const [i, line] of chain.entries()) {
        const { inPlace, slices: own } = unrolled.originOf(line);
        if (!inPlace) continue;
        const { id: paragraph, text: expect, pinned } = own[0]!.source.paragraph;
        if (!stays[i] && this.isRebuilt(line)) add(line, this.rowRemoval(line));
        else if (canvas.removed.has(line)) add(line, this.removal(line));
        else if (i && !joinsInPlace)
          add(line, [{ kind: pinned ? "emptyParagraph" : "removeParagraph", paragraph, expect }]);
        else {
          add(line, this.spans.inPlace(joinsInPlace ? own : slices));
          if (joinsInPlace && blocks.joined.has(line)) add(line, [{ kind: "join", paragraph, expect }]);
        }
        if (stays[i]) {
          flush(line);
          previous = line;
        }
      }
    }
    flush(undefined);
    return edits;
  }

  /** Each line, with those that join it and those that go in between. */
  private chains(): Line[][] {
    const chains: Line[][] = [];
    let open = false;
    for (const line of this.unrolled.flow.lines) {
      if (open) chains.at(-1)!.push(line);
      else chains.push([line]);
      open = this.blocks.joined.has(line) || (open && this.canvas.removed.has(line) && !this.blocks.emptied.has(line));
    }
    return chains;
  }

  private isRebuilt(line: Line): boolean {
    return this.rebuilt.size > 0 && cellsOf(line.paragraph).some(({ table }) => this.rebuilt.has(table));
  }

  private staysInPlace(line: Line): boolean {
    return this.unrolled.originOf(line).inPlace && !this.isRebuilt(line);
  }

  private placeOf(line: Line): { paragraph: number; expect: string } {
    const { id, text } = this.unrolled.originOf(line).slices[0]!.source.paragraph;
    return { paragraph: id, expect: text };
  }

  private readonly removedRows = new Set<number>();

  /** Once for each outermost row that goes, from a paragraph directly in it. */
  private rowRemoval(line: Line): Edit[] {
    const outermost = cellsOf(line.paragraph).findLast(
      ({ table, row }) => this.rebuilt.has(table) || this.blocks.rows.has(row),
    )!;
    if (outermost !== line.paragraph.cell || this.removedRows.has(outermost.row)) return [];
    this.removedRows.add(outermost.row);
    return [{ kind: "removeRow", ...this.placeOf(line) }];
  }

  private removal(line: Line): Edit[] {
    if (cellsOf(line.paragraph).some(({ row }) => this.blocks.rows.has(row))) return this.rowRemoval(line);
    const place = this.placeOf(line);
    if (!this.blocks.emptied.has(line)) return [{ kind: "removeParagraph", ...place }];
    return place.expect || line.paragraph.list ? [{ kind: "emptyParagraph", ...place }] : [];
  }

  /** `outputs` are new, and stand between two paragraphs that are in place. */
  private insertions(outputs: readonly Output[], previous: Line | undefined, next: Line | undefined): Edit[] {
    const isNew = ({ table }: { table: number }): boolean => table < 0 || this.rebuilt.has(table);
    const oldCells = (line: Line): ReturnType<typeof cellsOf> =>
      cellsOf(line.paragraph).filter((cell) => !cellsOf({ cell }).some(isNew));
    const homeOf = ({ line }: Output): { depth: number; asRows: boolean } => {
      const cells = oldCells(line).reverse();
      const row = cells.findIndex((cell) => cell.row < 0);
      return row < 0 ? { depth: cells.length, asRows: false } : { depth: row, asRows: true };
    };
    const copyOf = (output: Output): unknown => {
      const { depth, asRows } = homeOf(output);
      const cell = cellAt(output.line, depth);
      return asRows
        ? cell!.row
        : cell && this.rebuilt.has(cell.table)
          ? `table ${cell.table}`
          : `copy ${this.copyAt(output, depth)}`;
    };

    return runsOf(outputs, copyOf).map((run): Edit => {
      const { depth, asRows } = homeOf(run[0]!);
      const isHome = (line: Line | undefined): line is Line =>
        line !== undefined &&
        cellsOf(line.paragraph).length === depth &&
        line.paragraph.cell === (depth ? cellAt(run[0]!.line, depth - 1) : undefined);
      if (asRows) return { kind: "insertRows", ...this.placeOf(previous!), rows: this.builder.rows(run, depth) };
      if (!isHome(next) && (!previous || cellsOf(previous.paragraph).length > depth || (depth && !isHome(previous))))
        throw new UserError("A table whose cells change touches another table. Put an empty paragraph between them.");
      const blocks = this.builder.blocks(run, depth);
      // In Word, a paragraph that stays is a surer place than a closing tag that is about to be deleted.
      const followsText =
        isHome(previous) &&
        !this.canvas.removed.has(previous) &&
        !this.blocks.joined.has(previous) &&
        !previous.paragraph.pinned;
      return !followsText && isHome(next)
        ? { kind: "insertBlocks", ...this.placeOf(next), where: "before", blocks }
        : { kind: "insertBlocks", ...this.placeOf(previous!), where: "after", blocks };
    });
  }

  private readonly tableCopies = new Map<number, number>();

  /** A table belongs to the copy that it starts in, however many loops turn inside it. */
  private copyAt({ line }: Output, depth: number): number {
    const table = cellAt(line, depth)?.table;
    const { copy } = this.unrolled.originOf(line);
    if (table !== undefined && !this.tableCopies.has(table)) this.tableCopies.set(table, copy);
    return table === undefined ? copy : this.tableCopies.get(table)!;
  }
}

/** Paragraphs that one decision touches share a group: the id of the first. */
function grouping(flow: Flow, units: readonly Extent[]): (line: Line) => number {
  const merged: Extent[] = [];
  for (const unit of [...units].sort(outermostFirst)) {
    const [from, to] = [flow.lineAt(unit.from).from, flow.lineAt(Math.max(unit.from, unit.to - 1)).to];
    const last = merged.at(-1);
    if (last && from <= last.to) merged[merged.length - 1] = { from: last.from, to: Math.max(last.to, to) };
    else merged.push({ from, to });
  }
  return (line) => {
    const unit = merged[lastAtOrBefore(merged, line.from)];
    return (unit && line.from <= unit.to ? flow.lineAt(unit.from) : line).paragraph.id;
  };
}

/** A note can go with a paragraph that was left empty, after its own marks have been planned. */
function withoutEditsInDroppedStories(edits: Edit[], snapshot: Snapshot): Edit[] {
  if (!snapshot.stories.some(({ anchor }) => anchor)) return edits;
  const { stories } = effectsOf(snapshot, edits);
  return stories.size ? edits.filter((edit) => !stories.has(locate(snapshot, paragraphOf(edit)).story)) : edits;
}
