import { CLAUSE_LEVELS } from "../../document/clauses";
import { escapeXml } from "../xml";

const INK = '<w:color w:val="1F3864"/>';
const GREY = '<w:color w:val="595959"/>';
const INDENT = '<w:ind w:left="425" w:hanging="425"/>';

/** In twentieths of a point. */
const spacing = (before: number, after: number): string => `<w:spacing w:before="${before}" w:after="${after}"/>`;
const size = (points: number): string => `<w:sz w:val="${points * 2}"/><w:szCs w:val="${points * 2}"/>`;
const line = (side: string): string => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="BFBFBF"/>`;

export const inList = (id: number, level = 0): string =>
  `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${id}"/></w:numPr>`;
const BULLETS = 1;
const CLAUSES = 2;
/** The list of the style List Number. Each numbered list of a document has the next id. */
export const NUMBERS = 3;

function style(id: string, name: string, paragraph: string, run = ""): string {
  const names = `<w:name w:val="${name}"/><w:basedOn w:val="Normal"/>${paragraph.includes("keepNext") ? '<w:next w:val="Normal"/>' : ""}`;
  return `<w:style w:type="paragraph" w:styleId="${id}">${names}<w:qFormat/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`;
}

/** The content of the styles part. `width` is that of the text, where the footer's page number ends. */
export function styles(language: string, width: number): string {
  const font = '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>';
  const margins = Object.entries({ top: 60, left: 100, bottom: 60, right: 100 });
  return [
    `<w:docDefaults><w:rPrDefault><w:rPr>${font}${size(11)}<w:lang w:val="${escapeXml(language)}"/></w:rPr></w:rPrDefault></w:docDefaults>`,
    `<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr>${spacing(0, 120)}</w:pPr></w:style>`,
    style("Title", "Title", `<w:keepNext/>${spacing(0, 120)}`, `<w:b/>${INK}${size(24)}`),
    style("Subtitle", "Subtitle", `<w:keepNext/>${spacing(0, 240)}`, GREY + size(12)),
    ...[16, 13, 11].map((points, i) =>
      style(
        `Heading${i + 1}`,
        `heading ${i + 1}`,
        `<w:keepNext/>${spacing(320 - 80 * i, 80)}<w:outlineLvl w:val="${i}"/>`,
        `<w:b/>${INK}${size(points)}`,
      ),
    ),
    style("Quote", "Quote", '<w:ind w:left="425" w:right="425"/>', `<w:i/>${GREY}`),
    style("ListBullet", "List Bullet", inList(BULLETS) + spacing(0, 60)),
    style("ListNumber", "List Number", inList(NUMBERS) + spacing(0, 60)),
    ...CLAUSE_LEVELS.map((_, i) => style(`Clause${i + 1}`, `Clause ${i + 1}`, inList(CLAUSES, i))),
    style(
      "ClauseHeading",
      "Clause Heading",
      `<w:keepNext/>${inList(CLAUSES)}${spacing(240, 120)}<w:outlineLvl w:val="0"/>`,
      "<w:b/>",
    ),
    style("ClauseText", "Clause Text", '<w:ind w:left="720"/>'),
    style("TableText", "Table Text", spacing(0, 0), size(10)),
    style("TableHeading", "Table Heading", `<w:keepNext/>${spacing(0, 0)}`, `<w:b/>${size(10)}`),
    style("Header", "header", spacing(0, 0), GREY + size(9)),
    style(
      "Footer",
      "footer",
      `<w:tabs><w:tab w:val="right" w:pos="${width}"/></w:tabs>${spacing(0, 0)}`,
      GREY + size(9),
    ),
    '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/><w:tblPr>',
    `<w:tblBorders>${["top", "left", "bottom", "right", "insideH", "insideV"].map(line).join("")}</w:tblBorders>`,
    `<w:tblCellMar>${margins.map(([side, margin]) => `<w:${side} w:w="${margin}" w:type="dxa"/>`).join("")}</w:tblCellMar>`,
    "</w:tblPr></w:style>",
  ].join("");
}

/** The content of the numbering part, for a document with this many numbered lists. */
export function numbering(lists: number): string {
  const definition = (id: number, format: string, text: string): string =>
    `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="${format}"/>` +
    `<w:lvlText w:val="${text}"/><w:pPr>${INDENT}</w:pPr></w:lvl></w:abstractNum>`;
  const list = (id: number, of: number, override = ""): string =>
    `<w:num w:numId="${id}"><w:abstractNumId w:val="${of}"/>${override}</w:num>`;
  const restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>';
  return [
    definition(BULLETS, "bullet", "•"),
    definition(NUMBERS, "decimal", "%1."),
    `<w:abstractNum w:abstractNumId="${CLAUSES}"><w:multiLevelType w:val="multilevel"/>`,
    ...CLAUSE_LEVELS.map(
      ({ format, pattern }, i) =>
        `<w:lvl w:ilvl="${i}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:pStyle w:val="Clause${i + 1}"/>` +
        `<w:lvlText w:val="${pattern}"/><w:pPr><w:ind w:left="${720 * Math.max(1, i)}" w:hanging="720"/></w:pPr></w:lvl>`,
    ),
    "</w:abstractNum>",
    list(CLAUSES, CLAUSES),
    list(BULLETS, BULLETS),
    list(NUMBERS, NUMBERS),
    ...Array.from({ length: lists }, (_, i) => list(NUMBERS + 1 + i, NUMBERS, restart)),
  ].join("");
}
