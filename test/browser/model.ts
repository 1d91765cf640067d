import { KEY } from "../support/model";

/** Lets the page call a `modelServer`. Any other request still fails the test. */
export function allow(page, server) {
  return page.route(`${new URL(server.url).origin}/**`, (route) => route.continue());
}

/** Sets a `modelServer` up as the user does. The pane asks before each kind of request: click “Send”. */
export async function setUpModel(page, server) {
  await allow(page, server);
  await page.getByRole("button", { name: "Menu", exact: true }).click();
  await page.getByRole("menuitem", { name: "Language model" }).click();
  await page.getByLabel("Address", { exact: true }).fill(server.url);
  await page.getByLabel("Name of the model").fill("test-model");
  await page.getByLabel("Key", { exact: true }).fill(KEY);
  await page.getByRole("button", { name: "Save", exact: true }).click();
}
