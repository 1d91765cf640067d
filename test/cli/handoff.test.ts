import { createHash } from "node:crypto";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toPdf } from "../../src/cli/libreoffice";
import { contract, RULE } from "../signing/contract";
import { commented, deleted, doc, inserted, noteReference, p, partOf, run, styled, textBox } from "../support/build";
import { withFolder } from "../support/cli";
import { lookOf, structuralFaults, textsOf } from "../support/inspect";

const { save, read, list, engross } = withFolder();
const sha256 = (name) => createHash("sha256").update(read(name)).digest("hex");
const json = async (line) => JSON.parse((await engross(line)).out);

it("writes anchors in white, changes no word, and lists the signers as version 1 does", async () => {
  save("c.docx", contract());

  const result = await engross("handoff c.docx -o out.docx --json");

  expect(result).toMatchObject({ code: 0, error: "" });
  const stored = JSON.parse(readFileSync(`${__dirname}/../formats/signers-1.json`, "utf8"));
  expect(JSON.parse(read("out.signers.json"))).toEqual({ ...stored, sha256: sha256("out.docx") });
  expect(JSON.parse(result.out)).toEqual(JSON.parse(read("out.signers.json")));
  const texts = textsOf(read("out.docx"));
  expect(texts).toEqual(expect.arrayContaining([`By: \\s1\\${RULE}`, `Name: \\n2\\${RULE}`, "Title:\\t2\\"]));
  expect(texts.map((text) => text.replace(/\\\w\d\\/g, ""))).toEqual(textsOf(read("c.docx")));
  expect(lookOf(read("out.docx"), "s1")).toMatch(
    /<w:vanish w:val="0"\/><w:color w:val="FFFFFF"\/>.*<w:sz w:val="2"\/>/,
  );
  expect(structuralFaults(read("out.docx"))).toEqual([]);
});

it.each([
  ["adobe", "{{Sig2_es_:signer2:signature:dimension(width=45mm,height=10mm)}}"],
  ["dropbox", "[sig|req|signer2]"],
  ["docusign", "\\s2\\"],
])("writes %s's anchors, and never a second set", async (service, anchor) => {
  save("c.docx", contract());

  await engross(`handoff c.docx -o out.docx --service ${service}`);

  expect(textsOf(read("out.docx"))).toContain(`By: ${anchor}${RULE}`);
  expect(await engross("handoff out.docx -o again.docx")).toMatchObject({
    code: 1,
    error: expect.stringContaining("already"),
  });
});

it("anchors both copies of a text box", async () => {
  save("c.docx", doc(p(textBox(`By: ${RULE}`))));

  await engross("handoff c.docx -o out.docx");

  expect(partOf(read("out.docx")).match(/\\s1\\/g)).toHaveLength(2);
});

it("only lists without -o", async () => {
  save("c.docx", contract());

  expect(await engross("handoff c.docx")).toMatchObject({
    code: 0,
    out: expect.stringContaining("2. paragraph 9: party “Birch Ltd”"),
  });
  expect(list()).toEqual(["c.docx"]);
});

it("takes corrections, and counts one person once", async () => {
  save("c.docx", contract("Approved for the bank", "Ash Ltd", `By: ${RULE}`, "Name: Jo Park"));

  const { signers } = await json([
    "handoff",
    "c.docx",
    "-o",
    "out.docx",
    "--json",
    "--skip",
    "2",
    "--add",
    "the bank",
    "--set",
    "4.email=al@bank.example",
    "--set",
    "4.witness=true",
  ]);

  expect(signers.map(({ signer, email, witness, anchors }) => [signer, email, witness, anchors.signature])).toEqual([
    [1, "jo@ash.example", false, "\\s1\\"],
    [1, null, false, "\\s1\\"],
    [2, "al@bank.example", true, "\\s2\\"],
  ]);
  expect(textsOf(read("out.docx"))).toContain("Approved for the bank\\s2\\");
});

const FORMATTED = '<w:rPrChange w:id="9" w:author="Jo"><w:rPr/></w:rPrChange>';
const OPEN = "A tracked change is still open.";
const REFORMATTED = "A tracked change of formatting is still open.";

it.each([
  [["The fee is [Amount]."], "A blank is not filled in.", "[Amount]", "paragraph 14"],
  [["Oak Ltd", `By: ${RULE}`, "Name: [Name]"], "A blank is not filled in.", "[Name]", "paragraph 16"],
  [
    ["[Note to draft: check this.]"],
    "A drafting note is still in the document.",
    "[Note to draft: check this.]",
    "paragraph 14",
  ],
  [[p("Pay ", deleted("Jo", "now"), inserted("Jo", "later"))], OPEN, "now", "paragraph 14"],
  [[p(run("Bold", `<w:b/>${FORMATTED}`))], REFORMATTED, "Bold", "paragraph 14"],
  [
    [styled('<w:pPrChange w:id="9" w:author="Jo"><w:pPr/></w:pPrChange>', "Moved")],
    REFORMATTED,
    "Moved",
    "paragraph 14",
  ],
  [[{ header: p(inserted("Jo", "Final")) }], OPEN, "Final", "a header"],
  [[p("See", noteReference(1)), { footnotes: [p(run("Note", FORMATTED))] }], REFORMATTED, "Note", "a footnote"],
  [[p(textBox(p(inserted("Jo", "Boxed"))))], OPEN, "Boxed", "a text box"],
  [
    [p(commented(1, "Fee")), { comments: ["Too high?"] }],
    "A comment is still in the document.",
    "Too high?",
    "paragraph 14",
  ],
  [[{ comments: ["Stray"] }], "A comment is still in the document.", "Stray", null],
])("refuses, and names the place: %#", async (more, message, quote, place) => {
  save("c.docx", contract(...more));

  const { code, out } = await engross("handoff c.docx -o out.docx --json");

  expect([code, JSON.parse(out).obstacles]).toEqual([1, [{ message, quote, place }]]);
  expect(list()).toEqual(["c.docx"]);
});

