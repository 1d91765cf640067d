import { AsyncLocalStorage } from "node:async_hooks";
import type { Terminal } from "./command";

/** What a tool of the MCP server may touch. */
export interface Limits {
  /** A real path. */
  readonly root: string;
  readonly readOnly: boolean;
}

/** What holds for one run of a command, in whatever code it calls. */
interface Scope {
  readonly terminal: Terminal;
  readonly limits?: Limits;
}

export const scope = new AsyncLocalStorage<Scope>();
