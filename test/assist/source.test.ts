import { doc, heading, item, row, table } from "../support/build";
import { answersFrom, differencesOf, email, openOf, proposedFor } from "../support/source";
import { LEASE, SAFE } from "./term-sheets";

const DEAL = doc(
  "[Customer Name] hires [Supplier Name] from [Start Date] for a fee of £[Monthly fee] a month.",
  "The Customer shall pay each invoice within [__] days.",
);
const values = async (template, source) => Object.values(await answersFrom(template, source));

describe("an answer", () => {
  it.each([
    ["a labelled line", "Client: Ash Ltd"],
    ["a tab", "Client\tAsh Ltd"],
    ["a table", doc(table(row("Client", "Ash Ltd")))],
    ["a web page", ["a.html", "<table><tr><td>Client</td><td>Ash Ltd</td></tr></table>"]],
    ["Markdown", ["a.md", "**Notes:** none\n**Client:** Ash Ltd"]],
    ["an attachment", ["a.eml", email("See attached.", { "terms.docx": doc("Client: Ash Ltd") })]],
  ])("is sure from %s", async (_, source) => {
    expect(await answersFrom(DEAL, source)).toEqual({ "Customer Name": "Ash Ltd" });
  });

  it.each([
    ["a sentence", "The customer is Ash Ltd", "Ash Ltd"],
    ["a sentence without an article", "Customer is Ash Ltd", "Ash Ltd"],
    ["a quoted message", "Thanks.\n\n> Client: Ash Ltd", "Ash Ltd"],
    ["an estimate", "Monthly fee: about £900", "£900"],
    ["another unit", "Payment terms: 2 weeks", "14"],
  ])("is to be checked from %s", async (_, source, check) => {
    expect(await values(DEAL, source)).toEqual([{ check }]);
  });

  it.each([
    ["two lines", "Monthly fee: £900\nMonthly fee: £950", ["£900", "£950"]],
    ["a range", "Payment terms: 30 or 45 days", ["30", "45"]],
    ["a range with a dash", "Payment terms: 30-45 days", ["30", "45"]],
    ["a range with one scale", "Monthly fee: £5-6k", ["£5,000", "£6,000"]],
    ["a date that reads two ways", "Start date: 03/04/2027", [expect.any(String), expect.any(String)]],
  ])("is left to choose between %s", async (_, source, either) => {
    expect(await values(DEAL, source)).toEqual([{ either }]);
  });

  it.each([
    "Client: TBC",
    "Client: [name]",
    "Monthly fee: to be agreed",
    "Annual fee: £12,000",
    "Monthly fee: $900",
    "Set-up fee: £900",
    "Previous monthly fee: £900",
    "Payment terms: one month",
    "We will not pay a fee of £900 a month.",
    "Could the fee be £900 a month?",
    "They asked for payment within 60 days.",
    "A rival quoted them £900 a month.",
    "The supplier is responsible for hosting.",
    "From: Client <a@example.com>\nDate: 3 March 2027\nSubject: Hello\n\nSpeak soon.",
  ])("is not taken from %j", async (source) => {
    expect(await answersFrom(DEAL, source)).toEqual({});
  });

  it.each([
    ["a pronoun for a name", SAFE, "She is investing soon.", []],
    ["an amount for a name", SAFE, "Investor: Jo Li\nAmount: USD 5,000", ["Jo Li"]],
    ["a description for a thing", doc("We supply [Product]."), "The product is ready.", []],
    ["weeks of leave for days", doc("You earn [__] days of paid time off."), "Vacation: 4 weeks", []],
    ["days for a multiple", doc("The cap is {{ payment_days }}x the fees."), "Payment terms: Net 30", []],
  ])("is never %s", async (_, template, source, expected) => {
    expect(await values(template, source)).toEqual(expected);
  });

  it.each([
    ["of a name that recalls", doc("It was £[Original price]."), "Original price: £500", [{ check: "£500" }]],
    ["with a longer label", doc("It is £[insert extra cost due to delay]."), "Extra cost: £500", [{ check: "£500" }]],
    ["under a synonym", doc("[Supplier] provides [Services]."), "Service provider: Oak Ltd", ["Oak Ltd"]],
    ["by its place", doc("This is governed by [State] law."), "Governing law: Utah", ["Utah"]],
    [
      "with the unit apart",
      doc("Term: {{ term }} {{ term_unit }}"),
      "The agreement runs for 6 months.",
      [{ check: "6" }, { check: "months" }],
    ],
    ["with its box", doc("☐ Ends on [End Date]"), "End date: 2027-05-03", [{ check: true }, "May 3, 2027"]],
  ])("is found for a question %s", async (_, template, source, expected) => {
    expect(await values(template, source)).toEqual(expected);
  });
});

