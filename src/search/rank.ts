import type { Model } from "../ai/model";
import { CUAD } from "../review/clauses/cuad";
import { either, evidenceOf } from "./evidence";
import { definitionsAsked, partsNamed } from "./lookups";
import { nearnessOf } from "./meaning";
import { classify, isUsual, type Weights } from "./question/classify";
import { needsOf } from "./question/needs";
import { type Topic, TOPICS } from "./question/topics";
import type { Index } from "./shelf";
import { fitOf } from "./wording";

export interface Ranking {
  /** Places in `Index.pieces`, best first. */
  readonly nearest: readonly number[];
  /** Those of them that are worth citing. None if the documents seem to be silent. */
  readonly answering: readonly number[];
  /** What the question is about, if that is clear. */
  readonly topic?: Topic;
  debug?: any;
}

const P=(n:string,d:number)=>(globalThis as any).PP?.[n]??d;

export async function rank(index: Index, question: string, embed?: Model["embed"]): Promise<Ranking> {
  const pointer = partsNamed(index, question);
  if (pointer?.pieces.length) {
    const needs = needsOf(pointer.rest, index.names);
    const { scores } = fitOf(index, needs.some(({ optional }) => !optional) ? needs : []);
    const pieces = [...new Set(pointer.pieces)].sort((a, b) => scores[b]! - scores[a]!);
    return { nearest: pieces, answering: pieces };
  }
  const weights = (await import("./question/weights.json")).default as Weights;
  const chances = classify(weights, question);
  const needs = needsOf(question, index.names);
  const { scores, coverage } = fitOf(index, needs);
  const defined = definitionsAsked(index, question);
  const nearness = embed ? await nearnessOf(index, question, embed) : [];

  const topical = new Float64Array(scores.length);
  let [attested, trained, sure] = [0, 0, 0];
  for (const [name, chance] of chances.filter(([name, chance]) => chance > 0.03 && name in TOPICS)) {
    const topic = TOPICS[name]!;
    trained += chance * (topic.term === "title" || topic.types?.some((type) => type in CUAD) ? 1 : P("rule",0.3));
    const particulars = needs.filter(({ optional, features = [] }) => !optional && !isUsual(weights, name, features));
    const has = particulars.length ? fitOf(index, particulars).coverage : undefined;
    const stated = has?.some(Boolean);
    const all = [];
    if (!stated) sure += chance;
    for (const [i, evidence] of await evidenceOf(index, topic)) {
      const share = !has ? 1 : stated ? P("part",0.4) + (1 - P("part",0.4)) * has[i]! : P("unst",0.7);
      topical[i]! += chance * share * evidence ** P("pow",0.55);
      all.push(evidence * share);
    }
    if (chance >= chances[0]![1] * P("rival",0.5) && chance > P("minp",0.2)) attested = Math.max(attested, all.sort((a,b)=>b-a).slice(0,P("n",2)).reduce(either,0));
  }
  const nearest1 = nearness.reduce((most, each) => Math.max(most, each), 0) || 1;
  const totals = scores.map(
    (score, i) => (score * P("lex",0.7) + P("cov",0.1) * coverage[i]!) * (1 - P("damp",0.5) * sure) + topical[i]! + 1.5 * (defined.get(i) ?? 0) + (0.6 * (nearness[i] ?? 0)) / nearest1,
  );
  const nearest = [...totals.keys()].filter((i) => totals[i]! > 0).sort((a, b) => totals[b]! - totals[a]!);
  const top = nearest.slice(0, 3);
  const covered = Math.max(0, ...top.map((i) => coverage[i]!));
  const lexical = Math.max(0, ...top.map((i) => scores[i]!));
  const found = defined.size > 0 || attested + P("mix",0) * lexical >= P("att",0.12) || (covered >= P("c0",0.55) && lexical >= P("l0",0) + P("l1",1.0) * trained) || top.some((i) => nearness[i]! >= 0.5);
  return {
    nearest,
    answering: found && !pointer ? nearest.filter((i) => totals[i]! >= P("keep",0.35) * totals[nearest[0]!]!) : [],
    topic: chances[0]![1] > 0.6 && !defined.size ? TOPICS[chances[0]![0]] : undefined,
    debug: {c:chances.slice(0,2).map(([a,b])=>a+":"+b.toFixed(2)).join(" "), attested, covered, lexical, trained, needs},
  };
}
