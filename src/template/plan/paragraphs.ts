import { groupBy } from "../../document/collections";
import { cellsOf, NOTE, sameCell } from "../../document/snapshot";
import type { Line } from "../flow";
import { type Canvas, Fate } from "./canvas";

/** What happens to whole paragraphs and rows. */
export interface Blocks {
  /** Removed paragraphs that Word needs, so that they are only emptied. */
  readonly emptied: ReadonlySet<Line>;
  readonly joined: ReadonlySet<Line>;
  /** The outermost rows that go, each as the lines in it. */
  readonly rows: ReadonlyMap<number, readonly Line[]>;
}

const SPACE = `[^\\S\\f]|${NOTE}`;
const TYPED_LABEL = "\\(?(?:\\d{1,3}(?:\\.\\d{1,3})*|[a-zA-Z]|[ivxIVX]{1,5})[.)]|\\d{1,3}(?:\\.\\d{1,3})+|[▪•●–-]";
/** What a paragraph may be left with and still count as empty: its typed number, and punctuation. */
const LEFTOVER = new RegExp(`^(?:${SPACE})*(?:${TYPED_LABEL})?(?:${SPACE}|[.,;:“”"。])*$`);
const LIST_LEFTOVER = new RegExp(
  `^(?:${SPACE})*(?:${TYPED_LABEL})?(?:${SPACE})*[;,](?:${SPACE})*(?:and|or|and/or)(?:${SPACE})*$`,
);
const ENDS_SENTENCE = new RegExp(`[.:;!?。][”"’)]*(?:${SPACE})*$`);

/** Settles which paragraphs and rows go or join, and marks that on the canvas. */
export function settleBlocks(canvas: Canvas): Blocks {
  const { flow, removed } = canvas;
  const joined = new Set<Line>();
  /** The paragraph whose mark is cut, while the cut runs on. */
  let head: Line | undefined;
  let crossesTable = false;

  for (const line of flow.lines) {
    const markCut = canvas.isCut(line.to);
    const touched =
      canvas.has(line, (fate) => fate === Fate.Cut || fate === Fate.Dropped) || (line.from === line.to && markCut);
    if (!touched && !head && !markCut) continue;
    const rest = canvas.result(line);
    const dropsWords = canvas.has(line, (fate) => fate === Fate.Dropped);
    const hasAnswer = canvas.has(line, (fate) => fate === Fate.Replaced);
    const isLeftover = touched && !hasAnswer && (LEFTOVER.test(rest) || (dropsWords && LIST_LEFTOVER.test(rest)));

    // The words after a passage finish the sentence that it broke into.
    const goesOn = head && !markCut && /[^\s\u0002]/.test(rest) && !ENDS_SENTENCE.test(canvas.result(head));
    const canJoin =
      head &&
      !crossesTable &&
      sameCell(head.paragraph, line.paragraph) &&
      !head.paragraph.pinned &&
      !line.paragraph.endsSection;
    if (goesOn && canJoin) joined.add(head!);
    else if (isLeftover) removed.add(line);

    if (!markCut) head = undefined;
    else if (!removed.has(line)) [head, crossesTable] = [line, false];
    else if (head && (line.paragraph.endsSection || !sameCell(head.paragraph, line.paragraph))) crossesTable = true;
  }
  removeDoubledSpacers(canvas);
  const rows = emptyRows(canvas);
  const inRow = new Set([...rows.values()].flat());
  for (const line of inRow) removed.add(line);
  const emptied = new Set([...removed].filter((line) => !inRow.has(line) && mustStay(canvas, line)));

  for (const line of removed) canvas.cut(line);
  for (const line of flow.lines) {
    if (joined.has(line) || (removed.has(line) && !emptied.has(line))) canvas.cut({ from: line.to, to: line.to + 1 });
    else canvas.restore(line.to);
  }
  return { emptied, joined, rows };
}

/** Where empty paragraphs space the clauses out, one of them goes with the clause. */
function removeDoubledSpacers({ flow, removed }: Canvas): void {
  const isSpacer = (line: Line | undefined): line is Line =>
    line !== undefined && !removed.has(line) && /^[ \t]*$/.test(line.paragraph.text);
  let start: Line | undefined;
  for (const line of flow.lines) {
    if (removed.has(line)) start ??= line;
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

function emptyRows({ flow, removed }: Canvas): Map<number, Line[]> {
  const touched = new Set([...removed].flatMap((line) => cellsOf(line.paragraph).map((cell) => cell.row)));
  const members = flow.lines.flatMap((line) =>
    cellsOf(line.paragraph)
      .filter(({ row }) => touched.has(row))
      .map(({ row }) => ({ row, line })),
  );
  const rows = new Map<number, Line[]>();
  for (const [row, found] of groupBy(members, (member) => member.row)) {
    const lines = found.map(({ line }) => line);
    const isEmpty = (line: Line): boolean =>
      removed.has(line) || (line === lines[0] ? LEFTOVER : /^\s*$/).test(line.paragraph.text);
    if (lines.every(isEmpty)) rows.set(row, lines);
  }
  for (const [row, [first]] of rows) {
    const cells = cellsOf(first!.paragraph).map((cell) => cell.row);
    if (cells.slice(cells.indexOf(row) + 1).some((outer) => rows.has(outer))) rows.delete(row);
  }
  return rows;
}

/** Besides pinned paragraphs: the one that a run-in heading reads on into, and the last one between two tables. */
function mustStay({ flow, removed }: Canvas, line: Line): boolean {
  const { paragraph, index } = line;
  if (paragraph.pinned) return true;
  const previous = flow.lines[index - 1];
  if (previous && previous.paragraph.mark !== "shown" && !removed.has(previous) && paragraph.mark === "shown")
    return true;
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
