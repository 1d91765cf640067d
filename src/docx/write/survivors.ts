import type { FieldSource } from "../read/source";
import type { XmlElement } from "../xml/element";

const RANGE_END = /^w:(bookmark|commentRange|perm|moveFromRange|moveToRange|customXml\w+Range)(?:Start|End)$/;

/**
 * What must outlive the paragraphs, rows and notes in `removed`: every comment, and the parts of each bookmark or
 * field that reaches beyond them. Range markers stand for themselves; the others are children of runs.
 */
export function survivorsOf(removed: ReadonlySet<XmlElement>, fields: Iterable<FieldSource>): Set<XmlElement> {
  const survivors = new Set<XmlElement>();
  const halves = new Map<string, XmlElement>();
  for (const block of removed) {
    if (block.parent!.closest((outer) => removed.has(outer))) continue;
    for (const node of block.find(({ name }) => name === "w:commentReference" || RANGE_END.test(name))) {
      survivors.add(node);
      if (node.name.startsWith("w:comment")) continue;
      const key = `${RANGE_END.exec(node.name)![1]}:${node.attribute("w:id")}`;
      const other = halves.get(key);
      if (other) for (const half of [node, other]) survivors.delete(half);
      if (!halves.delete(key)) halves.set(key, node);
    }
  }
  for (const { nodes } of fields) {
    const going = nodes.filter((node) => node.closest((outer) => removed.has(outer)));
    if (going.length < nodes.length) for (const node of going) survivors.add(node);
  }
  return survivors;
}

/** The survivors in `block`, as content for another paragraph. */
export function rescue(block: XmlElement, survivors: ReadonlySet<XmlElement>): string {
  if (!survivors.size) return "";
  const found = block.find((node) => survivors.has(node));
  return found.map((node) => (node.parent!.name === "w:r" ? `<w:r>${node.xml}</w:r>` : node.xml)).join("");
}
