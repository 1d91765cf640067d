import { type Insertion, listsToRestart } from "../../document/predict";
import { isDeletion } from "../read/inline";
import type { Reading } from "../read/source";
import type { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { escapeXml } from "../xml/escape";
import type { Additions } from "./additions";
import { rewritten, setAttribute } from "./markup";
import { textElement } from "./new-text";
import { Properties } from "./properties";
import type { Revisions } from "./revisions";

/** A comment stays on the first copy. A section break, a binding and earlier revisions are not copied either. */
const NOT_COPIED =
  /^(?:w:(?:comment(?:Range\w+|Reference)|move\w+Range\w+|perm(?:Start|End)|sectPr|\w+PrChange|tblGridChange|proofErr)|w(?:15)?:dataBinding)$/;
const DRAWING_ID = /<[^\s<>]*docPr\s[^>]*?\bid=["'](\d{1,9})["']/g;
const CONTROL_ID = /<(?:\w+:)?id\s+\w+:val=["'](\d{1,9})["']/g;
export const LIST_ID = /:numId=["'](\d{1,9})["']/g;
const LONGEST_BOOKMARK = 40;

/** Makes copied XML fit to stand beside its original: Word asks to repair a file in which an id is used twice. */
export class Copies {
  private storyParts: string[] | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly revisions: Revisions,
    private readonly additions: Additions,
    private readonly edited: Rewriter,
  ) {}

  /** `xml` is runs, blocks or rows for `part`. It comes back with fresh ids, and as an insertion if that is tracked. */
  finish(xml: string, part: string, insertion?: Insertion): string {
    const lists = new Map(
      (insertion ? listsToRestart(this.reading.snapshot, insertion) : []).map((id) => [id, this.restart(id)]),
    );
    const home = this.reading.pkg.xml(part);
    return this.tracked(
      rewritten(xml, home, (element, rewriter, root) => this.freshen(element, rewriter, root, lists)),
      home,
    );
  }

  /** As an insertion, if that is tracked. */
  tracked(xml: string, home: XmlElement): string {
    return this.revisions.tracking
      ? rewritten(xml, home, (element, rewriter) => this.markInserted(element, rewriter))
      : xml;
  }

  freshId(of: "drawing" | "control"): string {
    this.storyParts ??= [...new Set(this.reading.snapshot.stories.map(({ part }) => part))];
    return String(this.additions.fresh(of === "drawing" ? DRAWING_ID : CONTROL_ID, this.storyParts));
  }

  private readonly bookmarks = new WeakMap<XmlElement, Map<string, { id: string; name: string }>>();

  /** New ids and names for the bookmarks that lie wholly in a copy, keyed by old id and by old name. */
  private bookmarksIn(root: XmlElement): Map<string, { id: string; name: string }> {
    let found = this.bookmarks.get(root);
    if (found) return found;
    this.bookmarks.set(root, (found = new Map()));
    const ends = root.find(({ name }) => name === "w:bookmarkEnd").map((end) => end.attribute("w:id"));
    for (const start of root.find(({ name }) => name === "w:bookmarkStart")) {
      const [oldId, oldName = ""] = [start.attribute("w:id"), start.attribute("w:name")];
      if (!ends.includes(oldId) || found.has(`name ${oldName}`)) continue;
      const id = this.revisions.freshId();
      const renamed = { id, name: `${oldName.slice(0, LONGEST_BOOKMARK - id.length - 1)}_${id}` };
      found
        .set(`w:bookmarkStart ${oldId}`, renamed)
        .set(`w:bookmarkEnd ${oldId}`, renamed)
        .set(`name ${oldName}`, renamed);
    }
    return found;
  }

  private freshen(element: XmlElement, rewriter: Rewriter, root: XmlElement, lists: ReadonlyMap<string, string>): void {
    const { name } = element;
    const set = (attribute: string, value: string | undefined): void =>
      setAttribute(rewriter, element, attribute, value);
    const retarget = (code: string): string =>
      code.replace(/(?=\S)(?<=REF\s+)\S+/, (old) => this.bookmarksIn(root).get(`name ${old}`)?.name ?? old);

    if (NOT_COPIED.test(name) || isDeletion(element)) rewriter.remove(element);
    else if (element.parent!.closest(isDeletion)) return;
    else if (name === "w:ins" || name === "w:moveTo") rewriter.replace(element, () => rewriter.content(element));
    else if (name === "w:p" || name === "w:tr") set("w14:paraId", undefined);
    else if (name === "wp:docPr") set("id", this.freshId("drawing"));
    else if (name === "w:id" && element.parent!.name === "w:sdtPr") set("w:val", this.freshId("control"));
    else if (name === "w:footnoteReference" || name === "w:endnoteReference") set("w:id", this.copyNote(element));
    else if (name === "w:fldSimple") set("w:instr", retarget(element.attribute("w:instr") ?? ""));
    else if (name === "w:instrText")
      rewriter.replace(element, () => textElement("w:instrText", retarget(element.text)));
    else if (name === "w:numId" && lists.has(element.attribute("w:val") ?? ""))
      set("w:val", lists.get(element.attribute("w:val")!));
    else if (name === "w:bookmarkStart" || name === "w:bookmarkEnd") {
      const key = `${name} ${element.attribute("w:id")}`;
      const renamed = this.bookmarksIn(root).get(key);
      this.bookmarksIn(root).delete(key);
      const named = name === "w:bookmarkStart" && renamed ? ` w:name="${escapeXml(renamed.name)}"` : "";
      rewriter.replace(element, () => (renamed ? `<${name} w:id="${renamed.id}"${named}/>` : ""));
    }
  }

  /** Returns the copy's id. */
  private copyNote(reference: XmlElement): string | undefined {
    const { pkg } = this.reading;
    const part = pkg.related(pkg.main, reference.name === "w:footnoteReference" ? "footnotes" : "endnotes");
    const note =
      part === undefined
        ? undefined
        : pkg.xml(part).children.find((each) => each.attribute("w:id") === reference.attribute("w:id"));
    if (!note) return reference.attribute("w:id");
    const id = this.revisions.freshId();
    this.additions.append(
      part!,
      note.withAttribute("w:id", id, note.openTag) + this.finish(this.edited.content(note), part!) + note.closeTag,
    );
    return id;
  }

  /** Returns the id of a list that looks like `id` and starts again. */
  private restart(id: string): string {
    const { pkg, snapshot } = this.reading;
    const part = pkg.related(pkg.main, "numbering")!;
    const list = pkg.xml(part).children.find((each) => each.name === "w:num" && each.attribute("w:numId") === id)!;
    const overrides = snapshot.lists.get(id)!.levels.map((level, i) => {
      const own = list.children.find((child) => child.attribute("w:ilvl") === String(i))?.child("w:lvl")?.xml ?? "";
      return level
        ? `<w:lvlOverride w:ilvl="${i}"><w:startOverride w:val="${level.start}"/>${own}</w:lvlOverride>`
        : "";
    });
    const fresh = String(this.additions.fresh(LIST_ID, [part]));
    this.additions.append(
      part,
      `<w:num xmlns:w="${list.namespace}" w:numId="${fresh}">${list.child("w:abstractNumId")!.xml}${overrides.join("")}</w:num>`,
    );
    return fresh;
  }

  private markInserted(element: XmlElement, rewriter: Rewriter): void {
    const { revisions } = this;
    const withProperties = (old: XmlElement | undefined, xml: () => string): void =>
      rewriter.replace(element, () => element.openTag + xml() + rewriter.content(element, old) + element.closeTag);
    if (element.name === "w:r") rewriter.replace(element, () => revisions.wrap("w:ins", element.xml));
    else if (element.name === "w:p") {
      const old = element.child("w:pPr");
      const mark = (): string => new Properties("w:rPr", old?.child("w:rPr")).set("w:ins", revisions.wrap("w:ins")).xml;
      withProperties(old, () => new Properties("w:pPr", old).set("w:rPr", mark()).xml);
    } else if (element.name === "w:tr") {
      const [exceptions, old] = [element.child("w:tblPrEx"), element.child("w:trPr")];
      withProperties(
        old ?? exceptions,
        () => (exceptions?.xml ?? "") + new Properties("w:trPr", old).set("w:ins", revisions.wrap("w:ins")).xml,
      );
    }
  }
}
