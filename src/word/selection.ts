import type { Point, Selection } from "../document/host";
import { locate, type Paragraph, type Snapshot } from "../document/snapshot";
import { findParagraphs } from "./stories";
import { gist, readsAs, wordingsOf } from "./wording";

/** Word has no offsets, so each end of the selection is told by its paragraph's text up to there. */
export function readSelection(snapshot: Snapshot): Promise<Selection | undefined> {
  return Word.run(async (context) => {
    const selection = context.document.getSelection();
    const ends = (["Start", "End"] as const).map((side) => {
      const theirs = side === "Start" ? selection.paragraphs.getFirst() : selection.paragraphs.getLast();
      const lead = theirs.getRange("Start").expandTo(selection.getRange(side));
      return { theirs: theirs.load("text"), lead: lead.load("text") };
    });
    await context.sync();

    const all = snapshot.stories.flatMap((story) => story.paragraphs);
    let candidates = ends.map(({ theirs }) => all.filter((ours) => readsAs(theirs.text, ours)));
    if (candidates.some((each) => each.length > 1)) {
      const stories = new Set(candidates.flat().map(({ id }) => locate(snapshot, id).story));
      const found = await findParagraphs(context, snapshot, stories);
      const relations = candidates.map((each, i) =>
        each.map(({ id }) => found.get(id)?.getRange("Whole").compareLocationWith(ends[i]!.theirs.getRange("Whole"))),
      );
      await context.sync();
      candidates = candidates.map((each, i) => each.filter((_, n) => relations[i]![n]?.value === "Equal"));
    }
    const [start, end] = candidates.map((each, i) =>
      each.length === 1 ? pointAfter(ends[i]!.lead.text, each[0]!) : undefined,
    );
    return start && end && { start, end };
  });
}

/** Where `lead`, Word's text from the start of the paragraph, ends in ours. */
function pointAfter(lead: string, paragraph: Paragraph): Point | undefined {
  const wanted = gist(lead);
  // Characters that the gist leaves out, such as spaces, are counted on from the last that it keeps.
  let trailing = 0;
  while (trailing < lead.length && !gist(lead.at(-1 - trailing)!)) trailing++;
  for (const { text, offsets } of wordingsOf(paragraph)) {
    let at = 0;
    for (let seen = 0; at < text.length && seen < wanted.length; at++) seen += gist(text[at]!).length;
    if (gist(text.slice(0, at)) !== wanted) continue;
    for (let left = trailing; left > 0 && at < text.length && !gist(text[at]!); at++) left -= Number(text[at] !== "\0");
    return { paragraph: paragraph.id, at: offsets.slice(at).find((offset) => offset >= 0) ?? paragraph.text.length };
  }
  return undefined;
}

export function watchSelection(listener: () => void): () => void {
  const { document } = Office.context;
  const handler = (): void => listener();
  document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, handler);
  return () => document.removeHandlerAsync(Office.EventType.DocumentSelectionChanged, { handler });
}
