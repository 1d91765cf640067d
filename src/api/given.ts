// A caller in JavaScript can pass anything, and a wrong value must not end up as a word in a contract.
import { UserError } from "../document/errors";
import { FileHost } from "../docx/file-host";
import type { Json } from "../template/answers";
import type { JsonObject } from "../template/schema/schema";
import type { DocumentResult } from "./types";
import { useZlib } from "./zlib";

useZlib();

const DEEPEST = 100;

const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export function open(file: unknown): FileHost {
  if (classOf(file) !== "Uint8Array")
    throw new UserError(`Give the file's bytes as a Uint8Array or Buffer. This is of type ${classOf(file)}.`);
  return new FileHost(file as Uint8Array);
}

export function saved(host: FileHost, warnings: readonly string[]): DocumentResult {
  const macros = host.losesMacros("docx") ? ["A .docx file cannot hold macros, so they were left out."] : [];
  return { document: host.save("docx"), warnings: [...warnings, ...macros] };
}

export function checkOptions(options: unknown, types: Readonly<Record<string, readonly string[]>>): void {
  if (classOf(options) !== "Object") throw new UserError("The options must be an object.");
  for (const [name, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(types, name))
      throw new UserError(`There is no option “${name}”. Use ${Object.keys(types).join(", ")}.`);
    if (value !== undefined && !types[name]!.includes(classOf(value)))
      throw new UserError(`The option “${name}” must be of type ${types[name]!.join(" or ")}.`);
  }
}

/** A copy without the keys that are `undefined`. Whatever else JSON cannot hold is refused. */
export function jsonObject(value: unknown, name: string): JsonObject {
  if (classOf(value) !== "Object") throw new UserError(`The ${name} must be an object.`);
  return json(value, name, 0) as JsonObject;
}

function json(value: unknown, path: string, depth: number): Json {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return value as Json;
  if (depth > DEEPEST) throw new UserError(`${path.split(/[.[]/, 2).join(".")} holds itself, or is nested too deeply.`);
  if (Array.isArray(value)) return Array.from(value, (item, i) => json(item, `${path}[${i}]`, depth + 1));
  const type = classOf(value);
  if (type !== "Object") {
    const what = type === "Number" ? String(value) : `of type ${type}`;
    throw new UserError(`${path} is ${what}, which JSON cannot hold. Give it as a string; a date as YYYY-MM-DD.`);
  }
  return Object.fromEntries(
    Object.entries(value as object)
      .filter(([, each]) => each !== undefined)
      .map(([key, each]) => [key, json(each, `${path}.${key}`, depth + 1)]),
  );
}
