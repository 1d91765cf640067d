import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sha256 } from "../../src/document/sha256";
import { SERVICES } from "../review/contracts";
import { bold, doc, item, partOf } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";
import { failing, modelServer } from "../support/model";

const { save, read, list, engross } = withFolder();
const PAY = "The Customer shall pay within 30 days.";
const LAW = "English law governs.";
const days = (count) => PAY.replace("30", count);

const ENVIRONMENT = { ...process.env };
let top, root;
beforeEach(() => {
  top = mkdtempSync(join(tmpdir(), "engross-"));
  root = process.env.ENGROSS_LIBRARY = join(top, "library");
});
afterEach(() => {
  process.env = { ...ENVIRONMENT };
  rmSync(top, { recursive: true });
});

const library = (line) => engross(`library ${line}`);
const json = async (line) => JSON.parse((await library(`${line} --json`)).out);
function add(line, ...content) {
  save("in.docx", doc(...content));
  return library(`add in.docx --name ${line}`);
}

it("adds, finds, shows and starts a template", async () => {
  expect((await add("msa --tag sales,UK --licence CC0", PAY)).out).toBe("Added the template msa@1\n");
  await add("msa --note Longer", days(45));

  expect((await library("find paying")).out).toBe(`msa@2  msa (template; sales, uk)\n    ${days(45)}\n`);
  expect(await json("show msa --text")).toMatchObject({
    licence: "CC0",
    text: `${days(45)}\n`,
    versions: [{ version: 1 }, { version: 2, note: "Longer" }],
  });
  expect(await json("start msa@1 -o out.docx")).toMatchObject({ version: 1 });
  expect(textsOf(read("out.docx"))).toEqual([PAY]);
  expect(await library("start msa -o out.docx")).toMatchObject({ code: 2, error: expect.stringContaining("exists") });
});

it("starts a document, not another template, from a .dotx", async () => {
  await add("a", PAY);
  await library("start a -o t.dotx");
  expect(await json("add t.dotx")).toMatchObject({ name: "t", file: "template.dotx" });
  await library("start t -o out.docx");
  expect(partOf(read("out.docx"), "[Content_Types].xml")).toContain("document.main+xml");
});

it("compares versions in words and as tracked changes", async () => {
  await add("msa", PAY, LAW);
  await add("msa --jurisdiction England", days(45), LAW);

  expect(await json("compare msa -o out.docx --author Jo")).toEqual({
    from: "msa@1",
    to: "msa@2",
    details: [{ place: "jurisdiction", was: "", is: "England" }],
    changes: [{ place: "paragraph 1", was: PAY, is: days(45) }],
    notices: [],
  });
  expect([textsOf(read("out.docx"), "Jo")[0], textsOf(read("out.docx"))[0]]).toEqual([PAY, days(45)]);
});

it("reviews with a playbook of the library, and compares its rules", async () => {
  const rule = { id: "pay", term: "paymentTerm", position: "required" };
  for (const atMost of ["30 days", "90 days"]) {
    save("house.json", { version: 1, name: "House", rules: [{ ...rule, limit: { atMost } }] });
    await library("add house.json");
  }
  save("c.docx", doc(...SERVICES));
  const rules = async (name) =>
    JSON.parse((await engross(`review c.docx --playbook ${name} --json`)).out).findings.map((each) => each.rule);

  expect([await rules("library:house@1"), await rules("library:house")]).toEqual([["pay"], []]);
  expect((await json("compare house")).changes).toEqual([
    { place: "rule pay", was: 'limit: {"atMost":"30 days"}', is: 'limit: {"atMost":"90 days"}' },
  ]);
});

it("names a changed file, and starts nothing from it", async () => {
  await add("msa", PAY);
  writeFileSync(join(root, "msa/1/template.docx"), doc(days(300)));

  expect(await library("verify")).toMatchObject({ code: 1, out: expect.stringMatching(/^changed +msa\/1\/template/) });
  expect(await library("start msa -o out.docx")).toMatchObject({ code: 2, error: expect.stringContaining("changed") });
  expect(list()).not.toContain("out.docx");
});

it("never writes over a version, even with --force", async () => {
  await add("msa", PAY);
  await add("msa", LAW);
  const args = ["library", "start", "msa", "--force", `--output=${join(root, "msa/1/template.docx")}`];
  expect((await engross(args)).error).toContain("inside the library");
});

