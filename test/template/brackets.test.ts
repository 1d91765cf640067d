import { heading, italic, p, row, table } from "../support/build";
import { marksOf, scanOf } from "../support/fill";

const kindsOf = async (template) => (await scanOf(template)).marks.map(({ kind }) => kind);

it.each([
  ["value", "This deed is made by [Company Name]."],
  ["value", "The fee is [●]."],
  ["value", "It pays $[____] a month."],
  ["value", "Interest runs at [8]% a year."],
  ["value", "The Company is a [Delaware] corporation."],
  ["value", "Notice of [thirty (30)] days is needed."],
  ["value", "Send it to [insert address of the Landlord]."],
  ["value", "Ask [title/position] first."],
  ["value", "It is dated [Insert Date dd/mm/yyyy]."],
  ["value", "[Landlord] lets the Premises."],
  ["value", "Pay [MONTHLY_RENT] each month."],
  ["value", "The term is [5-15] years."],
  ["value", "Completion is on [TBD]."],
  ["value", "The seat is [London]."],
  ["value", "Rent is reviewed on [the third anniversary of this lease]."],
  ["optional", "The Landlord may[, acting reasonably,] refuse."],
  ["optional", "The director[s] shall sign."],
  ["optional", "At the [Initial] Closing it pays."],
  ["optional", "Any [material] breach ends it."],
  ["optional", "It shall [not] assign."],
  ["optional", "[The Tenant shall insure the Premises.]"],
  ["optional", "It shall not [use the Confidential Information for any other purpose]."],
  ["optional", "[If the Buyer fails to pay, the following applies: interest runs daily.]"],
  ["optional", "It covers goods [and/or services]."],
  ["optional", "[Optional: The Tenant may park one car.]"],
  ["optional", "[THE SELLER IS NOT LIABLE FOR ANY LOSS OR DAMAGE OF ANY KIND AT ALL.]"],
  ["optional", "It grants a[n] exclusive licence."],
  ["value", "Write to [name@company.com] today."],
  ["value", "Bank details: [To be completed by Supplier]"],
  ["note", "It ends. [Delete whichever does not apply]"],
  ["note", "[If applicable, include the following sentence:]"],
  ["choice", "Dear [Mr./Ms.] Ash,"],
  ["choice", "The [Buyer/Seller] pays."],
  ["choice", "It is paid [monthly / quarterly]."],
  ["choice", "You work [full-time/part-time]."],
  ["choice", "The charge is a [fixed fee/hourly rate]."],
  ["choice", "It is paid [in advance OR in arrears]."],
  ["choice", "Ask [your supervisor/other title]."],
  ["note", "[Note to draft: check with tax.]"],
  ["note", "[Drafting note: optional.]"],
  ["note", "It ends. [NTD: Seller to confirm]"],
  ["note", "It ends. [delete if not applicable]"],
  ["note", "[Include this clause only where the Tenant is a company]"],
  ["note", "It ends. [Client to confirm]"],
  ["text", "[Signature page follows]"],
  ["text", "[Remainder of page intentionally left blank]"],
  ["text", "7.2 [Reserved]"],
  ["text", "7.3 [Intentionally omitted.]"],
  ["text", "He wrote “recieve” [sic]."],
  ["text", "See Smith v Jones [2019] EWCA Civ 12."],
  ["text", "The court said “[t]he term is plain”."],
  ["text", "See [our terms](https://example.com/terms)."],
  ["text", "The price is [***] a unit."],
])("takes for %s: %s", async (kind, text) => {
  expect(await kindsOf(text)).toEqual([kind]);
});

it.each([
  ["Paid [monthly][quarterly]."],
  ["Paid [twice a month][every two weeks]."],
  ["Its [unaudited] [audited] accounts."],
  ["Within [30] [60] days."],
  ["Costs fall on [the Buyer] OR [the Seller]."],
  ["Costs fall on [Buyer]/[Seller]."],
  [["[The Seller pays the costs.]", "OR", "[Each party pays its own.]"]],
  [["[Alternative 1: The Seller pays.]", "[Alternative 2: Each pays its own.]"]],
])("takes for one set of alternatives: %s", async (template) => {
  const { marks, questions } = await scanOf(template);

  expect(marks.map(({ kind }) => kind)).toEqual(["choice", "choice"]);
  expect(questions.map(({ options }) => options.length)).toEqual([2]);
});

it.each([
  ["It shall pay [in full] [and without delay].", ["optional", "optional"]],
  ["[It shall insure.] [The Tenant keeps records of all visitors.]", ["optional", "optional"]],
  ["Subscribe for [●] [insert type of shares].", ["value", "value"]],
  ["Signed by [First Name] [Last Name].", ["value", "value"]],
  ["It was formed [under the name [____]].", ["optional", "value"]],
])("does not take neighbours for alternatives: %s", async (text, kinds) => {
  expect(await kindsOf(text)).toEqual(kinds);
});

it("takes guidance that fills a form's cell for the place to answer", async () => {
  const { questions } = await scanOf([
    table(row("Details of the default:", "[Guidance: Explain the default and its cause]")),
    "",
  ]);

  expect(questions).toMatchObject([
    { label: "Details of the default", type: "longtext", help: ["Explain the default and its cause"] },
  ]);
});

describe("an unbalanced bracket", () => {
  const clauses = Array.from({ length: 15 }, (_, i) => `The Supplier shall perform duty ${i}.`);

  it("is reported, and the marks after it are still found", async () => {
    const template = await scanOf([
      "Between [Company Name and us.",
      "It pays [Fee Amount].",
      "The end] is near, so it is.",
    ]);

    expect(template.faults.map(({ message }) => message)).toEqual([
      "This bracket is never closed.",
      "This bracket is never opened.",
    ]);
    expect(template.marks.map(({ kind }) => kind)).toEqual(["value"]);
  });

  it("does not pair with a stray one pages later", async () => {
    expect(await marksOf(["It pays [and, in time, more.", ...clauses, "That is all.]"])).toEqual([]);
  });

  it("never lets a note run on over contract text", async () => {
    expect(await marksOf(["[Note: check this", clauses[0], "That is all.]"])).toEqual([]);
  });

  it("still allows a note of several paragraphs that is set off throughout", async () => {
    expect(
      await kindsOf([p(italic("[Note: the clause reads")), p(italic("The Supplier shall pay.]")), heading("Next")]),
    ).toEqual(["note"]);
  });
});
