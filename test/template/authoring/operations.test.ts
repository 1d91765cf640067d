import { conditionText } from "../../../src/template/authoring/conditions";
import { makeAlternative, makeBlank, makeOptional, makeRepeated } from "../../../src/template/authoring/operations";
import { occurrencesOf } from "../../../src/template/authoring/passage";
import { benchOf, expectChange, filled, hostOf, marked, select } from "../../support/author";
import { bold, bookmark, doc, field, highlighted, item, noteReference, p, row, table } from "../../support/build";

const blank =
  (words, question, more = {}) =>
  (bench) =>
    makeBlank(bench, select(bench.template, words), { question, ...more });
const optional =
  (from, to, when = "Extra") =>
  (bench) =>
    makeOptional(bench, select(bench.template, from, to), when);
const repeated = (from, to, label) => (bench) => makeRepeated(bench, select(bench.template, from, to), label);
const attempt = async (content, change) => change(await benchOf(await hostOf(content)));

describe("a blank", () => {
  it("takes the place of the words, with its label, type and default", async () => {
    const template = await expectChange(
      "The rent is $1,200 a month.",
      blank("1,200", "What is the rent?", { type: "money", keepsWords: true }),
      "The rent is $⟦what is the rent⟧ a month.",
    );

    expect(template.questions.map(({ label, type }) => [label, type])).toEqual([["What is the rent?", "money"]]);
    expect(filled(template, {})).toEqual(["The rent is $1,200 a month."]);
    expect(filled(template, { "what-is-the-rent": "5000" })).toEqual(["The rent is $5,000 a month."]);
  });

  it("goes in at every occurrence: in capitals, in a header, in cyan and in brackets, but not inside a word", async () => {
    const content = doc(
      "ACME LEASE",
      "Acme, not Acmeco, pays ⟦late: Acme’s fine⟧.",
      "[Acme may also sublet the whole.]",
      { header: "Acme" },
    );

    const template = await expectChange(content, blank("Acme", "Tenant", { everywhere: true }), [
      "⟦@uppercase(@tenant)⟧ LEASE",
      "⟦tenant⟧, not Acmeco, pays ⟦late: @tenant’s fine⟧.",
      "[⟦tenant⟧ may also sublet the whole.]",
    ]);

    expect(template.questions[0].marks).toHaveLength(5);
  });

  it("does not find a number inside a longer one", async () => {
    const { template } = await benchOf(await hostOf("30 days, $30,000, 1.30, 300 or 30."));

    expect(occurrencesOf(template, select(template, "30")).map(({ from }) => from)).toEqual([0, 31]);
  });

  it("can use a question that exists, and stand inside an alternative", async () => {
    const change = (bench) => blank("Acme", bench.template.questions[0])(bench);

    const template = await expectChange(
      "⟦tenant⟧ pays [to Acme/to the agent].",
      change,
      "⟦tenant⟧ pays [to ⟦tenant⟧/to the agent].",
    );

    expect(template.questions).toHaveLength(2);
  });

  it.each([
    ["⟦tenant⟧Ltd pays.", "Ltd", "Suffix", "would"],
    ["To [Tenant Name] only.", "To [Tenant Name]", "Party", "already holds a blank"],
    ["To [Tenant Name] only.", "To [Ten", "Party", "cut across"],
    [["One", "Two"], "One\nTwo", "Party", "within one paragraph"],
    [doc(p("Acme", noteReference(1), " Ltd"), { footnotes: ["Note"] }), "Acme\u0002 Ltd", "Party", "footnote"],
    ["⟦tenant⟧ and Acme", "Acme", "TENANT", "already a question called “Tenant”"],
    ["Acme", "Acme", "?!", "Give the question a name"],
    ["Acme", "Acme", "2nd party", "start with a letter"],
  ])("is refused in %j", async (content, words, question, why) => {
    await expect(attempt(content, blank(words, question))).rejects.toThrow(why);
  });
});

