import { groupBy } from "../../document/collections";
import type { Bookmark, Cell, ListItem, Paragraph, Struck } from "../../document/snapshot";
import type { Numbering } from "../../document/numbering";
import type { XmlElement } from "../xml";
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
  return parent.children.flatMap((child) =>
    names.includes(child.name) ? child : WRAPPERS.has(child.name) ? unwrapped(child, ...names) : [],
  );
}

/** Reads the paragraphs of one story, through its tables. */
export class BlockReader {
  readonly sources: ParagraphSource[] = [];
  readonly dropped: Struck[] = [];
  stored = 0;
  private readonly open: OpenField[] = [];
  private readonly controls = new Map<XmlElement, ControlSettings>();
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
      const properties = rowElement.child("w:trPr");
      const deleted = inDeletedRow ?? properties?.child("w:del");
      const row = this.shared.nextId++;
      let column = Number(properties?.value("w:gridBefore") ?? 0);
      for (const cell of unwrapped(rowElement, "w:tc")) {
        const span = Number(cell.child("w:tcPr")?.value("w:gridSpan") ?? 1);
        const merged = span > 1 || cell.child("w:tcPr")?.child("w:vMerge") !== undefined;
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
    const ordinal = this.stored++;
    const drop = (text: string, author: string): void => {
      if (text) this.dropped.push({ at: this.sources.length, text, author });
    };
    if (around.deleted) return drop(textIn(element), authorOf(around.deleted));
    const properties = element.child("w:pPr");
    const styleId = properties?.value("w:pStyle");
    const style = withParagraphProperties(this.shared.styles.get(styleId), properties);
    const inContents = (): boolean => this.open.some((field) => /^\s*TOC\b/i.test(field.code));
    const startsInContents = inContents();
    const inline = new InlineReader(this.shared, this.open, styleId);
    inline.readParagraph(element);

    const markProperties = properties?.child("w:rPr");
    const markDeleted = !pinned && markProperties?.children.some(isDeletion);
    if (markDeleted && !inline.text) {
      for (const [author, parts] of groupBy(inline.struck, (each) => each.author))
        drop(parts.map(({ text }) => text).join(""), author);
      return;
    }
    for (const [settings, sdt] of around.controls)
      inline.controls.set({ ...settings, from: 0, to: inline.text.length }, sdt);
    const endsSection = properties?.child("w:sectPr") !== undefined;
    // A paragraph that holds nothing but a section break takes no number.
    const list = endsSection && !inline.text ? undefined : this.listOf(style, styleId, properties);
    const paragraph: Paragraph = {
      id: this.shared.nextId++,
      ordinal,
      text: inline.text,
      looks: inline.looks,
      style: style.name,
      outline: style.outline,
      centred: style.centred ?? false,
      layout: properties
        ? properties.source.slice(properties.contentStart, markProperties?.start ?? properties.contentEnd)
        : "",
      list,
      number: list && !markDeleted ? this.numbering.next(list)?.shown : undefined,
      cell: around.cell,
      fields: inline.fields,
      controls: [...inline.controls.keys()],
      bookmarks: [...this.waiting, ...inline.bookmarks],
      struck: inline.struck,
      inserted: inline.inserted,
      contents: inContents() || (startsInContents && /\t\S+$/.test(inline.text)) || /^toc \d/.test(style.name),
      mark: markDeleted ? "deleted" : markProperties?.flag("w:vanish") ? "hidden" : "shown",
      endsSection,
      pinned: pinned || endsSection,
    };
    this.waiting = [];
    const { pieces, controls } = inline;
    this.sources.push({ paragraph, element, pieces, fields: [...inline.fieldSources], controls, twins: [] });
  }

  private listOf(style: Style, styleId: string | undefined, properties: XmlElement | undefined): ListItem | undefined {
    const id = style.listId;
    if (id === undefined || !this.lists.byId.has(id)) return undefined;
    const own = properties?.child("w:numPr")?.value("w:ilvl");
    const tied = own === undefined ? this.lists.styleLevels.get(`${id}:${styleId}`) : undefined;
    return { id, level: tied ?? style.listLevel ?? 0 };
  }
}
