import { controlsGoing, type Replace, type Tag } from "../../document/edit";
import { withReplacements } from "../../document/predict";
import { contains, type Control, overlaps } from "../../document/snapshot";
import { readable } from "../../document/text";
import type { Package } from "../package";
import { bindingOf } from "../read/forms";
import type { ParagraphSource } from "../read/source";
import type { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { escapeXml } from "../xml/escape";

/** Word's fixed store ids for the document's properties. */
const PROPERTY_STORES = new Map([
  ["{6C3C8BC8-F283-45AE-878A-BAB7291924A1}", "core-properties"],
  ["{6668398D-A668-4E3E-A5EB-62B293D839F1}", "extended-properties"],
]);

const BEFORE_PROMPT = /^w:(?:rPr|alias|tag|id|lock|placeholder|temporary)$/;

export function controlAround(runs: string, { tag, title }: Tag, id: string): string {
  const properties = `<w:alias w:val="${escapeXml(title)}"/><w:tag w:val="${escapeXml(tag)}"/><w:id w:val="${id}"/>`;
  return `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${runs}</w:sdtContent></w:sdt>`;
}

/** Keeps the state of content controls, and the data that they are bound to, in step with their new text. */
export class ControlWriter {
  /** The data parts that have changed. */
  readonly parts = new Set<string>();

  constructor(
    private readonly pkg: Package,
    private readonly rewriter: Rewriter,
  ) {}

  /** `edits` are all that replace text in the paragraph, in text order. */
  update(source: ParagraphSource, edits: readonly Replace[]): void {
    for (const [control, sdt] of source.controls) {
      const inside = edits.filter(({ span }) => overlaps(control, span) || contains(control, span));
      if (!inside.length || control.type === "other") continue;
      if (inside.some((edit) => controlsGoing(source.paragraph, edit).includes(control))) {
        const stored = bindingOf(sdt);
        if (stored) this.store(stored, "");
        this.unwrap(sdt);
        continue;
      }
      const properties = sdt.child("w:sdtPr");
      const prompt = properties?.child("w:showingPlcHdr");
      const isPrompt = !control.inline && inside.some((edit) => edit.isPrompt);
      const last = properties?.children.findLast(({ name }) => BEFORE_PROMPT.test(name));
      if (prompt && !isPrompt && inside.some((edit) => edit.text)) this.rewriter.remove(prompt);
      else if (!prompt && isPrompt && last) this.rewriter.replace(last, () => `${last.xml}<w:showingPlcHdr/>`);

      const checked = inside[0]!.checked;
      const state = properties?.child("w14:checkbox")?.child("w14:checked");
      if (state && checked !== undefined)
        this.rewriter.replace(state, () => state.withAttribute("w14:val", checked ? "1" : "0"));

      const binding = bindingOf(sdt);
      if (!binding) continue;
      const whole =
        sdt.find(({ name }) => name === "w:p").length < 2 && inside.every(({ span }) => contains(control, span));
      const value = isPrompt ? "" : checked === undefined ? valueOf(source, control, sdt, inside) : String(checked);
      // Word would put the stored value back on opening, so a binding that cannot be updated has to go.
      if (!whole || !this.store(binding, value)) this.rewriter.remove(binding);
    }
  }

  /** Takes away the paragraph's control at `index`. */
  untag(source: ParagraphSource, index: number): void {
    const sdt = source.controls[index]?.[1];
    if (sdt) this.unwrap(sdt);
  }

  private unwrap(sdt: XmlElement): void {
    const content = sdt.child("w:sdtContent");
    this.rewriter.replace(sdt, () => (content ? this.rewriter.content(content) : ""));
  }

  private store(binding: XmlElement, value: string): boolean {
    const part = this.storePart(binding.attribute("w:storeItemID")?.toUpperCase() ?? "");
    const node = part === undefined ? undefined : follow(this.pkg.xml(part), binding.attribute("w:xpath") ?? "");
    if (!node || node.children.length) return false;
    const open = node.openTag.replace(/\s[\w.-]+:nil=["']true["']/, "");
    this.rewriter.replace(node, () => open + escapeXml(value) + node.closeTag);
    this.parts.add(part!);
    return true;
  }

  private storePart(id: string): string | undefined {
    const { pkg } = this;
    const properties = PROPERTY_STORES.get(id);
    if (properties) return pkg.related("", properties);
    return pkg.relationships(pkg.main).find(({ type, target }) => {
      const described = type === "customXml" ? pkg.related(target, "customXmlProps") : undefined;
      return described !== undefined && pkg.xml(described).openTag.toUpperCase().includes(id);
    })?.target;
  }
}

function valueOf(source: ParagraphSource, control: Control, sdt: XmlElement, edits: readonly Replace[]): string {
  const text = readable(withReplacements(source.paragraph.text, edits, control));
  const items = sdt.child("w:sdtPr")!.find(({ name }) => name === "w:listItem");
  return items.find((item) => item.attribute("w:displayText") === text)?.attribute("w:value") ?? text;
}

/** Follows the only kind of XPath that Word itself writes for an element: `/ns0:a[1]/ns0:b[2]`. */
function follow(root: XmlElement, path: string): XmlElement | undefined {
  let candidates: readonly XmlElement[] = [root];
  let node: XmlElement | undefined;
  for (const step of path.split("/").slice(1)) {
    const [, name, position] = /^(?:[\w.-]+:)?([^[\]@:]+)(?:\[(\d+)\])?$/.exec(step) ?? [];
    node = candidates.filter((each) => each.localName === name)[Number(position ?? 1) - 1];
    if (!node) return undefined;
    candidates = node.children;
  }
  return node;
}
