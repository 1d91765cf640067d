import { UserError } from "../../../src/document/errors";
import { commit, readTemplate } from "../../../src/template/authoring/commit";
import { makeOptional } from "../../../src/template/authoring/operations";
import { passageOf } from "../../../src/template/authoring/passage";
import { benchOf, filled, hostOf } from "../../support/author";
import { bold, item, p, row, table } from "../../support/build";
import { seeded } from "../../support/random";

/** Every word is different, so a fill shows exactly which are there. */
const CONTENT = [
  "w1 w2: w3, w4 | w5 @ w6 (w7) w8.",
  item(0, "w9 ", bold("w10 w11"), " w12; w13 “w14” w15."),
  p(""),
  item(0, "w16 {1, 2} w17 w18"),
  table(row("w19 w20", "w21"), row("w22", "w23 w24"), row("w25", "w26")),
  "w27 w28 w29.",
  "w30 w31 w32.",
];
const wordsIn = (text) => text.match(/w\d+/g) ?? [];

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "passages made optional at random drop just their own words (seed %i)",
  async (seed) => {
    const random = seeded(seed);
    const host = await hostOf(CONTENT);
    const original = filled(await readTemplate(host), {});
    const governed = new Map();

    for (let n = 0; n < 12; n++) {
      const bench = await benchOf(host);
      const [flow] = bench.template.trees.keys();
      const words = [...flow.text.matchAll(/w\d+/g)];
      const first = random.below(words.length);
      const last = words[Math.min(words.length - 1, first + random.pick([0, 0, 1, 2, 4, 9]))];
      const point = (at) => ({ paragraph: flow.lineAt(at).paragraph.id, at: at - flow.lineAt(at).from });
      try {
        const passage = passageOf(bench.template, {
          start: point(words[first].index),
          end: point(last.index + last[0].length),
        });
        expect(await commit(host, bench.template, await makeOptional(bench, passage, `q${n}`))).toEqual([]);
        governed.set(`q${n}`, wordsIn(flow.slice(passage)));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }

    const template = await readTemplate(host);
    const names = [...governed.keys()];
    const without = (dropped) =>
      filled(template, Object.fromEntries(names.map((name) => [name, !dropped.includes(name)])));
    expect(names.length).toBeGreaterThanOrEqual(5);
    expect(without([])).toEqual(original);
    for (const dropped of [...names.map((name) => [name]), names.filter(() => random.chance(0.5))]) {
      const gone = dropped.flatMap((name) => governed.get(name));
      const text = without(dropped).join("\n");
      expect(wordsIn(text)).toEqual(wordsIn(original.join("\n")).filter((word) => !gone.includes(word)));
      expect(text).not.toMatch(/q\d|<<<|>>>/);
    }
  },
);
