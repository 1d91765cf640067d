import * as z from "zod/mini";
import { UserError } from "../document/errors";
import { sha256 } from "../document/sha256";

export const FORMAT = 1;
export const KINDS = ["template", "clause", "playbook"] as const;
/** What a person says of an entry. */
export const DETAILS = ["title", "description", "tags", "jurisdiction", "source", "licence"] as const;
export const RECORD = "record.json";
export const TEXT = "text.txt";

const text = z.optional(z.string());
const hash = z.string().check(z.regex(/^[\da-f]{64}$/));
const number = z.int().check(z.minimum(1));
const origin = z.strictObject({ name: z.string(), version: number, sha256: hash });

const swapped = z.strictObject({
  /** The number and heading of the clause that went. */
  replaced: z.string(),
  from: origin,
  /** Which clause of it, if only one was taken. */
  clause: text,
  source: text,
  licence: text,
});

const entry = z.strictObject({
  format: z.literal(FORMAT),
  name: z.string(),
  version: number,
  kind: z.enum(KINDS),
  title: z.string(),
  description: text,
  tags: z.array(z.string()),
  jurisdiction: text,
  source: text,
  licence: text,
  /** What is new in this version. */
  note: text,
  added: z.string(),
  file: z.string().check(z.regex(/^(?:template\.do[ct][xm]|clause\.docx|playbook\.json)$/)),
  sha256: hash,
  textSha256: hash,
  /** The version of another template that this one was derived from, or last upgraded to. */
  parent: z.optional(origin),
  swapped: z.optional(z.array(swapped)),
});

/** One version of a template, clause or playbook, as its record describes it. */
export type Entry = z.output<typeof entry>;
export type Kind = Entry["kind"];
export type Origin = z.output<typeof origin>;
export type Swapped = z.output<typeof swapped>;

export function folderOf({ name, version }: Pick<Entry, "name" | "version">): string {
  return `${name}/${version}`;
}

export function originOf({ name, version, sha256 }: Entry): Origin {
  return { name, version, sha256 };
}

/** Git and editors change a text file's line ends and byte-order mark, so those do not count. */
export function hashOf(file: string, bytes: Uint8Array): Promise<string> {
  if (!/\.(?:json|txt)$/.test(file)) return sha256(bytes);
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  return sha256(bytes.filter((byte, i) => i >= start && !(byte === 0x0d && bytes[i + 1] === 0x0a)));
}

/** Equal for entries that say the same, however their JSON is laid out. */
export function canonical(given: Entry): string {
  return JSON.stringify(entry.parse(given));
}

export function jsonFile(value: unknown): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** Undefined unless the file is a JSON object. Throws if a later release wrote it. */
export function readVersioned(bytes: Uint8Array, path: string): Record<string, unknown> | undefined {
  let json: Record<string, unknown> | null;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes)) as typeof json;
  } catch {
    return undefined;
  }
  if (typeof json?.format === "number" && json.format > FORMAT)
    throw new UserError(
      `${path} is in format ${json.format}, and this Engross reads format ${FORMAT}. Update Engross.`,
    );
  return json && typeof json === "object" ? json : undefined;
}

export async function writeRecord(given: Entry): Promise<Uint8Array> {
  return jsonFile({ ...entry.parse(given), seal: await sha256(canonical(given)) });
}

/** Undefined if the record is not as it was written. */
export async function readRecord(bytes: Uint8Array, path: string): Promise<Entry | undefined> {
  const { seal, ...fields } = readVersioned(bytes, path) ?? {};
  const { data } = entry.safeParse(fields);
  return data && seal === (await sha256(canonical(data))) ? data : undefined;
}
