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

const LONGEST = 1400;
/** A shorter paragraph is read with the next one of its clause. */
const SHORT = 200;
const LABEL = 60;
const DEFINES = /^(?:an? |the )?(?:term )?["'][^"]{1,60}["']|^(?:\S+ ){1,5}(?:shall )?means?\b/i;

/** In order and without overlaps. Only clauses' headings, a table of contents and page furniture are left out. */
export function piecesOf(contract: Contract): Piece[] {
  const runs: Sentence[][] = [];
  let clause: Section | undefined;
  for (const sentence of contract.sentences) {
    if (!sentence.text || (contract.guessed && sentence.block.story)) continue;
    const own = sectionsAt(contract, sentence.from).find((section) => !isItem(section));
    const heads = own?.first === sentence && sentence.title && own.heading && own.to > sentence.to;
    if (heads && own.number && own.kind === "clause") continue;
    const run = runs.at(-1);
    if (run && own === clause && readsOn(run, sentence, own)) run.push(sentence);
    else runs.push([sentence]);
    clause = own;
  }
  return runs.flatMap((run) => {
    const [first, second] = run;
    // A row is headed by its first cell.
    const label = first!.block.row !== undefined && second && first!.text.length <= LABEL ? [first!.text] : [];
    return divided(run).flatMap((sentences) => {
      const { from, to } = extentOf(sentences);
      const above = sectionsAt(contract, from).filter((section) => section.number || section.from > 0);
      return chunksOf(contract.text.slice(from, to), LONGEST).map((chunk) => ({
        from: from + chunk.from,
        to: from + chunk.to,
        sentences,
        headings: [...label, ...above.flatMap(({ heading }) => heading ?? [])],
      }));
    });
  });
}

/** It belongs with the words that lead into its list. */
function isItem({ number, heading, first }: Section): boolean {
  return (
    !heading &&
    number !== undefined &&
    !/^\d[\d.]*$/.test(number) &&
    (first.lead !== undefined || !/^["'\p{Lu}]/u.test(first.text))
  );
}

function extentOf(sentences: readonly Sentence[]): Extent {
  return { from: sentences[0]!.from, to: sentences.at(-1)!.to };
}

function readsOn(run: readonly Sentence[], sentence: Sentence, clause: Section | undefined): boolean {
  const [last, { block, opens, text, lead, labels }] = [run.at(-1)!, sentence];
  const short = last.to - run[0]!.from < SHORT;
  if (!opens) return true;
  if (block.story || last.block.story) return false;
  if (block.row !== undefined && block.row === last.block.row) return true;
  if (clause?.kind === "signatures" && last.to - last.from < LABEL && text.length < LABEL) return true;
  if (block.row !== last.block.row || DEFINES.test(text)) return false;
  const listed =
    lead !== undefined || labels.length > 0 || /^\p{Ll}/u.test(text) || (block.level !== undefined && !block.heading);
  return listed || short;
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
