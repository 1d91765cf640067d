import type { Edit } from "../../document/edit";
import type { Problem } from "../../document/host";
import type { Pair } from "../../document/merge/align";
import { type Block, Line, linesOf, type Row, type Table } from "../../document/merge/tree";
import type { Story } from "../../document/snapshot";
import { placeName, readable, shorten } from "../../document/text";
import { BlockComparer } from "../../review/compare/blocks";
import { pairedRoots } from "../../review/compare/compare";
import type { Side } from "../../review/compare/side";
import { Unshown } from "../../review/compare/unshown";
import { keyOf, type Mask, MEANING, WORDS } from "./keys";
import { type Region, regionsOf } from "./regions";

/** Whose wording stands where both sides have changed it. With `both`, theirs follows ours. */
export type Choice = "ours" | "theirs" | "both";

/** Each wording is empty where that document has nothing. */
export interface Change {
  readonly place: string;
  readonly was: string;
  readonly is: string;
}

export interface Conflict {
  readonly place: string;
  readonly base: string;
  readonly ours: string;
  readonly theirs: string;
}

type Item = Block | Row;

const SIDES = ["base", "ours", "theirs"] as const;

/** A paragraph that the result must have, and the side that it comes from. */
type Expected = readonly [Side, Line];

/**
 * Collects the edits that make, in our document, the changes from the base to theirs. The unit is the paragraph: two
 * changes to one sentence may each be right and together be wrong, so only a person may join them.
 */
export class Merger {
  readonly changes: Change[] = [];
  readonly conflicts: Conflict[] = [];
  /** Their changes to a header or footer that only one side still has. */
  readonly unmatched: Problem[] = [];
  /** For the body, and then for each header and footer of ours. */
  readonly expected = new Map<Story, Expected[]>();
  private readonly mine: BlockComparer;
  private readonly others: BlockComparer;
  private readonly writer: BlockComparer;

  /** `choices` go with the conflicts in order. Without one, our wording stays. */
  constructor(
    private readonly base: Side,
    private readonly ours: Side,
    private readonly theirs: Side,
    private readonly choices: readonly (Choice | undefined)[] = [],
  ) {
    const comparer = (a: Side, b: Side): BlockComparer => new BlockComparer(a, b, new Unshown(a, b));
    [this.mine, this.others, this.writer] = [comparer(base, ours), comparer(base, theirs), comparer(ours, theirs)];
    const [own, other] = [ours, theirs].map((side) => new Map(pairedRoots(base, side) as [Story, Story][]));
    for (const story of base.roots) {
      const [mine, yours] = [own!.get(story), other!.get(story)];
      if (mine && yours) this.expected.set(mine, this.blocks(base.of(story), ours.of(mine), theirs.of(yours)));
      else if (storyWords(base, story) !== storyWords(theirs, yours) && (mine ?? yours))
        this.unmatched.push({
          message: "The parent has changed or removed this header or footer, which was not carried over.",
          quote: shorten(yours ? theirs.storyWording(yours) : base.storyWording(story)),
        });
    }
  }

  get edits(): Edit[] {
    return this.writer.edits;
  }

  private blocks(base: readonly Block[], ours: readonly Block[], theirs: readonly Block[]): Expected[] {
    const { pairs, expected } = this.settle(
      regionsOf(this.mine.paired(base, ours), this.others.paired(base, theirs)),
      (a, b) => this.writer.paired(a, b),
    );
    this.writer.blocks(pairs);
    return expected;
  }

  private table(base: Table, ours: Table, theirs: Table): Expected[] {
    const { pairs, expected } = this.settle(
      regionsOf(this.mine.pairedRows(base, ours), this.others.pairedRows(base, theirs)),
      (a, b) => this.writer.pairedRows({ rows: a, text: "" }, { rows: b, text: "" }),
    );
    this.writer.rows(ours, pairs);
    return expected;
  }

  /** Pairs each of our items with what is to become of it. */
  private settle<Each extends Item>(
    regions: readonly Region<Each>[],
    pair: (ours: Each[], theirs: Each[]) => Pair<Each>[],
  ): { pairs: Pair<Each>[]; expected: Expected[] } {
    const pairs: Pair<Each>[] = [];
    const expected: Expected[] = [];
    const expect = (side: Side, items: readonly Item[]): void => {
      for (const line of items.flatMap(linesOf)) expected.push([side, line]);
    };
    for (const [i, region] of regions.entries()) {
      const { ours, theirs } = region;
      if (region.isShared) this.pairLists(ours[0]!, theirs[0]!);
      const choice = this.choose(region, regions[i - 1] ?? regions[i + 1]);
      if (choice === "theirs") pairs.push(...pair(ours, theirs));
      else pairs.push(...ours.map((item) => [item, item] as const));
      if (choice === "both") pairs.push(...theirs.map((item) => [undefined, item] as const));
      if (choice === "inside") expected.push(...this.inside(region.base[0]!, ours[0]!, theirs[0]!));
      if (choice === "ours" || choice === "both") expect(this.ours, ours);
      if (choice === "theirs" || choice === "both") expect(this.theirs, theirs);
    }
    return { pairs, expected };
  }

  private pairLists(ours: Item, theirs: Item): void {
    const [own, other] = [linesOf(ours), linesOf(theirs)];
    if (own.length === other.length) for (const [i, line] of own.entries()) this.writer.pairLists(line, other[i]!);
  }

  private choose(region: Region<Item>, neighbour: Region<Item> | undefined): Choice | "inside" {
    const author = this.authorOf(region, WORDS) ?? this.authorOf(region, MEANING);
    if (author === "ours") return author;
    if (region.isShared && !(region.base[0] instanceof Line)) return "inside";
    const [base, ours, theirs] = SIDES.map((side) => wordingOf(this[side], region[side])) as [string, string, string];
    const place = this.placeOf(region, neighbour);
    if (author) this.changes.push({ place, was: ours, is: theirs });
    return author ?? this.choices[this.conflicts.push({ place, base, ours, theirs }) - 1] ?? "ours";
  }

  /** Whose wording has every change that was made here. Undefined if neither's has. */
  private authorOf(region: Region<Item>, mask: Mask): "ours" | "theirs" | undefined {
    const [base, ours, theirs] = SIDES.map((side) => keyOf(this[side], region[side].flatMap(linesOf), mask));
    return theirs === base || theirs === ours ? "ours" : ours === base ? "theirs" : undefined;
  }

  private inside(base: Item, ours: Item, theirs: Item): Expected[] {
    if ("rows" in base) return this.table(base, ours as Table, theirs as Table);
    return (base as Row).cells.flatMap(({ blocks }, n) =>
      this.blocks(blocks, (ours as Row).cells[n]!.blocks, (theirs as Row).cells[n]!.blocks),
    );
  }

  /** In our document: where the words stand, or else beside what they would. */
  private placeOf(region: Region<Item>, neighbour: Region<Item> | undefined): string {
    const lines = [...region.ours, ...(neighbour?.ours ?? [])].flatMap(linesOf);
    const line = lines.find(({ text }) => text.trim()) ?? lines[0];
    return line ? placeName(this.ours.snapshot, line.first.id) : "a table";
  }
}

function wordingOf(side: Side, items: readonly Item[]): string {
  const lines = items.flatMap(linesOf).map((line) => readable(side.wording(line)));
  return lines.filter((text) => text.trim()).join("\n");
}

function storyWords(side: Side, story: Story | undefined): string {
  return story ? keyOf(side, side.of(story).flatMap(linesOf), WORDS) : "";
}
