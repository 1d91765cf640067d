import type { Block as NewBlock, Edit } from "../../document/edit";
import { align, type Pair, sharedWords } from "../../document/merge/align";
import { brought, broughtRow } from "../../document/merge/brought";
import { type Block, Line, linesOf, ownLines, type Row, type Table } from "../../document/merge/tree";
import type { Paragraph, Story } from "../../document/snapshot";
import { replacement } from "../redline/reword";
import { placeOf } from "../redline/selection";
import { difference } from "../redline/words";
import { editsFor, type Versions } from "./lines";
import type { Side } from "./side";
import type { Unshown } from "./unshown";

/** Below this share of words in common, one paragraph or row goes and another comes. */
const ALIKE = 0.4;
/** Paragraphs up to this length are reworded even so, if they are laid out alike. */
const SHORT = 40;

/** Collects the edits that make one version's paragraphs and tables read as the other's. */
export class BlockComparer {
  readonly edits: Edit[] = [];
  private readonly lists = new Map<string, string>();
  private readonly versions: Versions;

  constructor(
    private readonly old: Side,
    private readonly next: Side,
    private readonly unshown: Unshown,
  ) {
    this.versions = { old, next, source: { snapshot: next.snapshot, lists: this.lists } };
  }

  stories(old: Story, next: Story): void {
    const [was, is] = [this.old.of(old), this.next.of(next)];
    // A note's first paragraph carries its number, so it can only be written in.
    const isNote = old.kind.endsWith("note") && was[0] instanceof Line && is[0] instanceof Line;
    this.blocks(isNote ? [[was[0]!, is[0]!], ...this.paired(was.slice(1), is.slice(1))] : this.paired(was, is));
  }

  /** Strikes the words of a header or footer that the new version lacks. */
  empty(story: Story): void {
    for (const line of this.old.of(story).flatMap(linesOf)) this.strike(line);
  }

  paired(old: readonly Block[], next: readonly Block[]): Pair<Block>[] {
    const pairs = align(old, next, {
      key: (block, side) => (block.text.trim() ? this.keyOf(block, side) : undefined),
      score: (a, b) => {
        if (!(a instanceof Line) || !(b instanceof Line))
          return "rows" in a && "rows" in b && this.pairedRows(a, b).some(([x, y]) => x && y)
            ? 1 + sharedWords(a, b)
            : 0;
        const isLaidAlike = a.first.style === b.first.style && a.first.list?.level === b.first.list?.level;
        const ends = a.last.endsSection && b.last.endsSection ? 0.5 : 0;
        if (!a.text.trim() || !b.text.trim()) return ends + (a.text === b.text ? 0.1 : 0);
        const shared = sharedWords(a, b);
        const isShort = isLaidAlike && Math.max(a.text.length, b.text.length) <= SHORT;
        return ends + (shared >= ALIKE ? shared ** 2 + Number(isLaidAlike) / 100 : Number(isShort) / 100);
      },
    });
    // A last paragraph cannot go, so it takes the words of a new last one.
    const [was, is] = [old.at(-1), next.at(-1)];
    const isLoose = (line: Block | undefined): boolean =>
      line instanceof Line && pairs.some(([a, b]) => (a === line && !b) || (b === line && !a));
    return isLoose(was) && isLoose(is) ? [...pairs.filter(([a, b]) => a !== was && b !== is), [was!, is!]] : pairs;
  }

  private keyOf(item: Block | Row, side: 0 | 1): string {
    const shape =
      item instanceof Line ? "" : ("rows" in item ? item.rows : [item]).map(({ cells }) => cells.length).join();
    return `${shape}\n${(side ? this.next : this.old).wording(item)}`;
  }

  pairedRows(a: Table, b: Table): Pair<Row>[] {
    const isOnly = a.rows.length === 1 && b.rows.length === 1;
    return align(a.rows, b.rows, {
      key: (row, side) => this.keyOf(row, side),
      score: (x, y) =>
        x.cells.length === y.cells.length && (isOnly || sharedWords(x, y) >= ALIKE / 2)
          ? 0.01 + sharedWords(x, y) ** 2
          : 0,
    });
  }

