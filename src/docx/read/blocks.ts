import { groupBy } from "../../document/collections";
import type { Bookmark, Cell, ListItem, Paragraph, Struck } from "../../document/snapshot";
import type { Numbering } from "../../document/numbering";
import { MAX_PARAGRAPHS, tooLarge } from "../limits";
import type { XmlElement } from "../xml/element";
import { type ControlSettings, readControl } from "./forms";
import { authorOf, InlineReader, isDeletion, type OpenField, type Shared, textIn } from "./inline";
import type { Lists } from "./lists";
import type { ParagraphSource } from "./source";
import { type Style, withParagraphProperties } from "./styles";

interface Surroundings {
  readonly cell?: Cell;
  readonly controls: readonly (readonly [ControlSettings, XmlElement])[];
  /** The tracked change that has deleted its row. */
  readonly deleted: XmlElement | undefined;
}

/** What a paragraph's properties say. */
interface ParagraphFormat {
  readonly styleId: string | undefined;
  readonly style: Style;
  readonly list: ListItem | undefined;
  readonly layout: string;
  readonly endsSection: boolean;
  readonly isContents: boolean;
  readonly isMarkDeleted: boolean;
  readonly isMarkHidden: boolean;
}

const isContents = ({ code }: OpenField): boolean => /^\s*TOC\b/i.test(code);

const WRAPPERS = new Set([
  "w:sdt",
  "w:sdtContent",
  "w:customXml",
  "w:ins",
  "w:moveTo",
  "mc:AlternateContent",
  "mc:Choice",
]);

/** The children called `names`, looking through content controls and other wrappers. */
export function unwrapped(parent: XmlElement, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const gather = ({ children }: XmlElement): void => {
    for (const child of children) {
      if (names.includes(child.name)) found.push(child);
      else if (WRAPPERS.has(child.name)) gather(child);
    }
  };
  gather(parent);
  return found;
}

/** Reads the paragraphs of one story, through its tables. */
export class BlockReader {
  readonly sources: ParagraphSource[] = [];
  readonly dropped: Struck[] = [];
  stored = 0;
  private readonly open: OpenField[] = [];
  private readonly controls = new Map<XmlElement, ControlSettings>();
  private readonly formats = new Map<XmlElement | undefined, ParagraphFormat>();
  /** Bookmarks that start between paragraphs belong to the next one. */
  private waiting: Bookmark[] = [];

  constructor(
    private readonly shared: Shared,
    private readonly lists: Lists,
    private readonly numbering: Numbering,
  ) {}

  read(container: XmlElement, cell?: Cell, deleted?: XmlElement): void {
    const blocks = unwrapped(container, "w:p", "w:tbl", "w:bookmarkStart");
    const last = blocks.findLast((block) => block.name !== "w:bookmarkStart");
    const isNote = container.name === "w:footnote" || container.name === "w:endnote";
    for (const block of blocks) {
      if (block.name === "w:bookmarkStart") this.waiting.push({ name: block.attribute("w:name") ?? "", at: 0 });
      else if (block.name === "w:tbl") this.readTable(block, cell, deleted);
      else {
        const pinned = block === last || (isNote && !this.stored);
        this.readParagraph(block, { cell, deleted, controls: this.controlsAround(block) }, pinned);
      }
    }
  }

  private readTable(element: XmlElement, outer: Cell | undefined, inDeletedRow: XmlElement | undefined): void {
    const table = this.shared.nextId++;
    let rowIndex = 0;
    for (const rowElement of unwrapped(element, "w:tr")) {
      const properties = rowElement.child("w:trPr")?.original;
      const deleted = inDeletedRow ?? properties?.child("w:del");
      const row = this.shared.nextId++;
      let column = Number(properties?.value("w:gridBefore") ?? 0);
      for (const cell of unwrapped(rowElement, "w:tc")) {
        const own = cell.child("w:tcPr")?.original;
        const span = Number(own?.value("w:gridSpan") ?? 1);
        const merged = span > 1 || own?.child("w:vMerge") !== undefined;
        this.read(cell, { table, row, rowIndex, column, merged, outer }, deleted);
        column += span;
      }
      if (!deleted) rowIndex++;
    }
  }

