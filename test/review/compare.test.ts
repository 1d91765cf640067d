import { FileHost } from "../../src/docx/file-host";
import { compareDocuments } from "../../src/review/compare/compare";
import {
  bold,
  cell,
  commented,
  deleted,
  doc,
  field,
  inserted,
  item,
  noteReference,
  p,
  row,
  styled,
  table,
  textBox,
} from "../support/build";
import { countOf, lookOf, paragraphs, textsOf } from "../support/inspect";
import { seeded } from "../support/random";
import { AUTHOR, expectUndoable, marked } from "../support/redlines";

async function compared(old, next) {
  const host = new FileHost(old);
  const { failures, unshown, changes } = await compareDocuments(host, new FileHost(next), AUTHOR);
  const bytes = host.save();
  expect(failures).toEqual([]);
  expectUndoable(old, bytes);
  return { bytes, changes, unshown: unshown.map(({ message, quote }) => `${message} ${quote}`.trim()) };
}

/** Each story's paragraphs as the product reads them, with their cells. */
const shapeOf = async (bytes) =>
  (await new FileHost(bytes).read()).stories.map(({ kind, paragraphs: all }) => [
    kind,
    all.flatMap(({ text, cell: at }) => (text ? `${at?.rowIndex} ${at?.column} ${text}` : [])),
  ]);

it("finds nothing between equal versions", async () => {
  const bytes = doc("One", table(row("a", "b")), p("Two", noteReference(1)), { footnotes: ["Note"], header: "Head" });

  expect(await compared(bytes, bytes)).toMatchObject({ changes: 0, unshown: [] });
});

it("changes whole words in the body, a cell, a text box, a header and a note", async () => {
  const version = (sum) =>
    doc(p(`Pay ${sum} now`, noteReference(1), textBox(`Box ${sum}`)), table(row("Fee", `${sum} a year`)), "End", {
      footnotes: [`Or ${sum}`],
      header: `For ${sum}`,
    });

  const { bytes, unshown, changes } = await compared(version("$1,000.00"), version("$1,500.00"));

  expect([textsOf(bytes), unshown, changes]).toEqual([textsOf(version("$1,500.00")), [], 5]);
  expect(marked(bytes)[2]).toBe("[-$1,000.00-][+$1,500.00+] a year");
});

it("keeps the old version’s revisions, and reads the new one’s as accepted", async () => {
  const old = doc(p("In ", deleted("Ann", "ten"), inserted("Ann", "five working"), " days"));

  const { bytes } = await compared(old, doc(p("In ", inserted("Bo", "six"), " working days", deleted("Bo", " net"))));

  expect([marked(bytes), textsOf(bytes, "Ann")]).toEqual([["In [-five-][+six+] working days"], ["In tensix days"]]);
});

it("brings new words with their look, a new note and a new field, and numbers a new clause", async () => {
  const old = doc(item(0, "It pays the fee."), item(0, "Last clause of all."));
  const next = doc(
    item(0, "It pays the ", bold("Annual"), " fee", noteReference(1), " under ", field("REF x", "clause 3"), "."),
    item(0, "Brand new wording goes in right at this place here"),
    item(0, "Last clause of all."),
    { footnotes: ["Net"] },
  );

  const { bytes, unshown } = await compared(old, next);

  const [body] = (await new FileHost(bytes).read()).stories;
  expect([textsOf(bytes), unshown, lookOf(bytes, "Annual")]).toEqual([textsOf(next), [], "<w:b/>"]);
  expect(body.paragraphs.map(({ number, fields }) => [number, fields.length])).toEqual([
    ["1.", 1],
    ["2.", 0],
    ["3.", 0],
  ]);
});

it("replaces a table that has gained a column", async () => {
  const next = doc("Fees", table(row("Rent", "5", "Monthly")), "End");

  const { bytes } = await compared(doc("Fees", table(row("Rent", "5")), "End"), next);

  expect([textsOf(bytes), countOf(bytes, "tbl")]).toEqual([textsOf(next), 2]);
});

