import { readFileSync } from "node:fs";
import { agrees } from "../../src/assist/source/candidates";
import { propose } from "../../src/assist/source/propose";
import { FileHost } from "../../src/docx/file-host";
import { readContract } from "../../src/review/contract";
import { fromPlainText } from "../../src/review/text/plain";
import { fromSnapshot } from "../../src/review/text/source";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { followReferences } from "../../src/template/references/follow";
import { scan } from "../../src/template/scan";
import { seeded } from "../support/random";
import { corpus } from "../support/shared";
import { scoreOf } from "../support/source";
import { SEEN, UNSEEN } from "./term-sheets";

const SAMPLES = {
  text: [
    "Ash Retail, Inc.",
    "Northfield Systems Ltd",
    "Priya Nair",
    "Head of Sales and Marketing",
    "New York",
    "Series B",
  ],
  longtext: ["12 High Street, Leeds LS1 4AB", "Hosting, support and upkeep of the web shop"],
  number: ["7", "30", "45", "120"],
  money: ["950", "12,500", "2,000,000"],
  percent: ["2.5", "15", "80"],
  date: ["2027-03-15", "2028-11-02"],
  duration: ["18 months", "3 years"],
  email: ["jo.li@example.com", "legal@example.org"],
  list: [["Logo", "Style guide"]],
};

/** Any answers. Those that a place refuses give way to a bare number. */
function answersFor(template, random) {
  const answers = new Map(
    template.questions.map(({ id, type, options }) => [
      id,
      type === "boolean" ? random.chance(0.7) : random.pick(options ?? SAMPLES[type]),
    ]),
  );
  for (const { id } of evaluate(template, answers).invalid.keys()) answers.set(id, "7");
  return answers;
}

/** As a PDF has it: numbers typed, and lines wrapped. */
const typed = ({ stories }) =>
  stories
    .flatMap(({ paragraphs }) => paragraphs)
    .map(({ number, text }) => `${number ?? ""} ${text}`.trim().replace(/(.{60,}?) /g, "$1\n"))
    .join("\n\n");

/** What is proposed from a contract that was made from the template, as a Word document and as wrapped text. */
async function readBack(path) {
  const host = new FileHost(readFileSync(path));
  const template = scan(await host.read());
  const answers = answersFor(template, seeded(2 + template.questions.length));
  const evaluation = evaluate(template, answers);
  const { edits } = followReferences(template.snapshot, plan(template.snapshot, evaluation));
  await host.apply(template.snapshot, edits, {});
  const filled = await host.read();
  return [fromSnapshot(filled), fromPlainText(typed(filled))].map((source) => {
    const { proposals, differences } = propose(template, [{ name: "", kind: "main", contract: readContract(source) }]);
    const single = proposals.filter(({ question, candidates }) => evaluation.reached.has(question) && !candidates[1]);
    const right = single.filter(({ question, candidates }) => agrees(answers.get(question.id), candidates[0])).length;
    return { asked: evaluation.reached.size, right, wrong: single.length - right, differences: differences.length };
  });
}

it("finds the answers again in a contract that was made from the same template", async () => {
  const results = [];
  for (const [, path] of corpus("legal")) results.push(await readBack(path));

  for (const [form, name] of ["Word", "text"].entries()) {
    const [asked, right, wrong, differences] = ["asked", "right", "wrong", "differences"].map((what) =>
      results.reduce((sum, each) => sum + each[form][what], 0),
    );
    process.stderr.write(`${name}: ${right} right and ${wrong} wrong of ${asked}, ${differences} false differences\n`);
    expect(right / asked).toBeGreaterThan(0.88);
    expect(wrong / asked).toBeLessThan(0.006);
    expect(differences).toBeLessThan(10);
  }
}, 900_000);

it.each([
  ["seen", SEEN, 0.75, 0],
  ["unseen", UNSEEN, 0.6, 0],
])("answers real templates from the %s term sheets, e-mails and contracts", async (name, cases, least, most) => {
  const { given, right, sure, wrong, conflicts } = await scoreOf(cases);

  process.stderr.write(
    `${cases.length} ${name} sources: ${right} right (${sure} sure), ${wrong.length} wrong and ${conflicts.length} to choose, of ${given}\n`,
  );
  expect(right / given).toBeGreaterThan(least);
  expect(wrong.filter((line) => line.endsWith("(sure)"))).toEqual([]);
  expect(wrong.length).toBeLessThanOrEqual(most);
});
