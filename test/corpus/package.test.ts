import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:https";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { doc, p } from "../support/build";
import { textsOf } from "../support/inspect";
import { pdf, pdfText } from "../support/pdf";

const home = mkdtempSync(join(tmpdir(), "engross-"));
const path = (name) => join(home, name);
const { bin, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const installed = path("node_modules/engross");
const program = join(installed, bin.engross);
const place = { cwd: home, env: { HOME: home, PATH: process.env.PATH } };

function run(file, ...args) {
  const { status, stdout, stderr } = spawnSync(file, args, { ...place, encoding: "utf8" });
  return { code: status, out: stdout, error: stderr };
}
const engross = (line) => run(program, ...line.split(" "));

beforeAll(() => {
  // npm 10 runs `prepare` in spite of --ignore-scripts, which would build again under the other tests.
  const pack = "pack --ignore-scripts --script-shell true --offline --silent --pack-destination".split(" ");
  const archive = execFileSync("npm", [...pack, home], { encoding: "utf8" }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", path(archive), "-C", installed, "--strip-components=1"]);
  for (const name of Object.keys(dependencies))
    cpSync(`node_modules/${name}`, path(`node_modules/${name}`), { recursive: true });
  writeFileSync(path("t.docx"), doc(p("{party} pays in 30 days.")));
});
afterAll(() => rmSync(home, { recursive: true }));

it("holds the build, the manual and the notices, and no source", () => {
  expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "dist", "docs", "package.json"]);
  expect(readFileSync(join(installed, "dist/NOTICES.txt"), "utf8")).toMatch(/^fflate .*\(MIT\)$/m);
  expect(readFileSync(join(installed, "dist/site/NOTICES.txt"), "utf8")).toMatch(/^react .*\(MIT\)$/m);
});

it("does not tell where it was built", () => {
  const scripts = readdirSync(installed, { recursive: true }).filter((name) => name.endsWith(".js"));
  const packages = pathToFileURL(realpathSync("node_modules")).href;

  expect(scripts).toContain(bin.engross);
  expect(scripts.filter((name) => readFileSync(join(installed, name)).includes(packages))).toEqual([]);
});

it("fills a template", () => {
  expect(engross("fill t.docx --set party=Ash -o out.docx")).toMatchObject({ code: 0, error: "" });
  expect(textsOf(readFileSync(path("out.docx")))).toEqual(["Ash pays in 30 days."]);
});

it("reviews a PDF", () => {
  const sentence = "This Agreement is governed by the laws of the State of New York.";
  writeFileSync(path("a.pdf"), pdf(pdfText(sentence)));

  const { code, out, error } = engross("review a.pdf --playbook general --json");

  expect([code, error]).toEqual([1, ""]);
  expect(JSON.parse(out).positions).toContainEqual(expect.objectContaining({ verdict: "met", quote: sentence }));
});

it("makes a batch that is long enough for threads", () => {
  writeFileSync(path("rows.csv"), ["party", ...Array.from({ length: 200 }, (_, i) => `P${i}`)].join("\n"));
  const strict = 'data:text/javascript,process.on("worker", (w) => w.on("error", () => process.exit(9)))';
  const args = "batch t.docx --rows rows.csv --out-dir batch".split(" ");

  expect(run(process.execPath, "--import", strict, program, ...args)).toMatchObject({ code: 0, error: "" });
  expect(readdirSync(path("batch"))).toHaveLength(200);
});

it("serves its tools to an MCP client", async () => {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StdioClientTransport({ command: program, args: ["mcp"], stderr: "ignore", ...place }));
  try {
    const { structuredContent } = await client.callTool({ name: "scan", arguments: { file: "t.docx" } });

    expect(structuredContent).toMatchObject({ exitCode: 0, questions: [{ id: "party" }] });
  } finally {
    await client.close();
  }
});

it("serves the add-in and the workbench", async () => {
  const server = spawn(program, "serve --port 0 --workbench-port 0".split(" "), place);
  const closed = once(server, "close");
  try {
    const addresses = [];
    for await (const line of createInterface(server.stdout)) if (addresses.push(line.split(" ").at(-1)) === 2) break;
    const [workbench, addIn] = addresses;
    const [pane] = await once(get(addIn, { ca: readFileSync(path(".engross/authority.crt")) }), "response");

    expect(await text(pane)).toContain("<title>Engross</title>");
    expect(await (await fetch(workbench)).text()).toContain("<title>Engross workbench</title>");
    expect(readFileSync(path(".engross/manifest.xml"), "utf8")).toContain(`"${addIn}"`);
  } finally {
    server.kill();
    await closed;
  }
});

it.each([
  ["use.cjs", 'const { fill, redline, review, scan } = require("engross"), fs = require("node:fs");'],
  ["use.mjs", 'import { fill, redline, review, scan } from "engross"; import fs from "node:fs";'],
])("is a library to %s", (name, imports) => {
  const use = `(async (template) => {
    const [{ id }] = (await scan(template)).questions;
    const { document } = await fill(template, { [id]: "Ash" });
    fs.writeFileSync("${name}.docx", (await redline(document, [{ find: "30", replace: "60" }])).document);
    console.log((await review(document)).playbook);
  })(fs.readFileSync("t.docx"));`;
  writeFileSync(path(name), imports + use);

  expect(run(process.execPath, name)).toEqual({ code: 0, out: "general\n", error: "" });
  expect(textsOf(readFileSync(path(`${name}.docx`)))).toEqual(["Ash pays in 60 days."]);
});

it("has types that take a right call and refuse a wrong one, in both kinds of module", () => {
  const use = `import { fill, type FillResult } from "engross";
    export const right: Promise<FillResult> = fill(new Uint8Array(), { party: "Ash" }, { track: true });
    // @ts-expect-error
    export const wrong = fill("t.docx", {});`;
  for (const name of ["use.cts", "use.mts"]) writeFileSync(path(name), use);
  const args = "--noEmit --strict --module nodenext --lib es2022 use.cts use.mts".split(" ");

  expect(run(resolve("node_modules/.bin/tsc"), ...args)).toEqual({ code: 0, out: "", error: "" });
});
