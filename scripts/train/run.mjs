// Runs a TypeScript file that imports from `src`: node scripts/train/run.mjs scripts/train/clauses.ts
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { transformSync } from "@swc/core";

const require = createRequire(import.meta.url);
require.extensions[".ts"] = (module, filename) => {
  const options = {
    filename,
    jsc: { target: "es2022", parser: { syntax: "typescript" } },
    module: { type: "commonjs" },
  };
  module._compile(transformSync(readFileSync(filename, "utf8"), options).code, filename);
};
// Tests start the command line this way, and must leave the developer's own audit log alone.
process.env.ENGROSS_AUDIT_LOG ||= "off";
process.argv.splice(1, 1);
require(resolve(process.argv[1]));
