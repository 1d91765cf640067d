import { groupBy } from "../../document/collections";
import {
  type Block,
  type Edit,
  isInsertion,
  type NewRow,
  type Reformat,
  type Replace,
  type Take,
} from "../../document/edit";
import type { Problem } from "../../document/host";
import { effectsOf, insertedLines, type Insertion } from "../../document/predict";
import { type Numbered, numbersAfter } from "../../document/renumbering";
import { contains, locate, overlaps, type Paragraph, type Snapshot } from "../../document/snapshot";
import { placeName, quoteAround, shorten } from "../../document/text";
import { type Reference, ReferenceFinder } from "./find";

type SpanEdit = Replace | Reformat;

export interface Followed {
  /** The given edits, and those that keep cross-references true. */
  readonly edits: Edit[];
  /** References whose clause is gone, or cannot be told from another. */
  readonly lost: Problem[];
  /** What the user should see, though nothing is wrong: typed references that changed, and clauses that moved. */
  readonly notices: Problem[];
}

/** Gives `REF` fields, typed references and the table of contents the numbers that clauses have after `edits`. */
export function followReferences(snapshot: Snapshot, edits: readonly Edit[]): Followed {
  if (!movesClauses(snapshot, edits)) return { edits: [...edits], lost: [], notices: [] };
  return new Follower(snapshot, edits).run();
}

/** Whether anything that a reference could point at comes or goes. */
function movesClauses(snapshot: Snapshot, edits: readonly Edit[]): boolean {
  const blockEdits = edits.filter((edit) => !("span" in edit));
  const { removed, emptied, joined } = effectsOf(snapshot, blockEdits);
  const models = blockEdits.filter(isInsertion).flatMap((edit) => insertedLines(snapshot, [edit]));
  return (
    joined.size > 0 ||
    [...[...removed, ...emptied].map((id) => locate(snapshot, id)), ...models].some(
      ({ paragraph }) => paragraph.list ?? paragraph.bookmarks.length,
    )
  );
}

