import { DIGITS, numberOf, WORDS } from "../../review/terms/quantities";

const FIGURE = new RegExp(`(?<![\\d.,])(${DIGITS})(?: ?(thousand|million|billion|k|m|bn)\\b)?|\\b${WORDS}`, "gi");
const SCALES: Record<string, number> = { thousand: 1e3, k: 1e3, million: 1e6, m: 1e6, billion: 1e9, bn: 1e9 };

function figuresIn(text: string): { words: string; value: number }[] {
  return [...text.replace(/\s+/g, " ").matchAll(FIGURE)].flatMap(([words, digits = words, scale = ""]) => {
    const value = numberOf(digits);
    return value === undefined ? [] : { words, value: Number((value * (SCALES[scale.toLowerCase()] ?? 1)).toFixed(4)) };
  });
}

/** The numbers of `text` that `source` has neither in digits nor in words. “One” is too often no number. */
export function figuresBeyond(text: string, source: string): string[] {
  const known = new Set(figuresIn(source).map(({ value }) => value));
  const beyond = figuresIn(text).filter(({ words, value }) => !known.has(value) && !/^one$/i.test(words));
  return [...new Set(beyond.map(({ words }) => words))];
}
