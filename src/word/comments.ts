import type { Comment, Span } from "../document/edit";
import { messageOf } from "../document/errors";
import type { Problem } from "../document/host";
import { locate, type ParagraphId, type Snapshot } from "../document/snapshot";
import { can } from "./capabilities";
import type { Pending } from "./ranges";
import { pieces, type Place } from "./steps";

export function refusalOf(comment: Comment, reason: string): Problem {
  return { message: `The comment was not added: ${reason}.`, quote: comment.text, comment };
}

/** Comments on their way into Word. Their ranges are found with those of the other edits, before any write. */
export class Comments {
  private readonly ranges = new Map<Comment, (Pending | undefined)[]>();

  constructor(
    private readonly context: Word.RequestContext,
    private readonly snapshot: Snapshot,
  ) {}

  request(comment: Comment, placeOf: (paragraph: ParagraphId) => Place | undefined): void {
    const first = { paragraph: comment.paragraph, ...comment.words };
    const end = (span: Span, which: 0 | -1): Pending | undefined => {
      const place = placeOf(span.paragraph);
      return place?.finder.request(pieces(place.ours, span, []).at(which)!);
    };
    this.ranges.set(comment, [end(first, 0), end(comment.last ?? first, -1)]);
  }

  resolve(): void {
    for (const pending of [...this.ranges.values()].flat()) pending?.resolve();
  }

  /** Word may refuse (office-js issue 6746), so each has a sync of its own. Returns the refusal, if any. */
  async write(comment: Comment): Promise<Problem | undefined> {
    if (!can("comments")) return refusalOf(comment, "this version of Word lets no add-in write a comment");
    if (locate(this.snapshot, comment.paragraph).story.kind !== "body")
      return refusalOf(comment, "Word lets an add-in comment only on the main text");
    const ranges = this.ranges.get(comment)?.map((pending) => pending?.verified());
    if (!ranges?.every((range) => range !== undefined))
      return refusalOf(comment, "Word could not find the exact place");
    try {
      ranges.reduce((first, last) => first.expandTo(last)).insertComment(comment.text);
      await this.context.sync();
      return undefined;
    } catch (error) {
      return refusalOf(comment, `Word refused it (${messageOf(error)})`);
    }
  }
}
