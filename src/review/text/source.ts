import { type Extent, LINE_BREAK, type Paragraph, type Snapshot, type StoryKind } from "../../document/snapshot";

/** A document of any format as one string, cut into paragraphs. */
export interface Source {
  readonly text: string;
  /** In order, and without overlaps. */
  readonly blocks: readonly Block[];
  /** Paragraph ends were guessed from line ends, so a clause may start anywhere. */
  readonly guessed: boolean;
}

export interface Block extends Extent {
  /** An automatic number, which is not in the text. */
  readonly number?: string;
  /** The automatic number's level in its list, from 0. */
  readonly level?: number;
  /** It starts with a web page's bullet, which is not in the text. */
  readonly bullet?: boolean;
  /** It has a heading's style. */
  readonly heading?: boolean;
  /** Equal for the blocks of one table row. */
  readonly row?: number;
  /** Equal for the blocks of one cell in that row. */
  readonly column?: number;
  /** An entry of a table of contents. */
  readonly contents?: boolean;
  /** Where it stands, unless that is the body. */
  readonly story?: StoryKind;
  /** Its text is this paragraph's, character for character. */
  readonly paragraph?: Paragraph;
  /** It reads on from the block before, with no paragraph break between them. */
  readonly continues?: boolean;
}

export type Draft = Omit<Block, "from" | "to"> & { readonly text: string };

export function fromParagraphs(drafts: readonly Draft[]): Source {
  let whole = "";
  const blocks = drafts.map(({ text, ...block }, i) => {
    if (i && !block.continues) whole += "\n";
    const from = whole.length;
    whole += text;
    return { ...block, from, to: whole.length };
  });
  return { text: whole, blocks, guessed: false };
}

/** The body, then headers, footers, notes and text boxes. */
export function fromSnapshot({ stories }: Snapshot): Source {
  return fromParagraphs(
    stories.flatMap(({ kind, paragraphs }) =>
      paragraphs.map((paragraph, i) => ({
        text: paragraph.text.replaceAll(LINE_BREAK, "\n"),
        number: paragraph.number,
        level: paragraph.list?.level,
        heading: paragraph.outline !== undefined || paragraph.style === "title",
        row: paragraph.cell?.row,
        column: paragraph.cell?.column,
        contents: paragraph.contents,
        story: kind === "body" ? undefined : kind,
        paragraph,
        continues: i > 0 && paragraphs[i - 1]!.mark !== "shown",
      })),
    ),
  );
}
