import { stemmer } from "stemmer";
import { WORDS } from "../../review/terms/quantities";
import { figuresBeyond } from "../answer/figures";
import type { Sample } from "./dataset";

/** What Engross made of a sample. */
export interface Attempt {
  /** Undefined for “not found”. */
  readonly answer: string | undefined;
  readonly quotes: readonly string[];
  /** A model's, with those that were dropped. */
  readonly claims: number;
  /** Claims with no quote in the document, or with a number that their quotes lack. */
  readonly unsupported: number;
  readonly milliseconds: number;
  /** Why the model gave no answer. */
  readonly error?: string;
}

export interface Scored extends Attempt, Omit<Sample, "document"> {
  readonly correct: boolean;
  /** Its quotes hold the expected answer. Undefined if there is no answer to compare. */
  readonly cited: boolean | undefined;
}

/** Shares run from 0 to 1, and are null where no sample bears on them. */
export interface Metrics {
  readonly correctness: number;
  readonly citationAccuracy: number | null;
  readonly unsupportedClaims: number | null;
  readonly correctRefusals: number | null;
  readonly falseRefusals: number | null;
  readonly errors: number;
  readonly latencyMedianMs: number;
  readonly latencyP95Ms: number;
}

const FILLERS = new Set(
  "a an the of to in on at by for with from and or is are be was it its this that as shall will must may can yes no under agreement contract".split(
    " ",
  ),
);
const NUMBER_WORDS = new RegExp(`\\b${WORDS}`, "gi");
const VERDICT = /^\W*(yes|no)\b(?=\s*(?:[,.;:!–—-]|$))/i;
const NEGATION = /\b(?:not|no|never|neither|nor|cannot|without)\b|n['’]t\b/i;

function stemsOf(text: string): Set<string> {
  const words =
    text
      .toLowerCase()
      .replace(NUMBER_WORDS, " ")
      .match(/\p{L}{2,}/gu) ?? [];
  return new Set(words.filter((word) => !FILLERS.has(word)).map(stemmer));
}

/** `text` has every number of `expected`, and this share of its words. */
function holds(text: string, expected: string, share: number): boolean {
  const [has, needs] = [stemsOf(text), [...stemsOf(expected)]];
  return !figuresBeyond(expected, text).length && needs.filter((stem) => has.has(stem)).length >= needs.length * share;
}

function isRight(answer: string, expected: string): boolean {
  const [given, wanted] = [answer, expected].map((text) => VERDICT.exec(text)?.[1]!.toLowerCase());
  if (wanted && (given || !hasSubstance(expected))) return given === wanted && holds(answer, expected, 0);
  return holds(answer, expected, 0.6) && (NEGATION.test(answer) || !NEGATION.test(expected));
}

function hasSubstance(expected: string): boolean {
  return stemsOf(expected).size > 0 || figuresBeyond(expected, "").length > 0;
}

export function score({ id, question, expected }: Sample, attempt: Attempt): Scored {
  const { answer, quotes, error } = attempt;
  const both = answer !== undefined && expected !== undefined;
  const correct = both ? isRight(answer, expected) : answer === expected && !error;
  const cited = both && hasSubstance(expected) ? holds(quotes.join("; "), expected, 0.5) : undefined;
  return { id, question, expected, ...attempt, correct, cited };
}

export function metricsOf(all: readonly Scored[]): Metrics {
  const ratio = (part: number, whole: number): number | null => (whole ? part / whole : null);
  const share = (some: readonly Scored[], test: (each: Scored) => unknown): number | null =>
    ratio(some.filter(test).length, some.length);
  const sum = (key: "claims" | "unsupported"): number => all.reduce((total, each) => total + each[key], 0);
  const refused = ({ answer, error }: Scored): boolean => answer === undefined && !error;
  const times = all.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const percentile = (rank: number): number => times[Math.ceil(rank * times.length) - 1]!;
  return {
    correctness: share(all, ({ correct }) => correct)!,
    citationAccuracy: share(
      all.filter(({ cited }) => cited !== undefined),
      ({ cited }) => cited,
    ),
    unsupportedClaims: ratio(sum("unsupported"), sum("claims")),
    correctRefusals: share(
      all.filter(({ expected }) => expected === undefined),
      refused,
    ),
    falseRefusals: share(
      all.filter(({ expected }) => expected !== undefined),
      refused,
    ),
    errors: all.filter(({ error }) => error).length,
    latencyMedianMs: percentile(0.5),
    latencyP95Ms: percentile(0.95),
  };
}
