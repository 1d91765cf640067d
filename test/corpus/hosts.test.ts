import { readFileSync } from "node:fs";
import { predict } from "../../src/document/predict";
import { FileHost } from "../../src/docx/file-host";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { followReferences } from "../../src/template/references/follow";
import { scan } from "../../src/template/scan";
import { answerAll } from "../support/answers";
import { seeded } from "../support/random";
import { corpus } from "../support/shared";
import { openInWord } from "../support/word";
import { PLATFORMS } from "../word/stand-in";

async function fill(host, seed, track) {
  const template = scan(await host.read());
  const answers = answerAll(template.questions, seed ? seeded(seed) : undefined);
  const { snapshot, problems } = await host.apply(
    template.snapshot,
    followReferences(template.snapshot, plan(template.snapshot, evaluate(template, answers))).edits,
    { track },
  );
  expect(problems).toEqual([]);
  return [...predict(snapshot, []).values()].map((lines) => lines.map(({ text }) => text));
}

describe.each([
  ["keeping every passage, on Windows", 0, false, PLATFORMS.windows],
  ["dropping passages at random, on a Mac", 1, false, PLATFORMS.mac],
  ["dropping passages at random, tracked, on the web", 2, true, PLATFORMS.web],
])("both hosts give the same text %s", (_, seed, track, quirks) => {
  it.each(corpus("legal"))("%s", async (_, path) => {
    const bytes = readFileSync(path);
    const { word, host } = await openInWord(bytes, { quirks, tracking: false });

    const inWord = await fill(host, seed, track).finally(() => expect(word.bugs).toEqual([]));

    expect(inWord).toEqual(await fill(new FileHost(bytes), seed, track));
    expect(word.syncs).toBeLessThanOrEqual(12);
  });
});
