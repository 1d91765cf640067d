import { Numbering, numeral } from "../../document/numbering";
import type { List, ListItem, Snapshot } from "../../document/snapshot";
import type { XmlElement } from "../../docx/xml/element";
import { escapeXml } from "../../docx/xml/escape";
import type { Site } from "./place";

const FORMATS: Readonly<Record<string, string>> = {
  a: "lowerLetter",
  A: "upperLetter",
  i: "lowerRoman",
  I: "upperRoman",
};

/** Word's name for the way that a shape such as `(a)` counts. */
export function formatOf(shape: string): string {
  return FORMATS[shape.replace(/\W/g, "")] ?? "decimal";
}

/** A typed number in the manner of `like`. If that repeats the number above it, as `7.2` does, it gets `above`. */
export function typedLabel(like: string, shape: string, count: number, above?: string): string {
  const digits = /\d+(?:\.\d+)*$/.exec(above ?? "")?.[0];
  const label = digits && shape.startsWith("1.1") ? like.replace(/\d+(?:\.\d+)*(?=\.\d)/, digits) : like;
  const last = shape === "1" ? /\d+/ : /(?:\d+|[a-z]+)(?=\W*$)/i;
  return label.replace(last, (old) => {
    if (/\d/.test(old)) return String(count).padStart(old.startsWith("0") ? old.length : 0, "0");
    return numeral(count, shape === "Article" ? "upperRoman" : formatOf(shape));
  });
}

/** Counts on from the place, in the document's lists and in new ones. */
export class Lists {
  /** The XML of the new lists and of their definitions. */
  readonly added: string[] = [];
  private readonly lists: Map<string, List>;
  private readonly numbering: Numbering;

  constructor(snapshot: Snapshot, { last, replaced }: Site) {
    this.lists = new Map(snapshot.lists);
    this.numbering = new Numbering(this.lists);
    const end = replaced[0] ? replaced[0].ordinal - 1 : last.ordinal;
    for (const { ordinal, list, mark } of snapshot.stories[0]!.paragraphs)
      if (ordinal <= end && list && mark !== "deleted") this.numbering.next(list);
  }

  next(item: ListItem): string | undefined {
    return this.numbering.next(item)?.shown;
  }

  /** A list of one level that starts at 1. `like` is a level whose type and tabs it takes. */
  add(format: string, pattern: string, like?: XmlElement): ListItem {
    const taken = [...this.lists].flatMap(([id, { counter }]) => [Number(id) || 0, Number(counter) || 0]);
    const id = String(Math.max(0, ...taken) + 1000);
    const level = { format, pattern, start: 1, startsOver: false, restartAbove: 0, legal: false };
    this.lists.set(id, { counter: id, levels: [level] });
    const kept = (name: string): string =>
      like?.child(name)?.xml.replace(/<(w1\d:\w+)\b[^<>]*?(?:\/>|>[^]*?<\/\1>)/g, "") ?? "";
    this.added.push(
      `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="${escapeXml(format)}"/>` +
        `${kept("w:suff")}<w:lvlText w:val="${escapeXml(pattern)}"/>${kept("w:lvlJc")}${kept("w:pPr")}${kept("w:rPr")}</w:lvl></w:abstractNum>`,
      `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`,
    );
    return { id, level: 0 };
  }
}
