import { UserError } from "../document/errors";
import { fileTypeOf } from "../docx/file-type";
import { type Entry, originOf } from "./format";
import type { Details, Item, Library } from "./library";
import { type Merged, mergeDocuments } from "./merge/documents";
import type { Choice } from "./merge/merger";
import { referenceTo } from "./names";

/** What an upgrade would make of a template. Nothing is saved yet. */
export interface Upgrade extends Merged {
  readonly entry: Entry;
  /** The version of the parent that it stands on, and the latest. */
  readonly from: Entry;
  readonly to: Entry;
  readonly choices: readonly (Choice | undefined)[];
}

/** A new template that starts as a copy of another, and remembers which. */
export async function derive(
  library: Library,
  reference: string,
  name: string,
  details: Details & { readonly note?: string } = {},
): Promise<Entry> {
  const { entry: parent, bytes } = await library.read(reference, "template");
  const { description, tags, jurisdiction, source, licence, swapped } = parent;
  const given = Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
  const inherited = { description, tags, jurisdiction, source, licence, swapped, type: fileTypeOf(parent.file) };
  const addition = { ...inherited, ...given, name, bytes, parent: originOf(parent), after: 0 };
  return (await library.add({ ...addition, kind: "template" }, "derive")).entry;
}

/** Undefined if the parent has nothing new. `choices` go with the conflicts in order, as a plan without them lists them. */
export async function planUpgrade(
  library: Library,
  reference: string,
  choices: readonly (Choice | undefined)[] = [],
): Promise<Upgrade | undefined> {
  const { entry, bytes: ours } = await latestTemplate(library, reference);
  const { parent } = entry;
  if (!parent) throw new UserError(`“${entry.name}” was not derived from another template.`);
  const { entry: to, bytes: theirs } = await library.read(parent.name, "template");
  if (to.sha256 === parent.sha256) return undefined;
  // An import may have given the version another number.
  const from = (await library.history(parent.name)).entries.findLast(({ sha256 }) => sha256 === parent.sha256);
  if (!from)
    throw new UserError(`The library no longer has ${referenceTo(parent)}, which “${entry.name}” was derived from.`);
  const merged = await mergeDocuments({ base: await library.file(from), ours, theirs }, choices);
  // A copy that nobody has changed takes all that the parent has, its formatting too.
  const isCopy = entry.sha256 === from.sha256;
  const notices = isCopy ? [] : [...merged.notices];
  if (to.licence !== from.licence)
    notices.push({
      message: "The parent’s licence has changed. This template’s is left as it is.",
      quote: to.licence ?? "",
    });
  return { ...merged, bytes: isCopy ? theirs : merged.bytes, notices, entry, from, to, choices };
}

/** Throws while a conflict is undecided, since the next upgrade would no longer show it. */
export async function saveUpgrade(library: Library, upgrade: Upgrade): Promise<Entry> {
  const { entry, from, to, bytes, conflicts, choices } = upgrade;
  if (conflicts.some((_, i) => !choices[i])) throw new UserError("Decide each conflict first.");
  const known = [...(from.swapped ?? []), ...(entry.swapped ?? [])].map((each) => JSON.stringify(each));
  const swapped = [
    ...(entry.swapped ?? []),
    ...(to.swapped ?? []).filter((each) => !known.includes(JSON.stringify(each))),
  ];
  const added = await library.add(
    {
      name: entry.name,
      kind: "template",
      bytes,
      type: fileTypeOf((entry.sha256 === from.sha256 ? to : entry).file),
      parent: originOf(to),
      swapped: swapped.length ? swapped : undefined,
      after: entry.version,
    },
    "upgrade",
  );
  return added.entry;
}

/** A change builds on the latest version, or it would undo those in between. */
export async function latestTemplate(library: Library, reference: string): Promise<Item> {
  const item = await library.read(reference, "template");
  const { name, version } = item.entry;
  if (version !== (await library.latestOf(name)))
    throw new UserError(`Only the latest version of “${name}” can be changed.`);
  return item;
}
