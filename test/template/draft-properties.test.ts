import { FileHost } from "../../src/docx/file-host";
import { answerAll } from "../support/answers";
import { finished, HOSTS, otherAnswers, readingOf, refill } from "../support/drafts";
import { fillOn, scanOf } from "../support/fill";
import { everythingIn, structuralFaults } from "../support/inspect";
import { seeded } from "../support/random";
import { templateOf } from "../support/templates";

const SEEDS = Array.from({ length: 40 }, (_, i) => i + 1);

describe.each([
  ["a file", () => HOSTS.file],
  ["the stand-in for Word", () => HOSTS.word],
  ["each in turn", (step) => (step % 2 ? HOSTS.file : HOSTS.word)],
])("on %s", (_, hostFor) => {
  it.each(SEEDS)("changed answers, saved between, then Finish, equal one fresh fill (seed %i)", async (seed) => {
    const [template, random] = [templateOf(seed, undefined, true), seeded(seed)];
    const { questions } = await scanOf(template);
    let [bytes, answers] = [template, new Map()];
    for (const step of [0, 1, 2, 3]) {
      const some = step ? otherAnswers(questions, random, `Old${step}`, true) : answerAll(questions, random);
      // The last step answers all that is open, and leaves no earlier text.
      const given =
        step === 3
          ? otherAnswers(questions, { ...random, chance: (share) => share === 0.5 && random.chance(0.8) }, "New")
          : some;
      if (step === 3)
        for (const [id, answer] of answerAll(questions, random)) if (!given.has(id)) given.set(id, answer);
      const result = await refill(hostFor(step), bytes, given);
      expect(result.problems.filter(({ message }) => !/clause that is gone/.test(message))).toEqual([]);
      expect(structuralFaults(result.bytes)).toEqual([]);
      [bytes, answers] = [result.bytes, result.session.answers];
    }

    const [actual, fresh] = [await finished(hostFor(4), bytes), new FileHost(template)];
    await fillOn(fresh, Object.fromEntries(answers));

    expect(await readingOf(actual)).toEqual(await readingOf(fresh.save()));
    const words = (file) => new Set(everythingIn(file).match(/(?:Old|Kept|Zqx)\w*|engross|w:sdt\b/gi));
    expect(words(actual)).toEqual(words(fresh.save()));
  });
});
