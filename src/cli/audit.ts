import { userInfo } from "node:os";
import { type AuditEvent, factsOf } from "../audit/entry";
import type { Terminal } from "./command";
import { causeOf } from "./files";
import { append } from "./log-file";
import { scope } from "./scope";

const warned = new WeakSet<Terminal>();

/** Undefined if none is kept. The program itself sets the default, so code that is run by a test has none. */
export function logPath(): string | undefined {
  const path = process.env.ENGROSS_AUDIT_LOG;
  return path && path !== "off" ? path : undefined;
}

/** Never throws: the work is done by now, and a log that cannot be written must not undo it. */
export async function record(event: AuditEvent): Promise<void> {
  const path = logPath();
  if (!path) return;
  const { terminal, call } = scope() ?? {};
  try {
    const facts = await factsOf(event, { who: userName(), via: call ? "mcp" : "cli" });
    call?.recorded.add(facts.document);
    await append(path, facts);
  } catch (error) {
    if (!terminal || warned.has(terminal)) return;
    terminal.error(
      `Warning: the audit log ${path} cannot be written: ${causeOf(error).replace(/\.$/, "")}. ` +
        "The work is done, but not recorded. ENGROSS_AUDIT_LOG names the log.",
    );
    warned.add(terminal);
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
