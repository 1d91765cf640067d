import { datesIn } from "../../src/review/terms/dates";
import { keyTerms, TERM_NAMES } from "../../src/review/terms/key-terms";
import { amountsIn, numberOf, periodsIn, periodText } from "../../src/review/terms/quantities";
import { bold, p } from "../support/build";
import { plain, SERVICES, word } from "./contracts";

const termsOf = (...paragraphs) => keyTerms(plain(...paragraphs));

it("finds every key term, each with its own words and place", () => {
  const contract = plain(...SERVICES);
  const terms = keyTerms(contract);
  expect(Object.keys(TERM_NAMES).map((name) => [terms[name].value, terms[name].place])).toEqual([
    ["2027-03-03", "paragraph 2"],
    ["2 years", "clause 3.1"],
    ["3 years", "clause 3.1"],
    ["90 days", "clause 3.1"],
    ["30 days", "clause 3.2"],
    ["60 days", "clause 2.1"],
    ["$50,000", "clause 4.1"],
    ["New York", "clause 6.1"],
  ]);
  expect(terms.parties).toMatchObject([
    { name: "Northfield Systems Ltd", role: "Supplier" },
    { name: "Ash Retail, Inc.", role: "Customer" },
  ]);
  expect(terms.signatories).toMatchObject([{ name: "Jo Marsh", title: "Director", party: "Northfield Systems Ltd" }]);
  expect(terms.amounts).toMatchObject([{ value: "$50,000" }]);
  expect(terms.definitions.map(({ term }) => term)).toEqual([
    "Agreement",
    "Supplier",
    "Customer",
    "Services",
    "Charges",
  ]);
  for (const { quote, from, to } of Object.values(terms).flat()) expect(contract.text.slice(from, to)).toBe(quote);
});

it("finds parties that are listed one to a paragraph, and a person", () => {
  const { parties } = termsOf(
    "THIS AGREEMENT is dated 4 June 2027 and is made BETWEEN:",
    "(1) Ash & Birch Limited (company number 0123) of 1 Mill Road, Leeds (the “Employer”); and",
    "(2) Jane R. Doe, an individual (the “Consultant”).",
    "WHEREAS the Employer banks with Cedar Bank plc.",
  );
  expect(parties.map(({ name, role }) => [name, role])).toEqual([
    ["Ash & Birch Limited", "Employer"],
    ["Jane R. Doe", "Consultant"],
  ]);
});

it.each([
  ["effectiveDate", "This Agreement is made as of January __, 2027."],
  ["effectiveDate", "This Agreement supersedes the Supply Agreement dated May 9, 2020."],
  ["governingLaw", "This Agreement binds Ash, a corporation organized under the laws of Delaware."],
  ["term", "During the term of this Agreement, the Buyer shall order once in every twelve (12) months."],
  ["terminationNotice", "Either party may terminate on 30 days’ notice if the other is in breach."],
  ["liabilityCap", "The Supplier shall hold liability insurance in excess of $1,000,000."],
])("invents no %s from “%s”", (name, text) => {
  expect(termsOf(text)[name]).toBeUndefined();
});

it("is unsure of a term that is stated twice over, or whose words and digits disagree", () => {
  const laws = ["This Agreement is governed by English law.", "This Agreement is governed by the laws of Ohio."];
  expect(termsOf(laws[0]).governingLaw).toMatchObject({ value: "England", confidence: 0.95 });
  expect(termsOf(...laws).governingLaw.confidence).toBe(0.5);
  expect(termsOf("The Buyer shall pay each invoice within thirty (60) days.").paymentTerm.confidence).toBe(0.5);
});

it("reads a date in figures month first only under American law", () => {
  const dated = (law) =>
    termsOf(`This Agreement is made on 3/4/2027. It is governed by the laws of ${law}.`).effectiveDate.value;
  expect([dated("Texas"), dated("Scotland")]).toEqual(["2027-03-04", "3/4/2027"]);
});

it("takes bold type in brackets for a definition", async () => {
  const { definitions } = keyTerms(
    await word(p("Ash sells the machines (the ", bold("Goods"), ") in Leeds (England).")),
  );
  expect(definitions.map(({ term }) => term)).toEqual(["Goods"]);
});

it("reads dates, numbers, periods and amounts", () => {
  expect(
    datesIn("the 8th day of May, 2014; 31/01/2027; February 30, 2027; 2027-12-01").map(({ value }) => value),
  ).toEqual(["2014-05-08", "2027-01-31", "2027-12-01"]);
  expect(["one hundred and eighty", "Two Million Five Hundred Thousand", "two three"].map(numberOf)).toEqual([
    180,
    2.5e6,
    undefined,
  ]);
  expect(
    periodsIn("forty-five (45) days, ten Business Days, a one-year term, the second anniversary").map(periodText),
  ).toEqual(["45 days", "10 business days", "1 year", "2 years"]);
  expect(amountsIn("US$1.5 million, £2,000.50 and 300 euros")).toMatchObject([
    { currency: "$", amount: 1.5e6 },
    { currency: "£", amount: 2000.5 },
    { currency: "€", amount: 300 },
  ]);
});
