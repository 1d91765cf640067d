// Installs the dependencies unless those of the lock file are there already.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const packagesOf = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {});
const installed = packagesOf("node_modules/.package-lock.json");
const missing = Object.entries(packagesOf("package-lock.json")).some(
  ([name, { version, optional }]) => name && !optional && installed[name]?.version !== version,
);

// No dependency needs its install script, and npm is a batch file on Windows.
if (missing)
  process.exit(spawnSync("npm ci --include=dev --ignore-scripts", { shell: true, stdio: "inherit" }).status ?? 1);
