// One tool in a process of its own, so that its memory is its own: node bench/one-tool.mjs TOOL TEMPLATE OUT RUNS
import { readFileSync, writeFileSync } from "node:fs";
import { DATA } from "./contracts.mjs";
import { TOOLS } from "./peers.mjs";

const [name, template, out, runs] = process.argv.slice(2);
const fill = await TOOLS[name].load();
const bytes = readFileSync(template);
const times = [];
while (times.length < Number(runs)) {
  const start = performance.now();
  const filled = await fill(bytes, DATA);
  times.push(performance.now() - start);
  if (times.length === 1) writeFileSync(out, filled);
}
console.log(JSON.stringify(times));
