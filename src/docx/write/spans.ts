import { fieldGoes, type Reformat, type Replace } from "../../document/edit";
import { contains, type Extent, lastAtOrBefore } from "../../document/snapshot";
import type { ParagraphSource, Piece } from "../read/source";
import type { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import type { RunWriter } from "./runs";

/** Turns edits to a paragraph's text into changes to its runs. */
export class SpanWriter {
  /** New runs for paragraphs that had no text to put them beside. */
  readonly appended = new Map<XmlElement, string>();

  constructor(
    private readonly rewriter: Rewriter,
    private readonly runs: RunWriter,
    /** Makes the runs of an edit's new text, tracked if they are to be. */
    private readonly content: (edit: Replace, look: XmlElement | undefined) => string,
  ) {}

  format(source: ParagraphSource, { span, format }: Reformat): void {
    for (const piece of piecesIn(source, span)) this.runs.format(piece.node, within(piece, span), format);
  }

  replace(source: ParagraphSource, edit: Replace): void {
    const { span, text } = edit;
    if (edit.leansForward) return this.insertAhead(source, edit);
    const pieces = piecesIn(source, span);
    const first = pieces[0];
    const formBox = first?.node.name === "w:fldChar" && edit.checked !== undefined;
    if (formBox) return this.tickFormField(source, first.node, edit.checked);

    const fields = source.fields.filter(({ field }) => field && fieldGoes(field, edit));
    const fieldNodes = fields.flatMap((field) => field.nodes);
    for (const piece of pieces) {
      if (!isFieldNode(piece.node)) this.runs.delete(piece.node, within(piece, span));
      if (!text) this.runs.dropEmptyWrappers(piece.node);
    }
    for (const node of fieldNodes) this.runs.delete(node);
    if (!text) return;
    if (edit.unwraps) this.unlink(source, pieces, span);

    const model = first ?? source.pieces[Math.max(0, lastAtOrBefore(source.pieces, span.from - 1))];
    const runs = this.content(edit, lookFor(source, model, span));
    if (!model) this.appended.set(source.element, runs);
    else if (!first) this.runs.insert(model.node, span.from - model.from, runs);
    else {
      // New text follows what it replaces, but stays in the link, control or field where that began.
      const crossesField = source.paragraph.fields.some(
        (field) => !fieldGoes(field, edit) && [field.from, field.to].some((at) => span.from < at && at < span.to),
      );
      const home = holderOf(first.node, fieldNodes);
      const last = crossesField ? first : pieces.findLast((piece) => holderOf(piece.node, fieldNodes) === home)!;
      const end = fieldNodes.findLast((node) => node.end >= last.node.end && holderOf(node, fieldNodes) === home);
      if (end) this.runs.insert(end, 1, runs);
      else this.runs.insert(last.node, within(last, span).to, runs);
    }
  }

  /** Puts markup that is no text before the span's first character, or after its last. */
  mark(source: ParagraphSource, span: Extent, where: "before" | "after", xml: string): void {
    const piece = piecesIn(source, span).at(where === "before" ? 0 : -1)!;
    const { from, to } = within(piece, span);
    if (piece.node.parent!.name === "w:r") this.runs.insert(piece.node, where === "before" ? from : to, xml);
    else this.rewriter.add(piece.node, where, () => xml);
  }

  private insertAhead(source: ParagraphSource, edit: Replace): void {
    const at = edit.span.from;
    const isPlain = ({ node }: Piece): boolean => node.name === "w:t" && holderOf(node, []) === source.element;
    const next = source.pieces.find(({ to }) => to > at);
    const model =
      next && isPlain(next)
        ? next
        : (source.pieces.findLast((each) => each.from < at && isPlain(each)) ?? source.pieces.find(isPlain) ?? next);
    const runs = this.content(edit, lookFor(source, model, edit.span));
    if (!next) return void this.appended.set(source.element, runs);

    const opening = source.fields.flatMap(({ field, nodes }) => (field?.from === at ? nodes[0]! : []));
    const [node] = [next.node, ...opening].sort((a, b) => a.start - b.start) as [XmlElement];
    const previous = source.pieces.findLast(({ from }) => from < at)?.node;
    let wrapper = node.parent!.name === "w:r" ? undefined : node;
    for (let outer = node.parent!; outer !== source.element; outer = outer.parent!) {
      const startsHere = !previous || previous.start < outer.start;
      if (startsHere && /^w:(?:hyperlink|sdt|fldSimple)$/.test(outer.name)) wrapper = outer;
    }
    if (wrapper?.parent === source.element) this.rewriter.add(wrapper, "before", () => runs);
    else this.runs.insert(node, node === next.node ? at - next.from : 0, runs);
  }

  /** Takes away the links that lie wholly in `span`, so that its new text stands outside them. */
  private unlink(source: ParagraphSource, pieces: readonly Piece[], span: Extent): void {
    const linkOf = ({ node }: Piece): XmlElement | undefined =>
      node.closest(({ name }) => name === "w:hyperlink" || name === "w:p");
    for (const link of new Set(pieces.map(linkOf))) {
      if (
        link?.name === "w:hyperlink" &&
        source.pieces.every((piece) => linkOf(piece) !== link || contains(span, piece))
      )
        this.rewriter.replace(link, () => this.rewriter.content(link));
    }
  }

  /** Word cannot track a form field's state. */
  private tickFormField(source: ParagraphSource, end: XmlElement, checked: boolean): void {
    const begin = source.fields.find((field) => field.nodes.includes(end))?.nodes[0];
    const box = begin?.child("w:ffData")?.child("w:checkBox");
    if (!box) return;
    const others = box.children.filter((child) => child.name !== "w:checked").map((child) => child.xml);
    this.rewriter.replace(
      box,
      () => `${box.openTag}${others.join("")}<w:checked w:val="${Number(checked)}"/>${box.closeTag}`,
    );
  }
}

function piecesIn(source: ParagraphSource, span: Extent): Piece[] {
  if (span.from === span.to) return [];
  return source.pieces.slice(lastAtOrBefore(source.pieces, span.from), lastAtOrBefore(source.pieces, span.to - 1) + 1);
}

function within(piece: Piece, span: Extent): Extent {
  return { from: Math.max(piece.from, span.from) - piece.from, to: Math.min(piece.to, span.to) - piece.from };
}

function isFieldNode(node: XmlElement): boolean {
  return node.name === "w:fldChar" || node.name === "w:fldSimple";
}

const RUN_WRAPPERS = new Set(["w:r", "w:ins", "w:moveTo"]);

/** The link, control, simple field or paragraph that a node stands in once `going` is gone. */
function holderOf(node: XmlElement, going: readonly XmlElement[]): XmlElement | undefined {
  return node.parent!.closest((outer) => !RUN_WRAPPERS.has(outer.name) && !going.includes(outer));
}

/** A control's prompt is styled as a prompt; the look of its value is in the control's own properties. */
function lookFor(source: ParagraphSource, model: Piece | undefined, span: Extent): XmlElement | undefined {
  for (const [control, sdt] of source.controls) {
    const own = control.prompt && contains(control, span) && sdt.child("w:sdtPr")?.child("w:rPr");
    if (own) return own;
  }
  return (model?.node.parent ?? source.element.child("w:pPr"))?.child("w:rPr");
}
