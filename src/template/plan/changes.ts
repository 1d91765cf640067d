import type { CellLook, Replace } from "../../document/edit";
import type { Extent } from "../../document/snapshot";
import type { Container } from "../notations/units";
import type { Style } from "../tree";

/**
 * What answers do to one story. Offsets count in the story with its loops unrolled: the `segments` of it, one after
 * another. Without loops, that is the story itself.
 */
export interface Changes {
  readonly segments: Segment[];
  readonly writes: Write[];
  readonly cuts: Cut[];
  /** Wording that stays and loses its marker's highlight. */
  readonly kept: Extent[];
  /** Marks that are still open, and keep their highlight. */
  readonly open: Extent[];
  /** Stretches whose edits must all be written, or none. */
  readonly units: Extent[];
  readonly cells: CellChange[];
}

/** An extent of the story as it is. */
export interface Segment extends Extent {
  /** It is a further turn of a loop that stands in `depth` tables, repeats those containers, and whose body ends at `until`. */
  readonly repeats?: { readonly depth: number; readonly container?: Container; readonly until: number };
}

/** New text within one paragraph. `origin` is where its mark starts in the story as it is. */
export type Write = Extent &
  Pick<Replace, "text" | "format" | "field" | "checked" | "content" | "tag"> & { readonly origin?: number };

export interface Cut extends Extent {
  /** Of lawyers' marks, a `passage` is contract wording, and a `marker` a bracket, lead-in or note. */
  readonly what: "passage" | "marker" | Style;
  readonly field?: boolean;
  /** The cells that it covers whole go, and are not only emptied. */
  readonly dropsCells?: boolean;
  readonly dropsSection?: boolean;
}

/** To the cell that holds the offset `at`. One that `joinsLeft` becomes part of the cell before it. */
export interface CellChange extends CellLook {
  readonly at: number;
  readonly joinsLeft?: boolean;
}

const LISTS = ["segments", "writes", "cuts", "kept", "open", "units", "cells"] as const;

/** Collects changes in reading order, and turns offsets of the story into those of its unrolled form. */
export class Recorder {
  readonly changes: Changes = { segments: [], writes: [], cuts: [], kept: [], open: [], units: [], cells: [] };
  /** What to add to an offset in the segment in hand. */
  shift = 0;
  private current: Omit<Segment, "to"> = { from: 0 };

  at({ from, to }: Extent): Extent {
    return { from: from + this.shift, to: to + this.shift };
  }

  cut(extent: Extent, what: Cut["what"], { field, dropsCells, dropsSection }: Partial<Cut> = {}): void {
    const { from, to } = this.at(extent);
    if (from < to) this.changes.cuts.push({ from, to, what, field, dropsCells, dropsSection });
  }

  /** Leaves the story at `from`, and reads on at `to`. */
  jump(from: number, to: number, repeats?: Segment["repeats"]): void {
    this.changes.segments.push({ ...this.current, to: from });
    this.current = { from: to, repeats };
    this.shift += from - to;
  }

  /** Returns a way to take back all that is recorded from now on. */
  checkpoint(): () => void {
    const { changes, shift, current } = this;
    const lengths = LISTS.map((name) => changes[name].length);
    return () => {
      for (const [i, name] of LISTS.entries()) changes[name].length = lengths[i]!;
      Object.assign(this, { shift, current });
    };
  }

  finish(length: number): Changes {
    this.jump(length, length);
    return this.changes;
  }
}
