import { doc } from "../support/build";
import { textsOf } from "../support/inspect";
import { failing, modelServer } from "../support/model";
import { email, sample } from "../support/source";
import { audit, withBrowser } from "./browser";
import { setUpModel } from "./model";

const { openPane } = withBrowser();
const button = (within, name) => within.getByRole("button", { name, exact: true });
const card = (page, name) => page.getByRole("group", { name });
const LETTER = doc(
  "[Client Name] pays £[Monthly fee] a month from [Start Date].",
  "The work is led by [Project lead].",
);

async function choose(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Choose a source…").click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

async function paste(page, text) {
  await button(page, "From a source").click();
  await page.getByLabel("Or paste the text here").fill(text);
  await button(page, "Find the answers").click();
}

let server;
afterEach(() => server?.close());

it("fills a template from an e-mail, and leaves every doubt to the user", async () => {
  const { page, word, reopen } = await openPane(sample("services-agreement"));
  await page.evaluate(() =>
    localStorage.setItem("engross:profile", JSON.stringify({ "Professional indemnity insurance": "£1m" })),
  );
  await reopen();
  await page.getByRole("textbox", { name: "Supplier Name" }).fill("Oak LLP");
  await audit(page, "source-fill-tab");
  await page.getByRole("button", { name: "Menu", exact: true }).click();
  await page.getByRole("menuitem", { name: "Fill from a source" }).click();
  await page.getByLabel("Or paste the text here").waitFor();
  await audit(page, "source-start");
  await choose(page, "deal.msg", "x");
  await page.getByText("Engross cannot read Outlook’s .msg files").waitFor();

  const text = [
    "Client: Ash Retail Ltd",
    "Vendor: Northfield Systems Ltd",
    "Fees: £4,500 per month",
    "Payment terms: Net 45",
    "Cure period: 30 days",
    "PI insurance: £5m",
    "",
    "They start on 3 May 2027.",
    "",
    "> Fees: £5,000 per month",
  ].join("\n");
  await choose(page, "deal.eml", email(text, { "rates.xlsx": "x" }));
  await page.locator("h1:focus", { hasText: "5 answers found" }).waitFor();
  await page.getByText("The attachment “rates.xlsx” was not read.").waitFor();
  expect(await card(page, "Monthly fee").innerText()).toMatch(/£4,500.*line 3.*£5,000.*An earlier message, line 10/s);
  expect(await button(page, "Ask the model for more").count()).toBe(0);
  await audit(page, "source-proposals");

  await button(page, "Use the 2 sure answers").click();
  await card(page, "Supplier Name").getByText("Your answer is “Oak LLP”.").waitFor();
  await button(page, "Use instead: Northfield Systems Ltd").click();
  await button(page, "Undo: Northfield Systems Ltd").click();
  await button(page, "Use: £4,500").click();
  await button(page, "Use: 3 May 2027").click();
  await audit(page, "source-used");
  await page.getByRole("tab", { name: "2 differences" }).click();
  await page.getByText("The source has 30 days, but the template has 14 days.").waitFor();
  await page.getByText("£5,000,000 is above your profile’s £1,000,000.").waitFor();
  await audit(page, "source-differences");
  expect(textsOf(word.save()).join(" ")).not.toContain("Ash Retail");

  await button(page, "Back to the questions").click();
  await page.getByRole("button", { name: /^Fill in/ }).click();
  await page.getByRole("button", { name: /Undo/ }).waitFor();
  expect(textsOf(word.save()).join(" ")).toMatch(/Ash Retail Ltd.*Oak LLP.*3 May 2027.*£4,500.*within 45 days/s);
});

it("adds what a model finds and the source bears out, and keeps the rest when the model fails", async () => {
  const replies = [
    failing(401),
    {
      answers: [
        { question: "project-lead", values: ["Ola Berg"], quote: "Ola Berg has agreed to run things" },
        { question: "start-date", values: ["2027-05-03"], quote: "We begin on 3 May 2027" },
      ],
    },
  ];
  server = await modelServer(() => replies.shift());
  const { page } = await openPane(LETTER);
  await setUpModel(page, server);
  await paste(page, "Client: Ash Ltd\n\nOla Berg has agreed to run things.");
  await button(page, "Ask the model for more").waitFor();
  expect(server.requests).toEqual([]);

  await button(page, "Ask the model for more").click();
  await button(page, "Send").click();
  await page.getByText("The model could not help").waitFor();
  await card(page, "Client Name").waitFor();
  await button(page, "Ask the model for more").click();
  await page.getByText("The model added 1 answer. 1 answer was left out").waitFor();
  await card(page, "Project lead").getByText("From the model").waitFor();
  await audit(page, "source-model");

  await button(page, "Use the 1 sure answer").click();
  await button(page, "Use: Ola Berg").click();
  await button(page, "Back to the questions").click();
  expect(await page.getByRole("textbox", { name: "Project lead" }).inputValue()).toBe("Ola Berg");
  expect(await page.getByRole("textbox", { name: "Start Date" }).inputValue()).toBe("");
});

it("takes several answers from one sentence, once the user confirms them", async () => {
  server = await modelServer(() => ({
    answers: [
      { question: "client-name", values: ["Ash Ltd"], quote: "Ash Ltd" },
      { question: "monthly-fee", values: ["£2,000"], quote: "£2k a month" },
      { question: "project-lead", values: ["Jo Li"], quote: "pays" },
    ],
  }));
  const { page } = await openPane(LETTER);
  await setUpModel(page, server);
  await button(page, "One at a time").click();
  await page.getByLabel("Or answer several questions in your own words").fill("Ash Ltd pays £2k a month");
  await button(page, "Find the answers").click();
  await button(page, "Send").click();
  await page.getByText("Is this what you meant? 1 answer was left out").waitFor();
  expect(await page.getByRole("textbox", { name: "Client Name" }).inputValue()).toBe("");
  await audit(page, "source-conversation");

  await button(page, "Use the 2 new answers").click();
  await page.getByRole("textbox", { name: "Start Date" }).waitFor();
  await button(page, "Change the answer to “Monthly fee”: £2,000").waitFor();
  await audit(page, "source-conversation-on");
});
