import { UserError } from "../document/errors";
import { FileHost } from "../docx/file-host";
import type { Playbook } from "../review/playbook/format";
import type { Opened } from "../review/text/open";
import { readJsonObject } from "../template/json";
import { fromFile, isThere, readBytes } from "./files";
import { loadPdfJs } from "./pdf";

export async function openContract(path: string): Promise<Opened> {
  const bytes = readBytes(path);
  const { openFile } = await import("../review/text/open");
  return openFile(path, bytes, { word: (file) => new FileHost(file).read(), pdf: loadPdfJs }).catch(
    (error: unknown) => {
      throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
    },
  );
}

export const PARTY_OPTION = { value: "NAME", help: "the name or role of the party that you act for" } as const;

/** A built-in playbook's name wins over a file's; `./name` is the file. */
export async function loadPlaybook(name: string): Promise<Playbook> {
  const [, stored] = /^library:(.+)/.exec(name) ?? [];
  if (stored) return (await import("./library/playbook")).libraryPlaybook(stored);
  const { BUILT_IN, builtInPlaybook } = await import("../review/playbook/built-in");
  const { readPlaybook } = await import("../review/playbook/format");
  const builtIn = builtInPlaybook(name);
  if (builtIn) return builtIn;
  if (!isThere(name))
    throw new UserError(`There is no playbook “${name}”. Name a file, or one of: ${BUILT_IN.join(", ")}.`);
  return fromFile(name, (bytes) => readPlaybook(readJsonObject(bytes, "playbook")));
}

/** JSON leaves some control characters as they are, and the terminal would drop them from a quote. */
export function exactJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
