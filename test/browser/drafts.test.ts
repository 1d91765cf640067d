import { readFileSync } from "node:fs";
import { doc, item } from "../support/build";
import { withFolder } from "../support/cli";
import { everythingIn, structuralFaults, textsOf } from "../support/inspect";
import { audit, picture, withBrowser } from "./browser";
import { box, button, downloaded, fromMenu } from "./controls";

const { openPane, openWorkbench } = withBrowser();
const { save, read, engross } = withFolder();
const NDA = readFileSync("assets/samples/nda.docx");
const LEASE = doc(
  "[Tenant Name] rents from [Landlord Name] from [Start Date].",
  item(0, "⟦pets:⟧ Pets are welcome, for ⟦pet fee⟧."),
  item(0, "Rent is due to [Landlord Name]."),
);
const textOf = (bytes) => textsOf(bytes).join("\n");

async function answerLease(page) {
  for (const [name, answer] of [
    ["Tenant Name", "Ash"],
    ["Landlord Name", "Birch"],
    ["Start Date", "2027-03-15"],
  ])
    await box(page, name).fill(answer);
  await page.getByRole("radiogroup", { name: "Pets" }).getByLabel("No").check();
  await button(page, "Fill in").click();
  await page.getByText("Every answer is in the document.").waitFor();
}
async function finish(page) {
  await button(page, "Read over and finish").click();
  await page.getByText("Ready to finish").waitFor();
  await audit(page, "summary-ready");
  await button(page, "Finish").click();
  await page.getByText("This is now a plain document.").waitFor();
}

it("fills a draft, changes it on the command line and on another computer, undoes that, and finishes", async () => {
  const first = await openPane(LEASE);
  await answerLease(first.page);
  await audit(first.page, "draft");
  save("d.docx", first.word.save());
  expect((await engross("fill d.docx --set tenant-name=Oak --draft -o e.docx")).code).toBe(0);

  const { page, word } = await openPane(read("e.docx"));
  expect(await box(page, "Tenant Name").inputValue()).toBe("Oak");
  await page.getByRole("radiogroup", { name: "Pets" }).getByLabel("Yes").check();
  await box(page, "Pet fee").fill("$5");
  await button(page, "Update the document").click();
  await page.getByText("Every answer is in the document.").waitFor();
  expect(textOf(word.save())).toContain("Pets are welcome, for $5.");
  await button(page, "Undo the last fill").click();
  await page.getByText("The last fill is undone").waitFor();
  expect(textOf(word.save())).not.toContain("Pets");
  await page.getByRole("radiogroup", { name: "Pets" }).getByLabel("No").check();
  await button(page, "Update the document").click();
  await finish(page);
  await audit(page, "finished");

  expect(textsOf(word.save())).toEqual(["Oak rents from Birch from March 15, 2027.", "Rent is due to Birch."]);
  expect(everythingIn(word.save())).not.toMatch(/engross|Pets|\$5/i);
});

it("walks the same journey in the workbench", async () => {
  const page = await openWorkbench();
  await audit(page, "workbench-empty");
  const open = (name, bytes) =>
    page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });
  await open("lease.docx", LEASE);
  await answerLease(page);
  const draft = await downloaded(page, () => button(page, "Download").click());

  await open(draft.name, draft.bytes);
  await page.locator("#page").getByText("March 15, 2027").click();
  await page.locator("[aria-current]").getByText("Start Date", { exact: true }).waitFor();
  await page.getByRole("radiogroup", { name: "Pets" }).getByLabel("Yes").check();
  await box(page, "Pet fee").fill("$5");
  await button(page, "Update the document").click();
  await page.locator("#page").getByText("Pets are welcome").waitFor();
  await audit(page, "workbench-draft");
  await finish(page);
  const { name, bytes } = await downloaded(page, () => button(page, "Download").click());

  expect([draft.name, name]).toEqual(["lease-draft.docx", "lease-filled.docx"]);
  expect([textsOf(bytes)[1], structuralFaults(bytes)]).toEqual(["Pets are welcome, for $5.", []]);
  expect(everythingIn(bytes)).not.toMatch(/engross/i);
});

