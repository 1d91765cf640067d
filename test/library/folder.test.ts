import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FolderStore } from "../../src/cli/library/folder";
import { Library } from "../../src/library/library";
import { verify } from "../../src/library/verify";
import { doc } from "../support/build";
import { textsOf } from "../support/inspect";
import { emptyLibrary } from "../support/library";

/** Runs before each call that changes the disk. */
let mockBeforeStep;
jest.mock("node:fs", () => {
  const real = jest.requireActual("node:fs");
  const steps = ["mkdirSync", "openSync", "writeFileSync", "fsyncSync", "renameSync", "rmSync"];
  const watched = steps.map((name) => [name, (...args) => (mockBeforeStep?.(), real[name](...args))]);
  return { ...real, ...Object.fromEntries(watched) };
});

let top, root, library;
function fresh() {
  mockBeforeStep = undefined;
  root = fs.mkdtempSync(join(top, "library-"));
  library = new Library(new FolderStore(root));
}
beforeEach(() => {
  top = fs.mkdtempSync(join(tmpdir(), "engross-"));
  fresh();
});
afterEach(() => fs.rmSync(top, { recursive: true }));

const add = (text, to = library) => to.add({ name: "a", kind: "template", bytes: doc(text) });
async function texts() {
  expect((await verify(library)).findings).toEqual([]);
  const numbers = (await library.versions()).get("a") ?? [];
  return Promise.all(numbers.map(async (version) => textsOf((await library.read(`a@${version}`)).bytes)[0]));
}

/** Writes once for each step of a write. `happen` is told, before every step, how far it lies past that one. */
async function atEachStep(earlier, happen, check) {
  for (let step = 1; ; step++) {
    fresh();
    for (const text of earlier) await add(text);
    let count = 0;
    mockBeforeStep = () => happen(++count - step);
    const isAdded = await add("Mine.").then(
      () => true,
      (error) => void expect(error.message).toMatch(/^Cannot write .*: no space left on device\.$/),
    );
    mockBeforeStep = undefined;
    if (count < step) return expect(step).toBeGreaterThan(10);
    await check(isAdded);
  }
}

describe.each([[[]], [["Old."]]])("with the versions %j", (earlier) => {
  it.each([
    ["one step fails", (since) => since === 0],
    ["the writer dies, and clears nothing away", (since) => since >= 0],
  ])("has the new version whole or not at all when %s", (_, fails) =>
    atEachStep(
      earlier,
      (since) => {
        if (fails(since)) throw new Error("ENOSPC: no space left on device, write");
      },
      async (isAdded) => {
        await add("Next.");
        expect(await texts()).toEqual([...earlier, ...(isAdded ? ["Mine."] : []), "Next."]);
      },
    ),
  );

  it("keeps both versions when another writer comes between any two steps", async () => {
    const rival = emptyLibrary();
    for (const text of [...earlier, "Theirs."]) await add(text, rival);
    const folder = `a/${earlier.length + 1}`;
    const own = [...rival.store.files].filter(([path]) => path.startsWith(folder));
    const files = new Map(own.map(([path, bytes]) => [path.slice(folder.length + 1), bytes]));
    let won;
    await atEachStep(
      earlier,
      (since) => {
        if (since === 0) won = new FolderStore(root).create(folder, files);
      },
      async () => expect(await texts()).toEqual([...earlier, ...((await won) ? ["Theirs."] : []), "Mine."]),
    );
  });
});

it("clears away what a writer left long ago, but not what one may still be writing", async () => {
  const [old, recent] = ["0", "1"].map((digit) => join(root, `.adding-${digit.repeat(16)}`));
  for (const folder of [old, recent]) fs.mkdirSync(folder);
  fs.utimesSync(old, 0, 0);
  await add("One.");
  expect([old, recent].map(fs.existsSync)).toEqual([false, true]);
});

it("writes through no link", async () => {
  const outside = fs.mkdtempSync(join(top, "outside-"));
  fs.symlinkSync(outside, join(root, "a"), "junction");
  await expect(add("One.")).rejects.toThrow("a file or a link");
  expect(fs.readdirSync(outside)).toEqual([]);
});

it("refuses a name that differs from a folder's only in its capitals", async () => {
  await add("One.");
  fs.renameSync(join(root, "a"), join(root, "A"));
  await expect(add("Two.")).rejects.toThrow("Rename “A” first");
});

it("leaves a firm's own git settings alone", async () => {
  fs.writeFileSync(join(root, ".gitignore"), "ours");
  await add("One.");
  expect(fs.readFileSync(join(root, ".gitignore"), "utf8")).toBe("ours");
});
