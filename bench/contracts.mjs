// Contracts of any length, with the markup that Word saves: revision ids, run properties, and tags split over runs.
import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const WORDS_A_PAGE = 450;
const SAMPLE = unzipSync(readFileSync("assets/samples/services-agreement.docx"));
const [, HEAD, TAIL] = /^([^]*?<w:body>)[^]*(<w:sectPr[^]*)$/.exec(strFromU8(SAMPLE["word/document.xml"]));
const NUMBERED =
  /<w:pPr>(?:(?!<\/w:pPr>).)*(?:<w:numPr>|Clause2|Heading2).*?<\/w:pPr>/.exec(
    strFromU8(SAMPLE["word/document.xml"]),
  )?.[0] ?? "";

/** The sample agreement's own words, without its marks. */
const VOCABULARY = readFileSync("scripts/samples/services-agreement.txt", "utf8").match(/(?<= )[A-Za-z]+(?= )/g);

const FONT = '<w:rFonts w:ascii="Georgia" w:hAnsi="Georgia"/>';
const SIZE = '<w:sz w:val="22"/><w:lang w:val="en-GB"/>';

export const run = (text, bold = false) =>
  `<w:r w:rsidRPr="00B4${(text.length * 7919).toString(16).padStart(4, "0").slice(-4)}"><w:rPr>${FONT}${bold ? "<w:b/>" : ""}${SIZE}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (runs, properties = "") =>
  `<w:p w:rsidR="00A21F3C" w:rsidRDefault="00C7710E">${properties}${runs}</w:p>`;
export const row = (...cells) =>
  `<w:tr>${cells.map((text) => `<w:tc><w:tcPr><w:tcW w:w="3000" w:type="dxa"/></w:tcPr>${paragraph(run(text))}</w:tc>`).join("")}</w:tr>`;
export const table = (rows) =>
  `<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/></w:tblPr><w:tblGrid><w:gridCol w:w="3000"/><w:gridCol w:w="3000"/></w:tblGrid>${rows}</w:tbl>`;

const FOOTER = strToU8(strFromU8(SAMPLE["word/footer.xml"]).replace(/\[[^\]]*\]/, "Confidential"));

export const file = (body) =>
  zipSync({ ...SAMPLE, "word/footer.xml": FOOTER, "word/document.xml": strToU8(HEAD + body + TAIL) });

/** Seeded, and never twice the same, so that it packs no better than real prose. */
export function writer() {
  let state = 1;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8;
  return (count) => Array.from({ length: count }, () => VOCABULARY[next() % VOCABULARY.length]).join(" ");
}

const NAMES = Array.from({ length: 20 }, (_, i) => `field${String.fromCharCode(65 + i)}`);

export const DATA = {
  ...Object.fromEntries(NAMES.map((name, i) => [name, `Ash & Co ${name.at(-1)}${i}`])),
  kept: true,
  dropped: false,
  items: Array.from({ length: 20 }, (_, i) => ({ service: `Service ${i}`, site: `Site <${i}>` })),
};

/** How a tool writes a condition, and the two cells of a repeated row. */
export const SECTIONS = {
  when: (name, text) => `{#${name}}${text}{/${name}}`,
  rows: row("{#items}{service}", "{site}{/items}"),
};

/** A page has six paragraphs, six blanks and one condition. One table has a repeated row. */
export function contract(pages, { when, rows } = SECTIONS) {
  const words = writer();
  const each = WORDS_A_PAGE / 6 / 3;
  const clauses = Array.from({ length: pages * 6 }, (_, i) => {
    const name = NAMES[i % NAMES.length];
    const blank = i % 3 ? run(`{${name}}`) : run(`{${name.slice(0, 3)}`) + run(`${name.slice(3)}}`);
    const ending =
      i % 6 === 5 ? when(i % 12 === 5 ? "kept" : "dropped", `, and ${words(each - 2)}`) : ` ${words(each)}`;
    return paragraph(
      run("The “Supplier” ", true) + run(`${words(each - 3)} `) + blank + run(` ${words(each)}`) + run(`${ending}.`),
      NUMBERED,
    );
  });
  return file(clauses.join("") + table(row("Service", "Site") + rows) + paragraph(run("Signed.")));
}

/** The words of a filled file, a paragraph a line. */
export function textOf(bytes) {
  return strFromU8(unzipSync(bytes)["word/document.xml"])
    .replace(/\n */g, "")
    .replaceAll("</w:p>", "\n")
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:gt|#62);/g, ">")
    .replace(/\s*\n\s*/g, "\n")
    .trim();
}
