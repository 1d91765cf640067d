import { storable } from "../../document/text";
import { runContent } from "../write/new-text";
import { runIn } from "../../document/clauses";
import { type Block, piecesOf, type Table, type Text } from "../../document/new-document";
import { inList, NUMBERS } from "./styles";

export function runs(text: Text): string {
  return piecesOf(text)
    .map(({ text: words, bold, italic }) => {
      const look = (bold ? "<w:b/>" : "") + (italic ? "<w:i/>" : "");
      return `<w:r>${look && `<w:rPr>${look}</w:rPr>`}${runContent(storable(words))}</w:r>`;
    })
    .join("");
}

export function paragraph(style: string, content: string, properties = ""): string {
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/>${properties}</w:pPr>${content}</w:p>`;
}

/** `width` is that of the page's text. */
export function blocksXml(blocks: readonly Block[], width: number): string {
  let list = NUMBERS;
  const write = (block: Block, i: number): string => {
    switch (block.kind) {
      case "heading":
        return paragraph(`Heading${block.level}`, runs(block.text));
      case "paragraph":
      case "quote":
        return paragraph(block.kind === "quote" ? "Quote" : "Normal", runs(block.text));
      case "clause":
        return block.level === 1 && block.heading
          ? paragraph("ClauseHeading", runs(block.heading)) +
              (block.text?.length ? paragraph("ClauseText", runs(block.text)) : "")
          : paragraph(`Clause${block.level}`, runs(runIn(block)));
      case "bullets":
        return block.items.map((item) => paragraph("ListBullet", runs(item))).join("");
      case "numbers":
        list++;
        return block.items.map((item) => paragraph("ListNumber", runs(item), inList(list))).join("");
      case "table":
        // Word runs two tables into one, and needs a paragraph at the end. A heading brings its own space.
        return table(block, width) + (blocks[i + 1]?.kind === "heading" ? "" : paragraph("TableText", ""));
    }
  };
  return blocks.map(write).join("");
}

function table({ head, rows, widths = [] }: Table, width: number): string {
  const count = rows.reduce((most, { length }) => Math.max(most, length), head?.length ?? 0);
  if (!count) return "";
  const shares = Array.from({ length: count }, (_, i) => (widths[i]! > 0 ? widths[i]! : 1));
  const columns = shares.map((share) => Math.floor((width * share) / shares.reduce((a, b) => a + b)));
  const row = (texts: readonly Text[], isHead: boolean): string => {
    const fill = isHead ? '<w:shd w:val="clear" w:color="auto" w:fill="EDEFF4"/>' : "";
    const cells = columns.map(
      (column, i) =>
        `<w:tc><w:tcPr><w:tcW w:w="${column}" w:type="dxa"/>${fill}</w:tcPr>` +
        `${paragraph(isHead ? "TableHeading" : "TableText", runs(texts[i] ?? []))}</w:tc>`,
    );
    return `<w:tr>${isHead ? "<w:trPr><w:tblHeader/></w:trPr>" : ""}${cells.join("")}</w:tr>`;
  };
  return (
    `<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="${width}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>` +
    `<w:tblGrid>${columns.map((column) => `<w:gridCol w:w="${column}"/>`).join("")}</w:tblGrid>` +
    `${head ? row(head, true) : ""}${rows.map((texts) => row(texts, false)).join("")}</w:tbl>`
  );
}
