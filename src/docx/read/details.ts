import { crc32 } from "../../document/crc32";
import type { Details } from "../../document/host";
import { type Extent, locate, OBJECT, type ParagraphId } from "../../document/snapshot";
import { relationshipsPart } from "../package";
import type { XmlElement } from "../xml/element";
import { textIn } from "./inline";
import type { Reading } from "./source";

/** What a `Look` has, and what the writer sets by itself. */
const NOT_TEXTURE = /^w:(?:highlight|shd|color|i|iCs|bCs|rtl|lang|noProof|specVanish|rPrChange)$/;

export function detailsOf({ sources, pkg, snapshot }: Reading, id: ParagraphId): Details {
  const { pieces, element, paragraph } = sources.get(id)!;
  const textures: (Extent & { key: string })[] = [];
  const links = new Map<XmlElement, Details["links"][number]>();
  const { part } = locate(snapshot, id).story;
  const addressOf = (link: XmlElement): string => {
    const all = pkg.has(relationshipsPart(part)) ? pkg.xml(relationshipsPart(part)).children : [];
    return all.find((each) => each.attribute("Id") === link.attribute("r:id"))?.attribute("Target") ?? "";
  };
  const objectKey = (node: XmlElement): string => {
    const contentOf = (link: string): number | string => {
      const target = pkg.relationships(part).find((each) => each.id === link)?.target;
      const bytes = target === undefined ? undefined : pkg.bytes(target);
      return bytes ? crc32(bytes) : link;
    };
    // A text box's words are a story of their own, and a copy has ids of its own.
    return node.xml
      .replace(/<((?:\w+:)?txbxContent)[^]*<\/\1>/, "")
      .replace(/ (?:id|name)="[^"]*"/g, "")
      .replace(/(?<=:embed=")[^"]+/g, (link) => String(contentOf(link)));
  };
  const commentText = (reference: XmlElement): string => {
    const home = pkg.related(pkg.main, "comments");
    const all = home === undefined ? [] : pkg.xml(home).children;
    const comment = all.find((each) => each.attribute("w:id") === reference.attribute("w:id"));
    return comment?.children.map(textIn).join("\n") ?? "";
  };

  for (const { node, from, to } of pieces) {
    const [first] = node.parent!.children;
    const own = first!.name === "w:rPr" ? first!.children : [];
    const properties = own.filter(({ name }) => !NOT_TEXTURE.test(name));
    const key = properties.map(({ xml }) => xml).join("") + (paragraph.text[from] === OBJECT ? objectKey(node) : "");
    textures.push({ from: textures.at(-1)?.key === key ? textures.pop()!.from : from, to, key });
    const link = node.closest(({ name }) => name === "w:hyperlink" || name === "w:p")!;
    if (link !== element)
      links.set(link, { from: links.get(link)?.from ?? from, to, key: link.openTag, address: addressOf(link) });
  }
  const cell = paragraph.cell && element.closest(({ name }) => name === "w:tc");
  const comments = element.find(({ name }) => name === "w:commentReference").map(commentText);
  return { textures, links: [...links.values()], comments, frame: cell?.child("w:tcPr")?.xml ?? "" };
}
