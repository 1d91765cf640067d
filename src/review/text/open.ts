import { decodeText, MAX_TEXT_BYTES } from "../../document/decode";
import { UserError } from "../../document/errors";
import type { Snapshot } from "../../document/snapshot";
import { type Contract, NOT_ENGLISH, readContract } from "../contract";
import { type PdfJs, readPdf } from "./pdf";
import { fromPlainText } from "./plain";
import { fromSnapshot, type Source } from "./source";

export interface Opened {
  readonly contract: Contract;
  /** What of the file could not be read. */
  readonly warnings: readonly string[];
}

/** What the command line and the pane each load in their own way. */
export interface Readers {
  readonly word: (bytes: Uint8Array) => Promise<Snapshot>;
  readonly pdf: () => Promise<PdfJs>;
}

/** The end of the file's name decides how it is read. */
export async function openFile(name: string, bytes: Uint8Array, readers: Readers): Promise<Opened> {
  const warnings: string[] = [];
  return openSource(await sourceOf(name.toLowerCase(), bytes, readers, warnings), warnings);
}

export function openSource(source: Source, unread: readonly string[] = []): Opened {
  const contract = readContract(source);
  if (!contract.sentences.length) throw new UserError("The file has no text.");
  return { contract, warnings: contract.english ? unread : [...unread, NOT_ENGLISH] };
}

async function sourceOf(name: string, bytes: Uint8Array, readers: Readers, warnings: string[]): Promise<Source> {
  if (name.endsWith(".txt")) return fromPlainText(withMark(bytes));
  if (name.endsWith(".md")) return (await import("./markdown")).fromMarkdown(decodeText(bytes));
  if (/\.html?$/.test(name)) return (await import("./html")).fromHtml(decodeHtml(bytes));
  if (/\.do[ct][xm]?$/.test(name)) return fromSnapshot(await readers.word(bytes));
  if (!name.endsWith(".pdf")) throw new UserError("Engross reads contracts in .docx, .txt, .md, .html and .pdf files.");
  const { text, scanned } = await readPdf(bytes, await readers.pdf());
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
    if (!named || bytes.length > MAX_TEXT_BYTES) throw error;
  }
  try {
    const decoder = new TextDecoder(named, { fatal: true });
    // In one step, Node 20 reads windows-1252 as Latin-1, and loses its quotation marks and its euro.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new UserError(`The file cannot be read as ${named}, which it says it is in. Save it as UTF-8.`);
  }
}
