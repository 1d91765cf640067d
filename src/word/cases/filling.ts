import { fromBase64 } from "../../document/base64";
import type { Edit } from "../../document/edit";
import { OBJECT } from "../../document/snapshot";
import type { Case } from "./case";
import { p, row, run, table } from "./markup";

const DOT = "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAAAAADRSSBWAAAAC0lEQVR4nGNg+A8AAQIBAEK+vGgAAAAASUVORK5CYII=";
const CYAN = '<w:highlight w:val="cyan"/>';
const LONG = `[, and ${"the Supplier shall keep full records, ".repeat(9)}for six years]`;

export const FILLING: readonly Case[] = [
  {
    name: "Replace words that are split over runs",
    body: p("Between ", run("[Client", "<w:b/>"), run(" Name]", "<w:b/><w:i/>"), " and us"),
    edits: (at) => [at.replace("[Client Name]", "Ash & <Co>")],
    reads: ["Between Ash & <Co> and us"],
    inspect: (at) => (at.look("Ash").bold && !at.look(" and us").bold ? undefined : "The answer alone should be bold."),
  },
  {
    name: "Tell equal blanks in one paragraph apart",
    body: p("$[____] or $[____] or ________ ^2"),
    edits: (at) => [
      at.replace("[____]", "20", { skip: 8 }),
      at.replace("_____", "x", { skip: 23 }),
      at.replace("^2", "squared"),
    ],
    reads: ["$[____] or $20 or _x__ squared"],
  },
  {
    name: "Take off the marker’s highlight",
    body: p("Rent is ", run("rent", CYAN), run(" a month", CYAN), "."),
    edits: (at) => [
      at.replace("rent", "£900", { format: { highlight: null } }),
      { kind: "format", span: at.span(" a month"), expect: " a month", format: { highlight: null } },
    ],
    reads: ["Rent is £900 a month."],
    inspect: (at) =>
      (at.look("£900").highlight ?? at.look("month").highlight) ? "The highlight is still there." : undefined,
  },
  {
    name: "Write a line break",
    body: p("To: [Address]."),
    edits: (at) => [at.replace("[Address]", "1 High St\vLeeds")],
    reads: ["To: 1 High St\vLeeds."],
  },
  {
    name: "Delete more than a search can hold",
    body: p(`It shall report${LONG}.`),
    edits: (at) => [at.replace(LONG, "")],
    reads: ["It shall report."],
  },
  {
    name: "Delete across a tab",
    body: p("Keep [one", "<w:r><w:tab/></w:r>", "two] this"),
    edits: (at) => [at.replace("[one\ttwo] ", "")],
    reads: ["Keep this"],
  },
  {
    name: "Remove a paragraph",
    body: p("First") + p("Second") + p("Third"),
    edits: (at) => [at.whole("removeParagraph", "Second")],
    reads: ["First", "Third"],
  },
  {
    name: "Join two paragraphs",
    body: p("It pays [on") + p("one day") + p("or another] in full.") + p("End"),
    edits: (at) => [
      at.replace("[on", ""),
      at.whole("join", "[on"),
      at.whole("removeParagraph", "one day"),
      at.replace("or another] ", ""),
    ],
    reads: ["It pays in full.", "End"],
  },
  {
    name: "Remove a row and empty a cell",
    body: table(row(p("Fee"), p("[note]")), row(p("Parking"), p("Two spaces")), row(p("Term"), p("[Term]"))) + p("End"),
    edits: (at) => [
      at.whole("emptyParagraph", "[note]"),
      at.whole("removeRow", "Parking"),
      at.replace("[Term]", "One year"),
    ],
    reads: ["Fee", "Term", "One year", "End"],
  },
  {
    name: "Fill a content control that shows its prompt",
    body: p(
      "By ",
      `<w:sdt><w:sdtPr><w:id w:val="4711"/><w:showingPlcHdr/></w:sdtPr><w:sdtContent>${run("Click here")}</w:sdtContent></w:sdt>`,
      " today",
    ),
    edits: (at) => [at.replace("Click here", "Jo")],
    reads: ["By Jo today"],
    inspect: (at) =>
      at.paragraph("Jo").controls[0]?.prompt === false
        ? undefined
        : "The control should stay, and no longer show its prompt.",
  },
  {
    name: "Replace a merge field",
    body: p("In ", `<w:fldSimple w:instr=" MERGEFIELD Town ">${run("«Town»")}</w:fldSimple>`, " now"),
    edits: (at) => [at.replace("«Town»", "Leeds", { field: true })],
    reads: ["In Leeds now"],
    inspect: (at) => (at.paragraph("Leeds").fields.length ? "The field is still there." : undefined),
  },
  {
    name: "Leave somebody’s tracked deletion alone",
    body: p(
      "Pay [the ",
      '<w:del w:id="7" w:author="Other side"><w:r><w:delText>old [fee]</w:delText></w:r></w:del>',
      "fee] and [fee].",
    ),
    edits: (at) => [at.replace("[the fee]", "£5"), at.replace("[fee]", "£6")],
    reads: ["Pay £5 and £6."],
    inspect: (at) =>
      at.paragraph("£5").struck.some(({ text }) => text === "old [fee]")
        ? undefined
        : "The other side’s deletion is gone.",
  },
  {
    name: "Write formatted words",
    body: p("It is [x]."),
    edits: (at) => [
      { ...at.replace("[x]", "very late"), content: [{ text: "very " }, { text: "late", format: { bold: true } }] },
    ],
    reads: ["It is very late."],
    inspect: (at) => (at.look("late").bold && !at.look("very").bold ? undefined : "Only “late” should be bold."),
  },
  {
    name: "Repeat words",
    body: p("To ", run("[a]", "<w:b/>"), " and [end]."),
    edits: (at) => [{ ...at.replace("[end]", "Bo"), content: [at.take("[a]", [at.replace("[a]", "Bo")])] }],
    reads: ["To [a] and Bo."],
    inspect: (at) => (at.look("Bo").bold ? undefined : "The copy should be bold."),
  },
  {
    name: "Insert a picture",
    body: p("Logo: [logo]."),
    edits: (at) => [
      {
        ...at.replace("[logo]", OBJECT),
        content: [{ bytes: fromBase64(DOT)!, type: "png", width: 20, height: 10, alt: "A dot" }],
      },
    ],
    reads: [`Logo: ${OBJECT}.`],
  },
  {
    name: "Repeat a paragraph",
    body: p("Item [n]") + p("End"),
    edits: (at) => [
      at.replace("[n]", "1"),
      ...["2", "3"].map((n): Edit => ({
        kind: "insertBlocks",
        ...at.place("End"),
        where: "before",
        blocks: [at.copy("Item [n]", [at.replace("[n]", n)])],
      })),
    ],
    reads: ["Item 1", "Item 2", "Item 3", "End"],
  },
  {
    name: "Repeat a row",
    body: table(row(p("Fee [n]"), p("Due ", run("now", "<w:b/>")))) + p("End"),
    edits: (at) => {
      const cells = [at.copy("Fee [n]", [at.replace("[n]", "2")]), at.copy("Due now", [])].map((copy) => ({
        model: copy.model,
        blocks: [copy],
      }));
      return [{ kind: "insertRows", ...at.place("Fee"), rows: [{ model: cells[0]!.model, cells }] }];
    },
    reads: ["Fee [n]", "Due now", "Fee 2", "Due now", "End"],
  },
  {
    name: "Track the changes",
    body: p("Pay [sum] now.") + p("Dropped") + p("End"),
    track: true,
    edits: (at) => [at.replace("[sum]", "£5"), at.whole("removeParagraph", "Dropped")],
    reads: ["Pay £5 now.", "End"],
    inspect: (at) => (at.paragraph("£5").struck.length ? undefined : "The change was not tracked."),
  },
];
