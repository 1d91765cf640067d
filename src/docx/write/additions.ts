import { addTo } from "../../document/collections";
import type { Picture } from "../../document/edit";
import { UserError } from "../../document/errors";
import { countElements, MAX_NEW_CHARACTERS, MAX_NEW_ELEMENTS } from "../limits";
import { CONTENT_TYPES, type Package, relationshipsPart } from "../package";
import { LINKS, relationshipsXml, SCHEMAS } from "../standard";
import { escapeXml } from "../xml/escape";

const STRICT = "http://purl.oclc.org/ooxml";
const NEW_LINK_ID = /Id=["']rIdNew(\d{1,9})["']/g;

/** What new content needs elsewhere in the package: pictures, their relationships, copied notes and restarted lists. */
export class Additions {
  private readonly parts = new Map<string, string | Uint8Array>();
  /** By part: XML for the end of its root. */
  readonly elements = new Map<string, string[]>();
  private readonly lastIds = new Map<string, number>();
  private readonly size = { characters: 0, elements: 0 };

  constructor(private readonly pkg: Package) {}

  /** A number that no attribute matching `pattern` has in any of `parts`. The pattern captures the digits. */
  fresh(pattern: RegExp, parts: readonly string[]): number {
    const key = `${pattern.source} ${parts[0]}`;
    let last = this.lastIds.get(key);
    if (last === undefined) {
      last = 0;
      for (const part of parts.filter((each) => this.pkg.has(each)))
        for (const [, id] of this.pkg.xml(part).source.matchAll(pattern)) last = Math.max(last, Number(id));
    }
    this.lastIds.set(key, last + 1);
    return last + 1;
  }

  /** Our own markup, with the namespaces of Strict OOXML if the file has those. */
  conforming(markup: string): string {
    if (!this.pkg.xml(this.pkg.main).namespace?.startsWith(STRICT)) return markup;
    return markup.replace(/http:\/\/schemas\.openxmlformats\.org\/(drawingml|officeDocument)\/2006/g, `${STRICT}/$1`);
  }

  append(part: string, xml: string): void {
    addTo(this.elements, part, this.counted(xml));
  }

  /** Keeps account of new XML. A loop's text can be short, and its drawings, notes and formatting long. */
  counted(xml: string): string {
    this.size.characters += xml.length;
    this.size.elements += countElements(xml);
    if (this.size.characters > MAX_NEW_CHARACTERS || this.size.elements > MAX_NEW_ELEMENTS)
      throw new UserError(
        "That is more new text and formatting than Engross writes at once. Use shorter lists, or split the document.",
      );
    return xml;
  }

  /** A name in the manner of `like` that no part has. */
  freshName(like: string): string {
    const [, stem, extension] = /^(.*?)(?<!\d)\d*(\.[^./]*)?$/.exec(like)!;
    for (let number = this.parts.size + 1; ; number++) {
      const name = `${stem}${number}${extension ?? ""}`;
      if (!this.pkg.has(name) && !this.parts.has(name)) return name;
    }
  }

  part(name: string, content: string | Uint8Array, type: string): void {
    this.parts.set(name, content);
    this.append(
      CONTENT_TYPES,
      `<Override xmlns="${SCHEMAS}/package/2006/content-types" PartName="/${escapeXml(name)}" ContentType="${escapeXml(type)}"/>`,
    );
  }

  replacePart(name: string, content: string): void {
    this.parts.set(name, content);
  }

  /** Returns the id of a new relationship. `type` is its whole address, or the last segment of a standard one. */
  link(from: string, type: string, target: string, isExternal = false, own?: string): string {
    const links = relationshipsPart(from);
    const id = own ?? `rIdNew${this.fresh(NEW_LINK_ID, [links])}`;
    const address = type.includes("/") ? type : this.conforming(`${LINKS}/${type}`);
    this.append(
      links,
      `<Relationship xmlns="${SCHEMAS}/package/2006/relationships" Id="${escapeXml(id)}" Type="${escapeXml(address)}" Target="${escapeXml(isExternal ? target : relativePath(from, target))}"${isExternal ? ' TargetMode="External"' : ""}/>`,
    );
    return id;
  }

  /** Returns the id of the relationship from `part` to the picture. */
  picture(part: string, picture: Picture): string {
    const name = this.freshName(`${part.slice(0, part.lastIndexOf("/") + 1)}media/picture.${picture.type}`);
    this.part(name, picture.bytes, `image/${picture.type}`);
    return this.link(part, "image", name);
  }

  addTo(old: Package): Package {
    const pkg = old.with(this.parts);
    const changes = new Map<string, string>();
    for (const [part, elements] of this.elements) {
      const root = (pkg.has(part) ? pkg : pkg.with(new Map([[part, relationshipsXml("")]]))).xml(part);
      // The schema wants lists' definitions before the lists, and this one last.
      const at = root.child("w:numIdMacAtCleanup")?.start ?? root.contentEnd;
      const lists = root.child("w:num")?.start ?? at;
      const isDefinition = (xml: string): boolean => xml.startsWith("<w:abstractNum ");
      const { source } = root;
      changes.set(
        part,
        (root.parent ? "" : source.slice(0, root.start)) +
          root.openTag +
          source.slice(root.contentStart, lists) +
          elements.filter(isDefinition).join("") +
          source.slice(lists, at) +
          elements.filter((xml) => !isDefinition(xml)).join("") +
          source.slice(at, root.contentEnd) +
          root.closeTag,
      );
    }
    return pkg.with(changes);
  }
}

function relativePath(from: string, to: string): string {
  const [folders, steps] = [from.split("/").slice(0, -1), to.split("/")];
  while (folders.length && folders[0] === steps[0]) for (const path of [folders, steps]) path.shift();
  return "../".repeat(folders.length) + steps.join("/");
}
