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

/** Runs a TypeScript file without a build, and gives its exports. */
export const requireTypeScript = (path) => require(resolve(path));
