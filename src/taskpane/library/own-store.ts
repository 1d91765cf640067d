import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { UserError } from "../../document/errors";
import type { Store } from "../../library/store";
import { storageName } from "../storage";
import { t } from "../text/t";

interface Schema extends DBSchema {
  files: { key: string; value: Uint8Array };
}

async function withDatabase<Result>(work: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  let database: IDBPDatabase<Schema> | undefined;
  try {
    database = await openDB<Schema>(storageName("library"), 1, {
      upgrade: (fresh) => void fresh.createObjectStore("files"),
    });
    return await work(database);
  } catch (error) {
    throw new UserError(
      error instanceof DOMException && error.name === "QuotaExceededError"
        ? t("This computer has no room left for the library, so nothing was saved.")
        : t("This browser does not let Engross keep a library on this computer."),
    );
  } finally {
    database?.close();
  }
}

const within = (folder: string): IDBKeyRange => IDBKeyRange.bound(`${folder}/`, `${folder}/\uffff`);

/** The user's own library, in IndexedDB: the files of the folder's layout, each under its path. */
export const OWN: Required<Store> = {
  list: () => withDatabase((database) => database.getAllKeys("files")),
  read: (path) => withDatabase((database) => database.get("files", path)),
  create: (folder, files) =>
    withDatabase(async (database) => {
      const { store, done } = database.transaction("files", "readwrite", { durability: "strict" });
      const write = async (): Promise<boolean> => {
        if (await store.count(within(folder))) return false;
        await Promise.all([...files].map(([name, bytes]) => store.add(bytes.slice(), `${folder}/${name}`)));
        return true;
      };
      const [isNew] = await Promise.all([write(), done]);
      return isNew;
    }),
};

export function removeOwn(name: string): Promise<void> {
  return withDatabase((database) => database.delete("files", within(name)));
}
