import type { Comment, Span } from "../../document/edit";
import { UserError } from "../../document/errors";
import type { Selection } from "../../document/host";
import { locate, type Snapshot } from "../../document/snapshot";
import { placeName } from "../../document/text";
import { placeOf, spansOf } from "./selection";

/**
 * A comment on the selection, or on the paragraph that the cursor is in. For a note or text box it stands where that
 * hangs in the main text. With a redline's `group`, it is written only if that is.
 */
export function commentOn(snapshot: Snapshot, selection: Selection, text: string, group = 0): Comment {
  if (!text.trim()) throw new UserError("The comment is empty. Type its text.");
  const { story, paragraph } = locate(snapshot, selection.start.paragraph);
  if (story.anchor) {
    const { anchor } = story;
    return commentOn(snapshot, { start: anchor, end: { ...anchor, at: anchor.at + 1 } }, text, group);
  }
  if (story.kind !== "body")
    throw new UserError(`Word allows no comment in ${placeName(snapshot, paragraph.id)}. Put it on the main text.`);
  const whole: Span = { paragraph: paragraph.id, from: 0, to: paragraph.text.length };
  const [span = whole, ...more] = spansOf(snapshot, selection).filter(({ from, to }) => from < to);
  if (span.from === span.to) throw new UserError("Select the words that the comment is about.");
  const place = placeOf(locate(snapshot, span.paragraph).paragraph);
  return {
    kind: "comment",
    ...place,
    words: { from: span.from, to: span.to },
    last: more.at(-1),
    text: text.replace(/\r\n?/g, "\n"),
    group,
  };
}
