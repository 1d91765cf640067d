import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { promisify } from "node:util";

const VALIDATOR = "node_modules/.bin/ooxml-validator";

/** What a command prints, whatever its exit code. */
export const output = (command, args) =>
  promisify(execFile)(command, args, { maxBuffer: 1 << 28 })
    .catch((failure) => failure)
    .then(({ stdout }) => stdout.trim());

/** By the Open XML SDK. */
export async function validationErrors(path) {
  if (!existsSync(VALIDATOR)) throw new Error("This suite needs the Open XML SDK validator; see docs/testing.md.");
  const { errors } = JSON.parse(await output(process.execPath, [VALIDATOR, path]));
  return new Set(errors.map(({ description }) => description));
}
