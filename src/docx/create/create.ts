import { CONTENT_TYPES, relationshipsPart } from "../package";
import { escapeXml } from "../xml";
import { pack, writeZip } from "../zip";
import { blocksXml, paragraph, runs } from "./blocks";
import type { NewDocument } from "../../document/new-document";
import { numbering, styles } from "./styles";

const SCHEMAS = "http://schemas.openxmlformats.org";
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = "application/vnd.openxmlformats-";
const MAIN = "word/document.xml";
const CORE = "docProps/core.xml";

/** In twentieths of a point. */
const LETTER = { width: 12240, height: 15840 };
const A4 = { width: 11906, height: 16838 };
const MARGIN = 1304;
const PAGE_NUMBER = '<w:fldSimple w:instr=" PAGE "><w:r><w:t>1</w:t></w:r></w:fldSimple>';
/** Without it Word opens the file in compatibility mode. */
const SETTINGS =
  '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';

/** The bytes of a new .docx. */
export function createDocument({
  title,
  subtitle,
  blocks,
  header,
  footer = "",
  language = "en-US",
}: NewDocument): Uint8Array<ArrayBuffer> {
  const paper = /-(?:US|CA|MX|PH)\b/i.test(language) ? LETTER : A4;
  const width = paper.width - 2 * MARGIN;
  const parts = Object.entries({
    styles: root("styles", styles(language, width)),
    numbering: root("numbering", numbering(blocks.filter(({ kind }) => kind === "numbers").length)),
    settings: root("settings", SETTINGS),
    header: root("hdr", paragraph("Header", runs(header ?? []))),
    footer: root("ftr", paragraph("Footer", runs(`${footer}\t`) + PAGE_NUMBER)),
  });
  const margins = ["top", "right", "bottom", "left"].map((side) => `w:${side}="${MARGIN}"`).join(" ");
  const section =
    '<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>' +
    `<w:pgSz w:w="${paper.width}" w:h="${paper.height}"/><w:pgMar ${margins} w:header="624" w:footer="624" w:gutter="0"/></w:sectPr>`;
  const opening = paragraph("Title", runs(title)) + (subtitle ? paragraph("Subtitle", runs(subtitle)) : "");
  const wordType = (name: string, kind: string): string => override(name, `officedocument.wordprocessingml.${kind}`);

  const files = {
    [CONTENT_TYPES]:
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPES}package.relationships+xml"/>` +
      `<Default Extension="xml" ContentType="application/xml"/>${override(CORE, "package.core-properties")}` +
      `${wordType(MAIN, "document.main")}${parts.map(([kind]) => wordType(`word/${kind}.xml`, kind)).join("")}</Types>`,
    [relationshipsPart("")]: relationships([
      ["main", `${LINKS}/officeDocument`, MAIN],
      ["core", `${SCHEMAS}/package/2006/relationships/metadata/core-properties`, CORE],
    ]),
    [CORE]:
      `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
      `<dc:title>${escapeXml(title)}</dc:title></cp:coreProperties>`,
    [MAIN]: root("document", `<w:body>${opening}${blocksXml(blocks, width)}${section}</w:body>`),
    [relationshipsPart(MAIN)]: relationships(parts.map(([kind]) => [kind, `${LINKS}/${kind}`, `${kind}.xml`])),
    ...Object.fromEntries(parts.map(([kind, xml]) => [`word/${kind}.xml`, xml])),
  };
  const encode = (xml: string): Uint8Array =>
    new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${xml}`);
  return writeZip(Object.entries(files).map(([name, xml]) => pack(name, encode(xml))));
}

function root(name: string, content: string): string {
  return `<w:${name} xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${LINKS}">${content}</w:${name}>`;
}

function override(part: string, type: string): string {
  return `<Override PartName="/${part}" ContentType="${TYPES}${type}+xml"/>`;
}

function relationships(links: readonly (readonly [id: string, type: string, target: string])[]): string {
  const each = links.map(([id, type, target]) => `<Relationship Id="${id}" Type="${type}" Target="${target}"/>`);
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}