describe("an optional passage", () => {
  it.each([
    ["Pay in advance monthly.", "in advance", "Pay ⟦extra: in advance⟧ monthly.", "Pay monthly."],
    ["Pay, in advance, monthly.", ", in advance,", "Pay⟦extra: , in advance,⟧ monthly.", "Pay monthly."],
    ["Pay in advance; then go.", "in advance", "Pay⟦<<< extra:⟧ in advance⟦>>>⟧; then go.", "Pay; then go."],
    [
      "Write to a@b.com | @desk today.",
      "to a@b.com | @desk",
      "Write ⟦<<< extra:⟧to a@b.com | @desk⟦>>>⟧ today.",
      "Write today.",
    ],
    ["Take {1, 2} and go.", "{1, 2} and", "Take ⟦<<< extra:⟧{1, 2} and⟦>>>⟧ go.", "Take go."],
    ["Meet at 10:30 as follows: now.", "at 10:30 as follows:", "Meet ⟦extra: at 10:30 as follows:⟧ now.", "Meet now."],
  ])("keeps every word of %j", async (text, words, expected, dropped) => {
    const template = await expectChange(text, optional(words, words), expected);

    expect([filled(template, { extra: true }), filled(template, { extra: false })]).toEqual([[text], [dropped]]);
  });

  it("may start and end with a blank", async () => {
    const template = await expectChange(
      "Then ⟦a⟧ pays ⟦b⟧.",
      optional("a pays", "b"),
      "Then ⟦<<< extra:a⟧ pays ⟦b>>>⟧.",
    );

    expect(filled(template, { extra: true, a: "Jo", b: "Al" })).toEqual(["Then Jo pays Al."]);
    expect(filled(template, { extra: false })).toEqual(["Then."]);
  });

  it("stands inside other cyan words in braces", async () => {
    const template = await expectChange(
      "Pay ⟦late: a large fine⟧.",
      optional("large", "large"),
      "Pay ⟦late: a {extra: large} fine⟧.",
    );

    expect(filled(template, { late: true, extra: false })).toEqual(["Pay a fine."]);
  });

  it("leaves the look of its words alone", async () => {
    const content = p("Pay ", bold("all"), highlighted("green", " sums"), " now.");

    const { snapshot } = await expectChange(content, optional("all", "sums"), "Pay ⟦<<< extra:⟧all sums⟦>>>⟧ now.");

    const { looks } = snapshot.stories[0].paragraphs[0];
    expect([looks.some(({ look }) => look.bold), looks.some(({ look }) => look.highlight === "green")]).toEqual([
      true,
      true,
    ]);
  });

  it("governs a whole paragraph from its start", async () => {
    const template = await expectChange(["One.", "⟦tenant⟧ pays.", "Three."], optional("tenant", "pays."), [
      "One.",
      "⟦extra:⟧ ⟦tenant⟧ pays.",
      "Three.",
    ]);

    expect(filled(template, { extra: true, tenant: "Jo" })).toEqual(["One.", "Jo pays.", "Three."]);
    expect(filled(template, { extra: false })).toEqual(["One.", "Three."]);
  });

  it("covers paragraphs and a table between them", async () => {
    const content = ["One.", "Two.", table(row("a", "b")), "Three.", "Four."];

    const template = await expectChange(content, optional("Two", "Three."), [
      "One.",
      "⟦<<< extra:⟧Two.",
      "a",
      "b",
      "Three.⟦>>>⟧",
      "Four.",
    ]);

    expect(filled(template, { extra: false })).toEqual(["One.", "Four."]);
  });

  it("gives its markers unnumbered paragraphs where the passage has conditions of its own", async () => {
    const content = ["Terms", item(0, "⟦pets:⟧ Cats."), item(0, "⟦pets:⟧ Dogs."), item(0, "Rent.")];

    const template = await expectChange(content, optional("pets", "Dogs."), [
      "Terms",
      "⟦<<< extra:⟧",
      "⟦pets:⟧ Cats.",
      "⟦pets:⟧ Dogs.",
      "⟦>>>⟧",
      "Rent.",
    ]);

    expect(template.snapshot.stories[0].paragraphs.at(-1).number).toBe("3.");
    expect(filled(template, { extra: false })).toEqual(["Terms", "Rent."]);
  });

  it("covers table rows", async () => {
    const content = [table(row("Item", "Fee"), row("⟦space⟧", "10"), row("Shed", "20")), "End"];

    const template = await expectChange(content, optional("space", "20"), [
      "Item",
      "Fee",
      "⟦ROW extra:space⟧",
      "10",
      "⟦ROW extra:⟧Shed",
      "20",
      "End",
    ]);

    expect(filled(template, { extra: true, space: "Bay" })).toEqual(["Item", "Fee", "Bay", "10", "Shed", "20", "End"]);
    expect(filled(template, { extra: false })).toEqual(["Item", "Fee", "End"]);
  });

  it("keeps the settings of brackets whose ids it changes", async () => {
    const template = await expectChange(
      "Pay [in full and in good time] now.",
      optional("in full and", "in full and"),
      "Pay [⟦extra: in full and⟧ in good time] now.",
      { "in-full-and-in-good-time": { label: "Strict?" } },
    );

    expect(template.questions.map(({ label }) => label)).toEqual(["Strict?", "Extra"]);
  });

  it.each([
    [["Before", table(row("a", "b")), "End"], "Before", "a", "inside a table"],
    ["Pay [in full and on time] now.", "on time", "now", /cut across|would/],
    ["Pay ⟦late: a fine⟧ now.", "fine", "now", /cut across|would/],
    [
      [item(0, bookmark("x", "One")), p("Go under [Name] clause ", field("REF x \\r", "1"), " now")],
      "under",
      "1",
      "cross-reference",
    ],
  ])("is refused where it would break what is there (%#)", async (content, from, to, why) => {
    await expect(attempt(content, optional(from, to))).rejects.toThrow(why);
  });
});

