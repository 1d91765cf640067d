import { groupBy } from "../document/collections";
import { type Edit, isInsertion, paragraphOf, withoutGroupsOf } from "../document/edit";
import { messageOf, UserError } from "../document/errors";
import type { Problem } from "../document/host";
import { locate, type ParagraphId, type Snapshot } from "../document/snapshot";
import { placeName, shorten } from "../document/text";
import { fragmentsFor } from "../docx/fragment";
import type { Reading } from "../docx/read/source";
import { Comments, refusalOf } from "./comments";
import { insertionWriter, placeOfInsertion } from "./content";
import { RangeFinder } from "./ranges";
import { applyFormat, direct, type Place, type Sequel, type Step, stepFor } from "./steps";
import { findParagraphs, outOfReach } from "./stories";

export interface Written {
  readonly written: Edit[];
  readonly problems: Problem[];
  /** Why Word stopped in mid-write. Any part of `written` may then be missing. */
  readonly stop?: string;
}

/**
 * Writes edits in at most eleven syncs, however many there are, and one more for each comment. Word has no rollback, so
 * every range is found and checked before the first write. With `track`, tracking is on for these edits and then put
 * back as it was.
 */
export async function writeEdits(
  context: Word.RequestContext,
  reading: Reading,
  edits: readonly Edit[],
  track: boolean,
): Promise<Written> {
  const { snapshot } = reading;
  const { document } = context;
  if (track) document.load("changeTrackingMode");
  const { steps, comments } = await prepare(context, reading, edits);
  const failed = new Set(edits.filter((edit) => edit.kind !== "comment" && !steps.get(edit)?.isReady()));
  const going = withoutGroupsOf(edits, failed);
  const written = going.filter((edit): boolean => edit.kind !== "comment");
  const problems = skipped(snapshot, failed);

  const mode = track && written.length ? document.changeTrackingMode : undefined;
  const switches = mode !== undefined && mode !== "TrackAll";
  /** Gives the cause if it fails. */
  const attempt = async (what: string, queue: () => void): Promise<string | undefined> => {
    try {
      queue();
      await context.sync();
      return undefined;
    } catch (error) {
      problems.push({ message: `Word stopped while ${what}: ${messageOf(error)}`, quote: "" });
      return messageOf(error);
    }
  };
  let tagged: Sequel[];
  let stop: string | undefined;
  try {
    if (switches) await startTracking(context);
    const ordered = [...new Set(lastToFirst(snapshot, written).map((edit) => steps.get(edit)!))];
    let sequels: Sequel[] = [];
    for (const batch of [ordered.filter((step) => !step.isRisky), ordered.filter((step) => step.isRisky)]) {
      if (!batch.length || stop !== undefined) continue;
      const overwritten = watch(batch);
      let following: Sequel[] = [];
      stop = await attempt("writing", () => (following = batch.flatMap((step) => step.write())));
      for (const problem of overwritten()) problems.push(problem);
      if (stop === undefined) sequels = sequels.concat(following);
      else if (following.some(({ format }) => format))
        problems.push({ message: "Words that were written may still be highlighted. Check them.", quote: "" });
    }
    tagged = sequels.filter(({ tag }) => tag);
    const formatted = sequels.filter(({ format }) => format);
    if (formatted.length)
      await attempt("taking off the highlighting", () =>
        formatted.forEach(({ range, format }) => applyFormat(range, format!)),
      );
  } finally {
    if (switches) await attempt("turning Track Changes back off", () => (document.changeTrackingMode = mode));
  }
  if (tagged.length) {
    for (const { range, tag } of tagged) Object.assign(range.insertContentControl(), tag);
    // An answer is found by its text as well, so a control that Word refuses (office-js issue 6046) costs nothing.
    await context.sync().catch(() => undefined);
  }
  for (const edit of edits.filter((each) => each.kind === "comment")) {
    const refusal = !going.includes(edit)
      ? refusalOf(edit, "the change that it explains was not written")
      : stop === undefined
        ? await comments.write(edit)
        : refusalOf(edit, "Word had stopped by then");
    if (refusal) problems.push(refusal);
    else written.push(edit);
  }
  return { written, problems, stop };
}

/**
 * The user can type between the last check and the write. So the batch that writes first reads what it covers, and
 * after its sync her words can be handed back.
 */
