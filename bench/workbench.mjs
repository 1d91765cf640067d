import { createServer } from "node:http";
import { launchChromium } from "../scripts/chromium.mjs";
import { serveFolder } from "../scripts/site-server.mjs";

/** Runs `measure` on the built workbench, with a file open. */
export async function withWorkbench(path, measure) {
  const server = createServer(serveFolder("dist/site"));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 760 } });
    await page.goto(`http://127.0.0.1:${server.address().port}/workbench.html`);
    await page.locator("input[type=file]").setInputFiles(path);
    return await measure(page);
  } finally {
    await browser.close();
    server.close();
  }
}
