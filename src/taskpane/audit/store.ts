import { type IDBPDatabase, openDB } from "idb";
import { type Facts, nextLine, readEntry } from "../../audit/entry";

interface Schema {
  lines: { key: number; value: string };
}

function open(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>("engross:audit", 1, { upgrade: (database) => void database.createObjectStore("lines") });
}

export async function append(facts: Facts): Promise<void> {
  const database = await open();
  try {
    const last = await database.transaction("lines").store.openCursor(null, "prev");
    const line = await nextLine(last ? readEntry(last.value) : undefined, facts);
    await database.add("lines", line, Number(last?.key ?? 0) + 1);
  } finally {
    database.close();
  }
}
