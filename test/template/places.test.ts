import { FileHost } from "../../src/docx/file-host";
import {
  bold,
  control,
  deleted,
  doc,
  field,
  highlighted,
  inserted,
  italic,
  link,
  noteReference,
  p,
  partOf,
  relationships,
  row,
  run,
  table,
  textBox,
  xml,
} from "../support/build";
import { expectFill, fillOn, marksOf } from "../support/fill";
import { countOf, lookOf, textsOf } from "../support/inspect";

it("fills a blank that Word split across runs, in its first character's formatting", async () => {
  const { file, word } = await expectFill(
    p("Between ", bold("[Cli"), italic("ent Name"), "] and us"),
    { "Client Name": "Ash & <Co>" },
    "Between Ash & <Co> and us",
  );

  for (const bytes of [file, word]) expect([lookOf(bytes, "Ash"), lookOf(bytes, " and")]).toEqual(["<w:b/>", ""]);
});

it("leaves the marker's highlight and prompt styling behind", async () => {
  const prompt = run(
    "[Client Name]",
    '<w:b/><w:i/><w:color w:val="FF0000"/><w:highlight w:val="yellow"/><w:shd w:fill="FFF2CC"/>',
  );

  const { file } = await expectFill(
    p("By ", prompt, " and ", highlighted("cyan", "agent")),
    ["Ash", "Jo"],
    "By Ash and Jo",
  );

  expect([lookOf(file, "Ash"), lookOf(file, "Jo")]).toEqual(["<w:b/>", ""]);
});

it("fills every story, and both copies of a text box that it counts once", async () => {
  const parts = { header: "H {{a}}", footer: "F {{a}}", footnotes: ["N {{a}}"], main: "document2" };
  const template = doc(
    p(link("L {{a}}"), noteReference(1), textBox("B {{a}}")),
    table(row("T {{a}}")),
    p(control("", "C {{a}}")),
    parts,
  );

  const { file } = await expectFill(template, { a: "x" }, ["L x†", "B x", "T x", "C x", "F x", "N x", "H x"]);

  expect(await marksOf(template)).toHaveLength(7);
  expect(partOf(file, "word/document2.xml")).not.toContain("{{");
  expect(partOf(file, "word/document2.xml")).toMatch(/<w:hyperlink[^]*>x<[^]*<\/w:hyperlink>/);
});

it("writes line breaks and tabs as elements, and drops what XML forbids", async () => {
  await expectFill("To {{a}}.", { a: "1 High St\r\nLeeds\tUK\u0000\u0008\ud800" }, "To 1 High St\vLeeds\tUK.");
});

it("never reads an answer as a mark", async () => {
  await expectFill(
    "{{a}} and {{b}} and [Client Name]",
    { a: "{{b}}", b: "[Client Name]", "client name": "$& [Note: x]" },
    "{{b}} and [Client Name] and $& [Note: x]",
  );
});

it("gives right-to-left text a run of its own", async () => {
  const { file } = await expectFill(p(bold("By {{a}}")), { a: "Ash שלום עולם Ltd" }, "By Ash שלום עולם Ltd");

  expect([lookOf(file, "Ash"), lookOf(file, " עולם"), lookOf(file, "Ltd")]).toEqual([
    "<w:b/>",
    "<w:b/><w:bCs/><w:rtl/>",
    "<w:b/>",
  ]);
});

it("reads inserted text, skips deleted text, and leaves both revisions to their author", async () => {
  const template = doc(p(inserted("Other", "By [Client Name] now"), deleted("Other", " or [Agent Name]")));

  const { file, word } = await expectFill(template, { "Client Name": "Ash" }, "By Ash now");

  expect(await marksOf(template)).toEqual(["value [Client Name]"]);
  for (const bytes of [file, word]) expect(textsOf(bytes, "Other")).toEqual(["Ash or [Agent Name]"]);
});

describe("fields and controls", () => {
  it("replaces merge fields and legacy form fields, and leaves other fields", async () => {
    const form = field(
      "FORMTEXT",
      "CLIENT NAME",
      '<w:name w:val="Text1"/><w:textInput><w:default w:val="CLIENT NAME"/></w:textInput>',
    );
    const simple = xml(`<w:fldSimple w:instr="MERGEFIELD Town">${run("«Town»")}</w:fldSimple>`);

    const { file, word } = await expectFill(
      p("By ", form, " of ", simple, ", page ", field("PAGE", "1")),
      { "client name": "Ash", town: "Leeds" },
      "By Ash of Leeds, page 1",
    );

    for (const bytes of [file, word]) expect([countOf(bytes, "fldChar"), countOf(bytes, "fldSimple")]).toEqual([3, 0]);
  });

  it("fills a control that shows its prompt, in the control's own formatting", async () => {
    const prompt = run("Click here", '<w:rStyle w:val="PlaceholderText"/>');

    const { file } = await expectFill(
      p("By ", control('<w:rPr><w:b/></w:rPr><w:alias w:val="Client"/><w:showingPlcHdr/>', prompt)),
      { Client: "Ash" },
      "By Ash",
    );

    expect([lookOf(file, "Ash"), countOf(file, "showingPlcHdr"), countOf(file, "sdt")]).toEqual(["<w:b/>", 0, 1]);
  });

  it("updates the data that a control is bound to", async () => {
    const files = {
      "customXml/item1.xml": '<deal xmlns="urn:deal"><client/></deal>',
      "customXml/props.xml": '<item id="{A1}"/>',
      "customXml/_rels/item1.xml.rels": relationships([["customXmlProps", "props.xml"]]),
    };
    const bound = control(
      '<w:showingPlcHdr/><w:dataBinding w:xpath="/ns0:deal[1]/ns0:client[1]" w:storeItemID="{A1}"/>',
      "Client name",
    );

    const { file } = await expectFill(
      doc(p(bound), { files, links: [["customXml", "../customXml/item1.xml"]] }),
      ["A & B"],
      "A & B",
    );

    expect(partOf(file, "customXml/item1.xml")).toContain("<client>A &amp; B</client>");
  });

  it("ticks typed checkboxes and checkbox controls", async () => {
    const states = '<w14:checked w14:val="0"/><w14:checkedState w14:val="2612"/><w14:uncheckedState w14:val="2610"/>';
    const template = ["☐ Email", "[ x ]\tPost", p(control(`<w14:checkbox>${states}</w14:checkbox>`, "☐"), " Fax")];

    const { file, word } = await expectFill(template, { Email: true, Post: false, Fax: true }, [
      "☒ Email",
      "[   ]\tPost",
      "☒ Fax",
    ]);

    for (const bytes of [file, word]) expect(partOf(bytes)).toContain('<w14:checked w14:val="1"');
  });

  it("ticks a legacy checkbox", async () => {
    const host = new FileHost(
      doc(p(field("FORMCHECKBOX", "", '<w:checkBox><w:sizeAuto/><w:default w:val="0"/></w:checkBox>'), " Cellar")),
    );

    await fillOn(host, { Cellar: true });

    expect(partOf(host.save())).toContain('<w:default w:val="0"/><w:checked w:val="1"/></w:checkBox>');
  });
});
