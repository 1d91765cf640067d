import { toBase64 } from "../document/base64";
import type { InsertBlocks, InsertRows, NewCell, Replace } from "../document/edit";
import { type Insertion, textOfTake } from "../document/predict";
import { locate, type Snapshot } from "../document/snapshot";
import type { Fragments } from "../docx/fragment";
import { paragraphTypist } from "./paragraphs";
import type { Place, Sequel } from "./steps";

const POINTS_PER_PIXEL = 0.75;

/** Text and pictures are written natively. Only copies and new fields, which no other call can make, go in as OOXML. */
export function writeContent(range: Word.Range, edit: Replace, fragments: Fragments): Sequel[] {
  const content = edit.content!;
  const [first] = content;
  if (content.length === 1 && "bytes" in first!) {
    const picture = range.insertInlinePictureFromBase64(toBase64(first.bytes), "Replace");
    Object.assign(picture, {
      lockAspectRatio: false,
      width: first.width * POINTS_PER_PIXEL,
      height: first.height * POINTS_PER_PIXEL,
      altTextDescription: first.alt,
    });
    return [];
  }
  const texts = content.filter((piece) => "text" in piece).filter((piece) => !piece.code && !piece.text.includes("\f"));
  if (texts.length < content.length) {
    range.insertOoxml(
      fragments(edit.span.paragraph, (builder) => `<w:p>${builder.runsAt(edit)}</w:p>`),
      "Replace",
    );
    return [];
  }
  let last = range;
  const written = texts.map(({ text, format }, i) => ({
    range: (last = last.insertText(text, i ? "After" : "Replace")),
    format: { ...edit.format, ...format },
  }));
  return edit.tag ? [...written, { range: written[0]!.range.expandTo(last), tag: edit.tag }] : written;
}

export function placeOfInsertion(edit: Insertion): string {
  return `${edit.paragraph} ${"where" in edit ? `${edit.where} ${edit.outsideTable}` : `rows ${edit.above}`}`;
}

/** Queues all the insertions at one place. Undefined if Word has no way to make them. */
export function insertionWriter(
  edits: readonly Insertion[],
  place: Place,
  snapshot: Snapshot,
): (() => void) | undefined {
  const [first] = edits;
  return first!.kind === "insertRows"
    ? rowWriter(edits as InsertRows[], place, snapshot)
    : blockWriter(edits, first!, place);
}

function blockWriter(edits: readonly Insertion[], { where, outsideTable }: InsertBlocks, place: Place): () => void {
  const { ours, theirs, fragments } = place;
  const typed = outsideTable ? undefined : paragraphTypist(edits as InsertBlocks[], place);
  if (typed) return typed;
  // Word runs a package's last paragraph into the text at the place, so an empty one takes that part.
  const ooxml = fragments(ours.id, (builder) => `${edits.map((edit) => builder.blocks(edit)).join("")}<w:p/>`);
  if (outsideTable)
    return () => {
      const foothold = theirs.parentTable.insertParagraph("", where === "before" ? "Before" : "After");
      foothold.getRange("Whole").insertOoxml(ooxml, "After");
      foothold.delete();
    };
  return () =>
    void (where === "before"
      ? theirs.insertOoxml(ooxml, "Start")
      : theirs.getRange("Whole").insertOoxml(ooxml, "After"));
}

/** Word models new rows on an old one, and gives each cell's text the look of that row's. */
function rowWriter(
  edits: readonly InsertRows[],
  { ours, theirs, fragments }: Place,
  snapshot: Snapshot,
): (() => void) | undefined {
  const rows = edits.flatMap((edit) => edit.rows);
  const [first] = edits as [InsertRows];
  const source = first.source?.snapshot ?? snapshot;
  const own = locate(snapshot, ours.id).story.paragraphs.filter(({ cell }) => cell?.row === ours.cell!.row);
  const columns = String([...new Set(own.map(({ cell }) => cell!.column))]);
  if (
    rows.some(({ cells }) => String(cells.map(({ model }) => locate(source, model).paragraph.cell!.column)) !== columns)
  )
    return undefined;

  const plainText = ({ blocks: [block, ...more] }: NewCell): string | undefined => {
    if (first.source || more.length || !("takes" in block!) || block.takes.length > 1) return undefined;
    const { looks, fields, controls, cell } = locate(snapshot, block.model).paragraph;
    const text = block.takes.map((take) => textOfTake(snapshot, take)).join("");
    const isPlain =
      looks.length <= 1 &&
      !looks[0]?.look.highlight &&
      !fields.length &&
      !controls.length &&
      !/[\p{Cc}\ufffc]/u.test(text);
    return isPlain &&
      cell!.row === ours.cell!.row &&
      !block.takes[0]?.edits.some((edit) => "content" in edit && (edit.content ?? edit.tag))
      ? text
      : undefined;
  };
  const values = rows.map(({ cells }) => cells.map(plainText));
  const rich = rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, column) =>
      values[row]![column] === undefined
        ? { row, column, ooxml: fragments(ours.id, (builder) => builder.cellContent(cell, first)) }
        : [],
    ),
  );
  const cell = theirs.parentTableCell.load("rowIndex");
  return () => {
    cell.parentRow.insertRows(
      first.above ? "Before" : "After",
      rows.length,
      values.map((texts) => texts.map((text) => text ?? "")),
    );
    for (const { row, column, ooxml } of rich)
      cell.parentTable.getCell(cell.rowIndex + Number(!first.above) + row, column).body.insertOoxml(ooxml, "Replace");
  };
}
