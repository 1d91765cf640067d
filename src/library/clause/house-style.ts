import { groupBy } from "../../document/collections";
import { lastAtOrBefore, locate, type Paragraph, sameCell, type Snapshot } from "../../document/snapshot";
import { readingOf } from "../../docx/read/document";
import type { Reading } from "../../docx/read/source";
import type { XmlElement } from "../../docx/xml/element";
import { ancestry, type Item, tierOf } from "../../review/redline/items";
import { ordinaryAt } from "../../review/redline/looks";
import { runProperties, type Type } from "./markup";
import type { Site } from "./place";

/** How many paragraphs near the place have a say in what is usual there. */
const JURY = 9;
/** In twentieths of a point. */
const USUAL_WIDTH = 9000;

export interface Indent {
  readonly left: number;
  /** Where the first line starts. */
  readonly first: number;
}

/** How a document sets its clauses, as its own paragraphs show. */
export class HouseStyle {
  private readonly reading: Reading;
  private readonly families: ReadonlyMap<string, Item[]>;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly site: Site,
  ) {
    this.reading = readingOf(snapshot);
    this.families = groupBy(site.items, familyOf);
  }

  /** The items that stand as deep as this one, under the same kinds of number. */
  kin(item: Item): Item[] {
    return this.families.get(familyOf(item))!;
  }

  /** The one that is set as most of the nearest are. */
  usual(items: readonly Item[]): Item | undefined {
    const alike = groupBy(this.nearest(items), (item) => {
      const { left, first } = this.indentOf(item.line);
      const type = runProperties(this.typeOfWords(item), {}, false).remove("w:lang").content;
      return [
        item.line.style,
        left,
        first,
        item.line.centred,
        Boolean(item.typed),
        item.paragraphs.length,
        type,
      ].join();
    });
    return [...alike.values()].sort((a, b) => b.length - a.length)[0]?.[0];
  }

  /** A paragraph of plain prose, for what has no model of its own. */
  get prose(): Item | undefined {
    const { items } = this.site;
    const long = items.filter(
      ({ line, words }) => words !== undefined && line.text.length > 80 && !line.centred && /^[^[]/.test(line.text),
    );
    return this.usual(long.length ? long : items.filter(({ words }) => words !== undefined));
  }

  /** A model for the empty paragraph before a new item, if most in its position have an empty line before them. */
  spacerOf(item: Item, isFirst: boolean): Paragraph | undefined {
    const gapBefore = ({ line }: Item): Paragraph | undefined => {
      const { story, index } = locate(this.snapshot, line.id);
      const other = story.paragraphs[index - 1];
      if (!other || other.pinned || !sameCell(other, line)) return undefined;
      if (/\v[^\S\v]*$/.test(other.text))
        return this.site.items.find(
          (each) => each.words !== undefined && !each.line.list && each.line.ordinal >= other.ordinal,
        )?.line;
      return /^[ \t\u00a0]*$/.test(other.text) && !other.list ? other : undefined;
    };
    const kin = this.kin(item);
    const placed = kin.filter((each) => (each.parent?.children[0] === each) === isFirst);
    const jury = this.nearest(placed.length ? placed : kin);
    const spacers = jury.flatMap((each) => gapBefore(each) ?? []);
    const alike = [...groupBy(spacers, ({ layout }) => layout).values()].sort((a, b) => b.length - a.length);
    return spacers.length * 2 >= jury.length ? alike[0]?.[0] : undefined;
  }

  propertiesOf({ id }: Paragraph): XmlElement | undefined {
    return this.reading.sources.get(id)!.element.child("w:pPr");
  }

  /** The type of the character at `at` of the item's line. */
  typeAt({ paragraphs }: Item, at: number): Type {
    let [i, offset] = [0, at];
    while (i < paragraphs.length - 1 && offset >= paragraphs[i]!.text.length) offset -= paragraphs[i++]!.text.length;
    const { pieces } = this.reading.sources.get(paragraphs[i]!.id)!;
    return {
      run: pieces[lastAtOrBefore(pieces, offset)]?.node.parent!.child("w:rPr"),
      style: this.reading.styles.get(this.propertiesOf(paragraphs[i]!)?.value("w:pStyle")).look,
    };
  }

  typeOfWords(item: Item): Type {
    return this.typeAt(
      item,
      ordinaryAt(item.line, { from: item.words ?? item.title!.from, to: item.line.text.length }),
    );
  }

  /** The `w:lvl` that numbers a list's level. */
  levelOf(id: string, level: number): XmlElement | undefined {
    const lists = this.childrenOf("numbering");
    const at = (each: XmlElement): boolean => each.attribute("w:ilvl") === String(level);
    const own = lists.find((each) => each.name === "w:num" && each.attribute("w:numId") === id);
    const counter = this.snapshot.lists.get(id)?.counter;
    const shared = lists.find((each) => each.name === "w:abstractNum" && each.attribute("w:abstractNumId") === counter);
    return own?.children.find(at)?.child("w:lvl") ?? shared?.children.find(at);
  }

  /** All that gives a paragraph its properties, the strongest first. */
  layersOf(paragraph: Paragraph): (XmlElement | undefined)[] {
    const own = this.propertiesOf(paragraph);
    const level = paragraph.list && this.levelOf(paragraph.list.id, paragraph.list.level)?.child("w:pPr");
    const styles: (XmlElement | undefined)[] = [];
    for (let id = own?.value("w:pStyle"); id && styles.length < 20;) {
      const style = this.childrenOf("styles").find((each) => each.attribute("w:styleId") === id);
      styles.push(style?.child("w:pPr"));
      id = style?.value("w:basedOn");
    }
    // A list overrides the styles below whatever put the paragraph into it (ECMA-376 part 1, 17.7.2).
    return [own, ...styles].flatMap((each) => (each?.child("w:numPr") ? [each, level] : [each]));
  }

  indentOf(paragraph: Paragraph): Indent {
    const indents = this.layersOf(paragraph).flatMap((each) => each?.child("w:ind") ?? []);
    const left =
      Number(indents.map((each) => each.attribute("w:left") ?? each.attribute("w:start")).find(Boolean)) || 0;
    const opening = indents.find((each) => each.attribute("w:hanging") ?? each.attribute("w:firstLine"));
    const offset = -Number(opening?.attribute("w:hanging")) || Number(opening?.attribute("w:firstLine")) || 0;
    return { left: Math.round(left), first: Math.round(left + offset) };
  }

  /** Of the page's text, or of the cell, at the place. */
  get width(): number {
    const { element } = this.reading.sources.get(this.site.last.id)!;
    const cell = this.site.peer?.line.cell && element.closest(({ name }) => name === "w:tc");
    if (cell) return Math.max(1500, Number(cell.child("w:tcPr")?.child("w:tcW")?.attribute("w:w")) - 300 || 0);
    const sections = this.reading.pkg.xml(this.reading.pkg.main).find(({ name }) => name === "w:sectPr");
    const section = sections.find(({ start }) => start > element.start);
    const size = (name: string, side: string): number => Number(section?.child(name)?.attribute(side));
    const width = size("w:pgSz", "w:w") - size("w:pgMar", "w:left") - size("w:pgMar", "w:right");
    return Math.round(width / (size("w:cols", "w:num") || 1)) || USUAL_WIDTH;
  }

  private nearest(items: readonly Item[]): Item[] {
    const { ordinal } = this.site.peer?.line ?? this.site.last;
    return [...items]
      .sort((a, b) => Math.abs(a.line.ordinal - ordinal) - Math.abs(b.line.ordinal - ordinal))
      .slice(0, JURY);
  }

  private childrenOf(type: string): readonly XmlElement[] {
    const { pkg } = this.reading;
    const part = pkg.related(pkg.main, type);
    return part ? pkg.xml(part).children : [];
  }
}

function familyOf(item: Item): string {
  // Headings without numbers do not change how the numbered clauses under them are set.
  const line = ancestry(item).filter(
    (each, i, all) => each.kind !== "heading" || !all.slice(i).some(({ shape }) => tierOf(shape)),
  );
  return line.map(({ shape, kind, line: { outline } }) => (kind === "heading" ? `heading${outline}` : shape)).join(" ");
}
