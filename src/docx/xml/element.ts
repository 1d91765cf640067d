import { decode, escapeXml } from "./escape";
import type { Kind } from "./scope";
import { ATTRIBUTE } from "./syntax";

export const NO_CHILDREN: readonly XmlElement[] = [];

/** An element that knows where it stands in its source, so that all around it can be copied untouched. */
export class XmlElement {
  readonly name: string;
  contentEnd: number;
  end: number;
  /** The element itself, or an equal one that came first. It answers the same, and is a key for what they share. */
  readonly original: XmlElement;
  private nodes: readonly XmlElement[] | undefined;

  constructor(
    readonly kind: Kind,
    readonly start: number,
    readonly contentStart: number,
    readonly parent: XmlElement | undefined,
    original?: XmlElement,
  ) {
    this.name = kind.name;
    this.original = original ?? this;
    this.contentEnd = original ? original.contentEnd - original.start + start : contentStart;
    this.end = original ? original.end - original.start + start : contentStart;
    this.nodes = original ? undefined : NO_CHILDREN;
  }

  /** For the parser. */
  close(contentEnd: number, end: number, children: readonly XmlElement[]): void {
    this.contentEnd = contentEnd;
    this.end = end;
    this.nodes = children;
  }

  get children(): readonly XmlElement[] {
    return (this.nodes ??= this.copiedChildren());
  }

  private copiedChildren(): XmlElement[] {
    const shift = this.start - this.original.start;
    return this.original.children.map(
      (child) => new XmlElement(child.kind, child.start + shift, child.contentStart + shift, this, child),
    );
  }

  get tag(): string {
    return this.kind.tag;
  }

  get source(): string {
    return this.kind.scope.source;
  }

  get localName(): string {
    return this.tag.slice(this.tag.indexOf(":") + 1);
  }

  get xml(): string {
    return this.source.slice(this.start, this.end);
  }

  /** The start tag, never in its self-closing form. */
  get openTag(): string {
    const tag = this.source.slice(this.start, this.contentStart);
    return this.end === this.contentStart ? `${tag.slice(0, -2)}>` : tag;
  }

  get closeTag(): string {
    return `</${this.tag}>`;
  }

  /** The character data of an element without child elements. */
  get text(): string {
    const raw = this.source.slice(this.contentStart, this.contentEnd);
    if (!raw.includes("<")) return decode(raw);
    return raw.replace(
      /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>|<[^>]*>|([^<]+)/g,
      (_, data?: string, text?: string) => data ?? decode(text ?? ""),
    );
  }

  attribute(name: string): string | undefined {
    const found = this.findAttribute(name);
    return found && decode(found[2] ?? found[3]!);
  }

  /** The element's XML with the value of an attribute that it has replaced, or with `undefined`, removed. */
  withAttribute(name: string, value: string | undefined, xml = this.xml): string {
    const found = this.findAttribute(name);
    if (!found) return xml;
    const written = value === undefined ? "" : `${found[1]}="${escapeXml(value)}"`;
    return xml.slice(0, found.index) + written + xml.slice(found.index + found[0].length);
  }

  private findAttribute(name: string): RegExpExecArray | undefined {
    const tag = this.source.slice(this.start, this.contentStart);
    ATTRIBUTE.lastIndex = this.tag.length + 1;
    for (let found = ATTRIBUTE.exec(tag); found; found = ATTRIBUTE.exec(tag)) {
      const raw = found[1]!;
      if ((raw.includes(":") ? this.kind.scope.resolve(raw) : raw) === name) return found;
    }
    return undefined;
  }

  get namespace(): string | undefined {
    return this.namespaceOf(this.tag.slice(0, Math.max(0, this.tag.indexOf(":"))));
  }

  namespaceOf(prefix: string): string | undefined {
    return this.kind.scope.namespaces.get(prefix);
  }

  child(name: string): XmlElement | undefined {
    for (const child of this.children) if (child.name === name) return child;
    return undefined;
  }

  /** The `w:val` of a child. */
  value(name: string): string | undefined {
    return this.child(name)?.attribute("w:val");
  }

  /** An on/off child (ECMA-376 part 1, 17.17.4); undefined when it is absent. */
  flag(name: string): boolean | undefined {
    const child = this.child(name);
    return child && isOn(child.attribute("w:val") ?? "1");
  }

  /** Descendants that `wanted` picks, in document order, without looking inside those. */
  find(wanted: (element: XmlElement) => boolean, found: XmlElement[] = []): XmlElement[] {
    for (const child of this.children) {
      if (wanted(child)) found.push(child);
      else child.find(wanted, found);
    }
    return found;
  }

  closest(wanted: (element: XmlElement) => boolean): XmlElement | undefined {
    return wanted(this) ? this : this.parent?.closest(wanted);
  }
}

export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true" || value === "on";
}
