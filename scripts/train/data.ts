import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Extent } from "../../src/document/snapshot";

export type Range = readonly [number, number];

/** Every fifth document, from the first, is held out to measure with. No script here reads those. */
export function trainingSet<Document>(name: string): Document[] {
  const path = join(process.env.ENGROSS_SHARED ?? "../shared", "benchmarks", `${name}.jsonl.gz`);
  return gunzipSync(readFileSync(path))
    .toString()
    .trim()
    .split("\n")
    .filter((_, i) => i % 5 !== 0)
    .map((line) => JSON.parse(line) as Document);
}

/** Seeded, so that training gives the same weights each time. */
export function generator(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** They share more than half of the shorter one. */
export function covers([start, end]: Range, { from, to }: Extent): boolean {
  return Math.min(end, to) - Math.max(start, from) > Math.min(end - start, to - from) / 2;
}