it("refuses a draft until it is finished", async () => {
  save("t.docx", contract("The fee is [Fee]."));
  await engross("fill t.docx --set fee=5 --draft --partial -o d.docx");

  expect(await engross("handoff d.docx -o out.docx")).toMatchObject({
    code: 1,
    error: expect.stringContaining("is a draft"),
  });
  await engross("finish d.docx -o f.docx");
  expect((await engross("handoff f.docx -o out.docx")).code).toBe(0);
});

it("lets a mark stay when told to, but never a revision", async () => {
  save("c.docx", contract("The fee is [Amount].", p(inserted("Jo", "New"))));

  expect((await json("handoff c.docx --json --keep [Amount] --keep New")).obstacles).toMatchObject([{ quote: "New" }]);
});

it("refuses a document with no place to sign", async () => {
  save("c.docx", doc("Nothing."));

  expect(await engross("handoff c.docx -o out.docx")).toMatchObject({
    code: 1,
    error: expect.stringContaining("No place to sign"),
  });
});

it.each([
  ["--service other", "--service is one of docusign, adobe, dropbox"],
  ["--skip 3", "no place to sign with the number “3”"],
  ["--set 1.mail=x", "--set takes such as 1.name=VALUE"],
  ["--set 1.email=jo", "“jo” is not an e-mail address"],
  ["--add By:", "stands there 2 times"],
  ["-o out.txt", "must end in .docx or .pdf"],
  ["-o c.docx --force", "is the input"],
  ["-o old.docx", "old.signers.json already exists"],
])("explains bad usage: %s", async (options, message) => {
  save("c.docx", contract());
  save("old.signers.json", "{}");

  expect(await engross(`handoff c.docx ${options}`)).toMatchObject({
    code: 2,
    error: expect.stringContaining(message),
  });
  expect(list()).toEqual(["c.docx", "old.signers.json"]);
});

describe("with the PATH and the log in a folder of their own", () => {
  const before = { ...process.env };
  let folder;
  beforeEach(() => void (process.env.PATH = folder = mkdtempSync(join(tmpdir(), "engross-bin-"))));
  afterEach(() => {
    process.env.PATH = before.PATH;
    process.env.ENGROSS_AUDIT_LOG = before.ENGROSS_AUDIT_LOG ?? "off";
    rmSync(folder, { recursive: true });
  });
  /** A program in LibreOffice's place. `pdf` is the file that it should write. */
  const install = (script) => {
    const opening = `#!${process.execPath}\nconst { writeFileSync } = require("fs"), pdf = process.argv.at(-1).replace(/docx$/, "pdf");\n`;
    writeFileSync(join(folder, "soffice"), opening + script);
    chmodSync(join(folder, "soffice"), 0o755);
  };

  it("hashes the PDF too, and logs both files without a name", async () => {
    install('writeFileSync(pdf, "%PDF %%EOF")');
    process.env.ENGROSS_AUDIT_LOG = join(folder, "log");
    save("c.docx", contract());

    expect((await json("handoff c.docx -o out.docx --pdf --json")).pdf).toEqual({
      file: "out.pdf",
      sha256: sha256("out.pdf"),
    });

    const log = readFileSync(join(folder, "log"), "utf8");
    for (const words of ["handoff", sha256("out.docx"), sha256("out.pdf")]) expect(log).toContain(words);
    expect(log).not.toMatch(/Park|Ltd/);
  });

  it.each([
    ["process.exit(3)", "it stopped with code 3"],
    ['writeFileSync(pdf, "%PDF half")', "it wrote no whole file"],
  ])("writes nothing when LibreOffice fails: %s", async (script, message) => {
    install(script);
    save("c.docx", contract());

    expect(await engross("handoff c.docx -o out.docx --pdf")).toMatchObject({
      code: 2,
      error: expect.stringContaining(message),
    });
    expect(list()).toEqual(["c.docx"]);
  });

  it("stops a LibreOffice that hangs", async () => {
    install("setInterval(() => {}, 1000)");

    await expect(toPdf(contract(), 100)).rejects.toThrow("did not finish");
  });

  it("says so when there is no LibreOffice", async () => {
    await expect(toPdf(contract(), 100, [folder])).rejects.toThrow("A PDF needs LibreOffice, which was not found.");
  });
});
