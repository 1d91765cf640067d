import { readFileSync } from "node:fs";
import { LIBRARY_COMMANDS } from "../../src/cli/commands/library";
import { run } from "../../src/cli/run";
import { SERVICES } from "../review/contracts";
import { hashOf } from "../support/audit";
import { doc, item, partOf } from "../support/build";
import { textsOf } from "../support/inspect";
import { withServer } from "../support/mcp";
import { pdf, pdfText } from "../support/pdf";

const TEMPLATE = doc("[Client Name] pays $[Fee Amount] within 30 days.");
const library = "library";
const ANSWERS = { "client-name": "Ash & Co", "fee-amount": 1200 };

describe("with every tool", () => {
  const { client, call, save, read, logged } = withServer();
  beforeAll(() => {
    save("t.docx", TEMPLATE);
    save("numbered.docx", doc(item(0, "Rent. The tenant pays within 30 days."), item(0, "Pets. None may stay.")));
    save("deals/c.docx", doc(...SERVICES));
  });
  const made = (path) => [{ path, sha256: hashOf(read(path)) }];

  /** In the order of the list. Later ones use what earlier ones made. */
  const CALLS = {
    scan: [{ file: "t.docx" }, () => ({ questions: [{ id: "client-name" }, { id: "fee-amount", type: "money" }] })],
    fill: [{ file: "t.docx", answers: ANSWERS, output: "f.docx" }, () => ({ written: made("f.docx") })],
    check: [{ file: "f.docx" }, () => ({ findings: [] })],
    extract: [{ files: ["deals/c.docx"] }, () => ({ results: [{ governingLaw: { value: "New York" } }] })],
    review: [
      { file: "deals/c.docx", playbook: "services-supplier", output: "r.docx", report: "r.html" },
      () => ({ exitCode: 1, party: "Northfield Systems Ltd", written: [...made("r.docx"), ...made("r.html")] }),
    ],
    redline: [
      { file: "f.docx", edits: [{ find: "30 days", replace: "60 days" }], output: "g.docx", author: "Jo" },
      () => ({ written: made("g.docx") }),
    ],
    compare: [{ old: "t.docx", new: "f.docx", output: "h.docx" }, () => ({ written: made("h.docx") })],
    ask: [
      { files: ["deals"], question: "Which law governs?", top: 1 },
      () => ({ found: true, citations: [{ quote: expect.stringContaining("New York") }] }),
    ],
    library_add: [
      { library, file: "numbered.docx", name: "fees", tag: ["sales"] },
      () => ({ name: "fees", version: 1 }),
    ],
    library_find: [{ library, query: "pays" }, () => ({ results: [{ name: "fees", tags: ["sales"] }] })],
    library_show: [{ library, name: "fees@1", text: true }, () => ({ text: expect.stringContaining("30 days") })],
    library_compare: [{ library, old: "fees@1", new: "fees" }, () => ({ changes: [] })],
    library_start: [{ library, name: "fees" }, () => ({ written: made("fees.docx") })],
    library_insert: [
      { library, file: "numbered.docx", source: "fees", clause: "Rent", after: "Pets", output: "i.docx" },
      () => ({ written: made("i.docx") }),
    ],
    library_derive: [{ library, parent: "fees", name: "own" }, () => ({ name: "own", parent: { name: "fees" } })],
    library_swap: [
      { library, name: "own", source: "fees", clause: "Rent", replace: "Pets" },
      () => ({ saved: { version: 2 } }),
    ],
    library_upgrade: [{ library, name: "own" }, () => ({ conflicts: [] })],
    library_verify: [{ library }, () => ({ versions: 3, findings: [] })],
    library_export: [{ library, output: "all.zip" }, () => ({ written: made("all.zip") })],
    library_import: [{ library: "other", from: "all.zip" }, () => ({ added: { length: 3 } })],
  };

  it("lists them, described and typed, with no way to replace a file or reach a model", async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(Object.keys(CALLS));
    expect(Object.keys(CALLS)).toEqual(
      expect.arrayContaining(LIBRARY_COMMANDS.map(([name]) => name.replace(" ", "_"))),
    );
    for (const { inputSchema, annotations } of tools) {
      expect(annotations).toMatchObject({ destructiveHint: false, openWorldHint: false });
      expect(inputSchema.additionalProperties).toBe(false);
      for (const [name, { description }] of Object.entries(inputSchema.properties)) {
        expect(name).not.toMatch(/^(?:force|ai|mask|json)$/);
        expect(description).toMatch(/\w/);
      }
    }
    expect(tools.find(({ name }) => name === "redline")).toMatchObject({
      annotations: { readOnlyHint: false },
      inputSchema: { required: ["file", "edits", "output"] },
    });
  });

  it("answers a call of each, and records every file that it writes", async () => {
    for (const [name, [given, expected]] of Object.entries(CALLS)) {
      const { shown, isError, ...result } = await call(name, given);
      expect({ name, isError, shown }).toEqual({ name, isError: false, shown: JSON.stringify(result) });
      expect(result).toMatchObject({ exitCode: 0, ...expected() });
      for (const { sha256 } of result.written)
        expect(logged()).toContainEqual(expect.objectContaining({ via: "mcp", document: sha256 }));
    }
    expect(logged().filter(({ action, via }) => action === "library" && via === "mcp")).toHaveLength(8);
    expect(textsOf(read("g.docx"))).toEqual(["Ash & Co pays $1,200 within 60 days."]);
    expect(textsOf(read("g.docx"), "Jo")).toEqual(textsOf(read("f.docx")));
  });

  it("takes a file's path where it takes its content, and the other way round", async () => {
    save("a.json", ANSWERS);
    const playbook = JSON.parse(readFileSync("test/formats/playbook-1.json", "utf8"));
    const questions = [{ question: "Which law governs?", file: "deals/c.docx" }];

    expect(await call("fill", { file: "t.docx", answers: "a.json" })).toMatchObject({ written: made("t-filled.docx") });
    expect((await call("review", { file: "deals/c.docx", playbook })).findings[0].rule).toBe("pay");
    expect((await call("ask", { questions })).results).toMatchObject([{ found: true }]);
  });

  it("reads a PDF, and lets no warning of pdf.js into the protocol", async () => {
    save("a.pdf", pdf(pdfText("7. This Agreement shall be governed by the laws of the State of Ohio.")));
    expect((await call("extract", { files: ["a.pdf"] })).results).toMatchObject([{ governingLaw: { value: "Ohio" } }]);
  });

  it("takes a call of 12 MB", async () => {
    save("logos.docx", doc("{{a}} {{b}} {{c}} {{d}}"));
    const src = Buffer.concat([Buffer.from("GIF89a\x02\0\x01\0"), Buffer.alloc(2.25e6)]).toString("base64");
    const answers = Object.fromEntries([..."abcd"].map((name) => [name, { type: "image", src }]));
    expect((await call("fill", { file: "logos.docx", answers })).messages).toEqual(["Wrote logos-filled.docx"]);
    expect(partOf(read("logos-filled.docx"), "word/media/picture1.gif").slice(0, 6)).toBe("GIF89a");
  });

  it("gives what is left to do as a normal result", async () => {
    expect(await call("fill", { file: "t.docx", answers: { "client-name": "Ash" }, output: "no.docx" })).toMatchObject({
      isError: false,
      exitCode: 1,
      written: [],
      messages: [expect.stringContaining("fee-amount: Fee Amount")],
    });
  });

  it.each([
    ["scan", { file: "none.docx" }, "no such file"],
    ["scan", { file: "deals" }, "it is a folder"],
    ["scan", { file: "a\0b.docx" }, "Cannot read"],
    ["scan", { file: "--help" }, "no such file"],
    ["scan", { file: 7 }, "expected string"],
    ["scan", {}, "file"],
    ["fill", { file: "t.docx", answers: ANSWERS, output: "deals/c.docx" }, "no tool replaces a file"],
    ["fill", { file: "t.docx", answers: ANSWERS, output: "deals/c.docx", force: true }, "force"],
    ["fill", { file: "t.docx", answers: { ...ANSWERS, "fee-amount": [1] }, output: "no.docx" }, "Fee Amount"],
    ["ask", { files: ["deals"], question: "Law?", ai: true }, "ai"],
    ["redline", { file: "t.docx", edits: [{ find: "pays" }], output: "no.docx" }, "Edit 1 has neither"],
    ["sign", {}, "not found"],
  ])("fails %s of %j, and serves the next call", async (name, given, message) => {
    const before = read("deals/c.docx");
    expect(await call(name, given)).toMatchObject({ isError: true, shown: expect.stringContaining(message) });
    expect(read("deals/c.docx")).toEqual(before);
    expect((await call("scan", { file: "t.docx" })).exitCode).toBe(0);
  });

  it("lets one of two calls at once have a name", async () => {
    const both = await Promise.all(
      ["Ash", "Oak"].map((name) =>
        call("fill", { file: "t.docx", answers: { ...ANSWERS, "client-name": name }, output: "one.docx" }),
      ),
    );
    expect(both).toMatchObject([
      { exitCode: 0, written: made("one.docx") },
      { exitCode: 2, written: [] },
    ]);
  });
});