describe("a condition from drop-downs", () => {
  const SETTINGS = { extras: { type: "multichoice", options: ["Car", "Gym"] }, use: { options: ["shop", "depot"] } };
  const content =
    "⟦rent⟧ ⟦start date⟧ ⟦term⟧ ⟦use⟧ ⟦extras⟧ ⟦@wear-and-tear: x⟧ ⟦county⟧ [Deposit Amount]. Pay in advance now.";
  const ruleOf = ({ questions }, join, ...clauses) => ({
    join,
    clauses: clauses.map(([id, relation, value = ""]) => ({
      question: questions.find((each) => each.id === id),
      relation,
      value,
    })),
  });

  it.each([
    [["rent", "more", "1,200"], "rent > 1200"],
    [["rent", "atMost", "€5k"], "rent <= 5000 EUR"],
    [["start-date", "before", "2029-03-14"], "start date < 2029_3_14"],
    [["term", "atLeast", "6 weeks"], "term >= 6 weeks"],
    [["use", "isNot", "shop"], 'use != "shop"'],
    [["extras", "excludes", "Car"], 'not ("Car" in extras)'],
    [["wear-and-tear", "no"], "not @wear-and-tear"],
    [["county", "given"], "@assigned(@county)"],
  ])("writes %j as %s", async (clause, text) => {
    const { template } = await benchOf(await hostOf(content, SETTINGS));

    expect(conditionText(ruleOf(template, "and", clause), "en-US")).toBe(text);
  });

  it("refuses a value that the question cannot have", async () => {
    const { template } = await benchOf(await hostOf(content, SETTINGS));

    expect(() => conditionText(ruleOf(template, "and", ["rent", "more", "lots"]), "en-US")).toThrow("“lots” is not");
    expect(() => conditionText(ruleOf(template, "and", ["county", "is", 'a"b']), "en-US")).toThrow("quotation marks");
  });

  it("tests a bracket's answer, and leaves the types of the questions as they were", async () => {
    const bench = await benchOf(await hostOf(content, SETTINGS));
    const rule = ruleOf(bench.template, "or", ["deposit-amount", "more", "500"], ["county", "is", "Kent"]);

    const { template } = await optional("in advance", "in advance", rule)(bench);

    const types = ({ questions }) => questions.map(({ id, type }) => [id, type]);
    expect(marked(template)[0]).toContain('⟦deposit amount > 500 or county = "Kent": in advance⟧');
    expect(types(template)).toEqual(types(bench.template));
    expect(filled(template, { "deposit-amount": "900", county: "York" })[0]).toContain("York 900. Pay in advance now.");
    expect(filled(template, { "deposit-amount": "90", county: "York" })[0]).toContain("York 90. Pay now.");
  });
});

