import { groupBy } from "../../document/collections";
import { type Cell, cellsOf, NOTE, sameCell } from "../../document/snapshot";
import type { Line } from "../flow";
import { type Canvas, Fate, isLawyers } from "./canvas";
import type { Changes, Cut } from "./changes";

/** What happens to whole paragraphs and rows. */
export interface Blocks {
  /** Removed paragraphs that Word needs, so that they are only emptied. */
  readonly emptied: ReadonlySet<Line>;
  readonly joined: ReadonlySet<Line>;
  /** The outermost rows that go, each as the lines in it. */
  readonly rows: ReadonlyMap<number, readonly Line[]>;
  /** Cells that go from rows that stay. */
  readonly cells: ReadonlySet<Cell>;
}

const SPACE = `[^\\S\\f]|${NOTE}`;
const TYPED_LABEL = "\\(?(?:\\d{1,3}(?:\\.\\d{1,3})*|[a-zA-Z]|[ivxIVX]{1,5})[.)]|\\d{1,3}(?:\\.\\d{1,3})+|[▪•●–-]";
/** What a paragraph may be left with and still count as empty: its typed number, and punctuation. */
export const LEFTOVER = new RegExp(`^(?:(?:${SPACE})*(?:${TYPED_LABEL}))?(?:${SPACE}|[.,;:“”"。])*$`);
const LIST_LEFTOVER = new RegExp(
  `^(?:(?:${SPACE})*(?:${TYPED_LABEL}))?(?:${SPACE})*[;,](?:${SPACE})*(?:and|or|and/or)(?:${SPACE})*$`,
);
const ENDS_SENTENCE = new RegExp(`[.:;!?。][”"’)]*(?:${SPACE})*$`);

/** Settles which paragraphs, cells and rows go or join, and marks that on the canvas. */
export function settleBlocks(canvas: Canvas, { cuts }: Changes): Blocks {
  const { flow, removed } = canvas;
  const isCovered = (lines: readonly Line[]): boolean =>
    lines.every(
      (line) =>
        !canvas.has({ from: line.from, to: line.to + 1 }, (fate) => fate === Fate.Stays || fate === Fate.Replaced),
    );
  const inCuts = (test: (cut: Cut) => boolean | undefined): Line[] =>
    cuts.filter(test).flatMap((cut) => flow.linesOf(cut));
  const cells = new Set(inCuts((cut) => cut.dropsCells).flatMap(({ paragraph }) => paragraph.cell ?? []));
  const breaks = new Set(inCuts((cut) => cut.dropsSection).filter(({ paragraph }) => paragraph.endsSection));
  const joined = settleLines(canvas);
  const byLawyers = new Set([...removed].filter((line) => canvas.has({ from: line.from, to: line.to + 1 }, isLawyers)));

  removeDoubledSpacers(canvas, byLawyers);
  const rows = emptyRows(
    canvas,
    (lines) =>
      isCovered(lines) ||
      (lines.some((line) => byLawyers.has(line)) && lines.every((line) => isEmptyInRow(canvas, line, lines))),
  );
  const inRow = new Set([...rows.values()].flat());
  for (const line of inRow) removed.add(line);
  for (const cell of cells) if (rows.has(cell.row)) cells.delete(cell);
  const goesWhole = (line: Line): boolean =>
    inRow.has(line) || breaks.has(line) || cellsOf(line.paragraph).some((cell) => cells.has(cell));
  const emptied = new Set([...removed].filter((line) => !goesWhole(line) && mustStay(canvas, line)));
  for (const line of removed) canvas.cut(line);
  for (const line of emptied) {
    const before = lastKeptBefore(canvas, line, joined);
    if (!before) continue;
    // The last paragraph of a cell or story cannot go, but the one before it can take its place.
    joined.add(before);
    emptied.delete(line);
    removed.delete(line);
  }

  for (const line of flow.lines) {
    if (joined.has(line) || (removed.has(line) && !emptied.has(line))) canvas.cut({ from: line.to, to: line.to + 1 });
    else canvas.restore(line.to);
  }
  return { emptied, joined, rows, cells };
}