describe("when read-only, with some tools", () => {
  const { client, call, save, logged } = withServer("--read-only", "--tools", "scan,fill", "--tools", "review,library");

  it("offers nothing that writes", async () => {
    save("c.docx", doc(...SERVICES));
    const { tools } = await client.listTools();
    expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual([
      ["scan", true],
      ["review", true],
      ...["find", "show", "compare", "verify"].map((name) => [`library_${name}`, true]),
    ]);
    expect((await call("review", { file: "c.docx" })).isError).toBe(false);
    for (const [name, given] of [
      ["review", { output: "o.docx" }],
      ["review", { report: "r.html" }],
      ["fill"],
      ["check"],
    ])
      expect((await call(name, { file: "c.docx", ...given })).isError).toBe(true);
    expect(logged()).toEqual([]);
  });
});

it.each([
  ["--tools scan,sign", "There is no tool “sign”"],
  ["--tools fill --read-only", "none to offer"],
  ["--root none", "no such file or folder"],
  ["--root package.json", "it is not a folder"],
  ["folder", "with options alone"],
])("does not start with %s", async (line, message) => {
  const error = jest.fn();
  expect(await run(["mcp", ...line.split(" ")], { error })).toBe(2);
  expect(error).toHaveBeenCalledWith(expect.stringContaining(message));
});
