import { doc, heading, highlighted, item, noteReference, p, row, table, underlined } from "../support/build";
import { labelsOf, marksOf, scanOf } from "../support/fill";

describe("blanks", () => {
  it.each([
    ["⟦monthly rent⟧", "monthly rent"],
    ["{{ tenant_name }}"],
    ["{tenantName}"],
    ["<<Tenant Name>>"],
    ["«Tenant»"],
    ["________"],
    ["........"],
    ["〇〇"],
    ["●"],
  ])("finds %s in running text", async (mark, text = mark) => {
    expect(await marksOf(`It is let to ${mark} for a year.`)).toEqual([`value ${text}`]);
  });

  it("finds underlined spaces", async () => {
    expect(await marksOf(p("It is let to ", underlined("        "), " for a year."))).toEqual(["value         "]);
  });

  it.each([
    [["By: ____________", "Name: ____________", "Title: ____________"]],
    [["________________________", "Employee Signature"]],
    [["● a bullet", "London • Paris", "and so on... to the end", "Definitions ........ 4"]],
    [["二〇二七年", "snake__case", "Il dit « bonjour » ici."]],
  ])("asks nothing about %j", async (paragraphs) => {
    expect(await labelsOf(paragraphs)).toEqual([]);
  });

  it("leaves other highlighting alone, unless the template clearly uses it for blanks", async () => {
    const yellow = (text) => highlighted("yellow", text);
    const { questions } = await scanOf(p("Between ", yellow("Client Name"), " from ", yellow("Start Date"), "."));

    expect(await labelsOf(p("Pay ", yellow("without any set-off"), " by the ", yellow("Start Date"), "."))).toEqual([]);
    expect(questions).toMatchObject([
      { label: "Client Name", required: false },
      { label: "Start Date", required: false },
    ]);
  });
});

describe("one question or two", () => {
  it("asks once for a name in any spelling", async () => {
    const { questions } = await scanOf([
      "[COMPANY NAME]",
      "By [Company Name], [insert name of the Company], {{company_name}}, ⟦company name⟧ and [COMPANY].",
    ]);

    expect(questions.map(({ id, marks }) => [id, marks.length])).toEqual([["company-name", 6]]);
  });

  it("asks once for the same short option", async () => {
    expect(await labelsOf("At the [Initial] Closing, and after the [initial] Closing.")).toEqual(["Keep “Initial”?"]);
  });

  it("asks twice for one name that stands for two parties", async () => {
    expect(await labelsOf("Between [Company Name] (the “Buyer”) and [Company Name] (the “Seller”).")).toEqual([
      "Company Name (Buyer)",
      "Company Name (Seller)",
    ]);
  });

  it("asks twice for bare blanks and proposals that only look alike", async () => {
    expect(
      await labelsOf("It starts on [Date] and ends on [Date]. Pay within [10] days or be late by [10] days."),
    ).toHaveLength(4);
  });

  it("does not confuse names that hold the same words", async () => {
    expect(
      await labelsOf("[Date of notice from Buyer to Seller] and [Date of notice from Seller to Buyer]"),
    ).toHaveLength(2);
  });
});

describe("labels and types", () => {
  it.each([
    ["It pays $[____] (the “Purchase Amount”).", "Purchase Amount", "money"],
    ["The “Valuation Cap” is $[____].", "Valuation Cap", "money"],
    ["Made as of [______], 20[__] (the “Effective Date”).", "Effective Date (day, month and year)", "date"],
    ["Between [●], a company (the “Supplier”), and us.", "Supplier name", "text"],
    ["Start date: [●]", "Start date", "date"],
    ["It is governed by the laws of [●].", "Governing law", "text"],
    ["It bears interest at [8]% a year.", "Bears interest at …% a year", "percent"],
    ["Pay within [●] days of the invoice.", "Pay within … days of the invoice", "number"],
    ["Write to [insert email address of the Buyer].", "Email address of the Buyer", "email"],
    ["For the [Initial Term].", "Initial Term", "duration"],
    ["It pays $______ [insert deposit].", "Deposit", "money"],
  ])("%s", async (text, label, type) => {
    expect((await scanOf(text)).questions).toMatchObject([{ label, type }]);
  });

  it("names a cell by its row and column", async () => {
    expect(await labelsOf([table(row("Report", "Format", "Frequency"), row("Sales", "[ ]", "[ ]")), ""])).toEqual([
      "Sales: Format",
      "Sales: Frequency",
    ]);
  });

  it("names a signatory by the block's party", async () => {
    const block = (party) => [`${party}:`, "By: __________", "Name: [Name]"];

    expect(await labelsOf([...block("LANDLORD"), ...block("TENANT")])).toEqual([
      "Landlord signatory name",
      "Tenant signatory name",
    ]);
  });

  it("offers a proposed value, and groups by clause", async () => {
    const { questions } = await scanOf([
      item(0, "Parties"),
      item(1, "It is a [Delaware] corporation."),
      item(0, "Interest"),
      item(1, "It runs at [8]%."),
    ]);

    expect(questions).toMatchObject([
      { group: "1. Parties", drafted: "Delaware" },
      { group: "2. Interest", drafted: "8" },
    ]);
  });
});

describe("help", () => {
  it("comes from the nearest note", async () => {
    const { questions } = await scanOf([
      "It pays [Fee Amount].",
      heading("Term"),
      "[Note: At most five years.]",
      "It lasts [Lease Term].",
    ]);

    expect(questions.map(({ help }) => help)).toEqual([[], ["At most five years."]]);
  });

  it("comes from footnotes, and only those with guidance are asked about", async () => {
    const footnotes = ["Consider a longer term.", "Companies Act 2006, section 1159."];
    const { questions } = await scanOf(
      doc(p("It lasts [Lease Term]", noteReference(1), "."), p("A subsidiary", noteReference(2)), { footnotes }),
    );

    expect(questions).toMatchObject([
      { help: [footnotes[0]] },
      { label: "Keep the footnote with drafting guidance?", marks: [{}] },
    ]);
  });
});
