import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../document/errors";
import { causeOf, permitted } from "./files";

const READABLE = /\.(?:do[ct][xm]?|txt|md|html?|pdf)$/i;
/** Hidden files, and those that Word keeps beside an open document. */
const UNSEEN = /^(?:\.|~\$)/;

/** A file stands for itself, and a folder for the files in it and below it. */
export function contractsIn(path: string): { files: string[]; others: string[] } {
  if (!isFolder(permitted(path, "read"))) return { files: [path], others: [] };
  const all = filesIn(path);
  const files = all.filter((file) => READABLE.test(file));
  if (!files.length) throw new UserError(`${path} has no .docx, .txt, .md, .html or .pdf file.`);
  return { files, others: all.filter((file) => !READABLE.test(file)) };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will name the cause.
    return false;
  }
}

function filesIn(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new UserError(`Cannot read the folder ${folder}: ${causeOf(error)}.`);
  }
  return entries
    .filter(({ name }) => !UNSEEN.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)));
}
