import { createDocument } from "../../src/docx/create/create";
import { FileHost } from "../../src/docx/file-host";
import { partOf } from "../support/build";
import { lookOf, structuralFaults, textsOf } from "../support/inspect";

it("makes a document with real styles, lists that start again, a header and a footer", async () => {
  const bytes = createDocument({
    title: "Review",
    header: "Privileged",
    footer: "Ash & Co",
    language: "en-GB",
    blocks: [
      { kind: "heading", level: 2, text: "Findings" },
      { kind: "paragraph", text: ["It is ", { text: "late", bold: true }, { text: " again", italic: true }] },
      { kind: "numbers", items: ["One", "Two"] },
      { kind: "bullets", items: ["Dot"] },
      { kind: "numbers", items: ["Anew"] },
    ],
  });

  const { stories, language } = await new FileHost(bytes).read();

  expect(
    stories.flatMap(({ paragraphs }) => paragraphs.map(({ style, number, text }) => [style, number, text])),
  ).toEqual([
    ["title", undefined, "Review"],
    ["heading 2", undefined, "Findings"],
    ["normal", undefined, "It is late again"],
    ["list number", "1.", "One"],
    ["list number", "2.", "Two"],
    ["list bullet", undefined, "Dot"],
    ["list number", "1.", "Anew"],
    ["header", undefined, "Privileged"],
    ["footer", undefined, "Ash & Co\t1"],
  ]);
  expect([lookOf(bytes, "late"), lookOf(bytes, "again"), language]).toEqual(["<w:b/>", "<w:i/>", "en-GB"]);
  expect(partOf(bytes)).toContain('<w:pgSz w:w="11906"');
});

it("keeps text as text, fills short rows, and leaves out a table without cells", () => {
  const text = '</w:t> & "x"';
  const bytes = createDocument({
    title: text,
    blocks: [
      { kind: "table", head: ["Term", "Value"], rows: [[`${text}\u0000\nmore`]], widths: [1, 3] },
      { kind: "table", rows: [] },
    ],
  });

  expect(textsOf(bytes).slice(0, 5)).toEqual([text, "Term", "Value", `${text}\vmore`, ""]);
  expect(partOf(bytes)).toContain('<w:gridCol w:w="2408"/><w:gridCol w:w="7224"/>');
  expect(structuralFaults(bytes)).toEqual([]);
});

it("numbers clauses on four levels through their styles", async () => {
  const bytes = createDocument({
    title: "Terms",
    blocks: [
      { kind: "clause", level: 1, heading: "Services", text: "In short." },
      { kind: "clause", level: 2, heading: "Scope", text: "It covers:" },
      { kind: "clause", level: 3, text: "design, being" },
      { kind: "clause", level: 4, text: "drawings." },
      { kind: "clause", level: 1, text: "No heading." },
      { kind: "clause", level: 2, heading: "Fees" },
    ],
  });

  const { stories } = await new FileHost(bytes).read();

  expect(stories[0].paragraphs.slice(1).map(({ number, text }) => [number, text])).toEqual([
    ["1.", "Services"],
    [undefined, "In short."],
    ["1.1", "Scope. It covers:"],
    ["(a)", "design, being"],
    ["(i)", "drawings."],
    ["2.", "No heading."],
    ["2.1", "Fees"],
  ]);
  expect(partOf(bytes)).not.toContain("w:numPr");
});
