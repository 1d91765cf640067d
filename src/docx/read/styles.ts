import type { Look } from "../../document/snapshot";
import { MAX_NESTING, tooLarge } from "../limits";
import type { XmlElement } from "../xml/element";

/** A style with what it inherits. */
export interface Style {
  readonly name: string;
  readonly look: Look;
  readonly outline?: number;
  readonly centred?: boolean;
  readonly listId?: string;
  readonly listLevel?: number;
}

const NO_STYLE: Style = { name: "", look: {} };

export class Styles {
  private readonly elements = new Map<string, XmlElement>();
  private readonly resolved = new Map<string, Style>();
  readonly language: string | undefined;

  constructor(root: XmlElement | undefined) {
    for (const style of root?.children ?? []) {
      if (style.name === "w:style") this.elements.set(style.attribute("w:styleId") ?? "", style);
    }
    this.language = root?.child("w:docDefaults")?.child("w:rPrDefault")?.child("w:rPr")?.value("w:lang");
  }

  get(id: string | undefined, depth = 0): Style {
    if (id === undefined) return NO_STYLE;
    const known = this.resolved.get(id);
    if (known) return known;
    if (depth >= MAX_NESTING) throw tooLarge(`a style nests deeper than ${MAX_NESTING} levels`);
    this.resolved.set(id, NO_STYLE); // ends a cycle of `basedOn`
    const element = this.elements.get(id);
    const base = this.get(element?.value("w:basedOn"), depth + 1);
    const style = {
      ...withParagraphProperties(base, element?.child("w:pPr")),
      name: (element?.value("w:name") ?? id).toLowerCase(),
      look: withRunProperties(base.look, element?.child("w:rPr")),
    };
    this.resolved.set(id, style);
    return style;
  }

  /** The grey style of a content control's prompt. Its name is English in every language; its id is not. */
  isPrompt(id: string | undefined): boolean {
    return /^placeholder ?text$/.test(this.get(id).name);
  }
}

export function withParagraphProperties(base: Style, properties: XmlElement | undefined): Style {
  if (!properties) return base;
  const numbering = properties.child("w:numPr");
  const outline = properties.value("w:outlineLvl");
  const level = numbering?.value("w:ilvl");
  const alignment = properties.value("w:jc");
  return {
    name: base.name,
    look: base.look,
    outline: outline === undefined ? base.outline : Number(outline) < 9 ? Number(outline) : undefined,
    centred: alignment === undefined ? base.centred : alignment === "center",
    listId: numbering?.value("w:numId") ?? base.listId,
    listLevel: level === undefined ? base.listLevel : Number(level),
  };
}

export function withRunProperties(base: Look, properties: XmlElement | undefined): Look {
  if (!properties) return base;
  const colour = (value: string | undefined, inherited: string | undefined, none: RegExp): string | undefined =>
    value === undefined ? inherited : none.test(value) ? undefined : value;
  const underline = properties.child("w:u");
  const look: Look = {
    bold: properties.flag("w:b") ?? base.bold,
    italic: properties.flag("w:i") ?? base.italic,
    hidden: properties.flag("w:vanish") ?? base.hidden,
    underline: underline ? underline.attribute("w:val") !== "none" : base.underline,
    highlight: colour(properties.value("w:highlight"), base.highlight, /^(?:none|white)$/),
    shading: colour(properties.child("w:shd")?.attribute("w:fill"), base.shading, /^(?:auto|ffffff)$/i),
    color: colour(properties.value("w:color"), base.color, /^(?:auto|000000)$/),
  };
  return Object.fromEntries(Object.entries(look).filter(([, value]) => value !== undefined));
}
