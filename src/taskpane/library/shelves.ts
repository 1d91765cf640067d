import { messageOf, UserError } from "../../document/errors";
import { Library } from "../../library/library";
import { INDEX, publishedStore } from "../../library/published";
import type { Store } from "../../library/store";
import { record } from "../audit/record";
import { bytesOf } from "../files";
import { said } from "../text/said";
import { t } from "../text/t";
import { OWN } from "./own-store";

/** The user's own library, and her firm's. */
export interface Shelves {
  /** Both as one, so that a template of her own can be derived from one of the firm's. */
  readonly all: Library;
  readonly own: Library;
  /** The names of the firm's entries, which can only be read. */
  readonly firm: ReadonlySet<string>;
  readonly faults: readonly string[];
}

const nameIn = (path: string): string => path.split("/")[0]!;

async function readPublished(path: string): Promise<Uint8Array | undefined> {
  // The index names the paths, and none of them may lead out of the folder.
  if (!/^(?:[a-z\d-]+\/\d+\/)?\w+\.\w+$/.test(path)) return undefined;
  const response = await fetch(`library/${path}`, { cache: "no-cache" }).catch(() => undefined);
  // Some servers answer with their start page for a file that they do not have.
  return response?.ok && !response.headers.get("Content-Type")?.includes("html") ? bytesOf(response) : undefined;
}

export async function openShelves(): Promise<Shelves> {
  const faults: string[] = [];
  const orNone = (paths: Promise<string[]>): Promise<string[]> =>
    paths.catch((error: unknown) => (faults.push(said(messageOf(error))), []));
  const index = await readPublished(INDEX);
  const published = index ? await orNone(publishedStore(async () => index).list()) : [];
  const ownNames = new Set((await orNone(OWN.list())).map(nameIn));
  const names = new Set(published.map(nameIn));
  const firm = new Set([...names].filter((name) => !ownNames.has(name)));
  for (const name of names)
    if (ownNames.has(name)) faults.push(t("Your own “{0}” hides your firm’s entry of that name.", name));

  const both: Store = {
    list: async () => [...(await OWN.list().catch(() => [])), ...published.filter((path) => firm.has(nameIn(path)))],
    read: (path) => (firm.has(nameIn(path)) ? readPublished(path) : OWN.read(path)),
    async create(folder, files) {
      if (firm.has(nameIn(folder)))
        throw new UserError(
          t("Your firm’s library has “{0}”, which cannot be changed here. Choose another title.", nameIn(folder)),
        );
      return OWN.create(folder, files);
    },
  };
  const audit = async (event: Parameters<typeof record>[0]): Promise<void> => void record(event);
  return { all: new Library(both, audit), own: new Library(OWN, audit), firm, faults };
}
