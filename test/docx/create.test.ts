import { unzipSync } from "fflate";
import { createDocument } from "../../src/docx/create/create";
import { FileHost } from "../../src/docx/file-host";
import { firmBase } from "../../src/docx/create/firm";
import { commented, deleted, doc, inserted, p, partOf, styled } from "../support/build";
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
    ["footer", undefined, "Ash & Co | 1"],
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

describe("on a firm's styles", () => {
  const style = (id, name, paragraph = "", run = "") =>
    `<w:style w:type="paragraph" w:styleId="${id}"${name === "Normal" ? ' w:default="1"' : ""}><w:name w:val="${name}"/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`;
  const NORMAL = style("Standard", "Normal", '<w:spacing w:after="100"/>');
  const inList = (level) => `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="7"/></w:numPr>`;
  const list = (first, suffix = "") =>
    `<w:abstractNum w:abstractNumId="3">${[
      ["upperRoman", first],
      ["decimal", "%2."],
      ["upperLetter", "%3)"],
      ["lowerLetter", "%4)"],
    ]
      .map(
        ([format, text], i) =>
          `<w:lvl w:ilvl="${i}"><w:start w:val="1"/><w:numFmt w:val="${format}"/>${i ? "" : suffix}<w:lvlText w:val="${text}"/></w:lvl>`,
      )
      .join("")}</w:abstractNum><w:num w:numId="7"><w:abstractNumId w:val="3"/></w:num>`;
  const NUMBERED_HEADINGS =
    NORMAL + style("U1", "heading 1", inList(0), "<w:b/>") + style("U2", "heading 2", inList(1));
  const CLAUSES = [
    { kind: "clause", level: 1, heading: "Rent" },
    { kind: "clause", level: 2, text: "Monthly" },
    { kind: "clause", level: 3, text: "In advance" },
    { kind: "clause", level: 1, text: "A long sentence." },
  ];
  const built = (firm, document) => createDocument(document, firmBase(firm, document.language));
  const shown = async (bytes) => {
    expect(structuralFaults(bytes)).toEqual([]);
    const { stories } = await new FileHost(bytes).read();
    return stories.flatMap(({ paragraphs }) => paragraphs.map(({ style, number, text }) => [style, number, text]));
  };

  it("finds headings by Word's own names, or else by outline level, and adds what is missing", async () => {
    const styles =
      NORMAL +
      style("berschrift1", "heading 1") +
      style("Heading3", "Firm Subhead", '<w:outlineLvl w:val="1"/>', "<w:b/>");
    const bytes = built(doc("Old", { styles }), {
      blocks: [1, 2, 3].map((level) => ({ kind: "heading", level, text: "H" })),
    });

    expect((await shown(bytes)).map(([name]) => name)).toEqual(["heading 1", "firm subhead", "heading 3"]);
    expect(partOf(bytes)).toContain('"berschrift1"');
  });

  it("numbers clauses with the firm's list, and keeps headings out of it", async () => {
    const blocks = [
      { kind: "heading", level: 1, text: "Terms" },
      { kind: "heading", level: 2, text: "Main" },
      ...CLAUSES,
    ];

    expect(
      await shown(built(doc("Old", { styles: NUMBERED_HEADINGS, numbering: list("Article %1") }), { blocks })),
    ).toEqual([
      ["heading 1", undefined, "Terms"],
      ["unnumbered heading 2", undefined, "Main"],
      ["heading 1", "Article I", "Rent"],
      ["heading 2", "1.", "Monthly"],
      ["normal", "A)", "In advance"],
      ["normal", "Article II", "A long sentence."],
    ]);
  });

  it("does not number clauses as schedules", async () => {
    const bytes = built(doc("Old", { styles: NUMBERED_HEADINGS, numbering: list("Schedule %1") }), { blocks: CLAUSES });

    expect((await shown(bytes)).map(([, number]) => number)).toEqual(["1.", "1.1", "(a)", "2."]);
  });

  it("parts a number from its text where the list does not", () => {
    const numbering = list("Article %1", '<w:suff w:val="nothing"/>');

    expect(textsOf(built(doc("Old", { styles: NUMBERED_HEADINGS, numbering }), { blocks: CLAUSES }))[0]).toBe(" Rent");
  });

  it("keeps the letterhead, and nothing else that the file says or stores", async () => {
    const firm = new FileHost(
      doc(styled('<w:pStyle w:val="Standard"/>', commented(1, "secret text")), {
        styles: NORMAL,
        header: p("Ash ", deleted("secret author", "secret name"), inserted("secret author", "LLP")),
        footnotes: ["secret note"],
        comments: ["secret comment"],
        settings:
          '<w:trackRevisions/><w:defaultTabStop w:val="500"/><w:docVars><w:docVar w:name="a" w:val="secret"/></w:docVars>',
        files: { "word/stray.xml": "<secret/>" },
      }),
    );
    await firm.store("draft", "secret draft");

    const bytes = built(firm.save(), {
      header: "Private",
      footer: "Ref",
      language: "de-CH",
      blocks: [{ kind: "paragraph", text: "New" }],
    });

    expect((await shown(bytes)).map(([, , text]) => text).sort()).toEqual(["Ash LLP", "New", "Private", "Ref | 1"]);
    expect(Object.keys(unzipSync(bytes)).filter((name) => partOf(bytes, name).includes("secret"))).toEqual([]);
    expect(await new FileHost(bytes).read()).toMatchObject({ tracking: false, language: "de-CH" });
    expect(partOf(bytes, "word/settings.xml")).toContain("defaultTabStop");
  });
});
