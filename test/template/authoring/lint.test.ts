import { checkTemplate } from "../../../src/template/authoring/lint";
import { sampleAnswers, tryAnswers } from "../../../src/template/authoring/samples";
import { benchOf, hostOf } from "../../support/author";
import { bookmark, doc, field, item, p, styled } from "../../support/build";

const templateOf = async (content, questions = {}) => (await benchOf(await hostOf(content, questions))).template;
const found = async (content, questions = {}) =>
  checkTemplate(await templateOf(content, questions)).map(({ rule, quote }) => `${rule} ${quote}`);
const rules = async (content) => (await found(content)).map((each) => each.split(" ")[0]);

it("finds unbalanced marks", async () => {
  expect(await rules(["⟦<<< a:⟧ One", "[Two"])).toEqual(["unsupported-tag", "unbalanced-bracket"]);
});

it.each([
  ["⟦tenant name⟧ ⟦tenant name⟧ ⟦tennant name⟧", ["similar-name tennant name"]],
  ["[Start Date] ⟦date start⟧", ["similar-name date start"]],
  ["⟦supplier⟧ ⟦suppleir⟧", ["similar-name suppleir"]],
  ["⟦employer name⟧ ⟦employee name⟧ ⟦party a⟧ ⟦party b⟧ ⟦address 1⟧ ⟦address 2⟧ ⟦lessor⟧ ⟦lessee⟧", []],
])("tells slips from names that are meant to differ in %s", async (content, expected) => {
  expect(await found(content)).toEqual(expected);
});

it.each([
  ["⟦floors > 2: block | floors > 9: tower | else: house⟧", ["tower"]],
  ["⟦floors > 9: tower | floors > 2: block | else: house⟧", []],
  ["⟦floors > 2 and floors < 3: odd⟧", []],
  ["⟦pets: cats {not pets: never}⟧", ["never"]],
  ["⟦pets: a | not pets: b | else: c⟧", ["c"]],
  ['⟦use = "shop": a | "depot": b | else: c⟧', ["c"]],
  ['⟦use = "farm": a⟧ ⟦kind = "farm": b | else: c⟧', ["a"]],
  ['⟦kind = "a" and kind = "b": x⟧', ["x"]],
  ["⟦start > 2029_1_1 and start < 2029_1_2: x⟧ ⟦term > 1 year and term < 6 months: y⟧", ["x", "y"]],
  ["{% if a %}{% if not a %}x{% endif %}{% endif %}", ["x"]],
  ["⟦a > b: x | else: y⟧ ⟦fee > 5 EUR and fee < 9: z⟧", []],
])("finds the branches of %s that no answers reach", async (content, expected) => {
  expect(await found(content, { use: { options: ["shop", "depot"] } })).toEqual(
    expected.map((each) => `unreachable ${each}`),
  );
});

it.each([
  ["⟦pets:⟧ Cats.", "See clause 1.", true],
  ["[The Tenant may keep one cat at the premises.]", "See clause 1.", true],
  ["⟦pets:⟧ Cats.", p("See ", field("REF cats \\r", "1"), "."), true],
  ["⟦pets:⟧ Cats.", "⟦pets:⟧ See clause 1.", false],
  ["⟦pets:⟧ Cats.", "⟦pets or fish: See clause 1⟧.", true],
  ["⟦rent > 5:⟧ Cats.", "Also ⟦rent > 9: see clause 1⟧.", false],
  ["Cats ⟦dogs: and dogs⟧ stay.", "See clause 1.", false],
])("knows whether %j can go while %j stays", async (clause, reference, warns) => {
  expect(await rules([item(0, bookmark("cats", clause)), item(0, "Rent."), reference])).toEqual(
    warns ? ["droppable-clause"] : [],
  );
});

it("notices an entry of the table of contents that still has the words which a blank replaced", async () => {
  const withEntry = (words) =>
    doc(
      styled('<w:pStyle w:val="TOC1"/>', `${words}\t`, field("PAGEREF top", "1")),
      p(bookmark("top", "Duties of ⟦tenant⟧")),
      {
        styles: '<w:style w:type="paragraph" w:styleId="TOC1"><w:name w:val="toc 1"/></w:style>',
      },
    );

  expect(await found(withEntry("Duties of Acme"))).toEqual(["stale-contents Duties of Acme"]);
  expect(await found(withEntry("Duties of tenant"))).toEqual([]);
});

it("points at the place", async () => {
  const [{ span }] = checkTemplate(await templateOf([item(0, "⟦pets:⟧ Cats."), "See clause 1."]));

  expect(span).toMatchObject({ from: 11, to: 12 });
});

it("tries answers, with the numbers that clauses would have", async () => {
  const template = await templateOf([item(0, "⟦pets:⟧ Cats."), item(0, "⟦tenant⟧ pays.")]);

  const { stories } = tryAnswers(template, sampleAnswers(template).set("pets", false));

  expect(stories[0].lines.map(({ number, text }) => [number, text])).toEqual([["1.", "Sample tenant pays."]]);
});
