import { diffArrays } from "diff";
import { addTo } from "../collections";
import { contains, type Extent, overlaps, type Story } from "../snapshot";
import { align, type Likeness, type Pair, sharedWords, TOKEN } from "./align";
import { type Block, Line, type Row, type Table, type Tree } from "./tree";

/** A stretch of a line that the user has changed, and the words that stand there now. */
interface Typed {
  readonly was: Extent;
  readonly is: Extent;
}

/** Where an extent of a line now stands. */
export interface Standing extends Extent {
  readonly line: Line;
  /** The user has changed words in it, or typed right against it. The extent then takes those in. */
  readonly isEdited: boolean;
}

/** Any two of a kind may be one item rewritten, so they pair if nothing better does. */
const FAINT = 0.01;

/**
 * Finds each part of a document in a later state of it. It goes by words alone, since Word writes all else afresh
 * whenever it saves.
 */
export class Counterparts {
  private readonly items = new Map<Block | Row, Block | Row>();
  private readonly stories = new Map<Story, Story[]>();
  private readonly typed = new Map<Line, Typed[]>();

  constructor(
    readonly old: Tree,
    readonly now: Tree,
  ) {
    const counts = new Map<Story, number>();
    for (const story of now.roots) {
      // Several headers may show what one did, since a section that goes hands its own on.
      const score = (other: Story): number =>
        4 * sharedWords({ text: old.storyWording(other) }, { text: now.storyWording(story) }) +
        Number(other.pages?.section === story.pages?.section) -
        (counts.get(other) ?? 0) / 8;
      const candidates = old.roots.filter(
        ({ kind, pages }) => kind === story.kind && pages?.type === story.pages?.type,
      );
      const best = candidates.length > 1 ? candidates.reduce((a, b) => (score(b) > score(a) ? b : a)) : candidates[0];
      if (!best) continue;
      counts.set(best, (counts.get(best) ?? 0) + 1);
      addTo(this.stories, best, story);
      if (counts.get(best) === 1) this.pair(old.of(best), now.of(story));
    }
  }

  of<Item extends Block | Row>(item: Item): Item | undefined {
    return this.items.get(item) as Item | undefined;
  }

  get lines(): (readonly [Line, Line])[] {
    return [...this.items].filter((pair): pair is [Line, Line] => pair[0] instanceof Line);
  }

  storiesOf(story: Story): readonly Story[] {
    return this.stories.get(story) ?? [];
  }

  /** The same, with `story` paired to `other` of its counterparts in place of the first. */
  through(story: Story, other: Story): void {
    this.pair(this.old.of(story), this.now.of(other));
  }

  isUntouched(item: Block | Row): boolean {
    const other = this.items.get(item);
    const words = (text: string): string => text.replace(/\s+/g, " ").trim();
    return other !== undefined && words(this.old.wording(item)) === words(this.now.wording(other));
  }

  /** Undefined if the line is gone. */
  standing(old: Line, extent: Extent): Standing | undefined {
    const line = this.of(old);
    if (!line) return undefined;
    const typed = this.typedIn(old, line);
    const touching = typed.filter(({ was }) => was.from <= extent.to && extent.from <= was.to);
    const shift = typed
      .filter(({ was }) => was.to < extent.from)
      .reduce((sum, { was, is }) => sum + (is.to - is.from) - (was.to - was.from), 0);
    const [first, last] = [touching[0], touching.at(-1)];
    return {
      line,
      from: first && first.was.from <= extent.from ? first.is.from : extent.from + shift,
      to: last ? last.is.to + Math.max(0, extent.to - last.was.to) : extent.to + shift,
      isEdited: touching.length > 0,
    };
  }

  /** Where an extent stands whose own words are as they were, whatever has been typed against it. */
  intact(old: Line, extent: Extent): Extent | undefined {
    const line = this.of(old);
    const typed = line && this.typedIn(old, line);
    if (!typed || typed.some(({ was }) => overlaps(was, extent))) return undefined;
    const last = typed.findLast(({ was }) => was.to <= extent.from);
    const shift = last ? last.is.to - last.was.to : 0;
    return { from: extent.from + shift, to: extent.to + shift };
  }

