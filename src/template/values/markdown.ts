import type { Format, TextPiece } from "../../document/edit";

const EMPHASIS =
  /(\*{1,3}|~~)(?=[^\s*])(.{1,2000}?)(?<=\S)\1(?!\*)|(?<![\p{L}\p{N}_])(_{1,3})(?=[^\s_])(.{1,2000}?)(?<=[^\s_])\3(?![\p{L}\p{N}_])/gu;
const FORMATS: readonly Format[] = [{ strike: true }, { italic: true }, { bold: true }, { bold: true, italic: true }];

/** `**bold**`, `*italic*` and `~~struck~~`. Underscores inside a word, and stars between spaces, are text. */
export function markdown(text: string, format?: Format): TextPiece[] {
  const pieces: TextPiece[] = [];
  let at = 0;
  for (const match of text.matchAll(EMPHASIS)) {
    const sign = match[1] ?? match[3]!;
    pieces.push(
      { text: text.slice(at, match.index), format },
      ...markdown(match[2] ?? match[4]!, { ...format, ...FORMATS[sign === "~~" ? 0 : sign.length] }),
    );
    at = match.index + match[0].length;
  }
  return [...pieces, { text: text.slice(at), format }].filter((piece) => piece.text);
}
