// Writes assets/samples/*.docx from the texts beside this file. In those, each line is a paragraph:
//   `! ` a title, `# ` a clause heading, `- ` a numbered clause, `-- ` a lettered one, `> ` a line without spacing,
//   `| a | b` a table row (`//` starts a new paragraph in a cell), `footer: ` the footer, `language: ` the language.
// Inside a line, `**bold**` and `⟦cyan⟧`; `{#name}` bookmarks the clause and `{→name 7.2}` refers to it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;
const STYLE_OF = { "!": "Title", "#": "Heading1", "-": "Clause", "--": "Subclause", ">": "Tight" };
let bookmarks = 0;

const run = (text, properties = "") =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</w:t></w:r>`;

function inline(piece) {
  const [, name, number] = /^\{[#→](\w+) ?(.*)\}$/.exec(piece) ?? [];
  if (number) return `<w:fldSimple w:instr=" REF ${name} \\r \\h ">${run(number)}</w:fldSimple>`;
  if (name) return `<w:bookmarkStart w:id="${++bookmarks}" w:name="${name}"/><w:bookmarkEnd w:id="${bookmarks}"/>`;
  if (piece.startsWith("**")) return run(piece.slice(2, -2), "<w:b/>");
  return piece.startsWith("⟦") ? run(piece.slice(1, -1), '<w:highlight w:val="cyan"/>') : piece && run(piece);
}

function paragraph(line, usual = "Normal") {
  const [, sign, text] = /^(?:(!|#|--?|>) )?(.*)$/.exec(line);
  const content = text.split(/(\*\*.*?\*\*|⟦.*?⟧|\{[#→].*?\})/).map(inline);
  return `<w:p><w:pPr><w:pStyle w:val="${STYLE_OF[sign] ?? usual}"/></w:pPr>${content.join("")}</w:p>`;
}

function table(lines) {
  const rows = lines.map((line) => line.slice(2).split(" | "));
  const cell = (text) =>
    `<w:tc>${text
      .split(" // ")
      .map((line) => paragraph(line, "Tight"))
      .join("")}</w:tc>`;
  const rules = ["top", "bottom", "insideH"]
    .map((edge) => `<w:${edge} w:val="single" w:sz="4" w:color="BFBFBF"/>`)
    .join("");
  const grid = `<w:gridCol w:w="${Math.floor(9000 / rows[0].length)}"/>`.repeat(rows[0].length);
  const properties = `<w:tblPr><w:tblW w:w="9000" w:type="dxa"/><w:tblBorders>${rules}</w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr>`;
  return `<w:tbl>${properties}<w:tblGrid>${grid}</w:tblGrid>${rows.map((cells) => `<w:tr><w:trPr><w:cantSplit/></w:trPr>${cells.map(cell).join("")}</w:tr>`).join("")}</w:tbl>${paragraph("> ")}`;
}

function styles(language) {
  const style = (id, name, paragraphProperties, runProperties = "") =>
    `<w:style w:type="paragraph" w:styleId="${id}"${id === "Normal" ? ' w:default="1"' : ""}><w:name w:val="${name}"/><w:pPr>${paragraphProperties}</w:pPr><w:rPr>${runProperties}</w:rPr></w:style>`;
  const numbered = (level) => `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="1"/></w:numPr>`;
  const spaced = '<w:spacing w:after="140"/>';
  return `<w:styles ${NAMESPACES}><w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:sz w:val="21"/><w:lang w:val="${language}"/></w:rPr></w:rPrDefault></w:docDefaults>${[
    style("Normal", "Normal", spaced),
    style("Tight", "Tight", '<w:spacing w:before="50" w:after="50"/>'),
    style("Title", "Title", '<w:spacing w:after="240"/><w:jc w:val="center"/>', '<w:b/><w:sz w:val="28"/>'),
    style(
      "Heading1",
      "heading 1",
      `<w:keepNext/>${numbered(0)}<w:spacing w:before="220" w:after="120"/><w:outlineLvl w:val="0"/>`,
      "<w:b/>",
    ),
    style("Clause", "Clause", numbered(1) + spaced),
    style("Subclause", "Subclause", numbered(2) + spaced),
    style("Footer", "footer", '<w:jc w:val="center"/>', '<w:color w:val="595959"/><w:sz w:val="16"/>'),
  ].join("")}</w:styles>`;
}

function numbering() {
  const levels = [
    ["Heading1", "decimal", "%1.", 680],
    ["Clause", "decimal", "%1.%2", 680],
    ["Subclause", "lowerLetter", "(%3)", 1360],
  ].map(
    ([style, format, text, indent], i) =>
      `<w:lvl w:ilvl="${i}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:pStyle w:val="${style}"/><w:lvlText w:val="${text}"/><w:pPr><w:ind w:left="${indent}" w:hanging="680"/></w:pPr></w:lvl>`,
  );
  return `<w:numbering ${NAMESPACES}><w:abstractNum w:abstractNumId="0">${levels.join("")}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`;
}

function docx(text) {
  const setting = (name) => new RegExp(`^${name}: (.*)$`, "m").exec(text)[1];
  const blocks = text.replace(/^(?:footer|language): .*$/gm, "").match(/(?:^\| .*\n)+|^.+$/gm);
  const body = blocks
    .map((block) => (block.startsWith("| ") ? table(block.trim().split("\n")) : paragraph(block)))
    .join("");
  const page =
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1300" w:right="1440" w:bottom="1300" w:left="1440" w:header="700" w:footer="700" w:gutter="0"/>';
  const parts = {
    styles: styles(setting("language")),
    numbering: numbering(),
    footer: `<w:ftr ${NAMESPACES}>${paragraph(setting("footer"), "Footer")}</w:ftr>`,
    settings: `<w:settings ${NAMESPACES}><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>`,
  };
  const links = (targets) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, target]) => `<Relationship Id="${type}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const override = (name, type = name) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`;
  const names = Object.keys(parts);
  const files = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${override("document", "document.main")}${names.map((name) => override(name)).join("")}</Types>`,
    "_rels/.rels": links([["officeDocument", "word/document.xml"]]),
    "word/_rels/document.xml.rels": links(names.map((name) => [name, `${name}.xml`])),
    "word/document.xml": `<w:document ${NAMESPACES}><w:body>${body}<w:sectPr><w:footerReference w:type="default" r:id="footer"/>${page}</w:sectPr></w:body></w:document>`,
    ...Object.fromEntries(names.map((name) => [`word/${name}.xml`, parts[name]])),
  };
  const entries = Object.entries(files).map(([name, xml]) => [
    name,
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}

for (const name of readdirSync("scripts/samples").filter((each) => each.endsWith(".txt"))) {
  writeFileSync(
    `assets/samples/${name.replace(".txt", ".docx")}`,
    docx(readFileSync(`scripts/samples/${name}`, "utf8")),
  );
}
