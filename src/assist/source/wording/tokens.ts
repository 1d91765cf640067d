import type { Extent } from "../../../document/snapshot";
import { labelAt } from "../../../review/text/labels";
import { normalise } from "../../../review/text/sentences";
import type { Source } from "../../../review/text/source";

export interface Token extends Extent {
  /** Equal for tokens that read alike. */
  readonly key: string;
  /** It is part of a typed number or bullet, where Word may have had an automatic one. */
  readonly numbers?: boolean;
}

/** The key of a paragraph's end. */
export const BREAK = "\n";

const TOKEN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])+|\d+(?:[.,]\d+)*|\n|[^\s\u0002\ufffc\u200b\u00ad]/gu;

export function tokensIn(text: string, offset: number): Token[] {
  return [...text.matchAll(TOKEN)].map(({ 0: own, index }) => ({
    key: own === BREAK ? own : normalise(own).toLowerCase(),
    from: offset + index,
    to: offset + index + own.length,
  }));
}

export function tokensOf({ text, blocks }: Source): Token[] {
  return blocks.flatMap(({ from, to, number, contents }) => {
    const own = text.slice(from, to);
    const typed = number ? 0 : (labelAt(own) ?? /^[•●▪·*-](?=\s)/.exec(own)?.[0] ?? "").length;
    const tokens = tokensIn(own, from)
      .filter(({ key }) => key !== BREAK)
      .map((token) => (token.to <= from + typed ? { ...token, numbers: true } : token));
    return tokens.length && !contents ? [...tokens, { key: BREAK, from: to, to }] : [];
  });
}

/** Anything but punctuation, which a fill tidies. A bracket is a sign that something is still open. */
export function isWord(key: string): boolean {
  return /[\p{L}\p{N}\p{Sc}%[\]{}☐☑☒]/u.test(key);
}
