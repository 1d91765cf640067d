import { type Entry, isSealed, readEntry, refuseNewer } from "./entry";

export interface Fault {
  /** Counts from 1. For what was removed, it is the line after the gap. */
  readonly line: number;
  readonly kind: "changed" | "removed" | "moved" | "inserted" | "damaged" | "unlinked";
  readonly message: string;
}

export interface Line {
  /** Counts from 1. */
  readonly line: number;
  readonly entry: Entry;
}

export interface Verdict {
  /** Every line that reads as an entry, sound or not. */
  readonly entries: readonly Line[];
  /** The last entry's hash. */
  readonly head: string | null;
  readonly faults: readonly Fault[];
}

interface Broken {
  readonly line: number;
  readonly entry?: Entry;
}

/** A noted hash may be shortened to this many digits. */
const SHORTEST = 16;

/** Blank lines, a byte-order mark and Windows' line ends are how a file travels, and no fault. */
export async function verify(lines: readonly string[]): Promise<Verdict> {
  const [entries, sealed, broken]: [Line[], Line[], Broken[]] = [[], [], []];
  for (const [i, raw] of lines.entries()) {
    const text = raw.replace(/^\ufeff|\r$/g, "");
    if (!text.trim()) continue;
    const [line, entry] = [i + 1, readEntry(text)];
    if (entry) entries.push({ line, entry });
    if (entry && (await isSealed(text, entry))) {
      refuseNewer(entry);
      sealed.push({ line, entry });
    } else broken.push({ line, entry });
  }
  const { inOrder, moved, inserted } = sort(sealed);
  const faults = [
    ...moved.map(({ line, entry }) => fault(line, "moved", `Line ${line} was moved: it is entry ${entry.number}.`)),
    ...inserted.map(({ line }) => fault(line, "inserted", `Line ${line} was inserted.`)),
    ...gaps(inOrder, moved, broken),
    ...links([...inOrder, ...moved]),
  ];
  return { entries, head: entries.at(-1)?.entry.hash ?? null, faults: faults.sort((a, b) => a.line - b.line) };
}

/** A hash as someone noted it down, or undefined if it is none. */
export function readNoted(typed: string): string | undefined {
  const digits = typed.replace(/[\s-]/g, "").toLowerCase();
  return /^[0-9a-f]{1,64}$/.test(digits) && digits.length >= SHORTEST ? digits : undefined;
}

export function lineWith({ entries }: Verdict, noted: string): number | undefined {
  return entries.find(({ entry }) => entry.hash.startsWith(noted))?.line;
}

function fault(line: number, kind: Fault["kind"], message: string): Fault {
  return { line, kind, message };
}

/** Blames as few lines as can be. Of two entries with one number, the true one is that which another follows. */
function sort(sealed: readonly Line[]): Record<"inOrder" | "moved" | "inserted", Line[]> {
  const followed = new Set(sealed.map(({ entry }) => entry.previous));
  const settled = new Set(sealed.flatMap(({ entry }) => (followed.has(entry.hash) ? entry.number : [])));
  const candidates = new Set(sealed.filter(({ entry }) => followed.has(entry.hash) || !settled.has(entry.number)));
  const inOrder = new Set(longestRising([...candidates]));
  const numbers = new Set([...inOrder].map(({ entry }) => entry.number));
  const [moved, inserted]: [Line[], Line[]] = [[], []];
  for (const each of sealed.filter((line) => !inOrder.has(line))) {
    const isMoved = candidates.has(each) && !numbers.has(each.entry.number);
    (isMoved ? moved : inserted).push(each);
    if (isMoved) numbers.add(each.entry.number);
  }
  return { inOrder: [...inOrder], moved, inserted };
}

function longestRising(lines: readonly Line[]): Line[] {
  const ends: Line[] = [];
  const before = new Map<Line, Line | undefined>();
  for (const each of lines) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.entry.number < each.entry.number) low = middle + 1;
      else high = middle;
    }
    if (ends[low]?.entry.number === each.entry.number) continue;
    before.set(each, ends[low - 1]);
    ends[low] = each;
  }
  const run: Line[] = [];
  for (let each = ends.at(-1); each; each = before.get(each)) run.push(each);
  return run.reverse();
}

/** A broken line where an entry is missing is that entry, changed. Anywhere else it was never one of the chain. */
function gaps(inOrder: readonly Line[], moved: readonly Line[], broken: readonly Broken[]): Fault[] {
  const faults: Fault[] = [];
  let [number, next] = [0, 0];
  for (const end of [...inOrder, undefined]) {
    const until = end?.entry.number ?? Infinity;
    let missing = until - number - 1;
    if (missing) missing -= moved.filter(({ entry }) => entry.number > number && entry.number < until).length;
    for (; next < broken.length && broken[next]!.line < (end?.line ?? Infinity); next++) {
      const { line, entry } = broken[next]!;
      if (!entry) faults.push(fault(line, "damaged", `Line ${line} is not an entry: it was damaged or inserted.`));
      else if (missing) faults.push(fault(line, "changed", `Line ${line} was changed.`));
      else faults.push(fault(line, "inserted", `Line ${line} was inserted.`));
      if (missing) missing--;
    }
    if (end && missing) {
      const count = missing === 1 ? "An entry was" : `${missing} entries were`;
      faults.push(fault(end.line, "removed", `${count} removed before line ${end.line}.`));
    }
    number = until;
  }
  return faults;
}

/** Finds a line that was changed and given a hash that fits it. */
function links(lines: readonly Line[]): Fault[] {
  const byNumber = new Map(lines.map((each) => [each.entry.number, each]));
  return lines.flatMap(({ line, entry }) => {
    const before = byNumber.get(entry.number - 1);
    if (entry.number === 1 && entry.previous) return fault(line, "changed", `Line ${line} was changed.`);
    if (!before || before.entry.hash === entry.previous) return [];
    return fault(before.line, "unlinked", `Line ${line} was not written after line ${before.line}: one was replaced.`);
  });
}
