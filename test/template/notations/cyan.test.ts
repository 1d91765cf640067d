import { bold, cell, cyan, doc, highlighted, p, partOf, row, run, styled, table, xml } from "../../support/build";
import { expectFill, faultsOf, labelsOf, scanOf } from "../../support/fill";
import { countOf, lookOf } from "../../support/inspect";

const FLOORS = "⟦floors > 9: tower | floors > 2: block | else: house⟧";
const USE = '⟦use = “shop”: retail | "depot": storage | else: general⟧';
const UNIT = "⟦@street{@unit:, unit @unit}⟧";

it.each([
  ["⟦monthly rent⟧", { monthly_rent: "ten" }, "ten"],
  ["⟦@tenant of @town⟧", { tenant: "Ash", town: "Leeds" }, "Ash of Leeds"],
  [UNIT, { street: "High St", unit: "4" }, "High St, unit 4"],
  [UNIT, { street: "High St" }, "High St"],
  ["⟦{@a: one}⟧", { a: true }, "one"],
  ["⟦{@rent * 12}⟧", { rent: 100.1 }, "1201.2"],
  ["⟦@uppercase(@tenant)⟧", { tenant: "Ash" }, "ASH"],
  [FLOORS, { floors: 10 }, "tower"],
  [FLOORS, { floors: "3" }, "block"],
  [FLOORS, { floors: 1 }, "house"],
  [USE, { use: "depot" }, "storage"],
  [USE, { use: "Shop" }, "general"],
  ["a ⟦x = 1: one | 2: two⟧ b", { x: 3 }, "a b"],
  ['⟦a: note: it’s "so"⟧', { a: true }, 'note: it’s "so"'],
  ["⟦Dear Sir, note this: @a⟧", { a: "x" }, "Dear Sir, note this: x"],
  ['⟦a: {b: x | else: y} @if(@b, "|", "-") | else: z⟧', { a: true, b: true }, "x |"],
  ["⟦pets allowed = true: cats⟧", { "pets-allowed": "yes" }, "cats"],
  ["⟦@wear-and-tear: fair⟧", { wear_and_tear: true }, "fair"],
  ["⟦{@a - 1} at jo@example.com⟧", { a: 3 }, "2 at jo@example.com"],
  ["a⟦ name ⟧b", { name: "x" }, "a x b"],
])("%s with %j", async (template, answers, expected) => {
  await expectFill(template, answers, expected);
});

it.each([
  ["1 + 2 * 3", "7"],
  ["(1 + 2) * 3", "9"],
  ["0.123456", "0.1234"],
  ["0.1 + 0.2", "0.3"],
  ["not 1 = 2 AND true Or false and false", "true"],
  ["'a' in @list('a', 'b')", "true"],
  ["'ell' in 'Hello'", "true"],
  ["'z' !in @list('a')", "true"],
  ["2029_3_14 + 6 weeks", "25 April 2029"],
  ["2028_1_31 + 1 month", "29 February 2028"],
  ["2029_5_31 - 1 quarter", "28 February 2029"],
  ["2028_2_29 + 1 year", "28 February 2029"],
  ["900 EUR * 2 + 0.5 EUR", "1800.50 EUR"],
  ["2 weeks * 3", "6 weeks"],
  ["14 days = 2 weeks", "true"],
  ["2029_3_14 < 2029_12_1", "true"],
  ["@list('a', 'b', 'c')", "a, b, c"],
  ["@if(0, 'a', 'b')", "b"],
  ["@case(2, 1, 'one', 2, 'two')", "two"],
  ["@cycle('b', 'a', 1, 'b', 2)", "2"],
  ["@enumerate('a', @list('b', 'c'))", "a, b, c"],
  ["@enumerate-and('A', 'B', 'C')", "A, B and C"],
  ["@enumerate-or('a', 'b')", "a or b"],
  ["@enumerate-and('a')", "a"],
  ["@lowercase('AB')", "ab"],
  ["@capitalize('a b')", "A b"],
  ["@capitalize-words('a b')", "A B"],
  ["@count(@list(1, 2))", "2"],
  ["@words(30)", "thirty"],
])("works out %s", async (expression, expected) => {
  await expectFill(`⟦{${expression}}⟧`, {}, expected);
});

it("calculates with answers as a person types them", async () => {
  const answers = { start: "2029-01-31", term: "1 month", rent: "1.234,50 €", names: ["A", "B"] };

  await expectFill(
    "⟦{@start + @term}; {@rent * 2}; @enumerate-and(@names)⟧",
    answers,
    "28 February 2029; 2469 EUR; A and B",
  );
});

