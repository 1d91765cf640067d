import { proofread } from "../../src/review/proofread/proofread";
import { item } from "../support/build";
import { SERVICES, word } from "./contracts";

const slips = async (...content) => proofread(await word(...content)).map(({ rule, quote }) => `${rule}: ${quote}`);
const withClause = (text) => slips(...SERVICES.slice(0, 16), `6.2 ${text}`, ...SERVICES.slice(16));

it("finds nothing in a clean contract", async () => {
  expect(await slips(...SERVICES)).toEqual([]);
});

it.each([
  [
    "The Supplier shall meet the Service Levels, and report on the Service Levels monthly.",
    "undefined-term: Service Levels",
  ],
  ["The Supplier may charge for travel (the “Charges”).", "defined-twice: Charges"],
  ["“Territory” means France.", "unused-term: Territory"],
  ["This is subject to clause 4.3.", "missing-reference: clause 4.3"],
  ["Sections 2.1 and 9 survive.", "missing-reference: Sections 2.1 and 9"],
  ["See Section 3.1(c).", "missing-reference: Section 3.1(c)"],
  ["The rates are in Schedule 2.", "missing-reference: Schedule 2"],
  ["See clause Error! Reference source not found.", "missing-reference: Error! Reference source not found"],
  ["Claims are due within thirty (60) days.", "number-mismatch: thirty (60)"],
  ["The deposit is Five Thousand Dollars ($50,000).", "number-mismatch: Five Thousand Dollars ($50,000)"],
  ["The deposit is £200 (two hundred and ten pounds).", "number-mismatch: £200 (two hundred and ten pounds)"],
  ["Notices go to Northfeild Systems Ltd by post.", "party-name: Northfeild Systems Ltd"],
  ["Notices go to Ash Retail LLC by post.", "party-name: Ash Retail LLC"],
])("reports “%s”", async (text, slip) => {
  expect(await withClause(text)).toEqual([slip]);
});

it.each([
  "Section 7 of the Companies Act 2006 and Section 409A apply.",
  "It is due (a) now or (b) later, as Section 6.2(b) and Schedule 1 say.",
  "“Subsidiary” means a company that a party controls. It binds all Subsidiaries.",
  "“Charges” has the meaning given in clause 1.1.",
  "It binds a Delaware corporation and a Delaware trust on a Saturday or a Saturday night.",
  "Travel is limited to $900 (the “Travel Limit”).",
  "Interest is one-half of one percent (0.5%) for one hundred and eighty (180) days.",
  "The fee is Ten Dollars and Fifty Cents ($10.50), or $4,000 (two years).",
  "Notices go to NORTHFIELD SYSTEMS LIMITED, to Ash Retail, or to Ash Retail Holdings, Inc.",
])("leaves “%s” alone", async (text) => {
  expect(await withClause(text)).toEqual([]);
});

it("checks references against automatic numbers", async () => {
  const clauses = [item(0, "Fees"), item(1, "The fees are due:"), item(2, "monthly."), item(0, "Term")];
  expect(await slips(...clauses, item(1, "The duties in clause 1.1(a) and clause 1.2 survive."))).toEqual([
    "missing-reference: clause 1.2",
  ]);
});

it("does not ask for definitions that another document gives", async () => {
  const text =
    "Capitalized terms have the meanings given in the Master Agreement. The Levels apply, and the Levels bind.";
  expect(await withClause(text)).toEqual([]);
});
