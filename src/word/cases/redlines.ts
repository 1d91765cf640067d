import { type Comment, type Replace, textLike } from "../../document/edit";
import type { Host } from "../../document/host";
import { Package } from "../../docx/package";
import { detailsOf } from "../../docx/read/details";
import { readDocument } from "../../docx/read/document";
import type { Case, Finder } from "./case";
import { p, run } from "./markup";

function comment(at: Finder, words: string, text: string): Comment {
  return { kind: "comment", ...at.place(words), words: at.span(words), text };
}

function before(at: Finder, words: string, text: string): Replace {
  const span = at.span(words);
  return { kind: "replace", span: { ...span, to: span.from }, expect: "", text };
}

/** `wanted` has the comments that end in each paragraph. */
function hasComments(...wanted: string[][]): (host: Host) => Promise<string | undefined> {
  return async (host) => {
    const reading = readDocument(Package.open(await host.bytes()));
    const paragraphs = reading.snapshot.stories[0]!.paragraphs.filter(({ text }) => text);
    const found = JSON.stringify(paragraphs.map(({ id }) => detailsOf(reading, id).comments));
    return found === JSON.stringify(wanted) ? undefined : `The comments are ${found}, not ${JSON.stringify(wanted)}.`;
  };
}

export const REDLINES: readonly Case[] = [
  {
    name: "Add words at the start, in the middle and after bold words",
    body: p("Fees are due to ", run("Ash", "<w:b/>"), " now."),
    edits: (at) => [
      { ...before(at, "Fees", "All "), leansForward: true },
      before(at, "due", "not "),
      { ...before(at, " now", " or us"), leansForward: true },
    ],
    reads: ["All Fees are not due to Ash or us now."],
    inspect: (at) => (at.look("or us").bold ? "The words after the name should not be bold." : undefined),
  },
  {
    name: "Change words inside somebody’s insertion",
    body: p("Pay ", `<w:ins w:id="8" w:author="Other side">${run("in ten days")}</w:ins>`, "."),
    track: true,
    edits: (at) => [at.replace("ten", "five")],
    reads: ["Pay in five days."],
    inspect: (at) =>
      new Set(at.paragraph("Pay").inserted?.map(({ author }) => author)).size === 2
        ? undefined
        : "Each side’s words should keep their author.",
  },
  {
    name: "Add a tracked paragraph with a run-in heading",
    body: p(run("Term.", "<w:b/>"), " One year.") + p("End"),
    track: true,
    edits: (at) => {
      const model = at.paragraph("Term");
      const takes = [textLike(model, 0, "Law."), textLike(model, 6, " English.")];
      return [{ kind: "insertBlocks", ...at.place("Term"), where: "after", blocks: [{ model: model.id, takes }] }];
    },
    reads: ["Term. One year.", "Law. English.", "End"],
    inspect: (at) =>
      at.look("Law").bold && !at.look("English").bold && at.paragraph("Law").inserted?.length
        ? undefined
        : "The paragraph should be tracked, and its heading alone bold.",
  },
  {
    name: "Comment on a tracked change",
    body: p("Pay in ten days.") + p("End"),
    track: true,
    needs: "comments",
    edits: (at) => [at.replace("ten", "five"), comment(at, "ten days", "Too <long> & slow")],
    reads: ["Pay in five days.", "End"],
    examine: hasComments(["Too <long> & slow"], []),
  },
  {
    name: "Comment on two paragraphs",
    body: p("One two") + p("Three four") + p("End"),
    needs: "comments",
    edits: (at) => [{ ...comment(at, "two", "Both"), last: at.span("Three") }],
    reads: ["One two", "Three four", "End"],
    examine: hasComments([], ["Both"], []),
  },
];
