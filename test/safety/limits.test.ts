import { truncateSync } from "node:fs";
import { MAX_FILE_BYTES } from "../../src/docx/limits";
import { doc, fieldCharacter, p, row, styled, table, xml } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";

const { save, read, list, path, engross } = withFolder();
const FILL = "fill a.docx --answers a.json -o out.docx";

const repeated = (markup, times) => xml(String(markup).repeat(times));
/** A thousand turns. */
const looped = (...body) =>
  doc(...Array(3).fill("{%p for x in l %}"), ...body, ...Array(3).fill("{%p endfor %}"), "End");
const basedOnNext = (_, i) => `<w:style w:styleId="s${i}"><w:basedOn w:val="s${i + 1}"/></w:style>`;

beforeEach(() => save("a.json", { l: [..."abcdefghij"] }));

it.each([
  ["more than 2000000 XML elements", () => doc(repeated("<a/>", 2_000_000))],
  ["more than 150000 paragraphs", () => doc(repeated("<w:p/>", 150_001))],
  ["a field nests deeper than 256", () => doc(p(repeated(fieldCharacter("begin"), 257)))],
  [
    "a style nests deeper than 256",
    () => doc(styled('<w:pStyle w:val="s0"/>', "x"), { styles: Array.from({ length: 300 }, basedOnNext).join("") }),
  ],
  ["more than 100,000 blanks, brackets and tags", () => doc("] ".repeat(100_001))],
  ["copy more than 200,000 paragraphs and tags", () => looped(repeated("<w:p/>", 201))],
  ["add more than 20,000,000 characters", () => looped("word ".repeat(4001))],
  ["more new text and formatting", () => looped(p("x", xml(`<w:r><w:pict a="${"x".repeat(50_000)}"/></w:r>`)))],
  ["touches another table", () => doc(table(row("{% colspan 2 %}x")), table(row("y")), "End")],
])("writes nothing, and says “%s”", async (cause, make) => {
  save("a.docx", make());

  expect(await engross(FILL)).toMatchObject({ code: 2, error: expect.stringContaining(cause) });
  expect(list()).toEqual(["a.docx", "a.json"]);
});

it.each([
  ["a.txt", "more than 10,000,000 characters", () => "word ".repeat(2_000_001)],
  ["a.md", "more than 10,000,000 characters", () => "word ".repeat(2_000_001)],
  ["a.txt", "more than 200,000 sentences or lines", () => "a\n".repeat(200_001)],
  ["a.html", "more than 200,000 sentences or lines", () => "<p>a</p>".repeat(200_001)],
  ["a.html", "larger than 64 MB", () => Buffer.alloc((64 << 20) + 1, '<meta charset="latin1">')],
])("does not review %s with %s", async (name, cause, make) => {
  save(name, make());

  expect(await engross(`review ${name}`)).toMatchObject({ code: 2, error: expect.stringContaining(cause) });
});

it("refuses a file of gigabytes by its size", async () => {
  save("a.docx", "PK");
  truncateSync(path("a.docx"), 5 * MAX_FILE_BYTES);

  expect(await engross(FILL)).toMatchObject({ code: 2, error: expect.stringContaining("larger than 512 MB") });
});

it.each([
  '<!DOCTYPE w:document [<!ENTITY x SYSTEM "secret.txt">]>',
  '<!DOCTYPE w:document SYSTEM "secret.txt">',
  '<!-- --><!DOCTYPE w:document [<!ENTITY y "yy"><!ENTITY x "&y;&y;">]>',
])("refuses %s in any part that it reads", async (declaration) => {
  save("secret.txt", "Secret");
  for (const part of ["word/document.xml", "word/styles.xml", "_rels/.rels", "[Content_Types].xml"]) {
    save("a.docx", doc("x", { files: { [part]: `${declaration}<a>&x;</a>` } }));

    expect(await engross(FILL)).toMatchObject({
      code: 2,
      error: expect.stringContaining(`${part} has a document type declaration`),
    });
  }
});

it("takes a cell to span no more columns than Word allows", async () => {
  const wide = xml(`<w:tc><w:tcPr><w:gridSpan w:val="4000000000"/></w:tcPr>${p("{{x}}")}</w:tc>`);
  save("a.docx", doc("{%p for x in l %}", table(row(wide)), "", "{%p endfor %}", "End"));

  expect(await engross(FILL)).toMatchObject({ code: 0 });
  expect(textsOf(read("out.docx")).join("")).toBe("abcdefghijEnd");
});
