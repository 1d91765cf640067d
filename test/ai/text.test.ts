import { batchesOf, chunksOf } from "../../src/ai/chunks";
import { quoteFinder } from "../../src/ai/quotes";

describe("a model's quote", () => {
  const text = "The “Fee” is $5,000,000 –\n  payable in 130 days. It is unreasonable. The “Fee” is fixed.";
  const found = (quote) => quoteFinder(text)(quote).map(({ from, to }) => text.slice(from, to));

  it("is found through straightened marks and joined lines, and given back in the document's own characters", () => {
    expect(found('"Fee" is $5,000,000 - payable')).toEqual(["“Fee” is $5,000,000 –\n  payable"]);
    expect(found("The “Fee” is")).toHaveLength(2);
  });

  it.each(["is $5,000", "000,000", "30 days", "reasonable.", "the “fee” is", "The Fee … payable", "", " . "])(
    "is not found if it is %j",
    (quote) => expect(found(quote)).toEqual([]),
  );
});

it.each(["One. Two two.\n\nThree three three.\n".repeat(20), "x".repeat(333), "😀".repeat(99), ""])(
  "chunks hold all of a text, and no half character: %#",
  (text) => {
    const pieces = chunksOf(text, 51).map(({ from, to }) => text.slice(from, to));
    expect(pieces.join("")).toBe(text);
    expect(pieces.filter((piece) => piece.length > 51 || !piece.isWellFormed())).toEqual([]);
  },
);

it("batches keep every item, and a large one alone", () =>
  expect(batchesOf([2, 3, 9, 1, 4, 1], (size) => size, 5)).toEqual([[2, 3], [9], [1, 4], [1]]));
