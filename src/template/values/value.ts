import Big from "big.js";
import type { Json } from "../answers";
import { TagError } from "../logic/expression";
import type { Setting } from "../logic/functions";
import { looseKey } from "../questions/names";
import { Day, formatDay } from "./dates";
import { Duration, formatDuration } from "./durations";
import { Money } from "./money";
import { decimalsOf, formatNumber } from "./numbers";

/** Records are maps, so no name in a template can reach a prototype. `undefined` is an unanswered question. */
export type Value =
  | undefined
  | null
  | boolean
  | string
  | Big
  | Money
  | Day
  | Duration
  | Marked
  | Declared
  | readonly Value[]
  | ValueRecord;

export type ValueRecord = ReadonlyMap<string, Value>;

/** Text that is to be written in a special way. */
export class Marked {
  constructor(
    readonly text: string,
    readonly as: "warning" | "markdown",
  ) {}
}

/** An answer of a declared type, with the text that its type's format gives it. */
export class Declared {
  constructor(
    readonly value: Value,
    readonly text: string,
  ) {}
}

export function plain(value: Value): Value {
  return value instanceof Declared ? value.value : value instanceof Marked ? value.text : value;
}

export function isUndefined(value: Value): value is undefined | null {
  return value === undefined || value === null;
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isRecord(value: Value): value is ValueRecord {
  return value instanceof Map;
}

const looseKeys = new WeakMap<ValueRecord, Map<string, string>>();

/** The key of `record` that `key` means: an exact one wins. */
export function keyIn(record: ValueRecord, key: string): string | undefined {
  if (record.has(key)) return key;
  let index = looseKeys.get(record);
  if (index?.size !== record.size)
    looseKeys.set(record, (index = new Map([...record.keys()].reverse().map((each) => [looseKey(each), each]))));
  return looseKey(key) ? index.get(looseKey(key)) : undefined;
}

export function memberOf(record: ValueRecord, key: string): Value {
  return record.get(keyIn(record, key) ?? key);
}

export function fromJson(json: Json | undefined): Value {
  if (typeof json === "number") return new Big(json);
  if (typeof json !== "object" || json === null) return json;
  return Array.isArray(json)
    ? json.map(fromJson)
    : new Map(Object.entries(json).map(([key, value]) => [key, fromJson(value)]));
}

/** How a value prints when no format says otherwise. */
export function show(value: Value, setting: Setting): string {
  const { locale } = setting;
  if (isUndefined(value)) return "";
  if (value instanceof Marked || value instanceof Declared) return value.text;
  if (value instanceof Big) return formatNumber(value, locale, undefined, false);
  if (value instanceof Money)
    return `${formatNumber(value.amount, locale, decimalsOf(value.amount) === 1 ? 2 : undefined, false)} ${value.currency}`;
  if (value instanceof Day)
    return formatDay(value, locale.startsWith("en") && setting.dialect === "cyan" ? "en-GB" : locale);
  if (value instanceof Duration) return formatDuration(value, locale);
  if (isList(value))
    return value
      .map((item) => show(item, setting))
      .filter(Boolean)
      .join(", ");
  if (isRecord(value))
    throw new TagError(
      `Its answer is a record (${[...value.keys()].slice(0, 4).join(", ")}), where one value is needed.`,
    );
  return String(value);
}
