import type { Question, QuestionType } from "../model";
import type { Setting } from "../schema/schema";
import { labelOf, looseKey, slug } from "./names";
import type { Subject } from "./subjects";
import { inferType } from "./types";
import { newVariable, type Variable } from "./variables";

/** Where uses disagree, the first of these wins. */
const STRONGEST: readonly QuestionType[] = ["list", "multichoice", "choice", "date", "duration", "money", "boolean"];

function typeOf({ types, fields, tested, printed, marks, path }: Variable): QuestionType {
  const inferred = inferType(
    marks.filter((mark) => mark.kind === "value"),
    path.at(-1),
  );
  const used = fields.size ? "list" : STRONGEST.find((type) => types.has(type));
  if (used === "list" && types.has("multichoice")) return "multichoice";
  if (used) return used;
  if (types.has("number")) return ["money", "percent", "date", "duration"].includes(inferred) ? inferred : "number";
  return tested && !printed ? "boolean" : inferred;
}

/** What a variable's question is like, by its uses and by what a schema says of it. */
function detailsOf(
  variable: Variable,
  setting: Setting | undefined,
): Pick<Question, "label" | "type" | "options" | "open" | "fields" | "required" | "variable" | "setting"> {
  const type = setting?.type ?? typeOf(variable);
  const inferredOptions = type.endsWith("choice") ? [...variable.options] : undefined;
  const fields = new Map(variable.fields);
  for (const { key } of setting?.fields ?? [])
    if (!fields.has(looseKey(key))) fields.set(looseKey(key), bareVariable(key));
  // `{% if county %}{{ county }}{% endif %}` is how templates say that a value may be left out.
  const isOptional = !variable.needed || (variable.tested && variable.printed && type !== "boolean");
  return {
    label: setting?.label ?? labelOf(variable.path.join(".")),
    type,
    options: setting?.options ?? inferredOptions,
    open: !setting?.options && inferredOptions ? true : undefined,
    fields: fields.size ? [...fields.values()].map((field) => fieldQuestion(field, setting)) : undefined,
    required: setting ? setting.required && setting.default === undefined : !isOptional,
    variable,
    setting,
  };
}

function fieldQuestion(variable: Variable, list: Setting | undefined): Question {
  const name = variable.path.join(".");
  const setting = list?.fields?.find(({ key }) => looseKey(key) === looseKey(name));
  return {
    ...detailsOf(variable, setting),
    id: slug(name),
    aliases: [name],
    keeps: false,
    group: "",
    help: [],
    marks: variable.marks,
  };
}

/** A name that only a schema knows, such as one that feeds a computation. */
export function bareVariable(name: string): Variable {
  return { ...newVariable(name.split(".")), spellings: new Set([name]), printed: true, needed: true };
}

export function variableSubject(variable: Variable, setting: Setting | undefined): Subject {
  const name = variable.path.join(".");
  const details = detailsOf(variable, setting);
  return {
    marks: variable.marks,
    key: `name ${looseKey(name)}`,
    label: details.label,
    handle: name,
    aliases: [...variable.spellings, ...(setting?.aliases ?? [])],
    name,
    details,
  };
}
