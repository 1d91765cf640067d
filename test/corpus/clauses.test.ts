import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { locate } from "../../src/document/snapshot";
import { FileHost } from "../../src/docx/file-host";
import { openClause } from "../../src/library/clause/file";
import { insertClause } from "../../src/library/clause/insert";
import { clauseAt, siteOf } from "../../src/library/clause/place";
import { saveClause } from "../../src/library/clause/save";
import { selectedText } from "../../src/review/redline/selection";
import { numbered } from "../support/clauses";
import { structuralFaults } from "../support/inspect";
import { seeded } from "../support/random";
import { AUTHOR } from "../support/redlines";
import { corpus } from "../support/shared";
import { openInWord } from "../support/word";
import { PLATFORMS } from "../word/stand-in";

const FILES = corpus("legal");
const wordsOf = (text) => text.toLowerCase().match(/\p{L}{5,}/gu) ?? [];

function somewhere({ stories }, seed) {
  const prose = stories[0].paragraphs.filter(({ text, contents }) => text.length > 20 && !contents);
  const counted = prose.filter(({ number }) => number);
  return seeded(seed).pick(counted.length ? counted : prose).id;
}

it.each(FILES.map((file, i) => [...file, i]))(
  "both hosts put a clause of another file into %s, with all its words",
  async (_, path, i) => {
    const source = new FileHost(readFileSync(FILES[(i + 17) % FILES.length][1]));
    const theirs = await source.read();
    const selection = clauseAt(theirs, somewhere(theirs, i + 1));
    const clause = await saveClause(source, selection);
    const bytes = readFileSync(path);
    const file = new FileHost(bytes);
    const { word, host } = await openInWord(bytes, { quirks: Object.values(PLATFORMS)[i % 3], tracking: false });

    const results = [];
    for (const each of [file, host]) {
      const place = { after: somewhere(await each.read(), i + 1) };
      results.push(await insertClause(each, clause.bytes, place, { track: true, author: AUTHOR }));
    }
    const [inFile, inWord] = results;
    const added = inFile.snapshot.stories[0].paragraphs.map(({ text, inserted }) =>
      inserted.map(({ from, to, author }) => (author === AUTHOR ? text.slice(from, to) : "")).join(""),
    );

    expect([inFile.problems, inWord.problems, word.bugs]).toEqual([[], [], []]);
    expect(numbered(inWord.snapshot)).toEqual(numbered(inFile.snapshot));
    expect(wordsOf(added.join("\n"))).toEqual(expect.arrayContaining(wordsOf(selectedText(theirs, selection))));
    expect(structuralFaults(file.save())).toEqual(structuralFaults(bytes));
  },
);

const pathOf = (name) => FILES.find(([each]) => each === `${name}.docx`)[1];
const opening = ({ stories }, words) =>
  stories[0].paragraphs.find(({ text, contents }) => !contents && text.includes(words));

/** With SCREENSHOTS set to a folder, the documents are kept there. */
it.each([
  ["uk-ccs-core-terms", "Circumstances beyond your", "nvca-stock-purchase-agreement", "Counterparts", "7."],
  ["techcontracts-saas-terms", "Force Majeure. No", "yc-safe-discount", "Any notice required", "6."],
  ["techcontracts-saas-terms", "Severability. To", "commonpaper-csa-with-sla", "Force Majeure.  Either", "5.5"],
  ["stl-nda-form-fields", "Severability.", "techcontracts-saas-terms", "Force Majeure. No", "12.4."],
  ["nvca-stock-purchase-agreement", "Counterparts", "stl-nda-form-fields", "Governing Law.", "14."],
  ["commonpaper-csa-with-sla", "Force Majeure.  Either", "uk-ccs-core-terms", "No other terms apply", "19."],
])("a clause of %s (%s) is set like its neighbour in %s, in both hosts", async (from, start, into, after, label) => {
  const source = new FileHost(readFileSync(pathOf(from)));
  const theirs = await source.read();
  const clause = await saveClause(source, clauseAt(theirs, opening(theirs, start).id));
  const bytes = readFileSync(pathOf(into));
  const file = new FileHost(bytes);
  const { word, host } = await openInWord(bytes, { tracking: false });
  const known = new Set((await file.read()).stories[0].paragraphs.map(({ style }) => style));

  for (const [name, each, save] of [
    ["file", file, () => file.save()],
    ["word", host, () => word.save()],
  ]) {
    const before = await each.read();
    const place = { after: opening(before, after).id };
    const { peer, last } = siteOf(before, place, openClause(clause.bytes));
    const { snapshot, problems } = await insertClause(each, clause.bytes, place);
    if (process.env.SCREENSHOTS) writeFileSync(join(process.env.SCREENSHOTS, `${name}-${into}.docx`), save());

    const { paragraphs } = snapshot.stories[0];
    const added = paragraphs.slice(locate(before, last.id).index + 1).find(({ text }) => text.trim());
    const setting = ({ style, list, centred }) => ({ style, list, centred });
    expect([problems, setting(added)]).toEqual([[], setting(peer.line)]);
    expect(`${added.number ?? ""} ${added.text}`.trim().toLowerCase().split(/\s+/, 2)).toEqual([
      label,
      expect.stringContaining(start.split(/[. ]/)[0].toLowerCase()),
    ]);
    expect(paragraphs.filter(({ style }) => !known.has(style))).toEqual([]);
  }
});
