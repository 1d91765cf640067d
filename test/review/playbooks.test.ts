import { UserError } from "../../src/document/errors";
import { webPage } from "../../src/document/web-page";
import { BUILT_IN, builtInPlaybook } from "../../src/review/playbook/built-in";
import { readPlaybook } from "../../src/review/playbook/format";
import { keeps } from "../../src/review/playbook/measures";
import { review } from "../../src/review/playbook/review";
import { subjectOf } from "../../src/review/playbook/sides";
import { startPlaybook } from "../../src/review/playbook/start";
import { periodLike } from "../../src/review/playbook/wording";
import { reportOf } from "../../src/review/report";
import { understand } from "../../src/review/understand";
import { NDA, OPENING, plain, SERVICES } from "./contracts";

const file = (...rules) => ({
  version: 1,
  name: "Ours",
  rules: rules.map((rule) => ({ id: "r", position: "required", ...rule })),
});
const verdicts = ({ positions }) => Object.fromEntries(positions.map(({ rule, verdict }) => [rule.id, verdict]));
const finding = ({ findings }, id) => findings.find(({ rule }) => rule.id === id);

describe("the file", () => {
  it.each([
    [{ ...file({ clause: "Insurance" }), version: 3 }, "version 3, and this Engross reads version 2"],
    [{ name: "Ours", rules: [] }, "“version” must be 1"],
    [file(), "“rules” must not be empty"],
    [file({ clause: "Insurance", id: undefined }), "Rule 1: “id” is missing"],
    [file({ clause: "Insurance", rational: "x" }), "Rule 1 has a field “rational”"],
    [file({ clause: "Insurance", severity: "grave" }), "“severity” must be high or medium or low"],
    [file({ clause: "Insurance", wording: 3 }), "“wording” must be text"],
    [file({ clause: "Insurence" }), "there is no clause type “Insurence”"],
    [file({ clause: "Insurance" }, { clause: "Notices" }), "Rule 2 (r): another rule has the same id"],
    [file({}), "give one of “clause”, “term” and “text”"],
    [file({ text: "No audits.", clause: "Audit Rights" }), "give one of"],
    [file({ text: "No audits." }), "has no “position”"],
    [file({ clause: "Insurance", position: undefined }), "it needs a “position”"],
    [{ ...file(), rules: [" "] }, "Rule 1: “text” must not be empty"],
    [file({ clause: "Payment", limit: { atMost: "30 days" } }), "a limit needs a “term”"],
    [file({ term: "paymentTerm", limit: { atMost: "soon" } }), "“soon” is not a period"],
    [file({ term: "paymentTerm", limit: { atLeast: "1 year", atMost: "30 days" } }), "“atLeast” is more than “atMost”"],
    [file({ term: "governingLaw", limit: { atMost: "30 days" } }), "is a list, “oneOf”"],
    [{ ...file({ clause: "Notices" }), types: { notices: ["x"] } }, "“notices” is built in"],
  ])("is refused with the cause: %#", (json, message) => {
    expect(() => readPlaybook(json)).toThrow(UserError);
    expect(() => readPlaybook(json)).toThrow(message);
  });

  it("takes a clause type in any letter case", () => {
    expect(readPlaybook(file({ clause: "cap on liability" })).rules[0]).toMatchObject({
      clause: "Cap On Liability",
      severity: "medium",
    });
  });
});

it.each([
  ["60 days", { atMost: "30 days" }, false],
  ["24 months", { atLeast: "2 years", atMost: "2 years" }, true],
  ["3 months", { atLeast: "60 days" }, true],
  ["1 month", { atLeast: "30 days" }, undefined],
  ["20 business days", { atMost: "30 days" }, undefined],
  ["$2 million", { atLeast: "$1,000,000" }, true],
  ["£2,000,000", { atLeast: "$1,000,000" }, undefined],
  ["the fees paid in the last twelve (12) months", { atLeast: "1 year" }, true],
  ["three times the fees paid in the last 12 months", { atMost: "12 months" }, undefined],
  ["the greater of $10 and the fees of 6 months", { atLeast: "12 months" }, undefined],
  ["England", { oneOf: ["England and Wales"] }, true],
])("holds %s against %j: %s", (value, limit, kept) => {
  expect(keeps(value, limit)).toBe(kept);
});

