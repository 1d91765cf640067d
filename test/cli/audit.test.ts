import { readFileSync, writeFileSync } from "node:fs";
import { builtInPlaybook } from "../../src/review/playbook/built-in";
import { SERVICES } from "../review/contracts";
import { hashOf } from "../support/audit";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";

const { path, save, read, list, logged, engross } = withFolder();
const log = () => readFileSync(process.env.ENGROSS_AUDIT_LOG, "utf8");
const fill = (output) => engross(`fill Falcon.docx --set client-name=Zebedee -o ${output}`);
beforeEach(() => save("Falcon.docx", doc("[Client Name] pays promptly.")));

it("records each document that is written, by its file's hash and with none of its words or names", async () => {
  save("rows.csv", "Client Name\nZebedee");
  save("e.json", JSON.stringify([{ find: "promptly", replace: "tardily" }]));
  await engross("fill Falcon.docx --set client-name=Zebedee --draft -o Falcon-1.docx");
  await engross("finish Falcon-1.docx -o Falcon-2.dotx");
  await engross("redline Falcon-2.dotx --edits e.json -o Falcon-3.docx");
  await engross("compare Falcon.docx Falcon-2.dotx -o Falcon-4.docx");
  await engross(["batch", "Falcon.docx", "--rows", "rows.csv", "--out-dir", path(""), "--name", "{Client Name}"]);
  await engross(["library", "add", "Falcon.docx", "--library", path("library")]);

  expect(logged().map(({ action, document }) => [action, document])).toEqual([
    ["fill", hashOf(read("Falcon-1.docx"))],
    ["finish", hashOf(read("Falcon-2.dotx"))],
    ["redline", hashOf(read("Falcon-3.docx"))],
    ["redline", hashOf(read("Falcon-4.docx"))],
    ["fill", hashOf(read("Zebedee.docx"))],
    ["library", hashOf(read("Falcon.docx"))],
  ]);
  expect(logged()[0]).toMatchObject({
    via: "cli",
    who: expect.stringMatching(/./),
    detail: { answers: 1, draft: true },
  });
  expect(log()).not.toMatch(/falcon|zebedee|client|promptly|tardily/i);
});

it("records each suggestion that a review writes, and names its rule only if that is built in", async () => {
  const builtIn = builtInPlaybook("services-supplier");
  const rules = builtIn.rules.map((rule) => ({ ...rule, id: `falcon-${rule.id}` }));
  save("c.docx", doc(...SERVICES));
  save("own.json", { ...builtIn, name: "falcon", rules });
  await engross("review c.docx --playbook services-supplier -o a.docx");
  await engross("review c.docx --playbook own.json -o b.docx");

  const [named, own] = [logged().slice(0, logged().length / 2), logged().slice(logged().length / 2)];
  expect(named.pop()).toMatchObject({ action: "redline", detail: { written: named.length } });
  expect(named[0]).toMatchObject({
    action: "accept",
    document: hashOf(read("a.docx")),
    detail: { playbook: builtIn.name },
  });
  expect(own.slice(0, -1).map(({ detail }) => detail)).toEqual(
    named.map(({ detail }) => ({ playbook: "own", rule: builtIn.rules.findIndex(({ id }) => id === detail.rule) + 1 })),
  );
  expect(log()).not.toMatch(/falcon|northfield/i);
});

it("records nothing when nothing is written, or when the log is off", async () => {
  expect((await engross("fill Falcon.docx")).code).toBe(1);
  expect(await engross("audit verify")).toMatchObject({ code: 2, error: expect.stringContaining("no audit log at") });
  process.env.ENGROSS_AUDIT_LOG = "off";
  expect(await fill("a.docx")).toMatchObject({ code: 0, error: "" });
  expect([logged(), list()]).toEqual([[], ["Falcon.docx", "a.docx"]]);
});

it.each([
  ["Falcon.docx/log", "part of the path is not a folder"],
  ["", "it is a folder"],
  ["Falcon.docx", "it holds something else"],
])("writes the document and warns when the log is “%s”", async (name, cause) => {
  process.env.ENGROSS_AUDIT_LOG = path(name);
  expect(await fill("a.docx")).toMatchObject({
    code: 0,
    error: expect.stringContaining(`cannot be written: ${cause}`),
  });
  expect([textsOf(read("a.docx")), textsOf(read("Falcon.docx"))].flat()).toEqual([
    "Zebedee pays promptly.",
    "[Client Name] pays promptly.",
  ]);
});

it("lists, finds a file's entries, exports and verifies", async () => {
  await fill("a.docx");
  await engross("fill Falcon.docx --set client-name=Oak -o b.docx");
  const head = logged()[1].hash;

  expect((await engross("audit list")).out).toMatch(/^1 {2}20\S+Z {2}.+ \(cli\) {2}fill {2}\w{12} {2}answers=1 .*\n2 /);
  expect(JSON.parse((await engross("audit list --document b.docx --json")).out)).toEqual({ entries: [logged()[1]] });
  expect(await engross("audit export -o copy.txt")).toMatchObject({ code: 0, out: expect.stringContaining(head) });
  expect(read("copy.txt").toString()).toBe(log());
  expect(JSON.parse((await engross(`audit verify copy.txt --head ${head} --json`)).out)).toEqual({
    intact: true,
    entries: 2,
    head,
    faults: [],
  });
});

it("names a changed line, and a cut end if the head was noted", async () => {
  await fill("a.docx");
  await fill("b.docx");
  const head = logged()[1].hash;
  save("cut.txt", log().split("\n")[0]);
  writeFileSync(process.env.ENGROSS_AUDIT_LOG, log().replace('"answers":1', '"answers":2'));

  expect(await engross("audit verify")).toMatchObject({ code: 1, out: expect.stringMatching(/^Line 1 was changed/) });
  expect(await engross("audit list")).toMatchObject({ code: 1, error: "Line 1 was changed.\n" });
  expect((await engross("audit verify cut.txt")).code).toBe(0);
  expect(await engross(`audit verify cut.txt --head ${head}`)).toMatchObject({
    code: 1,
    out: expect.stringContaining("cut short or rewritten"),
  });
});

it("opens a log of version 1, and adds to it", async () => {
  save("old.txt", readFileSync("test/formats/audit-1.jsonl"));
  process.env.ENGROSS_AUDIT_LOG = path("old.txt");
  await fill("a.docx");
  expect(JSON.parse((await engross("audit verify --json")).out)).toMatchObject({ intact: true, entries: 4 });
});

it.each([
  ["audit", "Use one of: engross audit list"],
  ["audit verify Falcon.docx", "is not an audit log"],
  ["audit verify --head abc", "first 16 digits"],
  ["audit export", "Name the copy with -o"],
  ["audit export -o a.docx", "already exists"],
])("refuses %s", async (line, message) => {
  await fill("a.docx");
  expect(await engross(line)).toMatchObject({ code: 2, error: expect.stringContaining(message) });
});
