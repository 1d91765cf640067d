import type { Contract } from "../contract";
import { featuresOf, inContext, proseOf } from "../learned/features";
import type { Scores } from "../learned/network";
import { fits } from "../text/patterns";
import type { Sentence } from "../text/sentences";
import { POINTS } from "./points";

export const POINT_IDS = Object.keys(POINTS);
export const SIDES = ["met", "contradicted"] as const;
/** Room for the cues of one verdict among a point's inputs. */
const CUES = 3;

export interface Reading {
  readonly sentence: Sentence;
  readonly cues: readonly string[];
  readonly features: readonly string[];
}

/** The best sentence for each of `SIDES`, and numbers that say how good they are. */
export interface Evidence {
  readonly sentences: readonly (Sentence | undefined)[];
  readonly inputs: readonly number[];
}

export function readingsOf(contract: Contract): Reading[] {
  return proseOf(contract).map((sentence) => {
    const text = inContext(sentence);
    const cues = POINT_IDS.flatMap((id) =>
      SIDES.flatMap((side) => POINTS[id]![side].flatMap((cue, i) => (fits(cue, text) ? `${id}${side}${i}` : []))),
    );
    return { sentence, cues, features: featuresOf(contract, sentence, cues) };
  });
}

/** For each point. The network has a label for each point and side. */
export function evidenceOf(readings: readonly Reading[], scores: readonly Scores[]): Evidence[] {
  const cues = new Set(readings.flatMap((reading) => reading.cues));
  return POINT_IDS.map((id, point) => {
    const sides = SIDES.map((side, offset) => {
      const label = point * SIDES.length + offset;
      const logits = scores.map(({ linear, deep }) => (linear[label]! + deep[label]!) / 2);
      const best = logits.reduce((at, logit, i) => (logit > logits[at]! ? i : at), 0);
      const seen = Array.from({ length: CUES }, (_, i) => Number(cues.has(`${id}${side}${i}`)));
      const strength = (Math.min(2, Math.max(-6, logits[best] ?? -6)) + 2) / 2;
      return { sentence: readings[best]?.sentence, inputs: [strength, Math.max(...seen), ...seen] };
    });
    return { sentences: sides.map(({ sentence }) => sentence), inputs: [1, ...sides.flatMap(({ inputs }) => inputs)] };
  });
}

/** The chances of each of `SIDES` and then of silence, given a row of weights for each side. */
export function chances(weights: readonly (readonly number[])[], inputs: readonly number[]): number[] {
  const odds = [...weights.map((row) => Math.exp(row.reduce((sum, weight, i) => sum + weight * inputs[i]!, 0))), 1];
  const total = odds.reduce((sum, each) => sum + each);
  return odds.map((each) => each / total);
}
