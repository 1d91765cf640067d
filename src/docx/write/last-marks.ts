import type { Edit } from "../../document/edit";
import { locate, type Snapshot } from "../../document/snapshot";
import { unwrapped } from "../read/blocks";
import { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { parseXml } from "../xml/parse";
import { Properties } from "./properties";
import type { Revisions } from "./revisions";

const CONTAINER = /^w:(?:body|tc|hdr|ftr|footnote|endnote|txbxContent)$/;

export function isAfterLastParagraph(snapshot: Snapshot, edit: Edit): boolean {
  return edit.kind === "insertBlocks" && edit.where === "after" && locate(snapshot, edit.paragraph).paragraph.pinned;
}

/**
 * Word cannot take away the last paragraph mark of a cell or story, so rejecting an inserted one leaves an empty
 * paragraph. As when a person types there, the old last paragraph gets the new mark, and the new last one the old.
 */
export function withLastMarksKept(xml: string, part: string, revisions: Revisions): string {
  const root = parseXml(xml, part);
  const rewriter = new Rewriter();
  const markOf = (paragraph: XmlElement): XmlElement | undefined => paragraph.child("w:pPr")?.child("w:rPr");
  const newMark = (block: XmlElement): XmlElement | undefined =>
    (block.name === "w:p" ? markOf(block) : unwrapped(block, "w:tr")[0]?.child("w:trPr"))?.children.find(
      (each) => each.name === "w:ins" && revisions.isNew(each.attribute("w:id")),
    );
  const bare = (paragraph: XmlElement): Properties =>
    new Properties("w:pPr", paragraph.child("w:pPr")).remove("w:rPr", "w:pPrChange");
  const set = (paragraph: XmlElement, { xml: properties }: Properties): void =>
    rewriter.replace(
      paragraph,
      () => paragraph.openTag + properties + rewriter.content(paragraph, paragraph.child("w:pPr")) + paragraph.closeTag,
    );

  const visit = (element: XmlElement): void => {
    element.children.forEach(visit);
    const blocks = CONTAINER.test(element.name) ? unwrapped(element, "w:p", "w:tbl") : [];
    const [last, old] = [blocks.at(-1), blocks.findLast((block) => !newMark(block))];
    if (last?.name !== "w:p" || old?.name !== "w:p" || last === old || old.child("w:pPr")?.child("w:sectPr")) return;
    if (blocks.slice(blocks.indexOf(old)).some(({ name }) => name === "w:tbl")) return;
    const mark = new Properties("w:rPr", markOf(old)).set("w:ins", newMark(last)!.xml);
    set(old, new Properties("w:pPr", old.child("w:pPr")).set("w:rPr", mark.xml));
    const [properties, before] = [bare(last), bare(old).content];
    if (properties.content !== before)
      properties.set("w:pPrChange", revisions.wrap("w:pPrChange", `<w:pPr>${before}</w:pPr>`));
    set(last, properties.set("w:rPr", markOf(old)?.xml ?? ""));
  };
  visit(root);
  return rewriter.document(root);
}
