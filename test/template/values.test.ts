import { readNumber } from "../../src/template/values/numbers";
import { doc, styled } from "../support/build";
import { complaintsOf, expectFill } from "../support/fill";

it.each([
  ["It pays $[____].", "$1250", "It pays $1,250."],
  ["It pays $[____].", "1250.5", "It pays $1,250.50."],
  ["It pays $[____].", "USD 2.5K", "It pays $2,500."],
  ["It pays $[____] a share.", "0.0001", "It pays $0.0001 a share."],
  ["It pays $[____].", "9007199254740993.10", "It pays $9,007,199,254,740,993.10."],
  ["It pays [$____].", "$5M", "It pays $5,000,000."],
  ["It pays ${{price}}.", "$1250", "It pays $1250."],
  ["It pays $[5-15] million.", "8 million", "It pays $8 million."],
  ["Interest is [8]%.", "6.5%", "Interest is 6.5%."],
  ["Holders of [75%] agree.", "60", "Holders of 60% agree."],
  ["Within [10] days.", "30 days", "Within 30 days."],
  ["Within [thirty (30)] days.", "45", "Within forty-five (45) days."],
  ["Within ten ([10]) days.", 21, "Within twenty-one (21) days."],
  ["[Three] days are given.", "5", "Five days are given."],
  ["It elects [____] [(_)] directors.", "2", "It elects two (2) directors."],
  ["It pays [__ times] the price.", "2", "It pays 2 times the price."],
  ["It pays $______ [insert amount] now.", "90", "It pays $90 now."],
  ["It is dated [Date].", "2027-03-15", "It is dated March 15, 2027."],
  ["It is dated [Date].", "03/04/2027", "It is dated March 4, 2027."],
  ["It is dated [Date].", "the Closing Date", "It is dated the Closing Date."],
  ["It is dated [insert date dd/mm/yyyy].", "2027-03-05", "It is dated 05/03/2027."],
  ["It is dated {{date}}.", "2027-03-15", "It is dated 2027-03-15."],
  ["Made as of [______], 20[__].", "2027-03-15", "Made as of March 15, 2027."],
  ["Made this [__] day of [______], 20[__].", "22 March 2027", "Made this 22nd day of March, 2027."],
  ["令和〇年〇月〇日に", "2027-03-15", "令和9年3月15日に"],
  ["We are [Company Name], Inc.", "Ash, Inc.", "We are Ash, Inc."],
  ["We are [Company Name].", "Ash Inc.", "We are Ash Inc."],
  ["We are [Company Name] today.", " ", "We are today."],
])("%s with %j", async (template, answer, expected) => {
  await expectFill(template, [answer], expected);
});

it("follows the document's language", async () => {
  await expectFill(doc("Dated [Date].", { language: "en-GB" }), ["03/04/2027"], "Dated 3 April 2027.");
  await expectFill(
    doc("Am [Datum] für [Betrag] €.", { language: "de-DE" }),
    ["2027-03-15", "1234,5 €"],
    "Am 15. März 2027 für 1.234,50 €.",
  );
});

it("keeps a title in capitals, but not every blank that is spelt in them", async () => {
  const template = [
    styled('<w:jc w:val="center"/>', "[COMPANY NAME]"),
    "PLAN OF [COMPANY NAME]",
    "Made by [COMPANY NAME] today.",
    "[WEBSITE NAME]",
  ];

  await expectFill(
    template,
    ["Ash Ltd", "Ash Online"],
    ["ASH LTD", "PLAN OF ASH LTD", "Made by Ash Ltd today.", "Ash Online"],
  );
});

it.each([
  ["It is dated [Date].", "2027-02-30", "There is no such date as 2027-02-30."],
  ["It is dated [Date].", "3/4/27", "Give the year of 3/4/27 in four digits."],
  ["Made as of [______], 20[__].", "1999-01-01", "The template has “20” before the year, so it cannot be 1999."],
  ["It pays $[____].", "€500", "The template has $ here, but the answer is in €."],
  ["Within [10] days.", "2 years", "The template counts in days here, but the answer is in years."],
  ["Any [material] breach.", "perhaps", "This takes yes or no, not “perhaps”."],
  ["The [Buyer/Seller] pays.", "Agent", "“Agent” is not one of: “Buyer”, “Seller”."],
  ["We are [Company Name].", { a: 1 }, "This takes one value, not a list or a record."],
])("refuses %s with %j", async (template, answer, complaint) => {
  expect(await complaintsOf(template, [answer])).toEqual([complaint]);
});

it.each([
  ["1,234", "en-US", "1234"],
  ["1,234", "de-DE", "1.234"],
  ["1.234", "de-DE", "1234"],
  ["1.234,50", "en-US", "1234.5"],
  ["1 234 567", "fr-FR", "1234567"],
  ["12,34,567", "en-IN", "1234567"],
  ["0,125", "en-US", "0.125"],
  ["1,2,3", "en-US", undefined],
  ["12 34", "en-US", undefined],
])("reads %s in %s as %s", (text, locale, expected) => {
  expect(readNumber(text, locale)?.toFixed()).toBe(expected);
});
