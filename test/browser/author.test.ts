import { readFileSync } from "node:fs";
import { FileHost } from "../../src/docx/file-host";
import { readTemplate } from "../../src/template/authoring/commit";
import { filled, marked } from "../support/author";
import { doc, heading, item, row, table } from "../support/build";
import { withFolder } from "../support/cli";
import { structuralFaults, textsOf } from "../support/inspect";
import { audit, withBrowser } from "./browser";

const { openPane, openWorkbench } = withBrowser();
const { save, read, engross } = withFolder();

const LEASE = doc(
  heading("Lease"),
  "This lease is granted to Acme Ltd at a rent of $1,200 a month.",
  item(0, "Acme Ltd may keep a cat."),
  item(0, "Acme Ltd pays by transfer, with a deposit."),
  table(row("Jo Ash", "guarantees the rent")),
  "Signed for ACME LTD.",
);

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const choose = (page, name, label) => page.getByRole("combobox", { name, exact: true }).last().selectOption({ label });
const templateIn = (word) => readTemplate(new FileHost(word.save()));
const jsonFile = (json) => ({
  name: "settings.json",
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify(json)),
});

async function openTool(page) {
  await button(page, "Menu").click();
  await page.getByRole("menuitem", { name: "Edit the template" }).click();
  await page.getByRole("heading", { name: "Edit the template" }).waitFor();
}

async function openAuthor(bytes) {
  const { page, word } = await openPane(bytes);
  await openTool(page);
  await page.getByRole("tab", { name: "Mark up" }).waitFor();
  return { page, word };
}

async function submit(page, name, done) {
  await button(page, name).click();
  await page.getByText(done).waitFor();
}

async function importFile(page, json) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Import settings…").click()]);
  await chooser.setFiles(jsonFile(json));
}

it("turns a signed lease into a template", async () => {
  const { page, word } = await openAuthor(LEASE);
  const start = async (kind, words, options = {}) => {
    await word.selectText(words, options);
    await button(page, new RegExp(`^${kind}`)).click();
    await page.getByRole("heading", { name: /^Make a/ }).waitFor();
  };
  await audit(page, "author-empty");

  await word.selectText("Acme Ltd");
  await page.getByText("Selected words").waitFor();
  await audit(page, "author-selected");
  await start("Blank", "Acme Ltd");
  await box(page, "Name of the question").fill("Tenant");
  await page.getByRole("checkbox", { name: "Replace all 4 occurrences" }).check();
  await audit(page, "author-blank");
  await submit(page, "Make the blank", "4 blanks were added.");

  await start("Blank", "1,200");
  await box(page, "Name of the question").fill("Tenant");
  await submit(page, "Make the blank", "There is already a question called “Tenant”.");
  await audit(page, "author-refused");
  await box(page, "Name of the question").fill("Rent");
  await page.keyboard.press("Enter");
  await page.getByText("1 blank was added.").waitFor();

  await start("Optional passage", "tenant may", { until: "cat." });
  await box(page, "Name of the question").fill("Pets allowed");
  await submit(page, "Make it optional", "The passage is now optional.");

  await start("Optional passage", ", with a deposit");
  await page.getByRole("radio", { name: "Answers to other questions" }).check();
  await choose(page, "The answer to", "Rent");
  await box(page, "Value").fill("1,000");
  await button(page, "Add a condition").click();
  await choose(page, "The answer to", "Pets allowed");
  await choose(page, "The passage stays if", "any of these is so");
  await audit(page, "author-condition");
  await submit(page, "Make it optional", "The passage is now optional.");

  await start("Alternative", "pays by transfer");
  await box(page, "Name of the question").fill("Payment");
  await box(page, "The answer that keeps this passage").fill("Transfer");
  await button(page, "Add another answer").click();
  await box(page, "Another answer").fill("Cheque");
  await box(page, "Its wording").fill("sends a cheque");
  await audit(page, "author-alternative");
  await submit(page, "Make it an alternative", "The passage is now an alternative.");

  await start("Blank", "Jo Ash");
  await box(page, "Name of the question").fill("Guarantor");
  await submit(page, "Make the blank", "1 blank was added.");
  await start("Repeated block", "guarantor", { until: "the rent" });
  await box(page, "Name of the list").fill("Guarantors");
  await audit(page, "author-repeat");
  await submit(page, "Make it repeat", "The passage now repeats.");

  const template = await templateIn(word);
  const answers = {
    tenant: "Birch LLP",
    rent: "900",
    pets_allowed: false,
    payment: "Cheque",
    guarantors: [{ guarantor: "Al" }, { guarantor: "Bo" }],
  };
  expect(marked(template)[3]).toContain("rent > 1000 or pets allowed: , with a deposit⟧");
  expect(filled(template, answers)).toEqual([
    "Lease",
    "This lease is granted to Birch LLP at a rent of $900 a month.",
    "Birch LLP sends a cheque.",
    ...["Al", "guarantees the rent", "Bo", "guarantees the rent"],
    "Signed for BIRCH LLP.",
  ]);
  expect([word.bugs, structuralFaults(word.save())]).toEqual([[], []]);

  const before = word.save();
  await submit(page, "Try with sample answers", "1. Sample tenant may keep a cat.");
  await audit(page, "author-try");
  await button(page, "Change the answers").click();
  await box(page, "Tenant").fill("Cedar plc");
  await page.getByRole("radio", { name: "No", exact: true }).check();
  await audit(page, "author-try-answers");
  await submit(page, "Show the result", "1. Cedar plc pays by transfer, with a deposit.");
  expect(textsOf(word.save())).toEqual(textsOf(before));
}, 180_000);

