import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/run";

export const entriesIn = (log) =>
  existsSync(log)
    ? readFileSync(log, "utf8")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line))
    : [];

/** A fresh folder for each test, and the command line run on the files in it. */
export function withFolder() {
  let folder, logs;
  beforeEach(() => {
    [folder, logs] = [0, 1].map(() => mkdtempSync(join(tmpdir(), "engross-")));
    process.env.ENGROSS_AUDIT_LOG = join(logs, "audit.jsonl");
  });
  afterEach(() => [folder, logs].forEach((each) => rmSync(each, { recursive: true })));
  const path = (name) => join(folder, name);

  return {
    path,
    /** The entries of the test's audit log, which is outside the folder. */
    logged: () => entriesIn(join(logs, "audit.jsonl")),
    save: (name, content) =>
      writeFileSync(path(name), content.constructor === Object ? JSON.stringify(content) : content),
    read: (name) => readFileSync(path(name)),
    list: () => readdirSync(folder).sort(),
    /** A word that looks like a file name is one in the folder. `typed` are a person's replies at a terminal. */
    async engross(line, typed = undefined) {
      const result = { out: "", error: "" };
      const args = (Array.isArray(line) ? line : line.split(" ").filter(Boolean)).map((word) =>
        /^[\w/.-]+\.(?:[a-z]{3,4}|md)$/.test(word) ? path(word) : word,
      );
      const print = (stream) => (text) => (result[stream] += `${text.replaceAll(path("x").slice(0, -1), "")}\n`);
      const code = await run(args, {
        out: print("out"),
        error: print("error"),
        ask: typed && (async () => typed.shift()),
      });
      return { code, ...result };
    },
  };
}
