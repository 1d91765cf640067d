import type { XmlElement } from "../xml/element";

/** The schema fixes the order of properties, and Word calls a file that breaks it damaged. */
const RUN_ORDER = names(
  "ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint " +
    "noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText " +
    "vertAlign rtl cs em lang eastAsianLayout specVanish oMath * rPrChange",
);
const PARAGRAPH_ORDER = names(
  "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs " +
    "suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd " +
    "snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc * rPr sectPr pPrChange",
);
const ROW_ORDER = names("* ins del trPrChange");
const CELL_ORDER = names("cnfStyle tcW gridSpan hMerge vMerge tcBorders shd * cellIns cellDel cellMerge tcPrChange");
const ORDERS = { "w:rPr": RUN_ORDER, "w:pPr": PARAGRAPH_ORDER, "w:trPr": ROW_ORDER, "w:tcPr": CELL_ORDER };

function names(list: string): string[] {
  return list.split(" ").map((name) => (name === "*" ? name : `w:${name}`));
}

/** A copy of a run's, paragraph's, row's or cell's properties that can be changed. */
export class Properties {
  private items: { name: string; xml: string }[];

  constructor(
    private readonly name: keyof typeof ORDERS,
    private readonly element: XmlElement | undefined,
  ) {
    this.items = element?.children.map((child) => ({ name: child.name, xml: child.xml })) ?? [];
  }

  has(name: string): boolean {
    return this.items.some((item) => item.name === name);
  }

  remove(...unwanted: string[]): this {
    this.items = this.items.filter((item) => !unwanted.includes(item.name));
    return this;
  }

  set(name: string, xml = `<${name}/>`): this {
    const order = ORDERS[this.name];
    const rank = (each: string): number => order.indexOf(order.includes(each) ? each : "*");
    const later = this.remove(name).items.findIndex((item) => rank(item.name) > rank(name));
    this.items.splice(later < 0 ? this.items.length : later, 0, { name, xml });
    return this;
  }

  get content(): string {
    return this.items.map((item) => item.xml).join("");
  }

  get xml(): string {
    if (!this.items.length) return "";
    return (this.element?.openTag ?? `<${this.name}>`) + this.content + (this.element?.closeTag ?? `</${this.name}>`);
  }
}
