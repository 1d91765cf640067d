import { FileHost } from "../../src/docx/file-host";
import { scan } from "../../src/template/scan";
import { answerAll } from "../support/answers";
import { bold, cell, cyan, doc, item, p, row, run, table } from "../support/build";
import { expectFill, fillOn } from "../support/fill";
import { paragraphs, textsOf } from "../support/inspect";
import { seeded } from "../support/random";

const INLINE = [
  ...[
    "the Buyer pays",
    "[Company Name]",
    "$[____]",
    "[in full]",
    "[, acting reasonably,]",
    "[red/blue]",
    "[up to [Fee Amount] a year]",
    "[Note: check]",
  ],
  ...[
    "{{a}}",
    "{b}",
    "{{ a|upper }}",
    "<<c>>",
    "{% if t %}yes {{a}}{% else %}no{% endif %}",
    "{{#if u}}so{{/if}}",
    "{% for x in l %}{{ x }}, {% endfor %}",
    "{#m}{n}; {/m}",
  ],
  ...["⟦d⟧", "⟦t: with @d⟧", "⟦e = “x”: one | else: two⟧"],
];
const BLOCKS = [
  ["{%p if t %}", "{%p endif %}"],
  ["{%p for x in l %}", "{%p endfor %}"],
  ["{{#if u}}", "{{/if}}"],
  ["⟦<<< @t:⟧", "⟦>>>⟧"],
  ["[It is agreed.", "So it is.]"],
];
const MARK_LIKE = ["{{a}}", "[Company Name]", "{% if t %}", "{#m}", "@d", "[Note: x]", "____", "<<c>>", "{{#if u}}"];

/** The same template for one seed, its runs split wherever `splitter` likes. */
function templateOf(seed, splitter = undefined) {
  const random = seeded(seed);
  const pieces = (text) =>
    splitter
      ? text
          .split("")
          .reduce(
            (all, char, i) => (i && splitter.chance(0.7) ? [...all.slice(0, -1), all.at(-1) + char] : [...all, char]),
            [],
          )
      : [text];
  const runs = (text, make = run) =>
    text
      .split(/⟦(.*?)⟧/)
      .flatMap((part, i) => (part ? pieces(part).map((piece) => (i % 2 ? cyan(piece) : make(piece))) : []));
  const words = () => [
    ...runs("So "),
    ...Array.from({ length: 1 + random.below(3) }, () => [
      ...runs(random.pick(INLINE), random.pick([run, run, bold])),
      ...runs(" and "),
    ]).flat(),
    ...runs("so on."),
  ];
  const blocks = (depth) =>
    Array.from({ length: 1 + random.below(3) }, () => {
      const kind = depth ? random.below(6) : 0;
      if (kind < 3) return random.chance(0.4) ? item(random.below(2), ...words()) : p(...words());
      if (kind === 3)
        return [
          table(
            row(p(...runs("{%tr for x in l %}")), ""),
            row(cell(...blocks(depth - 1)), p(...words())),
            row(p(...runs("{%tr endfor %}")), ""),
            row("a", "b"),
          ),
          p("After"),
        ];
      const [open, close] = random.pick(BLOCKS);
      return [p(...runs(open)), ...blocks(depth - 1), p(...runs(close))];
    }).flat();
  return doc(...blocks(2), "End");
}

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
