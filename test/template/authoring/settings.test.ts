import { rename } from "../../../src/template/authoring/rename";
import { entriesOf, readEntries, strayKeys, withMove, withSettings } from "../../../src/template/authoring/settings";
import { evaluate } from "../../../src/template/plan/evaluate";
import { benchOf, expectChange, filled, hostOf } from "../../support/author";
import { doc, row, table } from "../../support/build";
import { withFolder } from "../../support/cli";
import { textsOf } from "../../support/inspect";

const templateOf = async (content, questions = {}) => (await benchOf(await hostOf(content, questions))).template;
const renamed = (id, label) => (bench) =>
  rename(
    bench,
    bench.template.questions.find((each) => each.id === id),
    label,
  );

describe("settings in a fill", () => {
  it("use a default unless there is an answer, for every kind of question", async () => {
    const template = await templateOf("[Court Name], ⟦town⟧, {{county}}[, sitting in private].", {
      "court-name": { default: "High Court" },
      town: { default: "Leeds" },
      county: { default: "Yorkshire" },
      "sitting-in-private": { default: false },
    });

    expect(evaluate(template, new Map()).unanswered).toEqual([]);
    expect(filled(template, {})).toEqual(["High Court, Leeds, Yorkshire."]);
    expect(filled(template, { "court-name": "X", town: "Y", "sitting-in-private": true })).toEqual([
      "X, Y, Yorkshire, sitting in private.",
    ]);
  });

  it("work formulas out across brackets and cyan, in the order that they need", async () => {
    const template = await templateOf(
      "$[Monthly Rent], $[Annual Rent], $⟦deposit⟧[, paid in advance]; ⟦start date⟧ to [End Date].",
      {
        deposit: { formula: "@annual-rent / 4" },
        "annual-rent": { formula: "monthly rent * 12" },
        "paid-in-advance": { formula: "@deposit > 3000" },
        "end-date": { formula: "@start-date + 1 year" },
      },
    );

    expect(evaluate(template, new Map()).unanswered.map(({ id }) => id)).toEqual(["monthly-rent", "start-date"]);
    expect(filled(template, { "monthly-rent": "1,200", "start-date": "2027-01-31" })).toEqual([
      "$1,200, $14,400, $3,600, paid in advance; January 31, 2027 to January 31, 2028.",
    ]);
  });

  it("leave a computed blank as written while an input is open, and report a formula that fails", async () => {
    const template = await templateOf("Each pays [Share Amount].", { "share-amount": { formula: "100 / @heads" } });

    expect(filled(template, {})).toEqual(["Each pays [Share Amount]."]);
    expect(evaluate(template, new Map())).toMatchObject({ unanswered: [{ id: "heads" }], faults: [] });
    expect(evaluate(template, new Map([["heads", "0"]])).faults.map(({ message }) => message)).toEqual([
      "It divides by zero.",
    ]);
  });

  it("let an answer that is given all the same win over a formula", async () => {
    const template = await templateOf("⟦net⟧ ⟦total⟧", { total: { formula: "@net * 2" } });

    expect(filled(template, { net: "2", total: "5" })).toEqual(["2 5"]);
  });

  it("refuse an answer that is none of the options", async () => {
    const options = { options: ["Leeds", "York"] };
    const template = await templateOf("[Court Name] ⟦town⟧", { "court-name": options, town: options });

    const { invalid } = evaluate(
      template,
      new Map([
        ["court-name", "Hull"],
        ["town", "Hull"],
      ]),
    );

    expect([...invalid.keys()].map(({ id }) => id).sort()).toEqual(["court-name", "town"]);
  });

  it("reach the fields of a list", async () => {
    const template = await templateOf("{{#foreach tenants}}⟦name⟧ of ⟦town⟧;{{/foreach}}", {
      "tenants.town": { default: "Leeds" },
    });

    expect(filled(template, { tenants: [{ name: "Jo" }, { name: "Al", town: "York" }] })).toEqual([
      "Jo of Leeds;Al of York;",
    ]);
  });
});

describe("settings inside the file", () => {
  const { save, read, engross } = withFolder();

  it("are used by the command line, and follow a draft whose answers change", async () => {
    const questions = { "annual-rent": { formula: "@monthly-rent * 12" }, town: { default: "Leeds" } };
    save("lease.docx", (await hostOf("$[Monthly Rent] a month is $[Annual Rent] a year in ⟦town⟧.", questions)).save());

    await engross("fill lease.docx --set monthly-rent=100 --draft -o draft.docx");
    const { code } = await engross("fill draft.docx --set monthly-rent=200 -o done.docx");

    expect([code, textsOf(read("done.docx"))]).toEqual([0, ["$200 a month is $2,400 a year in Leeds."]]);
  });
});