it("edits, renames, orders, exports and imports questions", async () => {
  const { page, word } = await openAuthor(
    doc(heading("Rent"), "⟦tenant⟧ pays $⟦fee⟧ a month, or $[Annual Sum] a year, in [Town Name]."),
  );
  await page.getByRole("tab", { name: "Questions" }).click();

  await button(page, /^Town Name/).click();
  await box(page, "Label").fill("Where is it paid?");
  await box(page, "Help text").fill("The landlord’s office.");
  await choose(page, "Kind of answer", "One of several");
  await box(page, "Options").fill("Leeds\nYork");
  await choose(page, "Default answer", "York");
  await box(page, "Group").fill("Place");
  await audit(page, "author-question");
  await submit(page, "Save the question", "The question was saved.");

  await button(page, /^Annual Sum/).click();
  await button(page, "Name and formula").click();
  await box(page, "Formula").fill("fees * 12");
  await page.getByText("These will become new questions: fees").waitFor();
  await audit(page, "author-formula");
  await box(page, "Formula").fill("fee * 12");
  await submit(page, "Save the question", "Worked out from other answers");

  await button(page, /^Fee/).click();
  await button(page, "Name and formula").click();
  await box(page, "Name in the document").fill("Monthly rent");
  await submit(page, "Save the question", "The question was saved.");
  await button(page, "Move “Monthly rent” up").click();
  await page.locator("[aria-label='Move “Monthly rent” up'][aria-disabled=true]").waitFor();
  await audit(page, "author-questions");

  const template = await templateIn(word);
  expect(template.questions.map(({ label }) => label)).toEqual(["Monthly rent", "Tenant", "Where is it paid?"]);
  expect(filled(template, { tenant: "Jo", "monthly-rent": "100" })[1]).toBe(
    "Jo pays $100 a month, or $1,200 a year, in York.",
  );

  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export settings").click()]);
  const exported = JSON.parse(readFileSync(await download.path(), "utf8"));
  expect(exported.questions["annual-sum"].formula).toBe("monthly rent * 12");

  await importFile(page, { $engross: 2 });
  await page.getByText("These settings are from a later Engross").waitFor();
  await importFile(page, { $engross: 1, questions: { tenant: { label: "Who rents it?" }, landlord: { help: "x" } } });
  await page.getByText("The document does not have these questions").waitFor();
  await audit(page, "author-import");
  await submit(page, "Use these settings", "Who rents it?");
  await button(page, "Remove these settings").click();
  await button(page, "Remove these settings").waitFor({ state: "detached" });

  expect(JSON.parse(await new FileHost(word.save()).stored("settings")).questions).toEqual({
    tenant: { label: "Who rents it?" },
  });
}, 120_000);

