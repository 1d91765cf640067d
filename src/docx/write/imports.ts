import type { Source } from "../../document/edit";
import type { ParagraphId } from "../../document/snapshot";
import { LINK } from "../prune";
import { readingOf } from "../read/document";
import { isDeletion } from "../read/inline";
import type { Reading } from "../read/source";
import type { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import type { Additions } from "./additions";
import type { Copies } from "./copies";
import { ImportedParts } from "./imported-parts";
import { rewritten, setAttribute } from "./markup";
import type { Revisions } from "./revisions";

/** Comments outlive the text that they were on, so they are in the document already. A binding's data may not be. */
const NOT_BROUGHT =
  /^(?:w:(?:comment(?:Range\w+|Reference)|move\w+Range\w+|perm(?:Start|End)|proofErr)|w(?:15)?:dataBinding)$/;
const REVISION = /^w:(?:ins|del|moveTo|moveFrom|\w+PrChange|tblGridChange)$/;
const DECLARATION = /xmlns:([\w.-]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

interface Tools {
  readonly revisions: Revisions;
  readonly additions: Additions;
  readonly copies: Copies;
  readonly removed: ReadonlySet<ParagraphId>;
}

/** Makes XML from another document fit for this one. Bookmarks keep their names, so references find them again. */
export class Imports {
  private readonly from: Reading;
  private readonly parts: ImportedParts;
  private readonly bookmarks: Set<string>;

  constructor(
    private readonly reading: Reading,
    source: Source,
    private readonly tools: Tools,
  ) {
    this.from = readingOf(source.snapshot);
    this.parts = new ImportedParts(reading, source, tools.additions, (xml, part) => this.fitted(xml, part));
    // A paragraph that a tracked change has deleted is in no snapshot, but its bookmarks are still in the file.
    const going = new Set(
      tools.revisions.tracking ? [] : [...tools.removed].map((id) => reading.sources.get(id)!.element),
    );
    const starts = [...reading.containers.values()].flatMap((container) =>
      container.find((each) => each.name === "w:bookmarkStart" || going.has(each)),
    );
    this.bookmarks = new Set(starts.flatMap((start) => start.attribute("w:name") ?? []));
  }

  /** `xml` is runs, blocks or rows of the source's part `from`, for this document's `part`. */
  finish(xml: string, from: string, part: string): string {
    const { pkg } = this.reading;
    const [origin, home] = [this.from.pkg.xml(from), pkg.has(part) ? pkg.xml(part) : this.from.pkg.xml(from)];
    const fitted = this.tools.copies.tracked(this.fitted(xml, from), origin);
    return rewritten(fitted, origin, (element, rewriter, root) => {
      const missing = element.parent === root ? declarationsFor(element, origin, home) : "";
      const open = element.openTag.replace(LINK, (id) => this.parts.link(from, id, part));
      if (missing || open !== element.openTag)
        rewriter.replace(
          element,
          () => `${open.slice(0, -1)}${missing}>${rewriter.content(element)}${element.closeTag}`,
        );
    });
  }

  /** With this document's ids, styles, lists and notes. */
  private fitted(xml: string, from: string): string {
    let found: { loose: Set<XmlElement>; bookmarks: Map<XmlElement, string> } | undefined;
    return rewritten(xml, this.from.pkg.xml(from), (element, rewriter, root) => {
      found ??= { loose: halfFields(root), bookmarks: this.bookmarksIn(root) };
      if (NOT_BROUGHT.test(element.name) || found.loose.has(element)) rewriter.remove(element);
      else if (!element.name.startsWith("w:bookmark")) this.fit(element, rewriter);
      else if (found.bookmarks.has(element)) setAttribute(rewriter, element, "w:id", found.bookmarks.get(element));
      else rewriter.remove(element);
    });
  }

  private fit(element: XmlElement, rewriter: Rewriter): void {
    const { revisions, copies } = this.tools;
    const { name } = element;
    const set = (attribute: string, value: string | undefined): void =>
      setAttribute(rewriter, element, attribute, value);
    if (REVISION.test(name)) {
      // A deletion stays behind when the words around it go, and a tracked insertion cannot hold other revisions.
      const isKept =
        !revisions.tracking &&
        !name.includes(":move") &&
        (name !== "w:del" || element.closest((outer) => outer.name === "w:p"));
      if (isKept) set("w:id", revisions.freshId());
      else
        rewriter.replace(element, () =>
          isDeletion(element) || name.endsWith("Change") ? "" : rewriter.content(element),
        );
    } else if (name === "w:p" || name === "w:tr") set("w14:paraId", undefined);
    else if (name === "wp:docPr") set("id", copies.freshId("drawing"));
    else if (name === "w:id" && element.parent!.name === "w:sdtPr") set("w:val", copies.freshId("control"));
    else if (name === "w:footnoteReference" || name === "w:endnoteReference") set("w:id", this.note(element));
    else if (name === "w:numId") set("w:val", this.parts.list(element.attribute("w:val") ?? "0"));
    else if (/^w:(?:[pr]|tbl)Style$/.test(name)) set("w:val", this.parts.style(element.attribute("w:val") ?? ""));
  }

  /** Fresh ids for both ends of each bookmark that lies wholly in `root`, and that this document lacks. */
  private bookmarksIn(root: XmlElement): Map<XmlElement, string> {
    const ids = new Map<XmlElement, string>();
    const ends = root.find(({ name }) => name === "w:bookmarkEnd");
    for (const start of root.find(({ name }) => name === "w:bookmarkStart")) {
      const [name, end] = [
        start.attribute("w:name") ?? "",
        ends.find((each) => each.attribute("w:id") === start.attribute("w:id")),
      ];
      if (!end || this.bookmarks.has(name)) continue;
      const id = this.tools.revisions.freshId();
      this.bookmarks.add(name);
      ids.set(start, id).set(end, id);
    }
    return ids;
  }

  /** Returns the note's id here. */
  private note(reference: XmlElement): string | undefined {
    const { pkg } = this.from;
    const type = reference.name === "w:footnoteReference" ? "footnotes" : "endnotes";
    const from = pkg.related(pkg.main, type);
    const note = from && pkg.xml(from).children.find((each) => each.attribute("w:id") === reference.attribute("w:id"));
    if (!note) return reference.attribute("w:id");
    const part = this.parts.main(type, (separator) => separator.attribute("w:type") !== undefined);
    const id = this.tools.revisions.freshId();
    const content = note.source.slice(note.contentStart, note.contentEnd);
    this.tools.additions.append(
      part,
      note.withAttribute("w:id", id, note.openTag) + this.finish(content, from, part) + note.closeTag,
    );
    return id;
  }
}

/** The declarations of `origin` that `element` needs in a part whose root is `home`. */
function declarationsFor(element: XmlElement, origin: XmlElement, home: XmlElement): string {
  const { xml } = element;
  const isNeeded = (prefix: string): boolean =>
    home.namespaceOf(prefix) !== origin.namespaceOf(prefix) &&
    !element.openTag.includes(`xmlns:${prefix}=`) &&
    (xml.includes(`${prefix}:`) || xml.includes(`"${prefix}"`));
  return [...origin.openTag.matchAll(DECLARATION)]
    .flatMap(([all, prefix]) => (isNeeded(prefix!) ? ` ${all}` : []))
    .join("");
}

/** The nodes of fields that begin or end outside `root`, such as a table of contents around one of its entries. */
function halfFields(root: XmlElement): Set<XmlElement> {
  const open: XmlElement[][] = [];
  const loose: XmlElement[] = [];
  for (const node of root.find(({ name }) => name === "w:fldChar" || name === "w:instrText")) {
    const type = node.attribute("w:fldCharType");
    if (type === "begin") open.push([node]);
    else if (type === "end" && open.length) open.pop();
    else (open.at(-1) ?? loose).push(node);
  }
  return new Set([...loose, ...open.flat()]);
}
