import { CLAUSE_LEVELS } from "../../document/clauses";
import type { ListItem } from "../../document/snapshot";
import type { Additions } from "../write/additions";
import type { XmlElement } from "../xml/element";
import { escapeXml } from "../xml/escape";
import { type Base, MAIN } from "./base";
import { clauseListOf, type Inventory, inventoryOf, isTight, type Known } from "./known-styles";
import { type Definition, GRID, gridStyle, paragraphStyle, type Role, STYLES } from "./styles";

const LIST_ID = /:numId=["'](\d{1,9})["']/g;
const DEFINITION_ID = /:abstractNumId=["'](\d{1,9})["']/g;
const UNNUMBERED = '<w:numPr><w:numId w:val="0"/></w:numPr><w:ind w:left="0" w:firstLine="0"/>';

type Chosen = Pick<Known, "id" | "list">;

export interface ClauseLook {
  readonly properties: string;
  readonly standsOut: boolean;
  /** What goes between the number and the text. */
  readonly gap: string;
}

interface Level {
  readonly format: string;
  readonly pattern: string;
  readonly style?: string;
  readonly left: number;
  readonly hanging: number;
}

/** Gives each kind of paragraph its properties: a style of the base where one fits, or else one that it adds. */
export class StyleSheet {
  private readonly inventory: Inventory;
  private readonly firmClauses: string | undefined;
  private readonly added = new Map<Role, Chosen>();
  private readonly ownLists = new Map<string, { id: string; definition: string }>();
  private readonly body: Chosen | undefined;
  private grid: string | undefined;

  constructor(
    private readonly base: Base,
    private readonly additions: Additions,
  ) {
    this.inventory = inventoryOf(base);
    this.firmClauses = clauseListOf(this.inventory);
    const normal = this.inventory.styles.find(({ isDefault }) => isDefault);
    const text = this.named("body");
    const body = text && !text.list && !text.standsOut && (text.uses || !normal?.uses) ? text : normal;
    this.body = body;
    if (body?.standsOut) this.body = this.style("calm");
    // Some firms part their paragraphs with empty ones.
    else if (!body?.isSpaced) this.body = this.style("spaced");
  }

  get text(): string {
    return properties(this.body!);
  }

  /** Many firms number their clauses with the heading styles, and a heading is no clause. */
  plain(role: Role): string {
    return properties(this.style(role));
  }

  bullets(): string {
    const own = this.listOfStyle("bullets");
    const list = own ?? {
      id: this.ownList("bullets", [{ format: "bullet", pattern: "•", left: 425, hanging: 425 }]).id,
      level: 0,
    };
    return properties(this.style("bullets", list), list);
  }

  /** Each call starts a list from 1. */
  numbers(): string {
    const own = this.listOfStyle("numbers");
    const made = own
      ? undefined
      : this.ownList("numbers", [{ format: "decimal", pattern: "%1.", left: 425, hanging: 425 }]);
    const list = own ?? { id: made!.id, level: 0 };
    const restart = `<w:lvlOverride w:ilvl="${list.level}"><w:startOverride w:val="1"/></w:lvlOverride>`;
    const id = this.addList(made?.definition ?? this.inventory.lists.get(list.id)!.counter, restart);
    return properties(this.style("numbers", list), { ...list, id });
  }

  /** `level` counts from 0. A firm's style that stands out is for headings, and its number goes on plain text instead. */
  clause(level: number, isHeading: boolean): ClauseLook {
    if (this.firmClauses !== undefined) {
      const list = { id: this.firmClauses, level };
      const own = this.inventory.styles.filter((each) => each.list?.id === list.id && each.list.level === level);
      const style = own.find(({ standsOut }) => standsOut === isHeading) ?? (isHeading ? own[0] : undefined);
      const gap = isTight(this.base, this.inventory, list) ? (style?.centred ? "\n" : " ") : "";
      return {
        gap,
        properties: properties(style ?? this.body!, list, isHeading),
        standsOut: style?.standsOut ?? false,
      };
    }
    const roleOf = (i: number): Role => `clause${i + 1}` as Role;
    const levels = CLAUSE_LEVELS.map((each, i) => ({
      ...each,
      style: this.named(roleOf(i)) ? undefined : this.idFor(STYLES[roleOf(i)].name),
      left: 720 * Math.max(1, i),
      hanging: 720,
    }));
    const { id } = this.ownList("clauses", levels);
    const styles = levels.map((_, i) => this.style(roleOf(i), { id, level: i }));
    const style = isHeading ? this.style("clauseHeading", { id, level }, styles[0]) : styles[level]!;
    return { properties: properties(style, { id, level }), standsOut: isHeading, gap: "" };
  }

  /** The id of the style for tables. */
  table(): string {
    const own = this.stylesPart().children.find((each) => each.value("w:name")?.toLowerCase() === GRID.toLowerCase());
    this.grid ??= own?.attribute("w:styleId");
    if (this.grid === undefined) this.append("styles", gridStyle((this.grid = this.idFor(GRID)), GRID));
    return escapeXml(this.grid);
  }

  private named(role: Role): Known | undefined {
    return this.inventory.styles.find(({ name }) => name === STYLES[role].name.toLowerCase());
  }

  /** The list of the firm's style for bullets or numbers, if it is of that kind. */
  private listOfStyle(role: "bullets" | "numbers"): ListItem | undefined {
    const { lists } = this.inventory;
    const item = this.named(role)?.list;
    const list = item && lists.get(item.id);
    const format = item && list?.levels[item.level]?.format;
    const countsClauses = list?.counter === lists.get(this.firmClauses ?? "")?.counter;
    return format && !countsClauses && (format === "bullet") === (role === "bullets") ? item : undefined;
  }

  private style(role: Role, list?: ListItem, parent = this.body): Chosen {
    const { styles } = this.inventory;
    const outline = /^heading\d$/.test(role) ? Number(role.at(-1)) - 1 : undefined;
    const named = this.named(role);
    const known =
      this.added.get(role) ??
      (outline === undefined
        ? named
        : [named, ...styles.filter((each) => each.outline === outline && each.standsOut)].find(
            (each) => each && (each.standsOut || !each.list),
          ));
    if (known) return known;
    const definition: Definition = STYLES[role];
    const { run = "", accent = "", instead = "" } = definition;
    const name = named ? definition.otherName! : definition.name;
    const style = { id: this.idFor(name), list };
    const look = { ...definition, name, run: run + (this.base.used ? instead : accent) };
    this.append(
      "styles",
      paragraphStyle(style.id, look, parent?.id, list && parent?.list?.id !== list.id ? numbering(list) : ""),
    );
    this.added.set(role, style);
    return style;
  }

  private idFor(name: string): string {
    const taken = this.stylesPart().children.map((each) => each.attribute("w:styleId")?.toLowerCase());
    let id = name.replace(/(?:^| )(.)/g, (_, letter: string) => letter.toUpperCase());
    while (taken.includes(id.toLowerCase())) id += "0";
    return id;
  }

  private ownList(key: string, levels: readonly Level[]): { id: string; definition: string } {
    const known = this.ownLists.get(key);
    if (known) return known;
    const definition = String(this.additions.fresh(DEFINITION_ID, [this.part("numbering")]));
    const each = levels.map(
      ({ format, pattern, style, left, hanging }, i) =>
        `<w:lvl w:ilvl="${i}"><w:start w:val="1"/><w:numFmt w:val="${format}"/>${style ? `<w:pStyle w:val="${style}"/>` : ""}` +
        `<w:lvlText w:val="${pattern}"/><w:pPr><w:ind w:left="${left}" w:hanging="${hanging}"/></w:pPr></w:lvl>`,
    );
    const type = `<w:multiLevelType w:val="${levels.length > 1 ? "multilevel" : "singleLevel"}"/>`;
    this.append("numbering", `<w:abstractNum w:abstractNumId="${definition}">${type}${each.join("")}</w:abstractNum>`);
    const list = { id: this.addList(definition), definition };
    this.ownLists.set(key, list);
    return list;
  }

  private addList(definition: string, override = ""): string {
    const id = String(this.additions.fresh(LIST_ID, [this.part("numbering")]));
    this.append(
      "numbering",
      `<w:num w:numId="${id}"><w:abstractNumId w:val="${escapeXml(definition)}"/>${override}</w:num>`,
    );
    return id;
  }

  private part(type: "styles" | "numbering"): string {
    return this.base.pkg.related(MAIN, type)!;
  }

  private stylesPart(): XmlElement {
    return this.base.pkg.xml(this.part("styles"));
  }

  private append(type: "styles" | "numbering", xml: string): void {
    this.additions.append(this.part(type), xml);
  }
}

function numbering({ id, level }: ListItem): string {
  return `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${escapeXml(id)}"/></w:numPr>`;
}

/** A style, and what it takes beyond that to be in `list`, or in none. */
function properties(style: Chosen, list?: ListItem, keeps = false): string {
  const agrees = style.list?.id === list?.id && style.list?.level === list?.level;
  return `<w:pStyle w:val="${escapeXml(style.id)}"/>${keeps ? "<w:keepNext/>" : ""}${agrees ? "" : list ? numbering(list) : UNNUMBERED}`;
}
