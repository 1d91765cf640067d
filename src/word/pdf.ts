import { type Anchor, insertionOf, scaleOf } from "../document/anchor";
import { messageOf, UserError } from "../document/errors";
import { locate, type Snapshot } from "../document/snapshot";
import { checkWritable, differences, sameText } from "../document/verify";
import { can } from "./capabilities";
import { RangeFinder } from "./ranges";
import { readFile, readOpenDocument } from "./read";
import { findParagraphs } from "./stories";

export function makesPdf(): boolean {
  return Office.context.requirements.isSetSupported("PdfFile");
}

const read = async (): Promise<Snapshot> => (await readOpenDocument()).snapshot;

/** Word makes a PDF of the open document alone, so the anchors go into that, and out again whatever happens. */
export async function anchoredPdf(snapshot: Snapshot, anchors: readonly Anchor[]): Promise<Uint8Array<ArrayBuffer>> {
  const before = await read();
  const edits = anchors.map(insertionOf);
  checkWritable(snapshot, before, edits, {});
  if (before.tracking || (await isTracking()))
    throw new UserError(
      "Track Changes is on, and would show the markers in the PDF. Turn it off in the Review tab and try again.",
    );

  const outcome = await Word.run(async (context) => {
    const writers = await writersFor(context, before, anchors);
    const written: Word.Range[] = [];
    try {
      // One at a time, so that after a failure it is known which are there.
      for (const [anchor, write] of writers) {
        const range = write();
        await context.sync();
        written.push(range);
        hide(range, anchor);
      }
      await context.sync();
      if (differences(before, edits, await read()).length) throw notPlaced();
      return await readFile(Office.FileType.Pdf);
    } finally {
      for (const range of written) range.delete();
      await context.sync();
    }
  }).catch((error: unknown) =>
    error instanceof UserError
      ? error
      : new UserError(
          `Word could not make the PDF (${messageOf(error)}). Download the Word file, and save that as PDF.`,
        ),
  );

  if (!sameText(before, await read()))
    throw new UserError(
      "The document does not read as it did before the markers went in. Use Undo in Word until it does.",
    );
  if (outcome instanceof UserError) throw outcome;
  return outcome;
}

/** The file's own setting may be behind the switch. */
async function isTracking(): Promise<boolean> {
  if (!can("tracking")) return false;
  return Word.run(async (context) => {
    context.document.load("changeTrackingMode");
    await context.sync();
    return context.document.changeTrackingMode !== "Off";
  });
}

function notPlaced(): UserError {
  return new UserError("Word could not put every marker in its place. Download the Word file, and save that as PDF.");
}

/** Last to first, so that no anchor moves the place of another. */
async function writersFor(
  context: Word.RequestContext,
  snapshot: Snapshot,
  anchors: readonly Anchor[],
): Promise<[Anchor, () => Word.Range][]> {
  const paragraphs = await findParagraphs(
    context,
    snapshot,
    new Set(anchors.map(({ paragraph }) => locate(snapshot, paragraph).story)),
  );
  const places = [...anchors]
    .sort((a, b) => b.paragraph - a.paragraph || b.at - a.at)
    .map((anchor) => {
      const [ours, theirs] = [locate(snapshot, anchor.paragraph).paragraph, paragraphs.get(anchor.paragraph)];
      if (!theirs) throw notPlaced();
      const extent = { from: anchor.at, to: anchor.at };
      return {
        anchor,
        theirs,
        point: anchor.at < ours.text.length ? new RangeFinder(ours, theirs).request(extent) : undefined,
      };
    });
  await context.sync();
  for (const { point } of places) point?.resolve();
  await context.sync();
  return places.map(({ anchor, theirs, point }) => {
    const range = point?.verified();
    if (point && !range) throw notPlaced();
    return [anchor, () => range?.insertText(anchor.text, "Start") ?? theirs.insertText(anchor.text, "End")];
  });
}

function hide({ font }: Word.Range, anchor: Anchor): void {
  Object.assign(font, { color: "#FFFFFF", size: 1, underline: "None" });
  if (Office.context.requirements.isSetSupported("WordApiDesktop", "1.3"))
    Object.assign(font, { scaling: scaleOf(anchor), allCaps: false, smallCaps: false });
}
