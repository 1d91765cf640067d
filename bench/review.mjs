// How long a review of 100 pages takes, on the command line and in the pane, and how long the pane is ever blocked.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { ENGROSS, median, shared } from "./support.mjs";
import { withWorkbench } from "./workbench.mjs";

/** A hundred pages of 450 words. */
const WORDS = 45_000;

/** A real contract, its body repeated until it is long enough. */
function longContract(path) {
  const parts = unzipSync(readFileSync(shared("corpus/legal/uk-ccs-core-terms.docx")));
  const [, head, body, tail] = /^([^]*?<w:body>)([^]*)(<w:sectPr[^]*)$/.exec(strFromU8(parts["word/document.xml"]));
  const words = body
    .replaceAll("</w:p>", " ")
    .replace(/<[^>]*>/g, "")
    .split(/\s+/).length;
  const times = Math.ceil(WORDS / words);
  writeFileSync(path, zipSync({ ...parts, "word/document.xml": strToU8(head + body.repeat(times) + tail) }));
  return words * times;
}

export async function review() {
  const folder = mkdtempSync(join(tmpdir(), "engross-"));
  const path = join(folder, "long.docx");
  const size = `${longContract(path).toLocaleString("en")} words`;
  const runs = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const { stdout } = spawnSync("node", [ENGROSS, "review", path, "--playbook", "services-customer", "--json"], {
      maxBuffer: 2 ** 28,
    });
    if (!JSON.parse(stdout).positions.length) throw new Error("The review is empty.");
    return performance.now() - start;
  });

  const { took, blocked } = await withWorkbench(path, async (page) => {
    await page.locator("#page section").first().waitFor();
    await page.evaluate(() => document.getElementById("page").replaceChildren());
    await page.waitForTimeout(1000);
    return page.evaluate(async () => {
      let blocked = 0;
      new PerformanceObserver(
        (list) => (blocked = Math.max(blocked, ...list.getEntries().map(({ duration }) => duration))),
      ).observe({ type: "longtask" });
      const start = performance.now();
      document.querySelector("[role=tab][value=review]").click();
      while (![...document.querySelectorAll("h1")].some(({ textContent }) => /findings?$/.test(textContent)))
        await new Promise(requestAnimationFrame);
      const took = performance.now() - start;
      await new Promise((later) => setTimeout(later, 300));
      return { took, blocked };
    });
  });
  rmSync(folder, { recursive: true });
  return [
    [`engross review, ${size}, start-up included`, `median ${median(runs).toFixed(0)} ms of 5`, "2,000 ms"],
    ["The same in the pane, with proofreading", `${took.toFixed(0)} ms`, "2,000 ms"],
    ["The pane's longest task meanwhile", blocked ? `${blocked.toFixed(0)} ms` : "under 50 ms", "responsive"],
  ];
}
