import { UserError } from "../document/errors";
import { countElements, damaged, MAX_XML_BYTES, MAX_XML_ELEMENTS, tooLarge } from "./limits";
import { wordType } from "./standard";
import type { XmlElement } from "./xml/element";
import { parseXml } from "./xml/parse";
import { pack, readZip, unpack, writeZip, type ZipEntry } from "./zip";

export interface Relationship {
  readonly id: string;
  /** The last segment of the type, such as `header`; it is the same in strict and transitional files. */
  readonly type: string;
  /** The part that it points at. */
  readonly target: string;
  readonly element: XmlElement;
}

/** Stored as the zip had it, or as text once it is new or changed. */
interface Part {
  readonly name: string;
  readonly content: ZipEntry | string;
  text?: string;
  tree?: XmlElement;
}

export const CONTENT_TYPES = "[Content_Types].xml";

/** The parts of a Word file. It never changes: `with` gives a new package that shares the untouched parts. */
export class Package {
  private readonly links = new Map<string, readonly Relationship[]>();

  /** Keyed in lower case, as part names ignore case. */
  private constructor(
    private readonly parts: ReadonlyMap<string, Part>,
    private xmlBytes = 0,
    private xmlElements = 0,
  ) {}

  static open(bytes: Uint8Array): Package {
    refuseOtherFormats(bytes);
    const parts = new Map<string, Part>();
    for (const content of readZip(bytes)) {
      const name = content.name.replaceAll("\\", "/");
      if (parts.has(name.toLowerCase())) throw damaged(`it holds ${name} twice`);
      parts.set(name.toLowerCase(), { name, content });
    }
    return new Package(parts);
  }

  /** From the single XML string that Word's `getOoxml` returns. Binary parts are left out. */
  static fromFlatOpc(xml: string): Package {
    const parts = new Map<string, Part>();
    for (const part of parseXml(xml, "the document").children) {
      const name = part.attribute("pkg:name")?.slice(1);
      const tree = part.child("pkg:xmlData")?.children[0];
      if (name && tree) parts.set(name.toLowerCase(), { name, content: tree.xml, tree });
    }
    return new Package(parts);
  }

  get names(): string[] {
    return [...this.parts.values()].map((part) => part.name);
  }

  has(name: string): boolean {
    return this.parts.has(name.toLowerCase());
  }

  xml(name: string): XmlElement {
    return (this.part(name).tree ??= parseXml(this.text(name), name));
  }

  text(name: string): string {
    const part = this.part(name);
    return typeof part.content === "string" ? part.content : (part.text ??= this.textOf(part.content));
  }

  private part(name: string): Part {
    const part = this.parts.get(name.toLowerCase());
    if (!part) throw damaged(`${name} is missing`);
    return part;
  }

  private textOf(entry: ZipEntry): string {
    if (this.xmlBytes + entry.size > MAX_XML_BYTES)
      throw tooLarge(`its text and formatting unpack to over ${MAX_XML_BYTES >> 20} MB`);
    const text = decodePart(entry);
    const elements = this.xmlElements + countElements(text);
    if (elements > MAX_XML_ELEMENTS) throw tooLarge(`it has more than ${MAX_XML_ELEMENTS} XML elements`);
    this.xmlBytes += entry.size;
    this.xmlElements = elements;
    return text;
  }

  /** Undefined for a part that came from `getOoxml` without its bytes. */
  bytes(name: string): Uint8Array | undefined {
    const content = this.parts.get(name.toLowerCase())?.content;
    return typeof content === "string" ? encodePart(content) : content && unpack(content);
  }

  /** The relationships from a part (`""` for the package) to other parts that exist. */
  relationships(from: string): readonly Relationship[] {
    if (!this.links.has(from)) this.links.set(from, this.readRelationships(from));
    return this.links.get(from)!;
  }

