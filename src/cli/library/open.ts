import { existsSync, realpathSync } from "node:fs";
import { dirname, relative } from "node:path";
import { UserError } from "../../document/errors";
import type { Kind } from "../../library/format";
import type { Details, Library } from "../../library/library";
import { record } from "../audit";
import { checkOutput, permitted } from "../files";

export const COMMON = {
  library: { value: "DIR", help: "the library's folder (default: ENGROSS_LIBRARY)" },
  json: { help: "print JSON" },
} as const;

export const OUTPUT = {
  output: { value: "OUT", short: "o", help: "where to write" },
  force: { help: "replace OUT if it exists" },
} as const;

export const DETAIL_OPTIONS = {
  title: { value: "TEXT", help: "what people call it" },
  description: { value: "TEXT", help: "what it is for" },
  tag: { value: "TAG", multiple: true, help: "a tag; give it again for more" },
  jurisdiction: { value: "TEXT", help: "the law that it is written for" },
  source: { value: "TEXT", help: "where it comes from" },
  licence: { value: "TEXT", help: "the terms on which it may be used" },
  note: { value: "TEXT", help: "what is new in this version" },
} as const;

interface Common {
  readonly library?: string;
}

function folderOf({ library = process.env.ENGROSS_LIBRARY }: Common): string {
  if (!library) throw new UserError("Name the library's folder with --library, or set ENGROSS_LIBRARY.");
  return permitted(library, "read");
}

/** Only a command that may start a library takes a folder that is not there. */
export async function openLibrary(options: Common, mayStart = false): Promise<Library> {
  const folder = folderOf(options);
  if (!mayStart && !existsSync(folder))
    throw new UserError(`There is no library at ${folder}. Start one with engross library add.`);
  const [{ Library }, { FolderStore }] = await Promise.all([import("../../library/library"), import("./folder")]);
  return new Library(new FolderStore(folder), record);
}

/** Not even `--force` writes into a version's folder. */
export function checkOutside(path: string, inputs: readonly string[], options: Common & { force?: boolean }): void {
  const folder = dirname(permitted(path, "write"));
  const within = existsSync(folder) ? relative(realpathSync(folderOf(options)), realpathSync(folder)) : "";
  if (/^[\w-]+[\\/]\d+$/.test(within))
    throw new UserError(`${path} is inside the library, whose versions never change. Choose another name with -o.`);
  checkOutput(path, inputs, options.force === true);
}

export function detailsOf(
  options: Omit<Details, "tags"> & { readonly tag?: string[]; readonly note?: string },
): Details & { note?: string } {
  const { title, description, tag, jurisdiction, source, licence, note } = options;
  return { title, description, tags: tag?.flatMap((each) => each.split(",")), jurisdiction, source, licence, note };
}

export async function kindOf(given: string | undefined): Promise<Kind | undefined> {
  const { KINDS } = await import("../../library/format");
  const kind = KINDS.find((each) => each === given?.toLowerCase());
  if (given !== undefined && !kind) throw new UserError(`--kind must be one of: ${KINDS.join(", ")}.`);
  return kind;
}
