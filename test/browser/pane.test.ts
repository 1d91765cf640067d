import { readFileSync } from "node:fs";
import { doc, item, noteReference, p, row, table } from "../support/build";
import { textsOf } from "../support/inspect";
import { shared } from "../support/shared";
import { picture, withBrowser } from "./browser";

const { openPane } = withBrowser();
const sample = (name) => readFileSync(`assets/samples/${name}.docx`);
const textOf = (word) => textsOf(word.save()).join("\n");

/** Presses Tab until the focus is on `target`. */
async function tabTo(page, target) {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error("The keyboard does not reach this control.");
}

async function fillIn(page) {
  await page.getByRole("button", { name: /^Fill in/ }).click();
  await page.getByText(/^(Filled in|Nothing was written|That did not work)/).waitFor();
}

it("fills a real template by keyboard alone", async () => {
  const { page, word } = await openPane(readFileSync(shared("corpus/legal/yc-safe-valuation-cap.docx")));
  const answers = {
    "Company Name": "Ash & Co, Inc.",
    "Investor Name": "Birch Fund LP",
    "Purchase Amount": "$250000",
    "Date of Safe": "2027-03-15",
    "State of Incorporation": "Delaware",
    "Post-Money Valuation Cap": "8M",
    "Governing Law Jurisdiction": "California",
    "Company signatory name": "Jo Ash",
    "Company signatory title": "President",
  };

  for (const [name, answer] of Object.entries(answers)) {
    await tabTo(page, page.getByRole("textbox", { name, exact: true }));
    await page.keyboard.type(answer);
  }
  await page.getByText("9 of 9 answered").waitFor();
  await tabTo(page, page.getByRole("button", { name: "Fill in", exact: true }));
  await page.keyboard.press("Enter");
  await page.getByText("Every answer is in the document.").waitFor();

  expect(textOf(word)).toContain(
    "Birch Fund LP (the “Investor”) of $250,000 (the “Purchase Amount”) on or about March 15, 2027, Ash & Co, Inc., a Delaware corporation",
  );
  expect(textOf(word)).toContain("is $8,000,000.");
  expect(textOf(word)).toContain("\nASH & CO, INC.\n");
  expect(textOf(word)).not.toContain("[");
});

it("keeps what is typed while it waits for Word to hand the document over", async () => {
  const { page, word } = await openPane(doc("[Client Name] pays."));
  const name = page.getByRole("textbox", { name: "Client Name" });
  await name.waitFor();
  await page.getByRole("tab", { name: "Ask" }).click();
  const execute = word.execute.bind(word);
  let release;
  const held = new Promise((released) => (release = released));
  word.execute = (...args) => held.then(() => execute(...args));

  await page.getByRole("tab", { name: "Fill" }).click();
  await page.getByRole("button", { name: "Working" }).waitFor();
  await name.pressSequentially("North");
  release();
  await page.getByRole("button", { name: "Working" }).waitFor({ state: "detached" });
  await name.pressSequentially("field");
  await fillIn(page);

  expect(textOf(word)).toBe("Northfield pays.");
});

it("keeps, removes and chooses by keyboard, and hides questions that no longer matter", async () => {
  const { page, word } = await openPane(sample("nda"));
  await picture(page, "pane");
  const months = page.getByRole("textbox", { name: /months after/ });
  await months.waitFor();

  await tabTo(page, page.getByRole("radiogroup", { name: /Neither party shall solicit/ }).getByLabel("Keep"));
  await page.keyboard.press("ArrowRight");
  await months.waitFor({ state: "detached" });
  await tabTo(page, page.getByLabel("return", { exact: true }));
  await page.keyboard.press("Space");
  await picture(page, "pane-choices");
  await page.getByRole("button", { name: "Keep the rest as drafted" }).press("Enter");
  await fillIn(page);
  await picture(page, "pane-filled");

  expect(textOf(word)).toContain("Within 10 days after a written request, the Recipient shall return all");
  expect(textOf(word)).toContain("its employees and professional advisers who");
  expect(textOf(word)).not.toMatch(/solicit|Drafting note/);
  expect(textOf(word)).toContain("[Counterparty Address]");
  await page.getByText(/questions still unanswered/).waitFor();
});

it("selects a question's place in Word when it takes the focus", async () => {
  const { page, word } = await openPane(sample("nda"));

  await page.getByRole("textbox", { name: "Counterparty Address" }).focus();
  for (let tries = 0; tries < 100 && !word.selection; tries++) await page.waitForTimeout(100);

  expect(word.selection).toBe("[Counterparty Address]");
});

