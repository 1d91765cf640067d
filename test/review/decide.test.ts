import { readContract } from "../../src/review/contract";
import { changedFindings, findingsInChanges } from "../../src/review/decide/versions";
import { writeAll, writeProposal } from "../../src/review/decide/write";
import { BUILT_IN, builtInPlaybook } from "../../src/review/playbook/built-in";
import { review } from "../../src/review/playbook/review";
import { fromSnapshot } from "../../src/review/text/source";
import { deleted, doc, inserted, p, partOf } from "../support/build";
import { withFolder } from "../support/cli";
import { HOSTS } from "../support/drafts";
import { everythingIn, structuralFaults, textsOf } from "../support/inspect";
import { NDA, OPENING, SERVICES } from "./contracts";

const AUTHOR = "Word User";
const reviewOf = async (host, name) => review(readContract(fromSnapshot(await host.read())), builtInPlaybook(name));
const findingOn = ({ findings }, term) => findings.find(({ rule }) => (rule.term ?? rule.clause) === term);
const ids = (findings) => findings.map(({ rule }) => rule.term ?? rule.clause);

describe.each(Object.entries(HOSTS))("in the %s host", (_, open) => {
  it.each(BUILT_IN)(
    "writes all that %s suggests as tracked changes, and none of its own reasons or titles",
    async (name) => {
      const original = doc(...(name.startsWith("nda") ? NDA : SERVICES));
      const { host, store } = await open(original);
      const result = await reviewOf(host, name);

      const { decided } = await writeAll(host, result, { author: AUTHOR });

      const saved = store.save();
      expect([structuralFaults(saved), textsOf(saved, AUTHOR)]).toEqual([[], textsOf(original)]);
      for (const { decision } of decided) expect(textsOf(saved).join("\n")).toContain(decision.suggestion?.text ?? "");
      const secrets = result.playbook.rules
        .flatMap(({ rationale, title }) => [rationale, /^(?:Our|Their) /.test(title) && title])
        .filter(Boolean);
      expect(secrets.filter((secret) => everythingIn(saved).includes(secret))).toEqual([]);
    },
  );

  it("changes only the period, and adds a missing clause before the signatures", async () => {
    const { host, store } = await open(doc(...SERVICES));
    const result = await reviewOf(host, "services-supplier");
    const payment = findingOn(result, "paymentTerm");

    await writeProposal(host, result.contract, payment, payment, { author: AUTHOR });
    await writeProposal(
      host,
      result.contract,
      { ...payment, passage: undefined },
      { heading: "Notices", suggestion: { action: "add", text: "Write to us." } },
      { author: AUTHOR },
    );

    expect(
      partOf(store.save())
        .match(/(?<=<w:delText[^>]*>)[^<]+/g)
        .join(" "),
    ).toMatch(/^sixty \(?60\)?$/);
    const texts = textsOf(store.save());
    expect(texts.slice(texts.indexOf("7. Notices"), -5)).toEqual([
      "7. Notices",
      "7.1 Write to us.",
      expect.stringMatching(/^IN WITNESS/),
    ]);
  });

  it("adds a sentence to the clause that it qualifies, so that no number moves", async () => {
    const { host, store } = await open(doc(...NDA));
    const result = await reviewOf(host, "nda-recipient");
    const from = result.contract.text.indexOf("The Receiving Party shall not reverse");
    const finding = { ...result.findings[0], passage: { from, to: from + 40 } };

    await writeProposal(
      host,
      result.contract,
      finding,
      { suggestion: { action: "add", text: "Tests are allowed." }, comment: "Why" },
      { author: AUTHOR },
    );

    expect(textsOf(store.save())[5]).toBe(`${NDA[5]} Tests are allowed.`);
  });
});

it("finds a passage that has moved, and writes nothing in one that has changed", async () => {
  const { host, store } = await HOSTS.word(doc(...SERVICES));
  const result = await reviewOf(host, "services-customer");
  const renewal = findingOn(result, "renewalTerm");
  store.typeOver("SERVICES AGREEMENT", "MASTER SERVICES AGREEMENT");

  await writeProposal(host, result.contract, renewal, renewal, {});
  const once = textsOf(store.save());

  expect(once.join()).toContain(renewal.suggestion.text);
  await expect(writeProposal(host, result.contract, renewal, renewal, {})).rejects.toThrow(
    "has changed since it was reviewed",
  );
  expect(textsOf(store.save())).toEqual(once);
});

it("reviews only the other side's tracked changes, a clause that they deleted too", async () => {
  const { host } = await HOSTS.file(
    doc(
      OPENING,
      p("1. The Customer shall pay each invoice within ", deleted("Them", "30"), inserted("Them", "90"), " days."),
      p("2. ", deleted("Them", "This Agreement shall be governed by the laws of the State of New York.")),
      "3. The Supplier shall not, directly or indirectly, engage in any business that competes with the Customer.",
    ),
  );
  const whole = await reviewOf(host, "services-supplier");

  const theirs = await findingsInChanges(whole, await host.read(), "Them", undefined);

  expect(ids(theirs).sort()).toEqual(["governingLaw", "paymentTerm"]);
  expect(whole.findings.length).toBeGreaterThan(2);
});

describe("two versions", () => {
  const NEXT = SERVICES.map((text) => text.replace("sixty (60)", "thirty (30)")).filter((text) => !/^6\./.test(text));
  const { save, read, engross } = withFolder();

  it("says which findings the new one fixed and added", async () => {
    const [old, next] = await Promise.all(
      [SERVICES, NEXT].map(async (texts) => reviewOf((await HOSTS.file(doc(...texts))).host, "services-supplier")),
    );

    const { fixed, added } = changedFindings(old, next);

    expect([ids(fixed), ids(added)]).toEqual([["paymentTerm"], ["governingLaw"]]);
  });

  it("says so in compare", async () => {
    save("a.docx", doc(...SERVICES));
    save("b.docx", doc(...NEXT));

    const { code, out } = await engross("compare a.docx b.docx -o c.docx --playbook services-supplier");

    expect([code, textsOf(read("c.docx"))]).toEqual([0, NEXT]);
    expect(out).toMatch(/fixes 1 finding and adds 1\.\n {2}Fixed: Time to pay\..*\n {2}Added: Governing law\./);
  });

  it("writes a redline and a Word report in review, with JSON alone on stdout", async () => {
    save("a.docx", doc(...SERVICES));

    const { code, out } = await engross(
      "review a.docx --playbook services-supplier -o b.docx --author Jo --report r.docx --json",
    );

    expect([code, JSON.parse(out).findings.length > 0]).toEqual([1, true]);
    expect([textsOf(read("b.docx"), "Jo"), structuralFaults(read("r.docx"))]).toEqual([SERVICES, []]);
    expect(textsOf(read("b.docx")).join()).toContain("within thirty (30) days after");
    expect(textsOf(read("r.docx"))).toEqual(
      expect.arrayContaining(["Summary", "Key terms", "Findings", "Decision: Redlined"]),
    );
  });
});