describe("changing settings", () => {
  it("refuses a cycle, a label that is taken and a default that cannot be written", async () => {
    const template = await templateOf("⟦a⟧ ⟦b⟧ ⟦start date⟧", { b: { formula: "@a" } });
    const [a, start] = template.questions;

    expect(() => withSettings(template, a, { formula: "@b" })).toThrow("computed from one another");
    expect(() => withSettings(template, a, { label: "start date" })).toThrow("already a question");
    expect(() => withSettings(template, start, { default: "2027-02-30" })).toThrow("2027-02-30");
  });

  it("moves a question, and takes a setting away", async () => {
    const template = await templateOf("⟦a⟧ ⟦b⟧ ⟦c⟧", { c: { label: "Third" } });

    const moved = withMove(template, template.questions[2], -1);
    const plain = withSettings(moved, moved.questions[1], { label: undefined });

    expect(plain.questions.map(({ label }) => label)).toEqual(["A", "C", "B"]);
  });

  it("names entries whose question is gone, and refuses another tool's file", async () => {
    expect(strayKeys(await templateOf("⟦a⟧", { a: { help: "x" }, b: { help: "y" } }))).toEqual(["b"]);
    expect(() => readEntries('{"a": ["A"]}')).toThrow("exported from Engross");
  });
});

describe("renaming", () => {
  it("reaches blanks, conditions, calculations, tags, formulas and settings, but no wording or longer name", async () => {
    const content = doc(
      "⟦rent⟧ ⟦monthly rent⟧ ⟦rent > 5 and monthly rent < 9: the rent is @rent⟧ ⟦{@rent * 2}⟧",
      '⟦use = "rent": x⟧ {{ rent }} {% if rent > 3 %}rent{% endif %} ⟦total⟧',
      table(row("⟦ROW rent > 1:⟧a", "b")),
      "End",
    );

    const template = await expectChange(
      content,
      renamed("rent", "Fee and costs"),
      [
        "⟦fee and costs⟧ ⟦monthly rent⟧ ⟦@fee-and-costs > 5 and monthly rent < 9: the rent is @fee-and-costs⟧ ⟦{@fee-and-costs * 2}⟧",
        '⟦use = "rent": x⟧ {{ fee_and_costs }} {% if fee_and_costs > 3 %}rent{% endif %} ⟦total⟧',
        "⟦ROW @fee-and-costs > 1:⟧a",
        "b",
        "End",
      ],
      { rent: { help: "Net" }, total: { formula: "@rent + monthly rent" } },
    );

    expect(Object.fromEntries(entriesOf(template))).toEqual({
      "fee-and-costs": { help: "Net", type: "money", inferred: true },
      total: { formula: "@fee-and-costs + monthly rent" },
    });
  });

  it("keeps brackets as brackets, with their capitals and type", async () => {
    const template = await expectChange(["[START DATE]", "From [Start Date]."], renamed("start-date", "Commencement"), [
      "[COMMENCEMENT]",
      "From [Commencement].",
    ]);

    expect(template.questions).toMatchObject([{ id: "commencement", type: "date" }]);
  });

  it("writes a passage in cyan, since brackets give it no name", async () => {
    await expectChange("Pay [in advance] now.", renamed("in-advance", "Prepaid"), "Pay ⟦prepaid: in advance⟧ now.");
  });

  it("renames a list in its loop's tags", async () => {
    await expectChange(
      "{{#foreach people}}⟦name⟧{{/foreach}} {#people}{name}{/people}",
      renamed("people", "Tenants"),
      "{{#foreach tenants}}⟦name⟧{{/foreach}} {#tenants}{name}{/tenants}",
    );
  });

  it("renames what only a formula asks for", async () => {
    const template = await expectChange("⟦total⟧", renamed("net", "Price"), "⟦total⟧", {
      total: { formula: "@net * 2" },
      net: { help: "x" },
    });

    expect(template.questions).toMatchObject([{ id: "price", help: ["x"] }]);
  });

  it("refuses the name of another question", async () => {
    await expect(renamed("a", "B")(await benchOf(await hostOf("⟦a⟧ ⟦b⟧")))).rejects.toThrow("already a question");
  });
});
