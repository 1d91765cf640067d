import {
  type InsertBlocks,
  type NewCell,
  newParagraphs,
  type Replace,
  type Source,
  takesTag,
} from "../../document/edit";
import type { Insertion } from "../../document/predict";
import { lastAtOrBefore, locate, type ParagraphId } from "../../document/snapshot";
import { readingOf } from "../read/document";
import type { Reading } from "../read/source";
import { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import type { Additions } from "./additions";
import { Content } from "./content";
import { controlAround } from "./controls";
import { Copies } from "./copies";
import { Imports } from "./imports";
import type { Revisions } from "./revisions";

/** Makes an edit's new content, fit to stand in the document: its runs, or its paragraphs, tables and rows. */
export class Builder {
  private readonly copies: Copies;
  private readonly imports = new Map<Source, Imports>();

  /** `edited` has the edits to the notes and text boxes that copies may hold. `removed` are the paragraphs that go. */
  constructor(
    private readonly reading: Reading,
    private readonly revisions: Revisions,
    private readonly additions: Additions,
    private readonly edited: Rewriter,
    private readonly removed: ReadonlySet<ParagraphId>,
  ) {
    this.copies = new Copies(reading, revisions, additions, edited);
  }

  runs(edit: Replace, look: XmlElement | undefined): string {
    const xml = this.untagged(edit, look);
    return takesTag(this.reading.snapshot, edit) ? controlAround(xml, edit.tag, this.copies.freshId("control")) : xml;
  }

  /** The same, for a host that has no runs to take the look from. */
  runsAt(edit: Replace): string {
    const { pieces } = this.reading.sources.get(edit.span.paragraph)!;
    return this.runs(edit, pieces[lastAtOrBefore(pieces, edit.span.from)]?.node.parent!.child("w:rPr"));
  }

  blocks(edit: Insertion): string {
    const make = (content: Content): string =>
      "rows" in edit ? edit.rows.map((row) => content.row(row, false)).join("") : content.blocks(edit.blocks);
    return this.made(make, edit.paragraph, newParagraphs(edit)[0]!.model, edit.source, edit);
  }

  /** The content of a cell of new rows, for a host that makes the rows itself. */
  cellContent({ blocks, model }: NewCell, { paragraph, source }: Pick<InsertBlocks, "paragraph" | "source">): string {
    return this.made((content) => content.blocks(blocks), paragraph, model, source);
  }

  private untagged(edit: Replace, look: XmlElement | undefined): string {
    const { content, source, span } = edit;
    const model = content?.find((piece) => "edits" in piece)?.paragraph ?? span.paragraph;
    if (content) return this.made((each) => each.runs(edit, look), span.paragraph, model, source);
    const xml = new Content(this.reading, partOf(this.reading, span.paragraph), this.additions, this.edited).runs(
      edit,
      look,
    );
    return this.revisions.tracking ? this.revisions.wrap("w:ins", xml) : xml;
  }

  private made(
    make: (content: Content) => string,
    place: ParagraphId,
    model: ParagraphId,
    source?: Source,
    insertion?: Insertion,
  ): string {
    const { reading, revisions, additions, copies } = this;
    const part = partOf(reading, place);
    if (!source) return copies.finish(make(new Content(reading, part, additions, this.edited)), part, insertion);
    const from = readingOf(source.snapshot);
    if (!this.imports.has(source))
      this.imports.set(source, new Imports(reading, source, { revisions, additions, copies, removed: this.removed }));
    return this.imports
      .get(source)!
      .finish(make(new Content(from, part, additions, new Rewriter())), partOf(from, model), part);
  }
}

function partOf({ snapshot }: Reading, id: ParagraphId): string {
  return locate(snapshot, id).story.part;
}
