import { answersIn, replyOf } from "../../src/assist/conversation";
import { proposeByModel } from "../../src/assist/source/by-model";
import { isSure } from "../../src/assist/source/proposal";
import { propose } from "../../src/assist/source/propose";
import { doc } from "../support/build";
import { scanOf } from "../support/fill";
import { scripted } from "../support/model";
import { openOf } from "../support/source";

const TEMPLATE = doc(
  "[Client Name] pays £[Monthly fee] a month from [Start Date], [monthly/quarterly], within [insert payment days] days.",
  "The work is led by [Project lead].",
  "{% if expenses %}Expenses are repaid.{% endif %}",
);
const claim = (question, value, quote) => ({ question, values: [value], quote });
const byId = ({ proposals }) =>
  Object.fromEntries(
    proposals.map(({ question, candidates }) => [question.id, candidates.map(({ answer }) => answer)]),
  );

async function withClaims(text, claims, { room = undefined, answers = new Map(), alone = true } = {}) {
  const template = await scanOf(TEMPLATE);
  const { parts } = await openOf(text);
  const model = scripted(({ material }) => ({ answers: typeof claims === "function" ? claims(material) : claims }), {
    room,
  });
  const given = alone ? [] : propose(template, parts).proposals;
  return { ...(await proposeByModel({ template, answers }, parts, given, model)), jobs: model.jobs };
}

it.each([
  ["project-lead", "ola berg", "Ola Berg runs things", "Ola Berg"],
  ["monthly-fee", "2000", "we shook on £2k", "£2,000"],
  ["start-date", "2027-05-03", "all hands on 3 May 2027", "May 3, 2027"],
  ["payment-days", "14 days", "settled in two weeks", "14"],
  ["monthly-or-quarterly", "Quarterly", "bills go out quarterly", "quarterly"],
  ["expenses", "no", "no expenses this time", false],
])("takes %s from the source's own words, and is never sure of it", async (id, value, quote, answer) => {
  const result = await withClaims(`Well, ${quote}.`, [claim(id, value, quote)]);

  expect(result).toMatchObject({ added: 1, dropped: 0 });
  expect(result.proposals).toMatchObject([{ question: { id }, candidates: [{ answer, quote, byModel: true }] }]);
  expect(result.proposals.some(isSure)).toBe(false);
});

it.each([
  ["a quote that is not there", "Hello.", claim("project-lead", "Ola", "Ola leads")],
  ["a name that is not in its quote", "Ola leads.", claim("project-lead", "Jo Li", "Ola leads")],
  ["half a word", "Olaf leads.", claim("project-lead", "Ola", "Olaf leads")],
  ["an unknown question", "Ola leads.", claim("__proto__", "Ola", "Ola leads")],
  ["another figure", "It is £900.", claim("monthly-fee", "£9,000", "It is £900")],
  ["the start of a figure", "It is £900,000.", claim("monthly-fee", "£900", "It is £900")],
  ["a figure that was worked out", "It is £1,200 a year.", claim("monthly-fee", "£100", "£1,200 a year")],
  ["a figure at another rate", "It is £1,200 a year.", claim("monthly-fee", "£1,200", "It is £1,200")],
  ["another currency", "It is $900.", claim("monthly-fee", "$900", "It is $900")],
  ["a figure that is denied outside the quote", "We will not pay £900.", claim("monthly-fee", "£900", "pay £900")],
  ["a name that is denied after the quote", "Ola will not lead.", claim("project-lead", "Ola", "Ola")],
  ["a figure that is only asked about", "Could it be £900?", claim("monthly-fee", "£900", "be £900")],
  [
    "an option that is denied outside the quote",
    "Do not bill quarterly.",
    claim("monthly-or-quarterly", "quarterly", "bill quarterly"),
  ],
  ["a date that reads two ways", "From 03/04/2027.", claim("start-date", "2027-04-03", "From 03/04/2027")],
  ["an option that there is not", "Bill weekly.", claim("monthly-or-quarterly", "weekly", "Bill weekly")],
  ["a yes that the words deny", "No expenses.", claim("expenses", "yes", "expenses")],
  ["a yes from words on something else", "Yes, gladly.", claim("expenses", "yes", "Yes, gladly")],
])("drops and counts %s", async (_, text, each) => {
  expect(await withClaims(text, [each])).toMatchObject({ proposals: [], added: 0, dropped: 1 });
});

it("sends neither the user's answers nor the questions that are settled, and cannot change those", async () => {
  const answers = new Map([["project-lead", "Secret Person"]]);

  const result = await withClaims(
    "Client: Ash Ltd\n\nOak Ltd says hello.",
    [claim("client-name", "Oak Ltd", "Oak Ltd")],
    { answers, alone: false },
  );

  expect(JSON.stringify(result.jobs[0].material)).not.toMatch(/Secret|"client-name"|"project-lead"/);
  expect(byId(result)).toEqual({ "client-name": ["Ash Ltd"] });
});

it("reads a long source to its end, and leaves the choice between two parts to the user", async () => {
  const text = `Ola leads.\n\n${"Nothing of note here.\n\n".repeat(300)}Jo leads.`;
  const claims = ({ source, questions }) =>
    questions.some(({ id }) => id === "project-lead")
      ? [...source.matchAll(/(\w+) leads/g)].map(([quote, name]) => claim("project-lead", name, quote))
      : [];

  const result = await withClaims(text, claims, { room: 3000 });

  expect(result.jobs.length).toBeGreaterThan(3);
  expect(byId(result)).toEqual({ "project-lead": ["Ola", "Jo"] });
});

it("takes several answers from one reply, and a bare yes only for the question in hand", async () => {
  const template = await scanOf(TEMPLATE);
  const model = scripted(() => ({
    answers: [
      claim("expenses", "yes", "Yes"),
      claim("client-name", "Ash Ltd", "Ash Ltd"),
      claim("monthly-fee", "£2,000", "£2k"),
    ],
  }));
  const heard = (id) =>
    answersIn(
      replyOf("Yes, and Ash Ltd pays £2k."),
      template,
      template.questions.find((each) => each.id === id),
      model,
    );

  expect(byId(await heard("expenses"))).toEqual({
    "client-name": ["Ash Ltd"],
    "monthly-fee": ["£2,000"],
    expenses: [true],
  });
  expect(await heard("client-name")).toMatchObject({ added: 2, dropped: 1 });
});
