import type { Edit, Source } from "../../document/edit";
import { brought, broughtRow } from "../../document/merge/brought";
import { type Block, type Table, Tree } from "../../document/merge/tree";
import { flatOpc, xmlPart } from "../../docx/fragment";
import { Package } from "../../docx/package";
import { readDocument } from "../../docx/read/document";
import { linkXml, WORD_NAMESPACE, wordType } from "../../docx/standard";
import type { Case } from "./case";
import { p, row, run, table } from "./markup";

const NUMBERING = xmlPart(
  "word/numbering.xml",
  wordType("numbering"),
  `<w:numbering xmlns:w="${WORD_NAMESPACE}"><w:abstractNum w:abstractNumId="77"><w:lvl w:ilvl="0">` +
    '<w:start w:val="1"/><w:numFmt w:val="upperLetter"/><w:lvlText w:val="(%1)"/></w:lvl></w:abstractNum>' +
    '<w:num w:numId="77"><w:abstractNumId w:val="77"/></w:num></w:numbering>',
);
const TO_NUMBERING = linkXml("rId1", "numbering", "numbering.xml");
const NUMBERED = '<w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="77"/></w:numPr></w:pPr>';

const control = (text: string): string =>
  `<w:sdt><w:sdtPr><w:tag w:val="fee"/><w:id w:val="4712"/></w:sdtPr><w:sdtContent>${run(text)}</w:sdtContent></w:sdt>`;

/** Another document with this body, and its first block. */
function other(body: string): { source: Source; block: Block } {
  const { snapshot } = readDocument(Package.fromFlatOpc(flatOpc(body, undefined, TO_NUMBERING, NUMBERING)));
  return { source: { snapshot, lists: new Map() }, block: new Tree(snapshot).of(snapshot.stories[0]!)[0]! };
}

export const DRAFTS: readonly Case[] = [
  {
    name: "Put an answer in a content control",
    body: p("Pay [fee] now."),
    edits: (at) => [{ ...at.replace("[fee]", "£5"), tag: { tag: "fee", title: "Fee" } }],
    reads: ["Pay £5 now."],
    inspect: (at) =>
      at.paragraph("£5").controls.some(({ tag, title, from, to }) => `${tag} ${title} ${from} ${to}` === "fee Fee 4 6")
        ? undefined
        : "The answer should stand in a control with its tag and title.",
  },
  {
    name: "Replace a content control along with its text",
    body: p("Pay ", control("£5"), " now."),
    edits: (at) => [{ ...at.replace("£5", "[fee]"), unwraps: true }],
    reads: ["Pay [fee] now."],
    inspect: (at) => (at.paragraph("Pay").controls.length ? "The control is still there." : undefined),
  },
  {
    name: "Take a content control off its text",
    body: p("Pay ", control("£5"), " now."),
    edits: (at) => [{ kind: "untag", ...at.place("Pay"), control: at.paragraph("Pay").controls[0]!.key }],
    reads: ["Pay £5 now."],
    inspect: (at) => (at.paragraph("Pay").controls.length ? "The control is still there." : undefined),
  },
  {
    name: "Highlight a blank",
    body: p("Pay £5 now."),
    edits: (at) => [at.replace("£5", "[fee]", { format: { highlight: "yellow" } })],
    reads: ["Pay [fee] now."],
    inspect: (at) =>
      at.look("[fee]").highlight && !at.look(" now").highlight ? undefined : "The blank alone should be highlighted.",
  },
  {
    name: "Bring a numbered paragraph from another document",
    body: p("First") + p("End"),
    edits: (at) => {
      const { source, block } = other(p(NUMBERED, "Recital"));
      return [{ kind: "insertBlocks", ...at.place("End"), where: "before", blocks: [brought(block)], source }];
    },
    reads: ["First", "Recital", "End"],
    inspect: (at) =>
      at.paragraph("Recital").number === "(A)" && !at.paragraph("End").number
        ? undefined
        : "The new paragraph alone should be numbered, as (A).",
  },
  {
    name: "Bring rows from another document, above and below",
    body: table(row(p("Fee"), p("£5"))) + p("End"),
    edits: (at) =>
      ["Item", "Total"].map((text, i): Edit => {
        const { source, block } = other(table(row(p(run(text, "<w:b/>")), p("Sum"))) + p());
        return {
          kind: "insertRows",
          ...at.place("Fee"),
          above: !i,
          rows: (block as Table).rows.map(broughtRow),
          source,
        };
      }),
    reads: ["Item", "Sum", "Fee", "£5", "Total", "Sum", "End"],
    inspect: (at) =>
      at.look("Item").bold && at.paragraph("Total").cell?.rowIndex === 2
        ? undefined
        : "The rows should be in the table, with their own formatting.",
  },
  {
    name: "Put paragraphs before and after a table",
    body: p("Note") + table(row(p("Fee"), p("£5"))) + p("End"),
    edits: (at) =>
      (["before", "after"] as const).map((where) => ({
        kind: "insertBlocks",
        ...at.place(where === "before" ? "Fee" : "£5"),
        where,
        outsideTable: true,
        blocks: [at.copy("Note", [at.replace("Note", `Just ${where}`)])],
      })),
    reads: ["Note", "Just before", "Fee", "£5", "Just after", "End"],
    inspect: (at) =>
      (at.paragraph("before").cell ?? at.paragraph("after").cell) ? "They should be outside the table." : undefined,
  },
  {
    name: "Keep text inside the file, and take it out",
    body: p("Pay"),
    edits: () => [],
    reads: ["Pay"],
    examine: async (host) => {
      const [own, text] = [await host.stored("settings"), '{"note": "<a> & “b”"}'];
      try {
        for (const each of ["{}", text]) await host.store("settings", each);
        if ((await host.stored("settings")) !== text) return "The text did not come back as it was stored.";
        await host.store("settings", undefined);
        return (await host.stored("settings")) === undefined ? undefined : "The text is still in the file.";
      } finally {
        await host.store("settings", own);
      }
    },
  },
];
