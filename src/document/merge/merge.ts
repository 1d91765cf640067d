import type { Edit, Source } from "../edit";
import { effectsOf } from "../predict";
import { locate, type Paragraph, type ParagraphId, type Story } from "../snapshot";
import { align, type Pair, sharedWords } from "./align";
import { asSource, brought, broughtRow } from "./brought";
import type { Counterparts } from "./counterparts";
import { type Clash, LineMerger, type MergeOptions } from "./line-merger";
import { type Block, Line, linesOf, ownLines, type Row, type Table } from "./tree";
import { layoutOf, type Version } from "./version";
import { compareWords } from "./words";

export interface Merged {
  readonly edits: Edit[];
  readonly clashes: readonly Clash[];
  /** More than answers has changed. */
  readonly isStructural: boolean;
  /** Paragraphs that the edits can only empty. Each is then to be joined to the paragraph before it. */
  readonly husks: readonly Paragraph[];
}

/** The edits that make, in a document that was once `old`, the changes from `old` to `next`, and keep the user's own. */
export function merge(old: Version, next: Version, places: Counterparts, options: MergeOptions): Merged {
  return new Merger(old, next, places, options).run();
}

const placeOf = ({ id, text }: Paragraph): { paragraph: ParagraphId; expect: string } => ({
  paragraph: id,
  expect: text,
});

class Merger {
  private readonly source: Source;
  private readonly lines: LineMerger;
  private readonly husks: Paragraph[] = [];

  constructor(
    private readonly old: Version,
    private readonly next: Version,
    private readonly places: Counterparts,
    private readonly options: MergeOptions,
  ) {
    this.source = asSource(next, places);
    this.lines = new LineMerger(old, places, this.source, options);
  }

  run(): Merged {
    const { old, next, places, lines } = this;
    for (const story of old.roots) {
      const other = next.roots.find(({ part }) => part === story.part);
      for (const own of other ? places.storiesOf(story) : []) {
        if (places.storiesOf(story).length > 1) places.through(story, own);
        this.stories(story, other!);
      }
    }
    const { removed, emptied } = effectsOf(places.now.snapshot, lines.edits);
    lines.followCopies((id) => removed.has(id) || emptied.has(id));
    return { edits: lines.edits, clashes: lines.clashes, isStructural: lines.isStructural, husks: this.husks };
  }

  private add(edit: Edit): void {
    this.lines.edits.push(edit);
    this.lines.isStructural = true;
  }

  private stories(old: Story, next: Story): void {
    const [was, is] = [this.old.of(old), this.next.of(next)];
    // A note's first paragraph carries its number, so it can only be written in.
    const isNote = old.kind.endsWith("note") && was[0] instanceof Line && is[0] instanceof Line;
    const pairs = isNote
      ? [[was[0]!, is[0]!] as const, ...this.paired(was.slice(1), is.slice(1))]
      : this.paired(was, is);
    this.blocks(pairs);
  }

  private paired(old: readonly Block[], next: readonly Block[]): Pair<Block>[] {
    return align(old, next, {
      key: (block, side) => (side ? this.next : this.old).signature(block),
      score: (a, b) => {
        if (!(a instanceof Line) || !(b instanceof Line))
          return "rows" in a && "rows" in b && this.fitsTable(a, b) ? 1 + sharedWords(a, b) : 0;
        const isEmptied = a.first.list !== undefined && !b.text && !b.first.list;
        const isAlike = layoutOf(a) === layoutOf(b) || isEmptied || a.last.endsSection;
        return isAlike && a.last.endsSection === b.last.endsSection && this.shareOrigin(a, b)
          ? 1 + sharedWords(a, b)
          : 0;
      },
    });
  }

  private shareOrigin(a: Line, b: Line): boolean {
    return this.old.origins.get(a.first.id) === this.next.origins.get(b.first.id);
  }

  private fitsRow(a: Row, b: Row): boolean {
    const originsOf = ({ origins }: Version, row: Row): unknown[] =>
      linesOf(row).map(({ first }) => origins.get(first.id));
    const theirs = originsOf(this.next, b);
    return (
      this.old.shapeOf(a) === this.next.shapeOf(b) && originsOf(this.old, a).some((origin) => theirs.includes(origin))
    );
  }

  /** Word adds a row only beside one with the same cells. A table that needs any other is written anew. */
  private fitsTable(a: Table, b: Table): boolean {
    const pairs = this.pairedRows(a, b);
    return pairs.some(([was, is]) => was && is) && pairs.every(([was, is], i) => was || this.rowBeside(pairs, i, is));
  }

  private pairedRows(a: Table, b: Table): Pair<Row>[] {
    return align(a.rows, b.rows, {
      key: (row, side) => (side ? this.next : this.old).signature(row),
      score: (x, y) => (this.fitsRow(x, y) ? 1 + sharedWords(x, y) : 0),
    });
  }

  private rowBeside(pairs: readonly Pair<Row>[], index: number, row: Row): { row: Row; above: boolean } | undefined {
    const columnsOf = ({ cells }: Row): string => cells.map(({ cell }) => cell.column).join();
    const [before, after] = [
      pairs.findLast(([was], i) => was && i < index)?.[0],
      pairs.find(([was], i) => was && i > index)?.[0],
    ];
    const beside = [before, after].find((each) => each && columnsOf(each) === columnsOf(row));
    return beside && { row: beside, above: beside !== before };
  }

