import { escapeXml } from "../../src/docx/xml/escape";
import { relationships, zip } from "./build";

const NAMESPACES =
  'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"';

/** A value with a number format: a code, or the id of one of Excel's own. */
export const shown = (value, format) => ({ value, format });
/** A cell's type and content as the file has them. */
export const raw = (type, content) => ({ type, content });

/**
 * An .xlsx file. A sheet is its rows, or `{ rows, state, hiddenRows, before, after }`, where the last two are XML around
 * the rows. A cell is text, a number, `shown(…)`, `raw(…)` or undefined.
 */
export function workbook(sheets, { properties = "", calculation = "", conditional = "" } = {}) {
  const formats = [0];
  const strings = [];
  const cellXml = (cell, reference) => {
    if (cell === undefined) return "";
    if (cell.type) return `<c r="${reference}" t="${cell.type}">${cell.content}</c>`;
    const { value = cell, format } = cell;
    const style = format === undefined ? 0 : formats.push(format) - 1;
    const isText = typeof value === "string";
    return `<c r="${reference}" s="${style}"${isText ? ' t="s"' : ""}><v>${isText ? strings.push(value) - 1 : value}</v></c>`;
  };
  const all = Object.entries(Array.isArray(sheets) ? { Sheet1: sheets } : sheets).map(([name, sheet], i) => {
    const { rows = sheet, state = "visible", hiddenRows = [], before = "", after = "" } = sheet;
    const rowsXml = rows.map(
      (cells, r) =>
        `<row r="${r + 1}"${hiddenRows.includes(r + 1) ? ' hidden="1"' : ""}>${cells.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join("")}</row>`,
    );
    return {
      entry: `<sheet name="${name}" sheetId="${i + 1}" state="${state}" r:id="s${i}"/>`,
      link: `<Relationship Id="s${i}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${i + 1}.xml"/>`,
      part: [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet ${NAMESPACES}>${before}<sheetData>${rowsXml.join("")}</sheetData>${after}</worksheet>`,
      ],
    };
  });
  const idOf = (format, i) => (typeof format === "number" ? format : 164 + i);
  const codes = formats.map((format, i) =>
    typeof format === "string" ? `<numFmt numFmtId="${idOf(format, i)}" formatCode="${escapeXml(format)}"/>` : "",
  );
  return zip({
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": relationships([
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ]).replace("</", `${all.map(({ link }) => link).join("")}</`),
    "xl/workbook.xml": `<workbook ${NAMESPACES}><workbookPr ${properties}/><sheets>${all.map(({ entry }) => entry).join("")}</sheets><calcPr ${calculation}/></workbook>`,
    "xl/styles.xml": `<styleSheet ${NAMESPACES}><numFmts>${codes.join("")}</numFmts><cellXfs>${formats.map((format, i) => `<xf numFmtId="${idOf(format, i)}"/>`).join("")}</cellXfs><dxfs>${conditional}</dxfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst ${NAMESPACES}>${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join("")}</sst>`,
    ...Object.fromEntries(all.map(({ part }) => part)),
  });
}
