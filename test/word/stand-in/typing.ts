// What a reviewer adds in the stand-in: words before others, paragraphs and comments.
import { wordType } from "../../../src/docx/standard";
import { atomFor, atomsOf, shown } from "./atoms";
import { AUTHOR } from "./editor";
import { w } from "./xml";

/** Puts nodes beside an atom, and outside the revisions around it, which are split there. */
function putBeside(atom, after, nodes) {
  let node = atom;
  while (/^(ins|del|moveTo|moveFrom)$/.test(node.parent.name)) {
    const { parent } = node;
    const rest = parent.children.splice(parent.children.indexOf(node) + Number(after));
    const second = parent.copy(false).append(...rest);
    parent.addAfter(second);
    node = after ? parent : second;
  }
  node[after ? "addAfter" : "addBefore"](...nodes);
}

function putAt({ paragraph, atom, after }, nodes) {
  atomsOf(paragraph);
  if (atom) putBeside(atom, after, nodes);
  else if (after) paragraph.append(...nodes);
  else paragraph.insert(paragraph.children.indexOf(paragraph.child("pPr")) + 1, ...nodes);
  paragraph.atoms = undefined;
}

function withoutRevisions(properties) {
  const copy = properties?.copy();
  for (const node of copy?.all(["ins", "del", "rPrChange", "pPrChange", "sectPr"]) ?? []) node.gone = true;
  return copy;
}

/** Types at a range's start, in the look of its first character or else of the paragraph's last. */
export function typeAt(editor, range, text) {
  const { paragraph } = range.start;
  const visible = (atoms) => shown(atoms).filter((each) => each.text && !each.deleted);
  const model = (range.end && visible(editor.atomsIn(range))[0]) ?? visible(atomsOf(paragraph)).at(-1);
  const look = withoutRevisions((model?.run ?? paragraph.child("pPr"))?.child("rPr"));
  const atoms = [...text].map((char) => atomFor(char, look));
  putAt(range.start, editor.tracking ? [editor.revised("ins", ...atoms)] : atoms);
  return { start: { paragraph, atom: atoms[0], after: false }, end: { paragraph, atom: atoms.at(-1), after: true } };
}

export function addParagraph(editor, paragraph, location) {
  const properties = withoutRevisions(paragraph.child("pPr"));
  const added = w("p", {}, ...(properties ? [properties] : []));
  paragraph[`add${location}`](added);
  // The mark that ends a cell or story is never the new one.
  const isLast = added.parent.all(["p", "tbl"]).at(-1) === added;
  if (editor.tracking) editor.markParagraph(isLast ? paragraph : added, "ins");
  return added;
}

export function addComment(file, { start, end }, text) {
  const namespace = file.tree(file.main).attributes["xmlns:w"];
  if (!file.related("comments").length)
    file.addPart("comments", wordType("comments"), `<w:comments xmlns:w="${namespace}"/>`);
  const id = file.freshId();
  const lines = text.split("\n").map((line) => w("p", {}, w("r", {}, w("t", { "xml:space": "preserve" }, line))));
  file.related("comments")[0].append(w("comment", { id, author: AUTHOR }, ...lines));
  const reference = Object.assign(w("r", {}, w("commentReference", { id })), { isAtom: true });
  putAt(end, [w("commentRangeEnd", { id }), reference]);
  putAt(start, [w("commentRangeStart", { id })]);
}
