import { damaged, MAX_XML_DEPTH, tooLarge } from "./limits";

/** Names in this code use these prefixes, whatever a file calls them. Strict OOXML reads as transitional. */
const KNOWN_NAMESPACES = new Map([
  ["http://schemas.openxmlformats.org/wordprocessingml/2006/main", "w"],
  ["http://purl.oclc.org/ooxml/wordprocessingml/main", "w"],
  ["http://schemas.openxmlformats.org/officeDocument/2006/relationships", "r"],
  ["http://purl.oclc.org/ooxml/officeDocument/relationships", "r"],
  ["http://schemas.openxmlformats.org/officeDocument/2006/math", "m"],
  ["http://purl.oclc.org/ooxml/officeDocument/math", "m"],
  ["http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing", "wp"],
  ["http://purl.oclc.org/ooxml/drawingml/wordprocessingDrawing", "wp"],
  ["http://schemas.openxmlformats.org/markup-compatibility/2006", "mc"],
  ["http://schemas.microsoft.com/office/word/2010/wordml", "w14"],
  ["http://schemas.microsoft.com/office/word/2012/wordml", "w15"],
  ["http://schemas.microsoft.com/office/2006/xmlPackage", "pkg"],
]);

/** The namespace declarations in force at an element. */
class Scope {
  private readonly names = new Map<string, string>();

  constructor(
    readonly source: string,
    readonly namespaces: ReadonlyMap<string, string>,
  ) {}

  /** `w:p` for a known namespace, `{uri}p` for another, `p` for none; undefined if the prefix is not declared. */
  resolve(raw: string): string | undefined {
    let name = this.names.get(raw);
    if (name === undefined) {
      const colon = raw.indexOf(":");
      const uri = this.namespaces.get(colon < 0 ? "" : raw.slice(0, colon));
      if (!uri && colon >= 0) return undefined;
      const known = uri && KNOWN_NAMESPACES.get(uri);
      name = (known ? `${known}:` : uri ? `{${uri}}` : "") + raw.slice(colon + 1);
      this.names.set(raw, name);
    }
    return name;
  }
}

const NO_CHILDREN: XmlElement[] = [];
const ATTRIBUTE = /([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** An element that knows where it stands in its source, so that all around it can be copied untouched. */
export class XmlElement {
  children = NO_CHILDREN;
  contentEnd: number;
  end: number;

  constructor(
    readonly name: string,
    /** The name as the source spells it. */
    readonly tag: string,
    readonly start: number,
    readonly contentStart: number,
    readonly parent: XmlElement | undefined,
    private readonly scope: Scope,
  ) {
    this.contentEnd = this.end = contentStart;
  }

  get source(): string {
    return this.scope.source;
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
      /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<[^>]*>|([^<]+)/g,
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
      if ((raw.includes(":") ? this.scope.resolve(raw) : raw) === name) return found;
    }
    return undefined;
  }

  get namespace(): string | undefined {
    return this.namespaceOf(this.tag.slice(0, Math.max(0, this.tag.indexOf(":"))));
  }

  namespaceOf(prefix: string): string | undefined {
    return this.scope.namespaces.get(prefix);
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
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

const START_TAG = /<([^\s<>/="'&!?]+)((?:\s+[^\s<>/="'&]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/y;
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/y;
const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;

/** Parses a part. A DTD is refused, so no entity is ever expanded or fetched. */
export function parseXml(source: string, part: string): XmlElement {
  const fail = (cause: string): Error => damaged(`${part} is not well-formed XML (${cause})`);
  const scopes = [new Scope(source, new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]))];
  let root: XmlElement | undefined;
  let open: XmlElement | undefined;
  let ampersand = source.indexOf("&");
  let after = 0;

  const checkReferencesUpTo = (end: number): void => {
    for (; ampersand >= 0 && ampersand < end; ampersand = source.indexOf("&", ampersand + 1)) {
      REFERENCE.lastIndex = ampersand;
      if (!REFERENCE.test(source)) throw fail("an unknown entity");
    }
  };

  for (let at = source.indexOf("<"); at >= 0; at = source.indexOf("<", after)) {
    if (!open && source.slice(after, at).trim()) throw fail("text outside the root");
    const second = source[at + 1];
    if (second === "/") {
      after = source.indexOf(">", at) + 1;
      if (!open || !after || source.slice(at + 2, after - 1).trimEnd() !== open.tag) throw fail("a stray end tag");
      open.contentEnd = at;
      open.end = after;
      open = open.parent;
      scopes.pop();
    } else if (second === "!" || second === "?") {
      const skipped = SKIPPED.find(([opening]) => source.startsWith(opening, at));
      if (!skipped) throw damaged(`${part} has a document type declaration, which Word never writes`);
      const close = source.indexOf(skipped[1], at + skipped[0].length);
      if (close < 0) throw fail("it is cut short");
      checkReferencesUpTo(at);
      after = close + skipped[1].length;
      if (ampersand >= 0 && ampersand < after) ampersand = source.indexOf("&", after);
    } else {
      START_TAG.lastIndex = at;
      const tag = START_TAG.exec(source);
      if (!tag || (root && !open)) throw fail("a broken tag");
      after = START_TAG.lastIndex;
      const scope = tag[2]!.includes("xmlns") ? declare(scopes.at(-1)!, tag[2]!) : scopes.at(-1)!;
      const name = scope.resolve(tag[1]!);
      if (name === undefined) throw fail(`the prefix of ${tag[1]} is not declared`);
      const element: XmlElement = new XmlElement(name, tag[1]!, at, after, open, scope);
      if (!open) root = element;
      else if (open.children === NO_CHILDREN) open.children = [element];
      else open.children.push(element);
      if (!tag[3]) {
        if (scopes.push(scope) > MAX_XML_DEPTH) throw tooLarge(`${part} nests deeper than ${MAX_XML_DEPTH} levels`);
        open = element;
      }
    }
  }
  if (!root || open) throw fail("it is cut short");
  if (source.slice(after).trim()) throw fail("text outside the root");
  checkReferencesUpTo(source.length);
  return root;
}

function declare(outer: Scope, attributes: string): Scope {
  const namespaces = new Map(outer.namespaces);
  for (const [, name, double, single] of attributes.matchAll(new RegExp(ATTRIBUTE))) {
    if (name === "xmlns" || name!.startsWith("xmlns:")) namespaces.set(name!.slice(6), decode(double ?? single!));
  }
  return new Scope(outer.source, namespaces);
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function decode(raw: string): string {
  if (!raw.includes("&")) return raw;
  return raw.replace(/&(#?\w+);/g, (_, name: string) => {
    if (name[0] !== "#") return ENTITIES[name] ?? "";
    const code = Number(name[1] === "x" ? `0${name.slice(1)}` : name.slice(1));
    return code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
  });
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** The one place where text becomes XML. What XML forbids is dropped. */
export function escapeXml(text: string): string {
  return text.replace(
    /[&<>"]|[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (char) => ESCAPES[char] ?? "",
  );
}
