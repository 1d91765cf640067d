import { fork } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { verify } from "../../src/audit/verify";
import { append } from "../../src/cli/log-file";
import { chain, facts } from "../support/audit";
import { withFolder } from "../support/cli";

const { path, save, read, list } = withFolder();
const verdict = () => verify(read("log").toString().split("\n"));
const add = async (name) => append(path("log"), await facts({ writer: name }));

/** Gives the signal that ended each writer, or its exit code. */
async function write(...writers) {
  const children = writers.map((args) => fork("scripts/train/run.mjs", ["test/audit/writer.ts", ...args.map(String)]));
  await Promise.all(children.map((child) => once(child, "message")));
  const ends = children.map((child) => (child.send("go"), once(child, "exit")));
  return (await Promise.all(ends)).map(([code, signal]) => signal ?? code);
}

it("loses nothing when four processes write at once, under two names of the file", async () => {
  save("log", "");
  symlinkSync("log", path("link"));

  expect(await write(...["a", "b", "c", "d"].map((name, i) => [path(i ? "log" : "link"), name, 100]))).toEqual([
    0, 0, 0, 0,
  ]);

  const { entries, faults } = await verdict();
  expect([faults, entries.length, list()]).toEqual([[], 400, ["link", "log"]]);
  expect(new Set(entries.map(({ entry }) => JSON.stringify(entry.detail))).size).toBe(400);
});

it("keeps equal events of one moment apart", async () => {
  await Promise.all(Array.from({ length: 20 }, () => add("same")));
  expect(await verdict()).toMatchObject({ faults: [], entries: { length: 20 } });
});

it.each([
  ["before it has a claim", 1, []],
  ["before its claim is public", 2, []],
  ["in the middle of its line", 3, ["killed"]],
  ["before it clears its claim", 4, ["killed"]],
])("goes on after a writer is killed %s", async (_, step, kept) => {
  await add("before");
  expect(await write([path("log"), "killed", 1, step])).toEqual(["SIGKILL"]);
  expect(read("log").toString().endsWith("\n")).toBe(step !== 3);

  await add("after");

  const { entries, faults } = await verdict();
  expect([faults, entries.map(({ entry }) => entry.detail.writer)]).toEqual([[], ["before", ...kept, "after"]]);
  expect(list().filter((name) => !name.endsWith(".tmp"))).toEqual(["log"]);
});

it.each([
  ["has lost its last line end", (lines) => lines.join("\n"), []],
  ["was saved on Windows", (lines) => `\ufeff${lines.join("\r\n")}\r\n`, []],
  [
    "ends in a long run of rubbish",
    (lines) => `${lines.join("\n")}\n${"é".repeat(9000)}`,
    [{ line: 3, kind: "damaged" }],
  ],
])("adds to a log that %s, and changes none of it", async (_, text, faults) => {
  const before = text(await chain(2));
  save("log", before);

  await add("next");

  expect(read("log").toString().startsWith(before)).toBe(true);
  expect(await verdict()).toMatchObject({ faults, entries: { length: 3 } });
});

it("leaves a file alone that is no log", async () => {
  save("log", '{"version": 1, "name": "playbook"}');
  await expect(add("x")).rejects.toThrow("holds something else");
  expect(read("log").toString()).toBe('{"version": 1, "name": "playbook"}');
});
