import { messageOf, UserError } from "../../document/errors";
import type { Json } from "../answers";
import { parseExpression } from "../logic/parse";
import type { QuestionType } from "../model";
import { isObject, isTextList, type JsonObject, type Schema, type Setting } from "./schema";

const TYPES = new Map<Json | undefined, QuestionType>(
  Object.entries({
    text: "text",
    string: "text",
    textarea: "longtext",
    assisted: "longtext",
    bool: "boolean",
    boolean: "boolean",
    tristate: "boolean",
    number: "number",
    amount: "money",
    date: "date",
    period: "duration",
    select: "choice",
    radio: "choice",
    multichoice: "multichoice",
    list: "list",
  } as const),
);

/** Reads VIBE's `config.yml`, already parsed. `component` gives the parsed file of a component that it `uses`. */
export function readVibeConfig(config: JsonObject, component: (name: string) => JsonObject): Schema {
  const uses = (Array.isArray(config.uses) ? (config.uses as Json[]) : []).map((use) =>
    isObject(use) ? Object.entries(use)[0]! : ([String(use), use] as const),
  );
  const context = uses.map(([name, alias]): Setting => {
    const { definition_only: isContext, definitions } = component(name);
    if (isContext !== true)
      throw new UserError(`The component “${name}” brings in another template, which Engross does not do.`);
    return { key: String(alias), required: true, fields: fieldsOf(definitions) };
  });
  return { settings: settingsOf(config.questions, new Set()), listsBrackets: false, context };
}

function fieldsOf(definitions: Json | undefined): Setting[] {
  return entriesOf(definitions, new Set()).map(([key, entry]) => settingOf(key, entry));
}

/** A question in a list has no identifier of its own, and gets one from its label. */
function entriesOf(questions: Json | undefined, taken: Set<string>): [string, JsonObject][] {
  const given: [string | undefined, Json][] = isObject(questions)
    ? Object.entries(questions)
    : Array.isArray(questions)
      ? questions.map((each: Json) => [undefined, each])
      : [];
  return given.map(([key, entry]) => {
    const details = isObject(entry)
      ? entry
      : typeof entry === "string"
        ? { [key === undefined ? "label" : "type"]: entry }
        : {};
    const base =
      key ??
      String(details.id ?? details.label ?? "")
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, "_")
        .replace(/^_|_$/g, "");
    let unique = base;
    for (let n = 2; key === undefined && taken.has(unique); n++) unique = `${base}_${n}`;
    taken.add(unique);
    return [unique, details];
  });
}

/** Follow-ups are questions like any other: each is asked when the template reaches it. */
function settingsOf(questions: Json | undefined, taken: Set<string>): Setting[] {
  return entriesOf(questions, taken).flatMap(([key, entry]) => {
    const holders = [entry, ...(Array.isArray(entry.options) ? entry.options.filter(isObject) : [])];
    const own = settingOf(key, entry);
    const parts =
      entry.type === "structured" ? own.fields!.map((field) => ({ ...field, key: `${key}.${field.key}` })) : [own];
    return [...parts, ...holders.flatMap(({ followups }) => settingsOf(followups, taken))];
  });
}

function settingOf(key: string, entry: JsonObject): Setting {
  const { type = "text", options, min, max, compute, currencies } = entry;
  const text = (name: string): string | undefined => (typeof entry[name] === "string" ? entry[name] : undefined);
  if (!TYPES.has(type) && !/^(?:structured|computable|object)$/.test(String(type)))
    throw new UserError(`“${key}” has the type “${String(type)}”, which Engross does not know.`);
  const nested = entry.fields ?? entry.definitions ?? entry.properties;
  let computed;
  try {
    computed = type === "computable" ? parseExpression(String(compute), "jinja") : undefined;
  } catch (error) {
    throw new UserError(`“${key}” cannot be computed. ${messageOf(error)}`);
  }
  return {
    key,
    label: text("label"),
    help: text("help"),
    hint: text("hint") ?? text("preview"),
    required: entry.required !== false && type !== "tristate",
    default: entry.default ?? undefined,
    type: nested && type !== "list" ? undefined : TYPES.get(type),
    options: Array.isArray(options)
      ? options.map((option: Json) => String(isObject(option) ? option.value : option))
      : undefined,
    currencies: isTextList(currencies) ? currencies : undefined,
    min: typeof min === "number" ? min : undefined,
    max: typeof max === "number" ? max : undefined,
    fields: nested || type === "structured" ? fieldsOf(nested) : undefined,
    computed,
  };
}