it.each([
  ["If the Customer is late, the Supplier may terminate.", "them"],
  ["On notice to the Supplier, the Customer may terminate.", "us"],
  ["This Agreement may be terminated at any time by the Customer.", "us"],
  ["IN NO EVENT SHALL THE SUPPLIER BE LIABLE.", "them"],
  ["Either party may terminate.", "both"],
  ["The Customer or the Supplier may terminate.", "both"],
  ["It may be terminated.", undefined],
])("tells whom “%s” is about", (text, side) => {
  expect(subjectOf(text, { us: { called: "Customer" }, them: { called: "Supplier" } })).toBe(side);
});

it("writes a period as the contract does", () => {
  const models = [
    "sixty (60) days",
    "60 days",
    "sixty-day",
    "60 (sixty) days",
    "SIXTY DAYS",
    "60 calendar Days",
    "ten Business Days",
    "60 or more days",
    "60] days",
  ];
  expect(models.map((model) => periodLike(model, { count: 45, unit: "day" }))).toEqual([
    "forty-five (45) days",
    "45 days",
    "forty-five-day",
    "45 (forty-five) days",
    "FORTY-FIVE DAYS",
    "45 calendar Days",
    "forty-five Days",
    undefined,
    undefined,
  ]);
});

it("moves the apostrophe when a period becomes singular", async () => {
  const playbook = readPlaybook(file({ term: "terminationNotice", limit: { atMost: "1 month" } }));
  const { findings } = await review(
    plain("Either party may terminate for any reason on three months’ notice."),
    playbook,
  );
  expect(findings[0].suggestion.text).toBe("Either party may terminate for any reason on one month’s notice.");
});

describe("a services agreement", () => {
  const contract = plain(...SERVICES);

  it("is read for the supplier", async () => {
    const result = await review(contract, builtInPlaybook("services-supplier"));
    expect(result.sides.us.name).toBe("Northfield Systems Ltd");
    expect(verdicts(result)).toMatchObject({
      "liability-cap": "unsure",
      "time-to-pay": "contradicted",
      "no-non-compete": "contradicted",
      "no-best-price": "absent",
      "force-majeure": "absent",
      "governing-law": "met",
    });
    expect(finding(result, "time-to-pay")).toMatchObject({
      suggestion: {
        action: "replace",
        text: "The Customer shall pay the Charges for the Services within thirty (30) days after the date of each invoice.",
      },
      fallbacks: [{ text: expect.stringContaining("forty-five (45) days after the date of each") }],
    });
    expect(finding(result, "liability-cap")).toMatchObject({
      message: expect.stringMatching(/^Could not tell/),
      suggestion: undefined,
    });
    expect(finding(result, "no-best-price")).toBeUndefined();
  });

  it("is read for the customer, to whom the supplier's right to leave is no use", async () => {
    const result = await review(contract, builtInPlaybook("services-customer"));
    expect(verdicts(result)).toMatchObject({
      exit: "absent",
      indemnity: "absent",
      "time-to-pay": "met",
      "renewal-term": "contradicted",
    });
    expect(finding(result, "indemnity").suggestion).toEqual({
      action: "add",
      text: "The Supplier shall defend and indemnify the Customer against any claim that the Services infringe a third party’s intellectual property rights.",
    });
    expect(finding(result, "renewal-notice")).toMatchObject({
      severity: "low",
      message: expect.stringContaining("within the fallback"),
    });
  });

  it("takes the party that she names over the playbook's roles", async () => {
    const playbook = builtInPlaybook("services-customer");
    expect(verdicts(await review(contract, playbook, "northfield")).exit).toBe("met");
    await expect(review(contract, playbook, "Cedar")).rejects.toThrow(
      "The parties are Northfield Systems Ltd (Supplier), Ash",
    );
  });

  it("cannot tell whose clause it is if it does not know the sides", async () => {
    const playbook = readPlaybook(file({ clause: "Termination For Convenience", subject: "us" }));
    expect(verdicts(await review(contract, playbook))).toEqual({ r: "unsure" });
  });

  it("brackets a term that the contract does not have", async () => {
    const playbook = readPlaybook(
      file({ clause: "Insurance", wording: "{us} insures {Deliverables} and the {Fees}." }),
    );
    const { findings } = await review(contract, playbook, "Supplier");
    expect(findings[0].suggestion.text).toBe("The Supplier insures [Deliverables] and the Charges.");
  });

  it("starts a playbook that it meets itself, and that a changed contract does not", async () => {
    const playbook = readPlaybook(
      JSON.parse(JSON.stringify(startPlaybook(await understand(contract), "Ours", "Supplier"))),
    );
    expect(playbook.rules.find(({ id }) => id === "time-to-pay").wording).toMatch(/^\{them\} shall pay/);
    expect((await review(contract, playbook)).findings).toEqual([]);
    const changed = plain(...SERVICES.map((text) => text.replace("New York", "Texas")));
    expect((await review(changed, playbook)).findings).toMatchObject([
      { rule: { id: "governing-law" }, verdict: "contradicted" },
    ]);
  });
});

