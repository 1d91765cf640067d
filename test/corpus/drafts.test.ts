import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FileHost, openCopy } from "../../src/docx/file-host";
import { planned } from "../../src/template/draft/rendering";
import { evaluate } from "../../src/template/plan/evaluate";
import { undo } from "../../src/template/session";
import { answerAll } from "../support/answers";
import { finished, HOSTS, otherAnswers, readingOf, refill } from "../support/drafts";
import { scanOf } from "../support/fill";
import { structuralFaults, textsOf } from "../support/inspect";
import { convert } from "../support/libreoffice";
import { seeded } from "../support/random";
import { corpus } from "../support/shared";
import { validationErrors } from "../support/validator";

const TEMPLATES = [
  "legal",
  "structure",
  "dialects/docxtemplater",
  "dialects/python-docx-template",
  "dialects/templify",
].flatMap((folder) => corpus(folder));
const EXPECTED = /clause that is gone|could mean several clauses/;

it.each(TEMPLATES)("a draft of %s follows its answers in both hosts, and equals a fresh fill", async (_, path) => {
  const [template, random] = [readFileSync(path), seeded(3)];
  const scanned = await scanOf(template);
  const usable = (answers) => {
    const { invalid } = evaluate(scanned, answers);
    return new Map([...answers].filter(([id]) => ![...invalid.keys()].some((question) => question.id === id)));
  };
  const steps = [
    [HOSTS.file, answerAll(scanned.questions, random)],
    [HOSTS.word, otherAnswers(scanned.questions, random, "Qvw", true)],
    [HOSTS.file, answerAll(scanned.questions)],
  ];
  let last = { bytes: template };
  for (const [open, given] of steps) {
    last = await refill(open, last.bytes, usable(given));
    expect(last.problems.filter(({ message }) => !EXPECTED.test(message))).toEqual([]);
  }

  const fresh = new FileHost(template);
  await fresh.apply(await fresh.read(), planned(last.session, { tags: false }).edits);
  const actual = await finished(HOSTS.file, last.bytes);
  expect(await readingOf(actual)).toEqual(await readingOf(fresh.save()));
  expect(structuralFaults(template)).toEqual(expect.arrayContaining(structuralFaults(actual)));
});

it.each(TEMPLATES)("undoing the first fill of %s gives the template back", async (_, path) => {
  const template = readFileSync(path);
  const { questions } = await scanOf(template);
  const { session, host } = await refill(HOSTS.file, template, answerAll(questions, seeded(4)));

  const { problems } = await undo(session, host, {});

  expect(problems).toEqual([]);
  expect(await readingOf(host.save())).toEqual(await readingOf(template));
  expect(await openCopy(host.save()).stored("draft")).toBeUndefined();
});

describe("a draft that another program has saved", () => {
  const FILES = corpus("legal").filter((_, i) => i % 4 === 0);
  const folder = mkdtempSync(join(tmpdir(), "engross-"));
  beforeAll(async () => {
    mkdirSync(join(folder, "drafts"));
    for (const [name, path] of FILES) {
      const template = readFileSync(path);
      const { bytes } = await refill(HOSTS.file, template, answerAll((await scanOf(template)).questions, seeded(5)));
      writeFileSync(join(folder, "drafts", name), bytes);
    }
    await convert(
      FILES.map(([name]) => join(folder, "drafts", name)),
      "docx:MS Word 2007 XML",
      folder,
    );
  }, 900_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(FILES)("%s follows changed answers after LibreOffice has written it anew", async (name, path) => {
    const answers = answerAll((await scanOf(readFileSync(path))).questions);
    const [own, resaved] = [join(folder, "drafts", name), join(folder, name.replace(/\.\w+$/, ".docx"))];
    const [expected, actual] = [
      await refill(HOSTS.file, readFileSync(own), answers),
      await refill(HOSTS.file, readFileSync(resaved), answers),
    ];

    expect(actual.problems.filter(({ message }) => !EXPECTED.test(message))).toEqual([]);
    const words = (bytes) => new Set(textsOf(bytes).map((text) => text.replace(/\s/g, "")));
    const [before, after] = [words(readFileSync(own)), words(actual.bytes)];
    expect([...words(expected.bytes)].filter((text) => !before.has(text) && !after.has(text))).toEqual([]);

    writeFileSync(own, expected.bytes);
    const [known, found] = await Promise.all([path, own].map(validationErrors));
    expect([...found].filter((error) => !known.has(error))).toEqual([]);
  });
});
