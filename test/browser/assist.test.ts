import { DESCRIPTION, EXIT, MARKS, PLAYBOOK, reviewing, writing } from "../assist/replies";
import { SERVICES } from "../review/contracts";
import { doc } from "../support/build";
import { everythingIn, textsOf } from "../support/inspect";
import { failing, modelServer } from "../support/model";
import { expectUndoable, marked } from "../support/redlines";
import { audit, withBrowser } from "./browser";
import { box, button, downloaded, fromMenu } from "./controls";
import { setUpModel } from "./model";

const { openPane } = withBrowser();
const CONTRACT = doc(...SERVICES);
let server;
afterEach(() => server?.close());

async function withModel(bytes, answer) {
  server = await modelServer(answer);
  const pane = await openPane(bytes);
  await setUpModel(pane.page, server);
  return pane;
}
async function send(page, name) {
  await button(page, name).click();
  await button(page, "Send").click();
}
const changesIn = (word) => marked(word.save()).filter((text) => /\[[+-]/.test(text));

it("has a model judge rules in plain language and draft redlines, after a failure that loses nothing", async () => {
  let isDown = true;
  const { page, word } = await withModel(CONTRACT, (asked) => (isDown ? failing(401) : reviewing(asked)));
  await page.getByRole("tab", { name: "Review" }).click();
  await button(page, "Edit or share playbooks").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Import…").click()]);
  await chooser.setFiles({ name: "p.json", mimeType: "", buffer: Buffer.from(JSON.stringify(PLAYBOOK)) });
  await button(page, "Add a rule").click();
  await page.getByLabel("It is about").selectOption({ label: "Anything, in my own words…" });
  await box(page, "The rule").fill("No price rises.");
  await audit(page, "plain-rule");
  await button(page, "Keep the rule").click();
  await button(page, "Save and review with it").click();
  await page.getByRole("heading", { name: "4 findings" }).waitFor();

  await send(page, "Review with the model");
  await page.getByText("The model could not help").waitFor();
  await page.getByRole("heading", { name: "4 findings" }).waitFor();
  await audit(page, "model-review-failed");
  isDown = false;
  await button(page, "Review with the model").click();
  await page.getByRole("heading", { name: "3 findings" }).waitFor();
  expect(await page.getByRole("status").filter({ hasText: "judged 3 rules" }).innerText()).toContain(
    "The supplier must run the shop.",
  );
  await audit(page, "model-review");
  await button(page, "Go through the findings").click();
  await page.getByText("Negations: now with “not”").waitFor();
  await audit(page, "model-finding");
  expect(changesIn(word)).toEqual([]);
  await button(page, "Insert as a tracked change").click();
  await page.getByText("It goes after clause 6.").waitFor();
  await button(page, "Insert as a tracked change").click();
  await page.getByRole("heading", { name: "No price rises." }).waitFor();

  expect(textsOf(word.save())).toEqual(expect.arrayContaining([`3.2 ${EXIT.replace("may", "may not")}`, "7. Audit"]));
  expectUndoable(CONTRACT, word.save());
  expect(everythingIn(word.save()) + server.requests.map(({ raw }) => raw).join()).not.toContain("SECRET");
});

it("rewrites a selection, and warns of what the model changed", async () => {
  const { page, word } = await withModel(CONTRACT, ({ material }) => ({
    text: material.selection.replace("The Supplier", "Either party").replace("thirty (30) days’", "sixty (60) days'"),
  }));
  await page.getByRole("tab", { name: "Review" }).click();
  await button(page, "Reword").click();
  await word.selectText(EXIT);

  await box(page, "Rewrite this selection to…").fill("make it mutual");
  await send(page, "Ask the model");
  await page.getByText("Numbers: “sixty (60) days” in place of “thirty (30) days”").waitFor();
  await audit(page, "rewrite");
  expect(changesIn(word)).toEqual([]);
  await button(page, "Insert as a tracked change").click();
  await page.getByText("Redlined", { exact: true }).waitFor();

  expect(changesIn(word)).toEqual([
    expect.stringMatching(/Either party\+\].* may terminate .*60\+\].*\) days’ written/),
  ]);
  expect(server.requests).toMatchObject([{ request: "make it mutual", material: { selection: EXIT } }]);
});

