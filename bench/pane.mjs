// The task pane, on Office.js and the stand-in for Word: the script that it fetches, and its longest tasks.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { requireTypeScript } from "../scripts/typescript.mjs";
import { corpus, median } from "./support.mjs";
import { withSite } from "./workbench.mjs";

const RUNS = 3;

const button = (page, name) => page.getByRole("button", { name });
async function write(page, answer, label) {
  await page.getByRole("textbox").first().fill(answer);
  await button(page, label).click();
  await button(page, "Read over and finish").waitFor();
}

/** What a user does, in this order. */
const STEPS = {
  async opening(page, origin) {
    await page.goto(`${origin}/taskpane.html`);
    await page.locator("footer button").last().waitFor();
  },
  filling: (page) => write(page, "Ash & Co", /^Fill in/),
  "changing an answer in": (page) => write(page, "Birch Ltd", "Update the document"),
  async "reading over"(page) {
    await button(page, "Read over and finish").click();
    await button(page, /^Finish/).waitFor();
  },
  async reviewing(page) {
    await page.getByRole("tab", { name: "Review" }).click();
    await page.getByRole("heading", { name: /findings?$/ }).waitFor();
  },
  async asking(page) {
    await page.getByRole("tab", { name: "Ask" }).click();
    await page.locator("footer").getByRole("textbox").fill("Which law governs?");
    await page.keyboard.press("Enter");
    await button(page, /^clause /)
      .first()
      .waitFor();
  },
};

/** By the characters of its text. */
function longestFile() {
  const lengthOf = (path) => {
    const parts = unzipSync(readFileSync(path), { filter: ({ name }) => /^word\/document\d*\.xml$/.test(name) });
    return Buffer.concat(Object.values(parts))
      .toString()
      .replace(/<[^>]*>/g, "").length;
  };
  return corpus("legal")
    .map(([name, path]) => ({ name, path, length: lengthOf(path) }))
    .reduce((a, b) => (b.length > a.length ? b : a));
}

/** The longest task of the page's main thread during `act`, in that thread's processor time. */
async function longestTask(page, act) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["toplevel", "__metadata"] });
  await act();
  await page.waitForTimeout(2000);
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const main = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => event.tdur && main.has(threadOf(event)));
  if (!tasks.length) throw new Error("The trace has no processor times.");
  return tasks.reduce((most, { tdur }) => Math.max(most, tdur), 0) / 1000;
}

async function session(browser, origin, path) {
  const { StandIn } = requireTypeScript("test/word/stand-in/index.ts");
  const { inWord, withOfficeJs } = requireTypeScript("test/browser/word.ts");
  const page = await browser.newPage({ viewport: { width: 320, height: 720 } });
  page.setDefaultTimeout(300_000);
  await withOfficeJs(page, origin, console.error);
  await inWord(page, new StandIn(readFileSync(path)));
  const scripts = [];
  page.on("request", (request) => request.url().match(`^${origin}/.*\\.js$`) && scripts.push(request.url()));

  const tasks = {};
  let fetched;
  for (const [name, act] of Object.entries(STEPS)) {
    tasks[name] = await longestTask(page, () => act(page, origin));
    fetched ??= scripts.map((url) => new URL(url).pathname);
  }
  await page.close();
  return { tasks, fetched };
}

export async function pane() {
  const { name, path } = longestFile();
  const runs = await withSite(async (browser, origin) => {
    const done = [];
    while (done.length < RUNS) done.push(await session(browser, origin, path));
    return done;
  });
  const size = (files) =>
    `${(files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/site${file}`)).length, 0) / 1000).toFixed(0)} KB`;
  const { fetched } = runs[0];
  const task = (step) => `${median(runs.map(({ tasks }) => tasks[step])).toFixed(0)} ms of processor time`;
  return [
    [
      "The pane's gzipped script",
      `${size(fetched.slice(0, 1))} for its first screen, ${size(fetched)} once the questions show`,
      "250 KB",
    ],
    ...Object.keys(STEPS).map((step) => [`The pane's longest task, ${step} ${name}`, task(step), "100 ms"]),
  ];
}