describe("an unanswered question", () => {
  it.each([
    ["⟦@a of @b⟧", { b: "x" }, "@a of x"],
    ["⟦@a of @b⟧", { a: "", b: null }, "@a of @b"],
    ["x ⟦a: @b⟧", {}, "x"],
    ['⟦{@a + 2} {@a = ""} {@a < 2029_1_1} [@uppercase(@a)]⟧', {}, "2 true false []"],
    ['⟦@if-value(@a)x @cascade(@a, @b, "z") @assigned(@a)⟧', { b: "y" }, "x y false"],
    ["⟦@lessor, {@county: @county | else: Kent}⟧", { lessor: "Ash" }, "Ash, Kent"],
    ["⟦@if(@a, @uppercase(@a), @placeholder(@a))⟧", {}, "@if(@a, @uppercase(@a), @placeholder(@a))"],
    ["⟦{@a: @uppercase(@a) | else: @a}⟧", {}, "@a"],
  ])("in %s with %j", async (template, answers, expected) => {
    await expectFill(template, answers, expected);
  });

  it("keeps its highlight, as a warning does, while resolved text loses it", async () => {
    const { file } = await expectFill('⟦@a of @b, @cascade(@c, @highlight("needed"))⟧', { b: "x" }, "@a of x, needed");

    expect(["@a", "of", "x", "needed"].map((words) => lookOf(file, words).includes("cyan"))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});

it("reads adjacent cyan runs as one span, and no other colour", async () => {
  await expectFill(
    p(cyan("a: "), run("one", '<w:b/><w:highlight w:val="cyan"/>'), highlighted("green", " b: two"), bold("!")),
    { a: false },
    "b: two!",
  );
});

it.each([
  ["One  two ⟦a: x⟧ three.", "One  two three."],
  ["⟦a: x⟧ One ⟦a: x⟧, two ⟦a: x⟧.", "One, two."],
  ["One,⟦a: x⟧, two⟦a: x⟧three", "One,, twothree"],
  [
    ["⟦a: x⟧", "(b) ⟦a: x⟧", "⟦a:⟧ Gone.", "End"],
    ["(b)", "End"],
  ],
])("tidies only spaces in %j", async (template, expected) => {
  await expectFill(template, { a: false }, expected);
});

describe("larger units", () => {
  const grid = (marker) => [table(row("a", `b${marker}`, "c"), row("d", "e", "f")), "End"];

  it.each([
    [grid("⟦ROW @x:⟧"), ["d", "e", "f", "End"]],
    [grid("⟦COLUMN @x:⟧"), ["a", "c", "d", "f", "End"]],
    [grid("⟦COL @x⟧"), ["a", "c", "d", "f", "End"]],
  ])("in a table %#", async (template, dropped) => {
    await expectFill(template, { x: false }, dropped);
    await expectFill(template, { x: true }, ["a", "b", "c", "d", "e", "f", "End"]);
  });

  it("gives a table that loses a column a grid to fit", async () => {
    const { file } = await expectFill(grid("⟦COL @x⟧"), { x: false }, ["a", "c", "d", "f", "End"]);

    expect(partOf(file).match(/<w:gridCol w:w="\d+"/g)).toEqual(Array(2).fill('<w:gridCol w:w="3000"'));
  });

  it("affects only its own paragraph without a keyword", async () => {
    await expectFill([table(row(cell("⟦x:⟧ a"), "")), "End"], { x: false }, ["", "", "End"]);
  });

  it("nests blocks, whose markers always vanish", async () => {
    const template = ["One", "⟦<<< @x:⟧", "Two", "⟦@y: <<<⟧", table(row("Three")), "⟦>>>⟧", "⟦>>>⟧", "End"];

    await expectFill(template, { x: true, y: true }, ["One", "Two", "Three", "End"]);
    await expectFill(template, { x: true, y: false }, ["One", "Two", "End"]);
    await expectFill(template, { x: false }, ["One", "End"]);
  });

  it("removes a section with its break", async () => {
    const template = doc(styled("<w:sectPr/>", "One"), "⟦SECTION @x:⟧ Two", styled("<w:sectPr/>", "Three"), "End");

    const { file, word } = await expectFill(template, { x: false }, ["One", "End"]);

    expect([countOf(file, "sectPr"), countOf(word, "sectPr")]).toEqual([2, 2]);
  });

  it("reports a column in a table with merged cells", async () => {
    const merged = xml(`<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr>${p("a")}</w:tc>`);

    expect(await faultsOf([table(row(merged), row("⟦COL @x:⟧", "b")), ""])).toEqual([
      expect.stringContaining("merged cells"),
    ]);
  });
});

it("infers questions from the use of names", async () => {
  const { questions } = await scanOf([
    USE,
    FLOORS,
    "⟦pets: x⟧ ⟦rent > 900 EUR: x⟧ ⟦start > 2029_1_1: x⟧ ⟦term > 1 year: x⟧ ⟦'a' in extras: x⟧ ⟦@count(@names)⟧",
  ]);

  expect(questions.map(({ id, type, options }) => [id, type, options].join(" ").trim())).toEqual([
    ...[
      "use choice shop,depot",
      "floors number",
      "pets boolean",
      "rent money",
      "start date",
      "term duration",
      "extras multichoice a",
      "names list",
    ],
  ]);
});

it("passes a span that is one tag or bracket on to its own notation", async () => {
  expect(await labelsOf("⟦{{tenant}}⟧ and ⟦[Company Name]⟧")).toEqual(["Tenant", "Company Name"]);
});

it.each([
  ["⟦{1 / 0}⟧", "It divides by zero."],
  ["⟦{1 EUR + 1 USD}⟧", "It mixes EUR and USD."],
  ["⟦1 month > 20 days: x⟧", "Months cannot be compared with days or weeks."],
  ["⟦@spell(@a)⟧", "Engross has no function called “spell”."],
  ["⟦@a {@b: c⟧", "A brace is never closed."],
  ["⟦rent > : high⟧", "Something is missing at its end."],
  ["⟦<<< @a:⟧", "This block is never closed with >>>."],
  ["⟦ROW @a:⟧", "It governs a row or column, but stands in no table."],
])("reports %s, and leaves it", async (template, message) => {
  expect(await faultsOf(template)).toEqual([message]);
  await expectFill(template, {}, template.replace(/[⟦⟧]/g, ""));
});
