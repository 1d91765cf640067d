import type { Extent } from "../document/snapshot";

/** The best places to cut at, first. */
const CUTS = ["\n\n", "\n", ". ", "; ", " "];

/** All of `text`, in pieces of at most `room` characters that end with a paragraph or a sentence where they can. */
export function chunksOf(text: string, room: number): Extent[] {
  const chunks: Extent[] = [];
  for (let from = 0; from < text.length; from = chunks.at(-1)!.to) {
    chunks.push({ from, to: text.length - from <= room ? text.length : from + cutIn(text.slice(from, from + room)) });
  }
  return chunks;
}

function cutIn(piece: string): number {
  for (const cut of CUTS) {
    const at = piece.lastIndexOf(cut);
    if (at >= piece.length / 2) return at + cut.length;
  }
  return piece.length > 1 && /[\ud800-\udbff]$/.test(piece) ? piece.length - 1 : piece.length;
}

/** All of `items` in order, in groups that fit `room`. An item that is larger than that is a group of its own. */
export function batchesOf<Item>(items: readonly Item[], sizeOf: (item: Item) => number, room: number): Item[][] {
  const batches: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    const size = sizeOf(item);
    if (used + size > room) {
      batches.push([]);
      used = 0;
    }
    batches.at(-1)!.push(item);
    used += size;
  }
  return batches;
}
