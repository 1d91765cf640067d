import type { Span } from "../../document/edit";
import type { Snapshot } from "../../document/snapshot";

/** Tracked words. A move counts as a deletion and an insertion; a change of formatting does not count. */
export interface Revision {
  readonly kind: "insertion" | "deletion";
  readonly author: string;
  readonly text: string;
  /** Empty for a deletion. That of a whole paragraph lies at the start of the next, or else at the story's end. */
  readonly span: Span;
}

/** In reading order, story by story. */
export function revisionsOf(snapshot: Snapshot): Revision[] {
  return snapshot.stories.flatMap(({ paragraphs, dropped = [] }) =>
    paragraphs.flatMap(({ id, text, struck, inserted = [] }, index) => {
      const deletion = (author: string, words: string, at: number): Revision => ({
        kind: "deletion",
        author,
        text: words,
        span: { paragraph: id, from: at, to: at },
      });
      const whole = dropped.filter(({ at }) => Math.min(at, paragraphs.length - 1) === index);
      const found = [
        ...whole.map((each) => deletion(each.author, each.text, each.at === index ? 0 : text.length)),
        ...struck.map((each) => deletion(each.author, each.text, each.at)),
        ...inserted.map(({ author, from, to }): Revision => ({
          kind: "insertion",
          author,
          text: text.slice(from, to),
          span: { paragraph: id, from, to },
        })),
      ];
      return found.sort((a, b) => a.span.from - b.span.from);
    }),
  );
}

/** The revisions in `span`; a deletion at its edge counts. */
export function revisionsIn(revisions: readonly Revision[], { paragraph, from, to }: Span): Revision[] {
  return revisions.filter(
    ({ kind, span }) =>
      span.paragraph === paragraph &&
      (kind === "deletion" ? from <= span.from && span.to <= to : span.from < to && from < span.to),
  );
}
