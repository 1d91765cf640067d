import { userInfo } from "node:os";
import { type AuditEvent, factsOf } from "../audit/entry";
import { messageOf } from "../document/errors";
import { append } from "./log-file";
import { scope } from "./scope";

export type { Action } from "../audit/entry";

export function logPath(): string | undefined {
  const path = process.env.ENGROSS_AUDIT_LOG;
  return path && path !== "off" ? path : undefined;
}

/** Never throws: the work is done by now, and a log that cannot be written must not undo it. */
export async function record(event: AuditEvent): Promise<void> {
  const [path, now] = [logPath(), scope.getStore()];
  if (!path) return;
  try {
    await append(path, await factsOf(event, { who: userName(), via: now?.limits ? "mcp" : "cli" }));
  } catch (error) {
    now?.terminal.error(`Warning: this was not recorded in the audit log, ${path}: ${messageOf(error)}`);
  }
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // An account in a container may have no name.
    return `uid ${process.getuid?.()}`;
  }
}
