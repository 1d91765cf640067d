import { CONTENT_TYPES, Package, relationshipsPart } from "../package";
import { linkXml, packageType, relationshipsXml, SCHEMAS, WORD_NAMESPACE, wordType } from "../standard";
import { Additions } from "../write/additions";
import { pack, writeZip } from "../zip";
import { plainStyles } from "./styles";

/** What a new document starts from: styles, lists, settings and one section's page, but no text. */
export interface Base {
  readonly pkg: Package;
  /** Only a firm's file has it: how many paragraphs of its text have each style, by name. */
  readonly used?: ReadonlyMap<string, number>;
}

export const MAIN = "word/document.xml";

/** In twentieths of a point. */
export const LETTER = { width: 12240, height: 15840 };
const A4 = { width: 11906, height: 16838 };
const MARGIN = 1304;
/** Without it Word opens the file in compatibility mode. */
const SETTINGS =
  '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';

export function plainBase(language = "en-US"): Base {
  const paper = /-(?:US|CA|MX|PH)\b/i.test(language) ? LETTER : A4;
  const margins = ["top", "right", "bottom", "left"].map((side) => `w:${side}="${MARGIN}"`).join(" ");
  const page = `<w:pgSz w:w="${paper.width}" w:h="${paper.height}"/><w:pgMar ${margins} w:header="624" w:footer="624" w:gutter="0"/>`;
  return { pkg: completed(packageAround(root("document", `<w:body><w:sectPr>${page}</w:sectPr></w:body>`)), language) };
}

/** A package of nothing but its main part. */
export function packageAround(main: string): Package {
  const files = {
    [CONTENT_TYPES]:
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${packageType("relationships")}"/>` +
      `<Default Extension="xml" ContentType="application/xml"/>` +
      `<Override PartName="/${MAIN}" ContentType="${wordType("document.main")}"/></Types>`,
    [relationshipsPart("")]: relationshipsXml(linkXml("main", "officeDocument", MAIN)),
    [MAIN]: main,
  };
  return Package.open(writeZip(Object.entries(files).map(([name, xml]) => pack(name, new TextEncoder().encode(xml)))));
}

/** With plain styles, lists and settings where it has none. */
export function completed(pkg: Package, language: string): Package {
  const additions = new Additions(pkg);
  for (const [kind, content] of Object.entries({ styles: plainStyles(language), numbering: "", settings: SETTINGS }))
    if (!pkg.related(MAIN, kind)) addPart(pkg, additions, kind, root(kind, content));
  return additions.addTo(pkg);
}

/** Returns the id of the main part's relationship to it. */
export function addPart(pkg: Package, additions: Additions, kind: string, xml: string): string {
  const usual = `word/${kind}.xml`;
  const name = pkg.has(usual) || /^(?:head|foot)er$/.test(kind) ? additions.freshName(usual) : usual;
  additions.part(name, xml, wordType(kind));
  return additions.link(MAIN, kind, name);
}

export function root(name: string, content: string): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?><w:${name} xmlns:w="${WORD_NAMESPACE}">${content}</w:${name}>`;
}
