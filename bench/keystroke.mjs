// How long the pane takes to paint a keystroke, in the workbench, with the corpus's largest questionnaire.
import { execFileSync } from "node:child_process";
import { withWorkbench } from "./workbench.mjs";
import { corpus, ENGROSS, median } from "./support.mjs";

const TYPED = "Northfield Robotics, Inc. of Leeds";

export async function keystroke() {
  const countOf = (path) =>
    JSON.parse(execFileSync("node", [ENGROSS, "scan", path, "--json"], { maxBuffer: 2 ** 28 })).questions.length;
  const [path, count] = corpus("legal")
    .map(([, each]) => [each, countOf(each)])
    .reduce((a, b) => (b[1] > a[1] ? b : a));

  const times = await withWorkbench(path, async (page) => {
    // The task pane has no page beside it to lay out.
    await page.locator("#page section").first().waitFor();
    await page.evaluate(() => document.getElementById("page").replaceChildren());
    await page.getByRole("textbox").first().focus();
    await page.waitForTimeout(1000);
    await page.evaluate(() => {
      window.times = [];
      const afterPaint = (then) => requestAnimationFrame(() => setTimeout(then));
      addEventListener(
        "keydown",
        ({ timeStamp }) => afterPaint(() => window.times.push(performance.now() - timeStamp)),
        true,
      );
    });
    await page.keyboard.type(TYPED, { delay: 150 });
    return page.evaluate(() => window.times);
  });
  return [
    [
      `A keystroke paints, among ${count} questions`,
      `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms of ${times.length}`,
      "50 ms",
    ],
  ];
}
