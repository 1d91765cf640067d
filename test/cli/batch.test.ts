import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { FileHost } from "../../src/docx/file-host";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { structuralFaults, textsOf } from "../support/inspect";
import { workbook } from "../support/workbook";

const { save, read, list, engross } = withFolder();
const LETTER = doc("[Client Name] of [City], by [Firm Name]");
/** `withFolder` takes a name with an extension for one in its folder. */
const batch = (more = "", rows = "rows.csv") => engross(`batch t.docx --rows ${rows} --out-dir out.dir ${more}`);

beforeEach(() => {
  save("t.docx", LETTER);
  save("rows.csv", "Client Name,City,Notes\nAsh,Leeds,x\nBirch,,y\nCedar,Bath,z\n");
});

it("shows the matching, writes the good rows and names the bad", async () => {
  expect(await batch("--set firm-name=Oak")).toEqual({
    code: 1,
    out: [
      "Columns:",
      "  A  “Client Name” → Client Name (client-name)",
      "  B  “City” → City: Client Name of … (city-client-name-of)",
      "  C  “Notes” → not used",
      "[1/3] Wrote out.dir/t-2.docx",
      "[3/3] Wrote out.dir/t-4.docx",
      "Wrote 2 of 3 documents.\n",
    ].join("\n"),
    error: [
      "Warning: column C (“Notes”) matches no one question.",
      "Row 3 gave no document:",
      "  City (B3): The cell is empty.",
      "No document for row 3.\n",
    ].join("\n"),
  });
  expect(textsOf(read("out.dir/t-4.docx"))).toEqual(["Cedar of Bath, by Oak"]);
  expect(() => read("out.dir/t-3.docx")).toThrow();
});

it("gives each row the very file that fill gives", async () => {
  save("t.docx", readFileSync("assets/samples/employment-letter.docx"));
  const { questions } = JSON.parse((await engross("scan t.docx --json")).out);
  const samples = { date: "2027-03-15", money: "90000", percent: "12", number: "25", duration: "25" };
  const rows = ["yes", "no", "yes"].map((keep, i) =>
    questions.map(({ type, options }) =>
      type === "boolean" ? keep : (options?.[i % 2] ?? samples[type] ?? `Text ${i}`),
    ),
  );
  save("rows.xlsx", workbook([questions.map(({ id }) => id), ...rows]));
  expect((await batch("", "rows.xlsx")).code).toBe(0);
  for (const [i, row] of rows.entries()) {
    await engross([
      "fill",
      "t.docx",
      "-o",
      "one.docx",
      "--force",
      ...row.flatMap((value, n) => ["--set", `${questions[n].id}=${value}`]),
    ]);
    expect(read(`out.dir/t-${i + 2}.docx`).equals(read("one.docx"))).toBe(true);
    expect(structuralFaults(read("one.docx"))).toEqual([]);
  }
});

it("takes a profile and answers for what no column gives", async () => {
  save("rows.csv", "Client Name\nAsh");
  save("p.json", { "Firm Name": "Oak", City: "York" });
  save("a.json", { City: "Leeds", "Client Name": "Nobody" });
  const { code, error } = await batch("--profile p.json --answers a.json --name {client-name}");
  expect([code, error]).toEqual([
    0,
    "Warning: column A (“Client Name”) is used in place of the answer given for all rows.\n",
  ]);
  expect(textsOf(read("out.dir/Ash.docx"))).toEqual(["Ash of Leeds, by Oak"]);
});

it("makes no folder when a question has no answer for any row", async () => {
  const { code, error } = await batch();
  expect([code, list()]).toEqual([1, ["rows.csv", "t.docx"]]);
  expect(error).toMatch(/Firm Name \(firm-name\): No column answers this question\.[^]*--set ID=VALUE/);
});

it("reads two-way dates only with --locale", async () => {
  save("t.docx", doc("From [Start Date]."));
  save("rows.csv", "Start Date\n03/04/2027");
  expect(await batch()).toMatchObject({ code: 1, error: expect.stringMatching(/two ways[^]*--locale en-GB/) });
  expect((await batch("--locale en-GB")).code).toBe(0);
  expect(textsOf(read("out.dir/t-2.docx"))).toEqual(["From 3 April 2027."]);
});

it("says how it reads a two-way date in an answers file, as fill does", async () => {
  save("t.docx", doc("[Client Name] from [Start Date]."));
  save("a.json", { "Start Date": "04/03/2027" });
  const warning = "Warning: Start Date: “04/03/2027” could be read two ways. In en-US it is 3 April 2027.\n";
  expect((await batch("--answers a.json")).error).toContain(warning);
  expect((await engross("fill t.docx --answers a.json --set client-name=Ash")).error).toBe(warning);
});

