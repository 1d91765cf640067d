import {
  type Bookmark,
  type Control,
  type Field,
  FIELD_CLOSE,
  FIELD_OPEN,
  type FormField,
  LINE_BREAK,
  type Look,
  NOTE,
  OBJECT,
  PAGE_BREAK,
  type Struck,
} from "../../document/snapshot";
import { MAX_NESTING, tooLarge } from "../limits";
import type { XmlElement } from "../xml/element";
import { readControl, readFormField } from "./forms";
import type { FieldSource, Piece } from "./source";
import { type Styles, withRunProperties } from "./styles";

export interface RunLook {
  readonly look: Look;
  readonly language: string | undefined;
  /** How much text has it. */
  characters: number;
}

/** What the paragraphs of one document share while they are read. */
export interface Shared {
  readonly styles: Styles;
  /** By paragraph style, then by run properties. */
  readonly looks: Map<string | undefined, Map<XmlElement | string | undefined, RunLook>>;
  nextId: number;
}

/** A complex field (ECMA-376 part 1, 17.16.18) whose end has not been read yet. It may span paragraphs. */
export interface OpenField extends FieldSource {
  code: string;
  inResult: boolean;
  readonly from: number;
  readonly form: FormField | undefined;
  readonly reader: InlineReader;
}

const CHARACTERS = new Map([
  ["w:tab", "\t"],
  ["w:ptab", "\t"],
  ["w:cr", LINE_BREAK],
  ["w:noBreakHyphen", "\u2011"],
  ["w:softHyphen", "\u00ad"],
  ["w:footnoteReference", NOTE],
  ["w:endnoteReference", NOTE],
  ["w:drawing", OBJECT],
  ["w:pict", OBJECT],
  ["w:object", OBJECT],
  ["w:ruby", OBJECT],
  ["w:contentPart", OBJECT],
  ["mc:AlternateContent", OBJECT],
]);
const NOT_CONTENT = new Set(["w:sdtPr", "w:sdtEndPr", "mc:Fallback"]);
const TAKES_INPUT = /^\s*(?:MERGEFIELD|FORMTEXT|FORMDROPDOWN|IF)\b/i;

export function isDeletion(element: XmlElement): boolean {
  return element.name === "w:del" || element.name === "w:moveFrom";
}

export function authorOf(revision: XmlElement): string {
  return revision.attribute("w:author") ?? "";
}

/** The text of an element's runs, deleted or not. */
export function textIn(element: XmlElement): string {
  const nodes = element.find((node) => node.parent!.name === "w:r");
  return nodes.map((node) => (node.name === "w:delText" ? node.text : textOf(node))).join("");
}

/** Reads the content of one paragraph. */
export class InlineReader {
  text = "";
  readonly pieces: Piece[] = [];
  readonly looks: { from: number; to: number; look: Look }[] = [];
  readonly fields: Field[] = [];
  fieldSources: Set<FieldSource> | undefined;
  readonly controls: [Control, XmlElement][] = [];
  readonly bookmarks: Bookmark[] = [];
  readonly struck: Struck[] = [];
  readonly inserted: { from: number; to: number; author: string }[] = [];

  constructor(
    private readonly shared: Shared,
    private readonly open: OpenField[],
    private readonly style: string | undefined,
  ) {}

  readParagraph(paragraph: XmlElement): void {
    this.read(paragraph);
    for (const { reader, from, code } of this.open) {
      if (reader === this) this.fields.push({ from, to: this.text.length, code });
    }
  }

  private read(parent: XmlElement): void {
    for (const element of parent.children) {
      const from = this.text.length;
      if (element.name === "w:r") this.readRun(element);
      else if (element.name === "w:pPr") continue;
      else if (isDeletion(element)) this.readDeletion(element);
      else if (element.name === "w:bookmarkStart")
        this.bookmarks.push({ name: element.attribute("w:name") ?? "", at: from });
      else if (element.name.startsWith("m:oMath")) this.add(OBJECT, element, {});
      else if (element.name === "w:fldSimple") this.readSimpleField(element);
      else if (!NOT_CONTENT.has(element.name)) this.read(element);
      if ((element.name === "w:ins" || element.name === "w:moveTo") && from < this.text.length)
        this.inserted.push({ from, to: this.text.length, author: authorOf(element) });
      if (element.name === "w:sdt") {
        this.controls.push([{ ...readControl(element, this.shared.nextId++), from, to: this.text.length }, element]);
      }
    }
  }

  private readDeletion(deletion: XmlElement): void {
    const text = textIn(deletion);
    if (text) this.struck.push({ at: this.text.length, text, author: authorOf(deletion) });
  }

