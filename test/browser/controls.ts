import { readFileSync } from "node:fs";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const box = (page, name) => page.getByRole("textbox", { name, exact: true });

export async function fromMenu(page, name) {
  await button(page, "Menu").click();
  await page.getByRole("menuitem", { name }).click();
}
export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
