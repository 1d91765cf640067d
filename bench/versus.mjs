// Engross beside other template engines: one fill, a batch, and starting up. All must write the same words.
import { readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import Papa from "papaparse";
import { contract, DATA, textOf } from "./contracts.mjs";
import { FLOOR, TOOLS } from "./peers.mjs";
import { ENGROSS, measured, median, scratch } from "./support.mjs";

const PEERS = Object.keys(TOOLS).filter((name) => name !== "Engross" && name !== FLOOR);
/** Pages, and the fills of which the median counts. */
const RUNS = { 10: 21, 100: 11, 1000: 3 };
const ROWS = 1000;

const templateFor = (name, pages) => scratch("template.docx", contract(pages, TOOLS[name].notation));
const least = (results, key) => Math.min(...PEERS.map((name) => results[name][key]));

function checkAgreement(results) {
  const odd = PEERS.find((name) => results[name].text !== results.Engross.text);
  if (odd) throw new Error(`${odd} and Engross wrote different words.`);
}

export function* fill() {
  for (const [pages, runs] of Object.entries(RUNS)) {
    const results = {};
    for (const name of Object.keys(TOOLS)) {
      const out = scratch("out.docx");
      const args = ["bench/one-tool.mjs", name, templateFor(name, Number(pages)), out];
      const ms = median(JSON.parse(measured([...args, runs]).out));
      const { mb } = measured([...args, 1]);
      results[name] = { ms, mb, text: textOf(readFileSync(out)) };
      yield [`${pages} pages, ${name}`, `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`];
    }
    checkAgreement(results);
    const { ms, mb } = results.Engross;
    const fastest = results[PEERS.find((name) => results[name].ms === least(results, "ms"))];
    yield [
      `${pages} pages, Engross against the fastest peer`,
      `${(fastest.ms / ms).toFixed(1)} times as fast, in ${((100 * mb) / fastest.mb).toFixed(0)}% of its memory`,
      "3 times from 100 pages; 50% at 1,000",
    ];
  }
}

export function* batch() {
  const rows = Array.from({ length: ROWS }, (_, i) => ({ fieldB: `Party ${i} Ltd`, fieldC: `${i} High Street` }));
  const folder = scratch("batch");
  const results = {};
  for (const name of ["Engross", ...PEERS]) {
    const template = templateFor(name, 10);
    const { ms } = measured(
      name === "Engross"
        ? [
            ...[ENGROSS, "batch", template, "--rows", scratch("rows.csv", Papa.unparse(rows))],
            ...["--answers", scratch("answers.json", JSON.stringify(DATA)), "--out-dir", folder, "--name", "{fieldB}"],
          ]
        : [
            ...["bench/peer-batch.mjs", name, template],
            ...[scratch("rows.json", JSON.stringify(rows.map((row) => ({ ...DATA, ...row })))), folder],
          ],
    );
    results[name] = { ms, text: textOf(readFileSync(`${folder}/${rows.at(-1).fieldB}.docx`)) };
    rmSync(folder, { recursive: true });
    yield [`${ROWS} ten-page contracts, ${name}`, `${(ms / 1000).toFixed(1)} s`];
  }
  checkAgreement(results);
  const gain = least(results, "ms") / results.Engross.ms;
  yield [`The batch on ${availableParallelism()} cores`, `${gain.toFixed(1)} times as fast as the fastest peer`, "8"];
}

export function* start() {
  const answers = scratch("answers.json", JSON.stringify(DATA));
  const args = ["fill", templateFor("Engross", 10), "--answers", answers, "-o", scratch("out.docx"), "--force"];
  const [bare, own] = [
    ["-e", "0"],
    [ENGROSS, ...args],
  ].map((each) => median(Array.from({ length: 21 }, () => measured(each).ms)));
  yield [
    "engross fill, ten pages",
    `${own.toFixed(0)} ms; node -e 0 takes ${bare.toFixed(0)} ms`,
    `${(2 * bare + 100).toFixed(0)} ms`,
  ];
}
