import { FileHost } from "../../src/docx/file-host";
import { scan } from "../../src/template/scan";
import { answerAll } from "../support/answers";
import { expectFill, fillOn } from "../support/fill";
import { paragraphs, textsOf } from "../support/inspect";
import { seeded } from "../support/random";
import { templateOf } from "../support/templates";

const MARK_LIKE = ["{{a}}", "[Company Name]", "{% if t %}", "{#m}", "@d", "[Note: x]", "____", "<<c>>", "{{#if u}}"];

async function filled(bytes, answers) {
  const host = new FileHost(bytes);
  expect((await fillOn(host, answers)).problems).toEqual([]);
  return host.save();
}
const answersFor = async (bytes, seed) =>
  Object.fromEntries(answerAll(scan(await new FileHost(bytes).read()).questions, seeded(seed)));
const SEEDS = Array.from({ length: 40 }, (_, i) => i + 1);

it.each(SEEDS)("gives the same result wherever runs are split (seed %i)", async (seed) => {
  const answers = await answersFor(templateOf(seed), seed);

  expect(paragraphs(await filled(templateOf(seed, seeded(seed + 1000)), answers))).toEqual(
    paragraphs(await filled(templateOf(seed), answers)),
  );
});

it.each(SEEDS)("never reads an answer as a mark (seed %i)", async (seed) => {
  const [template, hostile] = [templateOf(seed), seeded(seed).pick(MARK_LIKE)];
  const plain = JSON.stringify(await answersFor(template, seed)).replace(/Zqx[^"]*/g, "QQQ");

  const [expected, actual] = [
    await filled(template, JSON.parse(plain)),
    await filled(template, JSON.parse(plain.replaceAll("QQQ", hostile))),
  ];

  expect(textsOf(actual).join("\n").toLowerCase()).toBe(
    textsOf(expected).join("\n").replaceAll("QQQ", hostile).toLowerCase(),
  );
});

it.each(SEEDS)(
  "reads alike on both hosts, and rejecting a tracked fill restores the template (seed %i)",
  async (seed) => {
    const template = templateOf(seed, seeded(seed));
    const answers = await answersFor(template, seed);

    await expectFill(template, answers, textsOf(await filled(template, answers)));
  },
);
