import type { Extent } from "../../document/snapshot";
import type { Flow, Line } from "../flow";
import type { Changes, Write } from "./changes";

export enum Fate {
  Stays,
  /** Cut, as a lawyer's bracket, lead-in or note. */
  Cut,
  /** Cut, as contract wording. */
  Dropped,
  /** Cut by the notations' rules; see `Style`. */
  Cyan,
  Block,
  Exact,
  Replaced,
}

const FATES = { marker: Fate.Cut, passage: Fate.Dropped, cyan: Fate.Cyan, block: Fate.Block, exact: Fate.Exact };

export function isLawyers(fate: Fate): boolean {
  return fate === Fate.Cut || fate === Fate.Dropped;
}

/** The fate of each character of a story, the `\n` of each paragraph included. */
export class Canvas {
  private readonly fates: Uint8Array;
  /** By where they start. */
  readonly writes = new Map<number, Write>();
  readonly removed = new Set<Line>();

  constructor(
    readonly flow: Flow,
    changes: Changes,
  ) {
    this.fates = new Uint8Array(flow.text.length);
    for (const cut of changes.cuts) this.fates.fill(FATES[cut.what], cut.from, cut.to);
    for (const write of changes.writes) if (!this.isCut(write.from)) this.write(write);
  }

  write(write: Write): void {
    this.fates.fill(Fate.Replaced, write.from, write.to);
    this.writes.set(write.from, write);
  }

  fate(at: number): Fate {
    return this.fates[at] ?? Fate.Stays;
  }

  isCut(at: number): boolean {
    return this.fate(at) !== Fate.Stays && this.fate(at) !== Fate.Replaced;
  }

  cut({ from, to }: Extent, fate = Fate.Exact): void {
    for (let at = from; at < to; at++) if (this.fates[at] === Fate.Stays) this.fates[at] = fate;
  }

  restore(at: number): void {
    this.fates[at] = Fate.Stays;
  }

  has(extent: Extent, test: (fate: Fate) => boolean): boolean {
    const { fates } = this;
    const to = Math.min(extent.to, fates.length);
    for (let at = extent.from; at < to; at = this.endOfRun(at, to)) if (test(fates[at]!)) return true;
    return false;
  }

  /** A bit for each fate that a character of the line has. */
  fatesIn({ from, to }: Line): number {
    let present = 0;
    for (let at = from; at < to; at++) present |= 1 << this.fates[at]!;
    return present;
  }

  /** Where the fate of the character at `at` gives way to another, or `limit`. */
  endOfRun(at: number, limit: number): number {
    const { fates } = this;
    const fate = fates[at];
    let end = at + 1;
    while (end < limit && fates[end] === fate) end++;
    return end;
  }

  /** How `extent` will read. */
  result({ from, to }: Extent): string {
    let text = "";
    for (let at = from; at < to; at++) {
      const end = this.fates[at] === Fate.Stays ? this.endOfRun(at, to) : at;
      text += end > at ? this.flow.text.slice(at, end) : (this.writes.get(at)?.text ?? "");
      at = Math.max(at, end - 1);
    }
    return text;
  }

  /** The longest runs of characters that are cut. */
  seams(): Extent[] {
    const found: Extent[] = [];
    for (let from = 0, to; from < this.fates.length; from = to) {
      to = this.endOfRun(from, this.fates.length);
      if (this.isCut(from)) found.push({ from: found.at(-1)?.to === from ? found.pop()!.from : from, to });
    }
    return found;
  }
}
