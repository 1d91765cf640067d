// What Word does to a document, as far as Engross asks it to. A point is `{ paragraph, atom, after }`; without an
// atom it is the paragraph's start or end, and with `beyond` it is past the paragraph's mark.
import { atomFor, atomsOf, contentOf, isDeleted, shown } from "./atoms";
import { w } from "./xml";

const RUN_ORDER =
  "ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath rPrChange".split(
    " ",
  );
const BEFORE_NUMBERING = ["pStyle", "keepNext", "keepLines", "pageBreakBefore", "framePr", "widowControl"];
const CONTAINERS = ["body", "tc", "hdr", "ftr", "footnote", "endnote", "txbxContent"];

export const AUTHOR = "Word User";
export const paragraphsOf = (container) => container.all(["p"], [":Fallback"]);

export function ensure(parent, name, index = () => 0) {
  if (!parent.child(name)) parent.insert(index(parent.children), w(name));
  return parent.child(name);
}

function indexOf({ paragraph, atom, after }) {
  const atoms = atomsOf(paragraph);
  return atom ? atoms.indexOf(atom) + Number(after) : after ? atoms.length : 0;
}

export function compare(a, b) {
  if (a.paragraph === b.paragraph)
    return indexOf(a) - indexOf(b) || Number(Boolean(a.beyond)) - Number(Boolean(b.beyond));
  const all = paragraphsOf(a.paragraph.above(...CONTAINERS.filter((name) => name !== "tc")));
  return all.indexOf(a.paragraph) - all.indexOf(b.paragraph);
}

export class Editor {
  tracking = false;
  private revision = 900000;

  constructor(private file) {}

  revised(name, ...children) {
    return w(name, { id: this.revision, author: AUTHOR, date: "2027-01-01T00:00:00Z" }, ...children);
  }

  atomsIn({ start, end }) {
    if (start.paragraph !== end.paragraph) throw new Error("The stand-in has no ranges over several paragraphs.");
    return atomsOf(start.paragraph)
      .slice(indexOf(start), indexOf(end))
      .filter((atom) => !atom.isGone);
  }

  delete(range) {
    const atoms = this.atomsIn(range);
    this.revision++;
    // A field goes whole or not at all.
    const open = [];
    const partial = new Set();
    for (const atom of atoms) {
      const node = contentOf(atom);
      const type = node.name === "fldChar" && node.attribute("fldCharType");
      if (type === "begin") open.push([atom]);
      else if (type === "end" && open.length) open.pop();
      else if (open.length && (type || node.name === "instrText")) open.at(-1).push(atom);
      else if (type || node.name === "instrText") partial.add(atom);
    }
    for (const atom of open.flat()) partial.add(atom);
    for (const atom of atoms) if (!partial.has(atom)) this.deleteAtom(atom);
    if (range.end.beyond) this.deleteMark(range.end.paragraph);
  }

  private deleteAtom(atom) {
    const node = contentOf(atom);
    if (node.name === "commentReference") return;
    const note = /^(foot|end)noteReference$/.test(node.name) && this.noteFor(node);
    if (!this.tracking) {
      atom.gone = true;
      if (note) note.gone = true;
    } else if (!isDeleted(atom)) {
      const renamed = { t: "delText", instrText: "delInstrText" }[node.name];
      if (renamed) Object.assign(node, { name: renamed, tag: `w:${renamed}` });
      const wrapper = this.revised("del");
      atom.replaceWith(wrapper);
      wrapper.append(atom);
      if (note)
        for (const paragraph of paragraphsOf(note)) for (const each of atomsOf(paragraph)) this.deleteAtom(each);
    }
  }

  noteFor(reference) {
    const kind = reference.name.replace("Reference", "");
    return this.file.related(`${kind}s`)[0].elements.find((note) => note.attribute("id") === reference.attribute("id"));
  }

  markParagraph(paragraph, name = "del") {
    const properties = ensure(paragraph, "pPr");
    const before = (children) =>
      (children.findIndex((child) => /^(sectPr|pPrChange)$/.test(child.name)) + 1 || children.length + 1) - 1;
    const mark = ensure(properties, "rPr", before);
    if (!mark.child(name)) mark.insert(mark.child("ins") ? 1 : 0, this.revised(name));
  }

  /** The next paragraph's text comes up into this one. */
  private deleteMark(paragraph) {
    if (this.tracking) return this.markParagraph(paragraph);
    const all = paragraphsOf(paragraph.above(...CONTAINERS));
    const next = all[all.indexOf(paragraph) + 1];
    atomsOf(next);
    const section = next.child("pPr")?.child("sectPr");
    if (section) ensure(paragraph, "pPr").append(section);
    paragraph.append(...next.children.filter((child) => child.name !== "pPr"));
    Object.assign(next, { gone: true, children: [] });
    paragraph.atoms = undefined;
  }

