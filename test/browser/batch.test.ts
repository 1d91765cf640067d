import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { FileHost } from "../../src/docx/file-host";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { structuralFaults, textsOf } from "../support/inspect";
import { shown, workbook } from "../support/workbook";
import { audit, withBrowser } from "./browser";

const { openPane, openWorkbench } = withBrowser();
const { save, read, engross } = withFolder();
const LETTER = doc("[Client Name] pays $[Fee Amount] from [Start Date].", "Signed for [Firm Name].");
const button = (page, name) => page.getByRole("button", { name });

async function openBatch(page) {
  await page.getByRole("button", { name: "Menu", exact: true }).click();
  await page.getByRole("menuitem", { name: "Documents from a spreadsheet" }).click();
  await page.getByRole("heading", { name: "Documents from a spreadsheet" }).waitFor();
  await page.getByText("Reading the template").waitFor({ state: "hidden" });
}

async function choose(page, name, content, label = "Choose a spreadsheet") {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).press("Enter")]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).press("Enter")]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function documents(page) {
  await page.locator("h1:focus", { hasText: /ready/ }).waitFor();
  const files = Object.entries(unzipSync((await downloaded(page, "Download the documents")).bytes));
  expect(files.flatMap(([, bytes]) => structuralFaults(bytes))).toEqual([]);
  return Object.fromEntries(files.map(([name, bytes]) => [name, textsOf(bytes).join(" ")]));
}

it("makes a zip of the good rows and reports the bad, without touching the open document", async () => {
  const { page, word } = await openPane(LETTER);
  await page.getByRole("textbox", { name: "Firm Name" }).fill("Oak LLP");
  const before = textsOf(word.save());
  await openBatch(page);
  await audit(page, "batch-start");
  expect((await downloaded(page, "Download a blank spreadsheet")).bytes.toString()).toBe(
    "\ufeffClient Name,Fee Amount,Start Date,Firm Name\r\n",
  );

  await choose(
    page,
    "Clients.csv",
    "Client Name,=Price,Start Date\nAsh,1200,03/04/2027\nBirch,€900,2027-01-02\nash,50,2027-05-06",
  );
  await page.getByRole("main").getByText("1 question has no answer").waitFor();
  expect(await button(page, "Make 3 documents").getAttribute("aria-disabled")).toBe("true");
  await audit(page, "batch-columns");
  await page.getByRole("radio", { name: "April 3, 2027" }).check();

  const price = page.getByRole("combobox", { name: "=Price" });
  await price.selectOption({ label: "Client Name" });
  await page.getByText(/answer the same question/).waitFor();
  await audit(page, "batch-clash");
  await price.selectOption({ label: "Fee Amount" });
  await page.getByText("Firm Name – Oak LLP").waitFor();

  await page.getByRole("textbox", { name: "File names" }).fill("a/b");
  await page.getByText("A file name cannot have “/” in it.").waitFor();
  await page.getByRole("textbox", { name: "File names" }).fill("Letter");
  await button(page, "Add a column to the name").press("Enter");
  await page.getByRole("menuitem", { name: "Client Name" }).press("Enter");
  await page.getByText("For example: Letter Ash.docx").waitFor();
  await audit(page, "batch-names");

  await button(page, "Make 3 documents").press("Enter");
  await page.getByRole("heading", { name: "2 documents are ready" }).waitFor();
  await page.getByText("=Price (B3) – The template has $ here, but the answer is in €.").waitFor();
  await audit(page, "batch-report");
  expect(await documents(page)).toEqual({
    "Letter Ash.docx": "Ash pays $1,200 from April 3, 2027. Signed for Oak LLP.",
    "Letter ash (2).docx": "ash pays $50 from May 6, 2027. Signed for Oak LLP.",
  });
  expect((await downloaded(page, "Download this report")).bytes.toString()).toContain('3,,"\'=Price (B3)",');

  await button(page, /^Back$/).click();
  await button(page, /^Back$/).click();
  await choose(page, "Clients.csv", "Client Name,=Price,Start Date\nBirch,900,2027-01-02");
  await button(page, "Make 1 document").click();
  expect(await documents(page)).toEqual({
    "Letter Birch.docx": "Birch pays $900 from January 2, 2027. Signed for Oak LLP.",
  });
  expect([textsOf(word.save()), word.bugs]).toEqual([before, []]);
});

