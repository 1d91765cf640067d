import { addTo, groupBy } from "../collections";
import type { Tag } from "../edit";
import type { Details } from "../host";
import type { Written } from "../mapping";
import {
  contains,
  type Control,
  type Extent,
  lastAtOrBefore,
  type Look,
  type ParagraphId,
  type Snapshot,
} from "../snapshot";
import { TOKEN } from "./align";
import { type Block, Line, linesOf, type Row, Tree } from "./tree";

export interface Answer extends Extent {
  readonly tag: Tag;
}

/** A field, link or content control. It can be written in, or replaced whole, but never cut in two. */
export interface Holder extends Extent {
  readonly key: string;
  readonly control?: Control;
  readonly isCheckbox?: boolean;
}

/** A word, a character between words, or a whole answer or blank. */
export interface Token extends Extent {
  /** Equal for tokens that differ at most in what a `Format` can change. */
  readonly key: string;
  /** Undefined unless all of it is formatted alike. */
  readonly texture: string | undefined;
  readonly look: Look;
  readonly holders: readonly Holder[];
  readonly answer?: Answer;
}

/** One of two documents that a file host has made from the same original. */
export class Version extends Tree {
  private readonly answers: Map<ParagraphId, Written[]>;
  private readonly signatures = new Map<Block | Row, string>();

  /**
   * `written` are its answers and, without a tag, its open blanks. `origins` has, for paragraphs of the body, the
   * paragraph of the original that each was made from.
   */
  constructor(
    snapshot: Snapshot,
    readonly detailsOf: (paragraph: ParagraphId) => Details,
    written: readonly Written[],
    readonly origins: ReadonlyMap<ParagraphId, ParagraphId>,
  ) {
    super(snapshot);
    this.answers = groupBy(written, ({ paragraph }) => paragraph);
  }

  /** The same, once the original has gained or lost paragraphs. */
  withOrigins(moved: (origin: ParagraphId) => ParagraphId): Version {
    const origins = new Map([...this.origins].map(([id, origin]) => [id, moved(origin)]));
    return new Version(this.snapshot, this.detailsOf, [...this.answers.values()].flat(), origins);
  }

  answersIn(line: Line): Answer[] {
    return line.gather(({ id }) =>
      (this.answers.get(id) ?? []).flatMap(({ from, to, tag }) => (tag ? { from, to, tag } : [])),
    );
  }

  holdersIn(line: Line): Holder[] {
    return line
      .gather<Holder>(({ id, fields, controls }) => [
        ...fields.map(({ from, to, code, form }) => ({
          from,
          to,
          key: `field ${code}`,
          isCheckbox: form?.type === "checkbox",
        })),
        ...this.detailsOf(id).links,
        ...controls
          .filter(({ inline, box }) => inline || box)
          .map((control) => ({
            ...control,
            key: `${control.type} ${control.tag}`,
            control,
            isCheckbox: control.box !== undefined,
          })),
      ])
      .filter(({ from, to }) => from < to);
  }

  tokens(line: Line): Token[] {
    const textures = line.gather(({ id }) => this.detailsOf(id).textures);
    const [looks, holders, answers] = [line.gather((each) => each.looks), this.holdersIn(line), this.answersIn(line)];
    const edges = new Set([...line.text.matchAll(TOKEN)].map(({ index }) => index));
    for (const { from, to } of [...textures, ...holders]) edges.add(from).add(to);
    for (const [i, { from, look }] of looks.entries())
      if (JSON.stringify(look) !== JSON.stringify(looks[i - 1]?.look)) edges.add(from);
    for (const { from, to } of line.gather(({ id }) => this.answers.get(id) ?? [])) {
      for (let at = from + 1; at < to; at++) edges.delete(at);
      edges.add(from).add(to);
    }
    const starts = [...edges].filter((at) => at < line.text.length).sort((a, b) => a - b);
    const answerAt = new Map(answers.map((answer) => [answer.from, answer]));
    const held = new Map<number, Holder[]>();
    const extents = starts.map((from) => ({ from, to: from }));
    for (const holder of holders)
      for (let i = Math.max(0, lastAtOrBefore(extents, holder.from)); i < starts.length && starts[i]! < holder.to; i++)
        addTo(held, i, holder);

    return starts.map((from, i) => {
      const to = starts[i + 1] ?? line.text.length;
      const within = <Item extends Extent>(all: readonly Item[]): Item[] =>
        all.slice(lastAtOrBefore(all, from), lastAtOrBefore(all, to - 1) + 1);
      const own = within(looks).map(({ look }) => look);
      const keys = within(textures).map(({ key }) => key);
      const isEven = keys.length === 1 && new Set(own.map((look) => JSON.stringify(look))).size === 1;
      const around = (held.get(i) ?? []).filter((holder) => contains(holder, { from, to }));
      const answer = answerAt.get(from);
      const key = JSON.stringify([
        line.text.slice(from, to),
        isEven ? keys : [within(textures).map((each) => [Math.max(0, each.from - from), each.key]), own],
        own[0]!.shading,
        around.map((holder) => [holder.key, holder.control?.prompt]),
        answer?.tag.tag,
      ]);
      return { from, to, key, texture: isEven ? keys[0] : undefined, look: own[0]!, holders: around, answer };
    });
  }

  /** Equal for blocks that are the same in every way that a merge looks at. */
  signature(item: Block | Row): string {
    let signature = this.signatures.get(item);
    if (signature !== undefined) return signature;
    signature =
      item instanceof Line
        ? JSON.stringify([
            this.origins.get(item.first.id),
            item.text,
            layoutOf(item),
            item.gather(({ id }) => this.detailsOf(id).textures),
            item.gather(({ looks }) => looks),
            this.holdersIn(item).map(({ from, to, key, control }) => [from, to, key, control?.prompt]),
            this.answersIn(item),
            this.hungOn(item).map(({ story }) => this.of(story).map((block) => this.signature(block))),
          ])
        : "rows" in item
          ? item.rows.map((row) => this.signature(row)).join()
          : this.shapeOf(item) +
            linesOf(item)
              .map((line) => this.signature(line))
              .join();
    this.signatures.set(item, signature);
    return signature;
  }

  /** Equal for rows with the same cells. */
  shapeOf({ cells }: Row): string {
    return JSON.stringify(
      cells.map(({ cell, blocks }) => [cell.column, this.detailsOf((blocks.at(-1) as Line).last.id).frame]),
    );
  }
}

/** A section's own properties change when it takes over the headers of one that goes. */
export function layoutOf({ first }: Line): string {
  return first.layout.replace(/<(?:\w+:)?sectPr[^]*/, "");
}