describe("alternatives", () => {
  const alternative = (words, request) => (bench) =>
    makeAlternative(bench, select(bench.template, words), {
      question: bench.template.questions[0] ?? "Payment",
      others: [],
      ...request,
    });

  it("are written as one chain", async () => {
    const change = alternative("each month", {
      option: "monthly",
      others: [{ option: "yearly", text: "once a year" }],
    });

    const template = await expectChange(
      "Pay each month.",
      change,
      'Pay ⟦payment = "monthly": each month | payment = "yearly": once a year⟧.',
    );

    expect(template.questions[0]).toMatchObject({ type: "choice", options: ["monthly", "yearly"], open: undefined });
    expect(filled(template, { payment: "yearly" })).toEqual(["Pay once a year."]);
  });

  it("keep typed words as text", async () => {
    const text = "to @home {1, 2} | else: no";
    const { template } = await attempt(
      "Pay here.",
      alternative("here", { option: "a", others: [{ option: "b", text }] }),
    );

    expect(filled(template, { payment: "b" })).toEqual([`Pay ${text}.`]);
    await expect(
      attempt("Pay here.", alternative("here", { option: "a", others: [{ option: "b", text: "{{x}}" }] })),
    ).rejects.toThrow("nothing was changed");
  });

  it("are added one passage at a time", async () => {
    const template = await expectChange(
      ['⟦forum = "Court":⟧ Courts decide.', "Arbitrators decide.", "End."],
      alternative("Arbitrators decide.", { option: "Arbitration" }),
      ['⟦forum = "Court":⟧ Courts decide.', '⟦forum = "Arbitration":⟧ Arbitrators decide.', "End."],
      { forum: { options: ["Court"] } },
    );

    expect(template.questions[0].options).toEqual(["Court", "Arbitration"]);
    expect(filled(template, { forum: "Arbitration" })).toEqual(["Arbitrators decide.", "End."]);
  });
});

describe("a repeated block", () => {
  const TWO = { guarantors: [{ guarantor: "Jo" }, { guarantor: "Al" }] };

  it("repeats a clause, and asks its own blanks for each item", async () => {
    const template = await expectChange(
      ["For ⟦tenant⟧:", item(0, "⟦guarantor⟧ backs ⟦tenant⟧."), item(0, "End.")],
      repeated("guarantor", ".", "Guarantors"),
      ["For ⟦tenant⟧:", "{{#foreach guarantors}}", "⟦guarantor⟧ backs ⟦tenant⟧.", "{{/foreach}}", "End."],
      { guarantor: { label: "Full name" } },
    );

    expect(template.questions[1].fields.map(({ label }) => label)).toEqual(["Full name"]);
    expect(filled(template, { ...TWO, tenant: "T" })).toEqual(["For T:", "Jo backs T.", "Al backs T.", "End."]);
  });

  it("repeats a clause in a document that has only numbered paragraphs", async () => {
    const { template } = await attempt(
      [item(0, "⟦guarantor⟧ signs."), item(0, "End.")],
      repeated("guarantor", ".", "Guarantors"),
    );

    expect(filled(template, TWO)).toEqual(["Jo signs.", "Al signs.", "End."]);
  });

  it("repeats a row", async () => {
    const template = await expectChange(
      [table(row("⟦guarantor⟧", "signs")), "End."],
      repeated("guarantor", "signs", "Guarantors"),
      ["{{#foreach guarantors}}⟦guarantor⟧", "signs{{/foreach}}", "End."],
    );

    expect(filled(template, TWO)).toEqual(["Jo", "signs", "Al", "signs", "End."]);
  });

  it("repeats words with commas between", async () => {
    const { template } = await attempt("Backed by Mx ⟦guarantor⟧ alone.", repeated("Mx", "guarantor", "Guarantors"));

    expect(filled(template, TWO)).toEqual(["Backed by Mx Jo, Mx Al alone."]);
  });
});
