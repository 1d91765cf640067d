import type { Data } from "../../ai/model";
import { oneLine } from "../../document/text";
import type { Contract } from "../../review/contract";
import { definitionsOf } from "../../review/terms/definitions";

/** What a model needs to write in a contract's own terms, in about `room` characters. The terms used most come first. */
export function styleOf(contract: Contract, room: number): Record<string, Data> {
  const uses = (term: string): number => contract.text.split(term).length;
  const terms = [...new Set(definitionsOf(contract).map(({ term }) => term))].map(
    (term) => [term, uses(term)] as const,
  );
  let used = 0;
  const samples = contract.sentences.filter(
    ({ title, text, block }) => !title && !block.story && text.length > 80 && text.length < Math.min(400, room / 4),
  );
  const middle = Math.floor(samples.length / 2);
  return {
    definedTerms: terms
      .sort((a, b) => b[1] - a[1])
      .map(([term]) => term)
      .filter((term) => (used += term.length + 3) < room / 2),
    sampleSentences: samples.slice(middle, middle + 2).map(({ from, to }) => oneLine(contract.text.slice(from, to))),
  };
}
