import { diffArrays } from "diff";
import { commonItems } from "../../src/document/common";
import { align, sharedWords } from "../../src/document/merge/align";

const list = (length, make) => Array.from({ length }, (_, i) => make(i));

function checked(a, b) {
  const matches = commonItems(a, b);
  const isSound = ([x, y], i) => a[x] === b[y] && (!i || (matches[i - 1][0] < x && matches[i - 1][1] < y));
  expect(matches.every(isSound)).toBe(true);
  return matches.length;
}

test("short lists share as many items as they can", () => {
  const [a, b] = [[..."the supplier shall pay"], [..."a buyer may not repay"]];
  const most = diffArrays(a, b).reduce((sum, { added, removed, count }) => sum + (added || removed ? 0 : count), 0);
  expect(checked(a, b)).toBe(most);
});

test.each([
  ["each item stands once", (i) => `w${i}`],
  ["only runs of items stand once", (i) => `w${Math.floor(Math.abs(Math.sin(i)) * 1e6) % 50}`],
])("long lists that differ in hundreds of places lose no match where %s", (_, word) => {
  const changed = list(4000, (i) => (i % 10 ? word(i) : "new"));
  expect(checked(list(4000, word), changed)).toBe(3600);
});

test("lists in which nothing stands once are matched in order", () => {
  const changed = list(2800, (i) => (i % 4 ? "a" : "b"));
  expect(checked(Array(2800).fill("a"), changed)).toBe(2100);
  expect(checked(Array(2000).fill("a"), Array(2000).fill("b"))).toBe(0);
});

test("hundreds of changed paragraphs find their partners around a long insertion", () => {
  const clause = (i, verb) => ({ i, text: `Party ${i} ${verb} pay fee f${i} by day d${i}` });
  const old = list(500, (i) => clause(i, "shall"));
  const next = old.map(({ i }) => clause(i, "may"));
  next.splice(200, 0, ...list(60, (i) => ({ text: `Party n${i} is new` })));
  const pairs = align(old, next, { key: ({ text }) => text, score: (a, b) => sharedWords(a, b) ** 2 });
  expect(pairs.map(([, is]) => is)).toEqual(next);
  expect(pairs.every(([was, is]) => was?.i === is.i)).toBe(true);
});
