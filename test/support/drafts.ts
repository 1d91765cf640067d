import { FileHost, openCopy } from "../../src/docx/file-host";
import { matchAnswers } from "../../src/template/answers";
import { finish } from "../../src/template/draft/finish";
import { fill, startSession } from "../../src/template/session";
import { PLATFORMS } from "../word/stand-in";
import { answerAll } from "./answers";
import { openInWord } from "./word";

/** Ways to open a file, each giving the host and what saves it. */
export const HOSTS = {
  file: async (bytes) => {
    const host = new FileHost(bytes);
    return { host, store: host };
  },
  word: async (bytes, options = {}) => {
    const { host, word } = await openInWord(bytes, { quirks: PLATFORMS.windows, tracking: false, ...options });
    return { host, store: word };
  },
};

/** Opens a template or draft, gives it more answers (by key; `null` clears one), fills and saves it. */
export async function refill(open, bytes, given, options = {}) {
  const { host, store } = await open(bytes);
  const session = await startSession(host, openCopy);
  const matched =
    given instanceof Map ? { answers: given, warnings: [] } : matchAnswers(Object.entries(given), session.template);
  expect(matched.warnings).toEqual([]);
  const answers = new Map([...session.answers, ...matched.answers].filter(([, answer]) => answer !== null));
  const result = await fill({ ...session, answers }, host, options).finally(() => expect(store.bugs ?? []).toEqual([]));
  return { ...result, host, store, bytes: store.save() };
}

export async function finished(open, bytes) {
  const { host, store } = await open(bytes);
  expect(await finish(host)).toEqual([]);
  return store.save();
}

const VALUES = {
  number: ["3", "12"],
  money: ["99", "2.5K"],
  percent: ["1", "20"],
  date: ["2028-02-29"],
  duration: ["6 weeks"],
  email: ["qvw@example.org"],
};

/** Other answers to about half of the questions, each text with `mark` in it. With `clears`, some are taken back. */
export function otherAnswers(questions, random, mark, clears = false) {
  const fresh = answerAll(questions, random);
  const vary = (question, answer) =>
    question.options || question.type === "boolean"
      ? answer
      : VALUES[question.type]
        ? random.pick(VALUES[question.type])
        : JSON.parse(JSON.stringify(answer).replaceAll("Zqx", mark));
  return new Map(
    questions
      .filter(() => random.chance(0.5))
      .map((question) => [question.id, clears && random.chance(0.25) ? null : vary(question, fresh.get(question.id))]),
  );
}

/** Each paragraph with its number, its place in a table, and its words with their looks. */
export async function readingOf(bytes) {
  const { stories } = await new FileHost(bytes).read();
  return stories.flatMap(({ kind, paragraphs }) =>
    paragraphs.map(({ text, number, style, cell, looks, endsSection }) => {
      // Word's API can only set the automatic colour to black, and cannot take shading off.
      const marks = looks.map(({ from, look }) => [
        from,
        JSON.stringify(
          { ...look, shading: undefined, color: look.color === "000000" ? undefined : look.color },
          (_, value) => value || undefined,
        ),
      ]);
      const changes = marks.filter(([, look], i) => look !== (marks[i - 1]?.[1] ?? "{}")).map((each) => each.join(""));
      return [kind, style, cell && `${cell.rowIndex}:${cell.column}`, number, endsSection && "§", text, ...changes]
        .filter(Boolean)
        .join(" | ");
    }),
  );
}
