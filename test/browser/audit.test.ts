import { readFileSync } from "node:fs";
import { SERVICES } from "../review/contracts";
import { chain, hashOf } from "../support/audit";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";
import { failing, KEY, modelServer } from "../support/model";
import { audit, withBrowser } from "./browser";
import { box, button, downloaded, fromMenu } from "./controls";
import { setUpModel } from "./model";

const { openPane, openWorkbench } = withBrowser();
const { save, engross } = withFolder();
const LETTER = doc("[Client Name] pays promptly.");
let server;
afterEach(() => server?.close());

async function fill(page, name) {
  await box(page, "Client Name").fill(name);
  await page
    .locator("footer")
    .getByRole("button", { name: /^(?:Fill in|Update)/ })
    .click();
  await page.getByText("Every answer is in the document.").waitFor();
}

async function openInWorkbench(page, bytes) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open").click()]);
  await chooser.setFiles({ name: "Falcon.docx", mimeType: "", buffer: Buffer.from(bytes) });
}

/** The open log's entries, which the command line has verified. */
async function exported(page) {
  await page.getByText(/checked: no fault found/).waitFor();
  save("log.txt", (await downloaded(page, () => button(page, "Export the log").click())).bytes);
  expect((await engross("audit verify log.txt")).code).toBe(0);
  return JSON.parse((await engross("audit list log.txt --json")).out).entries;
}

/** Puts lines in the pane's store, from the first place on. */
const store = (page, lines) =>
  page.evaluate(async (lines) => {
    const opening = indexedDB.open("engross:audit");
    await new Promise((done) => (opening.onsuccess = done));
    const transaction = opening.result.transaction("lines", "readwrite");
    lines.forEach((line, i) => transaction.objectStore("lines").put(line, i + 1));
    await new Promise((done) => (transaction.oncomplete = done));
  }, lines);

it("records a fill and a finish in Word, keeps them, and the command line finds the saved file among them", async () => {
  const { page, word, reopen } = await openPane(LETTER);
  await fromMenu(page, "Audit log");
  await page.getByText("Nothing has been recorded yet.").waitFor();
  await box(page, "My name, for new entries").fill("Jo <Marsh>");
  await button(page, "Back").click();
  await fill(page, "Zebedee");
  await button(page, "Read over and finish").click();
  await button(page, "Finish").click();
  await page.getByText("This is now a plain document.").waitFor();
  await fromMenu(page, "Audit log");
  await page.getByText("2. Finished a draft").waitFor();

  await reopen();
  await fromMenu(page, "Audit log");
  const entries = await exported(page);
  await audit(page, "audit");

  expect(entries).toMatchObject(["fill", "finish"].map((action) => ({ action, who: "Jo <Marsh>", via: "pane" })));
  expect(JSON.stringify(entries)).not.toMatch(/zebedee|client|promptly/i);
  save("saved.docx", word.save());
  expect(JSON.parse((await engross("audit list log.txt --document saved.docx --json")).out)).toEqual({ entries });
  await box(page, "Check a seal that you noted earlier").fill(entries[0].hash);
  await page.getByText("Up to line 1, the log is as it was then.").waitFor();
  await box(page, "Check a seal that you noted earlier").fill(hashOf("another"));
  await page.getByText("The log is not as it was then").waitFor();
});

it("records what became of each suggestion, and the hash of the file that the workbench gives", async () => {
  const page = await openWorkbench();
  await openInWorkbench(page, doc(...SERVICES));
  await page.getByRole("tab", { name: "Review" }).click();
  await page.getByRole("combobox", { name: "Playbook" }).selectOption({ label: "Services: for the supplier" });
  await page.getByRole("button", { name: /^Time to pay/ }).click();
  await button(page, "Insert as a tracked change").click();
  await page.getByText("Redlined: Time to pay").waitFor();
  await box(page, "Comment for the other side").fill("Please strike this.");
  await button(page, "Comment only").click();
  await page.getByText(/^Commented: /).waitFor();
  await button(page, "Dismiss").click();
  const file = await downloaded(page, () => button(page, "Download").click());
  await fromMenu(page, "Audit log");

  const entries = await exported(page);

  const detail = { playbook: "services-supplier", rule: expect.any(String) };
  expect(entries).toMatchObject(["accept", "comment", "dismiss"].map((action) => ({ action, detail })));
  expect(entries[2].document).toBe(hashOf(file.bytes));
  expect(JSON.stringify(entries)).not.toMatch(/falcon|northfield|strike/i);
});

