import { readFileSync } from "node:fs";
import { structuralFaults, textsOf } from "../support/inspect";
import { shared } from "../support/shared";
import { picture, withBrowser } from "./browser";

const { openWorkbench } = withBrowser();

it("opens, fills and downloads a real template", async () => {
  const page = await openWorkbench();

  await page.locator("input[type=file]").setInputFiles(shared("corpus/legal/yc-safe-pro-rata-side-letter.docx"));
  await page.getByRole("textbox", { name: "Investor Name" }).fill("Birch <Fund> & Co");
  await page.getByRole("button", { name: /^Fill in/ }).click();
  await page.locator("#page").getByText("Birch <Fund> & Co").first().waitFor();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);

  const bytes = readFileSync(await download.path());
  expect(download.suggestedFilename()).toBe("yc-safe-pro-rata-side-letter-draft.docx");
  expect(textsOf(bytes).join("\n")).toContain("the purchase by Birch <Fund> & Co (the “Investor”)");
  expect(structuralFaults(bytes)).toEqual([]);
});

it("opens on a sample, and marks the place of the question in hand", async () => {
  const page = await openWorkbench("?sample=nda");
  await page.locator("#page").getByText("MUTUAL NON-DISCLOSURE AGREEMENT").waitFor();

  await page.getByRole("textbox", { name: "Company Name" }).fill("Northfield Robotics, Inc.");
  await page.getByRole("textbox", { name: /Effective Date \(day/ }).fill("2027-03-15");
  const marked = await page.waitForFunction(
    () => /20\[/.exec(String([...(CSS.highlights.get("place") ?? [])][0]))?.input,
  );
  await picture(page, "workbench");

  expect(await marked.jsonValue()).toBe("[__________], 20[__]");
});

it("says why a dropped file cannot be opened", async () => {
  const page = await openWorkbench();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["%PDF-1.7"], "lease.docx"));
    return transfer;
  });

  await page.getByText("Drop a Word template here").dispatchEvent("drop", { dataTransfer });

  expect(await page.getByRole("alert").innerText()).toContain(
    "lease.docx: The file is not a Word document: it is a PDF.",
  );
});
