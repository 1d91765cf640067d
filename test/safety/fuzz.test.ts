import Big from "big.js";
import { readZip, unpack } from "../../src/docx/zip";
import { parseXml } from "../../src/docx/xml/parse";
import { TagError } from "../../src/template/logic/expression";
import { interpret } from "../../src/template/logic/interpret";
import { parseExpression } from "../../src/template/logic/parse";
import { Day } from "../../src/template/values/dates";
import { AnswerError } from "../../src/template/values/locale";
import { show } from "../../src/template/values/value";
import { control, deleted, doc, field, inserted, item, NAMESPACES, p, row, table, textBox } from "../support/build";
import { bookmark, commented, link, noteReference } from "../support/build";
import { seeded } from "../support/random";
import { templateOf } from "../support/templates";
import { parse } from "../word/stand-in/xml";
import { damagedBytes, mutatedDocument, rounds, soup } from "./mutate";
import { FUNCTIONS, MARKS, OPERATORS, VALUES, XML } from "./pieces";
import { crashesOf, scanAndFill } from "./survive";

const RICH = doc(
  item(0, bookmark("_Ref1", "[Name]"), noteReference(1), "[, see ", field("REF _Ref1 \\r", "1"), "]"),
  item(1, commented(1, "{% if t %}", link("so"), "{% endif %}"), inserted("Jo", "[new]"), deleted("Jo", "old")),
  "{%p for x in l %}",
  p(control("<w:showingPlcHdr/>", "Agent"), field("MERGEFIELD a", "«a»"), textBox("{{ x }}")),
  "{%p endfor %}",
  table(row("{%tr for x in l %}", ""), row("{{ x }}", "____"), row("{%tr endfor %}", "")),
  "End",
  { header: "{{ a }}", footnotes: ["⟦b⟧"], comments: ["Why?"], settings: "<w:zoom/>" },
);

it("reads a damaged zip's parts exactly as they were, or refuses them", async () => {
  const contents = (bytes) => readZip(bytes).map((entry) => Buffer.from(unpack(entry)).toString());
  const known = new Set([...contents(RICH), ""]);

  const crashes = await crashesOf(rounds(300), (seed) => {
    expect(contents(damagedBytes(RICH, seeded(seed))).filter((text) => !known.has(text))).toEqual([]);
  });

  expect(crashes).toEqual([]);
});

it("reads all XML that saxes accepts as saxes does, and never crashes on the rest", async () => {
  const ours = (element) => [
    element.tag,
    ["x", "y"].map((name) => element.attribute(name)),
    element.children.length ? element.children.map(ours) : element.text,
  ];
  const theirs = (node) => [
    node.tag,
    [node.attributes.x, node.attributes.y],
    node.elements.length ? node.elements.map(theirs) : node.text,
  ];
  let accepted = 0;

  const crashes = await crashesOf(rounds(3000), (seed) => {
    const text = `<r xmlns:p="urn:p" ${NAMESPACES}>${soup(seeded(seed), XML, 7)}</r>`;
    let expected;
    try {
      expected = theirs(parse(text));
    } catch {
      return ours(parseXml(text, "part"));
    }
    accepted++;
    expect(() => parseXml(text, "part")).not.toThrow();
    expect(ours(parseXml(text, "part"))).toEqual(expected);
  });

  expect(crashes).toEqual([]);
  expect(accepted).toBeGreaterThan(200);
});

it.each(["jinja", "cyan", "templify"])(
  "works out any %s expression, or says what is wrong with it",
  async (dialect) => {
    const record = new Map([["k", "v"]]);
    const answers = new Map(
      Object.entries({ n: new Big(3), s: "tea", l: ["a", record], r: record, d: new Day(2027, 1, 31) }),
    );
    const expression = (random, depth) => {
      const inner = () => expression(random, depth - 1);
      const list = () => Array.from({ length: random.below(4) }, inner).join(", ");
      const name = random.pick(FUNCTIONS);
      return random.pick(
        depth
          ? [
              inner,
              () => `(${inner()} ${random.pick(OPERATORS)} ${inner()})`,
              () => `(${inner()} ${random.pick(OPERATORS)} ${inner()})`,
              () => (dialect === "jinja" ? `${inner()}|${name}(${list()})` : `@${name}(${list()})`),
              () => (random.chance(0.8) ? `not ${inner()}` : soup(random, [..."()[].,|\"' @", ...VALUES], 4)),
            ]
          : [() => random.pick(VALUES)],
      )();
    };
    let worked = 0;

    const crashes = await crashesOf(
      rounds(2000),
      (seed) => {
        const random = seeded(seed);
        const source = expression(random, 1 + random.below(3));
        const environment = { frames: [], answers, locale: "en-US", uses: [] };
        const shown = show(interpret(parseExpression(source, dialect), dialect, environment), {
          dialect,
          locale: "en-US",
        });
        expect(`${source} gives ${shown}`).not.toMatch(/gives .*(?:NaN|Infinity|undefined|\[object|Invalid|\de\+)/i);
        worked++;
      },
      [TagError, AnswerError],
    );

    expect(crashes).toEqual([]);
    expect(worked).toBeGreaterThan(200);
  },
);

it("fills any jumble of marks as it predicts", async () => {
  const crashes = await crashesOf(rounds(120), async (seed) => {
    const random = seeded(seed);
    const text = () => soup(random, MARKS, random.pick([1, 4, 10]));
    const block = () =>
      random.pick([text, text, text, () => item(0, text()), () => table(row(text(), text()), row(text(), text()))])();
    expect(await scanAndFill(doc(...Array.from({ length: 1 + random.below(5) }, block), text()), random)).toEqual([]);
  });

  expect(crashes).toEqual([]);
});

it("fills a document of any shape, or refuses it", async () => {
  const crashes = await crashesOf(rounds(60), (seed) => {
    const random = seeded(seed);
    return scanAndFill(mutatedDocument(seed % 4 ? RICH : templateOf(seed, undefined, true), random), random);
  });

  expect(crashes).toEqual([]);
});
