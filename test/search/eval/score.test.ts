import { readDataset } from "../../../src/search/eval/dataset";
import { score } from "../../../src/search/eval/score";

it.each([
  ["30 days", "Payment is due within thirty days.", true],
  ["30 days", "Payment is due within 130 days.", false],
  ["30 days", "It runs for 30 months.", false],
  ["The State of New York", "New York state law governs.", true],
  ["New York", "The laws of New Jersey.", false],
  ["$1,000,000", "It is capped at $1 million.", true],
  ["Yes", "Yes, with consent.", true],
  ["Yes", "No. It may not.", false],
  ["No", "No party may assign.", false],
  ["Yes, on 30 days' notice", "Yes, after 60 days.", false],
  ["The Supplier may not subcontract", "The Supplier may subcontract.", false],
  ["New York", undefined, false],
  [undefined, "New York", false],
  [undefined, undefined, true],
])("where %j is expected, %j is right: %s", (expected, answer, correct) =>
  expect(score({ expected }, { answer, quotes: [] }).correct).toBe(correct),
);

it("does not take a failed request for a right refusal", () =>
  expect(score({}, { answer: undefined, quotes: [], error: "Failed." }).correct).toBe(false));

it("reads a list of documents, and a sample's own document", () => {
  const samples = [
    { id: 7, question: "Q", expected_answer: 30, category: "extra" },
    { question: "R", expected_answer: "NOT_FOUND", document_text: "Own." },
  ];
  expect(readDataset([{ name: "x", document_file: "a.pdf", document_text: null, samples }])).toEqual([
    { id: "7", question: "Q", expected: "30", document: { file: "a.pdf" } },
    { id: "2", question: "R", expected: undefined, document: { text: "Own." } },
  ]);
});

it.each([
  [null, "needs “samples”"],
  [{ samples: [] }, "no samples"],
  [{ document_text: "x", samples: [null] }, "Sample 1 has no “question”"],
  [
    { document_text: "x", samples: [{ id: "a", question: "Q", expected_answer: "" }] },
    "Sample a has no “expected_answer”",
  ],
  [{ samples: [{ question: "Q", expected_answer: "A" }] }, "has no document"],
])("refuses the dataset %j", (dataset, message) => expect(() => readDataset(dataset)).toThrow(message));