it("notices edits by hand, asks before it overwrites one, and warns before Finish", async () => {
  const { page, word } = await openPane(LEASE);
  await box(page, "Landlord Name").fill("Birch");
  await page.getByRole("radiogroup", { name: "Pets" }).getByLabel("Yes").check();
  await button(page, "Fill in what is answered").click();
  await page.getByText("Filled in and checked").waitFor();
  word.typeOver("Birch", "Birch Ltd", 1);
  word.typeOver("welcome", "tolerated");

  await page.getByRole("radiogroup", { name: "Pets" }).getByLabel("No").check();
  await button(page, "Update the document").click();
  await page.getByText("You have edited this passage").waitFor();
  await audit(page, "edited");
  expect(textOf(word.save())).toContain("tolerated");
  await button(page, "Replace my wording").click();
  await page.getByText("Filled in and checked").waitFor();
  expect(textsOf(word.save())[1]).toBe("Rent is due to Birch Ltd.");
  await button(page, "Put back “Birch”").click();
  await page.getByText("Reads differently in the document").waitFor({ state: "detached" });
  await button(page, "Read over and finish").click();
  await page.getByText("2 things to check before you finish").waitFor();
  await audit(page, "summary-warnings");

  expect(textsOf(word.save()).slice(1)).toEqual(["Rent is due to Birch."]);
  await button(page, "Finish anyway").waitFor();
});

it("asks one question at a time, by keyboard, and skips those that no longer matter", async () => {
  const { page, word } = await openPane(LEASE);

  await button(page, "One at a time").click();
  for (const [name, answer] of [
    ["Tenant Name", "Ash"],
    ["Landlord Name", ""],
    ["Start Date", "2027-02-30"],
  ]) {
    await box(page, name).and(page.locator(":focus")).waitFor();
    await page.keyboard.type(answer);
    await page.keyboard.press("Enter");
  }
  await page.getByText("There is no such date").waitFor();
  await audit(page, "conversation");
  await box(page, "Start Date").fill("2027-02-28");
  await page.keyboard.press("Enter");
  await page.getByLabel("Yes", { exact: true }).and(page.locator(":focus")).waitFor();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.getByText("That was the last question.").waitFor();
  await audit(page, "conversation-end");
  await button(page, "Go back to what I skipped").click();
  await box(page, "Landlord Name").fill("Birch");
  for (let i = 0; i < 3; i++) await button(page, "Next").click();
  await button(page, "Fill in").click();
  await page.getByText("Every answer is in the document.").waitFor();

  expect(textsOf(word.save())).toEqual(["Ash rents from Birch from February 28, 2027.", "Rent is due to Birch."]);
});

it("jumps to the question under the cursor, and to the next unanswered one", async () => {
  const { page, word } = await openPane(NDA);
  await audit(page, "questions");
  await page.waitForTimeout(800);

  await word.selectText("Counterparty Address");
  await page.locator("[aria-current]").getByText("Counterparty Address", { exact: true }).waitFor();
  await picture(page, "cursor");
  await button(page, "Next unanswered").click();

  const ids = await page.locator("section[id]").evaluateAll((cards) => cards.map(({ id }) => id));
  expect(await page.evaluate(() => document.activeElement.closest("section").id)).toBe(
    ids[ids.indexOf("question-counterparty-address") + 1],
  );
});

it("keeps answers that are not yet written when the pane closes, without touching the template", async () => {
  const { page, word, reopen } = await openPane(LEASE, { context: { url: "C:/lease.docx" } });
  await box(page, "Tenant Name").fill("Ash");
  word.typeOver("Rent", "The rent");

  await reopen();
  expect(await box(page, "Tenant Name").inputValue()).toBe("Ash");
  expect(everythingIn(word.save())).not.toContain("Ash");
  await audit(page, "recalled");
  await button(page, "Start again").click();
  await page.getByText("0 of 4 answered").waitFor();
  await reopen();

  expect(await box(page, "Tenant Name").inputValue()).toBe("");
});

