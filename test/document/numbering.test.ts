import { FileHost } from "../../src/docx/file-host";
import { doc, itemOf, styled } from "../support/build";

const level = (index, format, text, more = "") =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/>${more}<w:lvlText w:val="${text}"/></w:lvl>`;
const numbering =
  `<w:abstractNum w:abstractNumId="1">${level(0, "upperRoman", "Article %1", '<w:pStyle w:val="Top"/>')}${level(1, "decimalZero", "%1.%2", '<w:pStyle w:val="Next"/><w:isLgl/>')}${level(2, "lowerLetter", "(%3)", '<w:lvlRestart w:val="0"/>')}</w:abstractNum>` +
  '<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="1"/></w:num>' +
  '<w:num w:numId="3"><w:abstractNumId w:val="1"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="5"/></w:lvlOverride></w:num>';
const styles =
  '<w:style w:styleId="Top"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style><w:style w:styleId="Next"><w:basedOn w:val="Top"/></w:style>';
const inStyle = (id) => styled(`<w:pStyle w:val="${id}"/>`, "x");

it.each([
  [
    "levels",
    [
      [1, 0],
      [1, 1],
      [1, 1],
      [1, 0],
      [1, 1],
    ],
    "Article I|1.01|1.02|Article II|2.01",
  ],
  [
    "a level that never restarts",
    [
      [1, 0],
      [1, 2],
      [1, 0],
      [1, 2],
    ],
    "Article I|(a)|Article II|(b)",
  ],
  [
    "lists that share a definition",
    [
      [1, 0],
      [2, 0],
    ],
    "Article I|Article II",
  ],
  [
    "a start override",
    [
      [1, 0],
      [3, 0],
      [3, 0],
    ],
    "Article I|Article V|Article VI",
  ],
  [
    "a level that is skipped",
    [
      [1, 1],
      [1, 0],
    ],
    "1.01|Article II",
  ],
  ["past a bare section break", [styled('<w:pStyle w:val="Top"/><w:sectPr/>'), inStyle("Top")], "|Article I"],
  ["styles", [inStyle("Top"), inStyle("Next"), itemOf(0, 0, "x")], "Article I|1.01|"],
])("counts %s", async (_, items, expected) => {
  const content = items.map((each) => (Array.isArray(each) ? itemOf(...each, "x") : each));

  const { stories } = await new FileHost(doc(...content, { numbering, styles })).read();

  expect(stories[0].paragraphs.map(({ number }) => number).join("|")).toBe(expected);
});
