import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Entry, type Facts, nextLine, readEntry, VERSION } from "../audit/entry";
import { UserError } from "../document/errors";

/** Bytes, and where in the log they go. */
interface Claim {
  readonly at: number;
  readonly text: string;
}

const MOST_TRIES = 1000;
const START = `{"version":${VERSION},"number":`;

/**
 * There is no lock, so none can go stale. The first writer to publish a claim beside the log decides the line that
 * follows the last. Whoever finds that claim writes it, the same bytes at the same place, and so finishes the work of
 * a writer that was killed, and does no harm to one that is only slow.
 */
export async function append(path: string, facts: Facts): Promise<void> {
  if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
  const log = openSync(path, constants.O_RDWR | constants.O_CREAT);
  try {
    if (!fstatSync(log).isFile()) throw new UserError("it is not a file");
    const real = realpathSync(path);
    const beside = (name: string): string => join(dirname(real), `.${basename(real)}.${name}`);
    const after = (hash: string | null | undefined): string => beside(hash?.slice(0, 16) ?? "start");
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const { last, size, isEnded } = endOf(log);
      const mine = { at: size, text: `${isEnded ? "" : "\n"}${await nextLine(last, facts)}\n` };
      const place = after(last?.hash);
      // The last line's writer may have been killed before it cleared its claim.
      if (last) settle(log, after(last.previous));
      publish(mine, beside(`${facts.id}.tmp`), place);
      settle(log, place);
      if (read(log, mine.at, Buffer.byteLength(mine.text)).toString() === mine.text) return;
    }
    throw new UserError("other programs kept it busy");
  } finally {
    closeSync(log);
  }
}

function endOf(log: number): { last?: Entry; size: number; isEnded: boolean } {
  const { size } = fstatSync(log);
  for (let length = 4096; ; length *= 16) {
    const from = Math.max(0, size - length);
    const text = read(log, from, size - from).toString();
    const lines = text.split("\n").slice(from ? 1 : 0);
    const last = lines.map((line) => readEntry(line.trim())).findLast(Boolean);
    if (last) return { last, size, isEnded: text.endsWith("\n") };
    if (from) continue;
    if (!START.startsWith(text.trim().slice(0, START.length)))
      throw new UserError("it holds something else, which was left as it is");
    return { size, isEnded: !size || text.endsWith("\n") };
  }
}

/** On every file system, a folder appears whole when it is renamed, and never replaces one that holds a file. */
function publish(claim: Claim, temporary: string, place: string): void {
  mkdirSync(temporary);
  try {
    writeFileSync(join(temporary, "claim"), JSON.stringify(claim));
    try {
      renameSync(temporary, place);
    } catch {
      // Another writer came first.
    }
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

/** Writes a claim, unless it came too late and other bytes have its place. Either way it is then spent. */
function settle(log: number, place: string): void {
  let claim: Claim | undefined;
  try {
    claim = JSON.parse(readFileSync(join(place, "claim"), "utf8")) as Claim;
  } catch (error) {
    // Another writer has settled it, or a power cut has emptied it.
    if (!(error instanceof SyntaxError)) return;
  }
  if (claim && claim.at <= fstatSync(log).size) {
    const bytes = Buffer.from(claim.text);
    const there = read(log, claim.at, bytes.length);
    if (there.equals(bytes.subarray(0, there.length))) {
      for (let done = there.length; done < bytes.length;)
        done += writeSync(log, bytes, done, bytes.length - done, claim.at + done);
      fsyncSync(log);
    }
  }
  try {
    rmSync(place, { recursive: true, force: true });
  } catch {
    // A late claim has taken its place, and its writer clears that.
  }
}

function read(log: number, at: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, readSync(log, bytes, 0, length, at));
}
