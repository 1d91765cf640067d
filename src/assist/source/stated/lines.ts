import { groupBy } from "../../../document/collections";
import type { Extent } from "../../../document/snapshot";
import { type Contract, readContract } from "../../../review/contract";
import { labelAt } from "../../../review/text/labels";
import type { Block } from "../../../review/text/source";

/** A line without its number or bullet. In plain text, it takes in the lines that only go on with it. */
export interface Line extends Extent {
  readonly text: string;
  readonly block: Block;
  readonly marker?: "bullet" | "number";
  readonly indented: boolean;
  /** No empty line of plain text stands before it. */
  readonly adjoins: boolean;
}

const BULLET = /^[•●▪◦‣·*+–\uf0b7-]\s+/;
const LABEL = '[\\p{L}“"*_][^:=\\t\\n]{0,69}?';
/** A colon, an equals sign, a tab, a dash between spaces, a row of dots, or a gap. */
export const LABELLED = new RegExp(
  `^(${LABEL})(?:\\s*(?::(?!//|\\d\\d\\b)|：|=)[*_]{0,2}\\s*|\\s*\\t\\s*| +[-–—] +|—| ?\\.{4,} ?| {3,})`,
  "u",
);

export function linesOf({ text, blocks, guessed }: Contract): Line[] {
  const lines: Line[] = [];
  for (const block of blocks.filter(({ contents }) => !contents)) {
    for (const match of text.slice(block.from, block.to).matchAll(/[^\s\u0002\ufffc][^\n\r\f]*/g)) {
      const whole = match[0].trimEnd();
      const start = block.from + match.index;
      const bullet = BULLET.exec(whole)?.[0];
      const typed = bullet ?? (/^\p{Lu}\. \p{Lu}[\p{L}. ]{1,25}$/u.test(whole) ? undefined : labelAt(whole));
      const own = whole.slice(typed?.length).trimStart();
      const isListed = !match.index && (block.number !== undefined || block.paragraph?.list !== undefined);
      const marker = bullet || (block.bullet && !match.index) ? "bullet" : typed || isListed ? "number" : undefined;
      const [last, to] = [lines.at(-1), start + whole.length];
      const gap = text.slice(last?.to ?? 0, start);
      const isWrapped = guessed && last?.block === block && !marker && !LABELLED.test(own) && isFull(last, own);
      if (isWrapped) lines[lines.length - 1] = { ...last, to, text: text.slice(last.from, to) };
      else if (own)
        lines.push({
          from: to - own.length,
          to,
          text: own,
          block,
          marker,
          indented: /[ \t]$/.test(gap),
          adjoins: guessed ? gap.split("\n", 3).length < 3 : last?.block === block,
        });
    }
  }
  return lines;
}

function isFull({ text }: Line, next: string): boolean {
  return !text.includes("|") && !/:$/.test(text) && (text.split("\n").at(-1)!.length > 55 || /^\p{Ll}/u.test(next));
}

/** Plain text's labelled lines and items may look like one wrapped paragraph, and so like one sentence. */
export function withLinesApart(contract: Contract): Contract {
  if (!contract.guessed) return contract;
  const starts = groupBy(linesOf(contract), ({ block }) => block);
  const blocks = contract.blocks.flatMap((block) => {
    const lines = starts.get(block) ?? [];
    const cuts = lines.flatMap((line, i) => (i && (line.marker || LABELLED.test(line.text)) ? lines[i - 1]!.to : []));
    return [block.from, ...cuts].map((from, i) => ({ ...block, from, to: cuts[i] ?? block.to }));
  });
  return readContract({ ...contract, blocks });
}