it("fills matching questions from the profile, and carries answers to another document and the command line", async () => {
  const { page } = await openPane(LEASE);
  await fromMenu(page, "My profile");
  await button(page, "Add").click();
  await box(page, "Question").fill("landlord name");
  await box(page, "Answer").fill("Birch & Co");
  await audit(page, "profile");
  save("p.json", (await downloaded(page, () => button(page, "Export").click())).bytes);
  await button(page, "Save").click();
  await page.getByText("From your profile").waitFor();
  await box(page, "Tenant Name").fill("Ash");
  await box(page, "Start Date").fill("2027-03-15");
  await button(page, "Menu").click();
  await audit(page, "menu");
  const answers = await downloaded(page, () => page.getByRole("menuitem", { name: "Export answers" }).click());

  const other = await openPane(doc("[TENANT NAME] owes {{landlord_name}}."));
  const [chooser] = await Promise.all([
    other.page.waitForEvent("filechooser"),
    fromMenu(other.page, "Import answers…"),
  ]);
  await chooser.setFiles({ name: answers.name, mimeType: "application/json", buffer: answers.bytes });
  await other.page.getByText("“start-date” matches no question.").waitFor();
  await button(other.page, "Fill in").click();
  await other.page.getByText("Filled in and checked").waitFor();
  save("t.docx", doc("To [Landlord Name]."));
  await engross("fill t.docx --profile p.json -o out.docx");

  expect([textOf(other.word.save()), textOf(read("out.docx"))]).toEqual(["Ash owes Birch & Co.", "To Birch & Co."]);
});

it("picks a date, warns of a doubtful answer, and reorders a list", async () => {
  const { page, word } = await openPane(
    doc("From [Start Date], write to [Tenant Email]: {% for n in names %}{{ n }}; {% endfor %}"),
  );

  await button(page, "Calendar for Start Date").click();
  await page.getByRole("grid").waitFor();
  await audit(page, "calendar");
  await page.getByRole("grid").getByText("15", { exact: true }).click();
  await box(page, "Tenant Email").fill("ash");
  await page.getByText("This does not look like an e-mail address.").waitFor();
  for (const name of ["Ash", "Birch", "Cedar"]) {
    await button(page, "Add to Names").click();
    await page.keyboard.type(name);
  }
  await button(page, "Move item 3 up").click();
  await page.keyboard.press("Enter");
  await audit(page, "list");
  await button(page, "Fill in").click();
  await page.getByText("Filled in and checked").waitFor();

  expect(textOf(word.save())).toMatch(/^From \w+ 15, \d{4}, write to ash: Cedar; Ash; Birch; $/);
});

it.each([
  ["de-DE", /Fragen in diesem Dokument/, "Das Datum 2027-02-30 gibt es nicht."],
  ["fr-FR", /questions dans ce document/, "2027-02-30"],
])("speaks Word's language, %s, under a firm's own name and colour", async (language, title, complaint) => {
  const { page } = await openPane(NDA, { context: { language }, brand: { name: "Ash & Birch", accent: "#7A1F3D" } });

  await page.getByRole("heading", { name: title }).waitFor();
  await page
    .getByRole("textbox", { name: /Effective Date/ })
    .first()
    .fill("2027-02-30");
  await page.getByRole("alert").getByText(complaint).waitFor();
  await page
    .getByRole("textbox", { name: /Effective Date/ })
    .first()
    .fill("2027-02-28");
  await audit(page, language);

  expect(await page.title()).toBe("Ash & Birch");
  await page.mouse.move(0, 0);
  expect(
    await page
      .locator("footer button")
      .last()
      .evaluate((each) => getComputedStyle(each).backgroundColor),
  ).toBe("rgb(122, 31, 61)");
});

it("follows a high-contrast setting, and says why a damaged draft cannot be opened", async () => {
  const first = await openPane(LEASE);
  await first.page.emulateMedia({ colorScheme: "dark", contrast: "more" });
  await first.page.locator("html[data-theme=contrast]").waitFor();
  await picture(first.page, "contrast");
  await first.page.emulateMedia({ forcedColors: "active" });
  await picture(first.page, "forced-colours");

  const { page, word, reopen } = await openPane(LEASE);
  word.file.addCustomXml('<draft xmlns="urn:engross:draft">{</draft>');
  await reopen();
  await page.getByText("What Engross keeps inside this draft is damaged").waitFor();
  await audit(page, "damaged");
  await button(page, "Finish it as it is").click();
  await page.getByText("Finished", { exact: true }).waitFor();

  expect(everythingIn(word.save())).not.toMatch(/engross/);
});