  /** Whether the notes and text boxes in an extent read as they did. */
  isHungUntouched(old: Line, extent: Extent): boolean {
    return this.old
      .hungOn(old)
      .filter((hung) => contains(extent, hung))
      .every(({ story }) =>
        this.storiesOf(story).some((other) => this.now.storyWording(other) === this.old.storyWording(story)),
      );
  }

  private typedIn(old: Line, now: Line): Typed[] {
    let typed = this.typed.get(old);
    if (typed) return typed;
    this.typed.set(old, (typed = []));
    if (old.text === now.text) return typed;
    let [i, j] = [0, 0];
    for (const { added, removed, value } of diffArrays(old.text.match(TOKEN) ?? [], now.text.match(TOKEN) ?? [])) {
      const { length } = value.join("");
      const [was, is] = [
        { from: i, to: (i += added ? 0 : length) },
        { from: j, to: (j += removed ? 0 : length) },
      ];
      if (!added && !removed) continue;
      const open = typed.at(-1)?.was.to === was.from ? typed.pop() : undefined;
      typed.push({ was: { ...was, from: open?.was.from ?? was.from }, is: { ...is, from: open?.is.from ?? is.from } });
    }
    return typed;
  }

  private pair(old: readonly Block[], now: readonly Block[]): void {
    const isLine = (block: Block): boolean => block instanceof Line;
    const pairs = alignTwins(old, now, {
      // Empty lines are all alike, and would draw the wrong neighbours together.
      key: (block) => (block.text.trim() ? `${isLine(block)}${block.text}` : undefined),
      score: (a, b) =>
        isLine(a) !== isLine(b) ? 0 : a.text.trim() || b.text.trim() ? FAINT + sharedWords(a, b) : 2 * FAINT,
    });
    for (const [a, b] of pairs) {
      if (!a) continue;
      this.items.delete(a);
      if (!b) continue;
      this.items.set(a, b);
      if (a instanceof Line) this.pairHung(a, b as Line);
      else this.pairRows(a, b as Table);
    }
  }

  private pairHung(old: Line, now: Line): void {
    this.typed.delete(old);
    const [theirs, ours] = [this.old.hungOn(old), this.now.hungOn(now)].map((hung, side) =>
      hung.map(({ story }) => ({ story, text: (side ? this.now : this.old).storyWording(story) })),
    );
    if (!theirs!.length) return;
    const pairs = alignTwins(theirs!, ours!, {
      key: ({ story, text }) => story.kind + text,
      score: (a, b) => (a.story.kind === b.story.kind ? FAINT + sharedWords(a, b) : 0),
    });
    for (const [a, b] of pairs) {
      if (!a || !b) continue;
      this.stories.set(a.story, [b.story]);
      this.pair(this.old.of(a.story), this.now.of(b.story));
    }
  }

  private pairRows(old: Table, now: Table): void {
    const pairs = alignTwins(old.rows, now.rows, {
      key: (row) => row.text.trim() || undefined,
      score: (a, b) => FAINT + sharedWords(a, b),
    });
    for (const [a, b] of pairs) {
      if (!a || !b) continue;
      this.items.set(a, b);
      const [theirs, ours] = [a, b].map(({ cells }) =>
        cells.map(({ blocks }) => ({ blocks, text: blocks.map(({ text }) => text).join("\n") })),
      );
      const cells =
        theirs!.length === ours!.length
          ? theirs!.map((cell, i) => [cell, ours![i]] as const)
          : align(theirs!, ours!, { key: ({ text }) => text, score: (x, y) => FAINT + sharedWords(x, y) });
      for (const [x, y] of cells) if (x && y) this.pair(x.blocks, y.blocks);
    }
  }
}

/**
 * If the user edits the first of three equal rows, the other two must not pass for the first and second. So equal
 * items are paired at once only where there are as many as before.
 */
function alignTwins<Item>(old: readonly Item[], now: readonly Item[], { key, score }: Likeness<Item>): Pair<Item>[] {
  const surplus = new Map<string | undefined, number>();
  for (const [side, items] of [
    [0, old],
    [1, now],
  ] as const)
    for (const item of items) surplus.set(key(item, side), (surplus.get(key(item, side)) ?? 0) + (side ? -1 : 1));
  return align(old, now, { key: (item, side) => (surplus.get(key(item, side)) ? undefined : key(item, side)), score });
}
