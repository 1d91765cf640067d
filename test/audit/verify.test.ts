import { lineWith, readNoted, verify } from "../../src/audit/verify";
import { chain, resealed } from "../support/audit";

let lines;
beforeAll(async () => void (lines = await chain(6)));
const faultsOf = async (log) => (await verify(log)).faults.map(({ line, kind }) => `${line} ${kind}`);
const inOrder = (...numbers) => numbers.map((number) => lines[number - 1]);

it("finds no fault in a sound log, however its lines end", async () => {
  expect(await verify(lines)).toMatchObject({ faults: [], head: JSON.parse(lines[5]).hash });
  expect(await faultsOf([`\ufeff${lines[0]}`, ...lines.slice(1).map((line) => `${line}\r`), "", " "])).toEqual([]);
  expect(await verify([])).toEqual({ entries: [], head: null, faults: [] });
  expect(resealed(lines[2], {})).toBe(lines[2]);
});

it("names the line, and no other, whichever character is changed", async () => {
  for (const i of [0, 3, 5]) {
    for (let at = 0; at < lines[i].length; at++) {
      const changed = lines[i].slice(0, at) + (lines[i][at] === "7" ? "8" : "7") + lines[i].slice(at + 1);
      expect((await verify(lines.with(i, changed))).faults).toMatchObject([{ line: i + 1 }]);
    }
  }
});

it.each([
  ["a changed name", () => lines.with(2, lines[2].replace("ash", "oak")), ["3 changed"]],
  ["a changed line with a new hash", () => lines.with(2, resealed(lines[2], { who: "oak" })), ["3 unlinked"]],
  ["a line cut short", () => lines.with(2, lines[2].slice(0, 80)), ["3 damaged"]],
  ["the first line removed", () => lines.slice(1), ["1 removed"]],
  ["two lines removed", () => inOrder(1, 2, 5, 6), ["3 removed"]],
  ["two neighbours swapped", () => inOrder(1, 3, 2, 4, 5, 6), ["2 moved"]],
  ["a line moved to the end", () => inOrder(1, 3, 4, 5, 6, 2), ["6 moved"]],
  ["the last line moved to the start", () => inOrder(6, 1, 2, 3, 4, 5), ["1 moved"]],
  ["a line repeated", () => inOrder(1, 2, 2, 3, 4, 5, 6), ["3 inserted"]],
  ["a line copied ahead", () => inOrder(1, 5, 2, 3, 4, 5, 6), ["2 inserted"]],
  ["a forged line that follows on", () => lines.toSpliced(2, 0, resealed(lines[2], { who: "oak" })), ["3 inserted"]],
  ["a forged line with no fitting hash", () => lines.toSpliced(2, 0, lines[2].replace("ash", "oak")), ["3 inserted"]],
  ["words inserted", () => lines.toSpliced(2, 0, "Nothing happened."), ["3 damaged"]],
  ["a start that is none", () => [resealed(lines[5], { number: 1 })], ["1 changed"]],
  [
    "several faults",
    () => inOrder(1, 2, 4, 6, 5).with(0, lines[0].replace("ash", "x")),
    ["1 changed", "3 removed", "4 moved"],
  ],
])("names %s", async (_, log, faults) => expect(await faultsOf(log())).toEqual(faults));

it("detects a cut end and a rewrite only by a noted head", async () => {
  const noted = readNoted(` ${JSON.parse(lines[4]).hash.slice(0, 16).toUpperCase().replace(/.{8}/, "$& ")}`);
  expect(lineWith(await verify(lines), noted)).toBe(5);
  for (const log of [lines.slice(0, 4), await chain(4, lines.slice(0, 2))]) {
    const verdict = await verify(log);
    expect([verdict.faults, lineWith(verdict, noted)]).toEqual([[], undefined]);
  }
  expect(["", "abc123", "z".repeat(20)].map(readNoted)).toEqual([undefined, undefined, undefined]);
});

it("refuses a newer version, to read and to add to", async () => {
  const newer = [resealed(lines[0], { version: 2 })];
  await expect(verify(newer)).rejects.toThrow("newer version");
  await expect(chain(1, newer)).rejects.toThrow("newer version");
});
