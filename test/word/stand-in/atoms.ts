// The stand-in edits a paragraph as atoms: runs that hold one character or one other node each.
import { w } from "./xml";

const CHARACTERS = {
  tab: "\t",
  ptab: "\t",
  cr: "\v",
  noBreakHyphen: "\u001e",
  softHyphen: "\u001f",
  sym: "(",
  footnoteReference: "\u0002",
  endnoteReference: "\u0002",
  footnoteRef: "\u0002",
  endnoteRef: "\u0002",
  commentReference: "\u0005",
};

const fieldCharacter = (type) => w("r", {}, w("fldChar", { fldCharType: type }));
export const contentOf = (run) => run.children.find((child) => child.name && child.name !== "rPr");
export const isDeleted = (atom) => /^(del|moveFrom)$/.test(atom.above("del", "moveFrom", "p").name);

export function atomFor(char, properties) {
  const content = char === "\t" ? w("tab") : char === "\v" ? w("br") : w("t", { "xml:space": "preserve" }, char);
  return Object.assign(w("r", {}, ...(properties ? [properties.copy()] : []), content), { isAtom: true });
}

function explode(paragraph) {
  for (const field of paragraph.all(["fldSimple"], ["r"])) {
    const code = w("r", {}, w("instrText", { "xml:space": "preserve" }, field.attribute("instr")));
    field.replaceWith(
      fieldCharacter("begin"),
      code,
      fieldCharacter("separate"),
      ...field.elements,
      fieldCharacter("end"),
    );
  }
  for (const run of paragraph.all(["r"], ["pPr", ":Fallback"])) {
    if (run.isAtom) continue;
    const properties = run.child("rPr");
    const nodes = run.elements
      .filter((node) => node !== properties && node.name !== "lastRenderedPageBreak")
      .flatMap((node) =>
        /^(t|delText)$/.test(node.name)
          ? [...node.text].map((char) => w(node.name, { "xml:space": "preserve" }, char))
          : node,
      );
    run.replaceWith(
      ...nodes.map((node) =>
        Object.assign(w("r", {}, ...(properties ? [properties.copy()] : []), node), { isAtom: true }),
      ),
    );
  }
  paragraph.exploded = true;
}

/** Every atom, removed ones too. */
export function atomsOf(paragraph) {
  if (!paragraph.exploded) explode(paragraph);
  const walk = (node) =>
    node.children.flatMap((child) =>
      child.isAtom ? child : child.children && child.name !== "pPr" ? walk(child) : [],
    );
  return (paragraph.atoms ??= walk(paragraph));
}

function textOf(node) {
  if (node.name === "t" || node.name === "delText") return node.text.replace(/\n/g, " ");
  if (node.name === "br") return /page|column/.test(node.attribute("type") ?? "") ? "\f" : "\v";
  return CHARACTERS[node.name] ?? "";
}

/** Each live run with its text as Word shows it; what stands in a field's code shows nothing. */
export function shown(runs) {
  const fields = [];
  return runs
    .filter((run) => !run.isGone)
    .map((run) => {
      let text = "";
      for (const node of run.elements) {
        const type = node.name === "fldChar" && node.attribute("fldCharType");
        if (type === "begin") fields.push("code");
        else if (type === "separate" && fields.length) fields[fields.length - 1] = "result";
        else if (type === "end") fields.pop();
        else if (!fields.includes("code")) text += textOf(node);
      }
      return { run, text, deleted: isDeleted(run) };
    });
}

/** Before saving: neighbouring runs that look alike become one again, as do neighbouring revisions. */
export function coalesce(node, ids = new Set()) {
  const kept = [];
  const key = (each) =>
    each.name === "r"
      ? contentOf(each) &&
        /^(t|delText)$/.test(contentOf(each).name) &&
        each.elements.length <= 2 - !each.child("rPr") &&
        `${contentOf(each).name}${each.child("rPr") ?? ""}`
      : /^(ins|del)$/.test(each.name) && each.children.length > 0 && each.openTag;
  let lastKey;
  for (const child of node.children) {
    const own = child.name && key(child);
    if (own && own === lastKey && child.name === "r")
      contentOf(kept.at(-1)).append(contentOf(child).text).attributes["xml:space"] = "preserve";
    else if (own && own === lastKey) kept.at(-1).append(...child.children);
    else if (!(/^(ins|del|moveTo|hyperlink)$/.test(child.name) && !child.children.length && !/Pr$/.test(node.name)))
      kept.push(child);
    lastKey = own;
  }
  node.children = kept;
  for (const child of node.elements) {
    if (/^(ins|del|moveTo|rPrChange|pPrChange)$/.test(child.name)) {
      let id = Number(child.attribute("id"));
      for (let fresh = 5000000 + ids.size; ids.has(id); fresh++) id = fresh;
      ids.add(id);
      child.setAttribute("id", String(id));
    }
    coalesce(child, ids);
  }
}