it("makes a template of the suggestions that the author accepts, and labels its questions", async () => {
  const { page, word } = await withModel(CONTRACT, ({ name, material }) =>
    name === "suggest_marks"
      ? MARKS
      : { labels: [{ id: material.questions[0].id, label: "Full name of the supplier" }] },
  );
  await fromMenu(page, "Edit the template");
  await button(page, "Suggest blanks and passages…").click();
  await send(page, "Ask the model");
  await page.getByText("1 of the model’s claims failed a check").waitFor();
  await page.getByLabel("Tick all").check();
  await page.getByRole("group", { name: "Liability cap" }).getByRole("checkbox").uncheck();
  await button(page, "And 1 more place").click();
  await audit(page, "suggestions");
  expect(textsOf(word.save())).toEqual(SERVICES);
  await button(page, "Accept 2 of 3").click();
  await page.getByText("2 suggestions were accepted.").waitFor();

  await page.getByRole("tab", { name: "Questions" }).click();
  await button(page, "Suggest better labels…").click();
  await send(page, "Ask the model");
  await page.getByLabel("Now: Supplier name").check();
  await audit(page, "labels");
  await button(page, "Accept 1 of 1").click();
  await page.getByText("1 suggestion was accepted.").waitFor();
  await button(page, "Back").click();

  await page.getByText("Full name of the supplier").first().waitFor();
  expect(textsOf(word.save()).join()).toMatch(/between supplier name, a company.*\$50,000/);
});

it("writes a clause at the cursor, after a preview", async () => {
  const { page, word } = await withModel(CONTRACT, writing);
  await fromMenu(page, "Write from a description");
  await box(page, "Description").fill("An audit right for the customer");
  await audit(page, "describe");
  await send(page, "Write it");
  await box(page, "Heading").waitFor();
  await audit(page, "describe-clause");
  expect(changesIn(word)).toEqual([]);

  await word.selectText("exclusive jurisdiction");
  await button(page, "Insert as a tracked change").click();
  await page.getByText("The clause was added.").waitFor();
  await button(page, "Back").click();

  await page.getByText("Notice period").first().waitFor();
  expect(textsOf(word.save())).toContain("7. Audit");
  expectUndoable(CONTRACT, word.save());
});

it("writes a first draft into an empty document, or to download", async () => {
  const { page, word } = await withModel(doc(""), writing);
  await fromMenu(page, "Write from a description");
  await page.getByLabel("A first draft of a contract").check();
  await box(page, "Description").fill(DESCRIPTION);
  await send(page, "Write it");
  await page.getByText("It leaves 4 questions for the Fill tab.").waitFor();
  await audit(page, "describe-draft");

  const { name, bytes } = await downloaded(page, () => button(page, "Download the draft").click());
  await button(page, "Put it in this document").click();
  await page.getByText("The draft is in this document.").waitFor();
  await button(page, "Back").click();

  await page.getByText("Consultant address").first().waitFor();
  expect([name, textsOf(word.save()).filter(Boolean)]).toEqual([
    "consulting-agreement.docx",
    textsOf(bytes).filter((text) => text.trim() !== "1" && text),
  ]);
});

it("offers none of this without a model", async () => {
  const { page } = await openPane(CONTRACT);
  await page.getByRole("tab", { name: "Review" }).click();
  await button(page, "Go through the findings").waitFor();
  expect(await button(page, "Review with the model").count()).toBe(0);

  await fromMenu(page, "Write from a description");

  await page.getByText("This needs a language model.").waitFor();
  expect(await button(page, "Write it").count()).toBe(0);
});
