import { CUAD } from "../review/clauses/cuad";
import { either, evidenceOf } from "./evidence";
import { classify, isUsual, type Weights } from "./question/classify";
import type { Need } from "./question/needs";
import { type Topic, TOPICS } from "./question/topics";
import type { Index } from "./shelf";
import { fitOf } from "./wording";

/** What the topics that a question may be on say of the pieces. All numbers run from about 0 to 1. */
export interface Topical {
  readonly scores: Float64Array;
  /** How sure it is that the documents have a passage on the topic. */
  readonly attested: number;
  /** How far the topic's passages would have been recognised, so that finding none means silence. */
  readonly recognisable: number;
  /** The chance that the question asks for a topic and nothing more particular. */
  readonly plain: number;
  /** If that is clear. */
  readonly topic?: Topic;
}

/** Chances of a topic: to count at all, to show that the contract answers, and to be clear. */
const POSSIBLE = 0.03;
const LIKELY = 0.12;
const CLEAR = 0.6;
/** A narrower topic takes over from a broad one if it has this share of that one's chance. */
const NARROWER = 0.3;
/** A topic that is known by rules is missed more often than one that the clause classifier was trained on. */
const BY_RULE = 0.3;
/** What is left of a piece's evidence if it lacks the question's particulars, and if all pieces do. */
const LACKING = 0.4;
const UNSTATED = 0.7;
/** Weak evidence still beats none by far. */
const FLATTENING = 0.55;

export async function topicalOf(
  index: Index,
  question: string,
  needs: readonly Need[],
  inScope: (piece: number) => boolean,
): Promise<Topical> {
  const weights = (await import("./question/weights.json")).default as Weights;
  const chances = narrowed(classify(weights, question));
  const [likeliest, most] = chances[0]!;
  const scores = new Float64Array(index.pieces.length);
  let [attested, recognisable, plain] = [0, 0, 0];
  for (const [name, chance] of chances) {
    const topic = TOPICS[name];
    if (!topic || chance <= POSSIBLE) continue;
    // “Flood” in “Must we have flood insurance?”.
    const particulars = needs.filter(({ optional, features = [] }) => !optional && !isUsual(weights, name, features));
    const has = particulars.length ? fitOf(index, particulars).coverage : undefined;
    const stated = has?.some(Boolean);
    const strengths = [];
    for (const [i, evidence] of await evidenceOf(index, topic)) {
      if (!inScope(i)) continue;
      const share = !has ? 1 : stated ? LACKING + (1 - LACKING) * has[i]! : UNSTATED;
      scores[i]! += chance * share * evidence ** FLATTENING;
      strengths.push(evidence * share);
    }
    const [first = 0, second = 0] = strengths.sort((a, b) => b - a);
    if (chance >= most / 2 && chance > LIKELY) attested = Math.max(attested, either(first, second));
    recognisable += chance * (topic.term === "title" || topic.types?.some((type) => type in CUAD) ? 1 : BY_RULE);
    if (!stated) plain += chance;
  }
  return { scores, attested, recognisable, plain, topic: most > CLEAR ? TOPICS[likeliest] : undefined };
}

/** Any clause on termination does not answer “Can they terminate if we merge?”. */
function narrowed(chances: [string, number][]): [string, number][] {
  const [broad, most] = chances[0]!;
  const narrow = chances.find(([name, chance]) => chance >= NARROWER * most && TOPICS[broad]?.narrower?.includes(name));
  return narrow ? [[narrow[0], most + narrow[1]], ...chances.slice(1).filter((each) => each !== narrow)] : chances;
}
