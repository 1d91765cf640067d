import { unzipSync } from "fflate";
import { FileHost } from "../../src/docx/file-host";
import { PLATFORMS } from "../word/stand-in";
import { AUTHOR } from "../word/stand-in/editor";
import { parse } from "../word/stand-in/xml";
import { paragraphs, structuralFaults } from "./inspect";
import { openInWord } from "./word";

export { AUTHOR };

/** Each opens a document and gives its host, and a way to save it. */
export const HOSTS = [
  ["a file", async (bytes) => ((host) => ({ host, save: () => host.save() }))(new FileHost(bytes))],
  ...Object.entries(PLATFORMS).map(([name, quirks]) => [
    `the stand-in for Word (${name})`,
    (bytes) => openInWord(bytes, { quirks }).then(({ host, word }) => ({ host, save: () => word.save() })),
  ]),
];

const treeOf = (bytes, name) => parse(new TextDecoder().decode(unzipSync(bytes)[name]));

/** The body's paragraphs with `AUTHOR`'s changes as `[-struck-]` and `[+added+]`, and comments' ranges as `«…»`. */
export function marked(bytes) {
  const SIGNS = { br: "\v", tab: "\t", footnoteReference: "†", commentRangeStart: "«", commentRangeEnd: "»" };
  const wrap = (node, text) => {
    const sign = node.attribute("author") === AUTHOR && { ins: "+", del: "-" }[node.name];
    return sign ? text && `[${sign}${text}${sign}]` : node.name === "del" ? "" : text;
  };
  const show = (node) =>
    /^(t|delText)$/.test(node.name) ? node.text : (SIGNS[node.name] ?? wrap(node, node.elements.map(show).join("")));
  return treeOf(bytes, "word/document.xml")
    .all(["p"])
    .map((paragraph) => {
      const mark = paragraph.child("pPr")?.all(["ins", "del"]) ?? [];
      return (show(paragraph) + mark.map((each) => wrap(each, "¶")).join("")).replace(/-\]\[-|\+\]\[\+/g, "");
    });
}

export function commentsOf(bytes) {
  const name = Object.keys(unzipSync(bytes)).find((each) => /^word\/comments(New)?\d*\.xml$/.test(each));
  const textOf = (paragraph) =>
    paragraph
      .all(["t"])
      .map(({ text }) => text)
      .join("");
  return (name ? treeOf(bytes, name).elements : []).map((comment) => ({
    author: comment.attribute("author"),
    text: comment.all(["p"]).map(textOf).join("\n"),
  }));
}

/** The file is sound, and rejecting `AUTHOR`'s changes gives `before` back, formatting and all. */
export function expectUndoable(before, after) {
  expect(structuralFaults(after)).toEqual([]);
  expect(paragraphs(after, AUTHOR)).toEqual(paragraphs(before));
}
