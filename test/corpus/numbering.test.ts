import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { groupBy } from "../../src/document/collections";
import { FileHost } from "../../src/docx/file-host";
import { convert } from "../support/libreoffice";
import { corpus } from "../support/shared";

const folder = mkdtempSync(join(tmpdir(), "engross-"));
const bare = (text) => text.replace(/[\s\p{Cc}\ufeff\ufffc]/gu, "");
const OPENING = 30;

beforeAll(
  () =>
    convert(
      corpus("legal").map(([, path]) => path),
      "txt:Text (encoded):UTF8",
      folder,
    ),
  900_000,
);
afterAll(() => rmSync(folder, { recursive: true }));

/**
 * A numbered paragraph is compared if its opening words are its own, and LibreOffice's text has them on one line.
 * One that opens with a footnote is not: that text runs the two numbers together.
 */
it("numbers paragraphs as LibreOffice does", async () => {
  let compared = 0;
  const differing = [];
  for (const [name, path] of corpus("legal")) {
    const lines = readFileSync(join(folder, name.replace(".docx", ".txt")), "utf8")
      .split("\n")
      .map(bare);
    const { paragraphs } = (await new FileHost(readFileSync(path)).read()).stories[0];
    for (const [opening, [paragraph, twin]] of groupBy(paragraphs, ({ text }) => bare(text).slice(0, OPENING))) {
      const found =
        paragraph.number && !twin && opening.length >= 10 && !paragraph.text.trimStart().startsWith("\u0002")
          ? lines.filter((line) => line.slice(0, OPENING + 20).includes(opening))
          : [];
      if (found.length !== 1) continue;
      const theirs = found[0].slice(0, found[0].indexOf(opening));
      compared++;
      if (theirs !== bare(paragraph.number))
        differing.push(`${name}: ${paragraph.number} against ${theirs} at ${opening}`);
    }
  }

  expect(compared).toBeGreaterThan(1900);
  expect(differing).toEqual([]);
});
