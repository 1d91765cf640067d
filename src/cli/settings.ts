import { basename, dirname, join, resolve } from "node:path";
import { toBase64 } from "../document/base64";
import { messageOf, UserError } from "../document/errors";
import type { Host } from "../document/host";
import type { Json } from "../template/answers";
import { decodeText, readJsonObject } from "../template/json";
import { withParties, withPartyDefaults } from "../template/schema/draft-cli";
import { isObject, type JsonObject, type Schema } from "../template/schema/schema";
import { schemaFrom, type SchemaSource, storedSource } from "../template/schema/source";
import { readVibeConfig } from "../template/schema/vibe";
import { fromFile, isThere, readBytes } from "./files";

export const SCHEMA_OPTION = {
  value: "S.json",
  help: "question settings (default: those inside the template, or <name>.params.json beside it)",
} as const;

export async function loadSchema(
  template: string,
  named: string | undefined,
  host?: Host,
): Promise<Schema | undefined> {
  return schemaFrom(await loadSource(template, named, host));
}

/** The settings that are named, or else those inside the template, or else those beside it. */
export async function loadSource(
  template: string,
  named: string | undefined,
  host?: Host,
): Promise<SchemaSource | undefined> {
  const inside = named === undefined && host ? await storedSource(host) : undefined;
  if (inside) return inside;
  const path = named ?? [template.replace(/\.\w+$/, ""), template].map((base) => `${base}.params.json`).find(isThere);
  if (path === undefined) return undefined;
  if (!/\.ya?ml$/i.test(path)) {
    const json = fromFile(path, (bytes) => {
      const source = { json: readJsonObject(bytes, "schema") };
      schemaFrom(source);
      return source.json;
    });
    return { json: withPartyDefaults(json, partiesNear([path, template])) };
  }
  const { parse } = await import("yaml");
  const read = (file: string): JsonObject =>
    fromFile(file, (bytes) => {
      try {
        const parsed = parse(decodeText(bytes), { logLevel: "error" }) as Json;
        if (isObject(parsed)) return parsed;
        throw new Error("it holds no settings");
      } catch (error) {
        throw new UserError(`It is not valid YAML: ${messageOf(error).split("\n")[0]}`);
      }
    });
  const [vibe, components] = [read(path), new Map<string, JsonObject>()];
  readVibeConfig(vibe, (name) => {
    const candidates = [
      `${basename(name)}.yml`,
      `components/${basename(name)}.yml`,
      `components/${basename(name)}/component.yml`,
    ].map((each) => join(dirname(path), each));
    components.set(name, read(candidates.find(isThere) ?? candidates[0]!));
    return components.get(name)!;
  });
  return { vibe, components: Object.fromEntries(components) };
}

function partiesNear(files: readonly string[]): () => JsonObject {
  let parties: JsonObject | undefined;
  return () => {
    const candidates = [...files.map((file) => join(dirname(file), "parties.json")), "parties.json"];
    return (parties ??= fromFile(candidates.find(isThere) ?? candidates[0]!, (bytes) =>
      readJsonObject(bytes, "list of parties"),
    ));
  };
}

/** Puts in what answers only point at: a party's details, and the file of a picture, which is found from `source`. */
export function resolveAnswer(answer: Json, source: string, template: string): Json {
  const parties = partiesNear([source, template]);
  const visit = (json: Json): Json => {
    if (Array.isArray(json)) return json.map(visit);
    if (!isObject(json)) return withParties(json, parties);
    const { type, src } = json;
    if (type === "image" && typeof src === "string" && /^(?!\w{2,}:).*\.(?:png|jpe?g|gif)$/i.test(src))
      return { ...json, src: toBase64(readBytes(resolve(dirname(source), src))) };
    return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, visit(value)]));
  };
  return visit(answer);
}
