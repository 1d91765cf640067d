import { cellsOf, contains } from "../../document/snapshot";
import { named, pathOf } from "../logic/expression";
import type { Finder } from "../marks/finder";
import type { Loop } from "../tree";
import { containerOf } from "./units";

/** Json2doc has no loop tags: a row that holds `{{fees.sum}}` repeats if the answer to `fees` turns out to be a table. */
export function findTableRows(finder: Finder): void {
  const { flow, nodes } = finder;
  const loops = nodes.filter((node) => node.kind === "loop" || node.kind === "frozen");
  const rows = new Map<number, Loop>();
  for (const node of nodes) {
    const path = node.kind === "print" && node.isPlain ? pathOf(node.expression) : undefined;
    const { paragraph } = flow.lineAt(node.from);
    const { cell } = paragraph;
    if (
      node.kind !== "print" ||
      !cell ||
      path?.length !== 2 ||
      /^\d/.test(path[1]!) ||
      loops.some((loop) => contains(loop, node))
    )
      continue;
    const row = containerOf(flow, node, "row")!;
    const known = rows.get(cell.row);
    rows.set(cell.row, {
      kind: "loop",
      ...row,
      branches: [{ ...row, test: { kind: "always" }, children: [] }],
      source: named(path[0]!),
      names: [path[0]!],
      ...known,
      candidates: [...(known?.candidates ?? []), path[0]!],
      isDeclared: known?.isDeclared || node.prefix === "table",
      ...(node.prefix === "table" && { source: named(path[0]!), names: [path[0]!] }),
      dialect: "jinja",
      style: "block",
      container: "row",
      depth: cellsOf(paragraph).length,
      tags: [node],
    });
  }
  nodes.push(...rows.values());
}
