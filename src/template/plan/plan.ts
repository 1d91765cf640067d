import { type Edit, type Format, paragraphOf, type Span } from "../../document/edit";
import { effectsOf } from "../../document/predict";
import { cellsOf, type Extent, lastAtOrBefore, locate, type Snapshot } from "../../document/snapshot";
import { type Flow, type Line, outermostFirst } from "../flow";
import { Canvas, Fate } from "./canvas";
import type { Changes } from "./changes";
import type { Evaluation } from "./evaluate";
import { followHeadings } from "./follow-headings";
import { type Blocks, settleBlocks } from "./paragraphs";
import { tidy } from "./tidy";

/** The edits that write an evaluation into its document. */
export function plan(snapshot: Snapshot, { changes }: Evaluation): Edit[] {
  const edits = [...changes].flatMap(([flow, own]) => planFlow(flow, own));
  return withoutEditsInDroppedStories(edits, snapshot);
}

function planFlow(flow: Flow, changes: Changes): Edit[] {
  if (!changes.units.length) return [];
  const canvas = new Canvas(flow, changes);
  if (flow.story.kind === "body") followHeadings(canvas);
  const blocks = settleBlocks(canvas);
  tidy(canvas);

  const groupOf = grouping(flow, changes.units);
  const unmarked = highlightsToClear(canvas, changes);
  const fields = new Set(changes.cuts.filter((cut) => cut.field).map((cut) => cut.from));
  const edits: Edit[] = [];
  for (const line of flow.lines) {
    const own = canvas.removed.has(line) ? removal(line, blocks) : lineEdits(canvas, line, unmarked, fields);
    if (blocks.joined.has(line)) own.push({ kind: "join", paragraph: line.paragraph.id, expect: line.paragraph.text });
    for (const edit of own) edits.push({ ...edit, group: groupOf(line) });
  }
  return edits;
}

function removal(line: Line, { rows, emptied }: Blocks): Edit[] {
  const { id: paragraph, text: expect, cell, list } = line.paragraph;
  const row = cellsOf(line.paragraph).find((each) => rows.has(each.row));
  if (row) {
    const first = rows.get(row.row)!.find((each) => each.paragraph.cell!.row === row.row);
    return first === line && cell ? [{ kind: "removeRow", paragraph, expect }] : [];
  }
  if (!emptied.has(line)) return [{ kind: "removeParagraph", paragraph, expect }];
  return expect || list ? [{ kind: "emptyParagraph", paragraph, expect }] : [];
}

function lineEdits(canvas: Canvas, line: Line, unmarked: Uint8Array, fields: ReadonlySet<number>): Edit[] {
  const { flow } = canvas;
  const place = (extent: Extent): { span: Span; expect: string } => ({
    span: flow.spanOf(extent),
    expect: flow.slice(extent),
  });
  const edits: Edit[] = [];
  for (let at = line.from; at < line.to; at++) {
    const write = canvas.writes.get(at);
    const from = at;
    if (write) {
      const { text, format, field, checked } = write;
      edits.push({ kind: "replace", ...place(write), text, format, field, checked });
      at = write.to - 1;
    } else if (canvas.isCut(at)) {
      while (at + 1 < line.to && canvas.isCut(at + 1)) at++;
      edits.push({ kind: "replace", ...place({ from, to: at + 1 }), text: "", field: fields.has(from) });
    } else if (unmarked[at]) {
      while (at + 1 < line.to && unmarked[at + 1] === unmarked[from] && canvas.fate(at + 1) === Fate.Stays) at++;
      edits.push({ kind: "format", ...place({ from, to: at + 1 }), format: CLEARINGS[unmarked[from]!]! });
    }
  }
  return edits;
}

const CLEARINGS: readonly (Format | undefined)[] = [undefined, { highlight: null }, { shading: null }];

/** For each character, an index into `CLEARINGS`. Kept wording loses the colour that marked its passage, and no other. */
function highlightsToClear({ flow }: Canvas, { kept, open }: Changes): Uint8Array {
  const clear = new Uint8Array(flow.text.length);
  const isOpen = new Set(open);
  for (const extent of [...kept, ...open].sort(outermostFirst)) {
    if (isOpen.has(extent)) {
      clear.fill(0, extent.from, extent.to);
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
      for (const { from, to, look } of line.paragraph.looks) {
        const clearing = highlight ? Number(look.highlight === highlight) : 2 * Number(look.shading === shading);
        if (clearing)
          clear.fill(clearing, Math.max(extent.from, line.from + from), Math.min(extent.to, line.from + to));
      }
    }
  }
  return clear;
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
  const { stories } = effectsOf(snapshot, edits);
  return stories.size ? edits.filter((edit) => !stories.has(locate(snapshot, paragraphOf(edit)).story)) : edits;
}