describe("a contract that was made from the template", () => {
  const made = (rent, notice = "Either party may end this lease on 2 months’ written notice.") =>
    doc(
      "This lease is made on May 3, 2026 between Oak Ltd (the “Landlord”) and Jo Li (the “Tenant”).",
      "The Landlord lets 4 Mill Street to the Tenant for 12 months from June 1, 2026.",
      `The Tenant shall pay rent of ${rent}, and a deposit of £1,000.`,
      notice,
    );

  it("gives its answers back, and a no for the passage that it lacks", async () => {
    expect(await values(LEASE, made("£900 per month"))).toEqual([
      ...["May 3, 2026", "Oak Ltd", "Jo Li", "4 Mill Street", "12", "June 1, 2026", "900", "1,000", false, "2"],
    ]);
  });

  it("gives no value whose neighbouring words were changed", async () => {
    expect(await values(LEASE, made("£900 per week"))).not.toContainEqual(expect.stringContaining("900"));
  });

  it("shows where it departs from a figure of the template's", async () => {
    const clause = (name, days) =>
      doc(`${name} shall return the keys to the office within ${days} days after the end.`);

    expect(await differencesOf(clause("[Tenant]", 7), clause("Jo Li", 21))).toEqual([
      "The source has 21 days, but the template has 7 days.",
    ]);
  });
});

describe("differences", () => {
  const work = (...things) =>
    doc(heading("Deliverables"), ...things.map((each) => item(0, each)), heading("Parties"), "[Client]");

  it("name the deliverables that only one side has", async () => {
    const source = "Deliverables:\n- Style guides (due in May)\n- Training video";

    expect(await differencesOf(work("Style guide", "Brand audit"), source)).toEqual([
      "The source lists “Training video”, but the template does not.",
      "The template lists “Brand audit”, but the source does not.",
    ]);
    expect(await differencesOf(work("Style guide", "[Other deliverable]"), source)).toEqual([]);
  });

  it.each([
    ["PI insurance: £5m", ["Professional indemnity insurance: £5,000,000 is above your profile’s £1,000,000."]],
    ["PI insurance: £1m", []],
    [
      "PI insurance: $5m",
      ["Professional indemnity insurance: $5,000,000 cannot be compared with your profile’s £1,000,000."],
    ],
    ["Public liability insurance: £5m", []],
    ["Liability is capped at £300,000.", ["Liability cap: £300,000 is above your profile’s £250,000."]],
    ["Payment terms: Net 60", ["Time to pay: 60 days is above your profile’s 45 days."]],
  ])("hold %j against the profile", async (source, expected) => {
    const profile = {
      "Professional indemnity insurance": "£1m",
      "Liability cap": "£250,000",
      "Maximum payment terms": "45 days",
    };

    expect(await differencesOf(DEAL, source, profile)).toEqual(expected);
  });

  it("hold the template's own limits against the profile", async () => {
    const template = doc("[Supplier] shall keep cyber insurance of £2,000,000.");

    const { differences } = await proposedFor(template, "Hello", { "Cyber insurance": "£500,000" });

    expect(differences).toMatchObject([{ kind: "limit", template: { quote: expect.stringContaining("£2,000,000") } }]);
  });

  it("name a fixed term that differs, though its clause has a blank", async () => {
    const template = doc(
      heading("Ending"),
      "[Customer] may end this if the other does not remedy a breach within 14 days.",
    );

    expect(await differencesOf(template, "Cure period: 30 days")).toEqual([
      "Time to remedy a breach: The source has 30 days, but the template has 14 days.",
    ]);
  });

  it("name another governing law, and a figure that the template cannot take", async () => {
    const template = doc("The fee is £[Monthly fee] a month.", "This agreement is governed by the laws of Scotland.");

    expect(await differencesOf(template, "Governing law: New York\nAnnual fee: £12,000")).toEqual([
      "Governing law: The source has New York, but the template has Scotland.",
      "Monthly fee: The source has £12,000 per year, but the template asks for “per month”.",
    ]);
  });
});

describe("opening a source", () => {
  it.each([
    ["a.msg", "x", /Outlook/],
    ["a.xlsx", "x", /reads sources in/],
    ["a.txt", " \n", /no text/],
    ["a.eml", "Just some words", /not an e-mail/],
    ["a.eml", email(""), /no text/],
  ])("refuses %s, and says why", async (name, content, why) => {
    await expect(openOf([name, content])).rejects.toThrow(why);
  });

  it("names each attachment that it could not read, and reads the rest", async () => {
    const { parts, warnings } = await openOf([
      "a.eml",
      email("Hi", { "b.docx": "broken", "c.eml": email("Client: Ash") }),
    ]);

    expect(parts.map(({ name, kind }) => `${name} ${kind}`)).toEqual(["a.eml main", "c.eml earlier"]);
    expect(warnings).toEqual([expect.stringContaining("The attachment “b.docx” was not read.")]);
  });
});
