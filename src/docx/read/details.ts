import { crc32 } from "../../document/crc32";
import type { Details } from "../../document/host";
import { type Extent, OBJECT, type ParagraphId } from "../../document/snapshot";
import type { XmlElement } from "../xml";
import type { Reading } from "./source";

/** What a `Look` has, and what the writer sets by itself. */
const NOT_TEXTURE = /^w:(?:highlight|shd|color|i|iCs|bCs|rtl|lang|noProof|specVanish|rPrChange)$/;

export function detailsOf({ sources, pkg, snapshot }: Reading, id: ParagraphId): Details {
  const { pieces, element, paragraph } = sources.get(id)!;
  const textures: (Extent & { key: string })[] = [];
  const links = new Map<XmlElement, Extent & { key: string }>();
  const objectKey = (node: XmlElement): string => {
    const part = snapshot.stories.find((story) => story.paragraphs.includes(paragraph))!.part;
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

  for (const { node, from, to } of pieces) {
    const properties = node.parent!.child("w:rPr")?.children.filter(({ name }) => !NOT_TEXTURE.test(name)) ?? [];
    const key = properties.map(({ xml }) => xml).join("") + (paragraph.text[from] === OBJECT ? objectKey(node) : "");
    textures.push({ from: textures.at(-1)?.key === key ? textures.pop()!.from : from, to, key });
    const link = node.closest(({ name }) => name === "w:hyperlink" || name === "w:p")!;
    if (link !== element) links.set(link, { from: links.get(link)?.from ?? from, to, key: link.openTag });
  }
  const cell = paragraph.cell && element.closest(({ name }) => name === "w:tc");
  return { textures, links: [...links.values()], frame: cell?.child("w:tcPr")?.xml ?? "" };
}
