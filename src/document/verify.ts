import { diffArrays } from "diff";
import { type Edit, isInsertion, newParagraphs, paragraphOf } from "./edit";
import { UserError } from "./errors";
import type { ApplyOptions, Problem } from "./host";
import { type Line, predict } from "./predict";
import { contains, type Control, locate, overlaps, type Snapshot, type Story, type StoryKind } from "./snapshot";
import { placeName, shorten } from "./text";

const KINDS: readonly StoryKind[] = ["body", "header", "footer", "footnote", "endnote", "textBox"];
const UNPROTECT = "In Word, choose Review > Restrict Editing > Stop Protection, or ask its owner for an open copy.";

export function sameText(a: Snapshot, b: Snapshot): boolean {
  const texts = (snapshot: Snapshot): string =>
    snapshot.stories.map((story) => story.paragraphs.map((p) => p.text).join("\n")).join("\0");
  return a === b || texts(a) === texts(b);
}

/** Throws unless `edits`, planned on `planned`, may be written to the document as it is `now`. */
export function checkWritable(planned: Snapshot, now: Snapshot, edits: readonly Edit[], options: ApplyOptions): void {
  const expected = (edit: Edit): boolean => {
    const { text } = locate(now, paragraphOf(edit)).paragraph;
    return ("span" in edit ? text.slice(edit.span.from, edit.span.to) : text) === edit.expect;
  };
  if (!sameText(planned, now) || !edits.every(expected)) {
    throw new UserError("The document has changed since it was read, so nothing was written. Try again.");
  }
  if (!edits.length || options.unprotected) return;
  const changes = edits.filter((edit) => edit.kind !== "comment");
  if (now.protection === "readOnly" || (now.protection === "comments" && changes.length)) {
    throw new UserError(`The document is protected against editing. ${UNPROTECT}`);
  }
  if (now.protection === "trackedChanges" && changes.length && !options.track) {
    throw new UserError("The document is protected: it allows only tracked changes. Turn tracking on and try again.");
  }
  if (now.protection === "forms" && !edits.every((edit) => fillsForm(now, edit))) {
    throw new UserError(`The document is protected: only its form fields may be filled in. ${UNPROTECT}`);
  }
  for (const edit of changes) {
    const { paragraph } = locate(now, paragraphOf(edit));
    const touches = (control: Control): boolean =>
      "span" in edit ? overlaps(control, edit.span) : edit.kind !== "untag" || control.key === edit.control;
    const lock = paragraph.controls.find((control) => control.locked && touches(control));
    if (lock) {
      throw new UserError(
        `“${shorten(edit.expect, 50)}” in ${placeName(now, paragraph.id)} stands in a locked content control. ` +
          "In Word, choose Developer > Properties and untick “Contents cannot be edited”, or leave it unanswered.",
      );
    }
  }
}

function fillsForm(snapshot: Snapshot, edit: Edit): boolean {
  if (!("span" in edit)) return false;
  const { fields, controls } = locate(snapshot, edit.span.paragraph).paragraph;
  return [...fields.filter((field) => field.form), ...controls].some((place) => contains(place, edit.span));
}

/** Where `after` does not read as `before` with `edits` should. */
export function differences(before: Snapshot, edits: readonly Edit[], after: Snapshot): Problem[] {
  const expected = predict(before, edits);
  const found = predict(after, []);
  // A copied note or text box reads as its original does, and a section's headers go with it.
  const copies = edits.some((edit) => isInsertion(edit) || (edit.kind === "replace" && edit.content));
  const dropsSection = edits.some(
    (edit) => edit.kind === "removeParagraph" && locate(before, edit.paragraph).paragraph.endsSection,
  );
  const sources = new Set(edits.flatMap((edit) => ("source" in edit && edit.source?.snapshot) || []));
  const changesSections =
    dropsSection || edits.some((edit) => isInsertion(edit) && newParagraphs(edit).some((each) => each.endsSection));
  return KINDS.flatMap((kind) => {
    const [wanted, actual] = [linesOf(expected, kind), linesOf(found, kind)];
    if (kind === "body" || !(kind === "header" || kind === "footer" ? changesSections : copies))
      return compare(wanted, actual, after);
    const brought = [...sources].flatMap((source) => linesOf(predict(source, []), kind));
    const [wantedTexts, actualTexts] = [[...wanted, ...brought], actual].map(
      (lines) => new Set(lines.map(({ text }) => text)),
    );
    const lost = kind === "header" || kind === "footer" ? [] : wanted.filter(({ text }) => !actualTexts!.has(text));
    return compare(
      lost,
      actual.filter(({ text }) => !wantedTexts!.has(text)),
      after,
    );
  });
}

/** Word adds empty headers, and an empty paragraph at a story's end, when it is only asked for them. */
function linesOf(stories: Map<Story, Line[]>, kind: StoryKind): Line[] {
  return [...stories]
    .filter(([story]) => story.kind === kind)
    .flatMap(([, lines]) => lines.slice(0, lines.findLastIndex((line) => line.text) + 1));
}

function compare(expected: Line[], found: Line[], after: Snapshot): Problem[] {
  if (expected.length === found.length && expected.every(({ text }, i) => text === found[i]!.text)) return [];
  const changes = diffArrays(expected, found, { comparator: (a, b) => a.text === b.text });
  const problems: Problem[] = [];
  for (let i = 0; i < changes.length; i++) {
    const change = changes[i]!;
    if (!change.added && !change.removed) continue;
    const missing = change.removed ? change.value : [];
    const extra = change.added ? change.value : changes[i + 1]?.added ? changes[++i]!.value : [];
    for (let n = 0; n < Math.max(missing.length, extra.length); n++)
      problems.push(mismatch(missing[n], extra[n], after));
  }
  return problems;
}

function mismatch(expected: Line | undefined, found: Line | undefined, after: Snapshot): Problem {
  if (!found)
    return { message: "This paragraph should be in the document, but is not.", quote: shorten(expected!.text) };
  const { id, text } = found.paragraph;
  const span = { paragraph: id, from: 0, to: text.length };
  const place = placeName(after, id);
  if (!expected) return { message: `There is a paragraph too many at ${place}.`, quote: shorten(found.text), span };
  let same = 0;
  while (expected.text[same] === found.text[same]) same++;
  const around = (line: Line): string => shorten(line.text.slice(Math.max(0, same - 30)));
  return { message: `The text in ${place} should read “${around(expected)}”.`, quote: around(found), span };
}
