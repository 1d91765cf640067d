import { type IDBPDatabase, openDB } from "idb";
import { type Entry, type Facts, nextLine, readEntry } from "../../audit/entry";
import { storageName } from "../storage";

/** The lines of the log's file, each under its place. */
type Log = IDBPDatabase<{ lines: { key: number; value: string } }>;

async function withLog<Result>(task: (log: Log) => Promise<Result>): Promise<Result> {
  const log: Log = await openDB(storageName("audit"), 1, { upgrade: (made) => void made.createObjectStore("lines") });
  try {
    return await task(log);
  } finally {
    log.close();
  }
}

export function readLines(): Promise<string[]> {
  return withLog((log) => log.getAll("lines"));
}

/** A transaction cannot wait for a hash. So a line is added only if its place is still free, or else is made again. */
export function append(facts: Facts): Promise<void> {
  return withLog(async (log) => {
    for (;;) {
      const { place, last } = await endOf(log);
      const line = await nextLine(last, facts);
      const { store, done } = log.transaction("lines", "readwrite", { durability: "strict" });
      const isFree = !(await store.count(place));
      await Promise.all([isFree && store.add(line, place), done]);
      if (isFree) return;
    }
  });
}

async function endOf(log: Log): Promise<{ place: number; last?: Entry }> {
  let cursor = await log.transaction("lines").store.openCursor(null, "prev");
  const place = (cursor?.key ?? 0) + 1;
  while (cursor && !readEntry(cursor.value)) cursor = await cursor.continue();
  return { place, last: cursor ? readEntry(cursor.value) : undefined };
}
