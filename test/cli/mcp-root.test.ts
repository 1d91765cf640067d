import { readdirSync, symlinkSync } from "node:fs";
import { doc } from "../support/build";
import { withServer } from "../support/mcp";

const { call, save, path } = withServer();
const TEMPLATE = doc("[Client Name] pays. This Agreement is governed by the laws of Ohio.");
const answers = { "client-name": "Ash" };
const question = "Which law governs?";
const picture = (src) => ({ logo: { type: "image", src } });
const outside = () => readdirSync(path("../outside"), { recursive: true }).sort();

beforeAll(async () => {
  for (const name of ["t", "beside/t", "parties/t", "deep/er/t", "..dots", "../outside/t", "../root-2/t"])
    save(`${name}.docx`, TEMPLATE);
  save("logo.docx", doc("{{logo}}"));
  save("../outside/logo.gif", Buffer.concat([Buffer.from("GIF89a\x02\0\x01\0"), Buffer.alloc(20)]));
  save("../outside/a.json", answers);
  save("../outside/sub/secret.xlsx", "x");
  save("../outside/sub/secret.txt", "A secret law governs.");
  save("picture.json", picture("../outside/logo.gif"));
  save("file.jsonl", JSON.stringify({ file: "../outside/t.docx", question }));
  save("folder.jsonl", JSON.stringify({ file: "out/sub", question }));
  save("walked/a.txt", "The law of Ohio governs.");
  await call("library_add", { library: "library", file: "t.docx" });
  for (const [link, target] of Object.entries({
    out: "../outside",
    sub: "../outside/sub",
    "link.docx": path("../outside/t.docx"),
    "chain.docx": "link.docx",
    "dangling.docx": "../outside/new.docx",
    dangling: "../outside/new",
    "loop.docx": "loop.docx",
    "../outside/back.docx": "../root/new.docx",
    "beside/t.params.json": "../../outside/a.json",
    "parties/parties.json": "../../outside/a.json",
    "walked/b.txt": "../../outside/sub/secret.txt",
    "walked/more": "../../outside/sub",
    "library/linked": "../../outside",
    inside: "deep/er",
    "../alias": "root",
  }))
    symlinkSync(target, path(link));
});

it.each([
  ...["../outside/t.docx", "../outside/none.docx", "../root-2/t.docx", path("../outside/t.docx"), "link.docx"]
    .concat("chain.docx", "out/t.docx", "sub/../t.docx", "inside/../../outside/t.docx", "beside/t.docx")
    .map((file) => ["scan", { file }]),
  ...["../outside/o.docx", "out/o.docx", "sub/../o.docx", "dangling.docx", "dangling/o.docx", "out/back.docx"].map(
    (output) => ["fill", { file: "t.docx", answers, output }],
  ),
  ...["answers", "profile", "schema"].map((option) => ["fill", { file: "t.docx", [option]: "out/a.json" }]),
  ["fill", { file: "logo.docx", answers: picture("out/logo.gif") }],
  ["fill", { file: "logo.docx", answers: "picture.json" }],
  ["fill", { file: "parties/t.docx", answers: { "client-name": "ref:parties.ash.name" } }],
  ["check", { file: "link.docx" }],
  ["extract", { files: ["t.docx", "link.docx"] }],
  ["review", { file: "t.docx", playbook: "out/a.json" }],
  ["review", { file: "t.docx", playbook: "out/none.json" }],
  ["review", { file: "t.docx", report: "out/r.html" }],
  ["redline", { file: "t.docx", edits: "out/a.json", output: "o.docx" }],
  ["compare", { old: "t.docx", new: "link.docx", output: "o.docx" }],
  ...["..", "out", "sub", "walked"].map((folder) => ["ask", { files: [folder], question }]),
  ...["file.jsonl", "folder.jsonl", "out/a.json"].map((questions) => ["ask", { questions }]),
  ...["../outside", "out/new", "dangling"].map((library) => ["library_add", { library, file: "t.docx" }]),
  ["library_add", { library: "library", file: "link.docx" }],
  ["library_add", { library: "library", file: "t.docx", name: "linked" }],
  ["library_find", { library: "out" }],
  ["library_start", { library: "library", name: "t", output: "dangling.docx" }],
  ["library_export", { library: "library", output: "out/all.zip" }],
  ["library_import", { library: "library", from: "out" }],
])("refuses %s of %j", async (name, given) => {
  const before = outside();

  const { isError, shown, written } = await call(name, given);

  expect({ isError, shown, written }).toEqual({
    isError: true,
    shown: expect.stringContaining("outside the root folder"),
    written: [],
  });
  expect(shown).not.toMatch(/secret/i);
  expect(outside()).toEqual(before);
});

it("refuses links that go round in a circle", async () =>
  expect(await call("scan", { file: "loop.docx" })).toMatchObject({
    isError: true,
    shown: expect.stringMatching(/circle/),
  }));

it.each([path("t.docx"), path("../alias/t.docx"), "inside/t.docx", "deep/../t.docx", "..dots.docx"])(
  "reads %s, which is inside",
  async (file) =>
    expect(await call("scan", { file })).toMatchObject({ exitCode: 0, questions: [{ id: "client-name" }] }),
);
