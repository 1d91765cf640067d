import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { FileHost } from "../../src/docx/file-host";
import { bold, doc, item, p } from "../support/build";
import { withFolder } from "../support/cli";
import { numbered } from "../support/clauses";
import { everythingIn, structuralFaults, textsOf } from "../support/inspect";
import { modelServer } from "../support/model";
import { audit, withBrowser } from "./browser";
import { box, button, downloaded, fromMenu } from "./controls";
import { setUpModel } from "./model";

const { openPane, openWorkbench } = withBrowser();
const { save, engross } = withFolder();

const contract = (notice = "thirty", law = "England") =>
  doc(
    p("Ash Ltd (the “Supplier”) and [Client Name] (the “Buyer”) agree."),
    item(0, bold("Services."), " The Supplier serves the Buyer until notice under clause 2."),
    item(0, bold("Ending."), ` The Buyer may give ${notice} days’ notice to the Supplier.`),
    item(0, bold("Law."), ` The law of ${law} governs.`),
    "Signed",
  );
const OTHER = doc(
  p("Acme Inc (“Vendor”) agrees to a secret price."),
  p("7.\t", bold("Audit."), " Vendor shall keep the Records in [City], subject to Section 12:"),
  p("(a)\tfor six years; and"),
  p("(b)\tin English."),
  p("8.\t", bold("Term."), " This lasts a year."),
);

const select = (page, name) => page.getByRole("combobox", { name, exact: true });
const openEntry = (page, title) => page.getByRole("button", { name: new RegExp(`^${title}`) }).click();
async function more(page, name) {
  await button(page, "More…").click();
  await page.getByRole("menuitem", { name, exact: true }).click();
}
async function moreWithFile(page, action, name, bytes) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), more(page, action)]);
  await chooser.setFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });
}
async function confirm(page, action = "Add to my library") {
  await button(page, action).click();
  await page.getByText("Added to your library").waitFor();
}
async function addFile(page, name, bytes) {
  await moreWithFile(page, "Add a template or playbook file…", name, bytes);
  await confirm(page);
}
const exported = async (page) => (await downloaded(page, () => more(page, "Export my library"))).bytes;

const auditLines = (page) =>
  page.evaluate(async () => {
    const resultOf = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    return resultOf(
      (await resultOf(indexedDB.open("engross:audit"))).transaction("lines").objectStore("lines").getAll(),
    );
  });

/** A library with the clause “Audit”, saved in Word. */
async function withAudit() {
  const { page, word } = await openPane(OTHER);
  await fromMenu(page, "Library");
  await page.getByText("Your library is empty").waitFor();
  await word.selectText("Audit", { until: "in English." });
  await button(page, "Save the selection as a clause").click();
  await box(page, "Tags, with commas between them").fill("records, Inspection");
  await audit(page, "library-save");
  await confirm(page);
  await button(page, "Back").click();
  return exported(page);
}

