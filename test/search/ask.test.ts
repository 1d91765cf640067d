import { WORDINGS } from "../../scripts/train/ask-wordings";
import { ask, indexOf, SILENT } from "../../src/search/ask";
import { piecesOf } from "../../src/search/passages";
import { mentionsIn } from "../../src/search/question/ideas";
import { respelt } from "../../src/search/question/spelling";
import { SIGNS } from "../../src/search/question/signs";
import { TOPICS } from "../../src/search/question/topics";
import weights from "../../src/search/question/weights.json";
import { stemming } from "../../src/search/words";
import { NDA, plain, SERVICES } from "../review/contracts";

const AMENDMENT = [
  "AMENDMENT NO. 1",
  "1. Clause 2.1 of the Services Agreement is amended so that each invoice is payable within 45 days.",
  "2. All other terms stay in force.",
];
const LEASE = [
  "LEASE",
  "1. Definitions",
  "1.1 “Premises” means the second floor of 4 Mill Lane.",
  "1.2 “Quiet Hours” means the hours from 10 pm to 7 am on any day.",
  "2. Use",
  "2.1 The Tenant shall not keep any animal at the Premises, except as clause 3.1 allows.",
  "2.2 The Tenant shall not:",
  "(a) run a business from the Premises; or",
  "(b) play music during Quiet Hours.",
  "3. General",
  "3.1 The Landlord may make an exception in writing.",
  "3.2 The Landlord shall take every step that is needed to keep the roof sound.",
];

const shelf = (...texts) => indexOf(texts.map((text, i) => ({ name: `${i}.txt`, contract: plain(...text) })));

/** Every answer must cite verbatim, and cite if and only if it is found. */
async function answer(texts, question, options = {}) {
  const index = await shelf(...texts);
  const result = await ask(index, question, options);
  for (const { document, from, to, quote } of result.nearest.flatMap((each) => [each, ...each.related]))
    expect(index.documents[document].contract.text.slice(from, to)).toBe(quote);
  expect(result.citations.length > 0).toBe(result.found);
  return result;
}
const places = ({ citations }) => citations.map(({ document, place }) => `${document} ${place}`);

describe("one contract", () => {
  it.each([
    ["Can the supplier walk away for no reason?", "3.2", SERVICES],
    ["Will it roll over by itself?", "3.1", SERVICES],
    ["May the supplier work for a rival?", "5.1", SERVICES],
    ["What is the liabilty cap?", "4.1", SERVICES],
    ["Could you tell me whether pets are allowed?", "2.1", LEASE],
    ["Show me clause 3.2", "3.2", LEASE],
    ["Are pets allowed?", "2.1", LEASE],
    ["What does Quiet Hours mean?", "1.2", LEASE],
    ["What is Proprietary Information?", "1", NDA],
    ["What does clause 4.2 say?", "4.2", SERVICES],
    ["What does section 3 say about renewal?", "3.1", SERVICES],
  ])("answers “%s” with clause %s", async (question, number, text) => {
    expect(places(await answer([text], question))[0]).toBe(`0 clause ${number}`);
  });

  it.each([
    ["Must the supplier be insured?", SERVICES],
    ["Is there a force majeure clause?", SERVICES],
    ["Can they terminate if our shareholders change?", SERVICES],
    ["What does clause 7.2 say?", SERVICES],
    ["Where can I park?", LEASE],
    ["What does Business Day mean?", LEASE],
    ["Are there step-in rights?", LEASE],
    ["?", LEASE],
    ["Who are the parties?", [""]],
  ])("is silent on “%s”", async (question, text) => {
    expect(await answer([text], question)).toMatchObject({ found: false, answer: SILENT });
  });

  it("gives a term's value only if the question asks for one", async () => {
    expect((await answer([SERVICES], "Whose law governs?")).answer).toBe("New York");
    expect((await answer([SERVICES], "Can we cancel without cause?")).answer).toContain("The Supplier may terminate");
  });

  it("brings along the clauses and definitions that a passage refers to", async () => {
    const { citations } = await answer([LEASE], "Are pets allowed?");
    expect(citations[0].related).toMatchObject([
      { kind: "clause", quote: expect.stringContaining("an exception") },
      { kind: "definition", name: "Premises", quote: expect.stringContaining("Mill Lane") },
    ]);
  });

  it("keeps a list with the words that lead into it", async () => {
    const { citations } = await answer([LEASE], "Can I play music?");
    expect(citations[0].quote).toMatch(/The Tenant shall not:[^]*play music/);
  });

  it("cuts a long clause between sentences and loses none", () => {
    const sentences = Array.from({ length: 80 }, (_, i) => `The Tenant shall clean window ${i} each week.`);
    const contract = plain(`1. ${sentences.join(" ")}`);
    const quotes = piecesOf(contract).map(({ from, to }) => contract.text.slice(from, to));
    expect(Math.max(...quotes.map(({ length }) => length))).toBeLessThanOrEqual(1400);
    expect(quotes.join(" ")).toContain(sentences.join(" "));
  });

  it("finds by embeddings a passage that shares no word with the question", async () => {
    const embed = async (texts) => texts.map((text) => (/roof|shingles/.test(text) ? [1, 0] : [0, 1]));
    expect((await answer([LEASE], "Any shingles?")).found).toBe(false);
    expect(places(await answer([LEASE], "Any shingles?", { embed }))).toEqual(["0 clause 3.2"]);
  });
});

describe("several documents", () => {
  it("shows the amendment beside the clause that it changes, and gives no stale value", async () => {
    const result = await answer([SERVICES, AMENDMENT], "How long do we have to pay an invoice?");
    const amended = result.citations.find(({ document }) => document === 0);
    expect(amended.related[0]).toMatchObject({ document: 1, quote: expect.stringContaining("45 days") });
    expect(result.answer).not.toBe("60 days");
  });

  it("looks only in the document that the question names", async () => {
    const all = [SERVICES, NDA, AMENDMENT];
    expect(places(await answer(all, "What does clause 2 of the amendment say?"))).toEqual(["2 clause 2"]);
    expect(places(await answer(all, "Does the NDA have a liability cap?"))).toEqual([]);
    expect(places(await answer(all, "Does the services agreement have a liability cap?"))[0]).toBe("0 clause 4.1");
  });
});

it("tells buying a company from buying from it", () => {
  const ideas = (text) => mentionsIn(stemming()(text)).map(({ idea }) => idea.name);
  expect(ideas("What if we buy them?")).toContain("merger");
  expect(ideas("Must we buy from them?")).not.toContain("merger");
});

it("mends a slip only in a long word that the documents do not use", () => {
  expect(respelt("termiantion, indemnifcation, warrenty, leese", () => false)).toBe(
    "termination, indemnification, warranty, leese",
  );
  expect(respelt("termiantion", () => true)).toBe("termiantion");
});

it("has weights, wordings and signs for the same topics", () => {
  const topics = Object.keys(TOPICS).sort();
  expect(weights.topics).toEqual(Object.keys(WORDINGS));
  expect(weights.topics.filter((name) => name !== "other").sort()).toEqual(topics);
  expect(Object.keys(SIGNS).sort()).toEqual(topics);
  expect(topics).toEqual(expect.arrayContaining(Object.values(TOPICS).flatMap(({ narrower = [] }) => narrower)));
});
