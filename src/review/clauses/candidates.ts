import { groupBy } from "../../document/collections";
import { type Contract, sectionsAt } from "../contract";
import { featuresOf, inContext, proseOf } from "../learned/features";
import { type Scores, sigmoid } from "../learned/network";
import { fits } from "../text/patterns";
import type { Sentence } from "../text/sentences";
import { CUAD } from "./cuad";

export const CUAD_TYPES = Object.keys(CUAD);

export interface Reading {
  readonly sentence: Sentence;
  readonly cues: readonly string[];
  readonly features: readonly string[];
}

/** A sentence that may be of a type, and what the rest of the contract says about that. */
export interface Candidate {
  readonly sentence: Sentence;
  readonly type: string;
  readonly inputs: readonly number[];
}

const LEAST_LOGIT = -4.5;
const FOLLOWS_ON =
  /^(?:such|the foregoing|this (?:right|licen)|if|in the event|notwithstanding|for (?:the avoidance|clarity|purposes))/i;
const ACTS = /\b([A-Z]\w{1,25})\s(?:shall|will|may|agrees|hereby)\b/g;
const NO_ACTOR = /^(?:agreement|part|it$|term|product|section|service|date|information)/i;

/** The words that most often promise something: the parties' short names, which tell nothing of a clause's type. */
function actorsOf({ text }: Contract): RegExp {
  const names = [...groupBy(text.matchAll(ACTS), (match) => match[1]!)]
    .filter(([name, uses]) => uses.length > 2 && !NO_ACTOR.test(name))
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, 3);
  return new RegExp(`\\b(?:${names.map(([name]) => name).join("|") || "party"})\\b`, "gi");
}

export function readingsOf(contract: Contract): Reading[] {
  const actors = actorsOf(contract);
  return proseOf(contract).map((sentence) => {
    const text = inContext(sentence);
    const cues = CUAD_TYPES.filter((type) => fits(CUAD[type]!, text));
    const nameless = { ...sentence, text: sentence.text.replace(actors, "party") };
    return { sentence, cues, features: featuresOf(contract, nameless, cues) };
  });
}

export function candidatesOf(contract: Contract, readings: readonly Reading[], scores: readonly Scores[]): Candidate[] {
  const logits = scores.map(({ linear, deep }) => linear.map((value, i) => (value + deep[i]!) / 2));
  const strongest = logits.map((row) => Math.max(...row));
  const sections = readings.map(({ sentence }) => sectionsAt(contract, sentence.from).find(({ heading }) => heading));
  const mates = groupBy(readings.keys(), (i) => sections[i]);
  /** The largest share of features that a sentence has in common with one of the others. */
  const likest = ({ features }: Reading, others: readonly number[]): number => {
    const own = new Set(features);
    const shares = others.map((other) => {
      const theirs = readings[other]!.features;
      const shared = theirs.filter((feature) => own.has(feature)).length;
      return shared / (own.size + theirs.length - shared);
    });
    return Math.max(0, ...shares);
  };
  return CUAD_TYPES.flatMap((type, label) => {
    const logit = (i: number): number => logits[i]?.[label] ?? -10;
    const ranked = [...readings.keys()].filter((i) => logit(i) > LEAST_LOGIT).sort((a, b) => logit(b) - logit(a));
    const mass = ranked.reduce((sum, i) => sum + sigmoid(logit(i)), 0);
    return ranked.map((i, rank) => {
      const { sentence, cues } = readings[i]!;
      const section = mates.get(sections[i])!;
      const near = section.length > 40 ? [] : section.filter((other) => other !== i);
      const inputs = [
        logit(i),
        scores[i]!.linear[label]!,
        scores[i]!.deep[label]!,
        rank,
        logit(i) - logit(ranked[0]!),
        logit(ranked[rank ? 0 : 1] ?? -1),
        mass,
        sigmoid(logit(i)) / mass,
        logit(i - 1),
        logit(i + 1),
        Math.max(logit(i - 2), logit(i + 2)),
        Math.max(-10, ...near.map(logit)),
        near.filter((other) => other < i).length,
        logit(i) - strongest[i]!,
        Math.max(strongest[i - 1] ?? -10, strongest[i + 1] ?? -10),
        sentence.text.length,
        i / readings.length,
        readings.length,
        Number(cues.includes(type)),
        cues.length,
        Number(sentence.lead !== undefined),
        Number(sentence.text.endsWith(":")),
        Number(/^\p{Ll}/u.test(sentence.text)),
        Number(/^"[^"]{1,60}" (?:shall )?(?:means?|ha)/.test(sentence.text)),
        Number(sectionsAt(contract, sentence.from).at(-1)?.kind === "schedule"),
        Number(ranked.slice(Math.max(0, rank - 8), rank).some((j) => readings[j]!.sentence.text === sentence.text)),
        likest(readings[i]!, ranked.slice(0, Math.min(rank, 6))),
        likest(readings[i]!, ranked.slice(rank + 1, rank + 7)),
        Math.min(200, ...ranked.slice(0, 5).flatMap((j) => (j === i ? [] : Math.abs(j - i)))),
        i - ranked[0]!,
        Number(sentence.opens || sentence.labels.length > 0),
        Number(FOLLOWS_ON.test(sentence.text)),
        Number(/\b(?:shall|will|may|must|agrees?|hereby|grants?)\b/i.test(sentence.text)),
        sentence.text.match(/\(\w{1,3}\)/g)?.length ?? 0,
        ...logits[i]!,
        ...CUAD_TYPES.map((other) => Number(other === type)),
      ];
      return { sentence, type, inputs };
    });
  });
}
