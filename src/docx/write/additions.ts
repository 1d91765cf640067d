import { addTo } from "../../document/collections";
import type { Picture } from "../../document/edit";
import { CONTENT_TYPES, type Package, relationshipsPart } from "../package";
import { escapeXml } from "../xml";

const SCHEMAS = "http://schemas.openxmlformats.org";
const NO_RELATIONSHIPS = `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"></Relationships>`;

/** What new content needs elsewhere in the package: pictures, their relationships, copied notes and restarted lists. */
export class Additions {
  readonly media = new Map<string, Picture>();
  /** By part: XML for the end of its root. */
  readonly elements = new Map<string, string[]>();
  private readonly lastIds = new Map<string, number>();

  constructor(private readonly pkg: Package) {}

  /** A number that no attribute matching `pattern` has in any of `parts`. The pattern captures the digits. */
  fresh(pattern: RegExp, parts: readonly string[]): number {
    let last = this.lastIds.get(pattern.source);
    if (last === undefined) {
      last = 0;
      for (const part of parts)
        for (const [, id] of this.pkg.xml(part).source.matchAll(pattern)) last = Math.max(last, Number(id));
    }
    this.lastIds.set(pattern.source, last + 1);
    return last + 1;
  }

  append(part: string, xml: string): void {
    addTo(this.elements, part, xml);
  }

  /** Returns the id of the relationship from `part` to the picture. */
  picture(part: string, picture: Picture): string {
    const folder = part.slice(0, part.lastIndexOf("/") + 1);
    let number = this.media.size + 1;
    while (
      ["png", "jpeg", "gif"].some(
        (type) =>
          this.pkg.has(`${folder}media/picture${number}.${type}`) ||
          this.media.has(`${folder}media/picture${number}.${type}`),
      )
    )
      number++;
    const target = `media/picture${number}.${picture.type}`;
    const id = `rIdPicture${number}`;
    this.media.set(folder + target, picture);
    this.append(
      relationshipsPart(part),
      `<Relationship xmlns="${SCHEMAS}/package/2006/relationships" Id="${id}" Type="${SCHEMAS}/officeDocument/2006/relationships/image" Target="${target}"/>`,
    );
    this.append(
      CONTENT_TYPES,
      `<Override xmlns="${SCHEMAS}/package/2006/content-types" PartName="/${escapeXml(folder + target)}" ContentType="image/${picture.type}"/>`,
    );
    return id;
  }

  addTo(pkg: Package): Package {
    const changes = new Map<string, string | Uint8Array>([...this.media].map(([name, { bytes }]) => [name, bytes]));
    for (const [part, elements] of this.elements) {
      const root = (pkg.has(part) ? pkg : pkg.with(new Map([[part, NO_RELATIONSHIPS]]))).xml(part);
      // The schema wants this one last among the lists.
      const at = root.child("w:numIdMacAtCleanup")?.start ?? root.contentEnd;
      const { source } = root;
      changes.set(
        part,
        source.slice(0, root.start) +
          root.openTag +
          source.slice(root.contentStart, at) +
          elements.join("") +
          source.slice(at, root.contentEnd) +
          root.closeTag,
      );
    }
    return pkg.with(changes);
  }
}
