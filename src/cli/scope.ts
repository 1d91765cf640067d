import { AsyncLocalStorage } from "node:async_hooks";
import { messageOf, UserError } from "../document/errors";
import type { ExitCode, Terminal } from "./command";

/** What the tools of the MCP server may touch. */
export interface Limits {
  /** A real path. */
  readonly root: string;
  readonly readOnly: boolean;
}

/** One call of a tool. */
export interface Call extends Limits {
  /** What was given in place of a file, by the name that stands for its path. */
  readonly inline: ReadonlyMap<string, Uint8Array>;
  readonly written: Map<string, Uint8Array>;
  /** The hashes of the documents that the audit log was told of. */
  readonly recorded: Set<string | null>;
}

/** What holds for one run of a command, in whatever code it calls. */
interface Scope {
  readonly terminal: Terminal;
  readonly call?: Call;
}

const storage = new AsyncLocalStorage<Scope>();

export function scope(): Scope | undefined {
  return storage.getStore();
}

/** Runs a command. Whatever it throws becomes a message and exit 2. */
export async function within(own: Scope, task: () => Promise<ExitCode>): Promise<ExitCode> {
  try {
    return await storage.run(own, task);
  } catch (error) {
    own.terminal.error(
      error instanceof UserError ? error.message : `Engross failed, through a fault of its own: ${messageOf(error)}`,
    );
    return 2;
  }
}
