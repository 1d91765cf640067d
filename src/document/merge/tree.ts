import { groupBy } from "../collections";
import type { Span } from "../edit";
import {
  type Cell,
  cellsOf,
  type Extent,
  type Paragraph,
  type ParagraphId,
  type Snapshot,
  type Story,
} from "../snapshot";

/** A story as it reads once its revisions are accepted: lines, and tables whose cells hold more of both. */
export type Block = Line | Table;

export interface Table {
  readonly rows: readonly Row[];
  readonly text: string;
}

export interface Row {
  readonly cells: readonly { readonly cell: Cell; readonly blocks: readonly Block[] }[];
  readonly text: string;
}

/** A paragraph, and those that read on from it because a tracked change has deleted the mark between them. */
export class Line {
  readonly text: string;
  private readonly starts: number[] = [];

  constructor(readonly paragraphs: readonly Paragraph[]) {
    let text = "";
    for (const paragraph of paragraphs) {
      this.starts.push(text.length);
      text += paragraph.text;
    }
    this.text = text;
  }

  get first(): Paragraph {
    return this.paragraphs[0]!;
  }

  get last(): Paragraph {
    return this.paragraphs.at(-1)!;
  }

  /** Extents of its paragraphs, as extents of the line. */
  gather<Item extends Extent>(of: (paragraph: Paragraph) => readonly Item[]): Item[] {
    return this.paragraphs.flatMap((paragraph, i) =>
      of(paragraph).map((item) => ({ ...item, from: item.from + this.starts[i]!, to: item.to + this.starts[i]! })),
    );
  }

  /** At least one, even for an empty extent. */
  spans({ from, to }: Extent): Span[] {
    const all = this.paragraphs.map(({ id, text }, i) => ({
      paragraph: id,
      from: Math.max(0, from - this.starts[i]!),
      to: Math.min(text.length, to - this.starts[i]!),
    }));
    const covered = all.filter((span) => span.from < span.to);
    return covered.length ? covered : [all.find((span) => span.from === span.to)!];
  }
}

export interface Hung extends Extent {
  readonly story: Story;
}

export class Tree {
  private readonly blocks = new Map<Story, Block[]>();
  private readonly hung: Map<ParagraphId | undefined, Story[]>;

  constructor(readonly snapshot: Snapshot) {
    this.hung = groupBy(snapshot.stories, (story) => story.anchor?.paragraph);
  }

  /** The body, the headers and the footers. */
  get roots(): readonly Story[] {
    return this.hung.get(undefined)!;
  }

  of(story: Story): readonly Block[] {
    if (!this.blocks.has(story)) this.blocks.set(story, blocksOf(story.paragraphs, 0));
    return this.blocks.get(story)!;
  }

  /** The notes and text boxes of a line, each with the character that it hangs from. */
  hungOn(line: Line): Hung[] {
    return line.gather(({ id }) =>
      (this.hung.get(id) ?? []).map((story) => ({ story, from: story.anchor!.at, to: story.anchor!.at + 1 })),
    );
  }

  /** A block's words, with those of all that hangs from it. */
  wording(item: Block | Row): string {
    const own = (line: Line): string[] => [
      line.text,
      ...this.hungOn(line).map(({ story }) => this.storyWording(story)),
    ];
    return linesOf(item).flatMap(own).join("\n");
  }

  storyWording(story: Story): string {
    return this.of(story)
      .map((block) => this.wording(block))
      .join("\n");
  }
}

export function linesOf(item: Block | Row): Line[] {
  if (item instanceof Line) return [item];
  return "rows" in item ? item.rows.flatMap(linesOf) : item.cells.flatMap(({ blocks }) => blocks.flatMap(linesOf));
}

/** The lines that stand directly in a row's cells. There is one in each, since a cell ends in a paragraph. */
export function ownLines({ cells }: Row): Line[] {
  return cells.flatMap(({ blocks }) => blocks.filter((block) => block instanceof Line));
}

function blocksOf(paragraphs: readonly Paragraph[], depth: number): Block[] {
  const cellAt = (paragraph: Paragraph): Cell | undefined => cellsOf(paragraph).at(-1 - depth);
  const textOf = (items: readonly { readonly text: string }[]): string => items.map(({ text }) => text).join("\n");
  const blocks: Block[] = [];
  for (let start = 0, end = 1; start < paragraphs.length; start = end++) {
    const table = cellAt(paragraphs[start]!)?.table;
    const goesOn = (): boolean =>
      cellAt(paragraphs[end]!)?.table === table && (table !== undefined || paragraphs[end - 1]!.mark === "deleted");
    while (end < paragraphs.length && goesOn()) end++;
    const own = paragraphs.slice(start, end);
    if (table === undefined) {
      blocks.push(new Line(own));
      continue;
    }
    const rows = [...groupBy(own, (each) => cellAt(each)!.row).values()].map((row) => ({
      cells: [...groupBy(row, (each) => cellAt(each)!)].map(([cell, inner]) => ({
        cell,
        blocks: blocksOf(inner, depth + 1),
      })),
      text: textOf(row),
    }));
    blocks.push({ rows, text: textOf(rows) });
  }
  return blocks;
}
