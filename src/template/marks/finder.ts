import { contains, type Extent } from "../../document/snapshot";
import { type Flow, outermostFirst } from "../flow";
import type { Fault, Mark } from "../model";

/** Stands for claimed text in `Finder.text`. */
export const CLAIMED = "\u0001";

/** Gathers the marks of one story. Notations take turns, and text that one has claimed is not read again. */
export class Finder {
  marks: Mark[] = [];
  readonly faults: Fault[] = [];
  private masked: string;
  private pending: Extent[] = [];

  constructor(readonly flow: Flow) {
    this.masked = flow.text;
  }

  /** The story with claimed text blotted out. Read it once for each pass, not for each mark. */
  get text(): string {
    if (!this.pending.length) return this.masked;
    let text = "";
    for (const { from, to } of this.pending.sort((a, b) => a.from - b.from)) {
      const start = Math.max(from, text.length);
      text += this.masked.slice(text.length, start) + this.masked.slice(start, to).replace(/[^\n]/g, CLAIMED);
    }
    this.pending = [];
    return (this.masked = text + this.masked.slice(text.length));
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
    const mark = { ...details, flow: this.flow, from, to };
    this.marks.push(mark);
    return mark;
  }

  /** A tag or field inside a drafting note goes with the note, and asks nothing. */
  dropMarksInNotes(): void {
    let note: Mark | undefined;
    this.marks = this.marks.sort(outermostFirst).filter((mark) => {
      if (note && contains(note, mark)) return false;
      if (mark.kind === "note") note = mark;
      return true;
    });
  }

  fault({ from, to }: Extent, rule: Fault["rule"], message: string): void {
    this.faults.push({ flow: this.flow, from, to, rule, message });
  }
}
