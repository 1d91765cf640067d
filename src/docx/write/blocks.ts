import type { Effects } from "../../document/predict";
import { unwrapped } from "../read/blocks";
import { isDeletion } from "../read/inline";
import type { ParagraphSource } from "../read/source";
import type { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { Properties } from "./properties";
import type { Revisions } from "./revisions";
import type { RunWriter } from "./runs";
import { rescue, survivorsOf } from "./survivors";

/** A paragraph element, and the snapshot's paragraph whose fate it shares (not its own, for a text box's twin). */
export interface Target {
  readonly source: ParagraphSource;
  readonly id: number;
}

const NO_NUMBER = '<w:numPr><w:numId w:val="0"/></w:numPr>';

/** Removes, empties and joins the paragraphs and rows of one story. */
export class BlockWriter {
  constructor(
    private readonly rewriter: Rewriter,
    private readonly runs: RunWriter,
    private readonly revisions: Revisions,
    private readonly effects: Effects,
  ) {}

  /** `appended` has new runs for the ends of paragraphs. */
  write(targets: readonly Target[], appended: ReadonlyMap<XmlElement, string>): void {
    const { effects } = this;
    const blocks = new Map<Target, XmlElement>();
    for (const target of targets) {
      if (effects.removed.has(target.id) || effects.emptied.has(target.id)) blocks.set(target, this.blockOf(target));
    }
    const fields = new Set([...blocks.keys()].flatMap(({ source }) => source.fields));
    for (const { source, id } of targets)
      if (effects.removed.has(id) && source.paragraph.endsSection && !this.revisions.tracking)
        this.handOnHeaders(source.element, blocks);
    const survivors = survivorsOf(new Set(blocks.values()), fields);
    if (this.revisions.tracking) this.writeTracked(targets, blocks, survivors, appended);
    else this.writePlain(targets, blocks, survivors, appended);
  }

  /** Tracks the deletion of everything in a note whose reference is deleted. */
  strikeNote(note: XmlElement): void {
    for (const paragraph of note.find(({ name }) => name === "w:p")) {
      this.strikeContent(paragraph, new Set());
      this.strikeMark(paragraph);
    }
  }

  /** A section without a header of its own shows the one before it, so it takes over that of a section that goes. */
  private handOnHeaders(paragraph: XmlElement, going: ReadonlyMap<Target, XmlElement>): void {
    const gone = new Set(going.values());
    const isKept = (section: XmlElement): boolean => !section.closest((outer) => gone.has(outer));
    const sections = paragraph.closest(({ name }) => name === "w:body")?.find(({ name }) => name === "w:sectPr") ?? [];
    const heir = sections.find((section) => section.start > paragraph.end && isKept(section));
    if (!heir) return;
    const previous = sections.findLastIndex((section) => section.start < heir.start && isKept(section));
    const references = sections
      .slice(previous + 1, sections.indexOf(heir) + 1)
      .flatMap((section) => section.children.filter(({ name }) => name.endsWith("erReference")));
    const latest = new Map(
      references.map((reference) => [`${reference.name}${reference.attribute("w:type")}`, reference]),
    );
    const inherited = [...latest.values()].filter((reference) => reference.parent !== heir).map(({ xml }) => xml);
    this.rewriter.replace(heir, () => heir.openTag + inherited.join("") + this.rewriter.content(heir) + heir.closeTag);
  }

  /** The outermost row that goes, or else the paragraph. */
  private blockOf({ source }: Target): XmlElement {
    let block = source.element;
    let row: XmlElement | undefined = source.element;
    for (let cell = source.paragraph.cell; cell; cell = cell.outer) {
      row = row.parent!.closest(({ name }) => name === "w:tr")!;
      if (this.effects.rows.has(cell.row)) block = row;
    }
    return block;
  }

  private writePlain(
    targets: readonly Target[],
    blocks: ReadonlyMap<Target, XmlElement>,
    survivors: ReadonlySet<XmlElement>,
    appended: ReadonlyMap<XmlElement, string>,
  ): void {
    const { rewriter, effects } = this;
    const removed = new Set<XmlElement>();
    let rescued = "";
    /** The paragraph whose mark is gone: its properties and content open the next one. */
    let head: { element: XmlElement; content: () => string } | undefined;

    for (const target of targets) {
      const { element, paragraph } = target.source;
      const block = blocks.get(target);
      if (block && !removed.has(block)) rescued += rescue(block, survivors);
      if (effects.removed.has(target.id)) {
        removed.add(block!);
        continue;
      }
      const joined = effects.joined.has(target.id);
      if (!block && !rescued && !head && !joined && !appended.has(element)) continue;

      const [before, earlier] = [rescued, head];
      const own = (): string => (block ? "" : rewriter.content(element, element.child("w:pPr")));
      const content = (): string => (earlier?.content() ?? "") + before + own() + (appended.get(element) ?? "");
      const model = earlier?.element ?? element;
      rescued = "";
      head = joined ? { element: model, content } : undefined;
      const properties = new Properties("w:pPr", model.child("w:pPr"));
      const section = earlier && element.child("w:pPr")?.child("w:sectPr");
      if (section) properties.set(section.name, section.xml);
      if (block && paragraph.list) properties.set("w:numPr", NO_NUMBER);
      rewriter.replace(element, () => (joined ? "" : element.openTag + properties.xml + content() + element.closeTag));
    }
    this.removeBlocks(removed, rescued);
  }

  /** `rescued` found no later paragraph, so it gets one where the story's last table stood. */
  private removeBlocks(removed: ReadonlySet<XmlElement>, rescued: string): void {
    const { rewriter } = this;
    const holders = new Set<XmlElement>();
    for (const block of removed) {
      rewriter.remove(block);
      if (block.name === "w:tr") this.restartMergesBelow(block, removed);
      for (let outer = block.parent; outer && outer.name !== "w:tc"; outer = outer.parent) {
        if (outer.name === "w:tbl" || outer.name === "w:sdt" || outer.name === "w:customXml") holders.add(outer);
        else if (outer.name !== "w:sdtContent") break;
      }
    }
    const isGone = (element: XmlElement): boolean =>
      removed.has(element) || (element.name === "w:tbl" && unwrapped(element, "w:tr").every(isGone));
    const last = [...holders].findLast(({ name }) => name === "w:tbl");
    for (const holder of holders) {
      const tail = holder === last && rescued ? `<w:p>${rescued}</w:p>` : "";
      const gone = unwrapped(holder, "w:p", "w:tr", "w:tbl").every(isGone);
      const loose = (): string =>
        unwrapped(holder, "w:bookmarkStart", "w:bookmarkEnd")
          .map(({ xml }) => xml)
          .join("");
      if (gone && !rewriter.hasAdditionsIn(holder)) rewriter.replace(holder, () => loose() + tail);
      else if (tail) rewriter.replace(holder, () => holder.openTag + rewriter.content(holder) + holder.closeTag + tail);
    }
  }

  /** A cell that continued a merge from a removed row now starts it. */
  private restartMergesBelow(row: XmlElement, removed: ReadonlySet<XmlElement>): void {
    const starts = mergesOf(row).filter(({ merge }) => merge.attribute("w:val") === "restart");
    if (!starts.length) return;
    const rows = unwrapped(
      row.closest(({ name }) => name === "w:tbl")!,
      "w:tr",
    );
    const next = rows.slice(rows.indexOf(row)).find((each) => !removed.has(each));
    for (const { merge, column } of next ? mergesOf(next) : []) {
      if (starts.some((start) => start.column === column))
        this.rewriter.replace(merge, () => '<w:vMerge w:val="restart"/>');
    }
  }

  private writeTracked(
    targets: readonly Target[],
    blocks: ReadonlyMap<Target, XmlElement>,
    survivors: ReadonlySet<XmlElement>,
    appended: ReadonlyMap<XmlElement, string>,
  ): void {
    const rows = new Set<XmlElement>();
    let head: XmlElement | undefined;
    for (const target of targets) {
      const { element, paragraph } = target.source;
      const block = blocks.get(target);
      if (block) this.strikeContent(element, survivors);
      if (block?.name === "w:tr") rows.add(block);
      if (this.effects.removed.has(target.id)) this.strikeMark(element);
      else if (this.effects.joined.has(target.id)) {
        this.strikeMark(element, appended.get(element));
        head ??= element;
      } else {
        // When marks are deleted, the last paragraph's properties survive, so they are changed to the first one's.
        const wanted = head ?? element;
        const unnumber = block !== undefined && paragraph.list !== undefined;
        if (head || unnumber || appended.has(element))
          this.restyle(element, wanted, unnumber, appended.get(element) ?? "");
        head = undefined;
      }
    }
    for (const row of rows) this.strikeRow(row);
  }

  private strikeContent(paragraph: XmlElement, survivors: ReadonlySet<XmlElement>): void {
    const isLeaf = (node: XmlElement): boolean =>
      node.parent!.name === "w:r" || isDeletion(node) || /^(?:m:oMath|w:pPr$|w:fldSimple$)/.test(node.name);
    for (const node of paragraph.find(isLeaf)) {
      const stays = survivors.has(node) || isDeletion(node) || /^w:(?:[pr]Pr|commentReference)$/.test(node.name);
      if (!stays) this.runs.delete(node);
    }
  }

  private strikeMark(paragraph: XmlElement, appended = ""): void {
    const element = paragraph.child("w:pPr");
    const mark = new Properties("w:rPr", element?.child("w:rPr"));
    if (!mark.has("w:del")) mark.set("w:del", this.revisions.wrap("w:del"));
    this.setProperties(paragraph, element, new Properties("w:pPr", element).set("w:rPr", mark.xml).xml, appended);
  }

  private strikeRow(row: XmlElement): void {
    for (const inner of row.find(({ name }) => name === "w:tr" || name === "w:p")) {
      if (inner.name === "w:tr") this.strikeRow(inner);
    }
    const element = row.child("w:trPr");
    const properties = new Properties("w:trPr", element);
    if (properties.has("w:del")) return;
    const { xml } = properties.set("w:del", this.revisions.wrap("w:del"));
    const exceptions = row.child("w:tblPrEx");
    if (element) this.rewriter.replace(element, () => xml);
    else if (exceptions) this.rewriter.replace(exceptions, () => exceptions.xml + xml);
    else this.setProperties(row, undefined, xml);
  }

  private restyle(paragraph: XmlElement, model: XmlElement, unnumber: boolean, appended: string): void {
    const element = paragraph.child("w:pPr");
    const bare = (from: XmlElement | undefined): Properties =>
      new Properties("w:pPr", from).remove("w:rPr", "w:sectPr", "w:pPrChange");
    const before = bare(element).content;
    const properties = bare(model.child("w:pPr"));
    if (unnumber) properties.set("w:numPr", NO_NUMBER);
    const changed = properties.content !== before && !element?.child("w:pPrChange");
    if (changed) {
      for (const kept of [element?.child("w:rPr"), element?.child("w:sectPr")])
        if (kept) properties.set(kept.name, kept.xml);
      properties.set("w:pPrChange", this.revisions.wrap("w:pPrChange", `<w:pPr>${before}</w:pPr>`));
    }
    this.setProperties(paragraph, element, changed ? properties.xml : (element?.xml ?? ""), appended);
  }

  private setProperties(owner: XmlElement, old: XmlElement | undefined, xml: string, appended = ""): void {
    this.rewriter.replace(
      owner,
      () => owner.openTag + xml + this.rewriter.content(owner, old) + appended + owner.closeTag,
    );
  }
}

function mergesOf(row: XmlElement): { merge: XmlElement; column: number }[] {
  let next = Number(row.child("w:trPr")?.value("w:gridBefore") ?? 0);
  return unwrapped(row, "w:tc").flatMap((cell) => {
    const column = next;
    const merge = cell.child("w:tcPr")?.child("w:vMerge");
    next += Number(cell.child("w:tcPr")?.value("w:gridSpan") ?? 1);
    return merge ? { merge, column } : [];
  });
}
