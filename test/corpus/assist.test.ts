import { readFileSync } from "node:fs";
import { fitted } from "../../src/assist/review/fit";
import { acceptSuggestions } from "../../src/assist/template/accept";
import { suggestMarks } from "../../src/assist/template/marks";
import { readable } from "../../src/document/text";
import { FileHost } from "../../src/docx/file-host";
import { readTemplate } from "../../src/template/authoring/commit";
import { linesWith, sampleAnswers } from "../../src/template/authoring/samples";
import { blank } from "../assist/replies";
import { structuralFaults } from "../support/inspect";
import { scripted } from "../support/model";
import { corpus } from "../support/shared";

const straight = (text) =>
  readable(text)
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[^\S\n]+/g, " ");
const spread = (items, count) => items.filter((_, i) => i % Math.ceil(items.length / count) === 0);

it.each(corpus("legal"))("a paragraph of %s that a model only retypes has no redline", async (_, path) => {
  const { stories } = await new FileHost(readFileSync(path)).read();
  const texts = stories[0].paragraphs.map(({ text }) => readable(text)).filter((text) => text.trim());

  expect(texts.map((text) => fitted(text, straight(text), text))).toEqual(texts);
});

/** Quotes real periods, names and sentences, as a model retypes them. */
function suggesting({ material: { contract } }) {
  const sentences = straight(contract).match(/(?<=^|\n|\. )[A-Z][^.\n[\]]{60,300}\./g) ?? [];
  const values = sentences.flatMap((sentence) => {
    const words = /\b\d+ (?:days|months|years)|(?<= [a-z]+ )[A-Z][a-z]+ [A-Z][a-z]+/.exec(sentence)?.[0];
    return words ? [[words, sentence]] : [];
  });
  return {
    blanks: spread(values, 3).map(([words, sentence], i) =>
      blank(words, sentence, `Words ${"ABC"[i]}`, "text", i === 1),
    ),
    optional: spread(sentences, 2).map((sentence, i) => ({
      first: sentence,
      last: sentence,
      label: `Keep ${"AB"[i]}`,
    })),
  };
}

it.each(
  corpus("legal").filter(([name]) =>
    /^(?:github|yc-|code|in-lease|tech|uk-ccs-cor|commonpaper-(?:mut|prof))/.test(name),
  ),
)("a template made of %s fills to the words that it had", async (_, path) => {
  const host = new FileHost(readFileSync(path));
  const before = await readTemplate(host);
  const { suggestions } = await suggestMarks(scripted(suggesting, { room: 1e6 }), before);
  const { made, problems } = await acceptSuggestions(host, before, suggestions, async (bytes) => new FileHost(bytes));

  const after = await readTemplate(host);
  const answers = sampleAnswers(before);
  const own = made.map(({ kind, label, places: [first] }) => [
    after.questions.find((question) => question.label === label).id,
    kind === "optional" || first.flow.slice(first),
  ]);
  const carried = before.questions.map(({ id, label }) => [
    (after.questions.find((each) => each.label === label) ?? { id }).id,
    answers.get(id),
  ]);
  const read = (template, given) =>
    [...linesWith(template, given).values()].flat().map(({ text }) => straight(text).trim());
  expect(made.length).toBeGreaterThan(0);
  expect(read(after, new Map([...carried, ...own]))).toEqual(read(before, answers));
  expect([problems, structuralFaults(host.save())]).toEqual([[], structuralFaults(readFileSync(path))]);
});
