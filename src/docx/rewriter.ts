import type { XmlElement } from "./xml";

/** Writes a tree out again with some elements replaced. Everything else is copied from the source as it stands. */
export class Rewriter {
  private readonly replacements = new Map<XmlElement, () => string>();
  private readonly changed = new Set<XmlElement>();

  /** `write` runs when the tree is written, so it may draw on later replacements inside the element. */
  replace(element: XmlElement, write: () => string): void {
    this.replacements.set(element, write);
    for (let outer = element.parent; outer && !this.changed.has(outer); outer = outer.parent) this.changed.add(outer);
  }

  remove(element: XmlElement): void {
    this.replace(element, () => "");
  }

  write(element: XmlElement): string {
    const replacement = this.replacements.get(element);
    if (replacement) return replacement();
    return this.changed.has(element) ? element.openTag + this.content(element) + element.closeTag : element.xml;
  }

  /** What stands between an element's tags; with `after`, only what follows that child. */
  content(element: XmlElement, after?: XmlElement): string {
    let xml = "";
    let at = after?.end ?? element.contentStart;
    for (const child of element.children) {
      if (child.start < at || !(this.changed.has(child) || this.replacements.has(child))) continue;
      xml += element.source.slice(at, child.start) + this.write(child);
      at = child.end;
    }
    return xml + element.source.slice(at, element.contentEnd);
  }

  /** The whole part, with its XML declaration. */
  document(root: XmlElement): string {
    return root.source.slice(0, root.start) + this.write(root) + root.source.slice(root.end);
  }
}
