import { UserError } from "../../document/errors";
import { contains, type Extent } from "../../document/snapshot";
import { type Flow, outermostFirst } from "../flow";
import { pathOf, TagError } from "../logic/expression";
import type { Fault, Mark, MarkForm } from "../model";
import type { Node, Print } from "../tree";

/** Stands for claimed text in `Finder.text`. */
export const CLAIMED = "\u0001";

const MAX_MARKS = 100_000;

/** Gathers the marks of one story. Notations take turns, and text that one has claimed is not read again. */
export class Finder {
  marks: Mark[] = [];
  /** The notations make their nodes at once. Those of lawyers' marks are made when their questions are known. */
  nodes: Node[] = [];
  readonly faults: Fault[] = [];
  hasTemplify = false;
  private masked: string;
  private pending: Extent[] = [];

  constructor(readonly flow: Flow) {
    this.masked = flow.text;
  }

  /** The story with claimed text blotted out. Read it once for each pass, not for each mark. */
  get text(): string {
    if (!this.pending.length) return this.masked;
    const { masked } = this;
    const pieces: string[] = [];
    let at = 0;
    for (const { from, to } of this.pending.sort((a, b) => a.from - b.from)) {
      const claimed = masked.slice(Math.max(from, at), to);
      pieces.push(
        masked.slice(at, Math.max(from, at)),
        claimed.includes("\n") ? claimed.replace(/[^\n]/g, CLAIMED) : CLAIMED.repeat(claimed.length),
      );
      at = Math.max(from, at) + claimed.length;
    }
    this.pending = [];
    return (this.masked = [...pieces, masked.slice(at)].join(""));
  }

  claim(extent: Extent): void {
    this.pending.push(extent);
  }

  /** Adds a mark and claims all of it. */
  add(extent: Extent, details: Omit<Mark, "flow" | "from" | "to">): Mark {
    this.claim(extent);
    return this.addOpen(extent, details);
  }

  /** Adds a mark that others may stand in. */
  addOpen({ from, to }: Extent, details: Omit<Mark, "flow" | "from" | "to">): Mark {
    const mark = Object.assign({ isTag: details.kind === "logic" }, details, { flow: this.flow, from, to });
    this.marks.push(mark);
    this.checkCount();
    return mark;
  }

  print(extent: Extent, form: MarkForm, details: Omit<Print, "kind" | "mark" | "from" | "to">): void {
    const name = pathOf(details.expression)?.join(".");
    const mark = this.addOpen(extent, {
      form,
      kind: details.expression.kind === "literal" ? "logic" : "value",
      isTag: true,
      name,
    });
    this.nodes.push({ kind: "print", from: extent.from, to: extent.to, mark, ...details });
  }

  /** Reports a tag that stays as written. Any error but a `TagError` is a fault of ours, and is thrown on. */
  unsupported(extent: Extent, error: unknown): void {
    if (!(error instanceof TagError)) throw error;
    this.fault(extent, "unsupported-tag", error.message);
  }

  /** A tag or field inside a drafting note goes with the note, and asks nothing. */
  dropMarksInNotes(): void {
    let note: Mark | undefined;
    this.marks = this.marks.sort(outermostFirst).filter((mark) => {
      if (note && contains(note, mark)) {
        this.nodes = this.nodes.filter((node) => !contains(mark, node));
        return false;
      }
      if (mark.kind === "note") note = mark;
      return true;
    });
  }

  fault({ from, to }: Extent, rule: Fault["rule"], message: string): void {
    this.faults.push({ flow: this.flow, from, to, rule, message });
    this.checkCount();
  }

  private checkCount(): void {
    if (this.marks.length + this.faults.length > MAX_MARKS)
      throw new UserError(
        `The document has more than ${MAX_MARKS.toLocaleString("en")} blanks, brackets and tags. Split it.`,
      );
  }
}