  private readSimpleField(element: XmlElement): void {
    const code = element.attribute("w:instr") ?? "";
    const outer = this.open.findLast((field) => !field.inResult);
    if (outer) {
      outer.code += FIELD_OPEN + code + FIELD_CLOSE;
      this.own(outer, element);
      return this.read(element);
    }
    const from = this.text.length;
    this.read(element);
    if (from === this.text.length && TAKES_INPUT.test(code)) this.add(OBJECT, element, {});
    const field = { from, to: this.text.length, code };
    this.fields.push(field);
    this.own({ field, nodes: [] }, element);
  }

  private readRun(run: XmlElement): void {
    const runLook = this.lookOf(run.child("w:rPr")?.original);
    const { look } = runLook;
    const before = this.text.length;
    for (const node of run.children) {
      if (node.name === "w:rPr") continue;
      if (node.name === "w:fldChar") {
        this.readFieldCharacter(node, look);
        continue;
      }
      const instructing = this.open.length ? this.open.findLast((field) => !field.inResult) : undefined;
      if (!instructing) this.add(textOf(node), node, look);
      else if (node.name !== "w:commentReference") {
        if (instructing === this.open.at(-1))
          instructing.code += node.name === "w:instrText" ? node.text : textOf(node);
        this.own(instructing, node);
      }
    }
    runLook.characters += this.text.length - before;
  }

  private readFieldCharacter(node: XmlElement, look: Look): void {
    const type = node.attribute("w:fldCharType");
    if (type === "begin") {
      if (this.open.length >= MAX_NESTING) throw tooLarge(`a field nests deeper than ${MAX_NESTING} levels`);
      const data = node.child("w:ffData");
      const form = data && readFormField(data);
      this.open.push({ nodes: [], code: "", inResult: false, from: this.text.length, form, reader: this });
    }
    const current = this.open.at(-1);
    if (!current) return;
    this.own(current, node);
    if (type === "separate") current.inResult = true;
    if (type !== "end") return;

    this.open.pop();
    const outer = this.open.findLast((field) => !field.inResult);
    if (outer) {
      if (outer === this.open.at(-1)) outer.code += FIELD_OPEN + current.code + FIELD_CLOSE;
      for (const inner of current.nodes) this.own(outer, inner);
      this.fieldSources?.delete(current);
    } else if (current.reader === this) {
      const { from, code, form } = current;
      // A field without a result needs a character of its own, or no edit could point at it.
      if (from === this.text.length && form?.type === "checkbox") this.add(form.initial, node, look);
      else if (from === this.text.length && TAKES_INPUT.test(code)) this.add(OBJECT, node, look);
      current.field = { from, to: this.text.length, code, form };
      this.fields.push(current.field);
    }
  }

  private own(field: FieldSource, node: XmlElement): void {
    field.nodes.push(node);
    (this.fieldSources ??= new Set()).add(field);
  }

  private add(text: string, node: XmlElement, look: Look): void {
    if (!text) return;
    const from = this.text.length;
    const to = from + text.length;
    this.text += text;
    this.pieces.push({ from, to, node });
    const last = this.looks.at(-1);
    if (last?.look === look) last.to = to;
    else this.looks.push({ from, to, look });
  }

  /** Runs whose properties are written alike share one look, in whichever part they stand. */
  private lookOf(properties: XmlElement | undefined): RunLook {
    const { styles, looks } = this.shared;
    let known = looks.get(this.style);
    if (!known) looks.set(this.style, (known = new Map()));
    let found = known.get(properties);
    if (found) return found;
    found = known.get(properties?.xml) ?? {
      look: withRunProperties(
        { ...styles.get(this.style).look, ...styles.get(properties?.value("w:rStyle")).look },
        properties,
      ),
      language: properties?.value("w:lang"),
      characters: 0,
    };
    known.set(properties, found).set(properties?.xml, found);
    return found;
  }
}

function textOf(node: XmlElement): string {
  if (node.name === "w:t") return withoutLineEnds(node.text);
  if (node.name === "w:br") return /page|column/.test(node.attribute("w:type") ?? "") ? PAGE_BREAK : LINE_BREAK;
  if (node.name === "w:sym") return String.fromCharCode(0xf000 | parseInt(node.attribute("w:char") ?? "20", 16));
  return CHARACTERS.get(node.name) ?? "";
}

/** Word shows a raw line end in text as a space. */
export function withoutLineEnds(text: string): string {
  return text.includes("\n") || text.includes("\r") ? text.replace(/\r\n?|\n/g, " ") : text;
}
