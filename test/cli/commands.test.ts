import { readFileSync } from "node:fs";
import { answerAll } from "../support/answers";
import { doc, partOf } from "../support/build";
import { withFolder } from "../support/cli";
import { countOf, textsOf } from "../support/inspect";

const { save, read, list, engross } = withFolder();
const TEMPLATE = doc("[Buyer Name] pays $[_____] (the “Purchase Amount”) [in full] [monthly/yearly]. [Note: usual]", {
  settings: "<w:trackRevisions/>",
});
const ANSWERS = { buyer_name: "Ash", "PURCHASE AMOUNT": 1200, "in-full": true, "monthly-or-yearly": "yearly" };

beforeEach(() => {
  save("t.docx", TEMPLATE);
  save("a.json", ANSWERS);
});

it("scans to JSON", async () => {
  const { code, out } = await engross("scan t.docx --json");

  const { questions, marks } = JSON.parse(out);
  expect(code).toBe(0);
  expect(questions[1]).toMatchObject({ id: "purchase-amount", label: "Purchase Amount", type: "money" });
  expect(questions[3].options).toEqual(["monthly", "yearly"]);
  expect(marks[1]).toEqual({ kind: "value", text: "[_____]", part: "word/document.xml", question: "purchase-amount" });
  expect(marks.map(({ kind }) => kind)).toEqual(["value", "value", "optional", "choice", "note"]);
});

it("fills beside the template, untracked whatever the file's setting, and --set wins", async () => {
  expect(await engross("fill t.docx --answers a.json --set buyer-name=B=C")).toEqual({
    code: 0,
    out: "Wrote t-filled.docx\n",
    error: "",
  });

  expect(textsOf(read("t-filled.docx"))).toEqual(["B=C pays $1,200 (the “Purchase Amount”) in full yearly."]);
  expect(countOf(read("t-filled.docx"), "ins")).toBe(0);
  expect(read("t.docx")).toEqual(Buffer.from(TEMPLATE));
});

it("tracks under the author's name, into the type that the name asks for", async () => {
  await engross("fill t.docx --answers a.json --track --author A&B -o out.dotx");

  expect(textsOf(read("out.dotx"), "A&B")).toEqual(textsOf(TEMPLATE));
  expect(partOf(read("out.dotx"), "[Content_Types].xml")).toContain("template.main");
});

it("names what is unanswered and writes nothing, unless --partial", async () => {
  const refused = await engross("fill t.docx --set buyer-name=Ash --set colour=red");

  expect(refused).toMatchObject({
    code: 1,
    error: expect.stringMatching(/“colour” matches no question[^]*purchase-amount: Purchase Amount/),
  });
  expect(list()).toEqual(["a.json", "t.docx"]);
  expect((await engross("fill t.docx --set buyer-name=Ash --partial --keep-rest")).code).toBe(0);
  expect(textsOf(read("t-filled.docx"))[0]).toContain(
    "Ash pays $[_____] (the “Purchase Amount”) in full [monthly/yearly].",
  );
});

it("asks at a terminal, and again after an answer that it cannot use", async () => {
  const { code, error } = await engross("fill t.docx", ["Ash", "€5", "5", "", "2"]);

  expect([code, textsOf(read("t-filled.docx"))]).toEqual([0, ["Ash pays $5 (the “Purchase Amount”) in full yearly."]]);
  expect(error).toContain("the answer is in €");
});

it("checks for leftovers", async () => {
  await engross("fill t.docx --answers a.json");
  const { code, out } = await engross("check t.docx --json");

  expect(code).toBe(1);
  expect(JSON.parse(out).findings.at(-1)).toMatchObject({
    rule: "leftover-note",
    severity: "error",
    quote: "[Note: usual]",
  });
  expect(await engross("check t-filled.docx")).toMatchObject({ code: 0, out: "0 findings\n" });
});

it.each(["nda", "services-agreement", "employment-letter"])("fills the %s sample to a clean document", async (name) => {
  save("s.docx", readFileSync(`assets/samples/${name}.docx`));
  save("all.json", Object.fromEntries(answerAll(JSON.parse((await engross("scan s.docx --json")).out).questions)));

  expect(await engross("fill s.docx --answers all.json")).toMatchObject({ code: 0, error: "" });
  expect((await engross("check s-filled.docx")).out).toBe("0 findings\n");
});

it("replaces a file only with --force, and its input never", async () => {
  save("out.docx", "mine");

  expect((await engross("fill t.docx --answers a.json -o out.docx")).error).toContain("already exists");
  expect(String(read("out.docx"))).toBe("mine");
  expect((await engross("fill t.docx --answers a.json -o t.docx --force")).error).toContain("is the input");
  expect((await engross("fill t.docx --answers a.json -o out.docx --force")).code).toBe(0);
});

it.each([
  ["", "Name a command"],
  ["sign t.docx", "There is no command “sign”"],
  ["fill", "Name one file"],
  ["fill t.docx --colour", "Unknown option '--colour'"],
  ["fill gone.docx", "Cannot read gone.docx: there is no such file"],
  ["scan a.json", "a.json: The file is not a Word document"],
  ["fill t.docx --answers a.json -o out.pdf", "must end in .docx"],
  ["fill t.docx --answers a.json -o no/out.docx", "Cannot write no/out.docx"],
  ["fill t.docx --set buyer", "--set takes ID=VALUE"],
  ["fill t.docx --locale 12", "not a known locale"],
  ["fill t.docx --answers a.json --set in-full=maybe", "takes yes or no"],
])("exits 2 and writes nothing for: %s", async (line, message) => {
  expect(await engross(line)).toEqual({ code: 2, out: "", error: expect.stringContaining(message) });
  expect(list()).toEqual(["a.json", "t.docx"]);
});

it.each([
  ['{"a": 1,\n}', "not valid JSON on line 2"],
  ["", "not valid JSON"],
  ["[1]", "must be one JSON object"],
  ['{"buyer name": "A", "buyer name": "B"}', "gives “buyer name” twice"],
  ['{"Buyer Name": "A", "buyer_name": "B"}', "give different answers"],
  ['{"purchase amount": 12345678901234567891}', "Put it in quotes"],
  [Buffer.from('{"buyer name": "Müller"}', "latin1"), "Save it as UTF-8"],
])("refuses the answers %s", async (content, message) => {
  save("a.json", content);

  expect(await engross("fill t.docx --answers a.json")).toMatchObject({
    code: 2,
    error: expect.stringContaining(message),
  });
});

it.each(["utf8", "utf16le"])("reads answers in %s with a byte-order mark", async (encoding) => {
  save("a.json", Buffer.from(`\ufeff${JSON.stringify({ ...ANSWERS, buyer_name: "Müller" })}`, encoding));

  await engross("fill t.docx --answers a.json");

  expect(textsOf(read("t-filled.docx"))[0]).toMatch(/^Müller pays/);
});

it.each([
  ["--set late=no", "Pay."],
  ["--set late=false", "Pay."],
  ["--answers no.json", "Pay."],
  ["--set late=yes --set rate=5", "Pay. At 5."],
])("takes a yes or no for a section that holds a blank: %s", async (answers, text) => {
  save("s.docx", doc("Pay.{#late} At {rate}.{/late}"));
  save("no.json", { late: "no", rate: 5 });

  expect((await engross(`fill s.docx -o o.docx ${answers}`)).code).toBe(0);
  expect(textsOf(read("o.docx"))).toEqual([text]);
});
