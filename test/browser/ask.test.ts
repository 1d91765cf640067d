import { SERVICES } from "../review/contracts";
import { doc } from "../support/build";
import { textsOf } from "../support/inspect";
import { delta, failing, KEY, modelServer, startStream } from "../support/model";
import { pdf, pdfText } from "../support/pdf";
import { audit, withBrowser } from "./browser";
import { box, button, fromMenu } from "./controls";
import { allow, setUpModel } from "./model";

const { openPane, openWorkbench } = withBrowser();
const CONTRACT = doc(...SERVICES);
let server;
afterEach(() => server?.close());

async function ask(page, question) {
  await page.getByRole("tab", { name: "Ask" }).click();
  await box(page, "Your question").fill(question);
  await box(page, "Your question").press("Enter");
}
async function attach(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Attach…").click()]);
  await chooser.setFiles({ name, mimeType: "", buffer: Buffer.from(content) });
}
const passage = (page, clause) => page.getByRole("button", { name: new RegExp(`^clause ${clause}`) }).first();
const claim = (text, words) => JSON.stringify({ text, quotes: [{ passage: 0, words }] });

it("walks asking with no model, and requests nothing but the add-in's own files", async () => {
  const { page, word } = await openPane(CONTRACT);
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await page.getByRole("tab", { name: "Ask" }).click();
  await button(page, "Which law applies?").waitFor();
  await audit(page, "ask-start");

  await ask(page, "When must the Customer pay an invoice?");
  await passage(page, "2.1").click();
  for (let tries = 0; tries < 100 && !word.selection; tries++) await page.waitForTimeout(100);
  expect(word.selection).toContain("within sixty (60) days");
  await audit(page, "ask-answer");

  await ask(page, "Who feeds the giraffes?");
  await page.getByText("The contract seems to be silent on this.").waitFor();
  await attach(page, "notes.xyz", "x");
  await page.getByText("Engross reads contracts in").waitFor();
  await attach(
    page,
    "amendment.pdf",
    pdf(pdfText("1. The Supplier shall feed the giraffes of the Customer on each day of the term.")),
  );
  await button(page, "Remove amendment.pdf").waitFor();
  await ask(page, "Who feeds the giraffes?");
  await page.getByText("amendment.pdf · clause 1").waitFor();
  await audit(page, "ask-attached");

  await page.getByRole("tab", { name: "Review" }).click();
  await page.getByRole("combobox", { name: "Playbook" }).waitFor();
  await button(page, "Menu").click();
  const tools = (await page.getByRole("menuitem").allInnerTexts()).filter(
    (name) => !/answers|file|again|Self-check/.test(name),
  );
  await page.keyboard.press("Escape");
  for (const tool of tools) {
    await fromMenu(page, tool);
    await button(page, "Back").click();
  }
  expect(tools).toContain("Language model");
  const { origin } = new URL(page.url());
  expect(requests.length).toBeGreaterThan(3);
  expect(
    requests
      .filter((each) => each.method() !== "GET" || !each.url().startsWith(origin) || each.url().includes("?"))
      .map((each) => each.url()),
  ).toEqual([]);
});

it("asks before the first request, masks, streams checked claims, and can cancel", async () => {
  let stream;
  server = await modelServer(({ name }) => {
    if (name === "route") return { job: "question" };
    return (response) => {
      startStream((stream = response));
      response.write(delta({ content: `{"claims": [${claim("Within 60 days, or 90.", "within sixty (60) days")}` }));
    };
  });
  const { page, word } = await openPane(CONTRACT);
  await setUpModel(page, server);
  await ask(page, "When must Ash Retail pay an invoice?");
  await page.getByText(`To test-model at ${new URL(server.url).host}, an address on this computer.`).waitFor();
  await audit(page, "model-consent");
  await button(page, "Cancel").click();
  await passage(page, "2.1").waitFor();
  expect(server.requests).toEqual([]);

  await ask(page, "When must Ash Retail pay an invoice?");
  await page.getByRole("checkbox", { name: "Mask party names and amounts" }).check();
  await button(page, "Send").click();
  await page.getByText("The quotes do not have 90.").waitFor();
  stream.end(delta({ content: `, ${claim("<b>Never</b>.", "need not pay")}]}` }, "stop"));
  await page.getByText("1 claim was left out").waitFor();
  await audit(page, "ask-model");
  expect(await page.locator("body").innerText()).not.toContain("Never");
  expect(server.requests.map(({ raw }) => raw).join()).not.toMatch(/Northfield|Ash Retail|50,000/);

  await ask(page, "When is an invoice paid?");
  await page.getByText("Within 60 days, or 90.").waitFor();
  await Promise.all([new Promise((closed) => stream.on("close", closed)), button(page, "Cancel").click()]);
  await page.getByText("Within 60 days, or 90.").waitFor({ state: "hidden" });
  await passage(page, "2.1").waitFor();
  expect(textsOf(word.save())).toEqual(textsOf(CONTRACT));
});

it("keeps the passages when the model fails, in the workbench too", async () => {
  server = await modelServer(() => failing(429));
  const page = await openWorkbench("?sample=nda");
  await setUpModel(page, server);
  await ask(page, "Which law governs?");
  await button(page, "Send").click();
  await page.getByText("too many requests").waitFor();
  await page.getByText("The passages that fit best").waitFor();
});

it("names the cause when the connection test fails, and keeps the key only if asked to", async () => {
  let reply = failing(401);
  server = await modelServer(() => reply);
  const closed = await modelServer(() => ({ ready: true }), { cors: false });
  const { page, reopen } = await openPane(CONTRACT);
  await setUpModel(page, server);
  await fromMenu(page, "Language model");
  const test = async (words) => {
    await button(page, "Test the connection").click();
    await page.getByText(words).waitFor();
  };
  await test("The server refused the key (401).");
  await audit(page, "model-settings");
  reply = { ready: true };
  await test("The model answers");
  expect(server.requests.at(-1).material).toEqual({});

  await page.getByRole("checkbox", { name: "Keep the key" }).uncheck();
  await button(page, "Save").click();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(KEY);
  await reopen();
  await fromMenu(page, "Language model");
  expect(await box(page, "Address").inputValue()).toBe(server.url);

  await allow(page, closed);
  await box(page, "Address").fill(closed.url);
  await test("does not let this page call it (CORS)");
  await closed.close();
  await test("Nothing answers at");
});
