import { groupBy } from "../../document/collections";
import { UserError } from "../../document/errors";
import { extentOf } from "../flow";
import { type Expression, named, operandsOf } from "../logic/expression";
import type { Finder } from "../marks/finder";
import { looseKey } from "../questions/names";
import type { Variable } from "../questions/variables";
import type { Schema, Setting } from "./schema";

/** Makes a blank of each bracket that a schema lists. */
export function findAliases(finders: readonly Finder[], { settings }: Schema, isWhole: boolean): void {
  const owners = new Map(settings.flatMap((setting) => (setting.aliases ?? []).map((alias) => [alias, setting])));
  const found = finders.flatMap((finder) =>
    [...finder.text.matchAll(/\[([^[\]\n]{1,200})\]/g)].map((match) => ({ finder, match })),
  );
  for (const [setting, places] of groupBy(found, ({ match }) => owners.get(match[1]!))) {
    if (!setting) continue;
    const { key, positions } = setting;
    // Once some positions are filled, it is no longer known which are left.
    if (positions && positions.length !== places.length && !isWhole) continue;
    if (positions && positions.length !== places.length)
      throw new UserError(
        `The schema gives “${key}” ${positions.length} positions, but the template has it ${places.length} times.`,
      );
    for (const [i, { finder, match }] of places.entries()) {
      finder.print(extentOf(match), "tag", { expression: named(positions?.[i] ?? key), dialect: "docxtemplater" });
      finder.claim(extentOf(match));
    }
  }
}

export function namesIn(expression: Expression | undefined): string[] {
  return !expression ? [] : expression.kind === "name" ? [expression.name] : operandsOf(expression).flatMap(namesIn);
}

/** The computed settings, each after those that it is computed from. A cycle is named. */
export function inDependencyOrder(settings: readonly Setting[]): Setting[] {
  const byKey = new Map(settings.map((setting) => [looseKey(setting.key), setting]));
  const ordered = new Set<Setting>();
  const visit = (setting: Setting | undefined, trail: readonly Setting[]): void => {
    if (!setting?.computed || ordered.has(setting)) return;
    if (trail.includes(setting)) {
      throw new UserError(
        `These values are computed from one another: ${[...trail.slice(trail.indexOf(setting)), setting].map(({ key }) => key).join(" → ")}.`,
      );
    }
    for (const name of namesIn(setting.computed)) visit(byKey.get(looseKey(name)), [...trail, setting]);
    ordered.add(setting);
  };
  for (const setting of settings) visit(setting, []);
  return [...ordered];
}

/** A schema that lists what the template lacks was written for another template. */
export function checkUsed({ settings, listsBrackets }: Schema, variables: ReadonlyMap<string, Variable>): void {
  const unused = settings.filter(({ key, positions }) => !positions && !variables.has(looseKey(key)));
  if (listsBrackets && unused.length)
    throw new UserError(
      `The schema lists ${unused.map(({ key }) => `“${key}”`).join(", ")}, which the template does not have.`,
    );
}
