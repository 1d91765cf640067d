import { contains, type Extent, lastAtOrBefore } from "../../document/snapshot";
import type { Flow } from "../flow";
import type { Finder } from "../marks/finder";
import type { Mark } from "../model";
import { checkUsed, inDependencyOrder, namesIn } from "../schema/aliases";
import type { Schema } from "../schema/schema";
import { copyOfTree, type Node } from "../tree";
import { looseKey } from "./names";
import type { Subject } from "./subjects";
import { bareVariable, variableSubject } from "./variable-questions";
import { findVariables, variableKey } from "./variables";

/** What the names in a document's tags ask, with a schema's settings. Computed values and standing data ask nothing. */
export function namedSubjects(finders: readonly Finder[], schema: Schema | undefined, isWhole: boolean): Subject[] {
  const tags = new Map(finders.map(({ flow, marks }) => [flow, marks.filter((mark) => mark.isTag)]));
  const markAt = (flow: Flow, tag: Extent): Mark | undefined => {
    const marks = tags.get(flow)!;
    let i = lastAtOrBefore(marks, tag.from);
    while (i >= 0 && !contains(marks[i]!, tag)) i--;
    return marks[i];
  };
  const variables = findVariables(new Map(finders.map(({ flow, nodes }) => [flow, copyOfTree(nodes)])), markAt);

  const settings = new Map(schema?.settings.map((setting) => [variableKey(setting.key.split(".")), setting]));
  for (const { key, computed } of inDependencyOrder(schema?.settings ?? []).reverse()) {
    const inputs = variables.has(looseKey(key)) ? namesIn(computed) : [];
    for (const name of inputs)
      if (![...variables.keys()].some((known) => known.split(".")[0] === looseKey(name)))
        variables.set(looseKey(name), bareVariable(name));
  }
  if (schema && isWhole) checkUsed(schema, variables);
  const standing = new Set(schema?.context?.map(({ key }) => looseKey(key)));
  const asked = [...variables].filter(([key, { path, marks }]) => {
    // `{% if tenant %}` beside `{{ tenant.name }}` tests the record, and needs no answer of its own.
    const isRecord =
      marks.every((mark) => mark.kind === "logic") &&
      !variables.get(key)!.types.size &&
      [...variables.keys()].some((other) => other.startsWith(`${key}.`));
    return !settings.get(key)?.computed && !standing.has(looseKey(path[0]!)) && !isRecord;
  });
  return asked.map(([key, variable]) => variableSubject(variable, settings.get(key)));
}

export function namesOf(finders: readonly Finder[], schema: Schema | undefined): Set<string> {
  const inNode = (node: Node): string[] => {
    if (node.kind === "print") return [...namesIn(node.expression), node.prefix ?? ""];
    if (node.kind === "markup") return namesIn((node.assigns ?? node.sets)?.expression);
    const tests =
      "branches" in node
        ? node.branches.flatMap(({ test }) => (test.kind === "expression" ? namesIn(test.expression) : []))
        : [];
    return node.kind === "loop" ? namesIn(node.source) : tests;
  };
  const declared = [...(schema?.settings ?? []), ...(schema?.context ?? [])].map(({ key }) => key);
  return new Set([...finders.flatMap(({ nodes }) => nodes.flatMap(inNode)), ...declared].map(looseKey).filter(Boolean));
}
