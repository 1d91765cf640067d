import { readFileSync } from "node:fs";
import { converted } from "../support/author";
import { seeded } from "../support/random";
import { corpus, shared } from "../support/shared";

/** The least that each must have converted, so that leaving everything as it is does not pass. */
const TEMPLATES = [
  ["commonpaper-csa-with-sla.docx", 80],
  ["commonpaper-data-processing-agreement.docx", 50],
  ["commonpaper-mutual-nda.docx", 16],
  ["ja-manufacturing-contract.docx", 18],
  ["ma-eviction-answer.docx", 25],
  ["nvca-certificate-of-incorporation.docx", 130],
  ["nvca-stock-purchase-agreement-2014.docx", 100],
  ["nvca-term-sheet-2020.docx", 85],
  ["restricted-token-grant.docx", 80],
  ["sg-investment-agreement.docx", 190],
  ["techcontracts-saas-terms.docx", 20],
  ["uk-ccs-rectification-plan.docx", 26],
  ["yc-safe-valuation-cap.docx", 11],
  ["zh-shop-lease.docx", 12],
];

const wordsOf = (lines) => lines.map((line) => line.replace(/[^\p{L}\p{N}]+/gu, " ").trim()).filter(Boolean);

it.each(TEMPLATES)(
  "%s fills the same in cyan",
  async (name, least) => {
    const { conversion, fillBoth } = await converted(readFileSync(shared("corpus/legal", name)));

    expect(conversion.count).toBeGreaterThanOrEqual(least);
    const [before, after] = await fillBoth();
    expect(after).toEqual(before);
    for (const seed of [1, 2]) {
      const [was, is] = await fillBoth(seeded(seed));
      expect(wordsOf(is)).toEqual(wordsOf(was));
    }
  },
  60_000,
);

it.each(corpus("dialects/templify"))("Templify's %s fills the same in cyan", async (_, path) => {
  const { fillBoth } = await converted(readFileSync(path));

  for (const random of [undefined, seeded(1), seeded(2)]) {
    const [before, after] = await fillBoth(random);
    expect(after).toEqual(before);
  }
});
