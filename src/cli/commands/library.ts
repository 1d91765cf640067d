import type { Command } from "../command";

/** By their whole names, such as `library add`. */
export const LIBRARY_COMMANDS: readonly (readonly [string, Command])[] = [];