/** Adds the paragraphs that are left empty to `removed`, and returns those that the next one joins. */
function settleLines(canvas: Canvas): Set<Line> {
  const { flow, removed } = canvas;
  const joined = new Set<Line>();
  /** The paragraph whose mark is cut, while the cut runs on. */
  let head: Line | undefined;
  let crossesTable = false;

  for (const line of flow.lines) {
    const markCut = canvas.isCut(line.to);
    const present = canvas.fatesIn(line);
    const has = (a: Fate, b = a): boolean => (present & ((1 << a) | (1 << b))) !== 0;
    const [lawyers, blankGoes] = [has(Fate.Cut, Fate.Dropped), has(Fate.Cyan, Fate.Block)];
    if (!lawyers && !blankGoes && !head && !markCut) continue;
    const rest = canvas.result(line);
    const isLeftover = lawyers
      ? !has(Fate.Replaced) && (LEFTOVER.test(rest) || (has(Fate.Dropped) && LIST_LEFTOVER.test(rest)))
      : blankGoes
        ? !/[^ \t\u00a0]/.test(rest)
        : markCut && !rest;

    // The words after a passage finish the sentence that it broke into. Tags join paragraphs whatever they hold.
    const isTag = head && !isLawyers(canvas.fate(head.to)) && canvas.fate(head.to) !== Fate.Cyan;
    const goesOn =
      head &&
      (isTag
        ? !isLeftover
        : /[^\s\u0002]/.test(rest) && !(markCut && isLeftover) && !ENDS_SENTENCE.test(canvas.result(head)));
    const canJoin =
      head &&
      !crossesTable &&
      sameCell(head.paragraph, line.paragraph) &&
      !head.paragraph.pinned &&
      !line.paragraph.endsSection;
    if (goesOn && canJoin) joined.add(head!);
    else if (isLeftover && (markCut || !followsRunIn(canvas, line))) removed.add(line);

    if (!markCut) head = undefined;
    else if (!removed.has(line)) [head, crossesTable] = [line, false];
    else if (head && (line.paragraph.endsSection || !sameCell(head.paragraph, line.paragraph))) crossesTable = true;
  }
  return joined;
}

/** A run-in heading that stays reads on into this paragraph, which holds the clause's full stop and may count it. */
function followsRunIn({ flow, removed }: Canvas, { index, paragraph }: Line): boolean {
  const previous = flow.lines[index - 1];
  return (
    previous !== undefined &&
    previous.paragraph.mark !== "shown" &&
    !removed.has(previous) &&
    paragraph.mark === "shown"
  );
}

function lastKeptBefore({ flow, removed }: Canvas, line: Line, joined: ReadonlySet<Line>): Line | undefined {
  if (!line.paragraph.pinned || line.paragraph.endsSection) return undefined;
  for (let i = line.index - 1; i >= 0; i--) {
    const other = flow.lines[i]!;
    if (
      !sameCell(other.paragraph, line.paragraph) ||
      other.paragraph.pinned ||
      other.paragraph.mark !== "shown" ||
      other.paragraph.controls.length ||
      line.paragraph.controls.length
    )
      return undefined;
    if (!removed.has(other)) return joined.has(other) ? undefined : other;
  }
  return undefined;
}

function isEmptyInRow({ removed }: Canvas, line: Line, row: readonly Line[]): boolean {
  return removed.has(line) || (line === row[0] ? LEFTOVER : /^\s*$/).test(line.paragraph.text);
}

/** Where empty paragraphs space the clauses out, one of them goes with the clause. */
function removeDoubledSpacers({ flow, removed }: Canvas, clauses: ReadonlySet<Line>): void {
  const isSpacer = (line: Line | undefined): line is Line =>
    line !== undefined && !removed.has(line) && /^[ \t]*$/.test(line.paragraph.text);
  let start: Line | undefined;
  for (const line of flow.lines) {
    if (clauses.has(line)) start ??= line;
    else if (start) {
      const before = flow.lines[start.index - 1];
      const fits =
        isSpacer(before) &&
        isSpacer(line) &&
        sameCell(before.paragraph, line.paragraph) &&
        sameCell(start.paragraph, line.paragraph);
      if (fits && !line.paragraph.pinned && !line.paragraph.controls.length && !line.paragraph.bookmarks.length)
        removed.add(line);
      start = undefined;
    }
  }
}

function emptyRows({ flow, removed }: Canvas, goes: (lines: readonly Line[]) => boolean): Map<number, Line[]> {
  const touched = new Set([...removed].flatMap((line) => cellsOf(line.paragraph).map((cell) => cell.row)));
  const members = (touched.size ? flow.lines : []).flatMap((line) =>
    cellsOf(line.paragraph)
      .filter(({ row }) => touched.has(row))
      .map(({ row }) => ({ row, line })),
  );
  const rows = new Map<number, Line[]>();
  for (const [row, found] of groupBy(members, (member) => member.row)) {
    const lines = found.map(({ line }) => line);
    if (goes(lines)) rows.set(row, lines);
  }
  for (const [row, [first]] of rows) {
    const cells = cellsOf(first!.paragraph).map((cell) => cell.row);
    if (cells.slice(cells.indexOf(row) + 1).some((outer) => rows.has(outer))) rows.delete(row);
  }
  return rows;
}

/** Besides pinned paragraphs: the one that a run-in heading reads on into, and the last one between two tables. */
function mustStay(canvas: Canvas, line: Line): boolean {
  const { flow, removed } = canvas;
  const { paragraph, index } = line;
  if (paragraph.pinned) return true;
  if (followsRunIn(canvas, line)) return true;
  const depth = cellsOf(paragraph).length;
  const isInTable = (other: Line | undefined): boolean =>
    other !== undefined &&
    cellsOf(other.paragraph).length > depth &&
    (!depth || cellsOf(other.paragraph).some((cell) => cell === paragraph.cell));
  if (!isInTable(flow.lines[index + 1]) || removed.has(flow.lines[index + 1]!)) return false;
  let before = index - 1;
  while (before >= 0 && removed.has(flow.lines[before]!)) before--;
  return isInTable(flow.lines[before]);
}
