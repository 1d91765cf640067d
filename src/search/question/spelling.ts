import { stemming, wordsOf } from "../words";
import { FILLERS, SYNONYMS } from "./synonyms";

/** A shorter word is too often one letter away from another. */
const LONG = /\b[a-z]{8,}\b/g;

const vocabulary = [...new Set(wordsOf(`${SYNONYMS} ${FILLERS}`))];
const stems = new Set(stemming()(vocabulary.join(" ")));

/** Mends “liabilty”: a word that neither the documents nor the synonyms have, and that is one slip from a synonym. */
export function respelt(question: string, isUsed: (stem: string) => boolean): string {
  const stemsOf = stemming();
  return question.replace(LONG, (word) => {
    const stem = stemsOf(word)[0]!;
    return stems.has(stem) || isUsed(stem) ? word : (vocabulary.find((each) => isSlipFor(word, each)) ?? word);
  });
}

/** Past the first letter, one is missing, added or wrong, or two have changed places. */
function isSlipFor(typed: string, meant: string): boolean {
  const at = [...typed].findIndex((letter, i) => letter !== meant[i]);
  if (at < 1) return false;
  const [a, b] = [typed.slice(at), meant.slice(at)];
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
  return a === b.slice(1) || a.slice(1) === b || a.slice(1) === b.slice(1) || swapped === b;
}