  /** Returns the range of the new text, which looks like the first character that it replaces. */
  replace(range, text, look = undefined, given = undefined) {
    const { paragraph } = range.start;
    const covered = shown(this.atomsIn(range)).filter((each) => !each.deleted);
    const earlier = shown(atomsOf(paragraph).slice(0, indexOf(range.start))).findLast((each) => each.text);
    const model = (covered.find((each) => each.text) ?? covered[0] ?? earlier)?.run;
    const properties = (look ?? model?.child("rPr"))?.copy();
    for (const child of properties?.elements ?? [])
      child.gone =
        child.name === "rPrChange" || (child.name === "rStyle" && /placeholder/i.test(child.attribute("val")));
    const atoms = given ?? [...text].map((char) => atomFor(char, properties));
    const holder = (atom) => atom.above("hyperlink", "sdt", "p");
    let last = covered.findLast(({ run }) => holder(run) === holder(model))?.run ?? range.start.atom ?? model;

    this.delete(range);
    const nodes = this.tracking && !given ? [this.revised("ins", ...atoms)] : atoms;
    const first = paragraph.elements.find(({ name }) => name !== "pPr");
    if (!last && first && !range.start.after) first.addBefore(...nodes);
    else if (!last) paragraph.append(...nodes);
    else {
      // Step out of revisions, splitting somebody's insertion in two.
      while (/^(ins|del|moveTo)$/.test(last.parent.name)) {
        const { parent } = last;
        const rest = parent.children.splice(parent.children.indexOf(last) + 1);
        if (rest.length) parent.addAfter(parent.copy(false).append(...rest));
        last = parent;
      }
      // A package that takes the place of a whole link stands outside it.
      if (given && last.parent.name === "hyperlink" && last.parent.all(["r"]).every(isDeleted)) last = last.parent;
      if (!covered.length && !range.start.after) last.addBefore(...nodes);
      else last.addAfter(...nodes);
    }
    paragraph.atoms = undefined;
    const prompt = atoms[0]?.above("sdt")?.child("sdtPr")?.child("showingPlcHdr");
    if (prompt) prompt.gone = true;
    return atoms.length
      ? { start: { paragraph, atom: atoms[0], after: false }, end: { paragraph, atom: atoms.at(-1), after: true } }
      : range;
  }

  /** Puts a new content control around a range of whole runs or insertions. */
  wrap(range) {
    const top = (atom) => (atom.parent.name === "ins" ? atom.parent : atom);
    const nodes = [...new Set(this.atomsIn(range).map(top))];
    const content = w("sdtContent");
    const control = w("sdt", {}, w("sdtPr", {}, w("id", { val: this.file.freshId() })), content);
    nodes[0].addBefore(control);
    for (const node of nodes) node.replaceWith();
    content.append(...nodes);
    return control;
  }

  /** Sets a run property; `value` undefined takes it away. */
  format(range, name, value) {
    this.revision++;
    for (const atom of this.atomsIn(range)) {
      const properties = ensure(atom, "rPr");
      const before = properties.copy();
      if (properties.child(name)) properties.child(name).gone = true;
      const later = properties.children.findIndex((child) => RUN_ORDER.indexOf(child.name) > RUN_ORDER.indexOf(name));
      if (value !== undefined)
        properties.insert(later < 0 ? properties.children.length : later, w(name, { val: value }));
      const isOwn = atom.parent.name === "ins" && atom.parent.attribute("author") === AUTHOR;
      if (this.tracking && !isOwn && !properties.child("rPrChange") && String(before) !== String(properties))
        properties.append(this.revised("rPrChange", before));
    }
  }

  /** A container's last paragraph, and one that ends a section, is only emptied. */
  deleteParagraph(paragraph, withSectionBreak = false) {
    this.delete({ start: { paragraph, after: false }, end: { paragraph, after: true } });
    const blocks = paragraph.above(...CONTAINERS).all(["p", "tbl"]);
    if (blocks.at(-1) === paragraph || (paragraph.child("pPr")?.child("sectPr") && !withSectionBreak)) return;
    // The user's own tracked paragraph mark simply goes.
    const isOwn = paragraph.child("pPr")?.child("rPr")?.child("ins")?.attribute("author") === AUTHOR;
    if (this.tracking && !(isOwn && !paragraph.all(["r"]).length)) return this.markParagraph(paragraph);
    this.remove(paragraph);
  }

  deleteRow(row) {
    for (const paragraph of paragraphsOf(row)) {
      this.delete({ start: { paragraph, after: false }, end: { paragraph, after: true } });
      if (this.tracking) this.markParagraph(paragraph);
    }
    if (this.tracking)
      return void ensure(row, "trPr", () => Number(Boolean(row.child("tblPrEx")))).append(this.revised("del"));
    const table = row.above("tbl");
    this.remove(table.all(["tr"]).length === 1 ? table : row);
  }

  /** A bookmark or comment that reaches beyond what goes shrinks; one that does not, goes too. */
  private remove(block) {
    const marks = block.all(["bookmarkStart", "bookmarkEnd", "commentRangeStart", "commentRangeEnd"]);
    const key = (mark) => mark.name.replace(/Start|End/, "") + mark.attribute("id");
    block.addBefore(
      ...marks
        .filter((mark) => marks.filter((other) => key(other) === key(mark)).length === 1)
        .map((mark) => mark.copy()),
    );
    block.gone = true;
    const control = block.parent.name === "sdtContent" && block.parent.parent;
    if (control && !control.all(["p"]).length) control.gone = true;
  }

  detachFromList(paragraph) {
    const properties = ensure(paragraph, "pPr");
    const before = properties.copy();
    if (properties.child("numPr")) properties.child("numPr").gone = true;
    properties.insert(
      properties.children.findLastIndex((child) => BEFORE_NUMBERING.includes(child.name)) + 1,
      w("numPr", {}, w("numId", { val: 0 })),
    );
    for (const child of before.elements) child.gone = /^(rPr|sectPr)$/.test(child.name);
    if (this.tracking && !before.child("pPrChange")) properties.append(this.revised("pPrChange", before));
  }
}
