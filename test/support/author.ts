import { FileHost } from "../../src/docx/file-host";
import { commit, readTemplate } from "../../src/template/authoring/commit";
import { passageOf } from "../../src/template/authoring/passage";
import { convert } from "../../src/template/authoring/convert";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { followReferences } from "../../src/template/references/follow";
import { linesWith, sampleAnswers } from "../../src/template/authoring/samples";
import { matchAnswers } from "../../src/template/answers";
import { writeOwnSchema } from "../../src/template/schema/own";
import { PLATFORMS } from "../word/stand-in";
import { doc } from "./build";
import { structuralFaults } from "./inspect";
import { openInWord } from "./word";

export async function benchOf(host) {
  const bytes = await host.bytes();
  return { template: await readTemplate(host), open: async () => new FileHost(bytes) };
}

/** A file host on a document, a paragraph or a list of them, with these settings inside. */
export async function hostOf(content, questions = {}) {
  const host = new FileHost(content instanceof Uint8Array ? content : doc(...[content].flat()));
  if (Object.keys(questions).length) await host.store("settings", writeOwnSchema(new Map(Object.entries(questions))));
  return host;
}

/** From the first `from` in the body to the end of the next `to`. */
export function select(template, from, to = from) {
  const [flow] = template.trees.keys();
  const start = flow.text.indexOf(from);
  const end = flow.text.indexOf(to, start) + to.length;
  const point = (at) => ({ paragraph: flow.lineAt(at).paragraph.id, at: at - flow.lineAt(at).from });
  return passageOf(template, { start: point(start), end: point(end) });
}

/** The body's paragraphs, with cyan text in `⟦…⟧`. */
export function marked({ snapshot }) {
  return snapshot.stories[0].paragraphs.map(({ text, looks }) =>
    looks
      .map(({ from, to, look }) => (look.highlight === "cyan" ? `⟦${text.slice(from, to)}⟧` : text.slice(from, to)))
      .join("")
      .replaceAll("⟧⟦", ""),
  );
}

export function filled(template, answers) {
  const matched = matchAnswers(Object.entries(answers), template);
  expect(matched.warnings).toEqual([]);
  return [...linesWith(template, matched.answers).values()][0].map(({ text }) => text);
}

/** Makes a change on both hosts. Each must then be sound and read as `expected`. Returns the template as read again. */
export async function expectChange(content, change, expected, questions = {}) {
  const file = await hostOf(content, questions);
  const { word, host } = await openInWord(file.save(), { quirks: PLATFORMS.windows });
  for (const [name, each, store] of [
    ["word", host, word],
    ["file", file, file],
  ]) {
    const bench = await benchOf(each);
    const problems = await commit(each, bench.template, await change(bench));
    const reads = marked(await readTemplate(each));
    expect({ name, problems, bugs: word.bugs, faults: structuralFaults(store.save()), reads }).toEqual({
      name,
      problems: [],
      bugs: [],
      faults: [],
      reads: [expected].flat(),
    });
  }
  expect(await host.stored("settings")).toEqual(await file.stored("settings"));
  return readTemplate(new FileHost(file.save()));
}

/** Converts a file, and gives a way to fill it both as it was and as it now is, each time from its own bytes. */
export async function converted(bytes) {
  const host = new FileHost(bytes);
  const bench = await benchOf(host);
  const conversion = await convert(bench);
  expect(await commit(host, bench.template, conversion)).toEqual([]);
  expect(structuralFaults(host.save())).toEqual(structuralFaults(bytes));
  const [before, after] = [bench.template, await readTemplate(new FileHost(host.save()))];

  const fill = async (source, template, answers) => {
    const copy = new FileHost(source);
    const { edits } = followReferences(template.snapshot, plan(template.snapshot, evaluate(template, answers)));
    const { snapshot, problems } = await copy.apply(template.snapshot, edits);
    expect(problems).toEqual([]);
    return snapshot.stories.flatMap(({ paragraphs }) =>
      paragraphs.map(({ number = "", text }) => `${number} ${text}`.replace(/ +/g, " ").trim()),
    );
  };
  const fillBoth = async (random = undefined) => {
    const answers = sampleAnswers(before, (_, count) => random?.below(count) ?? 0);
    const carried = before.questions.flatMap(({ id, label, options, marks }) => {
      const heir =
        after.questions.find((each) => each.label === label) ?? after.questions.find((each) => each.id === id);
      const answer = answers.get(id);
      const own = marks[0]?.kind === "choice" ? heir?.options[options.indexOf(answer)] : answer;
      return heir ? [[heir.id, own]] : [];
    });
    // A passage that stays in brackets is named after its words, which may now hold a cyan name.
    const [lost, found] = [
      before.questions.filter((old) => !after.questions.some(({ id, label }) => id === old.id || label === old.label)),
      after.questions.filter(({ id }) => !carried.some(([heir]) => heir === id)),
    ];
    expect(found).toHaveLength(lost.length);
    for (const [i, { id, options }] of lost.entries())
      carried.push([found[i].id, found[i].options?.[options.indexOf(answers.get(id))] ?? answers.get(id)]);
    return [await fill(bytes, before, answers), await fill(host.save(), after, new Map(carried))];
  };
  return { conversion, before, after, fillBoth };
}
