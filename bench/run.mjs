// Measures the built product. Name benchmarks to run only those: npm run bench -- keystroke
import { keystroke } from "./keystroke.mjs";
import { review } from "./review.mjs";

const BENCHMARKS = { keystroke, review };

const wanted = process.argv.slice(2);
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  for (const [what, measured, goal] of await run()) console.log(`${what}: ${measured} (goal: ${goal})`);
}