function watch(batch: readonly Step[]): () => Problem[] {
  const covered = new Map(batch.flatMap((step) => step.covers()).map((each) => [each, each.text]));
  for (const each of covered.keys()) each.load("text");
  return () =>
    [...covered]
      .filter(([{ text }, checked]) => text !== checked)
      .map(([{ text }]) => ({
        message: "You typed here just as Engross was writing, and your words may be gone. This is how it read.",
        quote: text,
      }));
}

async function prepare(
  context: Word.RequestContext,
  reading: Reading,
  edits: readonly Edit[],
): Promise<{ steps: Map<Edit, Step>; comments: Comments }> {
  const { snapshot } = reading;
  const fragments = fragmentsFor(reading, edits);
  const insertions = groupBy(edits.filter(isInsertion), placeOfInsertion);
  const stories = new Set(edits.map((edit) => locate(snapshot, paragraphOf(edit)).story));
  const paragraphs = await findParagraphs(context, snapshot, stories);
  const finders = new Map<ParagraphId, RangeFinder>();
  const steps = new Map<Edit, Step>();
  const placeOf = (id: ParagraphId): Place | undefined => {
    const ours = locate(snapshot, id).paragraph;
    const theirs = paragraphs.get(id);
    if (!theirs) return undefined;
    const finder = finders.get(id) ?? new RangeFinder(ours, theirs);
    finders.set(id, finder);
    return { context, snapshot, ours, theirs, paragraphs, finder, fragments };
  };
  const comments = new Comments(context, snapshot);
  for (const edit of edits) {
    const place = placeOf(paragraphOf(edit));
    if (!place) continue;
    if (edit.kind === "comment") comments.request(edit, placeOf);
    else if (!isInsertion(edit)) steps.set(edit, stepFor(edit, place));
    else {
      const together = insertions.get(placeOfInsertion(edit))!;
      const write = edit === together[0] && insertionWriter(together, place, snapshot);
      const step = write ? direct(write) : steps.get(together[0]!);
      if (step) steps.set(edit, step);
    }
  }
  await context.sync();
  for (const step of new Set(steps.values())) step.resolve();
  comments.resolve();
  await context.sync();
  return { steps, comments };
}

/** Word can ignore the request in silence, so the mode is read back. */
async function startTracking(context: Word.RequestContext): Promise<void> {
  context.document.changeTrackingMode = "TrackAll";
  context.document.load("changeTrackingMode");
  await context.sync();
  if (context.document.changeTrackingMode !== "TrackAll") {
    throw new UserError(
      "Word would not turn on Track Changes, so nothing was written. Turn it on in the Review tab and try again.",
    );
  }
}

/** Notes and text boxes come before the text that they hang from, and insertions before the end of their paragraph. */
function lastToFirst(snapshot: Snapshot, edits: readonly Edit[]): Edit[] {
  const stories = new Map(snapshot.stories.map((story, i) => [story, i]));
  const keyed = edits.map((edit) => {
    const { story, index } = locate(snapshot, paragraphOf(edit));
    // Rows above move the row's index, by which the cells of rows below it are found.
    const isAbove = edit.kind === "insertRows" && edit.above;
    return {
      edit,
      story: stories.get(story)!,
      index,
      at: "span" in edit ? edit.span.from : isAbove ? -1 : Number.MAX_SAFE_INTEGER - Number(!isInsertion(edit)),
    };
  });
  return keyed.sort((a, b) => b.story - a.story || b.index - a.index || b.at - a.at).map(({ edit }) => edit);
}

function skipped(snapshot: Snapshot, failed: ReadonlySet<Edit>): Problem[] {
  const firstOfGroup = new Map([...failed].reverse().map((edit) => [edit.group ?? edit, edit]));
  return [...firstOfGroup.values()].reverse().map((edit) => {
    const { story, paragraph } = locate(snapshot, paragraphOf(edit));
    const reason =
      outOfReach(story) ??
      (edit.kind === "insertRows"
        ? "Word lets an add-in repeat only rows that have the same cells"
        : "Word could not find the exact place");
    return {
      message: `Not written in ${placeName(snapshot, paragraph.id)}: ${reason}. Change it by hand.`,
      quote: shorten(paragraph.text),
    };
  });
}
