import { join } from "node:path";
import { BRIDGE, OFFICE_JS } from "../word/stand-in/runtime";

const MICROSOFT = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** Gives the page Office.js from the installed package. Any other request that would leave `origin` is stopped. */
export function withOfficeJs(page, origin, onStopped) {
  return page.route(
    (url) => url.origin !== origin && url.protocol.startsWith("http"),
    (route) => {
      const url = route.request().url();
      if (url.startsWith(MICROSOFT))
        return route.fulfill({
          path: join(OFFICE_JS, url.slice(MICROSOFT.length)),
          headers: { "Access-Control-Allow-Origin": "*" },
        });
      onStopped(url);
      return route.abort();
    },
  );
}

/** Makes the page's Office.js talk to a stand-in. */
export async function inWord(page, word, context = {}) {
  // As JSON, since Playwright takes a second to unpack a file's array of numbers.
  await page.exposeFunction("standInJson", async (id, params) => JSON.stringify([await word.execute(id, params)]));
  await page.addInitScript(() => {
    window.standInExecute = async (id, params) => JSON.parse(await window.standInJson(id, params))[0];
  });
  await page.addInitScript((own) => Object.assign(window, own), {
    standInMatrix: word.matrix,
    standInContext: context,
  });
  await page.addInitScript({ path: BRIDGE });
}
