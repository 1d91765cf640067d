// A second opinion on a .docx, from the stand-in's XML tree and not from the product's reader.
import { unzipSync } from "fflate";
import { parse } from "../word/stand-in/xml";

const STORY = /^word\/(document|header|footer|footnotes|endnotes)\d*\.xml$/;
const SYMBOLS = { tab: "\t", br: "\v", footnoteReference: "†" };

function stories(bytes) {
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => STORY.test(name));
  return parts.sort(([a], [b]) => a.localeCompare(b)).map(([, content]) => parse(new TextDecoder().decode(content)));
}

const everywhere = (root, ...names) => root.all(names).flatMap((node) => [node, ...everywhere(node, ...names)]);

/** Each paragraph as `{ properties, chars }`, with all revisions accepted but for those of `rejected`. */
export function paragraphs(bytes, rejected = undefined) {
  const isRejected = (revision) => rejected !== undefined && revision?.attribute("author") === rejected;
  const hides = (node) => (node.name === "ins" && isRejected(node)) || (node.name === "del" && !isRejected(node));
  const look = (properties) => {
    const change = properties?.child(`${properties.name}Change`);
    const shown = isRejected(change) ? change.elements[0] : properties;
    return (shown?.elements ?? []).filter((each) => !/^(rPr|sectPr|\wPrChange)$/.test(each.name)).join("");
  };
  const isHidden = (node) =>
    Boolean(node) &&
    (hides(node) ||
      (node.name === "tr" && node.child("trPr")?.elements.some(hides)) ||
      node.name === ":Fallback" ||
      isHidden(node.parent));
  const roots = stories(bytes);
  const notes = roots
    .flatMap((root) => root.all(["footnoteReference"]))
    .filter((each) => !isHidden(each))
    .map((each) => each.attribute("id"));

  const found = [];
  for (const root of roots) {
    let carried = [];
    for (const paragraph of everywhere(root, "p")) {
      const note = paragraph.above("footnote");
      if (isHidden(paragraph) || (note && !notes.includes(note.attribute("id")))) continue;
      const runs = paragraph.all(["r"], ["pPr"]).filter((each) => !isHidden(each));
      const chars = runs.flatMap((each) =>
        each.elements.flatMap((node) =>
          [...(/^(t|delText)$/.test(node.name) ? node.text : (SYMBOLS[node.name] ?? ""))].map((char) => [
            char,
            look(each.child("rPr")),
          ]),
        ),
      );
      carried.push(...chars);
      if (paragraph.child("pPr")?.child("rPr")?.elements.some(hides)) continue;
      found.push({ properties: look(paragraph.child("pPr")), chars: carried });
      carried = [];
    }
  }
  return found;
}

export const textsOf = (bytes, rejected = undefined) =>
  paragraphs(bytes, rejected).map(({ chars }) => chars.map(([char]) => char).join(""));

/** The run properties of the first character of `words`. */
export function lookOf(bytes, words) {
  const { chars } = paragraphs(bytes)[textsOf(bytes).findIndex((text) => text.includes(words))];
  return chars[
    [
      ...chars
        .map(([char]) => char)
        .join("")
        .split(words)[0],
    ].length
  ][1].replace(/><\/w:\w+>/g, "/>");
}

export const countOf = (bytes, name) => stories(bytes).flatMap((root) => everywhere(root, name)).length;

/** What would make Word ask to repair the file, or lose something without a word. */
export function structuralFaults(bytes) {
  const faults = [];
  const roots = stories(bytes);
  for (const root of roots) {
    const all = (...names) => everywhere(root, ...names);
    const values = (name, key) => all(name).map((node) => node.attribute(key));
    const check = (holds, fault) => holds || faults.push(fault);
    check(
      all("tc", "hdr", "ftr", "footnote", "txbxContent").every(
        (holder) => holder.all(["p", "tbl"]).at(-1)?.name === "p",
      ),
      "a container does not end in a paragraph",
    );
    check(
      all("tbl", "tr").every((each) => each.all(["tc"]).length),
      "an empty table or row",
    );
    const ends = (type) => values("fldChar", "fldCharType").filter((each) => each === type).length;
    check(ends("begin") === ends("end"), "a field is not closed");
    for (const kind of ["bookmark", "commentRange"])
      check(
        String(values(`${kind}Start`, "id").sort()) === String(values(`${kind}End`, "id").sort()),
        `a ${kind} has one end`,
      );
    const unique = {
      revision: ["ins", "del", "rPrChange", "pPrChange"].flatMap((name) => values(name, "id")),
      bookmark: values("bookmarkStart", "id"),
      "bookmark name": values("bookmarkStart", "name"),
      control: all("sdtPr").map((each) => each.child("id")?.attribute("val")),
      drawing: values(":docPr", "id"),
      paragraph: values("p", "paraId"),
      comment: values("commentReference", "id"),
      footnote: values("footnoteReference", "id"),
    };
    for (const [kind, ids] of Object.entries(unique))
      check(new Set(ids.filter(Boolean)).size === ids.filter(Boolean).length, `a ${kind} id is used twice`);
    check(
      all("t", "delText").every((text) => text.text === text.text.trim() || text.attribute("space") === "preserve"),
      "a space is not preserved",
    );
    check(
      all("t", "delText").every(
        (text) => (text.name === "delText") === (text.above("del", "txbxContent")?.name === "del"),
      ),
      "deleted text in the wrong element",
    );
  }
  const ids = (name) =>
    String(
      roots
        .flatMap((root) => root.all([name]))
        .map((each) => each.attribute("id"))
        .filter((id) => id > 0)
        .sort(),
    );
  if (ids("footnote") !== ids("footnoteReference")) faults.push("notes and their references differ");
  return faults;
}

/** The name and content of every part. */
export const everythingIn = (bytes) =>
  Object.entries(unzipSync(bytes))
    .map(([name, content]) => `${name}\n${new TextDecoder().decode(content)}`)
    .join("\n");
