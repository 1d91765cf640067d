import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";
import { failing, KEY, modelServer, streamed } from "../support/model";
import { email } from "../support/source";

const { save, read, list, engross } = withFolder();
const ENVIRONMENT = process.env;
let server;

async function serve(answer) {
  server = await modelServer(answer);
  process.env = { ...ENVIRONMENT, ...server.env };
}
beforeEach(() => {
  save(
    "t.docx",
    doc("[Client Name] pays £[Monthly fee] a month from [Start Date].", "The work is led by [Project lead]."),
  );
  save(
    "s.txt",
    "Client: Ash Retail Ltd\nMonthly fee: £900\n\nThey start on 3 May 2027. Ola Berg has agreed to run things.",
  );
});
afterEach(async () => {
  process.env = ENVIRONMENT;
  await server?.close();
});

it("prints each proposal with its quote, and writes answers that fill takes", async () => {
  const { code, out, error } = await engross("propose t.docx --source s.txt -o a.json");

  expect([code, error]).toEqual([0, "Wrote a.json: 3 answers, of which 1 to check.\n"]);
  expect(out).toContain("Client Name (client-name)\n  Ash Retail Ltd\n    “Client: Ash Retail Ltd” (s.txt, line 1)");
  expect(out).toContain("Start Date (start-date): check this");
  await engross("fill t.docx --answers a.json --set project-lead=Jo -o f.docx");
  expect(textsOf(read("f.docx"))[0]).toBe("Ash Retail Ltd pays £900 a month from May 3, 2027.");
});

it("exits 1 for a conflict or a difference, and writes neither a conflict nor what the profile answers", async () => {
  save("m.eml", email("Monthly fee: £950\nCyber insurance: £2m", { "rates.xlsx": "x" }));
  save("p.json", { "Client Name": "Oak Ltd", "Cyber insurance": "£1m" });

  const { code, out } = await engross("propose t.docx --source s.txt --source m.eml --profile p.json --json -o a.json");

  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    proposals: [
      { question: "client-name", status: "answered", current: "Oak Ltd" },
      {
        status: "conflict",
        candidates: [
          { value: "£900", file: "s.txt" },
          { value: "£950", file: "m.eml" },
        ],
      },
      { question: "start-date", status: "check" },
    ],
    differences: [{ kind: "limit", source: { quote: "Cyber insurance: £2m" } }],
    warnings: [expect.stringContaining("“rates.xlsx” was not read")],
  });
  expect(Object.keys(JSON.parse(read("a.json"))).slice(1)).toEqual(["start-date"]);
});

it.each([
  ["", /Name a source/],
  ["--source gone.txt", /gone\.txt/],
  ["--source bad.docx", /bad\.docx: /],
  ["--source s.txt -o s.txt --force", /s\.txt/],
  ["--source s.txt -o bad.docx", /--force/],
  ["--source s.txt --profile bad.docx", /bad\.docx/],
])("refuses %j, and writes nothing", async (options, why) => {
  save("bad.docx", "x");

  const { code, out, error } = await engross(`propose t.docx ${options}`);

  expect([code, out]).toEqual([2, ""]);
  expect(error).toMatch(why);
  expect(list()).toEqual(["bad.docx", "s.txt", "t.docx"]);
});

describe("with a model", () => {
  const LEAD = { question: "project-lead", values: ["Ola Berg"], quote: "Ola Berg has agreed to run things" };

  it("sends nothing without --ai", async () => {
    await serve(() => ({ answers: [LEAD] }));

    await engross("propose t.docx --source s.txt");

    expect(server.requests).toEqual([]);
  });

  it("marks its answers, counts those that it drops, and masks the source", async () => {
    await serve(() => ({ answers: [LEAD, { question: "start-date", values: ["2027-06-01"], quote: "in June" }] }));

    const { code, out, error } = await engross("propose t.docx --source s.txt --ai --mask --json");

    expect(code).toBe(0);
    expect(JSON.parse(out).dropped).toBe(1);
    expect(JSON.parse(out).proposals[3]).toMatchObject({
      status: "check",
      candidates: [{ value: "Ola Berg", byModel: true }],
    });
    expect(server.requests.map(({ name }) => name)).toEqual(["propose_answers"]);
    expect(server.requests[0].raw).not.toMatch(/Ash Retail|£900/);
    expect(out + error).not.toContain(KEY);
  });

  it.each([
    ["401", failing(401), /key/],
    ["bad JSON", streamed("{"), /not valid JSON/],
  ])("keeps the other proposals after %s", async (_, reply, why) => {
    await serve(() => reply);

    const { code, out, error } = await engross("propose t.docx --source s.txt --ai");

    expect(code).toBe(2);
    expect(out).toContain("answers to 3 of 4 questions");
    expect(error).toMatch(why);
  });
});
