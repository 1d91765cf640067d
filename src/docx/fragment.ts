import { toBase64 } from "../document/base64";
import { type Edit, paragraphOf } from "../document/edit";
import { effectsOf } from "../document/predict";
import { locate, type ParagraphId, type Story } from "../document/snapshot";
import { type Package, relationshipsPart } from "./package";
import { linksUsed } from "./prune";
import type { Reading } from "./read/source";
import type { Rewriter } from "./rewriter";
import { linkXml, packageType, relationshipsXml, WORD_NAMESPACE, wordType } from "./standard";
import { Additions } from "./write/additions";
import { Builder } from "./write/builder";
import { rewrite } from "./write/document";
import { Revisions } from "./write/revisions";
import { escapeXml } from "./xml/escape";

const RELATIONSHIPS = packageType("relationships");

export function xmlPart(name: string, type: string, xml: string): string {
  return `<pkg:part pkg:name="/${escapeXml(name)}" pkg:contentType="${type}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;
}

/** A package for Word's `insertOoxml` whose body is `body`. `links` and `parts` are what that refers to. */
export function flatOpc(body: string, namespaces = `xmlns:w="${WORD_NAMESPACE}"`, links = "", parts = ""): string {
  return (
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">' +
    xmlPart("_rels/.rels", RELATIONSHIPS, relationshipsXml(linkXml("rId1", "officeDocument", "word/document.xml"))) +
    xmlPart(
      "word/document.xml",
      wordType("document.main"),
      `<w:document ${namespaces}><w:body>${body}</w:body></w:document>`,
    ) +
    xmlPart("word/_rels/document.xml.rels", RELATIONSHIPS, relationshipsXml(links)) +
    `${parts}</pkg:package>`
  );
}

export type Fragments = (paragraph: ParagraphId, build: (builder: Builder) => string) => string;

/** Makes new content for the place of a paragraph, as a package with the styles, lists, notes and pictures that it uses. */
export function fragmentsFor(reading: Reading, edits: readonly Edit[]): Fragments {
  const storyOf = (id: ParagraphId): Story => locate(reading.snapshot, id).story;
  let edited: Rewriter | undefined;
  let removed: ReadonlySet<ParagraphId> | undefined;
  return (paragraph, build) => {
    edited ??= rewrite(
      reading,
      edits.filter((edit) => edit.kind !== "comment" && storyOf(paragraphOf(edit)).anchor),
    ).rewriter;
    removed ??= effectsOf(reading.snapshot, edits).removed;
    const additions = new Additions(reading.pkg);
    const body = build(new Builder(reading, new Revisions(reading.pkg, undefined), additions, edited, removed));
    return fragment(additions.addTo(reading.pkg), storyOf(paragraph).part, body);
  };
}

function fragment(pkg: Package, part: string, body: string): string {
  const used = linksUsed(body);
  const own = pkg.has(relationshipsPart(part)) ? pkg.xml(relationshipsPart(part)).children : [];
  const external = own.filter((link) => link.attribute("TargetMode") === "External" && used.has(link.attribute("Id")!));
  const wanted = {
    styles: true,
    numbering: /:numId |:pStyle /.test(body),
    footnotes: body.includes("footnoteReference"),
    endnotes: body.includes("endnoteReference"),
  };
  const internal = [
    ...pkg.relationships(part).filter(({ id }) => used.has(id)),
    ...pkg
      .relationships(pkg.main)
      .filter(({ type }) => wanted[type as keyof typeof wanted])
      .map((link) => ({ ...link, id: `rIdPart${link.type}` })),
  ];
  const links = internal.map(
    ({ id, element, target }) =>
      `<Relationship Id="${escapeXml(id)}" Type="${escapeXml(element.attribute("Type")!)}" Target="/${escapeXml(target)}"/>`,
  );
  const seen = new Set<string>();
  const parts = internal.map(({ type, target }) => partsFrom(pkg, target, type !== "styles", seen));

  const root = pkg.xml(part);
  const declarations = root.openTag.match(/(?:xmlns(?::[\w.-]+)?|\b\w+:Ignorable)\s*=\s*(?:"[^"]*"|'[^']*')/g) ?? [];
  const namespaces = [...declarations, ...(root.namespaceOf("w") ? [] : [`xmlns:w="${root.namespace}"`])].join(" ");
  return flatOpc(body, namespaces, [...external.map(({ xml }) => xml), ...links].join(""), parts.join(""));
}

/** A part as a package's XML holds it. With `isDeep`, also its relationships and all that they lead to. */
function partsFrom(pkg: Package, name: string, isDeep: boolean, seen: Set<string>): string {
  if (seen.has(name)) return "";
  seen.add(name);
  const type = escapeXml(pkg.typeOf(name));
  const own = name.endsWith(".xml")
    ? xmlPart(name, type, pkg.xml(name).xml)
    : `<pkg:part pkg:name="/${escapeXml(name)}" pkg:contentType="${type}"><pkg:binaryData>${toBase64(pkg.bytes(name)!)}</pkg:binaryData></pkg:part>`;
  const links = relationshipsPart(name);
  if (!isDeep || !pkg.has(links)) return own;
  const inner = pkg.relationships(name).map(({ target }) => partsFrom(pkg, target, true, seen));
  return own + xmlPart(links, RELATIONSHIPS, pkg.xml(links).xml) + inner.join("");
}
