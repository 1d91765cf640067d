import type { Extent } from "../../document/snapshot";
import { type Contract, type Rated, rated } from "../contract";
import type { Sentence } from "../text/sentences";

/** Something that the contract states, and the sentence that states it. */
export interface Term extends Rated {
  readonly value: string;
  /** The words that give a period, where those alone can be changed. */
  readonly words?: Extent;
}

export interface Guess {
  readonly words?: Extent;
  readonly sentence: Extent;
  readonly value: string;
  readonly confidence: number;
}

/** The surest guess, and of equals the first. It is less sure if another as good disagrees. */
export function best(contract: Contract, guesses: readonly Guess[]): Term | undefined {
  const [first, ...others] = guesses
    .filter((guess) => guess.confidence >= 0.5)
    .sort((a, b) => b.confidence - a.confidence);
  if (!first) return undefined;
  const disputed = others.some(({ value, confidence }) => value !== first.value && confidence >= first.confidence);
  const confidence = Number(Math.min(disputed ? 0.5 : 0.95, first.confidence).toFixed(2));
  return { value: first.value, words: first.words, ...rated(contract, first.sentence, confidence) };
}

export function before({ text }: Sentence, at: number, length: number): string {
  return text.slice(Math.max(0, at - length), at);
}