it("records a request to a model, even one that fails, without the question or the key", async () => {
  server = await modelServer(() => failing(401));
  const { page } = await openPane(doc(...SERVICES));
  await setUpModel(page, server);
  await page.getByRole("tab", { name: "Ask" }).click();
  await box(page, "Your question").fill("Which law governs Falcon?");
  await box(page, "Your question").press("Enter");
  await button(page, "Send").click();
  await page.getByText("The model could not help").waitFor();
  await fromMenu(page, "Audit log");

  const entries = await exported(page);

  const detail = { model: "test-model", host: new URL(server.url).host, characters: expect.any(Number) };
  expect(entries).toMatchObject([{ action: "model", hashed: "text", detail }]);
  expect(server.requests).toHaveLength(1);
  expect(JSON.stringify(entries)).not.toMatch(new RegExp(`falcon|northfield|${KEY}`, "i"));
});

it("loses nothing when two panes record batches at once", async () => {
  const first = await openWorkbench();
  const [second] = await Promise.all([first.waitForEvent("popup"), first.evaluate(() => void open(location.href))]);
  const rows = ["Client Name", ...Array.from({ length: 40 }, (_, i) => `Client ${i}`)].join("\n");
  for (const page of [first, second]) {
    await openInWorkbench(page, LETTER);
    await fromMenu(page, "Documents from a spreadsheet");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button(page, "Choose a spreadsheet…").click(),
    ]);
    await chooser.setFiles({ name: "rows.csv", mimeType: "", buffer: Buffer.from(rows) });
  }
  await Promise.all([first, second].map((page) => button(page, "Make 40 documents").click()));
  for (const page of [first, second]) {
    await page.getByText("40 documents are ready").waitFor();
    for (let screens = 3; screens; screens--) await button(page, "Back").click();
    await fromMenu(page, "Audit log");
    await page.getByText(/entries checked/).waitFor();
  }

  expect(await exported(second)).toHaveLength(80);
  expect(await second.getByRole("listitem").count()).toBe(50);
  await button(second, "Show earlier entries").click();
  expect(await second.getByRole("listitem").count()).toBe(80);
});

it("opens a log of version 1, and names a changed line in the user's language", async () => {
  const { page } = await openPane(LETTER, { context: { language: "de-DE" } });
  const open = async () => {
    await button(page, "Menü").click();
    await page.getByRole("menuitem", { name: "Protokoll" }).click();
  };
  await open();
  await page.getByText("Bisher wurde nichts protokolliert.").waitFor();
  const lines = await chain(2, readFileSync("test/formats/audit-1.jsonl", "utf8").trim().split("\n"));
  await store(page, lines.with(3, lines[3].replace("ash", "oak")));
  await button(page, "Zurück").click();
  await open();

  await page.getByText("Das Protokoll hat 1 Fehler").waitFor();
  expect(await page.getByRole("alert").innerText()).toContain("Zeile 4 wurde geändert.");
  await audit(page, "audit-fault");
});

it("fills the document and says so when the browser keeps no log", async () => {
  const { page, word } = await openPane(LETTER);
  await page.evaluate(() => {
    indexedDB.open = () => {
      throw new Error("The disk is full.");
    };
  });

  await fill(page, "Zebedee");

  await page.getByText("Your work is not affected. The disk is full.").waitFor();
  expect(textsOf(word.save())).toEqual(["Zebedee pays promptly."]);
  await audit(page, "audit-unrecorded");
  await button(page, "Hide this").click();
  await fromMenu(page, "Audit log");
  await page.getByText("The audit log cannot be read").waitFor();
});