class Follower {
  private readonly lost: Problem[] = [];
  private readonly notices: Problem[] = [];
  private readonly before: ReadonlyMap<Paragraph, Numbered>;
  private readonly after: ReturnType<typeof numbersAfter>;
  private readonly finder: ReferenceFinder;
  private readonly gone: ReadonlySet<number>;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly edits: readonly Edit[],
  ) {
    const { removed, emptied } = effectsOf(snapshot, edits);
    this.gone = new Set([...removed, ...emptied]);
    this.before = numbersAfter(snapshot, []).get(undefined)!;
    this.after = numbersAfter(snapshot, edits);
    this.finder = new ReferenceFinder(snapshot, this.before);
  }

  run(): Followed {
    const { snapshot, lost, notices } = this;
    const spans = groupBy(
      this.edits.filter((edit) => "span" in edit),
      (edit) => edit.span.paragraph,
    );
    const edits = this.edits.filter((edit) => !("span" in edit)).map((edit) => this.inCopy(edit));
    for (const paragraph of snapshot.stories.flatMap((story) => story.paragraphs)) {
      const own = spans.get(paragraph.id) ?? [];
      const whole = { paragraph: paragraph.id, from: 0, to: paragraph.text.length, edits: own };
      for (const edit of this.gone.has(paragraph.id) ? own : this.inTake(whole, undefined).edits) edits.push(edit);
    }
    this.noteOrphans();
    return { edits, lost, notices };
  }

  private inCopy(edit: Edit): Edit {
    if (!isInsertion(edit)) return edit;
    const inRow = (row: NewRow): NewRow => ({
      ...row,
      cells: row.cells.map((cell) => ({ ...cell, blocks: cell.blocks.map(inBlock) })),
    });
    const inBlock = (block: Block): Block =>
      "rows" in block
        ? { ...block, rows: block.rows.map(inRow) }
        : { ...block, takes: block.takes.map((take) => this.inTake(take, edit)) };
    return edit.kind === "insertRows"
      ? { ...edit, rows: edit.rows.map(inRow) }
      : { ...edit, blocks: edit.blocks.map(inBlock) };
  }

  private inTake(take: Take, copy: Insertion | undefined): Take {
    const { paragraph } = locate(this.snapshot, take.paragraph);
    let { edits } = take;
    for (const reference of this.finder.in(paragraph)) {
      if (!contains(take, reference) || edits.some((edit) => edit.kind === "replace" && overlaps(edit.span, reference)))
        continue;
      const expect = paragraph.text.slice(reference.from, reference.to);
      const text = this.newText(reference, expect, paragraph, copy);
      if (text === expect) continue;
      const span = { paragraph: paragraph.id, from: reference.from, to: reference.to };
      // A field that has lost its clause would show an error the next time that Word updates it.
      const edit: Replace = { kind: "replace", span, expect, text, needsAll: true, field: text.startsWith("[") };
      edits = [...edits.flatMap((each) => around(each, edit, paragraph)), edit].sort(
        (a, b) => a.span.from - b.span.from,
      );
    }
    return { ...take, edits };
  }

  private newText(
    { targets, show, typed, isDoubtful, from, to }: Reference,
    old: string,
    paragraph: Paragraph,
    copy: Insertion | undefined,
  ): string {
    const place = placeName(this.snapshot, paragraph.id);
    const report = (list: Problem[], message: string): void => {
      if (!copy || !list.some((problem) => problem.message === message))
        list.push({ message, quote: quoteAround(paragraph.text, from, to) });
    };
    const texts = new Set(
      targets.map((target) => {
        // In a copy, a reference to a clause that is copied with it means that copy's.
        const number = this.after.get(copy)?.get(target) ?? this.after.get(undefined)!.get(target);
        const was = this.before.get(target);
        if (!number) return this.gone.has(target.id) || was ? undefined : old;
        return show && was && show(number) !== show(was) ? show(number) : old;
      }),
    );
    const [text] = texts;
    if (isDoubtful) {
      if (texts.size > 1 || text !== old)
        report(
          this.notices,
          `“${old}” in ${place} was left as it is. If it means a clause of this document, correct it.`,
        );
      return old;
    }
    if (texts.size > 1) {
      report(
        this.lost,
        `The reference “${old}” in ${place} could mean several clauses, whose numbers have changed. It was left as it is.`,
      );
      return old;
    }
    if (text === undefined && paragraph.contents) return old;
    if (text === undefined) report(this.lost, `The reference “${old}” in ${place} points at a clause that is gone.`);
    else if (typed && text !== old) report(this.notices, `The reference “${old}” in ${place} is now “${text}”.`);
    // Its old number would now be that of another clause.
    return text ?? (show ? `[deleted clause ${old}]` : old);
  }

  /** A deleted paragraph leaves its sub-paragraphs, which may then stand under another clause. */
  private noteOrphans(): void {
    const told = new Set<Paragraph>();
    for (const [paragraph, { parent, path }] of this.after.get(undefined)!) {
      const former = this.before.get(paragraph)?.parent;
      if (!former || !this.gone.has(former.id) || parent === former || told.has(former)) continue;
      told.add(former);
      const message = `Clause ${this.before.get(former)!.path.join("")} is gone, but not the paragraphs under it. They now start at ${path.join("")}, under another clause.`;
      this.notices.push({ message, quote: shorten(paragraph.text) });
    }
  }
}

/** What is left of a change of formatting beside a reference's own edit. */
function around(edit: SpanEdit, { span }: Replace, { text }: Paragraph): SpanEdit[] {
  if (!overlaps(edit.span, span)) return [edit];
  const sides = [
    { ...edit.span, to: span.from },
    { ...edit.span, from: span.to },
  ].filter(({ from, to }) => from < to);
  return sides.map((side) => ({ ...edit, span: side, expect: text.slice(side.from, side.to) }));
}
