import { isOwnSchema, readOwnSchema, writeOwnSchema } from "../../src/template/schema/own";
import { scanOf } from "../support/fill";

const schemaOf = (questions) => readOwnSchema({ $engross: 1, questions });
const questionsOf = async (template, questions) => (await scanOf(template, { schema: schemaOf(questions) })).questions;

it("tells its own format from draft-cli's, and reads what it writes", () => {
  const json = { $engross: 1, questions: { rent: { label: "Rent", type: "money", order: 2 } } };

  expect([isOwnSchema(json), isOwnSchema({ rent: ["Rent"] })]).toEqual([true, false]);
  expect(JSON.parse(writeOwnSchema(readOwnSchema(json).entries!))).toEqual(json);
});

it.each([
  [{ $engross: 2 }, "later Engross (version 2)"],
  [{ $engross: "1" }, "must be 1"],
  [{ $engross: 1, question: {} }, "does not belong"],
  [{ $engross: 1, questions: [] }, "must be an object"],
  [{ $engross: 1, questions: { a: "Rent" } }, "“a” must be an object"],
  [{ $engross: 1, questions: { a: { lable: "x" } } }, "“lable”, which is no setting"],
  [{ $engross: 1, questions: { a: { type: "colour" } } }, "The type of “a”"],
  [{ $engross: 1, questions: { a: { options: ["x", "x"] } } }, "different texts"],
  [{ $engross: 1, questions: { a: { options: ["x"], default: "y" } } }, "one of its options"],
  [{ $engross: 1, questions: { a: { formula: "@b *" } } }, "The formula of “a” cannot be read"],
  [{ $engross: 1, questions: { a: { formula: "@b" }, b: { formula: "@a" } } }, "a → b → a"],
  [{ $engross: 1, questions: { "a b": {}, a_b: {} } }, "are the same question"],
])("refuses %j", (json, message) => {
  expect(() => readOwnSchema(json)).toThrow(message);
});

it("relabels, regroups and reorders questions of every kind, and moves no id", async () => {
  const template = ["[Tenant Name] pays ⟦rent⟧ to {{landlord}}[, in advance,] by [cheque/transfer]."];
  const ids = (await scanOf(template)).questions.map(({ id }) => id);
  const entries = ids.map((id, i) => [id, { label: `Question ${i}`, help: "Why", group: "Deal", order: -i }]);

  const questions = await questionsOf(template, { ...Object.fromEntries(entries), gone: { formula: "@lost * 2" } });

  expect(ids).toHaveLength(5);
  expect(questions.map(({ id, label, help, group }) => [id, label, help, group])).toEqual(
    ids.map((id, i) => [id, `Question ${i}`, ["Why"], "Deal"]).reverse(),
  );
});

it("gives a blank any type, but leaves a passage a matter of yes or no", async () => {
  const questions = await questionsOf(["[Court Name] decides[, sitting in private,] alone."], {
    "Court Name": { options: ["Leeds", "York"] },
    "sitting in private": { type: "date", options: ["x"] },
  });

  expect(questions.map(({ type, options }) => [type, options])).toEqual([
    ["choice", ["Leeds", "York"]],
    ["boolean", undefined],
  ]);
});

it("asks for what a formula needs in place of its result", async () => {
  const questions = await questionsOf(["⟦annual rent⟧"], {
    "annual rent": { formula: "@monthly-rent * 12" },
    "monthly rent": { label: "Rent a month" },
  });

  expect(questions.map(({ id, label, type }) => [id, label, type])).toEqual([
    ["monthly-rent", "Rent a month", "money"],
  ]);
});

it("sets aside an entry whose numbered id may now mean another blank", async () => {
  const entry = { date: { label: "Signed on", among: 2 } };
  const labels = async (count) => (await questionsOf(Array(count).fill("[Date]"), entry)).map(({ label }) => label);

  expect(await labels(2)).toContain("Signed on");
  expect(await labels(3)).not.toContain("Signed on");
});
