import type { Extent } from "../../document/snapshot";
import type { Flow } from "../flow";
import type { Template } from "../model";
import type { Node } from "../tree";

const masks = new WeakMap<Flow, Uint8Array>();

/** For each character of a story, 1 if it is wording, which some answers may keep, and 0 if it is part of a mark. */
export function wordingOf(template: Template, flow: Flow): Uint8Array {
  if (masks.has(flow)) return masks.get(flow)!;
  const mask = new Uint8Array(flow.text.length).fill(1);
  const marks = new Set(template.marks);
  const set = ({ from, to }: Extent, value: number): unknown => mask.fill(value, from, to);
  const visit = (node: Node): void => {
    // The `ten` of `ten ([10])` follows the answer, but is no mark.
    if (node.kind === "frozen" || (node.kind === "blank" && !marks.has(node.mark))) return;
    set(node.kind === "markup" ? node.tag : node, 0);
    const isConnector = node.kind === "condition" && node.unit && !node.mark && !node.style;
    if (!("branches" in node) || isConnector) return;
    for (const branch of node.branches) set(branch, 1);
    for (const branch of node.branches) branch.children.forEach(visit);
  };
  template.trees.get(flow)!.forEach(visit);
  masks.set(flow, mask);
  return mask;
}

export function isAllWording(template: Template, flow: Flow, { from, to }: Extent): boolean {
  return !wordingOf(template, flow).subarray(from, to).includes(0);
}
