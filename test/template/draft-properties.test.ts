import { FileHost } from "../../src/docx/file-host";
import { answerAll } from "../support/answers";
import { finished, HOSTS, otherAnswers, readingOf, refill } from "../support/drafts";
import { fillOn, scanOf } from "../support/fill";
import { everythingIn, structuralFaults, textsOf } from "../support/inspect";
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

describe.each([
  ["a file", HOSTS.file, false],
  ["the stand-in for Word", HOSTS.word, false],
  ["a file, tracked", HOSTS.file, true],
  ["the stand-in for Word, tracked", HOSTS.word, true],
])("on %s", (_, open, track) => {
  it.each(SEEDS.slice(0, 20))("nothing that the user has typed is lost when answers change (seed %i)", async (seed) => {
    const [template, random] = [templateOf(seed, undefined, true), seeded(seed)];
    const { questions } = await scanOf(template);
    const options = { track, author: "Word User" };
    let { bytes } = await refill(open, template, answerAll(questions, random), options);
    const typed = [];
    for (const step of [1, 2, 3]) {
      const { store } = await HOSTS.word(bytes);
      const words = random.pick(["So", "and", "so on", "Zqx", "Söhne", "Kept", "1,234", "yes"]);
      const count = store.count(words);
      if (count) store.typeOver(words, `${words} Hers${step}`, random.below(count));
      // The hit may have been in a row that a tracked change has deleted.
      if (textsOf(store.save()).join().includes(`Hers${step}`)) typed.push(`Hers${step}`);
      const result = await refill(open, store.save(), otherAnswers(questions, random, `Old${step}`, true), options);
      bytes = result.bytes;

      // Word lists a note that a tracked change has deleted, which cannot be told from one that reads the same.
      const told = track
        ? /clause that is gone|You have edited|Not written in a footnote/
        : /clause that is gone|You have edited/;
      expect([result.problems.filter(({ message }) => !told.test(message)), structuralFaults(bytes)]).toEqual([[], []]);
      expect(typed.filter((own) => !textsOf(bytes).join().includes(own))).toEqual([]);
    }
  });
});
