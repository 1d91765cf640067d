import { readFileSync } from "node:fs";
import * as api from "../../src/api";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";
import { commentsOf } from "../support/redlines";

const { scan, fill, review, redline } = api;
const { save, read, engross } = withFolder();
const TEMPLATE = doc("Between [Client Name] and us, from {{ start_date }}.");
const ANSWERS = { "client name": "Ash & Co", start_date: "2027-01-31" };
const CONTRACT = doc("The Customer shall pay each invoice within 60 days.", "Cure in 60 days.");

const asJson = (value) => JSON.parse(JSON.stringify(value));
const refusal = (words) => ({ name: "UserError", message: expect.stringContaining(words) });

it("exports four functions", () => {
  expect(Object.keys(api).sort()).toEqual(["fill", "redline", "review", "scan"]);
});

it.each(["assets/samples/services-agreement.docx", "test/formats/draft-1.docx"])(
  "scans %s as the command line does",
  async (path) => {
    save("a.docx", readFileSync(path));

    expect(asJson(await scan(read("a.docx")))).toEqual(JSON.parse((await engross("scan a.docx --json")).out));
  },
);

it("reviews as the command line does", async () => {
  const playbook = JSON.parse(readFileSync("test/formats/playbook-1.json", "utf8"));
  save("a.docx", CONTRACT);
  save("p.json", playbook);
  const result = await review(CONTRACT, { playbook });

  expect(result.positions.map(({ rule }) => rule)).toEqual(["pay", "host"]);
  expect(asJson(result)).toEqual(JSON.parse((await engross("review a.docx --playbook p.json --json")).out));
  expect((await review(CONTRACT)).playbook).toBe("general");
});

describe("fill", () => {
  it("writes the answers, and leaves its input alone", async () => {
    const input = Uint8Array.from(TEMPLATE);
    const { document, ...rest } = await fill(input, { ...ANSWERS, unset: undefined }, { locale: "en-GB" });

    expect(textsOf(document)).toEqual([expect.stringMatching(/^Between Ash & Co and us, from .*2027/)]);
    expect(rest).toEqual({ unanswered: [], warnings: [] });
    expect(input).toEqual(Uint8Array.from(TEMPLATE));
  });

  it("leaves open questions only if told to", async () => {
    const { document, unanswered, warnings } = await fill(
      doc("Dear [Client Name]"),
      { klient: "x" },
      { partial: true },
    );

    expect([textsOf(document), unanswered]).toEqual([["Dear [Client Name]"], ["client-name"]]);
    expect(warnings).toEqual([expect.stringContaining("klient")]);
    await expect(fill(TEMPLATE, { start_date: "2027-01-31" })).rejects.toMatchObject(
      refusal("unanswered: client-name"),
    );
  });

  it("leaves a tag that it cannot honour only if told to", async () => {
    const broken = doc("{% if late %}Pay now.");

    await expect(fill(broken, { late: true })).rejects.toMatchObject(refusal("{% if late %}"));
    expect((await fill(broken, {}, { partial: true })).warnings).toContainEqual(
      expect.stringContaining("{% if late %}"),
    );
  });

  it("tracks its changes", async () => {
    const { document } = await fill(TEMPLATE, ANSWERS, { track: true, author: "Jo" });

    expect(textsOf(document)[0]).toContain("Ash & Co");
    expect(textsOf(document, "Jo")).toEqual(textsOf(TEMPLATE));
  });

  it("finishes a draft with changed answers", async () => {
    save("a.docx", TEMPLATE);
    save("a.json", ANSWERS);
    await engross("fill a.docx --answers a.json --draft -o draft.docx");
    const { document } = await fill(read("draft.docx"), { "Client Name": "Birch Ltd" });

    expect(textsOf(document)).toEqual([expect.stringMatching(/^Between Birch Ltd and us, from .*2027/)]);
    expect((await scan(document)).answers).toBeUndefined();
  });
});

it("redlines all edits or none", async () => {
  const edit = { find: "60 days", replace: "30 days", comment: "Too long" };
  const { document } = await redline(CONTRACT, [{ ...edit, occurrence: 2 }], { author: "Jo" });

  expect([textsOf(document)[1], textsOf(document, "Jo")[1]]).toEqual(["Cure in 30 days.", "Cure in 60 days."]);
  expect(commentsOf(document)).toEqual([{ author: "Jo", text: "Too long" }]);
  await expect(redline(CONTRACT, [edit])).rejects.toMatchObject(refusal("occur 2 times"));
});

const circle = {};
circle.next = circle;

it.each([
  ["Uint8Array or Buffer", () => scan("a.docx")],
  ["Word", () => scan(new Uint8Array(30))],
  ["answers must be an object", () => fill(TEMPLATE, new Map())],
  ["answers.start_date is of type Date", () => fill(TEMPLATE, { ...ANSWERS, start_date: new Date() })],
  ["answers.fees[0] is NaN", () => fill(TEMPLATE, { fees: [NaN] })],
  ["answers.next holds itself", () => fill(TEMPLATE, circle)],
  ["no option “tracked”", () => fill(TEMPLATE, ANSWERS, { tracked: true })],
  ["“track” must be of type Boolean", () => fill(TEMPLATE, ANSWERS, { track: "yes" })],
  ["not a known locale", () => fill(TEMPLATE, ANSWERS, { locale: "?" })],
  ["no playbook “ours”", () => review(CONTRACT, { playbook: "ours" })],
  ["edits must be an array", () => redline(CONTRACT, { find: "Cure" })],
])("refuses bad input: %s", async (words, call) => {
  await expect(call()).rejects.toMatchObject(refusal(words));
});
