import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NDA, SERVICES } from "../review/contracts";
import { withFolder } from "../support/cli";

const { save, engross } = withFolder();
const TEXT = SERVICES.join("\r\n\r\n");
const lines = (out) => out.trim().split("\n").map(JSON.parse);

beforeEach(() => {
  save("services.txt", TEXT);
  save("nda.txt", NDA.join("\n\n"));
});

it("cites verbatim, best first, with the clause's number", async () => {
  const { code, out } = await engross(["ask", "services.txt", "--question", "Who must indemnify?", "--json"]);
  const { found, citations } = JSON.parse(out);
  expect([code, found]).toEqual([0, true]);
  expect(citations[0]).toMatchObject({ file: "services.txt", place: "clause 4.2", heading: "Liability" });
  for (const { quote, start, end } of citations) expect(TEXT.slice(start, end)).toBe(quote);
});

it("names the file of each passage when there are several, and keeps to --top", async () => {
  const { out } = await engross(["ask", "services.txt", "nda.txt", "-q", "May we decompile?", "--top", "1"]);
  expect(out.trim().split("\n")).toEqual([
    "1. nda.txt, clause 4",
    "   “The Receiving Party shall not reverse engineer, decompile or disassemble any sample.”",
  ]);
});

it("says when the contract is silent", async () => {
  const { code, out } = await engross(["ask", "nda.txt", "-q", "Is there insurance?", "--json"]);
  expect(code).toBe(0);
  expect(JSON.parse(out)).toMatchObject({ found: false, answer: expect.stringMatching(/silent/), citations: [] });
});

it("searches a folder, and names what it could not read", async () => {
  const folder = mkdtempSync(join(tmpdir(), "engross-"));
  mkdirSync(join(folder, "old"));
  writeFileSync(join(folder, "old", "services.txt"), TEXT);
  for (const name of ["broken.docx", "~$open.docx", "prices.xlsx"]) writeFileSync(join(folder, name), "no zip");
  const { code, out, error } = await engross(["ask", folder, "-q", "Who must indemnify?", "--json"]);
  rmSync(folder, { recursive: true });
  const { citations, unread } = JSON.parse(out);
  expect(code).toBe(2);
  expect(citations[0].file).toBe(join(folder, "old", "services.txt"));
  expect(unread).toEqual([expect.stringContaining("broken.docx")]);
  expect(error).toMatch(/prices\.xlsx[^]*broken\.docx/);
  expect(error).not.toContain("open.docx");
});

it("answers each line of --questions with a line, even if its file is missing", async () => {
  const asked = [{ question: "May we decompile?" }, { file: "/no/such.txt", question: "May we decompile?" }];
  save("q.json", asked.map((line) => JSON.stringify(line)).join("\r\n"));
  const both = await engross("ask nda.txt --questions q.json --json");
  expect(lines(both.out).map(({ found, unread }) => [found, unread.length])).toEqual([
    [true, 0],
    [true, 1],
  ]);
  save("q.json", JSON.stringify(asked[1]));
  const { code, out } = await engross("ask --questions q.json --json");
  expect(code).toBe(2);
  expect(lines(out)).toMatchObject([{ found: false, answer: expect.stringContaining("Cannot read /no/such.txt") }]);
});

it.each([
  ["ask nda.txt", "", /Name the contracts and ask/],
  ["ask -q Why?", "", /Name the contracts and ask/],
  ["ask nda.txt -q Why? --top 0", "", /--top must be/],
  ["ask nda.txt -q Why? --questions q.json", "", /not both/],
  ["ask gone.txt -q Why?", "", /Cannot read gone.txt/],
  ["ask --questions q.json", "\n", /has no questions/],
  ["ask --questions q.json", '\n{"question": "Why?"}', /line 2: it has no “file”/],
  ["ask --questions q.json", "null", /line 1: it has no “question”/],
  ["ask --questions q.json", "{", /line 1: it is not one JSON object/],
])("refuses %s with %j", async (line, questions, message) => {
  save("q.json", questions);
  expect(await engross(line)).toEqual({ code: 2, out: "", error: expect.stringMatching(message) });
});