it("checks as the author types, and selects the place", async () => {
  const { page, word } = await openAuthor(
    doc(
      item(0, "⟦pets:⟧ ⟦tenant⟧ may keep a cat."),
      item(0, "⟦tennant⟧ obeys clause 1."),
      "⟦pets: Cats {not pets: never} purr⟧. [Open",
    ),
  );

  await page.getByRole("tab", { name: "Checks (4)" }).click();
  await audit(page, "author-checks");
  await button(page, /is nearly the same as/).click();
  await page.getByRole("tab", { name: "Mark up" }).click();
  await page.getByText("tennant", { exact: true }).waitFor();
  word.typeOver("tennant", "tenant");
  await word.selectText("obeys");

  await page.getByRole("tab", { name: "Checks (3)" }).waitFor();
  expect(textsOf(word.save())[1]).toBe("tenant obeys clause 1.");
}, 60_000);

it("previews a conversion, and writes it in Word", async () => {
  const bytes = readFileSync("assets/samples/nda.docx");
  const { page, word } = await openAuthor(bytes);

  await submit(page, "Convert to cyan…", /places can be converted/);
  await audit(page, "author-convert");
  expect(textsOf(word.save())).toEqual(textsOf(bytes));
  await submit(page, "Convert", /places were converted/);

  const [before, after] = [await readTemplate(new FileHost(bytes)), await templateIn(word)];
  expect(after.questions.map(({ label }) => label)).toEqual(before.questions.map(({ label }) => label));
  expect(marked(after).join("\n")).toContain("⟦company name⟧");
  expect([word.bugs, structuralFaults(word.save())]).toEqual([[], []]);
}, 60_000);

it("makes a blank of text selected on the workbench's page, and downloads the template with its settings", async () => {
  const page = await openWorkbench();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "lease.docx", mimeType: "application/zip", buffer: Buffer.from(LEASE) });
  await openTool(page);

  await page
    .locator("#page")
    .getByText("may keep a cat")
    .evaluate((span) => getSelection().setBaseAndExtent(span.firstChild, 0, span.firstChild, 8));
  await page.getByText("Selected words").waitFor();
  await button(page, /^Blank/).click();
  await box(page, "Name of the question").fill("Who is the tenant?");
  await page.getByRole("checkbox", { name: "Replace all 4 occurrences" }).check();
  await submit(page, "Make the blank", "4 blanks were added.");
  await page.locator("#page").getByText("who is the tenant").first().waitFor();
  await audit(page, "author-workbench");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);

  const { questions } = await readTemplate(new FileHost(readFileSync(await download.path())));
  expect(questions.map(({ label, marks }) => [label, marks.length])).toEqual([["Who is the tenant?", 4]]);
}, 60_000);

it("changes nothing in a draft", async () => {
  save("lease.docx", doc("⟦tenant⟧ pays ⟦rent⟧."));
  await engross("fill lease.docx --set tenant=Jo --set rent=5 --draft -o draft.docx");
  const { page, word } = await openPane(read("draft.docx"));

  await openTool(page);
  await page.getByText("This is a draft, not a template").waitFor();
  await audit(page, "author-draft");

  expect(await page.getByRole("tab").count()).toBe(0);
  expect(textsOf(word.save())).toEqual(["Jo pays 5."]);
}, 60_000);
