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