it("carries a clause from one document into a draft, in its terms, and asks for its blanks", async () => {
  const zip = await withAudit();
  expect(everythingIn(unzipSync(zip)["audit/1/clause.docx"])).not.toContain("secret");
  const { page, word } = await openPane(contract());
  await box(page, "Client Name").fill("Birch plc");
  await button(page, "Fill in").click();
  await page.getByText("Every answer is in the document.").waitFor();

  await fromMenu(page, "Library");
  await moreWithFile(page, "Import a library…", "library.zip", zip);
  await page.getByText("1 new version imported").waitFor();
  await page.getByRole("searchbox").fill("inspections");
  await openEntry(page, "Audit");
  await audit(page, "library-clause");
  await button(page, "Insert at the cursor…").click();
  await word.selectText("serves the Buyer");
  await page.getByText("“Vendor” becomes “Supplier”.").waitFor();
  await page
    .getByRole("group", { name: "The clause as it will read" })
    .getByText(/^2\. Audit/)
    .waitFor();
  await audit(page, "library-insert");
  await button(page, "Insert the clause").click();
  await page.getByText("The document does not define “Records”.").waitFor();
  await page.getByText("“the Buyer until notice under clause 2.”").waitFor();
  await audit(page, "library-inserted");

  expect(numbered(await new FileHost(word.save()).read()).slice(1, 6)).toEqual([
    "1. Services. The Supplier serves the Buyer until notice under clause 3.",
    "2. Audit. The Supplier shall keep the Records in [City], subject to Section 12:",
    "(a) for six years; and",
    "(b) in English.",
    "3. Ending. The Buyer may give thirty days’ notice to the Supplier.",
  ]);
  await button(page, "Back").click();
  await page.getByRole("textbox", { name: /^City/ }).fill("Leeds");
  await page.locator("footer button").last().click();
  await page.getByText("Every answer is in the document.").waitFor();
  expect(textsOf(word.save()).join()).toMatch(/Birch plc.*the Records in Leeds,/);
  expect([structuralFaults(word.save()), word.bugs]).toEqual([[], []]);
});

it("tracks a clause while Track Changes is on, and keeps a term that the user keeps", async () => {
  const zip = await withAudit();
  const { page, word } = await openPane(contract(), { tracking: true });
  await fromMenu(page, "Library");
  await moreWithFile(page, "Import a library…", "library.zip", zip);
  await openEntry(page, "Audit");
  await word.selectText("governs");
  await button(page, "Insert at the cursor…").click();
  await select(page, "Vendor").selectOption({ label: "Keep “Vendor”" });
  await button(page, "Insert the clause").click();
  await page.getByText("“Audit” is in the document").waitFor();

  expect(textsOf(word.save()).join()).toContain("Audit. Vendor shall");
  expect(textsOf(word.save(), "Word User")).toEqual(textsOf(contract()));
});

