import { Socket as Datagrams } from "node:dgram";
import dns from "node:dns";
import { Socket } from "node:net";
import { FIRST_WORDS, loadCommands } from "../../src/cli/commands";
import { PLAYBOOK } from "../assist/replies";
import { SERVICES } from "../review/contracts";
import { doc, item } from "../support/build";
import { withFolder } from "../support/cli";
import { failing, modelServer } from "../support/model";

const { path, save, engross } = withFolder();
const ENVIRONMENT = process.env;
const question = "Which law governs?";

/** Later ones use what earlier ones made. */
const LINES = [
  "scan t.docx",
  "fill t.docx --set client-name=Ash --draft -o draft.docx",
  "finish draft.docx -o done.docx",
  "batch t.docx --rows rows.csv --out-dir ./out.dir",
  "check c.docx",
  "extract c.docx c.txt c.html",
  "review c.docx --playbook plain.json -o reviewed.docx --report report.html",
  "playbook c.docx",
  "redline done.docx --edits edits.json -o redline.docx",
  "compare t.docx done.docx -o compared.docx",
  "ask c.docx --question law",
  "eval dataset.json --report eval.html",
  "propose t.docx --source c.txt",
  "create spec.json -o created.docx",
  "handoff signed.docx -o ready.docx",
  "library add lease.docx",
  "library find tenant",
  "library show lease",
  "library compare lease@1 lease",
  "library start lease -o started.docx",
  "library insert lease.docx lease --clause Rent --after Pets -o inserted.docx",
  "library derive lease own",
  "library swap own lease --clause Rent --replace Pets",
  "library upgrade own",
  "library verify",
  "library export -o all.zip",
  "library import all.zip",
  "audit list",
  "audit verify",
  "audit export -o log.txt",
];
const NEED_A_MODEL = ["suggest c.docx", "write --description lease -o written.docx"];

let server;
beforeEach(async () => {
  server = await modelServer(() => failing(401));
  process.env = { ...ENVIRONMENT, ...server.env, ENGROSS_EMBEDDING_MODEL: "e", ENGROSS_LIBRARY: path("library") };
  save("t.docx", doc("[Client Name] pays within 30 days."));
  save("c.docx", doc(...SERVICES));
  save("signed.docx", doc("Ash pays within 30 days.", "ASH LTD", "By: ______________", "Name: Jo Marsh"));
  save("lease.docx", doc(item(0, "Rent. The tenant pays within 30 days."), item(0, "Pets. None may stay.")));
  save("c.txt", `Client Name: Ash\n\n${SERVICES.join("\n\n")}`);
  save("c.html", `<link rel="stylesheet" href="${server.url}/a.css"><img src="${server.url}/a.png"><p>Ash pays.</p>`);
  save("rows.csv", "Client Name\nOak");
  save("plain.json", PLAYBOOK);
  save("edits.json", JSON.stringify([{ find: "30", replace: "60" }]));
  save("dataset.json", { document_file: "c.txt", samples: [{ id: "1", question, expected_answer: "New York" }] });
  save("spec.json", { blocks: [{ kind: "paragraph", text: "Ash pays." }] });
});
afterEach(async () => {
  jest.restoreAllMocks();
  process.env = ENVIRONMENT;
  await server.close();
});

/** Stops every way out of the process, to any address, and lists those that were tried. */
function cutOff() {
  const tried = [];
  for (const [owner, name] of [
    [globalThis, "fetch"],
    [Socket.prototype, "connect"],
    [Datagrams.prototype, "send"],
    [dns, "lookup"],
  ])
    jest.spyOn(owner, name).mockImplementation(() => {
      tried.push(name);
      throw new Error("No request may be made.");
    });
  return tried;
}

it("leaves out no command but the two servers, which have their own tests", async () => {
  const lines = [...LINES, ...NEED_A_MODEL];
  const names = [...(await loadCommands(FIRST_WORDS)).keys()];
  expect(names.filter((name) => !lines.some((line) => `${line} `.startsWith(`${name} `)))).toEqual(["mcp", "serve"]);
});

it("makes no request without --ai, though a model is configured", async () => {
  const tried = cutOff();

  for (const line of LINES) {
    const { code, error } = await engross(line);
    expect({ line, tried, failure: code === 2 && error }).toEqual({ line, tried: [], failure: false });
  }
  for (const line of NEED_A_MODEL)
    expect(await engross(line)).toMatchObject({ code: 2, error: expect.stringContaining("Add --ai") });

  expect([tried, server.connections]).toEqual([[], []]);
});

it("would notice: with --ai, the same settings reach the server, or the cut", async () => {
  await engross("ask c.docx --question law --ai");
  expect(server.connections).not.toEqual([]);

  const tried = cutOff();
  await engross("ask c.docx --question law --ai");
  expect(tried).toContain("fetch");
});