it("asks for the sheet of a workbook, in the workbench", async () => {
  const page = await openWorkbench();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "t.docx", mimeType: "application/zip", buffer: Buffer.from(LETTER) });
  await page.getByRole("textbox", { name: "Firm Name" }).waitFor();
  await openBatch(page);
  const rows = [
    ["Client Name", "Fee Amount", "Start Date", "Firm Name"],
    ["Ash", shown(1234.5, '"$"#,##0.00'), shown(46480, "dd/mm/yyyy"), "Oak"],
  ];
  await choose(page, "Deals.xlsx", workbook({ Notes: [["Read me"]], Deals: rows, Old: { rows, state: "hidden" } }));
  await page.getByRole("combobox", { name: "Sheet" }).selectOption("Notes");
  await page.getByText(/no rows under the headings/).waitFor();
  await page.getByRole("combobox", { name: "Sheet" }).selectOption("Deals");
  await page.getByText("The hidden sheet “Old” is left out.").waitFor();
  await audit(page, "batch-sheets");
  await button(page, "Make 1 document").click();
  await page.getByText("Every row has its document").waitFor();
  await audit(page, "batch-done");
  expect(await documents(page)).toEqual({ "Deals-2.docx": "Ash pays $1,234.50 from April 3, 2027. Signed for Oak." });
});

it("shows its progress, and can be cancelled", async () => {
  const { page } = await openPane(doc("[Client Name]", ...Array(400).fill("A clause that takes time to copy.")));
  await openBatch(page);
  await choose(page, "many.csv", `Client Name\n${"Ash\n".repeat(20_000)}`);
  await button(page, "Make 20000 documents").click();
  await page.getByText(/Rows done: [1-9]\d* of 20000/).waitFor();
  await audit(page, "batch-progress");
  await button(page, "Cancel").click();
  await page.getByRole("heading", { name: "Check the columns" }).waitFor();
  expect(await page.getByRole("progressbar").count()).toBe(0);
});

it("says why a file cannot be read, and takes another", async () => {
  const { page } = await openPane(LETTER);
  await openBatch(page);
  await choose(page, "old.csv", Buffer.from("Client Name\nKöln", "latin1"));
  await page
    .getByRole("alert")
    .getByText(/not in UTF-8/)
    .waitFor();
  await audit(page, "batch-error");
  await choose(page, "new.csv", "Client Name\nKöln");
  await button(page, "Make 1 document").click();
  await page.getByRole("heading", { name: "No document was made" }).waitFor();
  await audit(page, "batch-none");
  expect(await button(page, "Download the documents").count()).toBe(0);
});

it("has nothing to offer for a document without questions", async () => {
  const { page } = await openPane(doc("Plain text."));
  await openBatch(page);
  await page.getByText("This document has nothing to fill in.").waitFor();
  await audit(page, "batch-empty");
  expect(await button(page, "Choose a spreadsheet").count()).toBe(0);
});

it("refuses a draft", async () => {
  save("t.docx", LETTER);
  await engross("fill t.docx --draft --partial --set client-name=Ash -o draft.docx");
  const { page } = await openPane(read("draft.docx"));
  await openBatch(page);
  expect(await page.getByRole("alert").textContent()).toMatch("This is a draft");
});

it("speaks German, follows the settings inside the template, and leaves them out of the documents", async () => {
  const template = new FileHost(LETTER);
  await template.store("settings", JSON.stringify({ $engross: 1, questions: { "firm-name": { label: "Kanzlei" } } }));
  const page = await openWorkbench();
  await page.addInitScript(() => Object.defineProperty(navigator, "language", { value: "de-DE" }));
  await page.reload();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "t.docx", mimeType: "application/zip", buffer: Buffer.from(template.save()) });
  await page.getByRole("textbox", { name: "Client Name" }).waitFor();
  await button(page, /^Men[uü]$/).click();
  await page.getByRole("menuitem", { name: "Dokumente aus einer Tabelle" }).click();
  const rows = "Client Name;Fee Amount;Start Date;Kanzlei\nAsh;1.200,50;04.03.2027;Oak\nBirch;5;31.02.2027;Oak";
  await choose(page, "Liste.csv", rows, "Tabelle auswählen");
  await button(page, "2 Dokumente erstellen").click();
  await page.locator("h1:focus", { hasText: "1 Dokument ist fertig" }).waitFor();
  await page.getByText("Start Date (C3) – Das Datum 31.02.2027 gibt es nicht.").waitFor();
  await audit(page, "batch-german");
  const made = unzipSync((await downloaded(page, "Dokumente herunterladen")).bytes)["Liste-2.docx"];
  expect(textsOf(made)).toEqual(["Ash pays $1,200.50 from March 4, 2027.", "Signed for Oak."]);
  expect(await new FileHost(made).stored("settings")).toBeUndefined();
});
