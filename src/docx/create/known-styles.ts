import type { List, ListItem } from "../../document/snapshot";
import { readLists } from "../read/lists";
import { Styles } from "../read/styles";
import { isOn, type XmlElement } from "../xml/element";
import { type Base, MAIN } from "./base";

/** A paragraph style that the base has, with what it inherits. */
export interface Known {
  readonly id: string;
  /** In lower case. Word's own styles have their English names in every language, but not their ids. */
  readonly name: string;
  readonly isDefault: boolean;
  readonly outline?: number;
  readonly list?: ListItem;
  readonly uses: number;
  /** Bold, underlined, in capitals or centred: not for running text. */
  readonly standsOut: boolean;
  readonly centred?: boolean;
  readonly isSpaced: boolean;
}

export interface Inventory {
  /** The most used first. */
  readonly styles: readonly Known[];
  readonly lists: ReadonlyMap<string, List>;
}

export function inventoryOf({ pkg, used }: Base): Inventory {
  const root = pkg.xml(pkg.related(MAIN, "styles")!);
  const resolved = new Styles(root);
  const { byId, styleLevels } = readLists(pkg.xml(pkg.related(MAIN, "numbering")!));
  const elements = root.children.filter(
    (each) => each.name === "w:style" && (each.attribute("w:type") ?? "paragraph") === "paragraph",
  );
  const byStyleId = new Map(elements.map((each) => [each.attribute("w:styleId"), each]));
  const defaults = root.child("w:docDefaults")?.child("w:pPrDefault");
  const styles = elements.map((element): Known => {
    const id = element.attribute("w:styleId") ?? "";
    const { name, outline, look, centred, listId = "", listLevel = 0 } = resolved.get(id);
    const lineage = new Set([element]);
    for (const each of lineage) lineage.add(byStyleId.get(each.value("w:basedOn")) ?? element);
    const inherited = <Value>(read: (style: XmlElement) => Value | undefined): Value | undefined =>
      [...lineage, ...(defaults ? [defaults] : [])].map(read).find((value) => value !== undefined);
    const space = (side: string): number =>
      parseFloat(inherited((each) => each.child("w:pPr")?.child("w:spacing")?.attribute(side)) ?? "0");
    const isDefault = isOn(element.attribute("w:default"));
    return {
      id,
      name,
      isDefault,
      outline,
      centred,
      list: byId.has(listId) ? { id: listId, level: styleLevels.get(`${listId}:${id}`) ?? listLevel } : undefined,
      uses: (used?.get(name) ?? 0) + ((isDefault && used?.get("")) || 0),
      standsOut: Boolean(
        look.bold || look.underline || centred || inherited((each) => each.child("w:rPr")?.flag("w:caps")),
      ),
      isSpaced: space("w:before") + space("w:after") > 0,
    };
  });
  return { styles: styles.sort((a, b) => b.uses - a.uses), lists: byId };
}

/** Nothing parts such a number from its text: the firm's people type a space or a line break there. */
export function isTight({ pkg }: Base, { lists }: Inventory, { id, level }: ListItem): boolean {
  const definition = pkg
    .xml(pkg.related(MAIN, "numbering")!)
    .children.find((each) => each.attribute("w:abstractNumId") === lists.get(id)?.counter);
  const own = definition?.children.find((each) => each.attribute("w:ilvl") === String(level));
  return own?.value("w:suff") === "nothing" && !/\s$/.test(own.value("w:lvlText") ?? "");
}

const NOT_FOR_CLAUSES =
  /sched|annex|append|exhibit|recital|part(?:y|ies|\b)|defin|toc|table|list (?:bullet|number)|anlage/i;

/** The list with which the firm numbers clauses: it has four unlike levels from 1, and styles for at least the first two. */
export function clauseListOf({ styles, lists }: Inventory): string | undefined {
  const candidates = [...lists].flatMap(([id, { levels }]) => {
    const own = styles.filter(({ list, name }) => list?.id === id && !NOT_FOR_CLAUSES.test(name));
    const counts = levels
      .slice(0, 4)
      .every(
        (level, i) =>
          level?.start === 1 &&
          !/^(?:bullet|none)$/.test(level.format) &&
          level.pattern.includes(`%${i + 1}`) &&
          !NOT_FOR_CLAUSES.test(level.pattern),
      );
    const shapes = new Set(
      levels.slice(0, 4).map((level) => `${level?.format} ${level?.pattern.replace(/%\d/g, "%")}`),
    );
    const styled = new Set(own.map(({ list }) => list!.level));
    return counts && shapes.size === 4 && styled.has(0) && styled.has(1)
      ? { id, styled: styled.size, uses: own.reduce((sum, { uses }) => sum + uses, 0) }
      : [];
  });
  return candidates.sort((a, b) => b.uses - a.uses || b.styled - a.styled)[0]?.id;
}