describe("an NDA", () => {
  it("gets a verdict on each of the checklist's points", async () => {
    const result = await review(plain(...NDA), builtInPlaybook("nda-checklist"));
    expect(result.positions).toHaveLength(17);
    expect(verdicts(result)).toMatchObject({
      "nda-1": "contradicted",
      "nda-3": "met",
      "nda-4": "met",
      "nda-7": "contradicted",
      "nda-11": "met",
      "nda-12": "absent",
      "nda-18": "absent",
    });
    expect(result.positions.find(({ rule }) => rule.id === "nda-11").passage.place).toBe("clause 4");
  });

  it("gets wording in its own terms, which never replaces a sentence on one of the points", async () => {
    const result = await review(plain(...NDA), builtInPlaybook("nda-recipient"));
    expect(finding(result, "advisers").suggestion).toEqual({
      action: "add",
      text: expect.stringMatching(
        /^Despite any other term of this Agreement, the Receiving Party may disclose (the )?Proprietary Information to/,
      ),
    });
    expect(finding(result, "term").suggestion.text).toBe(
      "This Agreement shall terminate three (3) years after its date.",
    );
  });

  it("meets a rule that forbids what it contradicts", async () => {
    expect(verdicts(await review(plain(...NDA), builtInPlaybook("nda-discloser")))["no-marking"]).toBe("met");
  });
});

it.each(BUILT_IN)("%s keeps its rationales from the other side, and gives no verdict on French", async (name) => {
  const playbook = builtInPlaybook(name);
  const { findings } = await review(plain(OPENING), playbook);
  const outward = JSON.stringify(
    findings.map(({ comment, suggestion, fallbacks }) => [comment, suggestion, fallbacks]),
  );
  expect(findings.length).toBeGreaterThan(0);
  expect(playbook.rules.filter(({ rationale }) => rationale && outward.includes(rationale))).toEqual([]);
  expect(outward).not.toMatch(/\{\w/);
  const french = await review(
    plain("Le présent contrat est régi par le droit français, et prend effet à sa signature."),
    playbook,
  );
  expect(new Set(Object.values(verdicts(french)))).toEqual(new Set(["unsure"]));
});

it("keeps the contract's, the playbook's and the file's words as text in the report", async () => {
  const contract = plain(OPENING, "The Customer shall pay each <b>invoice</b> within 60 days.");
  const playbook = readPlaybook(
    file({ term: "paymentTerm", limit: { atMost: "30 days" }, title: "<i>Pay", rationale: "<u>Cash" }),
  );
  const html = webPage(reportOf(await review(contract, playbook), "<s>.docx"));
  expect(html).not.toMatch(/<[bius]>/);
  for (const words of ["&#60;b&#62;invoice", "&#60;i&#62;Pay", "&#60;u&#62;Cash", "&#60;s&#62;.docx"])
    expect(html).toContain(words);
});