it("does not take a cell's 12.5% for 1,250% in a percent format", async () => {
  save("t.docx", doc("{{rate:number:P1}}"));
  save("rows.csv", "rate\n12.5%\n0.125");
  await batch();
  expect([2, 3].flatMap((row) => textsOf(read(`out.dir/t-${row}.docx`)))).toEqual(["12.5%", "12.5%"]);
});

it("replaces nothing without --force, and says when an older file stays", async () => {
  await batch("--set firm-name=Oak --name {Client_Name}");
  save("rows.csv", "Client Name,City\nDeal,Hull\nASH,Hull");
  expect(await batch("--set firm-name=Elm --name {Client_Name}")).toMatchObject({
    code: 2,
    error: expect.stringMatching(/^Nothing was written\. out\.dir\/Ash\.docx already exists\./),
  });
  expect(() => read("out.dir/Deal.docx")).toThrow();

  save("rows.csv", "Client Name,City\nAsh,Hull\nCedar,");
  expect((await batch("--set firm-name=Elm --name {Client_Name} --force")).error).toMatch(
    "the older out.dir/Cedar.docx is still there",
  );
  expect(textsOf(read("out.dir/Ash.docx"))).toEqual(["Ash of Hull, by Elm"]);
});

it("never replaces its template", async () => {
  save("rows.csv", "Client Name,City,Firm Name\nAsh,Leeds,Oak");
  await batch();
  save("out.dir/t.docx", LETTER);
  const { code, error } = await engross("batch out.dir/t.docx --rows rows.csv --out-dir out.dir --name t --force");
  expect([code, error]).toEqual([2, expect.stringMatching(/is an input/)]);
  expect(read("out.dir/t.docx").equals(LETTER)).toBe(true);
});

it("asks which of several sheets to read, and leaves out a hidden column", async () => {
  const headings = ["Client Name", "City", "Firm Name"];
  const before = '<cols><col min="3" max="3" hidden="1"/></cols>';
  save(
    "r.xlsx",
    workbook({ Old: [headings, ["Ash", "Leeds", "Oak"]], New: { before, rows: [headings, ["Birch", "York", "Oak"]] } }),
  );
  expect(await batch("", "r.xlsx")).toMatchObject({
    code: 2,
    error: "r.xlsx: The workbook has several sheets. Choose “Old” or “New” with --sheet.\n",
  });
  expect((await batch("--sheet new --set firm-name=Elm", "r.xlsx")).error).toBe(
    "Warning: The hidden column “Firm Name” is left out.\n",
  );
  expect(textsOf(read("out.dir/t-2.docx"))).toEqual(["Birch of York, by Elm"]);
});

it("uses the settings inside the template, and leaves nothing of them in a document", async () => {
  const host = new FileHost(LETTER);
  await host.store("settings", JSON.stringify({ $engross: 1, questions: { "firm-name": { label: "Adviser" } } }));
  save("t.docx", host.save());
  await batch("--set Adviser=Oak");
  const made = read("out.dir/t-2.docx");
  expect(textsOf(made)).toEqual(["Ash of Leeds, by Oak"]);
  expect(Object.keys(unzipSync(made)).sort()).toEqual(Object.keys(unzipSync(LETTER)).sort());
  expect(Buffer.concat(Object.values(unzipSync(made))).toString()).not.toMatch(/engross/i);
});

it("does not claim to use a column for what a formula answers", async () => {
  save("t.docx", doc("{{ net }} and {{ gross }}"));
  save("s.json", { $engross: 1, questions: { gross: { formula: "net * 2" } } });
  save("rows.csv", "net,gross\n10,99");
  expect((await batch("--schema s.json")).out).toMatch("“gross” → not used");
  expect(textsOf(read("out.dir/t-2.docx"))).toEqual(["10 and 20"]);
});

it("refuses a draft", async () => {
  await engross("fill t.docx --draft --partial --set client-name=Ash -o draft.docx");
  save("t.docx", read("draft.docx"));
  expect(await batch()).toEqual({ code: 2, out: "", error: expect.stringMatching(/^This is a draft/) });
});

it.each([
  ["batch t.docx", /Name the rows and a folder/],
  ["batch t.docx --rows none.csv --out-dir out.dir", /Cannot read none\.csv/],
  ["batch t.docx --rows rows.csv --out-dir rows.csv", /is a file/],
  ["batch t.docx --rows rows.csv --out-dir out.dir --sheet A", /has no sheets/],
  ["batch t.docx --rows other.csv --out-dir out.dir", /No heading names a question/],
])("refuses %s", async (line, message) => {
  save("other.csv", "Ash,Leeds\nBirch,York");
  expect(await engross(line)).toEqual({ code: 2, out: "", error: expect.stringMatching(message) });
});
