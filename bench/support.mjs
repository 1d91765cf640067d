import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export { corpus, shared } from "../scripts/shared.mjs";

export const ENGROSS = "dist/cli/engross.js";

// Recording is part of what is timed, but has no place in the developer's own log.
const logs = mkdtempSync(join(tmpdir(), "engross-"));
process.env.ENGROSS_AUDIT_LOG = join(logs, "audit.jsonl");
process.on("exit", () => rmSync(logs, { recursive: true }));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
