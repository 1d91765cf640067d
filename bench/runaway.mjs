// Text that a careless pattern reads again from every position: one character or word, many times over.
import { spawnSync } from "node:child_process";
import { file, paragraph, row, run, table } from "./contracts.mjs";
import { ENGROSS, scratch } from "./support.mjs";

const LENGTH = Number(process.env.LENGTH ?? 20_000);
const UNITS = [
  ...` \u00a0\u3000\t\v\naA1契.,;:-_…*#@/%$?|=●☐'"“”[]{}()<>«»`,
  ...["1.", "1,", "a.", "a-", "a@", "a ", "Aa ", "AA ", "1 ", ". ", "_ ", "(a)", "[a]", "[a ", "“A” ", "A: ", "one "],
];

const escaped = (text) =>
  text
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/[\t\v]/g, (c) => `</w:t>${c === "\t" ? "<w:tab/>" : "<w:br/>"}<w:t xml:space="preserve">`);

const plain = (line) => paragraph(run(escaped(line)));

/** The text alone, in prose, beside marks, inside marks, and as a label or a value. */
function lines(long, ending = "below") {
  return [
    "SERVICES AGREEMENT",
    long,
    `${long}x`,
    `This Agreement is between Ash Ltd ${long}x (the “Supplier”) and Birch Inc. (the “Customer”).`,
    `1. Fees. The Customer shall pay ${long}x within 30 days, under clause 2 ${ending}.`,
    `2. ${long}x. This Agreement is governed by the law of ${long}x England.`,
    `The fee is ${long}x [●] ${long}x, due on [Date] ${long}x ____ by {name}.`,
    `It is [x${long}x] and [insert ${long}x] and [A${long}x / B].`,
    `Email: x${long}x`,
    `x${long}x: Ash Ltd`,
    "By: ________",
    `Name: x${long}x`,
  ];
}

function document(long, ending) {
  const cells = row(escaped(`x${long}x`), "[●]") + row("Customer", escaped(`x${long}x`));
  return file(lines(long, ending).map(plain).join("") + table(cells) + paragraph(""));
}

/** Tags stand apart, since their faults would stop a fill. */
function tagged(long) {
  const cyan = [`x${long}x`, `@a${long}x`, `a = ${long}x: b`, `ROW a${long}x`, `<<<a${long}x`].map((text) =>
    paragraph(`<w:r><w:rPr><w:highlight w:val="cyan"/></w:rPr><w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`),
  );
  const tags = [
    `{{x${long}x}} {% if x${long}x %} «x${long}x» <<x${long}x>> {x${long}x}`,
    `{% for x${long}x in y${long}x %} {{#if x${long}x}} {#x${long}x} {{ x | y${long}x }}`,
  ];
  return file([...tags.map(plain), ...cyan].join(""));
}

function texts(long) {
  const all = lines(long);
  const body = all.join("\n");
  return Object.entries({
    txt: body,
    md: all.join("\n\n"),
    html: `<html><body><p>${all.join("<p>")}`,
    eml: `From: a@example.com\nSubject: x${long}x\n\n${body}`,
  }).map(([extension, text]) => scratch(`long.${extension}`, text));
}

function commands(long) {
  const path = scratch("long.docx", document(long, "below"));
  const out = ["-o", scratch("out.docx"), "--force"];
  const answers = scratch("answers.json", JSON.stringify({ Date: "2026-01-05", name: "Ash" }));
  const asks = "[Customer] of [Address] pays [Amount] on [Date]. Write to [Email]. The law is that of [Governing Law].";
  const template = scratch("asks.docx", file(plain(asks)));
  const edits = scratch("edits.json", JSON.stringify([{ find: "30 days", replace: "45 days" }]));
  return [
    ["scan", path, "--json"],
    ["scan", scratch("tags.docx", tagged(long)), "--json"],
    ["fill", path, "--answers", answers, "--partial", "--keep-rest", ...out],
    ["check", path],
    ["review", path, "--author", "A", ...out],
    ["extract", path],
    ["ask", path, "--question", "Who pays the fee?"],
    ...[path, ...texts(long)].map((source) => ["propose", template, "--source", source]),
    ["handoff", path, "--json"],
    ["redline", path, "--edits", edits, "--author", "A", ...out],
    ["compare", path, scratch("new.docx", document(long, "above")), "--author", "A", ...out],
  ];
}

/** A refusal is a fair outcome. A crash, or a minute without an answer, is not. */
function timed(args) {
  const start = performance.now();
  const { signal, stderr } = spawnSync(process.execPath, ["--max-old-space-size=512", ENGROSS, ...args], {
    stdio: ["ignore", "ignore", "pipe"],
    timeout: 60_000,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 26,
    encoding: "utf8",
  });
  return signal || /\n +at /.test(stderr) ? Infinity : performance.now() - start;
}

export function* runaway() {
  for (const unit of UNITS) {
    if (!unit.match(process.env.ONLY ?? "")) continue;
    const times = commands(unit.repeat(LENGTH / unit.length)).map((args) => [args[0], timed(args)]);
    const [command, ms] = times.reduce((a, b) => (b[1] > a[1] ? b : a));
    yield [
      `Slowest command on runs of ${JSON.stringify(unit)}`,
      `${command}, ${ms === Infinity ? "no answer" : `${ms.toFixed(0)} ms`}`,
    ];
  }
}
