import { FileHost } from "../../src/docx/file-host";
import { bookmark, doc, field, item, itemOf, p, partOf, styled } from "../support/build";
import { expectFill, fillOn } from "../support/fill";
import { countOf } from "../support/inspect";

const CLAUSES = () => [
  item(0, "One"),
  item(1, bookmark("gone", "⟦a:⟧ Optional")),
  item(1, bookmark("pay", "Pay")),
  item(2, bookmark("late", "Late")),
];
const KEPT = ["One", "Pay", "Late"];
const reportOf = async (answers, ...content) => {
  const { lost, notices } = await fillOn(new FileHost(doc(...content)), answers);
  return [lost, notices].map((list) => list.map(({ message }) => message));
};

it("gives REF fields their new numbers, each in its own form, with no prompt to update", async () => {
  const references = p(
    field("REF pay \\r \\h", "1.2"),
    " ",
    field("REF late \\w", "1.2(a)"),
    " ",
    field("REF late \\n", "(a)"),
    " ",
    field("REF pay \\h", "Pay"),
  );

  const { file, word } = await expectFill(doc(...CLAUSES(), references, { settings: "" }), { a: false }, [
    ...KEPT,
    "1.1 1.1(a) (a) Pay",
  ]);

  expect([countOf(file, "fldChar"), countOf(word, "fldChar")]).toEqual([12, 12]);
  expect(partOf(file) + partOf(file, "word/settings.xml")).not.toMatch(/dirty|updateFields/);
});

it.each([
  ["See Section 1.2.", "See Section 1.1."],
  ["See clauses 1, 1.2 and 1.2(a) of this Agreement.", "See clauses 1, 1.1 and 1.1(a) of this Agreement."],
  ["See Section 1.2(iv) (Payment).", "See Section 1.1(iv) (Payment)."],
  [
    "See Section 1.2 of the Lease, Schedule 1.2 and version 1.2.",
    "See Section 1.2 of the Lease, Schedule 1.2 and version 1.2.",
  ],
  ["See Section 1.25.", "See Section 1.25."],
])("follows typed references: %s", async (typed, expected) => {
  await expectFill([...CLAUSES(), typed], { a: false }, [...KEPT, expected]);
});

it("lists the typed references that changed", async () => {
  expect(await reportOf({ a: false }, ...CLAUSES(), "See Section 1.2.")).toEqual([
    [],
    ["The reference “1.2” in paragraph 5 is now “1.1”."],
  ]);
});

it("never leaves a reference to a clause that is gone pointing at another", async () => {
  const content = [...CLAUSES(), p("See ", field("REF gone \\r", "1.1"), "."), "See clause 1.1."];

  await expectFill(content, { a: false }, [...KEPT, "See [deleted clause 1.1].", "See clause [deleted clause 1.1]."]);
  expect((await reportOf({ a: false }, ...content))[0]).toEqual(
    [5, 6].map((n) => `The reference “1.1” in paragraph ${n} points at a clause that is gone.`),
  );
});

it("reports a number that two clauses have, and leaves it", async () => {
  const content = [itemOf(2, 0, "x"), item(0, "⟦a:⟧ One"), item(0, "Two")];
  const numbering = [1, 2]
    .map(
      (id) =>
        `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum><w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`,
    )
    .join("");

  expect((await reportOf({ a: false }, ...content, "See clause 1.", { numbering }))[0]).toEqual([
    expect.stringContaining("could mean several clauses"),
  ]);
});

it("follows repeated clauses, from outside the repeat and from inside each copy", async () => {
  const loop = [
    "{%p for x in l %}",
    item(0, bookmark("own", "{{ x }}")),
    p("Under ", field("REF own \\r", "1")),
    "{%p endfor %}",
  ];

  await expectFill([...loop, item(0, "Last"), "See clause 2."], { l: ["A", "B"] }, [
    "A",
    "Under 1",
    "B",
    "Under 2",
    "Last",
    "See clause 3.",
  ]);
});

it("renumbers the table of contents", async () => {
  const entry = styled('<w:pStyle w:val="TOC 2"/>', "1.2\tPay\t", field("PAGEREF pay", "1"));

  await expectFill([entry, ...CLAUSES()], { a: false }, ["1.1\tPay\t1", ...KEPT]);
});

it("warns when sub-paragraphs come to stand under another clause", async () => {
  const [, notices] = await reportOf({ a: false }, item(0, "One"), item(0, "⟦a:⟧ Two"), item(1, "Under two"));

  expect(notices).toEqual([
    "Clause 2 is gone, but not the paragraphs under it. They now start at 1.1, under another clause.",
  ]);
});

it("leaves alone a reference that showed 0 before anything was dropped", async () => {
  const content = [...CLAUSES(), p("See Section ", field("REF gone \\r", "0"))];

  await expectFill(doc(...content), { a: false }, [...KEPT, "See Section 0"]);
  expect(await reportOf({ a: false }, ...content)).toEqual([[], []]);
});

describe("a number that may be a law's", () => {
  const filled = async (text) => {
    const host = new FileHost(doc(item(0, "⟦a:⟧ One"), item(0, "Two"), item(0, "Three"), text));
    const { snapshot, lost, notices } = await fillOn(host, { a: false });
    return [snapshot.stories[0].paragraphs.at(-1).text, lost.length, notices.length];
  };

  it.each([
    "G.L. c. 186, § 2",
    "15 U.S.C. § 3",
    "Civil Code Section 2",
    "Companies Act 2006, section 3",
    "Sections 21-23",
    "Section 32-1.5",
  ])("stays as it is in %s", async (text) => expect(await filled(text)).toEqual([text, 0, 0]));

  it.each(["Damages under § 2", "See Article 3 GDPR", "See IRC Section 2 now", "It is the Section 3 Program"])(
    "stays as it is, and is listed, in %s",
    async (text) => expect(await filled(text)).toEqual([text, 0, 1]),
  );

  it.each([
    ["See § 2 above", "See § 1 above"],
    ["See this § 3", "See this § 2"],
    ["EXCEPT AS SECTION 3 SAYS, NO", "EXCEPT AS SECTION 2 SAYS, NO"],
  ])("follows its clause in %s", async (text, expected) => expect(await filled(text)).toEqual([expected, 0, 1]));
});
