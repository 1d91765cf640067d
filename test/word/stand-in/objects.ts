// Word's object model, as far as Engross uses it. Members are named as on the wire. Anything else is refused.
import { atomsOf, contentOf, isDeleted, shown } from "./atoms";
import { addComment, addParagraph, typeAt } from "./typing";
import { Inserter } from "./inserter";
import { compare, paragraphsOf } from "./editor";
import { w } from "./xml";

export class WordError extends Error {
  constructor(
    public code,
    message = code,
  ) {
    super(message);
  }
}

/** Members beyond WordApi 1.3. */
export const REQUIREMENTS = {
  ChangeTrackingMode: ["wordapi", 1.4],
  InsertComment: ["wordapi", 1.4],
  Footnotes: ["wordapi", 1.5],
  Endnotes: ["wordapi", 1.5],
  CheckboxContentControl: ["wordapi", 1.7],
  Shapes: ["wordapidesktop", 1.2],
};

const SEARCH_CODES = { "^": "^", t: "\t", l: "\v", m: "\f", s: "\u00a0", f: "\u0002", "~": "\u001e", "-": "\u001f" };
const HIGHLIGHTS = {
  "#00FFFF": "cyan",
  "#FFFF00": "yellow",
  "#00FF00": "green",
  "#C0C0C0": "lightGray",
  "#FF00FF": "magenta",
};
const collection = (items, more = {}) => ({ items, ...more });
const wholeOf = (paragraph) => ({ start: { paragraph, after: false }, end: { paragraph, after: true } });

