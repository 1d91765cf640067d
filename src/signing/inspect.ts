import { UserError } from "../document/errors";
import type { Problem } from "../document/host";
import { locate, overlaps, type Snapshot } from "../document/snapshot";
import { FileHost, openCopy } from "../docx/file-host";
import { CONTENT_TYPES } from "../docx/package";
import { readingOf } from "../docx/read/document";
import { inspectDraft } from "../template/draft/finish";
import { revisionsAndComments } from "./revisions";
import { ANCHOR } from "./services";
import { type Signer, signersOf } from "./signers";

/** What keeps a document from going out for signature. */
export interface Obstacle extends Problem {
  /** Engross may have misjudged these words, so the user can let them stay. */
  readonly mayStay?: boolean;
}

export interface Inspection {
  readonly snapshot: Snapshot;
  readonly signers: readonly Signer[];
  readonly obstacles: readonly Obstacle[];
}

export async function inspect(host: FileHost): Promise<Inspection> {
  const snapshot = await host.read();
  // What `getOoxml` gives lacks pictures, and may lack headers.
  if (!readingOf(snapshot).pkg.has(CONTENT_TYPES))
    throw new UserError(
      "This version of Word does not hand over the whole file. Open the document in Word for Windows or Mac, or in the workbench.",
    );
  const anchored = snapshot.stories.flatMap(({ paragraphs }) => paragraphs).find(({ text }) => ANCHOR.test(text));
  if (anchored) {
    const span = { paragraph: anchored.id, from: 0, to: anchored.text.length };
    const message = "The document has been prepared for signature already. Start from the one that it was made from.";
    return { snapshot, signers: [], obstacles: [{ message, quote: ANCHOR.exec(anchored.text)![0], span }] };
  }
  const signers = signersOf(snapshot);
  const lines = signers.flatMap((signer) => signer.lines);
  const isForSigner = ({ span }: Problem): boolean =>
    lines.some(
      (line) =>
        line.paragraph === span?.paragraph &&
        (overlaps(line, span) || line.to === span.from) &&
        !/\p{L}/u.test(locate(snapshot, span.paragraph).paragraph.text.slice(span.from, span.to)),
    );
  const marks = (await inspectDraft(host, openCopy)).filter((mark) => mark.span && !isForSigner(mark));
  const draft = { message: "The document is a draft, and still holds its template. Finish it first.", quote: "" };
  return {
    snapshot,
    signers,
    obstacles: [
      ...((await host.stored("draft")) === undefined ? [] : [draft]),
      ...revisionsAndComments(readingOf(snapshot)),
      ...marks.map((mark) => ({ ...mark, mayStay: true })),
    ],
  };
}
