import type { Extent } from "../../document/snapshot";
import { labelAt } from "./labels";
import { checkCharacters, checkSentences } from "./length";
import type { Block, Source } from "./source";

interface Line extends Extent {
  readonly text: string;
  /** An empty line stands before it. */
  readonly apart: boolean;
}

const PAGE_NUMBER = /^(?:page )?[-– ]{0,3}(?:[A-Z]-)?\d{1,3}(?: ?of ?\d{1,3})?[-– ]{0,3}$|^<page>|^[-_=]{20,}$/i;
const CLOSED = /[.:;!?]["”’)]?$|[;,] (?:and|or)$/;
/** Lines longer than this were not wrapped by a typewriter or a page's margin. */
const WIDEST_PAGE = 260;

/** Finds the paragraphs in text whose lines may be wrapped, and whose pages may break within a sentence. */
export function fromPlainText(text: string): Source {
  checkCharacters(text.length);
  const lines = linesOf(text);
  const lengths = lines.map((line) => line.text.length).sort((a, b) => a - b);
  const width = lengths[Math.floor(lengths.length * 0.9)] ?? 0;
  const isFurniture = furnitureOf(lines);
  const blocks: Block[] = [];
  let last: Line | undefined;
  let furniture: Line[] = [];
  const settle = (): void => furniture.forEach(({ from, to }) => blocks.push({ from, to, story: "footer" }));
  for (const line of lines) {
    if (isFurniture(line)) {
      furniture.push(line);
      continue;
    }
    if (last && readsOn(last, line, width)) blocks.push({ from: blocks.pop()!.from, to: line.to });
    else {
      settle();
      blocks.push({ from: line.from, to: line.to, contents: /(?:\. ?){6}\s{0,9}\d{1,3}$/.test(line.text.slice(-30)) });
    }
    furniture = [];
    last = line;
  }
  settle();
  return { text, blocks, guessed: true };
}

function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (const match of text.matchAll(/\S[^\n\r\f]*/g)) {
    const line = match[0].trimEnd();
    const gap = text.slice(lines.at(-1)?.to ?? 0, match.index);
    lines.push({ text: line, from: match.index, to: match.index + line.length, apart: gap.split("\n", 3).length > 2 });
    checkSentences(lines.length);
  }
  return lines;
}

/** Page numbers, and running footers: lines with a digit that stand alone again and again. */
function furnitureOf(lines: readonly Line[]): (line: Line) => boolean {
  const counts = new Map<string, number>();
  for (const { text, apart } of lines) {
    if (apart && text.length > 25 && text.length < 120 && /\d/.test(text) && !CLOSED.test(text))
      counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return ({ text }) => PAGE_NUMBER.test(text) || (counts.get(text) ?? 0) > 3;
}

function readsOn(last: Line, line: Line, width: number): boolean {
  const closed = CLOSED.test(last.text.slice(-8));
  const full = width < WIDEST_PAGE && last.text.length > Math.max(50, width * 0.66);
  if (labelAt(line.text)) return !closed && full && !line.apart && /[a-z,]$/.test(last.text) && line.text[0] === "(";
  if (labelAt(last.text) === last.text) return true;
  if (/^\p{Ll}/u.test(line.text)) return !closed || (full && !line.apart);
  if (/(?:,|\s(?:the|of|and|or|to|by|in|an?|any|such|this|with|for|between))$/.test(last.text.slice(-10)))
    return !closed && last.text.length > 40;
  return !line.apart && (full || (!closed && /^[(,]/.test(line.text)));
}
