import type { Model } from "../ai/model";
import { asksForUnusedTerm, definitionsAsked, documentsNamed, partsNamed } from "./lookups";
import { nearnessOf } from "./meaning";
import { unframed } from "./question/frame";
import { needsOf } from "./question/needs";
import { respelt } from "./question/spelling";
import type { Topic } from "./question/topics";
import type { Index } from "./shelf";
import { topicalOf } from "./topical";
import { fitOf } from "./wording";

export interface Ranking {
  /** Places in `Index.pieces`, best first. */
  readonly nearest: readonly number[];
  /** Those of them that are worth citing. None if the documents seem to be silent. */
  readonly answering: readonly number[];
  /** What the question is about, if that is clear. */
  readonly topic?: Topic;
}

/** What each signal adds to a piece's total, beside the topic's 1. */
const WORDS = 0.7;
const COVERAGE = 0.1;
const DEFINITION = 1.5;
const MEANING = 0.6;
/** What words lose if the question plainly asks for a known topic. */
const DAMPING = 0.5;
/** What is left of them outside the operative text. */
const ASIDE = 0.6;

/** The documents answer if one of these is reached. */
const ATTESTED = 0.12;
const COVERED = 0.55;
const NEAR = 0.5;
/** A piece is cited if it has this share of the best total. */
const CITED = 0.35;

export async function rank(index: Index, asked: string, embed?: Model["embed"]): Promise<Ranking> {
  const { volumes, rest } = documentsNamed(index, unframed(asked));
  const question = respelt(rest, (stem) => index.bodies.has(stem) || index.headings.has(stem));
  const scope = new Set(volumes);
  const inScope = (i: number): boolean => scope.has(index.documents[index.pieces[i]!.document]!);
  const pointer = partsNamed(volumes, question);
  if (pointer?.pieces.length) {
    const needs = needsOf(pointer.rest, index.names);
    const { scores } = fitOf(index, needs.some(({ optional }) => !optional) ? needs : []);
    const pieces = [...new Set(pointer.pieces)].sort((a, b) => scores[b]! - scores[a]!);
    return { nearest: pieces, answering: pieces };
  }
  const needs = needsOf(question, index.names);
  const { scores, coverage } = fitOf(index, needs);
  const topical = await topicalOf(index, question, needs, inScope);
  const defined = definitionsAsked(volumes, question);
  const nearness = embed ? await nearnessOf(index, asked, embed) : [];

  const nearestOfAll = nearness.reduce((most, each) => Math.max(most, each), 0) || 1;
  const totals = scores.map(
    (score, i) =>
      (WORDS * score + COVERAGE * coverage[i]!) * (1 - DAMPING * topical.plain) * (isAside(index, i) ? ASIDE : 1) +
      topical.scores[i]! +
      DEFINITION * (defined.get(i) ?? 0) +
      (MEANING * (nearness[i] ?? 0)) / nearestOfAll,
  );
  const nearest = [...totals.keys()]
    .filter((i) => totals[i]! > 0 && inScope(i))
    .sort((a, b) => totals[b]! - totals[a]!);
  const best = (values: ArrayLike<number>): number => Math.max(0, ...nearest.slice(0, 3).map((i) => values[i] ?? 0));
  const worded = best(coverage) >= COVERED && best(scores) >= topical.recognisable;
  const answered = topical.attested >= ATTESTED || worded || best(nearness) >= NEAR;
  const found = !pointer && (defined.size > 0 || (answered && !asksForUnusedTerm(index, question)));
  return {
    nearest,
    answering: found ? nearest.filter((i) => totals[i]! >= CITED * totals[nearest[0]!]!) : [],
    topic: defined.size ? undefined : topical.topic,
  };
}

/** A note, a header or the title. */
function isAside({ documents, pieces }: Index, at: number): boolean {
  const { document, sentences } = pieces[at]!;
  return Boolean(sentences[0]!.block.story) || sentences.at(-1)!.from === documents[document]!.title?.from;
}
