import type { List, ListLevel } from "../../document/snapshot";
import type { XmlElement } from "../xml/element";

export interface Lists {
  readonly byId: ReadonlyMap<string, List>;
  /** The level that a list ties to a paragraph style, keyed `listId:styleId`. */
  readonly styleLevels: ReadonlyMap<string, number>;
}

/** Reads the numbering part (ECMA-376 part 1, 17.9). */
export function readLists(root: XmlElement | undefined): Lists {
  const definitions = new Map<string | undefined, XmlElement>();
  const byStyleLink = new Map<string, XmlElement>();
  for (const definition of root?.children ?? []) {
    if (definition.name !== "w:abstractNum") continue;
    definitions.set(definition.attribute("w:abstractNumId"), definition);
    const link = definition.value("w:styleLink");
    if (link) byStyleLink.set(link, definition);
  }

  const byId = new Map<string, List>();
  const styleLevels = new Map<string, number>();
  for (const list of root?.children ?? []) {
    const named = list.name === "w:num" ? definitions.get(list.value("w:abstractNumId")) : undefined;
    if (!named) continue;
    const id = list.attribute("w:numId") ?? "";
    const definition = byStyleLink.get(named.value("w:numStyleLink") ?? "") ?? named;
    const levels = Array.from({ length: 9 }, (_, index) => {
      const atIndex = (element: XmlElement): boolean => element.attribute("w:ilvl") === String(index);
      const override = list.children.find(atIndex);
      const level = override?.child("w:lvl") ?? definition.children.find(atIndex);
      const style = level?.value("w:pStyle");
      if (style) styleLevels.set(`${id}:${style}`, index);
      return level && readLevel(level, index, override?.value("w:startOverride"));
    });
    byId.set(id, { counter: definition.attribute("w:abstractNumId") ?? id, levels });
  }
  return { byId, styleLevels };
}

function readLevel(level: XmlElement, index: number, startOverride: string | undefined): ListLevel {
  return {
    format:
      level
        .find((element) => element.name === "w:numFmt")
        .at(-1)
        ?.attribute("w:val") ?? "decimal",
    pattern: level.value("w:lvlText") ?? "",
    start: Number(startOverride ?? level.value("w:start")) || 0,
    startsOver: startOverride !== undefined,
    restartAbove: Number(level.value("w:lvlRestart") ?? index),
    legal: level.flag("w:isLgl") ?? false,
  };
}
