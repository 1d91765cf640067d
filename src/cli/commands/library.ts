import type { Command } from "../command";
import { addCommand } from "../library/add";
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
  ["library derive", deriveCommand],
  ["library upgrade", upgradeCommand],
  ["library verify", verifyCommand],
  ["library export", exportCommand],
  ["library import", importCommand],
];
