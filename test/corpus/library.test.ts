import { readFileSync } from "node:fs";
import { predict } from "../../src/document/predict";
import { FileHost } from "../../src/docx/file-host";
import { mergeDocuments } from "../../src/library/merge/documents";
import { redline } from "../../src/review/redline/redline";
import { placeOf, selectedText, selectionOf } from "../../src/review/redline/selection";
import { textLike } from "../../src/document/edit";
import { structuralFaults } from "../support/inspect";
import { seeded } from "../support/random";
import { corpus } from "../support/shared";

/** Rewordings, removals and additions for each of two sides, at paragraphs that lie apart. */
function plans(snapshot, seed) {
  const { below, pick } = seeded(seed);
  const all = snapshot.stories[0].paragraphs.filter(({ text, contents }) => /\p{L}{4}/u.test(text) && !contents);
  const isUnique = ({ text }) => all.filter((each) => each.text === text).length === 1;
  const chosen = all.filter((each, i) => i % 4 === 1 && isUnique(each) && each.mark === "shown");
  const sides = [[], []];
  for (const paragraph of new Set(Array.from({ length: chosen.length && 12 }, () => pick(chosen)))) {
    const { id, text, pinned } = paragraph;
    const selection = selectionOf({ paragraph: id, from: 0, to: text.length });
    const blocks = [{ model: id, takes: [textLike(paragraph, 0, `Novel wording ${id}`)] }];
    const reworded = () => redline(snapshot, selection, `${selectedText(snapshot, selection)} zqx`);
    sides[below(2)].push(
      ...[
        reworded,
        () => (pinned ? reworded() : [{ kind: "removeParagraph", ...placeOf(paragraph) }]),
        () => [{ kind: "insertBlocks", ...placeOf(paragraph), where: "before", blocks }],
      ][below(3)](),
    );
  }
  return sides;
}

async function edited(bytes, edits) {
  const host = new FileHost(bytes);
  await host.apply(await host.read(), edits, { unprotected: true });
  return host.save();
}

/** Numbers in the text are left out, since a merge also mends cross-references. */
const linesOf = async (bytes) => {
  const snapshot = await new FileHost(bytes).read();
  return predict(snapshot, [])
    .get(snapshot.stories[0])
    .filter(({ text }) => text.trim())
    .map(
      ({ text, paragraph }) =>
        `${paragraph.number ?? ""} ${text.replace(/\d+|(?<=Article\s)\w+|\(\w{1,4}\)|\b[IVXA-H]+\b/g, "")}`,
    );
};

it.each(corpus("legal"))("merges two sides' edits of %s as if one person had made both", async (_, path) => {
  const base = readFileSync(path);
  const [mine, others] = plans(await new FileHost(base).read(), base.length);
  const [ours, theirs] = [await edited(base, mine), await edited(base, others)];

  const { bytes, conflicts } = await mergeDocuments({ base, ours, theirs });

  expect(conflicts).toEqual([]);
  expect(await linesOf(bytes)).toEqual(await linesOf(await edited(base, [...mine, ...others])));
  expect(structuralFaults(bytes)).toEqual(structuralFaults(base));
});
