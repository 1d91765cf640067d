import { FileHost } from "../../src/docx/file-host";
import { matchAnswers } from "../../src/template/answers";
import { textOf } from "../../src/template/model";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { followReferences } from "../../src/template/references/follow";
import { scan } from "../../src/template/scan";
import { PLATFORMS } from "../word/stand-in";
import { AUTHOR } from "../word/stand-in/editor";
import { doc } from "./build";
import { paragraphs, structuralFaults, textsOf } from "./inspect";
import { openInWord } from "./word";

const bytesOf = (template) => (template instanceof Uint8Array ? template : doc(...[template].flat()));

/** A template is a document, a paragraph, or a list of them. */
export const scanOf = async (template, options = {}) => scan(await new FileHost(bytesOf(template)).read(), options);
export const marksOf = async (template) => (await scanOf(template)).marks.map((mark) => `${mark.kind} ${textOf(mark)}`);
export const labelsOf = async (template) => (await scanOf(template)).questions.map(({ label }) => label);

/** `answers` are by key, or a list in the order of the questions. */
export function evaluationOf(template, answers) {
  const given = Array.isArray(answers)
    ? answers.map((answer, i) => [template.questions[i].id, answer])
    : Object.entries(answers);
  const matched = matchAnswers(given, template);
  expect(matched.warnings).toEqual([]);
  return evaluate(template, matched.answers);
}

/** Why tags stay as written, with these answers. */
export async function faultsOf(template, answers = {}) {
  const scanned = await scanOf(template);
  return [...scanned.faults, ...evaluationOf(scanned, answers).faults].map(({ message }) => message);
}

export const complaintsOf = async (template, answers) => [
  ...evaluationOf(await scanOf(template), answers).invalid.values(),
];

export async function fillOn(host, answers, track = false) {
  const template = scan(await host.read());
  const evaluation = evaluationOf(template, answers);
  expect([...evaluation.invalid.values()]).toEqual([]);
  const { edits, lost, notices } = followReferences(template.snapshot, plan(template.snapshot, evaluation));
  return { ...(await host.apply(template.snapshot, edits, { track, author: AUTHOR })), lost, notices };
}

/**
 * Fills on both hosts, plain and tracked. Each result must verify, be sound and read as `expected`, and rejecting a
 * tracked one must give the template back. Returns the plain results.
 */
export async function expectFill(template, answers, expected) {
  const bytes = bytesOf(template);
  const results = {};
  for (const track of [false, true]) {
    const file = new FileHost(bytes);
    const { word, host } = await openInWord(bytes, { quirks: PLATFORMS.windows });
    for (const [name, each, store] of [
      ["file", file, file],
      ["word", host, word],
    ]) {
      const { problems } = await fillOn(each, answers, track);
      const result = store.save();
      const actual = {
        name,
        track,
        problems,
        bugs: word.bugs,
        faults: structuralFaults(result),
        reads: textsOf(result),
      };
      expect(actual).toEqual({ name, track, problems: [], bugs: [], faults: [], reads: [expected].flat() });
      if (track) expect(paragraphs(result, AUTHOR)).toEqual(paragraphs(bytes));
      else results[name] = result;
    }
  }
  return results;
}
