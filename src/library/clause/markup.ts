import type { Look } from "../../document/snapshot";
import { runContent } from "../../docx/write/new-text";
import { Properties } from "../../docx/write/properties";
import type { XmlElement } from "../../docx/xml/element";
import { escapeXml } from "../../docx/xml/escape";
import type { Emphasis, Grid, Words } from "./clause";

/** The type that new text is set in. */
export interface Type {
  /** The properties of a run that has it. */
  readonly run?: XmlElement;
  /** What the paragraph's style gives all its text. */
  readonly style?: Look;
}

/** What a model's run has that says something about its words, and not about the document. */
const NOT_TYPE = "rPrChange ins del moveFrom moveTo vanish specVanish highlight shd strike dstrike vertAlign";
const EMPHASIS = "rStyle b bCs i iCs u caps smallCaps";
const names = (list: string): string[] => list.split(" ").map((name) => `w:${name}`);

/** With `keepsEmphasis` the text is as bold, italic or underlined as its model, as a title or a number is. */
export function runProperties({ run, style = {} }: Type, emphasis: Emphasis, keepsEmphasis: boolean): Properties {
  const properties = new Properties("w:rPr", run).remove(...names(NOT_TYPE));
  const set = (name: string, value: string): void =>
    void properties.set(name, `<${name} w:val="${escapeXml(value)}"/>`);
  // One that is switched off may be undoing a style's.
  if (!keepsEmphasis)
    properties.remove(
      ...names(EMPHASIS).filter((name) => run?.flag(name) !== false || name === "w:rStyle" || name === "w:u"),
    );
  if (!keepsEmphasis && style.bold) set("w:b", "0");
  if (!keepsEmphasis && style.underline) set("w:u", "none");
  if (emphasis.bold) properties.set("w:b");
  if (emphasis.italic) properties.set("w:i");
  if (emphasis.strike) properties.set("w:strike");
  if (emphasis.underline) set("w:u", "single");
  if (emphasis.script) set("w:vertAlign", emphasis.script);
  if (emphasis.highlight) set("w:highlight", emphasis.highlight);
  return properties;
}

export function runXml(text: string, properties?: Properties): string {
  return text && `<w:r>${properties?.xml ?? ""}${runContent(text)}</w:r>`;
}

export function wordsXml(words: Words, type: Type, keepsEmphasis = false): string {
  return words.map(({ text, emphasis }) => runXml(text, runProperties(type, emphasis, keepsEmphasis))).join("");
}

/** A ruled table that is `width` wide and starts at `left`, in twentieths of a point. */
export function gridXml(grid: Grid, left: number, width: number, paragraph: (words: Words) => string): string {
  const whole = grid.widths.reduce((a, b) => a + b);
  const columns = grid.widths.map((share) => Math.round((width * share) / whole));
  const rules = ["top", "left", "bottom", "right", "insideH", "insideV"].map(
    (side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="auto"/>`,
  );
  const cell = (lines: readonly Words[], i: number): string =>
    `<w:tc><w:tcPr><w:tcW w:w="${columns[i]}" w:type="dxa"/></w:tcPr>${(lines.length ? lines : [[]]).map(paragraph).join("")}</w:tc>`;
  return (
    `<w:tbl><w:tblPr><w:tblW w:w="${width}" w:type="dxa"/><w:tblInd w:w="${left}" w:type="dxa"/>` +
    `<w:tblBorders>${rules.join("")}</w:tblBorders><w:tblLayout w:type="fixed"/>` +
    '<w:tblCellMar><w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar></w:tblPr>' +
    `<w:tblGrid>${columns.map((column) => `<w:gridCol w:w="${column}"/>`).join("")}</w:tblGrid>` +
    `${grid.rows.map((row) => `<w:tr>${row.map(cell).join("")}</w:tr>`).join("")}</w:tbl>`
  );
}
