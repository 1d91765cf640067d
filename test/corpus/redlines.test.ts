import { readFileSync } from "node:fs";
import { predict } from "../../src/document/predict";
import { FileHost } from "../../src/docx/file-host";
import { compareDocuments } from "../../src/review/compare/compare";
import { newClause } from "../../src/review/redline/clause";
import { commentOn } from "../../src/review/redline/comment";
import { redline } from "../../src/review/redline/redline";
import { selectedText, selectionOf } from "../../src/review/redline/selection";
import { seeded } from "../support/random";
import { AUTHOR } from "../support/redlines";
import { corpus } from "../support/shared";
import { openInWord } from "../support/word";
import { PLATFORMS } from "../word/stand-in";

/** Rewords up to twelve paragraphs of any story, comments on one, and adds a clause. */
function plan(snapshot, seed) {
  const { below, chance, pick } = seeded(seed);
  const all = snapshot.stories
    .flatMap(({ paragraphs }) => paragraphs)
    .filter(({ text, contents }) => /\p{L}{4}/u.test(text) && !contents);
  const chosen = new Set(Array.from({ length: 12 }, () => pick(all)));
  const edits = [...chosen].flatMap(({ id, text }, group) => {
    const selection = selectionOf({ paragraph: id, from: 0, to: text.length });
    const wording = selectedText(snapshot, selection).replace(/\p{L}+/gu, (word) =>
      chance(0.9) ? word : ["zqx", `${word} & co`, `so ${word}`, ""][below(4)],
    );
    return wording.trim() ? redline(snapshot, selection, wording, group) : [];
  });
  const { id, text } = pick(snapshot.stories[0].paragraphs.filter((each) => all.includes(each)));
  const comment = commentOn(snapshot, selectionOf({ paragraph: id, from: 0, to: text.length }), "Why?", -1);
  return [...edits, comment, newClause(snapshot, id, { heading: "Audit", text: "We may inspect." }).edit];
}

const linesOf = (snapshot) => [...predict(snapshot, []).values()].map((lines) => lines.map(({ text }) => text));

async function written(host, seed) {
  const before = await host.read();
  const { snapshot, problems } = await host.apply(before, plan(before, seed), { track: true, author: AUTHOR });
  expect(problems).toEqual([]);
  return linesOf(snapshot);
}

it.each(corpus("legal").map((file, i) => [...file, i + 1]))(
  "both hosts give the same redline of %s, and a comparison finds it again",
  async (_, path, seed) => {
    const bytes = readFileSync(path);
    const [file, old] = [new FileHost(bytes), new FileHost(bytes)];
    const { word, host } = await openInWord(bytes, { quirks: Object.values(PLATFORMS)[seed % 3], tracking: false });

    const wanted = await written(file, seed);
    const inWord = await written(host, seed).finally(() => expect(word.bugs).toEqual([]));
    const { failures } = await compareDocuments(old, file, AUTHOR);

    expect([inWord, word.editor.tracking]).toEqual([wanted, false]);
    expect([failures, linesOf(await old.read())]).toEqual([[], wanted]);
  },
);
