import type { XmlElement } from "./element";
import { decode } from "./escape";
import { ATTRIBUTE, CLOSE, SLASH, SPACE, standsAt, tagAt } from "./syntax";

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
export interface Kind {
  readonly name: string;
  /** The name as the source spells it. */
  readonly tag: string;
  readonly scope: Scope;
  readonly repeats:
    { readonly seen: Map<string, XmlElement>; readonly closeTag: string; nextClose: number } | undefined;
}

/** The namespace declarations in force at an element. */
export class Scope {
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

/** The scope inside a start tag. */
export function declare(outer: Scope, tag: string): Scope {
  const declared = [...tag.slice(tagAt(tag, 0).length).matchAll(new RegExp(ATTRIBUTE))]
    .filter(([, name]) => name === "xmlns" || name!.startsWith("xmlns:"))
    .map(([, name, double, single]) => [name!.slice(6), decode(double ?? single!)] as const)
    .filter(([prefix, uri]) => outer.namespaces.get(prefix) !== uri);
  return declared.length ? new Scope(outer.source, new Map([...outer.namespaces, ...declared])) : outer;
}
