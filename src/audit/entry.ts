import { UserError } from "../document/errors";
import type { Host } from "../document/host";
import { hex, sha256 } from "../document/sha256";
import type { Snapshot } from "../document/snapshot";

export const VERSION = 1;

export type Action =
  "fill" | "finish" | "accept" | "comment" | "dismiss" | "redline" | "model" | "library" | "handoff" | "write";

/** Counts, switches and Engross's own words. Never a contract's text or an answer. A `name` is kept only as a hash. */
export type Detail = Readonly<Record<string, string | number | boolean>>;

export interface AuditEvent {
  readonly action: Action;
  /** As it is afterwards. Only its hash is kept. */
  readonly document?: Uint8Array | Host;
  readonly detail?: Detail;
}

export interface Actor {
  readonly who: string;
  readonly via: "cli" | "mcp" | "pane";
}

/** An entry that has no place in a log yet. */
export interface Facts extends Actor {
  /** Random, so that two writers never make the same line. */
  readonly id: string;
  readonly time: string;
  readonly action: Action;
  readonly document: string | null;
  /** What `document` is the hash of. */
  readonly hashed: "file" | "text" | null;
  readonly detail: Detail;
}

export interface Entry extends Facts {
  readonly version: number;
  /** Counts from 1. */
  readonly number: number;
  readonly previous: string | null;
  /** Of the line without this member. */
  readonly hash: string;
}

const SEAL = /,"hash":"[0-9a-f]{64}"\}$/;

export async function factsOf({ action, document, detail = {} }: AuditEvent, { who, via }: Actor): Promise<Facts> {
  const time = new Date().toISOString();
  const id = hex(crypto.getRandomValues(new Uint8Array(8)));
  const hashed = await hashOf(document);
  // A library's entry is often called after its file, and that after a client.
  const name = "name" in detail && { name: (await sha256(String(detail.name))).slice(0, 16) };
  return { id, time, who, via, action, ...hashed, detail: { ...detail, ...name } };
}

/** Word saves other bytes each time, so no file would ever match a hash of them. Its text lasts, and is at hand. */
async function hashOf(document: AuditEvent["document"]): Promise<Pick<Facts, "document" | "hashed">> {
  if (!document) return { document: null, hashed: null };
  if (!("bytes" in document)) return { document: await sha256(document), hashed: "file" };
  return document.lastRead
    ? { document: await textHash(document.lastRead), hashed: "text" }
    : hashOf(await document.bytes());
}

export function textHash({ stories }: Snapshot): Promise<string> {
  return sha256(stories[0]!.paragraphs.map(({ text }) => text).join("\n"));
}

/** The line that follows `last`. */
export async function nextLine(last: Entry | undefined, facts: Facts): Promise<string> {
  if (last) refuseNewer(last);
  const open = JSON.stringify({
    version: VERSION,
    number: (last?.number ?? 0) + 1,
    ...facts,
    previous: last?.hash ?? null,
  });
  return `${open.slice(0, -1)},"hash":"${await sha256(open)}"}`;
}

export function refuseNewer({ version }: Entry): void {
  if (version > VERSION)
    throw new UserError("The audit log was written by a newer version of Engross. Update Engross.");
}

/** Undefined for a line that is no entry. It may have been changed all the same: see `isSealed`. */
export function readEntry(line: string): Entry | undefined {
  if (!SEAL.test(line)) return undefined;
  try {
    const entry = JSON.parse(line) as Entry;
    const { version, number, time, who, via, action, document, detail, previous } = entry;
    const isWhole =
      [time, who, via, action, document ?? ""].every((text) => typeof text === "string") &&
      /^(?:null|[0-9a-f]{64})$/.test(String(previous)) &&
      Number.isSafeInteger(number) &&
      number > 0 &&
      typeof (detail ?? "") === "object";
    return version > VERSION || isWhole ? entry : undefined;
  } catch {
    return undefined;
  }
}

export async function isSealed(line: string, { hash }: Entry): Promise<boolean> {
  return (await sha256(line.replace(SEAL, "}"))) === hash;
}