  /** A block that is paired with itself stays as it is. So does such a row. */
  blocks(pairs: readonly Pair<Block>[]): void {
    let waiting: Block[] = [];
    for (const [i, [old, next]] of pairs.entries()) {
      if (!old) waiting.push(next);
      if (waiting.length && (pairs[i + 1]?.[0] || i === pairs.length - 1)) {
        this.insert(waiting, pairs[i - waiting.length]?.[0], pairs[i + 1]?.[0]);
        waiting = [];
      }
      if (old === next) continue;
      if (old && !next)
        this.remove(old, old instanceof Line && old.last.pinned ? pairs.findLast(([, is]) => is)?.[0] : undefined);
      else if (old instanceof Line) this.line(old, next as Line);
      else if (old) this.rows(old, this.pairedRows(old, next as Table));
    }
  }

  /** New items of `next`'s list are to join `old`'s. */
  pairLists(old: Line, next: Line): void {
    const [was, is] = [old.first.list, next.first.list];
    if (was && is && (!this.lists.has(is.id) || was.id === is.id)) this.lists.set(is.id, was.id);
  }

  private line(old: Line, next: Line): void {
    this.pairLists(old, next);
    const { changes, kept } = difference(this.old.tokens(old), this.next.tokens(next), [
      old.text.length,
      next.text.length,
    ]);
    for (const change of changes) this.edits.push(...editsFor(this.versions, old, next, change));
    this.unshown.compareLines(old, next, kept);

    const [theirs, ours] = [this.old.hungOn(old), this.next.hungOn(next)];
    for (const [a, b] of theirs.length ? kept : []) {
      const others = ours.filter(({ from }) => from === b.from);
      for (const [i, { story }] of theirs.filter(({ from }) => from === a.from).entries())
        this.stories(story, others[i]!.story);
    }
  }

  private strike(line: Line): void {
    if (!line.text) return;
    for (const span of line.spans({ from: 0, to: line.text.length })) this.edits.push(replacement(line, span, ""));
  }

  /** The last paragraph of a cell or story goes by being emptied and joined to `heir`, the last one that stays. */
  private remove(block: Block, heir: Block | undefined): void {
    if (!(block instanceof Line)) for (const row of block.rows) this.removeRow(row);
    else if (!block.last.pinned)
      for (const each of block.paragraphs) this.edits.push({ kind: "removeParagraph", ...placeOf(each) });
    else {
      this.strike(block);
      if (block.last.endsSection) this.unshown.at("Only the old version has a section break here.", block, this.old);
      else if (heir instanceof Line && !heir.last.endsSection) this.edits.push({ kind: "join", ...placeOf(heir.last) });
    }
  }

  private removeRow(row: Row): void {
    this.edits.push({ kind: "removeRow", ...placeOf(ownLines(row)[0]!.first) });
  }

  private insert(added: readonly Block[], before: Block | undefined, after: Block | undefined): void {
    const blocks = added.map((block): NewBlock => {
      if (!(block instanceof Line)) return brought(block);
      if (block.last.endsSection) this.unshown.at("Only the new version has a section break here.", block, this.next);
      return { ...brought(block), endsSection: false };
    });
    const add = (paragraph: Paragraph, where: "before" | "after", outsideTable = false): void =>
      void this.edits.push({
        kind: "insertBlocks",
        ...placeOf(paragraph),
        where,
        outsideTable,
        blocks,
        source: this.versions.source,
      });
    if (after instanceof Line) add(after.first, "before");
    else if (before instanceof Line) add(before.last, "after");
    else if (after) add(ownLines(after.rows[0]!)[0]!.first, "before", true);
    else if (before) add(ownLines(before.rows.at(-1)!).at(-1)!.last, "after", true);
  }

  rows(old: Table, pairs: readonly Pair<Row>[]): void {
    let above: Row | undefined;
    for (const [was, is] of pairs) {
      if (was && is) {
        for (const [n, { blocks }] of was === is ? [] : was.cells.entries())
          this.blocks(this.paired(blocks, is.cells[n]!.blocks));
      } else if (was) this.removeRow(was);
      else {
        const place = placeOf(ownLines(above ?? old.rows[0]!)[0]!.first);
        this.edits.push({
          kind: "insertRows",
          ...place,
          above: !above,
          rows: [broughtRow(is)],
          source: this.versions.source,
        });
      }
      above = was ?? above;
    }
  }
}
