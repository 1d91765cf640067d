import {
  bookmark,
  cell,
  commented,
  doc,
  field,
  heading,
  highlighted,
  item,
  noteReference,
  p,
  partOf,
  row,
  styled,
  table,
} from "../support/build";
import { evaluationOf, expectFill, labelsOf, scanOf } from "../support/fill";
import { countOf, lookOf } from "../support/inspect";

it.each([
  ["Any [material] breach.", "Any material breach.", "Any breach."],
  ["It may[, acting reasonably,] refuse.", "It may, acting reasonably, refuse.", "It may refuse."],
  ["It pays [in full].", "It pays in full.", "It pays."],
  ["It pays[ in full] now.", "It pays in full now.", "It pays now."],
  ["It pays [ in full ] now.", "It pays in full now.", "It pays now."],
  ["It pays, [in full], today.", "It pays, in full, today.", "It pays, today."],
  ["It pays, [in full].", "It pays, in full.", "It pays."],
  [
    "Annual, quarterly, [and monthly] accounts.",
    "Annual, quarterly, and monthly accounts.",
    "Annual, quarterly accounts.",
  ],
  ["It pays ([in full]) now.", "It pays (in full) now.", "It pays now."],
  ["One.  [It is two.]  Three  stays.", "One.  It is two.  Three  stays.", "One. Three  stays."],
  ["[It is one.] Two.", "It is one. Two.", "Two."],
  ["The director[s] sign.", "The directors sign.", "The director sign."],
  ["One. [Optional: It is two.]", "One. It is two.", "One."],
  [
    "It pays if [(i)] it is asked [and (ii) it can].",
    "It pays if (i) it is asked and (ii) it can.",
    "It pays if it is asked.",
  ],
  ["[If asked,] [T][t]he Buyer pays.", "If asked, the Buyer pays.", "The Buyer pays."],
  ["It is let ⟦furnished: with its contents⟧ today.", "It is let with its contents today.", "It is let today."],
])("keeps and drops %s", async (template, kept, dropped) => {
  await expectFill(template, [true], kept);
  await expectFill(template, [false], dropped);
});

it.each([
  ["Paid [monthly][quarterly].", "quarterly", "Paid quarterly."],
  ["Paid [monthly / quarterly].", "MONTHLY", "Paid monthly."],
  ["Paid by [the Buyer] OR [the Seller] now.", "the Seller", "Paid by the Seller now."],
  ["Paid by [[the Buyer]/[the Seller]].", "the Buyer", "Paid by the Buyer."],
  ["Ask [your supervisor/other title].", "the clerk", "Ask the clerk."],
  [["[It is red.]", "[OR]", "[It is blue.]", "End"], "It is red.", ["It is red.", "End"]],
  [
    ["[Alternative 1: It is red.]", "[Alternative 2 (rare): It is blue.]", "End"],
    "It is blue.",
    ["It is blue.", "End"],
  ],
  [["( x )\tBy invoice", "(   )\tBy card"], "By card", ["(   )\tBy invoice", "( x )\tBy card"]],
])("chooses in %s", async (template, answer, expected) => {
  await expectFill(template, [answer], expected);
});

it("fills blanks inside a kept passage, and does not ask for those in a dropped one", async () => {
  const template = "It pays [up to $[____] [a month]].";

  await expectFill(template, [true, "5", false], "It pays up to $5.");
  expect(evaluationOf(await scanOf(template), [false]).unanswered).toEqual([]);
});

it("leaves unanswered marks as they are, with the note that explains one", async () => {
  await expectFill(["[Buyer Name] pays [in full]. [Note: usual]", "So [Seller Name] says."], { "buyer name": "Ash" }, [
    "Ash pays [in full]. [Note: usual]",
    "So [Seller Name] says.",
  ]);
});

it("removes notes, inline and whole, and leaves stage directions", async () => {
  await expectFill(
    ["It pays [Note: check] now.", "[Drafting note: why]", "Note to Drafter: and why not", "[Signature page follows]"],
    {},
    ["It pays now.", "[Signature page follows]"],
  );
});

it("takes the marker's highlight off a kept passage, but not off an open blank in it", async () => {
  const { file, word } = await expectFill(
    p("It pays ", highlighted("yellow", "[up to [Fee Amount] a year]"), "."),
    [true],
    "It pays up to [Fee Amount] a year.",
  );

  for (const bytes of [file, word])
    expect([lookOf(bytes, "up to"), lookOf(bytes, "[Fee")]).toEqual(["", '<w:highlight w:val="yellow"/>']);
});

