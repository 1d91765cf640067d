import { Library } from "../../src/library/library";

/** A store in memory. `files` is open to a test that wants to damage it. */
function memoryStore(files = new Map()) {
  return {
    files,
    list: async () => [...files.keys()],
    read: async (path) => files.get(path),
    async create(folder, own) {
      if ([...files.keys()].some((path) => path.startsWith(`${folder}/`))) return false;
      for (const [name, bytes] of own) files.set(`${folder}/${name}`, bytes);
      return true;
    },
  };
}

export const emptyLibrary = (audit = undefined) => new Library(memoryStore(), audit);
