import { unzipSync } from "fflate";
import { doc, item, NAMESPACES, partOf, row, table, xml, zip } from "../support/build";
import { withFolder } from "../support/cli";
import { everythingIn, structuralFaults, textsOf } from "../support/inspect";
import { commentsOf } from "../support/redlines";

const { save, read, engross } = withFolder();

const contract = (options = {}) =>
  doc(
    item(0, "Sold to [Buyer Name] (the “Buyer”)."),
    "{%p if urgent %}",
    item(0, "Time is of the essence."),
    "{%p endif %}",
    item(0, "Pay in 30 days."),
    table(row("{%tr for good in goods %}"), row("{{ good }}"), row("{%tr endfor %}")),
    xml("<w:p/>"),
    { header: "{{ title }}", ...options },
  );
const ANSWERS = { "Buyer Name": "Ash & Co", urgent: false, goods: ["Tea", "Salt"], title: "Sale" };
const FILLED = ["Sold to Ash & Co (the “Buyer”).", "Pay in 30 days.", "Tea", "Salt", "", "Sale"];

function rewritten(change, bytes = contract()) {
  const parts = Object.keys(unzipSync(bytes)).map((name) => [name, change(partOf(bytes, name))]);
  return zip(Object.fromEntries(parts));
}
const eachRun = (text, write) => text.replace(/<w:r><w:t [^>]*>([^<]*)<\/w:t><\/w:r>/g, (_, words) => write(words));
const run = (properties, words) => `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${words}</w:t></w:r>`;

const TRANSITIONAL = /http:\/\/schemas.openxmlformats.org\/(wordprocessingml|officeDocument|drawingml)\/2006/g;
const strict = (text) => text.replace(TRANSITIONAL, "http://purl.oclc.org/ooxml/$1");
const typed = (type) => (text) => text.replace(/application\/[^"]*document\.main/, `application/${type}.main`);

/** Nameless content controls around words, bookmarks on headings, empty runs and widths with decimals. */
function googleDocs(text) {
  let id = 0;
  const wrapped = (content) =>
    `<w:sdt><w:sdtPr><w:tag w:val="goog_rdk_${id++}"/></w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
  const plain = (words) => run('<w:rtl w:val="0"/>', words);
  return eachRun(
    text,
    (words) => wrapped("") + plain(words.slice(0, 10)) + wrapped(plain(words.slice(10, 14))) + plain(words.slice(14)),
  )
    .replace(
      /<\/w:pPr>/g,
      () =>
        `</w:pPr><w:bookmarkStart w:colFirst="0" w:colLast="0" w:name="_heading=h.${++id}" w:id="${id}"/><w:bookmarkEnd w:id="${id}"/>`,
    )
    .replaceAll("</w:p>", '<w:r><w:rPr><w:rtl w:val="0"/></w:rPr></w:r></w:p>')
    .replaceAll('w:w="2000"', 'w:w="2000.0"');
}

/** A new run at each curly quote and bracket, a style called None, and lists that go through a list style. */
function pages(text) {
  const look =
    '<w:rStyle w:val="None A"/><w:u w:color="000000"/><w:shd w:val="nil" w:color="auto" w:fill="auto"/><w:rtl w:val="0"/>';
  return eachRun(text, (words) =>
    words
      .split(/([“”[\]{}])/)
      .filter(Boolean)
      .map((each) => run(look, each))
      .join(""),
  ).replace(
    '<w:abstractNum w:abstractNumId="1">',
    '$&<w:numStyleLink w:val="Imported Style 1"/></w:abstractNum><w:abstractNum w:abstractNumId="9"><w:styleLink w:val="Imported Style 1"/>',
  );
}

/** Properties that are empty or switched off in words, and indented XML with Windows line ends. */
function libreOffice(text) {
  return eachRun(
    text,
    (words) => run("", words.slice(0, 4)) + run('<w:b w:val="false"/><w:vanish w:val="false"/>', words.slice(4)),
  )
    .replaceAll(
      "<w:p><w:r>",
      '<w:p><w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr><w:jc w:val="start"/><w:rPr></w:rPr></w:pPr><w:r>',
    )
    .replace(/<w:(?:p|r|tr|tc)>/g, "\r\n  $&");
}

async function succeeds(line) {
  const result = await engross(line);
  expect(result).toMatchObject({ code: 0, error: "" });
  return result.out;
}

describe.each([
  ["Strict OOXML", "docx", rewritten(strict)],
  ["a template", "dotx", rewritten(typed("vnd.openxmlformats-officedocument.wordprocessingml.template"))],
  ["a macro-enabled document", "docm", rewritten(typed("vnd.ms-word.document.macroEnabled"))],
  ["a main part with another name", "docx", contract({ main: "document22" })],
  ["markup like Google Docs’", "docx", rewritten(googleDocs)],
  ["markup like Pages’", "docx", rewritten(pages)],
  ["markup like LibreOffice’s", "docx", rewritten(libreOffice)],
])("%s", (_, extension, bytes) => {
  const file = `a.${extension}`;
  beforeEach(() => {
    save(file, bytes);
    save("a.json", ANSWERS);
  });

  it("asks the same questions", async () => {
    const { questions } = JSON.parse(await succeeds(`scan ${file} --json`));

    expect(questions.map(({ id }) => id).sort()).toEqual(["buyer-name", "goods", "title", "urgent"]);
  });

  it("is filled, also by way of a draft", async () => {
    await succeeds(`fill ${file} --answers a.json -o plain.docx`);
    await succeeds(`fill ${file} --answers a.json --set urgent=yes --set title=Old --draft -o first.docx`);
    await succeeds("fill first.docx --answers a.json --draft -o second.docx");
    await succeeds("finish second.docx -o final.docx");

    for (const result of [read("plain.docx"), read("final.docx")]) {
      expect([textsOf(result), structuralFaults(result)]).toEqual([FILLED, []]);
      expect(partOf(result, "[Content_Types].xml")).toContain("wordprocessingml.document.main");
    }
  });

  it("is redlined", async () => {
    save("e.json", JSON.stringify([{ find: "in 30 days", replace: "in 60 days", comment: "Too short" }]));

    await succeeds(`redline ${file} --edits e.json -o out.${extension} --author Jo`);

    const result = read(`out.${extension}`);
    expect([textsOf(result)[4], textsOf(result, "Jo"), commentsOf(result), structuralFaults(result)]).toEqual([
      "Pay in 60 days.",
      textsOf(bytes),
      [{ author: "Jo", text: "Too short" }],
      [],
    ]);
  });
});

it("adds nothing transitional to a Strict file", async () => {
  save("a.docx", rewritten(strict, doc("{{qr_url.link}}")));

  await succeeds("fill a.docx --set link=https://example.com --draft -o out.docx");

  const written = everythingIn(read("out.docx"));
  expect(written).toMatch(/ooxml\/drawingml\/picture/);
  expect(written.match(TRANSITIONAL)).toBeNull();
});

it("finds a main part outside the word folder", async () => {
  const parts = unzipSync(
    rewritten(
      (text) => text.replace("word/document.xml", "text/main.xml").replace('Target="text', 'Target="/text'),
      doc("x"),
    ),
  );
  delete parts["word/document.xml"];
  save(
    "a.docx",
    zip({
      ...parts,
      "text/main.xml": `<w:document ${NAMESPACES}><w:body><w:p>${run("", "By {{a}}")}</w:p></w:body></w:document>`,
    }),
  );

  await succeeds("fill a.docx --set a=Ash -o out.docx");

  expect(partOf(read("out.docx"), "text/main.xml").replace(/<[^>]*>/g, "")).toBe("By Ash");
});
