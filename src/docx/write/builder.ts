import type { Block, NewCell, NewParagraph, NewRow, NewTable, Piece, Replace, Take } from "../../document/edit";
import type { Insertion } from "../../document/predict";
import { lastAtOrBefore, locate, type ParagraphId } from "../../document/snapshot";
import type { Reading } from "../read/source";
import { Rewriter } from "../rewriter";
import { escapeXml, type XmlElement } from "../xml";
import type { Additions } from "./additions";
import { ControlWriter } from "./controls";
import { Copies } from "./copies";
import { pictureRun } from "./drawing";
import { newRuns, textElement } from "./new-text";
import { Properties } from "./properties";
import { Revisions } from "./revisions";
import { RunWriter } from "./runs";
import { SpanWriter } from "./spans";

/** Makes the XML of new content: an edit's runs, and inserted paragraphs, tables and rows. */
export class Builder {
  private readonly copies: Copies;

  /** `edited` has the edits to the notes and text boxes that copies may hold. */
  constructor(
    private readonly reading: Reading,
    private readonly revisions: Revisions,
    private readonly additions: Additions,
    private readonly edited: Rewriter,
  ) {
    this.copies = new Copies(reading, revisions, additions, edited);
  }

  runs(edit: Replace, look: XmlElement | undefined): string {
    const xml = this.plainRuns(edit, look);
    if (edit.content) return this.copies.finish(xml, this.partOf(edit.span.paragraph));
    return this.revisions.tracking ? this.revisions.wrap("w:ins", xml) : xml;
  }

  /** The same, for a host that has no runs to take the look from. */
  runsAt(edit: Replace): string {
    const { pieces } = this.reading.sources.get(edit.span.paragraph)!;
    return this.runs(edit, pieces[lastAtOrBefore(pieces, edit.span.from)]?.node.parent!.child("w:rPr"));
  }

  blocks(edit: Insertion): string {
    const xml = "rows" in edit ? edit.rows.map((row) => this.row(row, false)).join("") : this.content(edit.blocks);
    return this.copies.finish(xml, this.partOf(edit.paragraph), edit);
  }

  /** The content of each cell, for a host that makes the rows itself. */
  cellContent({ blocks, model }: NewCell): string {
    return this.copies.finish(this.content(blocks), this.partOf(model));
  }

  private partOf(id: ParagraphId): string {
    return locate(this.reading.snapshot, id).story.part;
  }

  private around(id: ParagraphId, name: string): XmlElement {
    return this.reading.sources.get(id)!.element.closest((element) => element.name === name)!;
  }

  private plainRuns({ text, content = [{ text }], format, span }: Replace, look: XmlElement | undefined): string {
    const piece = (each: Piece): string => {
      if ("edits" in each) return this.take(each);
      if ("bytes" in each) return pictureRun(each, this.additions.picture(this.partOf(span.paragraph), each));
      const runs = newRuns(each.text, look, { ...format, ...each.format }, this.reading.styles);
      if (!each.code) return runs;
      const mark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
      return `${mark("begin")}<w:r>${textElement("w:instrText", ` ${each.code} `)}</w:r>${mark("separate")}${runs}${mark("end")}`;
    };
    return content.map(piece).join("");
  }

  /** The paragraph's content, edited as plain text would be, with all outside the take deleted. */
  private take({ paragraph, from, to, edits }: Take): string {
    const source = this.reading.sources.get(paragraph)!;
    const rewriter = new Rewriter();
    const runs = new RunWriter(rewriter, new Revisions(this.reading.pkg, undefined));
    const spans = new SpanWriter(rewriter, runs, (edit, look) => this.plainRuns(edit, look));
    const outside = [
      { from: 0, to: from },
      { from: to, to: source.paragraph.text.length },
    ].filter((extent) => extent.from < extent.to);
    for (const extent of outside)
      spans.replace(source, { kind: "replace", span: { paragraph, ...extent }, expect: "", text: "" });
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

  private content(blocks: readonly Block[]): string {
    return blocks.map((block) => ("takes" in block ? this.paragraph(block) : this.table(block))).join("");
  }

  private paragraph({ model, takes }: NewParagraph): string {
    const properties = this.around(model, "w:p").child("w:pPr")?.xml ?? "";
    return `<w:p>${properties}${takes.map((take) => this.take(take)).join("")}</w:p>`;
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
        return Array.from({ length: span }, (_, i) => widths[column + (cell.span ? 0 : i)] ?? 1000);
      });
    // With more or fewer columns, the table keeps its width and the columns their shares.
    const widest = rows.map(columnsOf).reduce((a, b) => (b.length > a.length ? b : a));
    const regrids = widest.length !== widths.length;
    const scale = widths.reduce((a, b) => a + b, 0) / widest.reduce((a, b) => a + b, 0) || 1;
    const newGrid = `<w:tblGrid>${widest.map((width) => `<w:gridCol w:w="${Math.round(width * scale)}"/>`).join("")}</w:tblGrid>`;
    return `<w:tbl>${table.child("w:tblPr")?.xml ?? "<w:tblPr/>"}${regrids || !grid ? newGrid : grid.xml}${rows.map((row) => this.row(row, regrids)).join("")}</w:tbl>`;
  }

  private row({ model, cells }: NewRow, regrids: boolean): string {
    const own = this.around(model, "w:tr").children.filter(({ name }) => name === "w:tblPrEx" || name === "w:trPr");
    return `<w:tr>${own.map(({ xml }) => xml).join("")}${cells.map((cell) => this.cell(cell, regrids)).join("")}</w:tr>`;
  }

  private cell({ model, blocks, span, fill, merge }: NewCell, regrids: boolean): string {
    const properties = new Properties("w:tcPr", this.around(model, "w:tc").child("w:tcPr"));
    if (regrids || span) properties.remove("w:tcW");
    if (span) properties.set("w:gridSpan", `<w:gridSpan w:val="${span}"/>`);
    if (merge) properties.set("w:vMerge", `<w:vMerge w:val="${merge}"/>`);
    if (fill) properties.set("w:shd", `<w:shd w:val="clear" w:color="auto" w:fill="${escapeXml(fill)}"/>`);
    return `<w:tc>${properties.xml}${this.content(blocks)}</w:tc>`;
  }
}
