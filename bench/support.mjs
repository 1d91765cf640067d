import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export { corpus, shared } from "../scripts/shared.mjs";

export const ENGROSS = "dist/cli/engross.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const folder = mkdtempSync(join(tmpdir(), "engross-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
// Recording is part of what is timed, but has no place in the developer's own log.
process.env.ENGROSS_AUDIT_LOG = join(folder, "audit.jsonl");

/** The path of a file that lasts until the run ends. */
export function scratch(name, content) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs Node, for its time, its peak memory and its output. */
export function measured(args) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", "./bench/peak.cjs", ...args], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: 2 ** 30,
    encoding: "utf8",
  });
  const ms = performance.now() - start;
  if (status !== 0 && (status !== 1 || /Nothing was written|\n +at /.test(output[2])))
    throw new Error(`${args.join(" ")}: ${output[2]}`);
  return { ms, mb: Number(output[3]) / 1024, out: output[1] };
}
