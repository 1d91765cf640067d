import { addTo } from "../../document/collections";
import type { Format } from "../../document/edit";
import type { Extent } from "../../document/snapshot";
import { withoutLineEnds } from "../read/inline";
import type { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { applyFormat, textElement } from "./new-text";
import { Properties } from "./properties";
import type { Revisions } from "./revisions";

/** What becomes of part of a `w:t`, or of the whole of another node. */
interface Cut extends Extent {
  readonly fate: Fate;
}

type Fate = "keep" | "delete" | Format | { readonly insert: string };

/** Runs, and whether they are ours. Ours never stand inside somebody's insertion or a field that goes. */
interface Segment {
  readonly xml: string;
  readonly ours: boolean;
}

const WHOLE: Extent = { from: 0, to: Infinity };
const INSERTIONS = new Set(["w:ins", "w:moveTo"]);
/** These mean nothing once all their text is gone. */
const GO_WHEN_EMPTY = new Set(["w:hyperlink", "w:smartTag", "w:sdt", "w:customXml"]);

/** Collects changes to the children of runs, and writes each touched run as the runs that take its place. */
export class RunWriter {
  private readonly cuts = new Map<XmlElement, Cut[]>();
  private readonly runs = new Set<XmlElement>();
  private readonly deletedFields = new Set<XmlElement>();

  constructor(
    private readonly rewriter: Rewriter,
    private readonly revisions: Revisions,
  ) {}

  /** `node` is a run's child, an equation or a simple field; `extent` counts within a `w:t`. */
  delete(node: XmlElement, extent = WHOLE): void {
    if (node.name === "w:fldSimple") {
      this.deletedFields.add(node);
      this.rewriter.replace(node, () => this.writeSimpleField(node));
      for (const inner of node.find((each) => each.parent!.name === "w:r" && isText(each))) this.delete(inner);
    } else if (node.parent!.name !== "w:r") {
      this.rewriter.replace(node, () => (this.revisions.tracking ? this.revisions.wrap("w:del", node.xml) : ""));
    } else this.cut(node, { ...extent, fate: "delete" });
  }

  format(node: XmlElement, extent: Extent, format: Format): void {
    if (node.parent!.name === "w:r") this.cut(node, { ...extent, fate: format });
  }

  /** Puts new runs at `offset` in a `w:t`; for another node, before it (0) or after it. */
  insert(node: XmlElement, offset: number, insert: string): void {
    if (node.name === "w:fldSimple" && this.deletedFields.has(node)) {
      this.rewriter.replace(node, () => this.writeSimpleField(node) + insert);
    } else if (node.parent!.name === "w:r") this.cut(node, { from: offset, to: offset, fate: { insert } });
    else this.rewriter.replace(node, () => (offset ? node.xml + insert : insert + node.xml));
  }

  /** Removes the links and controls around `node` if no run is left in them. */
  dropEmptyWrappers(node: XmlElement): void {
    if (this.revisions.tracking) return;
    for (let outer = node.parent; outer && outer.name !== "w:p"; outer = outer.parent) {
      if (!GO_WHEN_EMPTY.has(outer.name)) continue;
      const wrapper = outer;
      this.rewriter.replace(wrapper, () => {
        const content = this.rewriter.content(wrapper);
        const holdsMore = /<(?:[\w.-]+:)?(?:r|oMath|\w+(?:Start|End))[\s>/]/.test(content);
        return holdsMore ? wrapper.openTag + content + wrapper.closeTag : "";
      });
    }
  }

  private cut(node: XmlElement, cut: Cut): void {
    addTo(this.cuts, node, cut);
    const run = node.parent!;
    if (this.runs.has(run)) return;
    this.runs.add(run);
    const wrapper = run.parent!;
    if (INSERTIONS.has(wrapper.name)) this.rewriter.replace(wrapper, () => this.writeInsertion(wrapper));
    else this.rewriter.replace(run, () => join(this.writeRun(run)));
  }

  /** Somebody's insertion is split around our new text, so that each keeps its own author. */
  private writeInsertion(wrapper: XmlElement): string {
    let xml = "";
    let theirs = "";
    let first = true;
    const flush = (): void => {
      if (!theirs) return;
      const open = first ? wrapper.openTag : wrapper.withAttribute("w:id", this.revisions.freshId(), wrapper.openTag);
      xml += open + theirs + wrapper.closeTag;
      theirs = "";
      first = false;
    };
    for (const child of wrapper.children) {
      for (const segment of this.runs.has(child)
        ? this.writeRun(child)
        : [{ xml: this.rewriter.write(child), ours: false }]) {
        if (!segment.ours) theirs += segment.xml;
        else {
          flush();
          xml += segment.xml;
        }
      }
    }
    flush();
    return xml;
  }

  /** A deletion cannot hold a simple field, so a tracked one is spelt out as the complex field that it stands for. */
  private writeSimpleField(field: XmlElement): string {
    const result = this.rewriter.content(field);
    if (!this.revisions.tracking) return result;
    const mark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
    const code = `<w:r>${textElement("w:delInstrText", field.attribute("w:instr") ?? "")}</w:r>`;
    return (
      this.revisions.wrap("w:del", mark("begin") + code + mark("separate")) +
      result +
      this.revisions.wrap("w:del", mark("end"))
    );
  }

  private writeRun(run: XmlElement): Segment[] {
    const groups: { fate: Fate; content: string }[] = [];
    const add = (fate: Fate, content: string): void => {
      if (groups.at(-1)?.fate === fate) groups.at(-1)!.content += content;
      else groups.push({ fate, content });
    };
    for (const node of run.children) {
      if (node.name === "w:rPr") continue;
      const cuts = this.cuts.get(node);
      if (!cuts) {
        if (node.name !== "w:lastRenderedPageBreak") add("keep", this.rewriter.write(node));
        continue;
      }
      const text = node.name === "w:t" ? withoutLineEnds(node.text) : undefined;
      const length = text?.length ?? 1;
      const part = (from: number, to: number, fate: Fate): void => {
        if (from >= to) return;
        if (text !== undefined) add(fate, textElement(fate === "delete" ? "w:delText" : "w:t", text.slice(from, to)));
        else if (fate === "delete" && node.name === "w:instrText") add(fate, textElement("w:delInstrText", node.text));
        else add(fate, this.rewriter.write(node));
      };
      let at = 0;
      for (const { from, to, fate } of cuts.sort((a, b) => a.from - b.from || a.to - b.to)) {
        part(at, Math.min(from, length), "keep");
        if (typeof fate === "object" && "insert" in fate) add(fate, "");
        else part(Math.max(at, from), Math.min(to, length), fate);
        at = Math.max(at, to);
      }
      part(at, length, "keep");
    }

    let copies = 0;
    return groups.map(({ fate, content }) => {
      if (typeof fate === "object" && "insert" in fate) return { xml: fate.insert, ours: true };
      if (fate === "delete" && !this.revisions.tracking) return { xml: "", ours: false };
      const properties = this.propertiesOf(run, typeof fate === "object" ? fate : undefined, copies++ > 0);
      const xml = run.openTag + properties + content + run.closeTag;
      return { xml: fate === "delete" ? this.revisions.wrap("w:del", xml) : xml, ours: false };
    });
  }

  private propertiesOf(run: XmlElement, format: Format | undefined, isCopy: boolean): string {
    const element = run.child("w:rPr")?.original;
    const change = element?.child("w:rPrChange");
    if (!format && !change) return element?.xml ?? "";
    const properties = new Properties("w:rPr", element);
    if (change && isCopy) properties.set(change.name, change.withAttribute("w:id", this.revisions.freshId()));
    // A run has room for one formatting revision, and somebody else's is not ours to replace.
    if (!format || (change && this.revisions.tracking)) return properties.xml;
    const before = properties.content;
    applyFormat(properties, format);
    if (this.revisions.tracking && properties.content !== before) {
      properties.set("w:rPrChange", this.revisions.wrap("w:rPrChange", `<w:rPr>${before}</w:rPr>`));
    }
    return properties.xml;
  }
}

function isText(node: XmlElement): boolean {
  return node.name !== "w:rPr" && node.name !== "w:commentReference" && node.parent!.parent!.name !== "w:del";
}

function join(segments: readonly Segment[]): string {
  return segments.map((segment) => segment.xml).join("");
}
