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

/** Most of a document's elements stand in these, and most of these repeat. Each is parsed only the first time. */
const REPEATING = new Set(["w:rPr", "w:pPr", "w:tcPr", "w:trPr"]);

/** What the elements of one name in one scope share. */
interface Kind {
  readonly name: string;
  /** The name as the source spells it. */
  readonly tag: string;
  readonly scope: Scope;
  readonly repeats:
    { readonly seen: Map<string, XmlElement>; readonly closeTag: string; nextClose: number } | undefined;
}

/** The namespace declarations in force at an element. */
class Scope {
  private readonly kinds = new Map<string, Kind>();
  private readonly byHash = new Map<number, Kind>();

  constructor(
    readonly source: string,
    readonly namespaces: ReadonlyMap<string, string>,
    private readonly names = new Map<string, string>(),
  ) {}

  /** The same declarations, in force for another source. */
  over(source: string): Scope {
    return new Scope(source, this.namespaces, this.names);
  }

  /** `w:p` for a known namespace, `{uri}p` for another, `p` for none; undefined if the prefix is not declared. */
  resolve(raw: string): string | undefined {
    let name = this.names.get(raw);
    if (name === undefined) {
      const colon = raw.indexOf(":");
      const uri = this.namespaces.get(colon < 0 ? "" : raw.slice(0, colon));
      if (!uri && colon >= 0) return undefined;
      const known = uri && KNOWN_NAMESPACES.get(uri);
      name = interned((known ? `${known}:` : uri ? `{${uri}}` : "") + raw.slice(colon + 1));
      this.names.set(raw, name);
    }
    return name;
  }

  /** Of the element whose name starts at `at`. A name that has been met before is found without making a string. */
  kindAt(at: number): Kind | undefined {
    const { source } = this;
    let hash = 0;
    let end = at;
    for (let code = source.charCodeAt(end); code > SPACE && code !== SLASH && code !== CLOSE;) {
      hash = (hash * 31 + code) & 0xffffff;
      code = source.charCodeAt(++end);
    }
    const known = this.byHash.get(hash);
    if (known && known.tag.length === end - at && standsAt(source, at, known.tag)) return known;
    const tag = tagAt(source, at);
    const name = this.resolve(tag);
    if (name === undefined) return undefined;
    const repeats = REPEATING.has(name) ? { seen: new Map(), closeTag: `</${tag}>`, nextClose: 0 } : undefined;
    const kind = this.kinds.get(tag) ?? { name, tag, scope: this, repeats };
    this.kinds.set(tag, kind);
    this.byHash.set(hash, kind);
    return kind;
  }
}

