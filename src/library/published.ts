import { UserError } from "../document/errors";
import { FORMAT, jsonFile, readVersioned } from "./format";
import type { Store } from "./store";

export const INDEX = "index.json";

export function indexOf(files: readonly string[]): Uint8Array {
  return jsonFile({ format: FORMAT, files });
}

/** An export, unpacked where files can be read but not listed, such as a folder on a web server. */
export function publishedStore(read: Store["read"]): Store {
  return {
    read,
    async list() {
      const bytes = await read(INDEX);
      const files = bytes && readVersioned(bytes, INDEX)?.files;
      if (!Array.isArray(files) || !files.every((path) => typeof path === "string"))
        throw new UserError("This is not an exported library: its index.json is missing or damaged.");
      return files;
    },
  };
}
