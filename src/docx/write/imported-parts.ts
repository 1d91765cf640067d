import type { Source } from "../../document/edit";
import { type Package, relationshipsPart } from "../package";
import { readingOf } from "../read/document";
import type { Reading } from "../read/source";
import { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import type { Additions } from "./additions";
import { LIST_ID } from "./copies";
import { rewritten, setAttribute } from "./markup";

const DEFINITION_ID = /:abstractNumId=["'](\d{1,9})["']/g;

/** Finds or adds, in one document, what text from another refers to: styles, lists, pictures, links and headers. */
export class ImportedParts {
  private readonly from: Package;
  private readonly known = new Map<string, string>();

  /** `fit` makes the content of a header or footer fit for this document. */
  constructor(
    private readonly reading: Reading,
    private readonly source: Source,
    private readonly additions: Additions,
    private readonly fit: (xml: string, part: string) => string,
  ) {
    this.from = readingOf(source.snapshot).pkg;
  }

  private once(key: string, make: () => string): string {
    if (!this.known.has(key)) this.known.set(key, make());
    return this.known.get(key)!;
  }

  /** This document's part of a type. If it has none, the source's is added, with the children that `keeps` picks. */
  main(type: string, keeps: (child: XmlElement) => boolean): string {
    const { from, additions } = this;
    const { pkg } = this.reading;
    return (
      pkg.related(pkg.main, type) ??
      this.once(type, () => {
        const original = from.related(from.main, type)!;
        const [name, rewriter] = [pkg.has(original) ? additions.freshName(original) : original, new Rewriter()];
        for (const child of from.xml(original).children) if (!keeps(child)) rewriter.remove(child);
        additions.part(name, rewriter.document(from.xml(original)), from.typeOf(original));
        additions.link(pkg.main, type, name);
        return name;
      })
    );
  }

  /** The id, in `part`, for the relationship `id` of the source's part `from`. */
  link(from: string, id: string, part: string): string {
    const links = this.from.has(relationshipsPart(from)) ? this.from.xml(relationshipsPart(from)).children : [];
    const link = links.find((each) => each.attribute("Id") === id);
    if (!link) return id;
    return this.once(`link ${from} ${id} ${part}`, () => {
      const target = this.from.relationships(from).find((each) => each.id === id)?.target;
      return this.additions.link(
        part,
        link.attribute("Type")!,
        target ? this.copy(target) : link.attribute("Target")!,
        !target,
      );
    });
  }

  /** Returns the name of the copy of a part, which keeps the ids of its own relationships. */
  private copy(original: string): string {
    const { from, additions } = this;
    const known = this.known.get(`part ${original}`);
    if (known) return known;
    const name = additions.freshName(original);
    this.known.set(`part ${original}`, name);
    additions.part(name, from.bytes(original)!, from.typeOf(original));
    if (this.source.snapshot.stories.some(({ part }) => part === original)) {
      const root = from.xml(original);
      const content = this.fit(root.source.slice(root.contentStart, root.contentEnd), original);
      additions.replacePart(name, root.openTag + content + root.closeTag);
    }
    const inner = new Map(from.relationships(original).map(({ id, target }) => [id, target]));
    for (const link of from.has(relationshipsPart(original)) ? from.xml(relationshipsPart(original)).children : []) {
      const [id, type] = [link.attribute("Id")!, link.attribute("Type")!];
      additions.link(
        name,
        type,
        inner.has(id) ? this.copy(inner.get(id)!) : link.attribute("Target")!,
        !inner.has(id),
        id,
      );
    }
    return name;
  }

  /** Word gives styles new ids when it saves in another language, but keeps their names. */
  style(id: string): string {
    const key = `style ${id}`;
    if (this.known.has(key)) return this.known.get(key)!;
    const [theirs, ours] = [this.from, this.reading.pkg].map((pkg) => childrenOf(pkg, "styles"));
    const nameOf = (style: XmlElement): string | undefined => style.value("w:name")?.toLowerCase();
    const style = theirs!.find((each) => each.attribute("w:styleId") === id);
    const same = style && nameOf(style) && ours!.find((each) => nameOf(each) === nameOf(style));
    this.known.set(key, (same && same.attribute("w:styleId")) || id);
    if (style && !same && !ours!.some((each) => each.attribute("w:styleId") === id)) {
      const xml = rewritten(style.xml, style.parent!, (element, rewriter) => {
        const value = element.attribute("w:val") ?? "";
        if (/^w:(?:basedOn|next|link)$/.test(element.name)) setAttribute(rewriter, element, "w:val", this.style(value));
        else if (element.name === "w:numId") setAttribute(rewriter, element, "w:val", this.list(value));
        else if (!element.name.startsWith("w:")) rewriter.remove(element);
      });
      this.additions.append(
        this.main("styles", () => false),
        xml,
      );
    }
    return this.known.get(key)!;
  }

  list(id: string): string {
    const { snapshot } = this.reading;
    const {
      lists,
      snapshot: { lists: theirs },
    } = this.source;
    const list = theirs.get(id);
    if (!list) return id;
    return this.once(`list ${id}`, () => {
      if (lists.has(id)) return lists.get(id)!;
      const sibling = [...lists].find(([other]) => theirs.get(other)?.counter === list.counter)?.[1];
      const counter = sibling && snapshot.lists.get(sibling)!.counter;
      // A list whose every item had gone is still defined. It serves again if nothing else has taken it up.
      const own = snapshot.lists.get(id);
      const isFree = !snapshot.stories.some((story) => story.paragraphs.some((paragraph) => paragraph.list?.id === id));
      if (
        own &&
        isFree &&
        JSON.stringify(own.levels) === JSON.stringify(list.levels) &&
        own.counter === (counter ?? list.counter)
      )
        return id;
      return this.addList(id, list.counter, counter);
    });
  }

  private addList(id: string, theirCounter: string, counter: string | undefined): string {
    const { additions } = this;
    const children = childrenOf(this.from, "numbering");
    const part = this.main("numbering", () => false);
    const plain = (element: XmlElement, change: (each: XmlElement, rewriter: Rewriter) => void): string =>
      rewritten(element.xml, element.parent!, (each, rewriter) => {
        // A second list must not pass for the first, or claim its styles.
        if (/^w:(?:nsid|pStyle|styleLink|lvlPicBulletId)$/.test(each.name) || each.name.startsWith("w1"))
          rewriter.remove(each);
        else change(each, rewriter);
      }).replace(/^<[^>]*>/, "");
    const definitionId =
      counter ??
      this.once(`definition ${theirCounter}`, () => {
        const definition = children.find(
          (each) => each.name === "w:abstractNum" && each.attribute("w:abstractNumId") === theirCounter,
        )!;
        const fresh = String(additions.fresh(DEFINITION_ID, [part]));
        additions.append(part, `<w:abstractNum w:abstractNumId="${fresh}">${plain(definition, () => undefined)}`);
        return fresh;
      });
    const list = children.find((each) => each.name === "w:num" && each.attribute("w:numId") === id)!;
    const fresh = String(additions.fresh(LIST_ID, [part]));
    const content = plain(list, (each, rewriter) => {
      if (each.name === "w:abstractNumId") setAttribute(rewriter, each, "w:val", definitionId);
    });
    additions.append(part, `<w:num w:numId="${fresh}">${content}`);
    return fresh;
  }
}

function childrenOf(pkg: Package, type: string): readonly XmlElement[] {
  const part = pkg.related(pkg.main, type);
  return part ? pkg.xml(part).children : [];
}
