// Measures the built product. Name benchmarks to run only those: npm run bench -- fill batch
import { keystroke } from "./keystroke.mjs";
import { pane } from "./pane.mjs";
import { review } from "./review.mjs";
import { runaway } from "./runaway.mjs";
import { scaling } from "./scaling.mjs";
import { batch, fill, start } from "./versus.mjs";

const BENCHMARKS = { fill, batch, start, scaling, runaway, pane, keystroke, review };

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`There is no benchmark “${unknown}”. Choose from ${Object.keys(BENCHMARKS).join(", ")}.`);
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  for (const [what, measured, goal] of await run())
    console.log(`${what}: ${measured}${goal ? ` (goal: ${goal})` : ""}`);
}
