import { diffLines } from "diff";
import { type Edit, newParagraphs, type Replace, type Span } from "./edit";
import { type Effects, effectsOf, type Insertion, textOfTake, withReplacements } from "./predict";
import { type Extent, lastAtOrBefore, type ParagraphId, type Snapshot } from "./snapshot";

/** All of a document's text as one string, and where each paragraph starts in it. */
interface Layout {
  readonly text: string;
  /** New text that stands in copied paragraphs. */
  readonly copied: readonly (Extent & Pick<Replace, "tag">)[];
  readonly starts: readonly { readonly from: number; readonly id: ParagraphId }[];
}

function layOut(snapshot: Snapshot, effects: Effects): Layout {
  let text = "";
  const starts = [];
  const copied: Layout["copied"][number][] = [];
  const insert = (insertions: readonly Insertion[] = []): void => {
    const paragraphs = insertions.flatMap((each) => newParagraphs(each).map(({ takes }) => ({ takes, ...each })));
    for (const { takes, source } of paragraphs) {
      for (const take of takes) {
        let shift = text.length - take.from;
        for (const { span, text: own, tag } of take.edits.filter((edit) => edit.kind === "replace")) {
          if (own) copied.push({ from: span.from + shift, to: span.from + shift + own.length, tag });
          shift += own.length - (span.to - span.from);
        }
        text += textOfTake(source?.snapshot ?? snapshot, take);
      }
      text += "\n";
    }
  };
  for (const { id, mark, text: own } of snapshot.stories.flatMap((story) => story.paragraphs)) {
    insert(effects.before.get(id));
    if (!effects.removed.has(id) && !effects.emptied.has(id)) {
      starts.push({ from: text.length, id });
      text += withReplacements(own, effects.replaced.get(id) ?? []);
    }
    if (!effects.removed.has(id) && mark !== "deleted" && !effects.joined.has(id)) text += "\n";
    insert(effects.after.get(id));
  }
  return { text, copied, starts };
}

/** Stretches that two texts share, as extents of the first with their `shift` into the second. */
function shared(a: string, b: string): (Extent & { shift: number })[] {
  const stretches = [];
  const changes = diffLines(a, b);
  let [i, j] = [0, 0];
  for (const [n, { value, added, removed }] of changes.entries()) {
    const other = removed && changes[n + 1]?.added ? changes[n + 1]!.value : "";
    let [head, tail] = [!added && !removed ? value.length : 0, 0];
    while (head < other.length && value[head] === other[head]) head++;
    while (head + tail < Math.min(value.length, other.length) && value.at(-1 - tail) === other.at(-1 - tail)) tail++;
    if (head) stretches.push({ from: i, to: i + head, shift: j - i });
    if (tail)
      stretches.push({
        from: i + value.length - tail,
        to: i + value.length,
        shift: j + other.length - i - value.length,
      });
    if (!added) i += value.length;
    if (!removed) j += value.length;
  }
  return stretches;
}

export type Written = Span & Pick<Replace, "tag">;

/** Follows places from one snapshot into a later one, through our own `edits` and whatever the user has typed. */
export class Mapping {
  private readonly effects: Effects;
  private readonly starts: Map<ParagraphId, number>;
  private readonly stretches: ReturnType<typeof shared>;
  private readonly actual: Layout;
  private readonly copied: Layout["copied"];

  constructor(before: Snapshot, edits: readonly Edit[], after: Snapshot) {
    this.effects = effectsOf(before, edits);
    const predicted = layOut(before, this.effects);
    this.starts = new Map(predicted.starts.map(({ id, from }) => [id, from]));
    this.copied = predicted.copied;
    this.actual = layOut(after, effectsOf(after, []));
    this.stretches = shared(predicted.text, this.actual.text);
  }

  /** Undefined if the span's first character is gone or changed. */
  follow({ paragraph, from, to }: Span): Span | undefined {
    const replaced = this.effects.replaced.get(paragraph)?.some(({ span }) => span.from <= from && from < span.to);
    return replaced ? undefined : this.place(paragraph, from, to - from);
  }

  /** Where the new text of the edits now stands. */
  written(): Written[] {
    const copied = this.copied.map(({ from, to, tag }) => ({ span: this.actualSpan(from, to - from), tag }));
    const inPlace = [...this.effects.replaced.values()].flat().map(({ span, text, tag }) => ({
      span: text ? this.place(span.paragraph, span.from, text.length) : undefined,
      tag,
    }));
    return [...inPlace, ...copied].flatMap(({ span, tag }) => (span ? { ...span, tag } : []));
  }

  private place(paragraph: ParagraphId, offset: number, length: number): Span | undefined {
    const start = this.starts.get(paragraph);
    if (start === undefined) return undefined;
    const earlier = (this.effects.replaced.get(paragraph) ?? []).filter(({ span }) => span.from < offset);
    const predicted = earlier.reduce((at, { span, text }) => at + text.length - (span.to - span.from), start + offset);
    return this.actualSpan(predicted, length);
  }

  private actualSpan(predicted: number, length: number): Span | undefined {
    const stretch = this.stretches[lastAtOrBefore(this.stretches, predicted)];
    if (!stretch || predicted >= stretch.to) return undefined;
    const at = predicted + stretch.shift;
    const { id, from } = this.actual.starts[lastAtOrBefore(this.actual.starts, at)]!;
    return { paragraph: id, from: at - from, to: at - from + length };
  }
}
