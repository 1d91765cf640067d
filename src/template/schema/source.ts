import type { Host } from "../../document/host";
import { readJsonObject } from "../json";
import { readDraftSchema } from "./draft-cli";
import { isOwnSchema, readOwnSchema } from "./own";
import type { JsonObject, Schema } from "./schema";
import { readVibeConfig } from "./vibe";

/** Settings as their files gave them, so that a draft can carry them along. */
export type SchemaSource =
  | { readonly json: JsonObject }
  | { readonly vibe: JsonObject; readonly components: Readonly<Record<string, JsonObject>> };

export function schemaFrom(source: SchemaSource | undefined): Schema | undefined {
  if (!source) return undefined;
  if ("vibe" in source) return readVibeConfig(source.vibe, (name) => source.components[name] ?? {});
  return isOwnSchema(source.json) ? readOwnSchema(source.json) : readDraftSchema(source.json);
}

/** The settings that a template's author has kept inside it. */
export async function storedSource(host: Host): Promise<SchemaSource | undefined> {
  const text = await host.stored("settings");
  return text === undefined ? undefined : { json: readJsonObject(new TextEncoder().encode(text), "settings file") };
}
