import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DESCRIPTION, EXIT, MARKS, PLAYBOOK, reviewing, writing } from "../assist/replies";
import { SERVICES } from "../review/contracts";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { everythingIn, textsOf } from "../support/inspect";
import { failing, modelServer } from "../support/model";

const { save, read, list, engross } = withFolder();
const hashOf = (name) => createHash("sha256").update(read(name)).digest("hex");
const ENVIRONMENT = process.env;
let server;

async function serve(answer, more = {}) {
  server = await modelServer(answer);
  process.env = { ...ENVIRONMENT, ...server.env, ...more };
}
beforeEach(() => {
  save("c.docx", doc(...SERVICES));
  save("p.json", PLAYBOOK);
});
afterEach(async () => {
  process.env = ENVIRONMENT;
  await server?.close();
});

describe("review --ai", () => {
  it("marks what is the model's in the JSON, the report and the redline, and sends no secret", async () => {
    await serve(reviewing);

    const { code, out } = await engross("review c.docx --playbook p.json --ai --mask --json -o r.docx --report r.html");

    const { findings, positions, dropped } = JSON.parse(out);
    expect([code, dropped, positions.map(({ by }) => by)]).toEqual([1, 0, ["model", "model", "model", undefined]]);
    expect(findings[0]).toMatchObject({
      rule: "exit",
      by: "model",
      quote: EXIT,
      reason: "The Supplier can leave at will.",
      suggestionBy: "model",
    });
    expect(textsOf(read("r.docx"))).toEqual(expect.arrayContaining([`3.2 ${findings[0].suggestion}`, "7. Audit"]));
    expect(textsOf(read("r.docx"), "Engross")).toEqual(SERVICES);
    expect(String(read("r.html"))).toMatch(
      /judged 3 rules and drafted 2 redlines[^]*The model’s reason[^]*Met \(model\)/,
    );
    expect(server.requests.map(({ raw }) => raw).join()).not.toMatch(/SECRET|Northfield|50,000/);
    expect(everythingIn(read("r.docx"))).not.toContain("SECRET");
  });

  it("gives the review without the model when that fails on the third part", async () => {
    await serve((asked) => (asked.material.part.startsWith("3 ") ? failing(401) : reviewing(asked)), {
      ENGROSS_MODEL_CONTEXT: "2048",
    });
    save(
      "long.docx",
      doc(...SERVICES, ...Array(120).fill("The Supplier shall keep the shop in good order at all times.")),
    );

    const { code, out, error } = await engross("review long.docx --playbook p.json --ai");

    expect([code, out]).toEqual([2, (await engross("review long.docx --playbook p.json")).out]);
    expect(error).toMatch(/key.*This review is without the model/);
  });

  it("sends nothing without --ai, and says what that would add", async () => {
    await serve(reviewing);

    const { out, error } = await engross("review c.docx --playbook p.json");

    expect([server.requests, error]).toEqual([[], expect.stringContaining("Add --ai")]);
    expect(out).toContain("Could not tell  We may audit");
  });
});

describe("suggest", () => {
  const suggesting = ({ name }) => (name === "suggest_marks" ? MARKS : { labels: [] });

  it("lists suggestions, and writes nothing without -o", async () => {
    await serve(suggesting);

    const { code, out } = await engross("suggest c.docx --ai --json");

    expect([code, list()]).toEqual([0, ["c.docx", "p.json"]]);
    expect(JSON.parse(out)).toMatchObject({
      dropped: 1,
      suggestions: [
        {
          kind: "blank",
          label: "Supplier name",
          quote: "Northfield Systems Ltd",
          places: ["paragraph 2", "paragraph 18"],
          made: false,
        },
        { kind: "blank", type: "money" },
        { kind: "optional" },
      ],
    });
  });

  it("writes those that the author accepts, as a template that fills", async () => {
    await serve(suggesting);

    expect((await engross("suggest c.docx --ai --mask -o t.docx", ["y", "", "yes"])).code).toBe(0);
    await engross([
      "fill",
      "t.docx",
      "--set",
      "Supplier name=Oak Ltd",
      "--set",
      "Does the customer indemnify?=yes",
      "-o",
      "f.docx",
    ]);

    expect(textsOf(read("f.docx"))).toEqual(SERVICES.map((text) => text.replace("Northfield Systems", "Oak")));
    expect(everythingIn(read("f.docx"))).not.toContain("Northfield");
  });
});

it("writes a first draft whose questions fill asks", async () => {
  await serve(writing);

  const { code, out } = await engross(["write", "--ai", "--description", DESCRIPTION, "-o", "d.docx"]);

  expect([code, out]).toEqual([
    0,
    expect.stringMatching(/4 questions left[^]*not give: sixty \(60\) days[^]*no clause 9/),
  ]);
  expect(JSON.parse((await engross("scan d.docx --json")).out).questions).toHaveLength(4);
  expect(server.requests.map(({ name }) => name)).toEqual(["write_draft", "fill_placeholders", "fill_placeholders"]);
});

it("records each write in the audit log, without the contract's words", async () => {
  await serve((asked) => ({ suggest_marks: MARKS })[asked.name] ?? writing(asked));
  const folder = mkdtempSync(join(tmpdir(), "engross-"));
  process.env.ENGROSS_AUDIT_LOG = join(folder, "log");

  await engross("review c.docx --playbook services-supplier -o r.docx");
  await engross("suggest c.docx --ai -o t.docx");
  await engross(["write", "--ai", "--description", DESCRIPTION, "-o", "d.docx"]);

  const log = readFileSync(join(folder, "log"), "utf8");
  rmSync(folder, { recursive: true });
  const entries = log
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(
    entries.filter(({ action }) => /redline|write/.test(action)).map(({ action, document }) => [action, document]),
  ).toEqual([
    ["redline", hashOf("r.docx")],
    ["write", hashOf("t.docx")],
    ["write", hashOf("d.docx")],
  ]);
  expect(log).not.toMatch(/Northfield|Ash/);
});

it.each([
  ["suggest c.docx", "Add --ai"],
  ["suggest c.docx --ai -o c.docx", "is the input"],
  ["write --description x -o d.docx", "Add --ai"],
  ["write --ai -o d.docx", "--description"],
  ["write --ai --description x", "-o"],
  ["write --ai --description x -o d.pdf", "must end in"],
  ["write --ai --description x -o c.docx", "already exists"],
])("refuses %s before it sends anything", async (line, message) => {
  await serve(writing);

  expect([await engross(line), server.requests]).toEqual([
    { code: 2, out: "", error: expect.stringContaining(message) },
    [],
  ]);
});

it.each(["suggest c.docx --ai -o d.docx", "write --ai --description x -o d.docx"])(
  "writes nothing when the model fails: %s",
  async (line) => {
    await serve(() => failing(401));

    expect([(await engross(line)).code, list()]).toEqual([2, ["c.docx", "p.json"]]);
  },
);
