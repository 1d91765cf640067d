import type { Package } from "../package";
import { escapeXml } from "../xml/escape";

/** Hands out the attributes of tracked changes. Revisions, bookmarks and comments share one range of ids. */
export class Revisions {
  private last: number | undefined;
  private readonly issued = new Set<string | undefined>();
  readonly date = new Date().toISOString().replace(/\.\d+Z$/, "Z");

  /** Without an `author`, changes are not tracked. */
  constructor(
    private readonly pkg: Package,
    private readonly author: string | undefined,
  ) {}

  get tracking(): boolean {
    return this.author !== undefined;
  }

  freshId(): string {
    this.last ??= highestId(this.pkg);
    this.issued.add(String(++this.last));
    return String(this.last);
  }

  isNew(id: string | undefined): boolean {
    return this.issued.has(id);
  }

  /** Such as `<w:ins …>content</w:ins>`. */
  wrap(name: string, content = ""): string {
    const open = `<${name} w:id="${this.freshId()}" w:author="${escapeXml(this.author ?? "")}" w:date="${this.date}"`;
    return content ? `${open}>${content}</${name}>` : `${open}/>`;
  }
}

const HOLDS_IDS = new Set(["header", "footer", "footnotes", "endnotes", "comments", "styles"]);

function highestId(pkg: Package): number {
  const related = pkg.relationships(pkg.main).filter(({ type }) => HOLDS_IDS.has(type));
  let highest = 0;
  for (const part of [pkg.main, ...related.map(({ target }) => target)]) {
    for (const [, id] of pkg.xml(part).source.matchAll(/:id=["'](\d{1,9})["']/g))
      highest = Math.max(highest, Number(id));
  }
  return highest;
}