describe("a dropped passage", () => {
  it("leaves no empty numbered paragraph, typed or automatic", async () => {
    await expectFill(
      [item(1, "[It is one.]"), "(b)\t[it is two]; and", "⟦pets:⟧ Pets are welcome.", "End"],
      [false, false, false],
      ["End"],
    );
  });

  it("takes one of the empty paragraphs that spaced it", async () => {
    await expectFill(["One", "", "[It is two.]", "", "Three"], [false], ["One", "", "Three"]);
  });

  it("runs over paragraphs and tables", async () => {
    await expectFill(["One", "[It is two.", table(row("a", "b")), "It is three.]", "Four"], [false], ["One", "Four"]);
  });

  it("closes up the sentence that it broke into", async () => {
    const { file } = await expectFill(
      [item(1, "It pays [, and"), item(2, "it reports] in full."), "End"],
      [false],
      ["It pays in full.", "End"],
    );

    expect(partOf(file)).toContain('<w:ilvl w:val="1"/>');
    expect(partOf(file)).not.toContain('<w:ilvl w:val="2"/>');
  });

  it("leaves no empty row, and a cell its paragraph without a number", async () => {
    const template = [
      table(row("[Parking]", "[The Tenant may park.]"), row("Pets", cell(item(1, "[It may keep a cat.]")))),
      "End",
    ];

    const { file } = await expectFill(template, [false, false], ["Pets", "", "End"]);

    expect(partOf(file)).toContain('<w:numId w:val="0"/>');
  });

  it("does not make one table of two", async () => {
    await expectFill([table(row("a")), "[It is between.]", table(row("b")), "End"], [false], ["a", "", "b", "End"]);
  });

  it("keeps a section break, a comment, and a bookmark that reaches beyond it", async () => {
    const content = [
      p("One", bookmark("inside")),
      p("[It is ", commented(1, "two"), "."),
      styled("<w:sectPr/>", "It is three.]"),
      "End",
    ];

    const { file } = await expectFill(doc(...content, { comments: ["Why?"] }), [false], ["One", "", "End"]);

    expect(["sectPr", "commentReference", "bookmarkStart"].map((name) => countOf(file, name))).toEqual([2, 1, 1]);
  });

  it("takes its own fields and footnotes with it", async () => {
    const template = doc(p("It pays [under ", field("REF a", "7"), noteReference(1), "] now", noteReference(2)), {
      footnotes: ["Gone {{x}}", "Stays"],
    });

    const { file } = await expectFill(template, [false], ["It pays now†", "Stays"]);

    expect(countOf(file, "fldChar")).toBe(0);
    expect(partOf(file, "word/footnotes.xml")).not.toContain("Gone");
  });
});

it("offers to drop the text under a dropped heading, and never does so unasked", async () => {
  const template = [heading("[Parking]"), "The Company pays for parking.", heading("Leave"), "End"];

  expect(await labelsOf(template)).toEqual(["Keep “Parking”?", "Keep the text under “Parking”?"]);
  await expectFill(template, [false], ["The Company pays for parking.", "Leave", "End"]);
  await expectFill(template, [false, false], ["Leave", "End"]);
  await expectFill(template, [true, false], ["Parking", "The Company pays for parking.", "Leave", "End"]);
});

it("removes guidance footnotes only when told to, and keeps one that hangs inside a blank", async () => {
  const template = doc(p("By [name of Buyer", noteReference(1), "]."), { footnotes: ["Consider a guarantor."] });

  await expectFill(template, ["Ash", true], ["By Ash†.", "Consider a guarantor."]);
  await expectFill(template, ["Ash", false], ["By Ash."]);
});

it("makes a table of contents follow its headings without asking", async () => {
  const entry = (title, mark) => p(title, "\t", field(`PAGEREF ${mark}`, "1"));
  const template = [
    ...[entry("Duties of [Buyer Name]", "a"), entry("[Parking]", "b"), entry("[Leave]", "c")],
    ...[
      heading(bookmark("a", "Duties of [Buyer Name]")),
      heading(bookmark("b", "[Parking]")),
      heading(bookmark("c", "[Leave]")),
      "End",
    ],
  ];

  expect(await labelsOf(template)).toHaveLength(3);
  await expectFill(template, ["Ash", false, true], ["Duties of Ash\t1", "Leave\t1", "Duties of Ash", "Leave", "End"]);
});

it("takes a heading with a typed number out of the table of contents, number and all", async () => {
  const titles = ["1.3\tSalary", "1.4\t[Parking", "1.5\tLeave"];
  const entries = titles.map((title, i) => p(title, "\t", field(`PAGEREF h${i}`, "1")));
  const [salary, parking, leave] = titles.map((title, i) => heading(bookmark(`h${i}`, title)));

  await expectFill(
    [...entries, salary, parking, "The Company pays for parking.]", leave],
    [false],
    ["1.3\tSalary\t1", "1.5\tLeave\t1", "1.3\tSalary", "1.5\tLeave"],
  );
});

it.each([
  ["a guidance footnote", [".", noteReference(1)], { footnotes: ["Consider a guarantor."] }],
  ["a passage", [". [The Company pays for parking.]"], {}],
])("keeps the full stop and the number of a run-in heading when %s after it goes", async (_, rest, parts) => {
  const runIn = styled("<w:rPr><w:vanish/><w:specVanish/></w:rPr>", "Benefits");
  const numbered = styled('<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>', ...rest);

  const { file } = await expectFill(
    doc("By [name of Buyer].", runIn, numbered, "End", parts),
    ["Ash", false],
    ["By Ash.", "Benefits", ".", "End"],
  );

  expect(partOf(file)).toContain('<w:numId w:val="1"/>');
});
