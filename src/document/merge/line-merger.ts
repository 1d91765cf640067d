import { groupBy } from "../collections";
import { type Edit, type Format, paragraphOf, type Replace, type Source, type Span, type Tag } from "../edit";
import { contains, type Extent, locate, overlaps } from "../snapshot";
import { standingOf } from "./answers";
import type { Counterparts, Standing } from "./counterparts";
import type { Line } from "./tree";
import type { Version } from "./version";
import { type Change, type Comparison, formatBetween } from "./words";

/** A change that would overwrite what the user has typed. */
export interface Clash {
  /** Her words, or if they are gone the words that were there. */
  readonly quote: string;
  readonly span: Span | undefined;
  /** Set if only one answer is at stake, which can be left as she has it while all else changes. */
  readonly tag?: Tag;
}

export interface MergeOptions {
  /** Whether her words give way, at an answer with this tag or, without one, in a passage. */
  readonly overwrites: (tag: Tag | undefined) => boolean;
  /** Whether new answers get content controls. */
  readonly tags: boolean;
}

/** Carries changes within lines over to the document, and collects the edits and clashes of a merge. */
export class LineMerger {
  readonly edits: Edit[] = [];
  readonly clashes: Clash[] = [];
  /** More than answers has changed. */
  isStructural = false;
  /** By tag and old text: the new texts of answers. */
  private readonly rewritten = new Map<string, Set<string>>();

  constructor(
    private readonly old: Version,
    private readonly places: Counterparts,
    private readonly source: Source,
    private readonly options: MergeOptions,
  ) {}

  merge(old: Line, next: Line, { changes, kept }: Comparison): void {
    for (const change of changes) this.change(old, next, change);
    let open: { extent: Extent; format: Format } | undefined;
    const flush = (): void => {
      const [line, extent] = [this.places.of(old), open && this.places.intact(old, open.extent)];
      for (const span of line && extent ? line.spans(extent) : [])
        this.edits.push({ kind: "format", span, expect: this.textAt(span), format: open!.format });
      open = undefined;
    };
    for (const [was, is] of kept) {
      const format = this.places.intact(old, was) && formatBetween(was.look, is.look);
      const goesOn = open?.extent.to === was.from && JSON.stringify(open.format) === JSON.stringify(format);
      if (goesOn && this.places.intact(old, { from: open!.extent.from, to: was.to }))
        open!.extent = { ...open!.extent, to: was.to };
      else {
        flush();
        if (format) open = { extent: { from: was.from, to: was.to }, format };
      }
    }
    flush();
  }

  /** Writes again the answers in a line that the user wants back as they were. */
  restore(old: Line, changed: readonly Change[]): void {
    for (const answer of this.old.answersIn(old)) {
      if (!this.options.overwrites(answer.tag) || changed.some(({ was }) => overlaps(was, answer))) continue;
      const standing = standingOf(this.places, old, answer);
      if (standing?.isEdited) this.replace(standing, { text: old.text.slice(answer.from, answer.to), tag: answer.tag });
    }
  }

  private change(old: Line, next: Line, change: Change): void {
    const { places } = this;
    const { was, is, plain } = change;
    const text = next.text.slice(is.from, is.to);
    const [answer, newAnswer] = [change.old, change.next].map((tokens) =>
      tokens.length === 1 ? tokens[0]!.answer : undefined,
    );
    const tag =
      answer && newAnswer
        ? answer.tag
        : (was.from < was.to && text && (change.old.some((token) => token.answer) ? answer : newAnswer)?.tag) ||
          undefined;
    if (answer && newAnswer && plain) {
      const key = answer.tag.tag + old.text.slice(was.from, was.to);
      this.rewritten.set(key, (this.rewritten.get(key) ?? new Set<string>()).add(text));
    }
    this.isStructural ||= !tag;

    const wide = answer ? standingOf(places, old, answer) : places.standing(old, was);
    const now = wide?.line.text.slice(wide.from, wide.to);
    if (wide?.isEdited && now === text) return;
    // Words typed beside a passage are no part of it. Beside an answer, they may be.
    const narrow = wide?.isEdited && !answer && was.from < was.to ? places.intact(old, was) : undefined;
    const standing = narrow ? { ...wide!, ...narrow, isEdited: false } : wide;
    if (!standing || standing.isEdited || !places.isHungUntouched(old, was)) {
      const isOverwritten = standing !== undefined && this.options.overwrites(tag);
      if (!isOverwritten) {
        const quote = now ?? old.text.slice(was.from, was.to);
        return void this.clashes.push({
          quote: tag ? quote : (wide?.line ?? old).text,
          span: wide?.line.spans(wide)[0],
          tag,
        });
      }
    }

    const controls = standing.line
      .gather((paragraph) => paragraph.controls)
      .filter((control) => contains(standing, control));
    const unwraps = !plain?.isInside && (text !== "" || controls.length > 0);
    const takes = next.spans(is).map((span) => ({ ...span, edits: [] }));
    const { format, checked, tag: own } = plain ?? {};
    const how = plain || !text ? { format, checked, tag: own } : { content: takes, source: this.source };
    const isPrompt = next.first.controls.some(({ inline, prompt }) => prompt && !inline);
    this.replace(standing, { text, unwraps, field: unwraps, isPrompt, ...how });
  }

  replace(place: Omit<Standing, "isEdited">, what: Omit<Replace, "kind" | "span" | "expect">): void {
    for (const [i, span] of place.line.spans(place).entries()) {
      const own = i ? { text: "", unwraps: what.unwraps } : { ...what, tag: this.options.tags ? what.tag : undefined };
      if (own.text || span.from < span.to)
        this.edits.push({ kind: "replace", span, expect: this.textAt(span), ...own });
    }
  }

  /** The user can copy or move an answer with its control. Those follow the answer too. */
  followCopies(isGone: (paragraph: number) => boolean): void {
    const { snapshot } = this.places.now;
    const taken = groupBy(this.edits, paragraphOf);
    const known = new Set(
      this.places.lines.flatMap(([old]) =>
        this.old.answersIn(old).flatMap((answer) => {
          const standing = standingOf(this.places, old, answer);
          return standing && !standing.isEdited
            ? standing.line.spans(standing).map(({ paragraph, from }) => `${paragraph} ${from}`)
            : [];
        }),
      ),
    );
    for (const { id, text, controls } of snapshot.stories.flatMap((story) => story.paragraphs)) {
      for (const { from, to, tag, title } of isGone(id) ? [] : controls) {
        const [span, expect] = [{ paragraph: id, from, to }, text.slice(from, to)];
        const [wanted, ...others] = this.rewritten.get(tag + expect) ?? [];
        const isTaken =
          known.has(`${id} ${from}`) || taken.get(id)?.some((edit) => "span" in edit && overlaps(edit.span, span));
        if (wanted === undefined || others.length || isTaken) continue;
        this.edits.push({ kind: "replace", span, expect, text: wanted, tag: { tag, title } });
        const moved = this.clashes.findIndex((clash) => clash.tag?.tag === tag && (!clash.span || !clash.quote.trim()));
        if (moved >= 0) this.clashes.splice(moved, 1);
      }
    }
  }

  private textAt({ paragraph, from, to }: Span): string {
    return locate(this.places.now.snapshot, paragraph).paragraph.text.slice(from, to);
  }
}
