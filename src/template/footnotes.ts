import { contains, locate, type Snapshot, type Story } from "../document/snapshot";
import { oneLine } from "../document/text";
import type { Flow } from "./flow";
import type { Mark } from "./model";
import type { QuestionList } from "./questions/questions";

/** How far before a note's reference a mark may end for the note to be about it. */
const REACH = 60;

/** Each note's reference as a mark, for notes that hang from the body. */
export function references(snapshot: Snapshot, body: Flow): Map<Story, Mark> {
  const found = new Map<Story, Mark>();
  for (const story of snapshot.stories) {
    const home = story.anchor && story.kind !== "textBox" ? locate(snapshot, story.anchor.paragraph) : undefined;
    if (home?.story !== body.story) continue;
    const from = body.lines[home.index]!.from + story.anchor!.at;
    found.set(story, { flow: body, from, to: from + 1, form: "footnote", kind: "optional" });
  }
  return found;
}

/** Shows each note with the question that it stands beside. */
export function addAsHelp(notes: ReadonlyMap<Story, Mark>, marks: readonly Mark[]): void {
  for (const [note, reference] of notes) {
    const line = reference.flow.lineAt(reference.from);
    const isNear = (mark: Mark): boolean =>
      contains(mark, reference) ||
      (mark.to > line.from && mark.to <= reference.from && reference.from - mark.to <= REACH);
    const asking = marks.filter(
      (mark) => mark.question && mark.flow === reference.flow && mark.from <= line.to && mark.to >= line.from,
    );
    const nearest =
      asking.filter(isNear).sort((a, b) => Math.abs(a.to - reference.from) - Math.abs(b.to - reference.from))[0] ??
      asking[0];
    const text = oneLine(note.paragraphs.map((paragraph) => paragraph.text).join(" "));
    if (text) nearest?.question!.help.push(text);
  }
}

/** One question settles all the notes that advise the drafter. */
export function askAboutGuidance(list: QuestionList, guidance: readonly Mark[], all: number): void {
  if (!guidance.length) return;
  const count = guidance.length === 1 ? "the footnote" : `the ${guidance.length} footnotes`;
  const question = list.add(
    {
      label: `Keep ${count} with drafting guidance?`,
      type: "boolean",
      aliases: ["footnotes"],
      required: true,
      keeps: true,
      group: "Footnotes",
      help: [
        guidance.length === all ? "These are all of the document's footnotes." : "The other footnotes stay either way.",
      ],
      marks: guidance,
    },
    "keep footnotes",
  );
  for (const mark of guidance) mark.question = question;
}
