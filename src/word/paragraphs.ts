import type { InsertBlocks, NewParagraph } from "../document/edit";
import { textOfTake } from "../document/predict";
import { locate, type Look, lookAt, type Paragraph } from "../document/snapshot";
import type { Place } from "./steps";

/**
 * Types new paragraphs beside one that is laid out as they are, which keeps them in its list; `insertOoxml` may not.
 * Undefined if they need more than Word hands on from that paragraph.
 */
export function paragraphTypist(
  edits: readonly InsertBlocks[],
  { snapshot, ours, theirs }: Place,
): (() => void) | undefined {
  const paragraphOf = (id: number): Paragraph => locate(snapshot, id).paragraph;
  const blocks = edits.flatMap((edit) => edit.blocks);
  const isTypable = (block: (typeof blocks)[number]): block is NewParagraph =>
    "takes" in block &&
    block.takes.length > 0 &&
    block.takes.every(({ lookOnly }) => lookOnly) &&
    paragraphOf(block.model).layout === ours.layout;
  if (edits.some(({ source }) => source) || ours.endsSection || !blocks.every(isTypable)) return undefined;

  return () => {
    let previous: Word.Paragraph | undefined;
    for (const { takes } of blocks) {
      const where = previous || edits[0]!.where === "after" ? "After" : "Before";
      const added = (previous = (previous ?? theirs).insertParagraph("", where));
      const ranges = takes.map((take) => added.insertText(textOfTake(snapshot, take), "End"));
      const looks = takes.map((take) => lookAt(paragraphOf(take.paragraph), take.from));
      // What Word hands on may be the look of either end of the paragraph.
      const varies = (key: keyof Look): boolean =>
        new Set([...looks, ...ours.looks.map(({ look }) => look)].map((look) => Boolean(look[key]))).size > 1;
      for (const [i, { font }] of ranges.entries()) {
        const { bold = false, italic = false, underline } = looks[i]!;
        if (varies("bold")) font.bold = bold;
        if (varies("italic")) font.italic = italic;
        if (varies("underline")) font.underline = underline ? "Single" : "None";
      }
    }
  };
}
