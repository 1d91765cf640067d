import { cautionFinder } from "../../src/assist/review/cautions";
import { fitted } from "../../src/assist/review/fit";
import { rewrite } from "../../src/assist/review/rewrite";
import { plain, SERVICES } from "../review/contracts";
import { scripted } from "../support/model";
import { EXIT } from "./replies";

const contract = plain(...SERVICES);
const rewritten = (reply, text = EXIT, room = undefined) =>
  rewrite(
    scripted(() => ({ text: reply }), { room }),
    contract,
    { before: "3.2 ", text, after: "" },
    "soften it",
  );

it("sends the request apart from the contract's words", async () => {
  const model = scripted(({ material }) => ({ text: material.selection }));

  expect(await rewrite(model, contract, { before: "3.2 ", text: EXIT, after: "" }, "soften it")).toBe(EXIT);

  expect(model.jobs).toMatchObject([
    {
      request: "soften it",
      material: { before: "3.2 ", definedTerms: expect.arrayContaining(["Supplier", "Charges"]) },
    },
  ]);
});

it.each([
  ["the party’s “Fees” – net", `the party's "Fees" - gross`, "the party’s “Fees” – gross"],
  ["pay it", `pay the Buyer's "Price"`, "pay the Buyer’s “Price”"],
  ["within 30\u00a0days.  Then pay.", "within 30 days. Then stop.", "within 30\u00a0days.  Then stop."],
  ["(a)\tpay now", "(a) pay later", "(a)\tpay later"],
  [" pay now ", "pay later", " pay later "],
  ["pay now", '"pay **later**"', "pay later"],
  ["pay now", "```\npay later\n```", "pay later"],
  ["One.\nTwo.", "One.\n\nThree.", "One.\nThree."],
  ["- pay 2 * 3 to ____", "- pay 2 * 4 to ____", "- pay 2 * 4 to ____"],
  ["a sub contractor", "a subcontractor", "a subcontractor"],
  ["pay now or later", "pay now, or later", "pay now, or later"],
])("changes no more of %j than the words", (old, reply, next) => expect(fitted(old, reply, "“”")).toBe(next));

it.each(["", "The Supplier may not terminate… Customer.", "The Supplier may not [rest unchanged]"])(
  "refuses a reply that leaves words out: %j",
  (reply) => expect(rewritten(reply)).rejects.toThrow("left out words"),
);

it("refuses a selection that does not fit, and does not cut it short", () =>
  expect(rewritten("x", EXIT, 200)).rejects.toThrow("Select less"));

describe("cautions", () => {
  const find = cautionFinder(contract);
  const cautions = (old, next) => find(old, next).map(({ kind, removed, added }) => `${kind}: ${removed} > ${added}`);

  it.each([
    ["pay within thirty (30) days", "pay promptly, within 30 days", []],
    ["The Supplier shall promptly deliver.", "Then the Supplier shall deliver.", []],
    ["pay $50,000", "pay $500,000", ["numbers: $50,000 > $500,000"]],
    ["pay $50,000", "pay £50,000", ["numbers: $50,000 > £50,000"]],
    ["within 30 days", "within 30 business days", ["numbers: 30 days > 30 business days"]],
    ["for two years", "for ever", ["numbers: two years > "]],
    ["It shall not pay.", "It shall pay.", ["negations: not > "]],
    [
      "It is not liable for loss and is liable for harm.",
      "It is liable for loss and is not liable for harm.",
      ["negations: not > not"],
    ],
    ["a revocable licence", "an irrevocable licence", ["negations:  > irrevocable"]],
    ["It shall pay.", "It may pay.", ["duties: shall > may"]],
    ["Northfield pays.", "Southfield pays.", ["names: Northfield > "]],
    ["the laws of New York", "the laws of New Jersey", ["names: New York > New Jersey"]],
    [
      "the Supplier pays the Customer",
      "the Customer pays the Supplier",
      ["terms: Supplier,Customer > Customer,Supplier"],
    ],
    ["pay the Charges", "pay the charges", ["terms: Charges > "]],
  ])("%s → %s", (old, next, expected) => expect(cautions(old, next)).toEqual(expected));
});
