import { escapeXml } from "../xml/escape";

const INK = '<w:color w:val="1F3864"/>';
const GREY = '<w:color w:val="595959"/>';
const KEEP = "<w:keepNext/>";
const BOLD = "<w:b/>";

/** In twentieths of a point. */
const spacing = (before: number, after: number): string => `<w:spacing w:before="${before}" w:after="${after}"/>`;
const size = (points: number): string => `<w:sz w:val="${points * 2}"/><w:szCs w:val="${points * 2}"/>`;
const line = (side: string): string => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="BFBFBF"/>`;
/** A firm's running text may be indented and justified. */
const LEFT = '<w:ind w:left="0" w:firstLine="0"/><w:jc w:val="left"/>';

/** A paragraph style that is added to a document that has none of its name. */
export interface Definition {
  readonly name: string;
  /** For when the firm's style of that name is really one for numbered text. */
  readonly otherName?: string;
  readonly keeps?: boolean;
  readonly paragraph?: string;
  readonly run?: string;
  /** Engross's own colours and sizes, and what a firm's document has instead. */
  readonly accent?: string;
  readonly instead?: string;
}

const heading = (level: number, points: number): Definition => ({
  name: `heading ${level}`,
  otherName: `Unnumbered Heading ${level}`,
  keeps: true,
  paragraph: `${spacing(400 - 80 * level, 80)}${LEFT}<w:outlineLvl w:val="${level - 1}"/>`,
  run: BOLD,
  accent: INK + size(points),
});

export const STYLES = {
  title: {
    name: "Title",
    keeps: true,
    paragraph: spacing(0, 120) + LEFT,
    run: BOLD,
    accent: INK + size(24),
    instead: size(16),
  },
  subtitle: { name: "Subtitle", keeps: true, paragraph: spacing(0, 240) + LEFT, accent: GREY + size(12) },
  heading1: heading(1, 16),
  heading2: heading(2, 13),
  heading3: heading(3, 11),
  body: { name: "Body Text" },
  spaced: { name: "Spaced Text", paragraph: spacing(0, 120) },
  calm: {
    name: "Running Text",
    paragraph: spacing(0, 120) + LEFT,
    run: '<w:b w:val="0"/><w:caps w:val="0"/><w:u w:val="none"/>',
  },
  quote: {
    name: "Quote",
    paragraph: '<w:ind w:left="425" w:right="425" w:firstLine="0"/>',
    run: "<w:i/>",
    accent: GREY,
  },
  bullets: { name: "List Bullet", paragraph: spacing(0, 60) },
  numbers: { name: "List Number", paragraph: spacing(0, 60) },
  clause1: { name: "Clause 1" },
  clause2: { name: "Clause 2" },
  clause3: { name: "Clause 3" },
  clause4: { name: "Clause 4" },
  clauseHeading: {
    name: "Clause Heading",
    keeps: true,
    paragraph: `${spacing(240, 120)}<w:outlineLvl w:val="0"/>`,
    run: BOLD,
  },
  clauseText: { name: "Clause Text", paragraph: '<w:ind w:left="720" w:firstLine="0"/>' },
  picture: { name: "Picture", paragraph: `<w:spacing w:line="240" w:lineRule="auto"/>${LEFT}` },
  tableText: { name: "Table Text", paragraph: spacing(40, 40) + LEFT, accent: size(10) },
  tableHeading: { name: "Table Heading", keeps: true, paragraph: spacing(40, 40) + LEFT, run: BOLD, accent: size(10) },
  header: { name: "header", paragraph: spacing(0, 0) + LEFT, accent: GREY + size(9) },
  footer: { name: "footer", paragraph: spacing(0, 0) + LEFT, accent: GREY + size(9) },
} satisfies Record<string, Definition>;

export type Role = keyof typeof STYLES;

export const GRID = "Table Grid";

/** The content of a styles part to which all other styles are added as they are needed. */
export function plainStyles(language: string): string {
  const font = '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>';
  return (
    `<w:docDefaults><w:rPrDefault><w:rPr>${font}${size(11)}<w:lang w:val="${escapeXml(language)}"/></w:rPr></w:rPrDefault></w:docDefaults>` +
    `<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr>${spacing(0, 120)}</w:pPr></w:style>`
  );
}

/** `list` is the style's numbering, if it has any. */
export function paragraphStyle(
  id: string,
  { name, keeps, paragraph = "", run = "" }: Definition,
  parent: string | undefined,
  list: string,
): string {
  const from = (tag: string): string => (parent === undefined ? "" : `<w:${tag} w:val="${escapeXml(parent)}"/>`);
  return (
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/>${from("basedOn")}${keeps ? from("next") : ""}<w:qFormat/>` +
    `<w:pPr>${keeps ? KEEP : ""}${list}${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`
  );
}

export function gridStyle(id: string, name: string): string {
  const margins = Object.entries({ top: 20, left: 100, bottom: 20, right: 100 });
  return (
    `<w:style w:type="table" w:styleId="${id}"><w:name w:val="${name}"/><w:tblPr>` +
    `<w:tblBorders>${["top", "left", "bottom", "right", "insideH", "insideV"].map(line).join("")}</w:tblBorders>` +
    `<w:tblCellMar>${margins.map(([side, margin]) => `<w:${side} w:w="${margin}" w:type="dxa"/>`).join("")}</w:tblCellMar>` +
    "</w:tblPr></w:style>"
  );
}
