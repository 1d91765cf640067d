import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import axe from "axe-core";
import { launchChromium } from "../../scripts/chromium.mjs";
import { serveFolder } from "../../src/cli/serve/site";
import { StandIn } from "../word/stand-in";
import { inWord, withOfficeJs } from "./word";

/** Serves the built site to Chromium for a file of tests. After each, no page may have failed or called out. */
export function withBrowser() {
  let server, browser, origin;
  const complaints = [];

  beforeAll(async () => {
    if (!existsSync("dist/site")) throw new Error("This suite needs the built site. Run npm run build.");
    server = createServer(serveFolder("dist/site"));
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function newPage(viewport) {
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => /Content Security Policy/i.test(message.text()) && complaints.push(message.text()));
    await withOfficeJs(page, origin, (url) => complaints.push(`A request to ${url}`));
    return page;
  }

  return {
    /**
     * The task pane, on Microsoft's runtime and the stand-in for Word. `context` is what Word tells of itself (see
     * bridge.js), and `reopen` closes and opens the pane on the same computer.
     */
    async openPane(bytes, { context = {}, brand = undefined, ...options } = {}) {
      const word = new StandIn(bytes, options);
      const page = await newPage({ width: 320, height: 720 });
      if (brand) await page.route(`${origin}/assets/brand.json`, (route) => route.fulfill({ json: brand }));
      await inWord(page, word, context);
      const reopen = async () => {
        await page.goto(`${origin}/taskpane.html`);
        await page.locator("footer button").last().waitFor();
        await page.evaluate(() => window.addNewerApis());
      };
      await reopen();
      word.onSelection = () => page.evaluate(() => window.standInSelected?.()).catch(() => undefined);
      return { page, word, reopen };
    },
    async openWorkbench(query = "") {
      const page = await newPage({ width: 1200, height: 760 });
      await page.goto(`${origin}/workbench.html${query}`);
      return page;
    },
  };
}

/** With SCREENSHOTS set to a folder, keeps a picture of the page there. */
export async function picture(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), animations: "disabled" });
}

/** In light and in dark, axe-core must find nothing serious on the screen. Keeps a picture of each. */
export async function audit(page, name) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    await page.evaluate(() =>
      document.getAnimations().forEach((each) => each.effect.getTiming().iterations < Infinity && each.finish()),
    );
    // The workbench's page is the user's own document. Fluent's focus traps are hidden from screen readers on purpose.
    const { violations } = await page.evaluate(() => window.axe.run({ exclude: ["#page", "[data-tabster-dummy]"] }));
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    await picture(page, `${name}-${colorScheme}`);
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}, ${colorScheme}: ${id} ${html}`)),
    ).toEqual([]);
  }
}
