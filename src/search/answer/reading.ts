import { batchesOf, chunksOf } from "../../ai/chunks";
import { type Passage, passage } from "../../review/contract";
import type { Citation, Named } from "../ask";

export interface Cited extends Passage {
  /** Its place among the documents that were asked. */
  readonly document: number;
}

/** What the model is given, a part for each request. It is settled before the model has seen any of it. */
export interface Reading {
  readonly parts: readonly (readonly Cited[])[];
  /** Otherwise, only the passages that fit the question best. */
  readonly isWhole: boolean;
}

/** A question is not put to more parts than this. */
const MOST_PARTS = 8;
/** What JSON, a name and a place add to a passage. */
const WRAPPING = 100;

const sizeOf = ({ quote }: Cited): number => quote.length + WRAPPING;

/** Cut at clauses, since the model sees an automatic number only as a passage's place. */
function passagesOf({ contract }: Named, document: number, room: number): Cited[] {
  const starts = [...new Set([0, ...contract.outline.filter(({ depth }) => depth < 2).map(({ from }) => from)])];
  return starts
    .flatMap((start, i) =>
      chunksOf(contract.text.slice(start, starts[i + 1]), room - WRAPPING).map(({ from, to }) => ({
        ...passage(contract, { from: start + from, to: start + to }),
        document,
      })),
    )
    .filter(({ quote }) => quote.trim());
}

export function wholeReading(documents: readonly Named[], room: number): Reading {
  const passages = documents.flatMap((named, i) => passagesOf(named, i, room));
  return { parts: batchesOf(passages, sizeOf, room), isWhole: true };
}

export function readingFor(documents: readonly Named[], ranked: readonly Citation[], room: number): Reading {
  const whole = wholeReading(documents, room);
  if (whole.parts.length <= MOST_PARTS) return whole;
  const best = new Map(
    ranked.flatMap((each) => [each, ...each.related]).map((each) => [`${each.document} ${each.from}`, each]),
  );
  const fitting = [...best.values()].filter((each) => sizeOf(each) <= room);
  return { parts: batchesOf<Cited>(fitting, sizeOf, room).slice(0, 2), isWhole: false };
}
