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
    return this.fates.subarray(extent.from, extent.to).some(test);
  }

  /** How `extent` will read. */
  result({ from, to }: Extent): string {
    let text = "";
    for (let at = from; at < to; at++)
      text += this.fates[at] === Fate.Stays ? this.flow.text[at] : (this.writes.get(at)?.text ?? "");
    return text;
  }

  /** The longest runs of characters in `extent` that pass `test`. */
  runs({ from, to }: Extent, test: (at: number) => boolean): Extent[] {
    const found: Extent[] = [];
    for (let at = from; at < to; at++) {
      const start = at;
      while (at < to && test(at)) at++;
      if (at > start) found.push({ from: start, to: at });
    }
    return found;
  }
}
