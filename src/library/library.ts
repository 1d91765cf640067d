import { UserError } from "../document/errors";
import { oneLine, storable } from "../document/text";
import type { FileType } from "../docx/file-type";
import { contentOf } from "./content";
import {
  canonical,
  type DETAILS,
  type Entry,
  folderOf,
  FORMAT,
  hashOf,
  type Kind,
  type Origin,
  readRecord,
  RECORD,
  type Swapped,
  TEXT,
  writeRecord,
} from "./format";
import { isName, nameFor, readReference } from "./names";
import type { Files, Store } from "./store";

/** A new version keeps what it leaves out; an empty text takes a detail away. */
export type Details = Partial<Pick<Entry, (typeof DETAILS)[number]>>;

export interface Addition extends Details {
  /** A name or a title. If the library has it already, this is its next version. */
  readonly name: string;
  readonly kind: Kind;
  readonly bytes: Uint8Array;
  /** A template's extension, if not .docx. */
  readonly type?: FileType;
  readonly note?: string;
  readonly parent?: Origin;
  readonly swapped?: Swapped[];
  /** It is refused unless this is the latest version. With 0, the name must be new. */
  readonly after?: number;
}

export interface Added {
  readonly entry: Entry;
  /** False if the latest version was the same in every way, and so nothing was written. */
  readonly isNew: boolean;
}

/** A version with its file, which has been checked against its hash. */
export interface Item {
  readonly entry: Entry;
  readonly bytes: Uint8Array;
}

export interface Listing {
  readonly entries: Entry[];
  /** For each entry that is left out, why. */
  readonly faults: string[];
}

export class Fault extends UserError {
  constructor(
    readonly problem: "changed" | "missing",
    readonly path: string,
  ) {
    super(
      problem === "changed"
        ? `${path} has been changed since it was added to the library. Restore it, or add a new version.`
        : `${path} is missing from the library. Restore it, or add a new version.`,
    );
  }
}

export type Audit = (event: {
  action: "library";
  document: Uint8Array;
  detail: Record<string, string | number>;
}) => Promise<void>;

/** Templates, clauses and playbooks. A version is a folder that is written once and never changed. */
export class Library {
  constructor(
    readonly store: Store,
    private readonly audit?: Audit,
  ) {}

  /** The numbers of each name's versions, in rising order. */
  async versions(): Promise<Map<string, number[]>> {
    return versionsIn(await this.store.list());
  }

  /** The latest version of everything. An earlier one never stands in for one that cannot be read. */
  async list(): Promise<Listing> {
    return this.listing([...(await this.versions())].map(([name, numbers]) => [name, numbers.at(-1)!]));
  }

  /** Every version of one entry, oldest first. */
  async history(reference: string): Promise<Listing> {
    const { name } = readReference(reference);
    return this.listing((await this.numbersOf(name)).map((version) => [name, version]));
  }

  /** `name` is the latest version, and `name@2` the second. */
  async read(reference: string, kind?: Kind): Promise<Item> {
    const { name, version } = readReference(reference);
    const numbers = await this.numbersOf(name);
    if (version !== undefined && !numbers.includes(version))
      throw new UserError(`“${name}” has no version ${version}. Its latest is ${numbers.at(-1)}.`);
    const entry = await this.record(name, version ?? numbers.at(-1)!);
    if (kind && entry.kind !== kind) throw wrongKind(name, kind);
    return { entry, bytes: await this.file(entry) };
  }

  async record(name: string, version: number): Promise<Entry> {
    const path = `${folderOf({ name, version })}/${RECORD}`;
    const entry = await readRecord(await this.bytesAt(path), path);
    if (entry?.name !== name || entry.version !== version) throw new Fault("changed", path);
    return entry;
  }

  file(entry: Entry): Promise<Uint8Array> {
    return this.checked(entry, entry.file, entry.sha256);
  }

  async text(entry: Entry): Promise<string> {
    return new TextDecoder().decode(await this.checked(entry, TEXT, entry.textSha256)).replace(/\r\n/g, "\n");
  }

  /** `change` is what the audit log calls it. */
  async add(addition: Addition, change = "add"): Promise<Added> {
    const { kind, after } = addition;
    const name = nameFor(addition.name);
    const { file, bytes, text } = await contentOf(kind, addition.bytes, addition.type);
    const words = new TextEncoder().encode(text);
    const content = { file, sha256: await hashOf(file, bytes), textSha256: await hashOf(TEXT, words) };
    for (let version = 1; ; version++) {
      const latest = await this.latestOf(name);
      if (after !== undefined && after !== latest)
        throw new UserError(
          after
            ? `“${name}” has been given a new version meanwhile, so nothing was saved. Try again.`
            : `The library has “${name}” already. Choose another name.`,
        );
      const last = latest ? (await this.history(name)).entries.at(-1) : undefined;
      if (last && last.kind !== kind) throw wrongKind(name, kind);
      version = Math.max(version, latest + 1);
      const entry: Entry = {
        ...described(addition, last),
        ...content,
        format: FORMAT,
        name,
        version,
        kind,
        added: new Date().toISOString(),
      };
      if (last?.version === latest && (await this.repeats(entry, last))) return { entry: last, isNew: false };
      if (await this.write(entry, bytes, words, change)) return { entry, isNew: true };
    }
  }

