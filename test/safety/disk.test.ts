import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";

/** Says whether the next call that changes the disk fails. A write that fails gets half way. */
let mockFails;
jest.mock("node:fs", () => {
  const real = jest.requireActual("node:fs");
  const failing =
    (name) =>
    (target, content, ...rest) => {
      if (!mockFails?.()) return real[name](target, content, ...rest);
      if (name === "writeFileSync") real[name](target, content.subarray(0, content.length / 2));
      throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
    };
  const steps = ["openSync", "writeFileSync", "fsyncSync", "linkSync", "renameSync", "rmSync"];
  return { ...real, ...Object.fromEntries(steps.map((name) => [name, failing(name)])) };
});

const { save, read, list, engross } = withFolder();
const FILL = "fill a.docx --set a=New -o out.docx";
const STEPS = [1, 2, 3, 4];

/** Runs the command with `fails` told how far each step lies past `step`. */
async function interrupted(line, step, fails) {
  let count = 0;
  mockFails = () => fails(++count - step);
  const result = await engross(line);
  mockFails = undefined;
  return result;
}

beforeEach(() => save("a.docx", doc("{{a}}")));

it.each(STEPS)("keeps the old file, and leaves nothing else, when the disk fills at step %i", async (step) => {
  save("out.docx", doc("Old"));

  const result = await interrupted(`${FILL} --force`, step, (since) => since === 0);

  expect(result).toMatchObject({ code: 2, error: "Cannot write out.docx: the disk is full.\n" });
  expect([list(), textsOf(read("out.docx"))]).toEqual([["a.docx", "out.docx"], ["Old"]]);
});

it.each(STEPS)("leaves no document when it dies at step %i, and writes it the next time", async (step) => {
  await interrupted(FILL, step, (since) => since >= 0);
  expect(list().filter((name) => !/^\..*\.tmp$/.test(name))).toEqual(["a.docx"]);

  expect(await engross(FILL)).toMatchObject({ code: 0, error: "" });
  expect(textsOf(read("out.docx"))).toEqual(["New"]);
});

it("keeps the whole documents of a batch that fills the disk", async () => {
  save("r.csv", "a\nOne\nTwo\n");
  process.env.ENGROSS_AUDIT_LOG = "off";

  const result = await interrupted("batch a.docx --rows r.csv --out-dir out.dir --name {a}", 7, (since) => since === 0);

  expect(result).toMatchObject({ code: 2, error: expect.stringContaining("Two.docx: the disk is full") });
  expect(textsOf(read("out.dir/One.docx"))).toEqual(["One"]);
  expect(() => read("out.dir/Two.docx")).toThrow("ENOENT");
});