it("keeps versions, derives, swaps and upgrades, and logs each change", async () => {
  const zip = await withAudit();
  const { page, word, reopen } = await openPane(contract());
  await fromMenu(page, "Library");
  await moreWithFile(page, "Import a library…", "library.zip", zip);
  await more(page, "Add this document as a template");
  await box(page, "Title").fill("Services <b>");
  await box(page, "Licence").fill("CC BY 4.0");
  await confirm(page);
  await more(page, "Derive a template from it");
  await box(page, "Title").fill("Ours");
  await confirm(page);
  await more(page, "Swap a clause");
  await select(page, "The clause that goes").selectOption({ label: "2 Ending" });
  await select(page, "The clause that comes in").selectOption({ label: "Audit" });
  await button(page, "Save as a new version").waitFor();
  await audit(page, "library-swap");
  await confirm(page, "Save as a new version");
  await page.getByText("“2 Ending” was replaced from version 1 of “audit”").waitFor();

  await reopen();
  await fromMenu(page, "Library");
  await openEntry(page, "Services <b>");
  await moreWithFile(page, "New version from a file…", "new.docx", contract("sixty", "Scotland"));
  await confirm(page);
  await more(page, "Compare versions");
  await page.locator("ins", { hasText: "Scotland" }).waitFor();
  await audit(page, "library-compare");
  await button(page, "Back").click();
  await button(page, "Back").click();
  await audit(page, "library");
  await openEntry(page, "Ours");
  await more(page, "Take its parent’s changes");
  await button(page, "Save as a new version").click();
  await page.getByText("Decide each conflict first.").waitFor();
  await page.getByRole("radio", { name: "Keep mine" }).check();
  await audit(page, "library-upgrade");
  await confirm(page, "Save as a new version");
  await button(page, "Start a document from it").click();
  await page.getByText("The new document is open in Word").waitFor();
  await audit(page, "library-template");

  expect(textsOf(word.opened[0]).join()).toMatch(/Audit\. The Supplier shall.*in English\.,Law\. The law of Scotland/);
  await button(page, "Back").click();
  save("library.zip", await exported(page));
  expect((await engross("library import library.zip --library firm.lib")).code).toBe(0);
  expect((await engross("library show ours --library firm.lib")).out).toContain("audit@1");
  expect((await auditLines(page)).join().match(/(?<="change":")\w+/g)).toEqual([
    "import",
    "add",
    "derive",
    "swap",
    "add",
    "upgrade",
    "start",
  ]);
});

it("reads the library that a firm publishes, and names a file of it that has changed", async () => {
  const page = await openWorkbench("?sample=nda");
  await fromMenu(page, "Library");
  await addFile(page, "Services.docx", contract());
  await button(page, "Back").click();
  const files = unzipSync(await exported(page));
  await openEntry(page, "Services");
  await more(page, "Remove from my library");
  await button(page, "Remove it for good").click();
  await page.getByText("Your library is empty").waitFor();

  await page.route("**/library/**", (route) => {
    const body = files[route.request().url().split("/library/")[1]];
    return route.fulfill(body ? { body: Buffer.from(body) } : { status: 404 });
  });
  await page.reload();
  await fromMenu(page, "Library");
  await moreWithFile(page, "Add a template or playbook file…", "Services.docx", contract("ten"));
  await button(page, "Add to my library").click();
  await page.getByText("The library has “services” already.").waitFor();
  await button(page, "Back").click();
  await openEntry(page, "Services.*Your firm’s");
  const started = await downloaded(page, () => button(page, "Start a document from it").click());
  expect([started.name, textsOf(started.bytes)]).toEqual(["services.docx", textsOf(contract())]);
  await more(page, "Derive a template from it");
  await confirm(page);
  await button(page, "Back").click();
  expect(Object.keys(unzipSync(await exported(page))).filter((path) => path.startsWith("services/"))).toEqual([]);

  files["services/1/template.docx"] = contract("ten");
  await more(page, "Check for damage");
  await page.getByText("This file has been changed: “services/1/template.docx”").waitFor();
});

it("offers a playbook to the review, refuses bad files, and downloads what Word will not open", async () => {
  const { page } = await openPane(contract(), { quirks: { noNewDocuments: true } });
  await fromMenu(page, "Library");
  await moreWithFile(page, "Import a library…", "library.zip", "not a zip");
  await page.getByText("This is not a zip file.").waitFor();
  await moreWithFile(page, "Add a template or playbook file…", "a.docx", "%PDF-1.4");
  await page.getByText("it is a PDF").waitFor();
  await addFile(page, "Services.docx", contract());
  expect((await downloaded(page, () => button(page, "Start a document from it").click())).name).toBe("services.docx");
  await button(page, "Back").click();
  await addFile(page, "rules.json", readFileSync("test/formats/playbook-1.json"));
  await button(page, "Use it for review").click();
  await button(page, "Back").click();
  await button(page, "Back").click();
  await page.getByRole("tab", { name: "Review" }).click();
  expect(await select(page, "Playbook").selectOption({ label: "Ours (library, version 1)" })).toHaveLength(1);
});

it("sends a model the descriptions alone, and drops a pick that it makes up", async () => {
  const pick = (name) => ({ name, fit: 90, reason: "It is for services." });
  const server = await modelServer(() => ({ picks: [pick("services"), pick("made-up")] }));
  try {
    const { page } = await openPane(contract());
    await setUpModel(page, server);
    await fromMenu(page, "Library");
    await addFile(page, "Services.docx", contract());
    await button(page, "Back").click();
    await page.getByRole("searchbox").fill("hiring a consultant");
    await button(page, "Ask the model what fits").click();
    await button(page, "Send").click();
    await page.getByText("1 pick was not in the library").waitFor();
    await page.getByRole("button", { name: /^Services.*It is for services/ }).waitFor();
    await audit(page, "library-recommend");
    expect(JSON.stringify(server.requests)).not.toMatch(/England|thirty/);
  } finally {
    await server.close();
  }
});