  private readRelationships(from: string): Relationship[] {
    const name = relationshipsPart(from);
    if (!this.has(name)) return [];
    return this.xml(name).children.flatMap((element) => {
      const target = resolve(from, element.attribute("Target") ?? "");
      if (element.attribute("TargetMode") === "External" || !this.has(target)) return [];
      return [
        {
          id: element.attribute("Id") ?? "",
          type: element.attribute("Type")?.split("/").at(-1) ?? "",
          target,
          element,
        },
      ];
    });
  }

  typeOf(name: string): string {
    const types = this.has(CONTENT_TYPES) ? this.xml(CONTENT_TYPES).children : [];
    const path = `/${name}`.toLowerCase();
    const declared =
      types.find((type) => type.attribute("PartName")?.toLowerCase() === path) ??
      types.find((type) => path.endsWith(`.${type.attribute("Extension")?.toLowerCase()}`));
    return (
      declared?.attribute("ContentType") ??
      (name.endsWith(".xml")
        ? wordType(this.xml(name).localName.replace("hdr", "header").replace("ftr", "footer"))
        : "application/octet-stream")
    );
  }

  related(from: string, type: string): string | undefined {
    return this.relationships(from).find((relationship) => relationship.type === type)?.target;
  }

  get main(): string {
    const main = this.related("", "officeDocument");
    if (main && this.xml(main).name === "w:document") return main;
    if (!main && this.names.some((name) => name.startsWith("word/"))) throw damaged("its main text is missing");
    const kind = main?.startsWith("xl/")
      ? "an Excel workbook"
      : main?.startsWith("ppt/")
        ? "a PowerPoint presentation"
        : this.has("mimetype")
          ? "an OpenDocument file"
          : "a zip archive";
    throw notWord(`it is ${kind}`);
  }

  /** `null` removes a part. */
  with(changes: ReadonlyMap<string, string | Uint8Array | null>): Package {
    const parts = new Map(this.parts);
    for (const [name, content] of changes) {
      const key = name.toLowerCase();
      if (content === null) parts.delete(key);
      else
        parts.set(key, {
          name: parts.get(key)?.name ?? name,
          content: typeof content === "string" ? content : pack(name, content),
        });
    }
    return new Package(parts, this.xmlBytes, this.xmlElements);
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return writeZip(
      [...this.parts.values()].map(({ name, content }) =>
        typeof content === "string" ? pack(name, encodePart(content)) : { ...content, name },
      ),
    );
  }
}

export function relationshipsPart(from: string): string {
  const slash = from.lastIndexOf("/") + 1;
  return `${from.slice(0, slash)}_rels/${from.slice(slash)}.rels`;
}

function resolve(from: string, target: string): string {
  const path = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") path.pop();
    else if (step && step !== ".") path.push(step);
  }
  return path.join("/");
}

function decodePart(entry: ZipEntry): string {
  const bytes = unpack(entry);
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw damaged(`${entry.name} is not valid ${encoding.toUpperCase()} text`);
  }
}

function encodePart(xml: string): Uint8Array {
  return new TextEncoder().encode(xml.replace(/^(<\?xml[^>]*encoding=["'])utf-16\w*/i, "$1UTF-8"));
}

function notWord(cause: string): UserError {
  return new UserError(`The file is not a Word document: ${cause}. Open it in Word and save it as .docx.`);
}

function refuseOtherFormats(bytes: Uint8Array): void {
  if (!bytes.length) throw new UserError("The file is empty. Save or download it again.");
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("PK")) return;
  if (start.startsWith("\xd0\xcf\x11\xe0")) {
    // Encrypted documents and the old binary formats share one container; its stream names tell them apart.
    const streams = new TextDecoder("utf-16le").decode(bytes);
    throw new UserError(
      /Encrypt(?:edPackage|ionInfo)/.test(streams)
        ? "The file is password-protected. Open it in Word, remove the password (File > Info > Protect Document) and save it."
        : "The file is in the old Word 97-2003 .doc format. Open it in Word and save it as .docx.",
    );
  }
  throw notWord(
    start.startsWith("%PDF") ? "it is a PDF" : start.startsWith("{\\rtf") ? "it is RTF" : "it is not a .docx package",
  );
}
