// A stand-in for Word. It keeps a real .docx and answers Microsoft's own Office.js runtime. It is built from
// Microsoft's documentation and from bug reports, not from a capture of Word.
import { coalesce } from "./atoms";
import { compare, Editor } from "./editor";
import { File } from "./file";
import { documentObject, WordError } from "./objects";
import { Protocol } from "./protocol";
import { parse, w } from "./xml";

/** How Office.js names `FileType.Pdf` to Word. */
const PDF = 6;

/** Each platform's known quirks, with the office-js issues that report them. */
export const PLATFORMS = {
  windows: { longSearchThrows: true /* 168 */, textIncludesDeleted: true /* 2314 */, looseQuotes: true },
  mac: { noHitAcrossDeletion: true /* 5874 */, paragraphIdsChange: true /* 4078 */, looseQuotes: true },
  web: { noHitAcrossLineBreak: true /* 2331 */, textIncludesDeleted: true /* 1267 */, ooxmlOmitsHeaders: true },
};

/**
 * Further quirks: `ooxmlThrows` (6016), `noFile`, `noPdf`, `pdfFails`, `noCustomXml`, `noNewControls` (6046), `verticalTabIsLiteral` (4275), `nullHighlightThrows` (809),
 * `controlReplacePrepends` (1516), `controlReplaceDoesNothing` (2183), `trackingModeIgnored` (6450),
 * `commentsNotAllowed` (6746), `noNewDocuments` (276).
 */
export class StandIn {
  file;
  editor;
  quirks;
  sets;
  /** Requests that reached Word, `Word.run`'s own clean-up included. */
  syncs = 0;
  objects = 0;
  openFiles = 0;
  selection = "";
  /** Faults of the stand-in itself. */
  bugs = [];
  /** Called before each request with its number. It may return the position of an action that is to fail. */
  beforeSync;
  selected;
  /** Called when the selection changes. */
  onSelection;
  /** The files that an add-in has opened as new documents. */
  opened = [];
  application = {
    CreateDocument: (base64) => ({
      Open: () => {
        if (this.quirks.noNewDocuments) throw new WordError("NotAllowed");
        this.opened.push(Buffer.from(base64, "base64"));
      },
    }),
  };
  private document;
  private protocol;
  private download;

  constructor(bytes, { quirks = {}, wordApi = 1.9, desktop = true, tracking = undefined } = {}) {
    this.file = new File(bytes);
    this.editor = new Editor(this.file);
    this.editor.tracking = tracking ?? Boolean(this.file.related("settings")[0]?.child("trackRevisions"));
    this.quirks = quirks;
    this.sets = {
      wordapi: wordApi,
      file: 1.1,
      ...(!quirks.noPdf && { pdffile: 1.1 }),
      ...(desktop && wordApi > 1.3 && { wordapidesktop: 1.2 }),
    };
    this.protocol = new Protocol(this, (this.document = documentObject(this)));
  }

  select(range) {
    this.selected = range;
    return this.onSelection?.();
  }

  /** As the user does: selects the nth hit of `words`, or from there to the end of the next hit of `until`. */
  selectText(words, { nth = 0, until = undefined } = {}) {
    const { range } = this.document.find(words)[nth];
    const last = until && this.document.find(until).find((hit) => compare(hit.range.start, range.start) >= 0);
    return this.select({ start: range.start, end: (last?.range ?? range).end });
  }

  count(words) {
    return this.document.find(words).length;
  }

  /** As the user does: types over the nth hit of `words`. */
  typeOver(words, text, nth = 0) {
    this.editor.replace(this.document.find(words)[nth].range, text);
  }

  supports(set, version) {
    return (this.sets[set] ?? 0) >= version;
  }

  get matrix() {
    return JSON.stringify(
      Object.fromEntries(Object.entries(this.sets).map(([set, version]) => [set, String(version)])),
    );
  }

  private tidy = (root) => {
    if (root.name === "settings" && this.editor.tracking !== Boolean(root.child("trackRevisions"))) {
      if (this.editor.tracking) root.insert(0, w("trackRevisions"));
      else root.child("trackRevisions").gone = true;
    }
    // Word writes a text box's fallback copy afresh from the drawing.
    for (const both of root.all([":AlternateContent"])) {
      const boxes = both.child(":Choice")?.all(["txbxContent"]) ?? [];
      for (const [i, copy] of (both.child(":Fallback")?.all(["txbxContent"]) ?? []).entries())
        if (boxes[i]) copy.replaceWith(boxes[i].copy());
    }
    coalesce(root);
    if (this.quirks.paragraphIdsChange) {
      for (const paragraph of root.all(["p"]))
        if (paragraph.attribute("paraId")) paragraph.setAttribute("paraId", (0x10000000 + ++this.objects).toString(16));
    }
  };

  save() {
    return this.file.toBytes(this.tidy);
  }

  ooxml() {
    if (this.quirks.ooxmlThrows) throw new WordError("ooxmlIsMalformated");
    const withLastParagraph = (root) => {
      this.tidy(root);
      root.child("body")?.child("sectPr")?.addBefore(w("p"));
    };
    return this.file.toFlatOpc(
      withLastParagraph,
      (name) => this.quirks.ooxmlOmitsHeaders && /header|footer/.test(name),
    );
  }

  /** As in Word, the body's last paragraph mark and its section stay. */
  replaceBody(ooxml) {
    const { body } = this.file;
    const blocks = ooxml
      ? parse(ooxml)
          .all(["body"])[0]
          .elements.filter((block) => block.name !== "sectPr")
      : [];
    for (const block of body.elements) block.gone = block.name !== "sectPr";
    body.insert(0, ...blocks, w("p"));
  }

  /** `window.external.Execute`: the payload, or a number for a failure. */
  execute(id, params) {
    if (id === 93) {
      const request = JSON.parse(params[0][4]);
      // Office.js announces itself once, at start-up.
      if (request.Actions.some(({ Name }) => Name === "NotifyActionHandlerReady")) return [200, [], '{"Results":[]}'];
      const failAt = this.beforeSync?.(this.syncs + 1, request);
      this.syncs++;
      return [200, [], JSON.stringify(this.protocol.execute(request, failAt))];
    }
    if (id === 77 && !this.quirks.noFile) {
      const isPdf = params[0] === PDF;
      if (isPdf && (this.quirks.noPdf || this.quirks.pdfFails)) return 5001;
      this.openFiles++;
      // It lays out no pages: its PDF is a signature, and then the file that Word would have printed.
      this.download = isPdf ? Buffer.concat([Buffer.from("%PDF-"), this.save()]) : this.save();
      return [1, this.download.length];
    }
    if (id === 80) {
      const slice = Array.from(this.download.subarray(params[1], params[1] + params[2]));
      return [slice, slice.length];
    }
    if (id === 81) return void this.openFiles--;
    if (id === 128 && !this.quirks.noCustomXml) return [this.file.addCustomXml(params[0]), false];
    if (id === 130) return this.file.customXml(params[0]).map((name) => [name, false]);
    if (id === 131) return new TextDecoder().decode(this.file.parts[params[0]]);
    if (id === 133) return this.file.removeCustomXml(params[0]);
    return 5001;
  }
}
