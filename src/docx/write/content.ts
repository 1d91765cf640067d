import {
  type Block,
  type NewCell,
  type NewParagraph,
  type NewRow,
  type NewTable,
  type Piece,
  type Replace,
  type Take,
  takesTag,
} from "../../document/edit";
import { lastAtOrBefore, locate, type ParagraphId } from "../../document/snapshot";
import type { FieldSource, Reading } from "../read/source";
import { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { escapeXml } from "../xml/escape";
import type { Additions } from "./additions";
import { controlAround, ControlWriter } from "./controls";
import { pictureRun } from "./drawing";
import { newRuns, textElement } from "./new-text";
import { Properties } from "./properties";
import { Revisions } from "./revisions";
import { RunWriter } from "./runs";
import { SpanWriter } from "./spans";

/** Word's own limit. */
const MOST_COLUMNS = 63;

/** The XML of new runs, paragraphs, rows and tables for `part`, made from those of `reading` and with their ids. */
export class Content {
  /** `edited` has the edits to the text boxes that copies may hold. */
  constructor(
    private readonly reading: Reading,
    private readonly part: string,
    private readonly additions: Additions,
    private readonly edited: Rewriter,
  ) {}

  private around(id: ParagraphId, name: string): XmlElement {
    return this.reading.sources.get(id)!.element.closest((element) => element.name === name)!;
  }

  runs({ text, content = [{ text }], format }: Replace, look: XmlElement | undefined): string {
    const piece = (each: Piece): string => {
      if ("edits" in each) return this.additions.counted(this.take(each));
      if ("bytes" in each) return this.additions.conforming(pictureRun(each, this.additions.picture(this.part, each)));
      const runs = newRuns(each.text, look, { ...format, ...each.format }, this.reading.styles);
      if (!each.code) return runs;
      const mark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
      return `${mark("begin")}<w:r>${textElement("w:instrText", ` ${each.code} `)}</w:r>${mark("separate")}${runs}${mark("end")}`;
    };
    return content.map(piece).join("");
  }

  /** The paragraph's content, edited as plain text would be, with all outside the take deleted. */
  private take({ paragraph, from, to, edits, lookOnly }: Take): string {
    const source = this.reading.sources.get(paragraph)!;
    if (lookOnly) {
      const model = source.pieces[lastAtOrBefore(source.pieces, from)]?.node.parent ?? source.element.child("w:pPr");
      return this.runs(edits[0] as Replace, model?.child("w:rPr"));
    }
    const rewriter = new Rewriter();
    const runs = new RunWriter(rewriter, new Revisions(this.reading.pkg, undefined));
    const spans = new SpanWriter(rewriter, runs, (edit, look) =>
      takesTag(this.reading.snapshot, edit)
        ? controlAround(this.runs(edit, look), edit.tag, "0")
        : this.runs(edit, look),
    );
    const outside = [
      { from: 0, to: from },
      { from: to, to: source.paragraph.text.length },
    ].filter((extent) => extent.from < extent.to);
    for (const extent of outside)
      spans.replace(source, { kind: "replace", span: { paragraph, ...extent }, expect: "", text: "" });
    if (outside.length) {
      // A note's own number, and an index entry at the paragraph's edge, have no text that a cut could cover.
      const isOutside = ({ field }: FieldSource): boolean =>
        field !== undefined &&
        field.from === field.to &&
        (field.from === 0 ? from > 0 : field.from === source.paragraph.text.length && to < field.from);
      const signs = source.element.find(({ name }) => name.endsWith("noteRef"));
      for (const node of [...source.fields.filter(isOutside).flatMap(({ nodes }) => nodes), ...signs])
        runs.delete(node);
    }
    for (const edit of edits) {
      if (edit.kind === "replace") spans.replace(source, edit);
      else spans.format(source, edit);
    }
    new ControlWriter(this.reading.pkg, rewriter).update(
      source,
      edits.filter((edit) => edit.kind === "replace"),
    );
    for (const { node } of source.pieces)
      if (node.children.length) rewriter.replace(node, () => this.edited.write(node));
    return rewriter.content(source.element, source.element.child("w:pPr"));
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block) => ("takes" in block ? this.paragraph(block) : this.table(block))).join("");
  }

  private paragraph({ model, takes, endsSection }: NewParagraph): string {
    const properties = new Properties("w:pPr", this.around(model, "w:p").child("w:pPr"));
    if (!endsSection) properties.remove("w:sectPr");
    return this.additions.counted(`<w:p>${properties.xml}${takes.map((take) => this.take(take)).join("")}</w:p>`);
  }

  private table({ model, rows }: NewTable): string {
    const table = this.around(model, "w:tbl");
    const grid = table.child("w:tblGrid");
    const widths = (grid?.children ?? [])
      .filter(({ name }) => name === "w:gridCol")
      .map((column) => Number(column.attribute("w:w")) || 1000);
    const columnsOf = ({ cells }: NewRow): number[] =>
      cells.flatMap((cell) => {
        const span = cell.span ?? Number(this.around(cell.model, "w:tc").child("w:tcPr")?.value("w:gridSpan") ?? 1);
        const { column } = locate(this.reading.snapshot, cell.model).paragraph.cell!;
        return Array.from(
          { length: Math.min(span, MOST_COLUMNS) },
          (_, i) => widths[column + (cell.span ? 0 : i)] ?? 1000,
        );
      });
    // With more or fewer columns, the table keeps its width and the columns their shares.
    const widest = rows.map(columnsOf).reduce((a, b) => (b.length > a.length ? b : a));
    const regrids = widest.length !== widths.length;
    const scale = widths.reduce((a, b) => a + b, 0) / widest.reduce((a, b) => a + b, 0) || 1;
    const newGrid = `<w:tblGrid>${widest.map((width) => `<w:gridCol w:w="${Math.round(width * scale)}"/>`).join("")}</w:tblGrid>`;
    return `<w:tbl>${table.child("w:tblPr")?.xml ?? "<w:tblPr/>"}${regrids || !grid ? newGrid : grid.xml}${rows.map((row) => this.row(row, regrids)).join("")}</w:tbl>`;
  }

  row({ model, cells }: NewRow, regrids: boolean): string {
    const own = this.around(model, "w:tr").children.filter(({ name }) => name === "w:tblPrEx" || name === "w:trPr");
    return `<w:tr>${own.map(({ xml }) => xml).join("")}${cells.map((cell) => this.cell(cell, regrids)).join("")}</w:tr>`;
  }

  private cell({ model, blocks, span, fill, merge }: NewCell, regrids: boolean): string {
    const properties = new Properties("w:tcPr", this.around(model, "w:tc").child("w:tcPr"));
    if (regrids || span) properties.remove("w:tcW");
    if (span) properties.set("w:gridSpan", `<w:gridSpan w:val="${span}"/>`);
    if (merge) properties.set("w:vMerge", `<w:vMerge w:val="${merge}"/>`);
    if (fill) properties.set("w:shd", `<w:shd w:val="clear" w:color="auto" w:fill="${escapeXml(fill)}"/>`);
    return `<w:tc>${properties.xml}${this.blocks(blocks)}</w:tc>`;
  }
}