  private blocks(pairs: readonly Pair<Block>[]): void {
    let waiting: Block[] = [];
    for (const [i, [old, next]] of pairs.entries()) {
      if (!old) waiting.push(next);
      if (waiting.length && (pairs[i + 1]?.[0] || i === pairs.length - 1)) {
        this.insert(waiting, pairs, i);
        waiting = [];
      }
      if (old && !next) this.remove(old);
      else if (old instanceof Line) this.line(old, next as Line);
      else if (old) this.table(old, next as Table);
    }
  }

  private line(old: Line, next: Line): void {
    const { lines, places } = this;
    const isSame = this.old.signature(old) === this.next.signature(next);
    const isNoteStart = old.first.ordinal === 0 && locate(this.old.snapshot, old.first.id).story.kind.endsWith("note");
    if (layoutOf(old) !== layoutOf(next) && !isNoteStart) return this.relay(old, next);
    const comparison = isSame ? undefined : compareWords(this.old, old, this.next, next);
    if (comparison) lines.merge(old, next, comparison);
    lines.restore(old, comparison?.changes ?? []);

    const [theirs, ours] = [this.old.hungOn(old), this.next.hungOn(next)];
    for (const [i, { story, from }] of theirs.entries()) {
      const at = isSame ? from : comparison!.kept.find(([was]) => was.from === from)?.[1].from;
      const nth = theirs.slice(0, i).filter((other) => other.from === from).length;
      const other = ours.filter((each) => each.from === at)[nth];
      if (other && places.storiesOf(story).length) this.stories(story, other.story);
    }
  }

  /** A paragraph that has to stay where it is gets another's layout by being joined to it. */
  private relay(old: Line, next: Line): void {
    const line = this.leave(old);
    if (!line) return;
    if (!next.text && !next.first.list && old.first.list) {
      for (const paragraph of line.paragraphs)
        this.add({ kind: paragraph === line.last ? "emptyParagraph" : "removeParagraph", ...placeOf(paragraph) });
      return;
    }
    const blocks = [{ ...brought(next), model: next.first.id, endsSection: false }];
    this.add({ kind: "insertBlocks", ...placeOf(line.first), where: "before", blocks, source: this.source });
    this.husk(line);
  }

  private husk(line: Line): void {
    this.lines.replace({ line, from: 0, to: line.text.length }, { text: "", unwraps: true, field: true });
    this.lines.isStructural = true;
    this.husks.push(line.last);
  }

  /** The counterpart of something that is to go, unless the user's words would go with it. */
  private leave<Item extends Block | Row>(old: Item): Item | undefined {
    const { places } = this;
    const now = places.of(old);
    if (places.isUntouched(old) || (now && this.options.overwrites(undefined))) return now;
    const line =
      now && (linesOf(now).find(({ text }) => !linesOf(old).some((each) => each.text === text)) ?? linesOf(now)[0]!);
    if (now || old.text.trim())
      this.lines.clashes.push({ quote: (line ?? old).text, span: line?.spans({ from: 0, to: line.text.length })[0] });
    return undefined;
  }

  private remove(old: Block): void {
    const now = this.leave(old);
    if (!now) return;
    if (!(now instanceof Line)) for (const row of now.rows) this.removeRow(row);
    else if (now.last.pinned && !(old as Line).last.endsSection) this.husk(now);
    else for (const paragraph of now.paragraphs) this.add({ kind: "removeParagraph", ...placeOf(paragraph) });
  }

  private removeRow(row: Row): void {
    this.add({ kind: "removeRow", ...placeOf(ownLines(row)[0]!.first) });
  }

  /** `blocks` end at `index` of `pairs`. They go before what follows them, so after anything that the user has added. */
  private insert(blocks: readonly Block[], pairs: readonly Pair<Block>[], index: number): void {
    const { places, source } = this;
    const standing = ([old]: Pair<Block>): boolean => old !== undefined && places.of(old) !== undefined;
    const [earlier, later] = [pairs.slice(0, index + 1).findLast(standing), pairs.slice(index + 1).find(standing)];
    const [before, after] = [earlier, later].map((pair) => pair && places.of(pair[0]!));
    const add = (paragraph: Paragraph, where: "before" | "after", outsideTable = false): void =>
      this.add({
        kind: "insertBlocks",
        ...placeOf(paragraph),
        where,
        outsideTable,
        blocks: blocks.map(brought),
        source,
      });

    if (after instanceof Line) add(after.first, "before");
    // What takes the place of a last paragraph goes before it, since that is then joined to it.
    else if (before instanceof Line && before.last.pinned && !earlier![1]) add(before.first, "before");
    else if (before instanceof Line) add(before.last, "after");
    else if (after) add(ownLines(after.rows[0]!)[0]!.first, "before", true);
    else if (before) add(ownLines(before.rows.at(-1)!).at(-1)!.last, "after", true);
    else this.lines.clashes.push({ quote: blocks[0]!.text, span: undefined });
  }

  private table(old: Table, next: Table): void {
    const { places, source } = this;
    const pairs = this.pairedRows(old, next);
    for (const [i, [was, is]] of pairs.entries()) {
      if (was && is)
        for (const [n, { blocks }] of was.cells.entries()) this.blocks(this.paired(blocks, is.cells[n]!.blocks));
      else if (was) {
        const row = this.leave(was);
        if (row) this.removeRow(row);
      } else {
        const present = pairs.map((pair) => (pair[0] && !places.of(pair[0]) ? ([undefined, is] as const) : pair));
        const beside = this.rowBeside(present, i, is);
        if (!beside) this.lines.clashes.push({ quote: is.text, span: undefined });
        else
          this.add({
            kind: "insertRows",
            ...placeOf(ownLines(places.of(beside.row)!)[0]!.first),
            above: beside.above,
            rows: [broughtRow(is)],
            source,
          });
      }
    }
  }
}
