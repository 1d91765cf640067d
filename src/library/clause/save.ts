import type { Span } from "../../document/edit";
import { UserError } from "../../document/errors";
import type { Host, Problem, Selection } from "../../document/host";
import { locate, NOTE, overlaps, type Snapshot } from "../../document/snapshot";
import { oneLine, shorten } from "../../document/text";
import { spansOf } from "../../review/redline/selection";
import { partsOf, proseOf, textOf } from "./clause";
import { clauseFile } from "./file";
import { clauseAt } from "./place";
import { readClause } from "./read";
import { withTermsMarked } from "./terms";

export interface SavedClause {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Its heading, or else its first words. */
  readonly title: string;
  /** What the selection has that the clause does not. */
  readonly notices: readonly Problem[];
}

/**
 * The selection as a small .docx that holds nothing else of the document. A bare cursor stands for the clause that it
 * is in. `read` is the snapshot that the selection counts in, if the caller has one.
 */
export async function saveClause(host: Host, selection: Selection, read?: Snapshot): Promise<SavedClause> {
  const snapshot = read ?? (await host.read());
  const { start, end } = selection;
  const isCursor = start.paragraph === end.paragraph && start.at === end.at;
  const spans = spansOf(snapshot, isCursor ? clauseAt(snapshot, start.paragraph) : selection);
  const clause = withTermsMarked(readClause(snapshot, spans), snapshot);
  if (!clause.length) throw new UserError("There is no text here. Select the clause in the document.");
  const heading = textOf(partsOf(clause)[0]?.title ?? []).replace(/[[\]]/g, "");
  return {
    bytes: clauseFile(clause),
    title: oneLine(heading) || shorten(proseOf(clause).map(textOf).join(" "), 50),
    notices: leftOut(snapshot, spans),
  };
}

function leftOut(snapshot: Snapshot, spans: readonly Span[]): Problem[] {
  const notices = spans.flatMap((span) => {
    const { text, looks, struck, inserted = [] } = locate(snapshot, span.paragraph).paragraph;
    const words = text.slice(span.from, span.to);
    const isRevised =
      struck.some(({ at }) => span.from <= at && at <= span.to) || inserted.some((each) => overlaps(each, span));
    const messages = [
      words.includes(NOTE) && "Footnotes and endnotes are not saved with a clause.",
      /[\ufffc\uf000-\uf0ff]/.test(words) && "Pictures, text boxes and symbols are not saved with a clause.",
      looks.some((each) => each.look.hidden && overlaps(each, span)) && "Hidden text is not saved with a clause.",
      isRevised && "The clause is saved as if its tracked changes were accepted.",
    ];
    return messages.flatMap((message) => (message ? { message, quote: shorten(words), span } : []));
  });
  return notices.filter(({ message }, i) => notices.findIndex((other) => other.message === message) === i);
}
