import { UserError } from "../document/errors";
import { MAX_ENTRIES } from "../docx/limits";
import { pack, readZip, unpack, writeZip } from "../docx/zip";
import { contentOf } from "./content";
import { canonical, type Entry, folderOf, RECORD, TEXT, writeRecord } from "./format";
import { Fault, Library, orFault, wrongKind } from "./library";
import { INDEX, indexOf, publishedStore } from "./published";
import type { Store } from "./store";

export interface Imported {
  /** `was` is its number where it came from. It gets the next free one if that is taken. */
  readonly added: { readonly entry: Entry; readonly was: number }[];
  /** How many versions the library had already. */
  readonly known: number;
}

interface Whole {
  readonly entry: Entry;
  readonly bytes: Uint8Array;
  readonly text: Uint8Array;
}

/** Every version, as a zip of the folder's own layout with an index. Throws if any file is changed or missing. */
export async function exportLibrary(library: Library): Promise<Uint8Array<ArrayBuffer>> {
  const files = [];
  for (const { entry, bytes, text } of await everything(library)) {
    const folder = folderOf(entry);
    files.push(
      pack(`${folder}/${RECORD}`, await writeRecord(entry)),
      pack(`${folder}/${entry.file}`, bytes),
      pack(`${folder}/${TEXT}`, text),
    );
  }
  if (files.length >= MAX_ENTRIES) throw new UserError("The library has too many versions for one zip file.");
  return writeZip([pack(INDEX, indexOf(files.map(({ name }) => name))), ...files]);
}

/** An export, or a library's folder that someone has zipped, with or without a folder around it. */
export function zipStore(bytes: Uint8Array): Store {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new UserError("This is not a zip file.");
  const all = unlessDamaged(() => readZip(bytes))
    .map((entry) => [entry.name.replace(/\\/g, "/"), entry] as const)
    .filter(([path]) => !/\/$|^__MACOSX\//.test(path));
  const roots = new Set(all.flatMap(([path]) => /^(.*?)(?<![^/])[^/]+\/\d+\/record\.json$/.exec(path)?.[1] ?? []));
  if (roots.size > 1) throw new UserError("The zip file holds more than one library. Import them one by one.");
  const [root = ""] = roots;
  const files = new Map(
    all.flatMap(([path, entry]) => (path.startsWith(root) ? [[path.slice(root.length), entry]] : [])),
  );
  const read: Store["read"] = async (path) =>
    files.has(path) ? unlessDamaged(() => unpack(files.get(path)!)) : undefined;
  // The index tells of versions that have gone from the zip, but not of those added to an unpacked export.
  const indexed = async (): Promise<string[]> => (files.has(INDEX) ? publishedStore(read).list() : []);
  return { read, list: async () => [...new Set([...files.keys(), ...(await indexed())])] };
}

/** The zip reader's own complaints speak of Word documents. */
function unlessDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof UserError
      ? new UserError("The zip file is damaged or protected. Export the library again.")
      : error;
  }
}

/** Adds the versions that the library lacks, after checking them all. It can be run again after an interruption. */
export async function importLibrary(library: Library, from: Store): Promise<Imported> {
  const coming = await orFault(everything(new Library(from)));
  if (coming instanceof Fault)
    throw new UserError(`Nothing was imported, because ${coming.path} is changed or missing there.`);
  if (!coming.length) throw new UserError("There is no library in it: it has no templates, clauses or playbooks.");
  const kinds = new Map((await library.list()).entries.map(({ name, kind }) => [name, kind]));
  for (const { entry, bytes } of coming) {
    const { name, kind } = entry;
    if (!kinds.has(name)) kinds.set(name, kind);
    if (kinds.get(name) !== kind) throw wrongKind(name, kind);
    await contentOf(kind, bytes);
  }
  const added = [];
  for (const whole of coming) {
    const entry = await bring(library, whole);
    if (entry) added.push({ entry, was: whole.entry.version });
  }
  return { added, known: coming.length - added.length };
}

/** Undefined if the library has it, under whatever number. */
async function bring(library: Library, { entry, bytes, text }: Whole): Promise<Entry | undefined> {
  const { name } = entry;
  for (let version = entry.version; ;) {
    const latest = await library.latestOf(name);
    for (const number of (await library.versions()).get(name) ?? []) {
      if (canonical({ ...entry, version: number }) === canonical(await library.record(name, number))) return undefined;
    }
    if (await library.write({ ...entry, version }, bytes, text, "import")) return { ...entry, version };
    version = Math.max(version, latest) + 1;
  }
}

async function everything(library: Library): Promise<Whole[]> {
  const all = [];
  for (const [name, numbers] of await library.versions()) {
    for (const version of numbers) {
      const entry = await library.record(name, version);
      const text = new TextEncoder().encode(await library.text(entry));
      all.push({ entry, bytes: await library.file(entry), text });
    }
  }
  return all;
}
