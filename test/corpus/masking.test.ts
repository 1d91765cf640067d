import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Mask } from "../../src/ai/mask";
import { secretsOf } from "../../src/assist/secrets";
import { plain } from "../review/contracts";
import { shared } from "../support/shared";

const words = (text) =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()} `;

// The figure in docs/model.md. The rules that find parties were not tuned on these documents.
it("masks most labelled parties of real NDAs everywhere, and gives every text back whole", () => {
  const lines = gunzipSync(readFileSync(shared("benchmarks/kleister-nda.jsonl.gz")))
    .toString()
    .trim()
    .split("\n");
  const hidden = lines
    .filter((_, i) => i % 5 === 0)
    .map(JSON.parse)
    .flatMap(({ text, parties }) => {
      const mask = new Mask(secretsOf([plain(text)]));
      const masked = mask.hide(text);
      expect(mask.reveal(masked)).toBe(text);
      const names = parties.map((name) => words(name).replace(/ (?:inc|corp|corporation|llc|ltd|l p|company) $/, " "));
      return names.filter((name) => words(text).includes(name)).map((name) => !words(masked).includes(name));
    });
  expect(hidden.filter(Boolean).length / hidden.length).toBeGreaterThan(0.9);
});