/** The engine keeps one copy of each property's name, and compares those by address. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0]!;
}

const NO_CHILDREN: readonly XmlElement[] = [];
const ATTRIBUTE = /([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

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

const START_TAG = /<[^\s<>/="'&!?]+(?:\s+[^\s<>/="'&]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*\/?>/y;
const TAG_NAME = /[^\s/>]+/y;
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/y;
const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;
const [SPACE, BANG, SLASH, CLOSE, QUERY] = [32, 33, 47, 62, 63];
const LONGEST_REPEAT = 4000;

/** Parses a part, or XML that is to stand in `home`. A DTD is refused, so no entity is ever expanded or fetched. */
export function parseXml(source: string, part: string, home?: XmlElement): XmlElement {
  const fail = (cause: string): Error => damaged(`${part} is not well-formed XML (${cause})`);
  const outermost =
    home?.kind.scope.over(source) ?? new Scope(source, new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]));
  /** The children of all open elements, and where those of each start. */
  const children: XmlElement[] = [];
  const firsts: number[] = [];
  let root: XmlElement | undefined;
  let open: XmlElement | undefined;
  let ampersand = source.indexOf("&");
  let declaration = source.indexOf("xmlns");
  let after = 0;

  const checkReferencesUpTo = (end: number): void => {
    for (; ampersand >= 0 && ampersand < end; ampersand = source.indexOf("&", ampersand + 1)) {
      REFERENCE.lastIndex = ampersand;
      if (!REFERENCE.test(source)) throw fail("an unknown entity");
    }
  };

  for (let at = source.indexOf("<"); at >= 0; at = source.indexOf("<", after)) {
    if (!open && source.slice(after, at).trim()) throw fail("text outside the root");
    const second = source.charCodeAt(at + 1);
    if (second === SLASH) {
      if (!open) throw fail("a stray end tag");
      const { tag, repeats } = open.kind;
      after = at + tag.length + 3;
      if (source.charCodeAt(after - 1) !== CLOSE || !standsAt(source, at + 2, tag)) {
        after = source.indexOf(">", at) + 1;
        if (!after || source.slice(at + 2, after - 1).trimEnd() !== tag) throw fail("a stray end tag");
      }
      const first = firsts.pop()!;
      open.close(at, after, first < children.length ? children.splice(first) : NO_CHILDREN);
      if (after - open.start <= LONGEST_REPEAT) repeats?.seen.set(open.xml, open);
      open = open.parent;
    } else if (second === BANG || second === QUERY) {
      const skipped = SKIPPED.find(([opening]) => source.startsWith(opening, at));
      if (!skipped) throw damaged(`${part} has a document type declaration, which Word never writes`);
      const close = source.indexOf(skipped[1], at + skipped[0].length);
      if (close < 0) throw fail("it is cut short");
      checkReferencesUpTo(at);
      after = close + skipped[1].length;
      if (ampersand >= 0 && ampersand < after) ampersand = source.indexOf("&", after);
    } else {
      START_TAG.lastIndex = at;
      if (!START_TAG.test(source) || (root && !open)) throw fail("a broken tag");
      after = START_TAG.lastIndex;
      let scope = open?.kind.scope ?? outermost;
      if (declaration >= 0 && declaration < after) {
        scope = declare(scope, source.slice(at, after));
        declaration = source.indexOf("xmlns", after);
      }
      const kind = scope.kindAt(at + 1);
      if (!kind) throw fail(`the prefix of ${tagAt(source, at + 1)} is not declared`);
      const isEmpty = source.charCodeAt(after - 2) === SLASH;
      const original = isEmpty ? undefined : originalAt(kind, at);
      const element: XmlElement = new XmlElement(kind, at, after, open, original);
      if (open) children.push(element);
      else root = element;
      if (original) after = element.end;
      else if (!isEmpty) {
        if (firsts.push(children.length) >= MAX_XML_DEPTH)
          throw tooLarge(`${part} nests deeper than ${MAX_XML_DEPTH} levels`);
        open = element;
      }
    }
  }
  if (!root || open) throw fail("it is cut short");
  if (source.slice(after).trim()) throw fail("text outside the root");
  checkReferencesUpTo(source.length);
  return root;
}

function standsAt(source: string, at: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (source.charCodeAt(at + i) !== text.charCodeAt(i)) return false;
  return true;
}

function tagAt(source: string, at: number): string {
  TAG_NAME.lastIndex = at;
  return TAG_NAME.exec(source)![0];
}

/** An earlier element that the one at `at` repeats, character for character. */
function originalAt({ repeats, scope: { source } }: Kind, at: number): XmlElement | undefined {
  if (!repeats) return undefined;
  if (repeats.nextClose < at) repeats.nextClose = source.indexOf(repeats.closeTag, at) >>> 0;
  const end = repeats.nextClose + repeats.closeTag.length;
  return end - at <= LONGEST_REPEAT ? repeats.seen.get(source.slice(at, end)) : undefined;
}

function declare(outer: Scope, tag: string): Scope {
  const declared = [...tag.slice(tagAt(tag, 0).length).matchAll(new RegExp(ATTRIBUTE))]
    .filter(([, name]) => name === "xmlns" || name!.startsWith("xmlns:"))
    .map(([, name, double, single]) => [name!.slice(6), decode(double ?? single!)] as const)
    .filter(([prefix, uri]) => outer.namespaces.get(prefix) !== uri);
  return declared.length ? new Scope(outer.source, new Map([...outer.namespaces, ...declared])) : outer;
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
  if (!/[^ !#-%'-;=?-\ud7ff]/.test(text)) return text;
  return text.replace(
    /[&<>"]|[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (char) => ESCAPES[char] ?? "",
  );
}
