import { addTo } from "../document/collections";
import type { XmlElement } from "./xml/element";

/** Writes a tree out again with some elements replaced. Everything else is copied from the source as it stands. */
export class Rewriter {
  private readonly replacements = new Map<XmlElement, () => string>();
  private readonly changed = new Set<XmlElement>();
  private readonly additions = {
    before: new Map<XmlElement, (() => string)[]>(),
    after: new Map<XmlElement, (() => string)[]>(),
  };
  private readonly holdsAdditions = new Set<XmlElement>();

  /** `write` runs when the tree is written, so it may draw on later replacements inside the element. */
  replace(element: XmlElement, write: () => string): void {
    this.replacements.set(element, write);
    this.touch(element.parent);
  }

  /** Puts more XML before or after an element, whatever becomes of that. */
  add(element: XmlElement, where: "before" | "after", write: () => string): void {
    addTo(this.additions[where], element, write);
    for (let outer = element.parent; outer; outer = outer.parent) this.holdsAdditions.add(outer);
    this.touch(element);
  }

  hasAdditionsIn(element: XmlElement): boolean {
    return this.holdsAdditions.has(element);
  }

  private touch(element: XmlElement | undefined): void {
    for (let outer = element; outer && !this.changed.has(outer); outer = outer.parent) this.changed.add(outer);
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
      xml += element.source.slice(at, child.start);
      xml += this.added(child, "before") + this.write(child) + this.added(child, "after");
      at = child.end;
    }
    return xml + element.source.slice(at, element.contentEnd);
  }

  private added(element: XmlElement, where: "before" | "after"): string {
    const writers = this.additions[where].size ? this.additions[where].get(element) : undefined;
    return writers?.map((write) => write()).join("") ?? "";
  }

  /** The whole part, with its XML declaration. A part from `getOoxml` has none, and the other parts stand around it. */
  document(root: XmlElement): string {
    if (root.parent) return this.write(root);
    return root.source.slice(0, root.start) + this.write(root) + root.source.slice(root.end);
  }
}
