import { type Line, linesOf } from "../../document/merge/tree";
import { overlaps } from "../../document/snapshot";
import type { Side } from "../../review/compare/side";

/** Fields whose results Word changes by itself, with nobody having edited a word. */
const VOLATILE = /^\s*(?:PAGE|PAGEREF|NUMPAGES|SECTIONPAGES|FILENAME|TIME|(?:SAVE|PRINT)?DATE)\b/i;
const NUMBER_OF = /^\s*REF\s+(\S+)\s.*\\[rnw]\b/is;

/** What stands for a field's result. Undefined if the result itself counts. */
export type Mask = (code: string) => string | undefined;

export const WORDS: Mask = (code) => (VOLATILE.test(code) ? "" : undefined);
/** A cross-reference counts by the clause that it means, whatever number that has. */
export const MEANING: Mask = (code) => WORDS(code) ?? NUMBER_OF.exec(code)?.[1];
export const NO_FIELDS: Mask = () => "";

/** Equal for lines with the same words, notes and pictures. Empty lines do not count. */
export function keyOf(side: Side, lines: readonly Line[], mask: Mask): string {
  const keys = lines.map((line) => {
    const masked = line.gather(({ fields }) => fields).filter(({ code }) => mask(code) !== undefined);
    const words = side.tokens(line).map((token) => {
      const field = masked.find((each) => overlaps(each, token));
      return !field ? token.key : token.from <= field.from ? mask(field.code) : "";
    });
    const hung = side.hungOn(line).map(({ story }) => keyOf(side, side.of(story).flatMap(linesOf), mask));
    return [words.join(""), ...hung].join("\n");
  });
  return keys.filter((key) => key.trim()).join("\n");
}
