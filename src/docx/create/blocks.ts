import { runIn } from "../../document/clauses";
import type { Picture } from "../../document/edit";
import type { Block, Clause, Table, Text } from "../../document/new-document";
import type { Package } from "../package";
import type { Additions } from "../write/additions";
import { pictureRun } from "../write/drawing";
import { MAIN } from "./base";
import { type Size, textArea } from "./page";
import { paragraph, runs } from "./paragraph";
import type { StyleSheet } from "./style-sheet";

const TWIPS_PER_PIXEL = 15;
const PICTURE_ID = /:docPr\s[^>]*?\bid=["'](\d{1,10})["']/g;

export function blocksXml(blocks: readonly Block[], pkg: Package, sheet: StyleSheet, additions: Additions): string {
  const area = textArea(pkg);
  const write = (block: Block, i: number): string => {
    switch (block.kind) {
      case "heading":
        return paragraph(sheet.plain(`heading${block.level}`), runs(block.text));
      case "paragraph":
        return paragraph(sheet.text, runs(block.text));
      case "quote":
        return paragraph(sheet.plain("quote"), runs(block.text));
      case "clause":
        return clause(block, sheet);
      case "bullets":
      case "numbers": {
        const properties = sheet[block.kind]();
        return block.items.map((item) => paragraph(properties, runs(item))).join("");
      }
      case "picture": {
        const run = pictureRun(fitted(block.picture, area), additions.picture(MAIN, block.picture));
        const id = additions.fresh(
          PICTURE_ID,
          pkg.names.filter((name) => /(?:head|foot)er\d*\.xml$/.test(name)),
        );
        return paragraph(sheet.plain("picture"), run.replace('docPr id="0"', `docPr id="${id}"`));
      }
      case "pageBreak":
        return paragraph(sheet.text, '<w:r><w:br w:type="page"/></w:r>');
      case "table":
        // Word runs two tables into one, and needs a paragraph at the end. A heading brings its own space.
        return (
          table(block, area.width, sheet) +
          (blocks[i + 1]?.kind === "heading" ? "" : paragraph(sheet.plain("tableText"), ""))
        );
    }
  };
  return blocks.map(write).join("");
}

function clause(block: Clause, sheet: StyleSheet): string {
  const { level, heading, text } = block;
  const isHeading = level === 1 && Boolean(heading);
  const { properties, standsOut, gap } = sheet.clause(level - 1, isHeading);
  if (!isHeading) return paragraph(properties, runs(gap) + runs(runIn(block)));
  return (
    paragraph(properties, runs([gap, { text: heading!, bold: !standsOut }])) +
    (text?.length ? paragraph(sheet.plain("clauseText"), runs(text)) : "")
  );
}

function fitted(picture: Picture, area: Size): Picture {
  const { width, height } = picture;
  const scale = Math.min(1, area.width / TWIPS_PER_PIXEL / width, area.height / TWIPS_PER_PIXEL / height);
  return { ...picture, width: width * scale, height: height * scale };
}

function table({ head, rows, widths = [] }: Table, width: number, sheet: StyleSheet): string {
  const count = rows.reduce((most, { length }) => Math.max(most, length), head?.length ?? 0);
  if (!count) return "";
  const shares = Array.from({ length: count }, (_, i) => (widths[i]! > 0 ? widths[i]! : 1));
  const columns = shares.map((share) => Math.floor((width * share) / shares.reduce((a, b) => a + b)));
  const row = (texts: readonly Text[], isHead: boolean): string => {
    const fill = isHead ? '<w:shd w:val="clear" w:color="auto" w:fill="EDEFF4"/>' : "";
    const cells = columns.map(
      (column, i) =>
        `<w:tc><w:tcPr><w:tcW w:w="${column}" w:type="dxa"/>${fill}</w:tcPr>` +
        `${paragraph(sheet.plain(isHead ? "tableHeading" : "tableText"), runs(texts[i] ?? []))}</w:tc>`,
    );
    return `<w:tr>${isHead ? "<w:trPr><w:tblHeader/></w:trPr>" : ""}${cells.join("")}</w:tr>`;
  };
  return (
    `<w:tbl><w:tblPr><w:tblStyle w:val="${sheet.table()}"/><w:tblW w:w="${width}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>` +
    `<w:tblGrid>${columns.map((column) => `<w:gridCol w:w="${column}"/>`).join("")}</w:tblGrid>` +
    `${head ? row(head, true) : ""}${rows.map((texts) => row(texts, false)).join("")}</w:tbl>`
  );
}
