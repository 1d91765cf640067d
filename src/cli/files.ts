import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf, UserError } from "../document/errors";
import { FileHost } from "../docx/file-host";
import { type FileType, fileTypeOf } from "../docx/file-type";
import { checkFileSize } from "../docx/limits";
import type { Terminal } from "./command";
import { confine } from "./confine";
import { scope } from "./scope";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied; it may be open in Word",
  EBUSY: "it is open in another program",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
};

/** Why the system refused, in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? messageOf(error);
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

/** Throws for a path that the MCP server must refuse. Code that touches files by itself calls this for each path. */
export function permitted(path: string, use: "read" | "write"): string {
  const call = scope()?.call;
  if (call) confine(path, use, call);
  return path;
}

export function isThere(path: string): boolean {
  return scope()?.call?.inline.has(path) || existsSync(permitted(path, "read"));
}

export function readBytes(path: string): Uint8Array {
  const inline = scope()?.call?.inline.get(path);
  if (inline) return inline;
  permitted(path, "read");
  try {
    checkFileSize(statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${path}: ${error.message}`);
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** Runs `read`, and puts the file's name before a complaint about its content. */
export function fromFile<Result>(path: string, read: (bytes: Uint8Array) => Result): Result {
  const bytes = readBytes(path);
  try {
    return read(bytes);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
  }
}

export function openDocument(path: string): FileHost {
  return fromFile(path, (bytes) => new FileHost(bytes));
}

export function outputType(path: string): FileType {
  const type = fileTypeOf(path);
  if (!type) throw new UserError(`Cannot write ${path}: the name must end in .docx, .dotx, .docm or .dotm.`);
  return type;
}

/** Gives the file's bytes, for the audit log. */
export function saveDocument(host: FileHost, path: string, force: boolean, terminal: Terminal): Uint8Array {
  const type = outputType(path);
  if (host.losesMacros(type)) terminal.error(`Warning: a .${type} file cannot hold macros, so they were left out.`);
  const bytes = host.save(type);
  writeWhole(path, bytes, force);
  terminal.out(`Wrote ${path}`);
  return bytes;
}

/** For a redline, which is made to go to the other side. */
export async function saveToSend(
  host: FileHost,
  path: string,
  force: boolean,
  terminal: Terminal,
): Promise<Uint8Array> {
  const bytes = saveDocument(host, path, force, terminal);
  if ((await host.stored("draft")) !== undefined)
    terminal.error(`Warning: ${path} is a draft, and still holds its template. Run engross finish before you send it.`);
  return bytes;
}

/** Throws unless `path` may be written: never over an input, and over another file only with `force`. */
export function checkOutput(path: string, inputs: readonly string[], force: boolean, option = "-o"): void {
  if (!existsSync(permitted(path, "write"))) return;
  const { dev, ino } = statSync(path, { bigint: true });
  const read = inputs.map((input) => statSync(input, { bigint: true, throwIfNoEntry: false }));
  if (read.some((input) => input?.dev === dev && input.ino === ino)) {
    throw new UserError(`${path} is the input, which is never changed. Choose another name with ${option}.`);
  }
  if (!force) throw exists(path, option);
}

function exists(path: string, option = "-o"): UserError {
  const wayOut = scope()?.call ? ": no tool replaces a file" : ` with ${option}, or replace it with --force`;
  return new UserError(`${path} already exists. Choose another name${wayOut}.`);
}

/** The file appears whole or not at all. */
export function writeWhole(path: string, bytes: Uint8Array, force: boolean): void {
  permitted(path, "write");
  // The temporary file goes there, even if the name itself is a link to somewhere else.
  permitted(dirname(path), "write");
  const temporary = join(dirname(path), `.${basename(path).slice(0, 60)}.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    const handle = openSync(temporary, "wx");
    try {
      writeFileSync(handle, bytes);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    if (force) renameSync(temporary, path);
    else publish(temporary, path);
    scope()?.call?.written.set(path, bytes);
  } catch (error) {
    throw codeOf(error) === "EEXIST" ? exists(path) : new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

/** Unlike a rename, a link fails if the name was taken meanwhile. Not every file system has links. */
function publish(temporary: string, path: string): void {
  try {
    linkSync(temporary, path);
  } catch (error) {
    if (codeOf(error) === "EEXIST") throw error;
    renameSync(temporary, path);
  }
}
