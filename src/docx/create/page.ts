import type { NewDocument } from "../../document/new-document";
import type { Package } from "../package";
import { LINKS } from "../standard";
import type { Additions } from "../write/additions";
import type { XmlElement } from "../xml/element";
import { addPart, type Base, LETTER, MAIN, root } from "./base";
import { paragraph, runs } from "./paragraph";
import type { StyleSheet } from "./style-sheet";

/** In twentieths of a point. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

const TWIPS: Record<string, number> = { pt: 20, pc: 240, pi: 240, in: 1440, cm: 567, mm: 56.7 };
const INCH = 1440;
const PAGE_NUMBER = '<w:fldSimple w:instr=" PAGE "><w:r><w:t>1</w:t></w:r></w:fldSimple>';

function sectionOf(pkg: Package): XmlElement {
  return pkg.xml(MAIN).child("w:body")!.child("w:sectPr")!;
}

/** The room for text on a page, or in one of its columns. */
export function textArea(pkg: Package): Size {
  const length = (element: string, name: string, usual: number): number => {
    const written = sectionOf(pkg).child(element)?.attribute(name) ?? "";
    const twips = Math.abs(parseFloat(written)) * (TWIPS[written.slice(-2)] ?? 1);
    return Number.isNaN(twips) ? usual : twips;
  };
  const margins = (...sides: string[]): number => sides.reduce((sum, side) => sum + length("w:pgMar", side, INCH), 0);
  const columns = length("w:cols", "w:num", 1) || 1;
  const across =
    length("w:pgSz", "w:w", LETTER.width) - margins("w:left", "w:right") - length("w:pgMar", "w:gutter", 0);
  return {
    width: Math.max(INCH, Math.floor((across - (columns - 1) * length("w:cols", "w:space", 720)) / columns)),
    height: Math.max(INCH, length("w:pgSz", "w:h", LETTER.height) - margins("w:top", "w:bottom")),
  };
}

/** The base's section, with the document's header and footer on every kind of page, under what a firm has there. */
export function sectionXml(
  { header, footer }: NewDocument,
  { pkg, used }: Base,
  sheet: StyleSheet,
  additions: Additions,
): string {
  const section = sectionOf(pkg);
  const links = pkg.relationships(MAIN).filter(({ type }) => type === "header" || type === "footer");
  const isNumbered = links.some(({ target }) => /[>"\s]PAGE[<"\s]/.test(pkg.xml(target).source));
  const pages = [
    "default",
    ...(section.flag("w:titlePg") ? ["first"] : []),
    ...(pkg.xml(pkg.related(MAIN, "settings")!).flag("w:evenAndOddHeaders") ? ["even"] : []),
  ];
  const add = (kind: "header" | "footer", content: string): string[] => {
    const partFor = (type: string): string | undefined => {
      const own = section.children.find(
        (each) => each.name === `w:${kind}Reference` && (each.attribute("w:type") ?? "default") === type,
      );
      return links.find(({ id }) => id === own?.attribute("r:id"))?.target;
    };
    for (const part of new Set(pages.flatMap((type) => partFor(type) ?? []))) additions.append(part, content);
    return pages
      .filter((type) => !partFor(type))
      .map((type) => {
        const id = addPart(pkg, additions, kind, root(kind === "header" ? "hdr" : "ftr", content));
        return `<w:${kind}Reference xmlns:r="${LINKS}" w:type="${type}" r:id="${id}"/>`;
      });
  };
  const number = isNumbered ? "" : (footer ? runs(" | ") : "") + PAGE_NUMBER;
  const references = [
    ...(header ? add("header", paragraph(sheet.plain("header"), runs(header))) : []),
    ...(footer || !used ? add("footer", paragraph(sheet.plain("footer"), runs(footer ?? []) + number)) : []),
  ];
  return `<w:sectPr>${references.join("")}${section.children.map(({ xml }) => xml).join("")}</w:sectPr>`;
}
