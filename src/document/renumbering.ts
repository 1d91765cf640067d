import type { Edit } from "./edit";
import { type ListNumber, Numbering } from "./numbering";
import { effectsOf, type Insertion, insertedLines, listsToRestart } from "./predict";
import type { ListItem, Paragraph, Snapshot } from "./snapshot";

export interface Numbered extends ListNumber {
  /** The nearest item above it in its list. */
  readonly parent: Paragraph | undefined;
}

/** The body's numbers once `edits` are made: of its own paragraphs (under `undefined`), and of those in each copy. */
export function numbersAfter(
  snapshot: Snapshot,
  edits: readonly Edit[],
): Map<Insertion | undefined, Map<Paragraph, Numbered>> {
  const { removed, emptied, joined, before, after } = effectsOf(snapshot, edits);
  const lists = new Map(snapshot.lists);
  const numbering = new Numbering(lists);
  const numbers = new Map<Insertion | undefined, Map<Paragraph, Numbered>>([[undefined, new Map()]]);
  const above = new Map<string | undefined, Paragraph[]>();

  const count = (paragraph: Paragraph, item: ListItem | undefined, copy?: Insertion): void => {
    const number = item && paragraph.mark !== "deleted" ? numbering.next(item) : undefined;
    if (!number) return;
    const counter = lists.get(item!.id)!.counter;
    const trail = (above.get(counter) ?? []).filter((other) => other.list!.level < item!.level);
    above.set(counter, [...trail, paragraph]);
    numbers.get(copy)!.set(paragraph, { ...number, parent: trail.at(-1) });
  };
  const countCopies = (insertions: readonly Insertion[] = []): void => {
    for (const insertion of insertions) {
      numbers.set(insertion, new Map());
      const restarted = new Map(listsToRestart(snapshot, insertion).map((id) => [id, `${id} ${numbers.size}`]));
      for (const [id, fresh] of restarted) lists.set(fresh, { ...lists.get(id)!, counter: fresh });
      for (const { paragraph } of insertedLines(snapshot, [insertion])) {
        const { list } = paragraph;
        count(paragraph, list && { ...list, id: restarted.get(list.id) ?? list.id }, insertion);
      }
    }
  };

  let isJoined = false;
  for (const paragraph of snapshot.stories[0]!.paragraphs) {
    const { id } = paragraph;
    countCopies(before.get(id));
    if (!removed.has(id)) {
      if (!isJoined && !emptied.has(id)) count(paragraph, paragraph.list);
      isJoined = joined.has(id);
    }
    countCopies(after.get(id));
  }
  return numbers;
}
