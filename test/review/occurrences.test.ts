import { searchIn } from "../../src/review/redline/occurrences";
import { seeded } from "../support/random";

it.each([0, 3, 6, 40, 5000])("finds what a regular expression finds, in a repetitive text of %i letters", (length) => {
  const { below, pick } = seeded(length + 1);
  const letters = (count) => Array.from({ length: count }, () => pick(["a", "a", "a", "b", "é"])).join("");
  const text = letters(length);
  const search = searchIn(text);

  for (let i = 0; i < 500; i++) {
    const from = pick([0, below(length + 1), Math.max(0, length - 8)]);
    const words = (i % 4 && text.slice(from, from + 1 + below(14))) || letters(7);
    expect(search(words)).toEqual([...text.matchAll(new RegExp(words, "g"))].map(({ index }) => index));
  }
});