  private controlsAround(paragraph: XmlElement): Surroundings["controls"] {
    const found: [ControlSettings, XmlElement][] = [];
    for (let outer = paragraph.parent; outer && outer.name !== "w:txbxContent"; outer = outer.parent) {
      if (outer.name !== "w:sdt") continue;
      if (!this.controls.has(outer)) this.controls.set(outer, readControl(outer, this.shared.nextId++));
      found.push([this.controls.get(outer)!, outer]);
    }
    return found;
  }

  private readParagraph(element: XmlElement, around: Surroundings, pinned: boolean): void {
    if (this.shared.nextId >= MAX_PARAGRAPHS)
      throw tooLarge(`it has more than ${MAX_PARAGRAPHS} paragraphs, rows and controls`);
    const ordinal = this.stored++;
    const drop = (text: string, author: string): void => {
      if (text) this.dropped.push({ at: this.sources.length, text, author });
    };
    if (around.deleted) return drop(textIn(element), authorOf(around.deleted));
    const format = this.formatOf(element.child("w:pPr")?.original);
    const { styleId, style, endsSection } = format;
    const startsInContents = this.open.some(isContents);
    const inline = new InlineReader(this.shared, this.open, styleId);
    inline.readParagraph(element);

    const markDeleted = !pinned && format.isMarkDeleted;
    if (markDeleted && !inline.text) {
      for (const [author, parts] of groupBy(inline.struck, (each) => each.author))
        drop(parts.map(({ text }) => text).join(""), author);
      return;
    }
    for (const [settings, sdt] of around.controls)
      inline.controls.push([{ ...settings, from: 0, to: inline.text.length }, sdt]);
    // A paragraph that holds nothing but a section break takes no number.
    const list = endsSection && !inline.text ? undefined : format.list;
    const paragraph: Paragraph = {
      id: this.shared.nextId++,
      ordinal,
      text: inline.text,
      looks: inline.looks,
      style: style.name,
      outline: style.outline,
      centred: style.centred ?? false,
      layout: format.layout,
      list,
      number: list && !markDeleted ? this.numbering.next(list)?.shown : undefined,
      cell: around.cell,
      fields: inline.fields,
      controls: inline.controls.map(([control]) => control),
      bookmarks: this.waiting.length ? [...this.waiting, ...inline.bookmarks] : inline.bookmarks,
      struck: inline.struck,
      inserted: inline.inserted,
      contents: this.open.some(isContents) || (startsInContents && /\t\S+$/.test(inline.text)) || format.isContents,
      mark: markDeleted ? "deleted" : format.isMarkHidden ? "hidden" : "shown",
      endsSection,
      pinned: pinned || endsSection,
    };
    this.waiting = [];
    const { pieces, controls } = inline;
    this.sources.push({ paragraph, element, pieces, fields: [...(inline.fieldSources ?? [])], controls, twins: [] });
  }

  private formatOf(properties: XmlElement | undefined): ParagraphFormat {
    let format = this.formats.get(properties);
    if (format) return format;
    const styleId = properties?.value("w:pStyle");
    const style = withParagraphProperties(this.shared.styles.get(styleId), properties);
    const mark = properties?.child("w:rPr");
    format = {
      styleId,
      style,
      list: this.listOf(style, styleId, properties),
      layout: properties?.source.slice(properties.contentStart, mark?.start ?? properties.contentEnd) ?? "",
      endsSection: properties?.child("w:sectPr") !== undefined,
      isContents: /^toc \d/.test(style.name),
      isMarkDeleted: mark?.children.some(isDeletion) ?? false,
      isMarkHidden: mark?.flag("w:vanish") ?? false,
    };
    this.formats.set(properties, format);
    return format;
  }

  private listOf(style: Style, styleId: string | undefined, properties: XmlElement | undefined): ListItem | undefined {
    const id = style.listId;
    if (id === undefined || !this.lists.byId.has(id)) return undefined;
    const own = properties?.child("w:numPr")?.value("w:ilvl");
    const tied = own === undefined ? this.lists.styleLevels.get(`${id}:${styleId}`) : undefined;
    return { id, level: tied ?? style.listLevel ?? 0 };
  }
}
