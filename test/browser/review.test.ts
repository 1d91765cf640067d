import { SERVICES } from "../review/contracts";
import { deleted, doc, inserted, p } from "../support/build";
import { withFolder } from "../support/cli";
import { everythingIn, structuralFaults, textsOf } from "../support/inspect";
import { audit, withBrowser } from "./browser";
import { box, button, downloaded } from "./controls";

const { openPane, openWorkbench } = withBrowser();
const { save, engross } = withFolder();
const CONTRACT = doc(...SERVICES, "The Supplier has ten (12) days to reply.");
const AUTHOR = "Word User";

async function review(page, playbook = "Services: for the supplier") {
  await page.getByRole("tab", { name: "Review" }).click();
  await page.getByRole("combobox", { name: "Playbook" }).selectOption({ label: playbook });
  await button(page, "Go through the findings").waitFor();
}
const openFinding = (page, title) => page.getByRole("button", { name: new RegExp(`^${title}`) }).click();
async function choose(page, click, name, bytes) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click()]);
  await chooser.setFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });
}

it("walks the reviewer's journey: read, redline, comment, dismiss, reword and report", async () => {
  const { page, word } = await openPane(CONTRACT);
  await review(page);
  expect(await page.getByRole("combobox", { name: "I act for" }).inputValue()).toBe("Northfield Systems Ltd");
  await audit(page, "review");
  await page.getByRole("button", { name: /^Proofreading/ }).click();
  await button(page, "New York").click();
  for (let tries = 0; tries < 100 && !word.selection; tries++) await page.waitForTimeout(100);
  expect(word.selection).toContain("governed by the laws of the State of New York");
  await audit(page, "review-terms");

  await openFinding(page, "Time to pay");
  await audit(page, "finding");
  expect(await page.getByRole("group", { name: "The change" }).textContent()).toBe(
    "The Customer shall pay the Charges for the Services within sixtythirty (6030) days after the date of each invoice.",
  );
  const rationale = (await page.getByText("For your eyes only:").locator("..").innerText()).replace(/^.*?: /, "");
  expect(textsOf(word.save(), AUTHOR)).toEqual(textsOf(word.save()));
  await box(page, "New wording").fill(
    (await box(page, "New wording").inputValue()).replace("thirty (30)", "forty (40)"),
  );
  await box(page, "Comment for the other side").fill("We cannot wait <60> days.");
  await button(page, "Insert as a tracked change").click();
  await page.getByText("Redlined: Time to pay").waitFor();
  await button(page, "Strike it all out").click();
  await audit(page, "finding-next");
  await box(page, "Comment for the other side").fill("Please strike this.");
  await button(page, "Comment only").click();
  await page.getByText("Commented: Non-Compete").waitFor();
  await button(page, "Dismiss").click();
  await page.getByText(/^Dismissed: /).waitFor();
  await button(page, "Back").click();

  await button(page, "Reword").click();
  await word.selectText("host the shop and keep it running");
  await box(page, "New wording").fill("host the store and keep it running");
  await audit(page, "reword");
  await button(page, "Insert as a tracked change").click();
  await page.getByText("Redlined", { exact: true }).waitFor();
  await button(page, "Back").click();
  await button(page, "Report").click();
  const report = await downloaded(page, () => page.getByRole("menuitem", { name: "As a Word document" }).click());

  const saved = word.save();
  expect(textsOf(saved).join()).toMatch(/within forty \(40\) days.*host the store and/);
  expect([textsOf(saved, AUTHOR), structuralFaults(saved), word.editor.tracking]).toEqual([
    textsOf(CONTRACT),
    [],
    false,
  ]);
  expect(everythingIn(saved)).toMatch(/We cannot wait &.*;60&.*; days[^]*Please strike this/);
  expect(everythingIn(saved)).not.toContain(rationale);
  expect(textsOf(report.bytes)).toEqual(
    expect.arrayContaining([
      "Decision: Redlined",
      "Decision: Dismissed",
      "Decision: Commented",
      `Why it matters: ${rationale}`,
    ]),
  );
});

