import type { NewDocument } from "../../document/new-document";
import { packageType, SCHEMAS } from "../standard";
import { Additions } from "../write/additions";
import { escapeXml } from "../xml/escape";
import { type Base, MAIN, plainBase } from "./base";
import { blocksXml } from "./blocks";
import { sectionXml } from "./page";
import { paragraph, runs } from "./paragraph";
import { StyleSheet } from "./style-sheet";

const CORE = "docProps/core.xml";

/** The bytes of a new .docx. */
export function createDocument(
  document: NewDocument,
  base: Base = plainBase(document.language),
): Uint8Array<ArrayBuffer> {
  const { title, subtitle, blocks } = document;
  const { pkg } = base;
  const additions = new Additions(pkg);
  const sheet = new StyleSheet(base, additions);
  const body =
    (title ? paragraph(sheet.plain("title"), runs(title)) : "") +
    (subtitle ? paragraph(sheet.plain("subtitle"), runs(subtitle)) : "") +
    blocksXml(blocks, pkg, sheet, additions);
  const main = pkg.xml(MAIN);
  additions.replacePart(
    MAIN,
    `${main.source.slice(0, main.contentStart)}<w:body>${body || "<w:p/>"}${sectionXml(document, base, sheet, additions)}</w:body>${main.closeTag}`,
  );
  additions.part(
    CORE,
    `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
      `<dc:title>${escapeXml(title ?? "")}</dc:title></cp:coreProperties>`,
    packageType("core-properties"),
  );
  additions.link("", `${SCHEMAS}/package/2006/relationships/metadata/core-properties`, CORE);
  return additions.addTo(pkg).toBytes();
}