it.each([
  ["formatting", doc("Pay now"), doc(p("Pay ", bold("now"))), "Formatting differs in paragraph 1"],
  ["a level", doc(item(0, "Pay")), doc(item(1, "Pay")), "The numbering differs"],
  ["a field’s code", doc(p(field("REF a", "5"))), doc(p(field("REF b", "5"))), "another code"],
  ["a new header", doc("Pay"), doc("Pay", { header: "Secret" }), "Only the new version has this header. Secret"],
  ["a comment", doc("Pay"), doc(p(commented(1, "Pay")), { comments: ["Why?"] }), "this comment. Why?"],
  [
    "a section break",
    doc(styled("<w:sectPr/>", "Cover"), "Pay"),
    doc("Pay"),
    "Only the old version has a section break",
  ],
])("reports %s, which it cannot show", async (_, old, next, message) => {
  expect((await compared(old, next)).unshown).toContainEqual(expect.stringContaining(message));
});

describe("seeded versions", () => {
  const WORDS =
    "the supplier shall pay fee within days notice of any party $1,000.00 law term audit data not may".split(" ");

  function versions(seed) {
    const { below, pick, chance } = seeded(seed);
    const words = (count) => Array.from({ length: count }, () => pick(WORDS)).join(" ");
    const line = () => ({ text: chance(0.08) ? "" : words(1 + below(14)), note: chance(0.12) ? words(4) : undefined });
    const lines = (most) => Array.from({ length: 1 + below(most) }, line);
    const newRow = () => [lines(2), lines(2)];
    const block = () => (chance(0.2) ? { rows: Array.from({ length: 1 + below(4) }, newRow) } : line());
    const reword = (text) => text.replace(/\S+/g, (word) => (chance(0.85) ? word : words(below(3))));
    /** Rewords, adds, removes and moves items. */
    const shuffle = (items, change, make) => {
      const result = items.flatMap((each) => (chance(0.15) ? [] : chance(0.5) ? [change(each)] : [each]));
      while (!result.length || chance(0.3)) result.splice(below(result.length + 1), 0, make());
      if (chance(0.4)) result.splice(below(result.length), 0, ...result.splice(below(result.length), 1));
      return result;
    };
    const changeLine = ({ text, note }) => ({
      text: reword(text),
      note: chance(0.2) ? line().note : note && reword(note),
    });
    const changeRow = (cells) => cells.map((each) => shuffle(each, changeLine, line));
    const changeBlock = (each) => (each.rows ? { rows: shuffle(each.rows, changeRow, newRow) } : changeLine(each));
    const build = (blocks, header) => {
      const footnotes = [];
      const paragraph = ({ text, note }) =>
        p(text, ...(note === undefined ? [] : [noteReference(footnotes.push(note))]));
      const content = blocks.flatMap((each, i) =>
        each.rows
          ? [
              table(...each.rows.map((cells) => row(...cells.map((own) => cell(...own.map(paragraph)))))),
              ...(blocks[i + 1]?.text === undefined ? [""] : []),
            ]
          : paragraph(each),
      );
      return doc(...content, { footnotes, header });
    };
    const [old, header] = [Array.from({ length: 3 + below(10) }, block), words(5)];
    return [build(old, header), build(shuffle(old, changeBlock, block), `${reword(header)}.`)];
  }

  it.each(Array.from({ length: 200 }, (_, i) => i + 1))(
    "seed %i: accepting reads as the new, rejecting gives the old",
    async (seed) => {
      const [old, next] = versions(seed);

      const { bytes, unshown } = await compared(old, next);

      const inAnyOrder = (each) =>
        paragraphs(each)
          .map((one) => JSON.stringify(one))
          .sort();
      expect([unshown, await shapeOf(bytes), inAnyOrder(bytes)]).toEqual([[], await shapeOf(next), inAnyOrder(next)]);
    },
  );
});