  /** False if another writer has taken the version's number. */
  async write(entry: Entry, bytes: Uint8Array, text: Uint8Array, change: string): Promise<boolean> {
    if (!this.store.create) throw new UserError("This library can only be read.");
    const { name, version, kind, file } = entry;
    const files: Files = new Map([
      [file, bytes],
      [TEXT, text],
      [RECORD, await writeRecord(entry)],
    ]);
    if (!(await this.store.create(folderOf(entry), files))) return false;
    await this.audit?.({ action: "library", document: bytes, detail: { change, name, version, kind } });
    return true;
  }

  /** 0 for a name that is free. */
  async latestOf(name: string): Promise<number> {
    const paths = await this.store.list();
    const twin = paths.map((path) => path.split("/")[0]!).find((top) => top !== name && top.toLowerCase() === name);
    if (twin) throw new UserError(`Some disks take “${twin}” and “${name}” for one folder. Rename “${twin}” first.`);
    return versionsIn(paths).get(name)?.at(-1) ?? 0;
  }

  private async repeats(entry: Entry, last: Entry): Promise<boolean> {
    const { version, added, note } = last;
    if (canonical({ ...entry, version, added, note: entry.note ?? note }) !== canonical(last)) return false;
    return !((await orFault(Promise.all([this.file(last), this.text(last)]))) instanceof Fault);
  }

  private async numbersOf(name: string): Promise<number[]> {
    const numbers = (await this.versions()).get(name);
    if (!numbers) throw new UserError(`The library has nothing called “${name}”.`);
    return numbers;
  }

  private async listing(wanted: readonly (readonly [string, number])[]): Promise<Listing> {
    const records = wanted.map(([name, version]) => orFault(this.record(name, version)));
    const all = await Promise.all(records);
    return {
      entries: all.filter((each): each is Entry => !(each instanceof Fault)),
      faults: all.flatMap((each) => (each instanceof Fault ? each.message : [])),
    };
  }

  private async checked(entry: Entry, file: string, hash: string): Promise<Uint8Array> {
    const path = `${folderOf(entry)}/${file}`;
    const bytes = await this.bytesAt(path);
    if ((await hashOf(file, bytes)) !== hash) throw new Fault("changed", path);
    return bytes;
  }

  private async bytesAt(path: string): Promise<Uint8Array> {
    const bytes = await this.store.read(path);
    if (!bytes) throw new Fault("missing", path);
    return bytes;
  }
}

export function wrongKind(name: string, wanted: Kind): UserError {
  return new UserError(
    {
      template: `The library’s “${name}” is not a template.`,
      clause: `The library’s “${name}” is not a clause.`,
      playbook: `The library’s “${name}” is not a playbook.`,
    }[wanted],
  );
}

export async function orFault<Result>(work: Promise<Result>): Promise<Result | Fault> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

function versionsIn(paths: readonly string[]): Map<string, number[]> {
  const found = new Map<string, Set<number>>();
  for (const path of [...paths].sort()) {
    const [, name = "", version] = /^([^/]+)\/([1-9]\d{0,5})\//.exec(path) ?? [];
    if (isName(name)) found.set(name, (found.get(name) ?? new Set<number>()).add(Number(version)));
  }
  return new Map([...found].map(([name, numbers]) => [name, [...numbers].sort((a, b) => a - b)]));
}

function described(
  given: Addition,
  last: Entry | undefined,
): Pick<Entry, keyof Details | "note" | "parent" | "swapped"> {
  const tidy = (text = ""): string | undefined => oneLine(storable(text)) || undefined;
  const tags = (given.tags ?? last?.tags ?? []).flatMap((tag) => tidy(tag)?.toLowerCase() ?? []);
  return {
    title: tidy(given.title) ?? last?.title ?? tidy(given.name)!,
    description: tidy(given.description ?? last?.description),
    tags: [...new Set(tags)],
    jurisdiction: tidy(given.jurisdiction ?? last?.jurisdiction),
    source: tidy(given.source ?? last?.source),
    licence: tidy(given.licence ?? last?.licence),
    note: tidy(given.note),
    parent: given.parent ?? last?.parent,
    swapped: given.swapped ?? last?.swapped,
  };
}
