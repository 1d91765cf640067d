import { readFileSync } from "node:fs";
import { FileHost } from "../../src/docx/file-host";
import { insertClause } from "../../src/library/clause/insert";
import { clauseAt } from "../../src/library/clause/place";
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
