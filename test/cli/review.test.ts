import { NDA, SERVICES } from "../review/contracts";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";

const { save, read, list, engross } = withFolder();
const lines = (out) =>
  out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

beforeEach(() => save("s.docx", doc(...SERVICES)));

it("extracts a line of JSON a file, and goes on past one that it cannot read", async () => {
  const text = `\ufeff${SERVICES.join("\r\n\r\n").replace("its courts", "its\u0092 courts")}`;
  save("s.txt", text);
  save("s.html", SERVICES.map((each) => `<p>${each}`).join(""));
  const { code, out, error } = await engross("extract s.docx gone.txt s.txt s.html --json");
  expect([code, error]).toEqual([2, "Cannot read gone.txt: there is no such file or folder.\n"]);
  const found = lines(out);
  expect(found.map(({ file, governingLaw, term }) => [file, governingLaw.value, term.value])).toEqual(
    ["s.docx", "s.txt", "s.html"].map((file) => [file, "New York", "2 years"]),
  );
  expect(out).not.toContain("\u0092");
  expect(found[1].clauses.length).toBeGreaterThan(5);
  for (const { quote, start, end } of found[1].clauses) expect(text.slice(start, end)).toBe(quote);
});

it("gives null and empty lists for what it does not find", async () => {
  save("n.txt", "The weather is fine and the sea is calm.");
  const [found] = lines((await engross("extract n.txt --json")).out);
  expect(found).toMatchObject({ parties: [], effectiveDate: null, governingLaw: null, term: null, clauses: [] });
});

it("reads a web page in the code page that it names", async () => {
  const page = '<meta charset="windows-1252"><p>The fee (the \x93Fee\x94) is \x80500 for the year.';
  save("w.html", Buffer.from(page, "latin1"));
  const [found] = lines((await engross("extract w.html --json")).out);
  expect(found).toMatchObject({ amounts: [{ value: "€500" }], definitions: [{ term: "Fee" }] });
});

it("reviews, and exits 1 only on findings", async () => {
  const { code, out } = await engross("review s.docx --playbook services-supplier --json");
  const { party, findings, positions } = JSON.parse(out);
  expect([code, party]).toEqual([1, "Northfield Systems Ltd"]);
  expect(findings.find(({ rule }) => rule === "time-to-pay")).toMatchObject({
    severity: "high",
    message: "Time to pay: The contract says “60 days”; the playbook asks for at most 30 days.",
    quote: SERVICES[5].slice(4),
    suggestion: expect.stringContaining("thirty (30) days"),
  });
  expect(positions).toContainEqual(expect.objectContaining({ rule: "force-majeure", verdict: "absent", quote: null }));

  save("p.json", (await engross("playbook s.docx --party Supplier")).out);
  expect(await engross("review s.docx --playbook p.json")).toMatchObject({
    code: 0,
    out: expect.stringMatching(/\n0 findings\n$/),
  });
});

it("picks the checklist for an NDA, and prints a built-in playbook that it can read again", async () => {
  save("n.txt", NDA.join("\n\n"));
  const builtIn = await engross("review n.txt --json");
  expect(JSON.parse(builtIn.out).playbook).toBe("nda-checklist");
  save("p.json", (await engross("playbook nda-checklist")).out);
  expect(await engross("review n.txt --playbook p.json --json")).toEqual(builtIn);
});

it("writes a report, but never over the input, nor over another file unasked", async () => {
  await engross("review s.docx --report r.html");
  expect(String(read("r.html"))).toContain("<h1>Review of s.docx</h1>");
  expect((await engross("review s.docx --report r.html")).error).toContain(
    "already exists. Choose another name with --report",
  );
  expect((await engross("review r.html --report r.html --force")).error).toContain("is the input");
  expect(list()).toEqual(["r.html", "s.docx"]);
});

it.each([
  ["review s.docx --playbook nda", "There is no playbook “nda”. Name a file, or one of: general,"],
  ["review s.docx --playbook bad.json", "bad.json: The playbook: “name” is missing."],
  ["review s.docx --party Cedar", "Could not tell which party “Cedar” is."],
  ["review s.docx --report r.pdf", "must end in .docx or .html"],
  ["review s.docx --report r.docx -o r.docx", "need different names"],
  ["review empty.txt -o r.docx", "Only a Word document can be redlined"],
  ["review empty.txt", "empty.txt: The file has no text."],
  ["extract bad.json", "Engross reads contracts in .docx, .txt, .md, .html and .pdf files."],
])("refuses %s", async (line, message) => {
  save("bad.json", { version: 1 });
  save("empty.txt", " \n");
  expect(await engross(line)).toEqual({ code: 2, out: "", error: expect.stringContaining(message) });
});

it("proofreads in check, beside the leftovers", async () => {
  save("c.docx", doc(...SERVICES, "2. [Buyer Name] has ten (12) days."));
  const { code, out } = await engross("check c.docx --json");
  expect(code).toBe(1);
  expect(JSON.parse(out).findings).toEqual([
    expect.objectContaining({ rule: "leftover-blank" }),
    {
      rule: "number-mismatch",
      severity: "error",
      message: "The words say 10, but the digits say 12.",
      quote: "ten (12)",
      place: "Schedule 1, clause 2",
    },
  ]);
});
