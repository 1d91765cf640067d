import type { Edit, Span } from "../document/edit";
import { messageOf, UserError } from "../document/errors";
import type { ApplyOptions, Host, Outcome } from "../document/host";
import { locate, type Snapshot } from "../document/snapshot";
import { checkWritable } from "../document/verify";
import { can } from "./capabilities";
import { RangeFinder } from "./ranges";
import { readOpenDocument, readPackage } from "./read";
import { readSelection, watchSelection } from "./selection";
import { readStored, writeStored } from "./stored";
import { findParagraphs, outOfReach } from "./stories";
import type { Written } from "./write";

/** The document that is open in Word. If its user has Track Changes on, edits are tracked whatever the options say. */
export class WordHost implements Host {
  readonly canTrack = can("tracking");
  lastRead?: Snapshot;

  async read(): Promise<Snapshot> {
    return (this.lastRead = (await readOpenDocument()).snapshot);
  }

  readonly selection = readSelection;
  readonly onSelect = watchSelection;
  readonly stored = readStored;
  readonly store = writeStored;

  async bytes(): Promise<Uint8Array> {
    return (await readPackage()).toBytes();
  }

  async apply(snapshot: Snapshot, edits: readonly Edit[], options: ApplyOptions = {}): Promise<Outcome> {
    const [{ writeEdits }, { accountOf, nothingWritten }] = await Promise.all([import("./write"), import("./account")]);
    const reading = await readOpenDocument();
    const before = (this.lastRead = reading.snapshot);
    if (options.track && !this.canTrack && !before.tracking) {
      throw new UserError(
        "This version of Word lets no add-in turn on Track Changes. Turn it on in the Review tab and try again.",
      );
    }
    checkWritable(snapshot, before, edits, { track: options.track || before.tracking });
    if (!edits.length) return { snapshot: before, written: [], problems: [] };

    let result: Written | undefined;
    try {
      await Word.run(
        async (context) =>
          (result = await writeEdits(context, reading, edits, this.canTrack && options.track === true)),
      );
    } catch (error) {
      // `Word.run` ends with a request of its own, which can fail when all is written.
      if (!result) throw error instanceof UserError ? error : nothingWritten(messageOf(error));
    }
    const outcome = await accountOf(reading, result!);
    this.lastRead = outcome.snapshot;
    return outcome;
  }

  /** Shows the paragraph if the span cannot be found in it, and for a story out of reach the place where that hangs. */
  async select(snapshot: Snapshot, span: Span): Promise<void> {
    const { story, paragraph } = locate(snapshot, span.paragraph);
    const { anchor } = story;
    if (anchor && outOfReach(story))
      return this.select(snapshot, { paragraph: anchor.paragraph, from: anchor.at, to: anchor.at });
    await Word.run(async (context) => {
      const theirs = (await findParagraphs(context, snapshot, new Set([story]))).get(paragraph.id);
      if (!theirs) return;
      const pending = new RangeFinder(paragraph, theirs).request(span);
      await context.sync();
      pending.resolve();
      await context.sync();
      (pending.verified() ?? theirs).select();
      await context.sync();
    });
  }
}
