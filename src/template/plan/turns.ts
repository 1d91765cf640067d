import Big from "big.js";
import { pathOf, TagError } from "../logic/expression";
import type { Frame } from "../logic/interpret";
import { isTrue } from "../logic/operators";
import { ITEM } from "../notations/path";
import type { Loop } from "../tree";
import { isList, isRecord, isUndefined, type Value } from "../values/value";
import { tableOrList } from "./data";

/** The names that each turn of a loop over `given` has. */
export function turnsOf({ source, names, dialect, isSection }: Loop, given: Value): Frame[] {
  const value = tableOrList(given);
  const items = isList(value)
    ? value
    : isUndefined(value) || value === "" || value === false
      ? []
      : isSection
        ? isTrue(value, dialect)
          ? [value]
          : []
        : isRecord(value)
          ? [...value.keys()]
          : undefined;
  if (!items) throw new TagError("Its answer is one value, where a list is needed.");
  const path = pathOf(source) ?? [];

  return items.map((item, index) => {
    const [first, last, length] = [index === 0, index === items.length - 1, new Big(items.length)];
    const position: [string, Value][] =
      dialect === "jinja"
        ? [
            [
              "loop",
              new Map<string, Value>(
                Object.entries({
                  index: new Big(index + 1),
                  index0: new Big(index),
                  revindex: length.minus(index),
                  first,
                  last,
                  length,
                }),
              ),
            ],
          ]
        : Object.entries({
            [ITEM]: item,
            "@index": new Big(index),
            "@number": new Big(index + 1),
            "@first": first,
            "@last": last,
            "@count": length,
          });
    const own = names.map((name, i): [string, Value] => [
      name,
      names.length === 1 ? item : isList(item) ? item[i] : undefined,
    ]);
    return {
      names: new Map([...position, ...own]),
      item: dialect === "jinja" ? undefined : item,
      source: { path, index },
    };
  });
}
