import { chunksOf } from "../ai/chunks";
import type { Extent } from "../document/snapshot";
import { type Contract, sectionsAt } from "../review/contract";
import type { Section } from "../review/text/outline";
import type { Sentence } from "../review/text/sentences";

/** What is ranked and cited: a clause with its list, a definition, a table's row, or a part of a long clause. */
export interface Piece extends Extent {
  readonly sentences: readonly Sentence[];
  /** Innermost first. */
  readonly headings: readonly string[];
}

export const LONGEST = 1400;
/** A shorter paragraph is read with the next one of its clause. */
const SHORT = 200;
const DEFINES = /^(?:an? |the )?(?:term )?["'][^"]{1,60}["']|^(?:\S+ ){1,5}(?:shall )?means?\b/i;

/** In order and without overlaps. Only headings, a table of contents and running footers are left out. */
export function piecesOf(contract: Contract): Piece[] {
  const headings = new Set(contract.outline.flatMap(({ heading, first }) => (heading && first.title ? first : [])));
  const clauseOf = ({ from }: Sentence): Section | undefined =>
    sectionsAt(contract, from).find((section) => !isItem(section));
  const runs: Sentence[][] = [];
  for (const [i, sentence] of contract.sentences.entries()) {
    if (!sentence.text || (contract.guessed && sentence.block.story)) continue;
    const next = contract.sentences[i + 1];
    if (headings.has(sentence) && next && sectionsAt(contract, next.from).some(({ first }) => first === sentence))
      if (clauseOf(sentence)?.first === sentence && i > 0) continue;
    const run = runs.at(-1);
    if (run && readsOn(run, sentence) && clauseOf(run[0]!) === clauseOf(sentence)) run.push(sentence);
    else runs.push([sentence]);
  }
  return runs.flatMap(divided).flatMap((sentences) => {
    const { from, to } = extentOf(sentences);
    const above = sectionsAt(contract, from).flatMap(({ heading }) => heading ?? []);
    return chunksOf(contract.text.slice(from, to), LONGEST).map((chunk) => ({
      from: from + chunk.from,
      to: from + chunk.to,
      sentences,
      headings: above,
    }));
  });
}

function isItem({ number, heading }: Section): boolean {
  return !heading && (number?.endsWith(")") ?? false);
}

function extentOf(sentences: readonly Sentence[]): Extent {
  return { from: sentences[0]!.from, to: sentences.at(-1)!.to };
}

function readsOn(run: readonly Sentence[], sentence: Sentence): boolean {
  const [last, { block, opens, text, lead, labels }] = [run.at(-1)!, sentence];
  if (!opens) return true;
  if (block.story !== last.block.story) return false;
  if (block.row !== undefined && block.row === last.block.row) return true;
  if (block.row !== last.block.row || block.story || DEFINES.test(text)) return false;
  return lead !== undefined || labels.length > 0 || /^\p{Ll}/u.test(text) || last.to - run[0]!.from < SHORT;
}

/** A run that is too long is cut near its middle, between paragraphs if it can be. */
function divided(run: readonly Sentence[]): (readonly Sentence[])[] {
  const { from, to } = extentOf(run);
  if (to - from <= LONGEST || run.length === 1) return [run];
  const cost = (i: number): number =>
    Math.abs((run[i]!.from - from) / (to - from) - 0.5) +
    (run[i]!.opens ? 0 : 0.25) +
    (run[i - 1]!.title || run[i - 1] === run[i]!.lead ? 0.5 : 0);
  let cut = 1;
  for (let i = 2; i < run.length; i++) if (cost(i) < cost(cut)) cut = i;
  return [...divided(run.slice(0, cut)), ...divided(run.slice(cut))];
}
