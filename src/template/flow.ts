import type { Span } from "../document/edit";
import { type Extent, lastAtOrBefore, type Look, lookAt, type Paragraph, type Story } from "../document/snapshot";

/** A paragraph's place in a flow. `to` is where its `\n` stands. */
export interface Line extends Extent {
  readonly index: number;
  readonly paragraph: Paragraph;
}

/** A story as one string, each paragraph ended by `\n`, so that a passage can run over many paragraphs. */
export class Flow {
  readonly text: string;
  readonly lines: readonly Line[];

  constructor(readonly story: Story) {
    let at = 0;
    this.lines = story.paragraphs.map((paragraph, index) => {
      const from = at;
      at += paragraph.text.length + 1;
      return { index, paragraph, from, to: at - 1 };
    });
    this.text = [...story.paragraphs.map(({ text }) => text), ""].join("\n");
  }

  slice({ from, to }: Extent): string {
    return this.text.slice(from, to);
  }

  lineAt(at: number): Line {
    return this.lines[Math.max(0, lastAtOrBefore(this.lines, at))]!;
  }

  linesOf({ from, to }: Extent): Line[] {
    return this.lines.slice(this.lineAt(from).index, this.lineAt(Math.max(from, to - 1)).index + 1);
  }

  lookAt(at: number): Look {
    const line = this.lineAt(at);
    return lookAt(line.paragraph, at - line.from);
  }

  /** Up to `most` characters before `at` in its paragraph. */
  before(at: number, most = 160): string {
    return this.text.slice(Math.max(this.lineAt(at).from, at - most), at);
  }

  /** Up to `most` characters from `at` on in its paragraph. */
  after(at: number, most = 160): string {
    return this.text.slice(at, Math.min(this.lineAt(at).to, at + most));
  }

  /** Up to `most` paragraphs with text on one side of `line`, nearest first. */
  neighbours(line: Line, step: 1 | -1, most: number): Line[] {
    const found: Line[] = [];
    for (let i = 1; found.length < most && i <= most * 8; i++) {
      const other = this.lines[line.index + i * step];
      if (other?.paragraph.text.trim()) found.push(other);
    }
    return found;
  }

  /** The part of `extent` that lies in its first paragraph. */
  spanOf(extent: Extent): Span {
    const line = this.lineAt(extent.from);
    return {
      paragraph: line.paragraph.id,
      from: extent.from - line.from,
      to: Math.min(extent.to, line.to) - line.from,
    };
  }

  /** `extent` without the spaces at its ends. */
  trimmed({ from, to }: Extent): Extent {
    const isSpace = (at: number): boolean => /[^\S\n\f]/.test(this.text[at]!);
    while (from < to && isSpace(from)) from++;
    while (from < to && isSpace(to - 1)) to--;
    return { from, to };
  }

  /** The longest stretches within paragraphs whose look passes `test`. */
  stretches(test: (look: Look) => boolean): Extent[] {
    const found: Extent[] = [];
    for (const line of this.lines) {
      for (const { from, to, look } of line.paragraph.looks) {
        if (!test(look)) continue;
        const start = found.at(-1)?.to === line.from + from ? found.pop()!.from : line.from + from;
        found.push({ from: start, to: line.from + to });
      }
    }
    return found;
  }
}

/** Where `match` stands, in a string that starts at `offset`. */
export function extentOf(match: RegExpExecArray, offset = 0): Extent {
  return { from: offset + match.index, to: offset + match.index + match[0].length };
}

/** Sorted so that an extent comes before those inside it. */
export function outermostFirst(a: Extent, b: Extent): number {
  return a.from - b.from || b.to - a.to;
}