it("adds a missing clause in the workbench, under her name, and compares with an earlier version", async () => {
  const page = await openWorkbench();
  await page.locator("input[type=file]").setInputFiles({ name: "b.docx", mimeType: "", buffer: Buffer.from(CONTRACT) });
  await review(page, "Services: for the customer");
  await box(page, "My name, on changes and comments").fill("Jo Marsh");

  await openFinding(page, "Data Protection");
  await page.getByText("It goes after clause 6.").waitFor();
  await box(page, "Heading").fill("Personal Data");
  await audit(page, "finding-add");
  await button(page, "Insert as a tracked change").click();
  await page.locator("#page").getByText("Personal Data", { exact: false }).first().waitFor();
  await button(page, "Back").click();
  const { bytes } = await downloaded(page, () => button(page, "Download").click());
  await button(page, "Compare").click();
  await choose(page, () => button(page, "Choose the earlier version…").click(), "a.docx", CONTRACT);
  await page.getByText(/changes? since a.docx/).waitFor();
  await audit(page, "compare");
  const comparison = await downloaded(page, () => button(page, "Download the comparison").click());

  expect(textsOf(bytes)).toContain("7. Personal Data");
  expect([textsOf(bytes, "Jo Marsh"), textsOf(comparison.bytes)]).toEqual([textsOf(CONTRACT), textsOf(bytes)]);
  expect(await page.getByRole("list").last().innerText()).toContain("Data Protection");
});

it("reviews only the other side's changes", async () => {
  const changed = SERVICES.map((text) =>
    text.startsWith("2.1")
      ? p("2.1 The Customer shall pay each invoice within ", deleted("Ann", "30"), inserted("Ann", "90"), " days.")
      : text,
  );
  const { page } = await openPane(doc(...changed));
  await review(page);

  await page.getByRole("combobox", { name: "Review" }).selectOption({ label: "Only the changes by Ann" });

  await page.getByRole("heading", { name: "1 finding" }).waitFor();
  expect(await page.getByRole("button", { name: /^Time to pay/ }).innerText()).toContain("90 days");
});

it("edits a playbook, keeps it, and shares it with the command line", async () => {
  const { page, reopen } = await openPane(CONTRACT);
  await review(page);
  await button(page, "Edit or share playbooks").click();
  await audit(page, "playbooks");
  await button(page, "Start an empty one").click();
  await box(page, "Name").fill("Ours");

  await button(page, "Add a rule").click();
  await page.getByLabel("It is about").selectOption({ label: "Time to pay (can have a limit)" });
  await box(page, "At most").fill("soon");
  await button(page, "Keep the rule").click();
  await page.getByText("“soon” is not a period").waitFor();
  await audit(page, "rule");
  await box(page, "At most").fill("14 days");
  await button(page, "Add a fallback").click();
  await box(page, "At most").last().fill("45 days");
  await button(page, "Keep the rule").click();
  await button(page, "Add a rule").click();
  await page.getByLabel("It is about").selectOption({ label: "A type of my own…" });
  await box(page, "Name of the type").fill("Hosting");
  await box(page, "Examples").fill("The Vendor shall host the shop and keep it running.");
  await page.getByLabel("Our position").selectOption({ label: "Must not be there" });
  await button(page, "Keep the rule").click();
  await audit(page, "playbook");
  save("ours.json", (await downloaded(page, () => button(page, "Export").click())).bytes);
  await button(page, "Save and review with it").click();
  await page.getByRole("heading", { name: "2 findings" }).waitFor();

  await reopen();
  await review(page, "Ours");
  await openFinding(page, "Time to pay");
  await page.getByLabel("Fallback 1").check();
  expect(await box(page, "New wording").inputValue()).toContain("forty-five (45) days");
  save("c.docx", CONTRACT);
  expect(JSON.parse((await engross("review c.docx --playbook ours.json --json")).out).findings).toHaveLength(2);
});

it("starts a playbook from the contract, and says when there is nothing to review", async () => {
  const { page } = await openPane(CONTRACT);
  await review(page);
  await button(page, "Edit or share playbooks").click();
  await button(page, "Start one from this contract").click();
  await button(page, "Save and review with it").click();
  await page.getByRole("heading", { name: "No findings" }).waitFor();

  const empty = await openPane(doc(""), { wordApi: 1.3 });
  await empty.page.getByRole("tab", { name: "Review" }).click();
  await empty.page.getByRole("heading", { name: "Nothing to review" }).waitFor();
  await audit(empty.page, "review-empty");

  expect(await page.getByRole("combobox", { name: "Playbook" }).inputValue()).toBe("My playbook");
});
