// New content in the stand-in: packages from `insertOoxml`, table rows and pictures.
import { WORD_NAMESPACE, wordType } from "../../../src/docx/standard";
import { atomFor, atomsOf } from "./atoms";
import { ensure, paragraphsOf } from "./editor";
import { parse, w } from "./xml";

const everywhere = (root, ...names) => root.all(names).flatMap((node) => [node, ...everywhere(node, ...names)]);

export class Inserter {
  constructor(
    private file,
    private editor,
  ) {}

  /** The package's body, with its notes, styles, lists and pictures brought into the document under new ids, as Word does. */
  private unpack(ooxml) {
    const { file } = this;
    const root = parse(ooxml);
    const [body] = root.all(["body"]);
    const renamed = new Map();
    const fresh = (key) => renamed.get(key) ?? renamed.set(key, this.file.freshId()).get(key);
    for (const node of everywhere(body, "bookmarkStart", "bookmarkEnd", ":docPr"))
      node.setAttribute("id", fresh(`${node.name.slice(0, 8)}${node.attribute("id")}`));
    for (const node of everywhere(body, "sdtPr")) node.child("id")?.setAttribute("val", this.file.freshId());
    const names = everywhere(file.body, "bookmarkStart").map((node) => node.attribute("name"));
    for (const node of everywhere(body, "bookmarkStart"))
      if (names.includes(node.attribute("name"))) node.setAttribute("name", `_${this.file.freshId()}`);
    for (const reference of everywhere(body, "footnoteReference")) {
      const note = root.all(["footnote"]).find((each) => each.attribute("id") === reference.attribute("id"));
      for (const node of [note, reference]) node.setAttribute("id", fresh(note));
      file.related("footnotes")[0].append(note);
    }
    const [styles] = file.related("styles");
    const known = styles?.all(["style"]).map((style) => style.attribute("styleId"));
    const newStyles = root.all(["style"]).filter((style) => known && !known.includes(style.attribute("styleId")));
    styles?.append(...newStyles);
    // Word makes the numbering part when a document gets its first list.
    if (root.all(["num"]).length && !file.related("numbering").length)
      file.addPart("numbering", wordType("numbering"), `<w:numbering xmlns:w="${WORD_NAMESPACE}"/>`);
    const lists = file.related("numbering")[0];
    for (const list of root.all(["num"]))
      if (!lists.all(["num"]).some((each) => String(each) === String(list))) {
        const id = list.attribute("numId");
        for (const use of [body, ...newStyles].flatMap((node) => everywhere(node, "numId")))
          if (use.attribute("val") === id) use.setAttribute("val", fresh(list));
        list.setAttribute("numId", fresh(list));
        const link = list.child("abstractNumId");
        const definition = root
          .all(["abstractNum"])
          .find((each) => each.attribute("abstractNumId") === link.attribute("val"));
        if (!lists.all(["abstractNum"]).some((each) => each.attribute("abstractNumId") === link.attribute("val")))
          lists.insert(0, definition.copy());
        lists.append(list);
      }
    for (const blip of everywhere(body, ":blip")) {
      const target = root
        .all([":Relationship"])
        .find((link) => link.attribute("Id") === blip.attribute("embed"))
        .attribute("Target");
      blip.setAttribute(
        "embed",
        file.addPicture(root.elements.find((part) => part.attribute("name") === target).elements[0].text),
      );
    }
    for (const node of everywhere(body, "hyperlink", "headerReference", "footerReference")) {
      const link = root.all([":Relationship"]).findLast((each) => each.attribute("Id") === node.attribute("id"));
      if (!link) continue;
      const [type, target] = [link.attribute("Type").split("/").at(-1), link.attribute("Target")];
      const part = root.elements.find((each) => each.attribute("name") === target);
      node.setAttribute(
        "id",
        part
          ? file.addPart(type, part.attribute("contentType"), String(part.elements[0].elements[0]))
          : file.link(type, target, "External"),
      );
    }
    return this.tracked(body);
  }

  private tracked(holder) {
    const { editor } = this;
    if (!editor.tracking) return holder;
    for (const run of holder.all(["r"], ["pPr"])) {
      const wrapper = editor.revised("ins");
      run.replaceWith(wrapper);
      wrapper.append(run);
    }
    for (const paragraph of paragraphsOf(holder)) editor.markParagraph(paragraph, "ins");
    for (const row of everywhere(holder, "tr"))
      ensure(row, "trPr", () => Number(Boolean(row.child("tblPrEx")))).append(editor.revised("ins"));
    return holder;
  }

  /** A package's last paragraph has no mark of its own: its content runs into the text at the place. */
  blocks(ooxml, paragraph, add) {
    const blocks = this.unpack(ooxml).elements;
    if (blocks.pop().all(["r"]).length) throw new Error("The stand-in inserts only whole paragraphs here.");
    paragraph[add](...blocks);
  }

  inline(ooxml, range) {
    const [paragraph, ...more] = this.unpack(ooxml).elements;
    if (more.length) throw new Error("The stand-in replaces a range only with one paragraph's content.");
    atomsOf(paragraph);
    this.editor.replace(
      range,
      "",
      undefined,
      paragraph.elements.filter((node) => node.name !== "pPr"),
    );
  }

  cell(ooxml, cell) {
    for (const block of cell.elements) block.gone = block.name !== "tcPr";
    cell.append(...this.unpack(ooxml).elements);
    return {};
  }

  /** Each new cell has one paragraph, which looks like the first of the model's. */
  rows(model, values, location) {
    const own = (node, name) => {
      const copy = node?.child(name)?.copy();
      for (const revision of copy?.all(["ins", "del", "rPrChange"]) ?? []) revision.gone = true;
      return copy ? [copy] : [];
    };
    const cell = (source, text) => {
      const [first] = paragraphsOf(source);
      const [look] = own(first.all(["r"], ["pPr"])[0], "rPr");
      return w(
        "tc",
        {},
        ...own(source, "tcPr"),
        w("p", {}, ...own(first, "pPr"), ...[...text].map((char) => atomFor(char, look))),
      );
    };
    const rows = values.map((texts) =>
      w("tr", {}, ...own(model, "trPr"), ...model.all(["tc"]).map((source, i) => cell(source, texts[i]))),
    );
    model[`add${location}`](...this.tracked(w("tbl", {}, ...rows)).elements);
    return [];
  }

  picture(base64, range) {
    const drawing = parse(
      '<wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">' +
        `<wp:extent cx="0" cy="0"/><wp:docPr id="${this.file.freshId()}" name="Picture" descr="" r:embed="${this.file.addPicture(base64)}"/></wp:inline>`,
    );
    const run = Object.assign(w("r", {}, w("drawing", {}, drawing)), { isAtom: true });
    this.editor.replace(range, "", undefined, this.tracked(w("sdtContent", {}, run)).elements);
    const size = (attribute, points) =>
      drawing.child(":extent").setAttribute(attribute, String(Math.round(points * 12700)));
    return {
      LockAspectRatio: true,
      set Width(points) {
        size("cx", points);
      },
      set Height(points) {
        size("cy", points);
      },
      set AltTextDescription(text) {
        drawing.child(":docPr").setAttribute("descr", text);
      },
    };
  }
}