it("refuses to write an impossible date, and says why", async () => {
  const { page } = await openPane(sample("nda"));

  await page.getByRole("textbox", { name: /Effective Date \(day/ }).fill("2027-02-30");
  await page.getByText("There is no such date as 2027-02-30.").waitFor();
  await picture(page, "pane-invalid");

  expect(await page.getByRole("button", { name: /^Fill in/ }).getAttribute("aria-disabled")).toBe("true");
});

it("lets the user change a mark's kind, split a question and merge two", async () => {
  const { page, word } = await openPane(
    doc("[Client Name] pays [Client Name] a [modest] fee, or [Payer Name] does. [Note: ask first]"),
  );
  const choose = async (question, item) => {
    await page.getByRole("button", { name: `Options for ${question}`, exact: true }).click();
    await picture(page, "pane-menu");
    await page.getByText(item, { exact: true }).click();
  };

  await choose("Keep “modest”?", "A blank to fill in");
  await choose("Client Name", "Ask for each place separately");
  await choose("Payer Name", "Same answer as another question…");
  await picture(page, "pane-merge");
  await page.getByRole("button", { name: "Merge" }).click();
  await page.getByRole("button", { name: /Drafting notes to remove/ }).click();
  await choose("[Note: ask first]", "Ordinary text to leave");
  for (const [name, answer] of [
    ["Client Name", "Ash"],
    ["Client Name (2)", "Birch"],
    ["Modest", "large"],
  ]) {
    await page.getByRole("textbox", { name, exact: true }).fill(answer);
  }
  await fillIn(page);

  expect(textOf(word)).toBe("Ash pays Birch a large fee, or Ash does. [Note: ask first]");
});

it("names an edit that this Word cannot make, and one that did not verify", async () => {
  const bytes = doc(p("To [Client Address].", noteReference(1)), { footnotes: ["See {{annex}}."] });
  const { page } = await openPane(bytes, { wordApi: 1.3, quirks: { verticalTabIsLiteral: true } });

  await page.getByRole("textbox", { name: "Client Address" }).fill("1 High St\nLeeds");
  await page.getByRole("textbox", { name: "Annex" }).fill("Annex B");
  await fillIn(page);
  await picture(page, "pane-problems");

  const report = await page.getByRole("list").first().innerText();
  expect(report).toContain("Not written in a footnote");
  expect(report).toContain("should read “To 1 High St Leeds.”");
});

it("tracks the changes when asked, and puts Word's mode back", async () => {
  const { page, word } = await openPane(doc("Pay [Client Name]."));

  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByText("Fill in as tracked changes").click();
  await page.keyboard.press("Escape");
  await page.getByRole("textbox").fill("Ash");
  await fillIn(page);

  expect(textsOf(word.save(), "Word User")).toEqual(["Pay [Client Name]."]);
  expect([textOf(word), word.editor.tracking]).toEqual(["Pay Ash.", false]);
});

it("asks for conditions and lists, and shows which references changed", async () => {
  const clauses = [
    item(0, "⟦pets:⟧ Pets are welcome."),
    item(0, "Rent"),
    "See clause 2. ⟦'parking' in extras: It may park.⟧",
  ];
  const { page, word } = await openPane(
    doc(...clauses, table(row("{{#foreach Units}}{{Name}}", "{{Rent:currency}}{{/foreach}}")), "End"),
  );

  await page.getByRole("radiogroup", { name: "Pets" }).getByLabel("No").check();
  await page.getByLabel("parking").check();
  for (const [i, [name, rent]] of [
    ["Shop", "900"],
    ["Yard", "1.2K"],
  ].entries()) {
    await page.getByRole("button", { name: "Add to Units" }).click();
    await page
      .getByRole("group", { name: `Units, item ${i + 1}` })
      .getByLabel("Name")
      .fill(name);
    await page
      .getByRole("group", { name: `Units, item ${i + 1}` })
      .getByLabel("Rent")
      .fill(rent);
  }
  await picture(page, "pane-list");
  await fillIn(page);
  await picture(page, "pane-references");

  expect(textsOf(word.save())).toEqual([
    "Rent",
    "See clause 1. It may park.",
    "Shop",
    "$900.00",
    "Yard",
    "$1,200.00",
    "End",
  ]);
  await page.getByText("The reference “2” in paragraph 3 is now “1”.").waitFor();
});

it("takes a settings file, and computes from an answer that has no place of its own", async () => {
  const { page, word } = await openPane(doc("It is reviewed on [Review]. [Other]"));
  const review = { aliases: ["Review"], computed: { from: "entry", op: "+", value: "1 month" } };
  const buffer = Buffer.from(JSON.stringify({ _meta: {}, entry: { type: "date" }, review }));

  await page.getByRole("button", { name: "Menu" }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByText("Use a settings file…").click(),
  ]);
  await chooser.setFiles({ name: "t.params.json", mimeType: "application/json", buffer });
  await page.getByRole("textbox", { name: "Entry" }).fill("2029-01-31");
  await fillIn(page);

  expect(textOf(word)).toBe("It is reviewed on February 28, 2029. [Other]");
});

it("runs the self-check in an empty document", async () => {
  const { page, word } = await openPane(doc(""));
  await picture(page, "pane-empty");

  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByText("Self-check").click();
  await page.getByRole("button", { name: "Run the self-check" }).click();
  const report = await page.getByLabel("Report").inputValue();
  await picture(page, "pane-self-check");

  expect(report).toMatch(/^Engross self-check, Word on Windows[^]*\n\d\d passed, 0 failed$/);
  expect(textOf(word)).toBe("");
});
