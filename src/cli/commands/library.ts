import type { Command } from "../command";
import { addCommand } from "../library/add";
import { insertCommand, swapCommand } from "../library/clauses";
import { deriveCommand, upgradeCommand } from "../library/derive";
import { findCommand } from "../library/find";
import { compareCommand, showCommand, startCommand } from "../library/show";
import { exportCommand, importCommand, verifyCommand } from "../library/whole";

/** By their whole names, such as `library add`. */
export const LIBRARY_COMMANDS: readonly (readonly [string, Command])[] = [
  ["library add", addCommand],
  ["library find", findCommand],
  ["library show", showCommand],
  ["library compare", compareCommand],
  ["library start", startCommand],
  ["library insert", insertCommand],
  ["library derive", deriveCommand],
  ["library swap", swapCommand],
  ["library upgrade", upgradeCommand],
  ["library verify", verifyCommand],
  ["library export", exportCommand],
  ["library import", importCommand],
];
