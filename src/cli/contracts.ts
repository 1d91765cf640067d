import { existsSync } from "node:fs";
import { extname } from "node:path";
import { UserError } from "../document/errors";
import { type Contract, NOT_ENGLISH, readContract } from "../review/contract";
import type { Playbook } from "../review/playbook/format";
import { fromPlainText } from "../review/text/plain";
import { fromSnapshot, type Source } from "../review/text/source";
import { decodeText, readJsonObject } from "../template/json";
import { fromFile, openDocument, readBytes } from "./files";

export interface Opened {
  readonly contract: Contract;
  /** What of the file could not be read. */
  readonly warnings: readonly string[];
}

export async function openContract(path: string): Promise<Opened> {
  const warnings: string[] = [];
  const contract = readContract(await sourceOf(path, warnings));
  if (!contract.sentences.length) throw new UserError(`${path} has no text.`);
  if (!contract.english) warnings.push(NOT_ENGLISH);
  return { contract, warnings };
}

async function sourceOf(path: string, warnings: string[]): Promise<Source> {
  const extension = extname(path).toLowerCase();
  if (extension === ".txt") return fromPlainText(fromFile(path, withMark));
  if (extension === ".md") return (await import("../review/text/markdown")).fromMarkdown(fromFile(path, decodeText));
  if (/^\.html?$/.test(extension)) return (await import("../review/text/html")).fromHtml(fromFile(path, decodeHtml));
  if (/^\.do[ct][xm]?$/.test(extension)) return fromSnapshot(await openDocument(path).read());
  const bytes = readBytes(path);
  if (extension !== ".pdf")
    throw new UserError(`${path}: Engross reads contracts in .docx, .txt, .md, .html and .pdf files.`);
  const { text, scanned } = await (await import("./pdf")).readPdf(bytes).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
  });
  if (scanned.length) warnings.push(`These pages are scanned and were not read: ${scanned.join(", ")}.`);
  return fromPlainText(text);
}

/** Offsets count a UTF-8 byte-order mark, as they do in the string that Node reads. */
function withMark(bytes: Uint8Array): string {
  return (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "\ufeff" : "") + decodeText(bytes);
}

/** Word saves web pages in a code page, which it names. */
function decodeHtml(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 2048));
  const named = /<meta[^>]{0,200}charset=["']?([\w-]{1,30})/i.exec(head)?.[1];
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!named) throw error;
  }
  try {
    const decoder = new TextDecoder(named, { fatal: true });
    // In one step, Node 20 reads windows-1252 as Latin-1, and loses its quotation marks and its euro.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new UserError(`The file cannot be read as ${named}, which it says it is in. Save it as UTF-8.`);
  }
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
  if (!existsSync(name))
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