export function documentObject(word) {
  const { file, editor, quirks } = word;
  const inserter = new Inserter(file, editor);
  const live = (node) => {
    if (node.isGone) throw new WordError("ItemNotFound");
    return node;
  };
  const textOf = (runs) =>
    shown(runs)
      .filter(({ deleted }) => !deleted || quirks.textIncludesDeleted)
      .map(({ text }) => text)
      .join("");
  const typed = (text) => (quirks.verticalTabIsLiteral ? text.replaceAll("\v", "_x000B_") : text);

  const font = (range) => ({
    set HighlightColor(colour) {
      if (colour !== null && !HIGHLIGHTS[colour]) throw new WordError("NotImplemented");
      if (colour === null && quirks.nullHighlightThrows) throw new WordError("InvalidArgument");
      editor.format(range, "highlight", HIGHLIGHTS[colour]);
    },
    set Italic(on) {
      editor.format(range, "i", on ? "1" : undefined);
    },
    set Bold(on) {
      editor.format(range, "b", on ? "1" : undefined);
    },
    set Underline(kind) {
      editor.format(range, "u", kind === "None" ? undefined : kind.toLowerCase());
    },
    set StrikeThrough(on) {
      editor.format(range, "strike", on ? "1" : undefined);
    },
    set Size(points) {
      editor.format(range, "sz", String(points * 2));
    },
    set Color(colour) {
      editor.format(range, "color", colour.slice(1));
    },
  });

  const rangeObject = (range) => ({
    range,
    scalars: ["Text"],
    get Text() {
      return textOf(editor.atomsIn(range));
    },
    get Font() {
      return font(range);
    },
    GetRange: (side) => endOf(range, side),
    ExpandTo({ range: other }) {
      const points = [range.start, range.end, other.start, other.end].sort(compare);
      return rangeObject({ start: points[0], end: points[3] });
    },
    InsertComment(text) {
      if (quirks.commentsNotAllowed || !live(range.start.paragraph).above("body")) throw new WordError("NotAllowed");
      addComment(file, range, text);
      return {};
    },
    InsertText(text, location) {
      if (location === "Start") return rangeObject(typeAt(editor, range, typed(text)));
      if (!/^(Replace|After)$/.test(location) || text.includes("\n")) throw new WordError("NotImplemented");
      live(range.start.paragraph);
      return rangeObject(
        editor.replace(location === "After" ? { start: range.end, end: range.end } : range, typed(text)),
      );
    },
    InsertOoxml(ooxml, location) {
      if (location === "After" && range.end.beyond) inserter.blocks(ooxml, live(range.end.paragraph), "addAfter");
      else if (location === "Replace") inserter.inline(ooxml, range);
      else throw new WordError("NotImplemented");
      return {};
    },
    InsertContentControl() {
      if (quirks.noNewControls) throw new WordError("GeneralException");
      return controlObject(editor.wrap(range));
    },
    InsertInlinePictureFromBase64: (base64) => inserter.picture(base64, range),
    Delete() {
      const { paragraph } = range.start;
      if (range.isWhole) editor.deleteParagraph(live(paragraph), true);
      else if (live(paragraph)) editor.delete(range);
    },
    Select() {
      word.selection = textOf(editor.atomsIn(range));
      word.select(range);
    },
    Paragraphs: collection([], {
      GetFirst: () => paragraphObject(range.start.paragraph),
      GetLast: () => paragraphObject(range.end.paragraph),
    }),
    CompareLocationWith: ({ range: other }) =>
      ["start", "end"].every(
        (side) => range[side].paragraph === other[side].paragraph && !compare(range[side], other[side]),
      )
        ? "Equal"
        : "Unrelated",
  });

  const endOf = (range, side) => {
    if (side === "Whole") return rangeObject({ ...range, end: { ...range.end, beyond: true }, isWhole: true });
    const point = { Start: range.start, End: range.end, After: { ...range.end, beyond: true } }[side];
    if (!point) throw new WordError("NotImplemented");
    return rangeObject({ start: point, end: point });
  };

  const search = (paragraph, query, options) => {
    if (query.length > 255 && quirks.longSearchThrows) throw new WordError("SearchStringInvalidOrTooLong");
    if (!options?.MatchCase || options.MatchWildcards || options.MatchWholeWord) throw new WordError("NotImplemented");
    const fold = (text) =>
      quirks.looseQuotes ? text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'").replaceAll("\u00a0", " ") : text;
    const wanted = query.replace(/\^(.?)/g, (_, code) => {
      if (!SEARCH_CODES[code]) throw new WordError("SearchStringInvalidOrTooLong");
      return SEARCH_CODES[code];
    });
    if (wanted.includes("\v") && wanted.length > 1 && quirks.noHitAcrossLineBreak) return [];
    const cells = shown(atomsOf(paragraph)).flatMap(({ run, text, deleted }) => {
      if (deleted && !quirks.textIncludesDeleted) return quirks.noHitAcrossDeletion ? { run, char: "\0" } : [];
      return text === "\u0005" || /noteRef$/.test(contentOf(run).name)
        ? []
        : text.split("").map((char) => ({ run, char }));
    });
    const text = fold(cells.map(({ char }) => char).join(""));
    const hits = [];
    for (let at = text.indexOf(fold(wanted)); at >= 0; at = text.indexOf(fold(wanted), at + wanted.length)) {
      const [first, last] = [cells[at].run, cells[at + wanted.length - 1].run];
      hits.push(
        rangeObject({ start: { paragraph, atom: first, after: false }, end: { paragraph, atom: last, after: true } }),
      );
    }
    return hits;
  };

  const paragraphObject = (paragraph) => ({
    scalars: ["Text"],
    get Text() {
      return textOf(live(paragraph).all(["r"], ["pPr", ":Fallback"]));
    },
    get ParentTableCell() {
      const row = live(paragraph).above("tr");
      if (!row) throw new WordError("ItemNotFound");
      const table = row.above("tbl");
      const cellAt = (index, column) => table.all(["tr"])[index].all(["tc"])[column];
      return {
        scalars: ["RowIndex"],
        RowIndex: table.all(["tr"]).indexOf(row),
        ParentTable: {
          GetCell: (index, column) => ({
            Body: { InsertOoxml: (ooxml) => inserter.cell(ooxml, cellAt(index, column)) },
          }),
        },
        ParentRow: {
          Delete: () => editor.deleteRow(live(row)),
          InsertRows: (location, count, values) => collection(inserter.rows(live(row), values, location)),
        },
      };
    },
    get ParentTable() {
      return {
        InsertParagraph(text, location) {
          const added = w("p");
          if (editor.tracking) editor.markParagraph(added, "ins");
          live(paragraph).above("tbl")[`add${location}`](added);
          return paragraphObject(added);
        },
      };
    },
    InsertText(text, location) {
      if (location !== "End") throw new WordError("NotImplemented");
      return rangeObject(typeAt(editor, { start: wholeOf(live(paragraph)).end }, typed(text)));
    },
    InsertParagraph(text, location) {
      if (text) throw new WordError("NotImplemented");
      return paragraphObject(addParagraph(editor, live(paragraph), location));
    },
    Search: (query, options) => collection(search(live(paragraph), query, options)),
    GetRange: (side) => endOf(wholeOf(live(paragraph)), side),
    Delete: () => editor.deleteParagraph(live(paragraph)),
    InsertOoxml(ooxml, location) {
      if (location !== "Start") throw new WordError("NotImplemented");
      inserter.blocks(ooxml, live(paragraph), "addBefore");
      return {};
    },
    DetachFromList: () => editor.detachFromList(live(paragraph)),
    Select: () => rangeObject(wholeOf(paragraph)).Select(),
  });

  const notes = (container, kind) =>
    collection(
      container
        .all([`${kind}Reference`])
        .map((reference) => ({ scalars: ["Type"], Type: kind, Body: bodyObject(editor.noteFor(reference)) })),
    );

  const bodyObject = (container) => ({
    get Paragraphs() {
      return collection(paragraphsOf(container).map(paragraphObject));
    },
    get Footnotes() {
      return notes(container, "footnote");
    },
    get Endnotes() {
      return notes(container, "endnote");
    },
    get Shapes() {
      const boxes = container.all(["txbxContent"], [":Fallback"]);
      return collection(boxes.map((box) => ({ scalars: ["Type"], Type: "TextBox", Body: bodyObject(box) })));
    },
    GetOoxml: () => word.ooxml(),
    InsertOoxml(ooxml, location) {
      if (location !== "Replace") throw new WordError("NotImplemented");
      word.replaceBody(ooxml);
      return {};
    },
    Clear: () => word.replaceBody(undefined),
  });

  const sectionObject = (properties, i, all) => {
    const open = (kind, pages) => {
      const type = { Primary: "default", FirstPage: "first", EvenPages: "even" }[pages];
      const isWanted = (node) => node.name === `${kind}Reference` && (node.attribute("type") ?? "default") === type;
      const reference = all
        .slice(0, i + 1)
        .flatMap((section) => section.elements)
        .findLast(isWanted);
      if (!reference) throw new WordError("NotImplemented", "Asking for a header that does not exist would create it.");
      return bodyObject(
        file.tree(file.linked(file.main, kind).find(({ id }) => id === reference.attribute("id")).name),
      );
    };
    return { GetHeader: (pages) => open("header", pages), GetFooter: (pages) => open("footer", pages) };
  };

  const controlObject = (control) => {
    const properties = control.child("sdtPr");
    const replace = (text) => {
      const paragraph = control.above("p") ?? paragraphsOf(control)[0];
      const atoms = atomsOf(paragraph).filter(
        (atom) => !isDeleted(atom) && (!control.above("p") || control.all(["r"]).includes(atom)),
      );
      const start = { paragraph, atom: atoms[0], after: false };
      const range = {
        start,
        end: quirks.controlReplacePrepends ? start : { paragraph, atom: atoms.at(-1), after: true },
      };
      return rangeObject(
        quirks.controlReplaceDoesNothing ? range : editor.replace(range, text, properties.child("rPr")),
      );
    };
    return {
      scalars: ["Id"],
      Id: Number(properties.child("id").attribute("val")),
      get Text() {
        return textOf(control.all(["r"], ["pPr", ":Fallback"]));
      },
      InsertText: (text) => replace(typed(text)),
      set Tag(tag) {
        properties.insert(properties.children.length - 1, w("tag", { val: tag }));
      },
      set Title(title) {
        properties.insert(0, w("alias", { val: title }));
      },
      Delete(keepContent) {
        if (!keepContent) throw new WordError("NotImplemented");
        control.replaceWith(...control.child("sdtContent").children);
      },
      CheckboxContentControl: {
        set IsChecked(on) {
          const box = properties.child(":checkbox");
          box.child(":checked").setAttribute("val", on ? "1" : "0");
          replace(
            String.fromCharCode(parseInt(box.child(on ? ":checkedState" : ":uncheckedState").attribute("val"), 16)),
          );
        },
      },
    };
  };

  return {
    /** Not of Word's API: every hit in the body, for a test to select. */
    find: (words) => paragraphsOf(file.body).flatMap((paragraph) => search(paragraph, words, { MatchCase: true })),
    GetSelection() {
      const start = { paragraph: paragraphsOf(file.body)[0], after: false };
      return rangeObject(word.selected ?? { start, end: start });
    },
    scalars: ["ChangeTrackingMode"],
    get Body() {
      return bodyObject(file.body);
    },
    get Sections() {
      return collection(file.body.all(["sectPr"], ["r", "pPrChange"]).map(sectionObject));
    },
    ContentControls: {
      // Word lists rich-text controls from the start, and the other kinds only from later versions.
      GetByIdOrNullObject(id) {
        const roots = [
          file.body,
          ...["header", "footer", "footnotes", "endnotes"].flatMap((type) => file.related(type)),
        ];
        const found = roots
          .flatMap((root) => root.all(["sdtPr"], [":Fallback"]))
          .find((each) => each.child("id")?.attribute("val") === String(id));
        const since = found?.child("text")
          ? 1.5
          : found?.child(":checkbox")
            ? 1.7
            : found?.child("dropDownList") || found?.child("comboBox")
              ? 1.9
              : 1.1;
        return found && !found.child("date") && word.supports("wordapi", since) ? controlObject(found.parent) : null;
      },
    },
    get ChangeTrackingMode() {
      return editor.tracking ? "TrackAll" : "Off";
    },
    set ChangeTrackingMode(mode) {
      if (!quirks.trackingModeIgnored) editor.tracking = mode !== "Off";
    },
  };
}