it("upgrades a derived template only once each conflict is decided", async () => {
  await add("msa", PAY, LAW);
  await library("derive msa uk");
  await add("uk", days(45), LAW);
  await add("msa", days(60), LAW, "Notices must be written.");

  const { code, out } = await library("upgrade uk");
  expect([code, out]).toEqual([
    1,
    expect.stringMatching(/Was: .*30.*\n.*Yours: .*45.*\n.*Parent: .*60.*\n.*\[-30-\]\{\+60\+\} days\.\nNothing was/),
  ]);
  expect((await library("upgrade uk --take 2")).error).toContain("no conflict “2”");
  expect(await json("upgrade uk --take all --dry-run")).toMatchObject({ saved: null });
  expect(await json("upgrade uk --take all --keep 1")).toMatchObject({ saved: { version: 3, parent: { version: 2 } } });
  expect((await json("show uk --text")).text).toBe(`${days(45)}\n${LAW}\nNotices must be written.\n`);
  expect((await library("upgrade uk")).out).toBe("The parent has nothing new.\n");
});

describe("clauses", () => {
  const clause = (title, text) => [item(0, bold(title)), item(1, text)];
  const OURS = [...clause("Fees", PAY), ...clause("Law", LAW), ...clause("Notices", "Write as clause 2 says.")];
  const AUDIT = "The Vendor shall open its books.";
  beforeEach(async () => {
    await add("ours", ...OURS);
    await add("theirs --licence CC0 --source Acme", ...clause("Term", "It lasts a year."), ...clause("Audit", AUDIT));
  });

  it("saves one by its number, and inserts it as tracked changes that keep references true", async () => {
    expect(await json("add in.docx --clause 2")).toMatchObject({ name: "audit", kind: "clause" });
    expect((await library("add in.docx --clause 2")).error).toContain("has “audit” already");
    save("c.docx", doc(...OURS));

    const { code } = await library(
      "insert c.docx audit --after Fees --term Vendor=Supplier --track --author Jo -o o.docx",
    );

    expect([code, textsOf(read("o.docx"))]).toEqual([
      0,
      ["Fees", PAY, "Audit", AUDIT.replace("Vendor", "Supplier"), "Law", LAW, "Notices", "Write as clause 3 says."],
    ]);
    expect(textsOf(read("o.docx"), "Jo")).toEqual(textsOf(read("c.docx")));
  });

  it("swaps one in from another template, with provenance that outlasts an upgrade", async () => {
    await library("derive ours uk");
    expect((await library("swap uk theirs --replace 2")).error).toContain("--clause");
    expect(await json("swap uk theirs --replace 2 --clause Audit")).toMatchObject({
      removed: `Law\n${LAW}`,
      terms: [{ term: "Vendor", status: "undefined" }],
    });
    await add("ours", ...clause("Fees", days(60)), ...OURS.slice(2));
    await library("upgrade uk");

    const { out } = await library("show uk --text");
    expect(out).toContain("Swapped: “2 Law” for “2 Audit” of theirs@1 (Acme; CC0)");
    expect(out).toContain(`1.1 ${days(60)}\n2. Audit\n2.1 ${AUDIT}\n3. Notices`);
  });
});

it("moves a library by zip or by folder, and logs each version", async () => {
  await add("msa", PAY);
  await library("export -o all.zip");
  const log = (process.env.ENGROSS_AUDIT_LOG = join(top, "audit.jsonl"));
  process.env.ENGROSS_LIBRARY = join(top, "other");

  expect(await json("import all.zip")).toMatchObject({ added: [{ name: "msa" }], known: 0 });
  expect((await engross(["library", "import", root])).out).toBe("0 versions added, 1 already here\n");
  expect(JSON.parse(readFileSync(log, "utf8"))).toMatchObject({
    action: "library",
    detail: { change: "import", name: (await sha256("msa")).slice(0, 16), version: 1 },
  });
});

it.each([
  ["find", "There is no library at"],
  ["add in.docx --kind form", "--kind must be"],
  ["add bad.docx", "bad.docx: "],
  ["import bad.docx", "not a zip"],
])("refuses library %s", async (line, message) => {
  save("in.docx", doc(PAY));
  save("bad.docx", "Hello");
  expect(await library(line)).toMatchObject({ code: 2, error: expect.stringContaining(message) });
});

describe("find --ai", () => {
  let server;
  afterEach(() => server.close());
  async function ask(answer) {
    await add("msa --description Services --source Confidant --note Confidant", PAY);
    server = await modelServer(answer);
    Object.assign(process.env, server.env);
    return library("find services --ai --json");
  }

  it("sends no wording, and drops a pick that is not in the library", async () => {
    const { out } = await ask(() => ({
      picks: ["lease", "msa", "msa"].map((name) => ({ name, fit: 9, reason: "Fits." })),
    }));
    expect(JSON.parse(out)).toMatchObject({ recommended: [{ name: "msa", reason: "Fits." }], dropped: 1 });
    expect(server.requests.map(({ material }) => material.entries[0].description)).toEqual(["Services"]);
    expect(server.requests[0].raw).not.toMatch(/Customer|Confidant/);
  });

  it("keeps the search's results when the model fails", async () => {
    const { out, error } = await ask(() => failing(401));
    expect([JSON.parse(out).results.length, error]).toEqual([1, expect.stringMatching(/key/)]);
  });
});
