import { Package, relationshipsPart } from "../package";
import { linksUsed } from "../prune";
import { readDocument } from "../read/document";
import { Rewriter } from "../rewriter";
import { SCHEMAS } from "../standard";
import { Additions } from "../write/additions";
import { declaringW } from "../write/document";
import { Properties } from "../write/properties";
import type { XmlElement } from "../xml/element";
import { escapeXml } from "../xml/escape";
import { parseXml } from "../xml/parse";
import { type Base, completed, MAIN, packageAround } from "./base";

const LOOK_PARTS = new Set(["styles", "numbering", "settings", "theme", "fontTable"]);
const LOOK_SETTINGS =
  /^w:(?:embedTrueTypeFonts|mirrorMargins|bordersDoNot.*|gutterAtTop|defaultTabStop|.*[hH]yphenat.*|evenAndOddHeaders|characterSpacingControl|compat|themeFontLang|clrSchemeMapping)$/;
const PAGE = /^w:(?:pgSz|pgMar|paperSrc|titlePg|bidi|rtlGutter|docGrid)$/;
/** Where there are several sections, the first is often a cover, and these are the cover's alone. */
const PAGE_OF_ALL = /^w:(?:pgBorders|lnNumType|pgNumType|cols|vAlign|textDirection)$/;
/** What a revision took away or changed, and ties to comments and data that stay behind. */
const UNWANTED = /^w:(?:del|moveFrom|move\w+Range\w+|\w+Change|comment\w+|placeholder)$|^w(?:15)?:dataBinding$/;

/** The look of a Word file. Only what is named here is copied, so that nothing else of the file can come along. */
export function firmBase(bytes: Uint8Array, language?: string): Base {
  const firm = Package.open(bytes);
  const { snapshot } = readDocument(firm);
  const document = firm.xml(firm.main);
  const links = firm.relationships(firm.main);
  const sections = document
    .find(({ name }) => /^w:(?:sectPr|r|pPrChange)$/.test(name))
    .filter(({ name }) => name === "w:sectPr");
  const linkOf = (reference: XmlElement): (typeof links)[number] | undefined =>
    links.find(({ id, type }) => id === reference.attribute("r:id") && reference.name === `w:${type}Reference`);
  const section = (sections[0]?.children ?? []).filter(
    (each) => linkOf(each) ?? (PAGE.test(each.name) || (sections.length === 1 && PAGE_OF_ALL.test(each.name))),
  );
  const body = `<w:body><w:sectPr>${section.map(({ xml }) => xml).join("")}</w:sectPr></w:body>`;
  const opening =
    document.source.slice(0, document.start) + document.withAttribute("w:conformance", undefined, document.openTag);
  const pkg = packageAround(
    transitional(declaringW(document, opening + body + document.closeTag)).replace(/^<\?.*?\?>/s, ""),
  );

  const additions = new Additions(pkg);
  const copied = new Set<string>();
  const copy = (part: string, type: string): void => {
    if (copied.has(part)) return;
    copied.add(part);
    const isOwn = LOOK_PARTS.has(type) || type === "header" || type === "footer";
    const xml = isOwn ? cleaned(firm.xml(part), language) : undefined;
    additions.part(part, xml ?? firm.bytes(part)!, firm.typeOf(part));
    const inner = firm.relationships(part);
    for (const link of firm.has(relationshipsPart(part)) ? firm.xml(relationshipsPart(part)).children : []) {
      const id = link.attribute("Id") ?? "";
      const found = inner.find((each) => each.id === id);
      if ((xml !== undefined && !linksUsed(xml).has(id)) || found?.target === firm.main) continue;
      additions.link(
        part,
        transitional(link.attribute("Type") ?? ""),
        found?.target ?? link.attribute("Target") ?? "",
        !found,
        id,
      );
      if (found) copy(found.target, found.type);
    }
  };
  for (const { id, type, target } of new Set([
    ...links.filter((link) => LOOK_PARTS.has(link.type)),
    ...section.flatMap((each) => linkOf(each) ?? []),
  ])) {
    additions.link(MAIN, type, target, false, id);
    copy(target, type);
  }

  const used = new Map<string, number>();
  for (const { style, text } of snapshot.stories[0]!.paragraphs) if (text) used.set(style, (used.get(style) ?? 0) + 1);
  return { pkg: completed(additions.addTo(pkg), language ?? snapshot.language), used };
}

/** A part with its revisions accepted. */
function cleaned(root: XmlElement, language: string | undefined): string {
  const rewriter = new Rewriter();
  const visit = (element: XmlElement): void => {
    const { name, parent } = element;
    const isDeletedRow = name === "w:tr" && element.child("w:trPr")?.child("w:del");
    if (UNWANTED.test(name) || isDeletedRow || (parent!.name === "w:settings" && !LOOK_SETTINGS.test(name)))
      rewriter.remove(element);
    else if (name === "w:ins" || name === "w:moveTo") rewriter.replace(element, () => rewriter.content(element));
    else if (language && name === "w:docDefaults") rewriter.replace(element, () => defaultsIn(element, language));
    else if (language && name === "w:lang" && root.name === "w:styles")
      rewriter.replace(element, () => element.withAttribute("w:val", language));
    element.children.forEach(visit);
  };
  root.children.forEach(visit);
  const xml = transitional(rewriter.document(root));
  return root.name.startsWith("w:") ? declaringW(parseXml(xml, root.localName), xml) : xml;
}

function defaultsIn(defaults: XmlElement, language: string): string {
  const text = new Properties("w:rPr", defaults.child("w:rPrDefault")?.child("w:rPr"));
  text.set("w:lang", `<w:lang w:val="${escapeXml(language)}"/>`);
  return `<w:docDefaults><w:rPrDefault>${text.xml}</w:rPrDefault>${defaults.child("w:pPrDefault")?.xml ?? ""}</w:docDefaults>`;
}

/** Strict and transitional parts cannot share a package. */
function transitional(xml: string): string {
  return xml.replace(/http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\//g, `${SCHEMAS}/$1/2006/`);
}
