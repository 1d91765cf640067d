import { UserError } from "../../document/errors";
import type { Json } from "../answers";
import { type Expression, literal, named } from "../logic/expression";
import type { QuestionType } from "../model";
import { readDuration } from "../values/durations";
import { isObject, isTextList, type JsonObject, type Schema, type Setting } from "./schema";

const TYPES = new Map<Json | undefined, QuestionType>([
  ["date", "date"],
  ["money", "money"],
  ["party", "text"],
  ["text", "text"],
  ["string", "text"],
  ["number", "number"],
  ["percent", "percent"],
  ["duration", "duration"],
]);

/** Reads `<template>.params.json`. All its faults are reported together. */
export function readDraftSchema({ _meta: meta, ...entries }: JsonObject): Schema {
  const faults: string[] = [];
  if (isObject(meta) && (meta.schema_version ?? 1) !== 1)
    faults.push(`Its schema_version is ${String(meta.schema_version)}, and Engross reads version 1.`);
  const settings = Object.entries(entries).flatMap(([key, entry]): Setting[] => {
    const fault = (message: string): undefined => void faults.push(`“${key}” ${message}.`);
    if (meta === undefined && isTextList(entry)) return [{ key, aliases: entry, required: true }];
    if (meta !== undefined && isObject(entry)) return longForm(key, entry, fault);
    return (
      fault(
        meta === undefined
          ? "must be a list of aliases, or else the file needs a _meta entry"
          : "must be an object, as the file has a _meta entry",
      ) ?? []
    );
  });
  for (const { key, computed } of settings) {
    const from = computed?.kind === "binary" && computed.left.kind === "name" ? computed.left.name : undefined;
    if (from !== undefined && !settings.some((other) => other.key === from))
      faults.push(`“${key}” is computed from “${from}”, which is not in the schema.`);
  }
  if (faults.length) throw new UserError(`The schema cannot be used. ${faults.join(" ")}`);
  return { settings, listsBrackets: true };
}

function longForm(key: string, entry: JsonObject, fault: (message: string) => undefined): Setting[] {
  const { aliases = [], type, format, positions, computed, currency, label } = entry;
  if (!isTextList(aliases)) fault("needs its aliases as a list of texts");
  if (type !== undefined && !TYPES.has(type))
    fault(`has the type “${String(type)}”, which is not date, money or party`);
  if (currency !== undefined && !/^[A-Z]{3}$/.test(String(currency))) fault("needs its currency as a code such as USD");
  const setting: Setting = {
    key,
    aliases: isTextList(aliases) ? aliases : [],
    label: typeof label === "string" ? label : undefined,
    required: entry.required !== false,
    default: entry.default ?? undefined,
    type: TYPES.get(type) ?? (computed ? "date" : undefined),
    strictly: type === "party" || type === "date" ? type : undefined,
    // Only these tokens mean anything; the rest is literal.
    format: (typeof format === "string" ? format : "MMMM d, yyyy").replace(
      /yyyy|MMMM|MM|d|([^])/g,
      (token, other?: string) => (other ? `'${other === "'" ? "’" : other}'` : `${token}''`),
    ),
    currencies: [String(currency ?? "USD")],
    computed: computed === undefined ? undefined : computation(computed, fault),
  };
  if (positions === undefined) return [setting];
  const roles = Array.isArray(positions)
    ? positions.map((each: Json) => (isObject(each) ? each.role : undefined) ?? null)
    : null;
  if (!isTextList(roles)) return fault('needs its positions as a list such as [{"role": "rent"}]') ?? [];
  return [
    { ...setting, positions: roles },
    ...roles.map((role) => ({ ...setting, key: role, label: undefined, aliases: [] })),
  ];
}

function computation(computed: Json, fault: (message: string) => undefined): Expression | undefined {
  const { from, op, value } = isObject(computed) ? computed : ({} as JsonObject);
  const duration = typeof value === "string" ? readDuration(value) : undefined;
  if (typeof from !== "string" || (op !== "+" && op !== "-") || !duration)
    return fault('needs computed as {"from": key, "op": "+" or "-", "value": "5 years"}');
  return { kind: "binary", operator: op, left: named(from), right: literal(duration) };
}

/** Puts the value from `parties.json` in place of each `ref:parties.<party>.<field>`. */
export function withParties(json: Json, parties: () => JsonObject): Json {
  const [, party, field] = (typeof json === "string" && /^ref:parties\.([^.]+)\.(.+)$/.exec(json)) || [];
  if (party === undefined) return json;
  const own = (holder: Json | undefined, key: string): Json | undefined =>
    isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
  const value = own(own(own(parties(), "parties") ?? parties(), party), field!);
  if (value === undefined) throw new UserError(`parties.json has nothing for ${String(json)}.`);
  return value;
}

/** The schema's JSON, with the value of each default that refers to `parties.json`. */
export function withPartyDefaults(schema: JsonObject, parties: () => JsonObject): JsonObject {
  const resolved = (entry: Json): Json =>
    isObject(entry) && entry.default ? { ...entry, default: withParties(entry.default, parties) } : entry;
  return Object.fromEntries(Object.entries(schema).map(([key, entry]) => [key, resolved(entry)]));
}
