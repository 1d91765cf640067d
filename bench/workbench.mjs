import { spawn } from "node:child_process";
import { launchChromium } from "../scripts/chromium.mjs";
import { ENGROSS } from "./support.mjs";

/** Runs `measure` with Chromium and the address of the built site. */
export async function withSite(measure) {
  const browser = await launchChromium();
  const server = spawn(process.execPath, [ENGROSS, "serve", "--workbench-only", "--workbench-port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const { value: printed } = await server.stdout[Symbol.asyncIterator]().next();
    if (!printed) throw new Error("The site could not be served.");
    return await measure(browser, /http:\/\/[^/]+/.exec(printed)[0]);
  } finally {
    await browser.close();
    server.kill();
  }
}

/** Runs `measure` on the built workbench, with a file open. */
export function withWorkbench(path, measure) {
  return withSite(async (browser, origin) => {
    const page = await browser.newPage({ viewport: { width: 1200, height: 760 } });
    await page.goto(`${origin}/workbench.html`);
    await page.locator("input[type=file]").setInputFiles(path);
    return measure(page);
  });
}
