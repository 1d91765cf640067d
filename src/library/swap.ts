import { UserError } from "../document/errors";
import type { Problem } from "../document/host";
import type { ParagraphId } from "../document/snapshot";
import { FileHost } from "../docx/file-host";
import { fileTypeOf } from "../docx/file-type";
import { selectedText } from "../review/redline/selection";
import { insertClause, type Inserted } from "./clause/insert";
import { clauseAt } from "./clause/place";
import { saveClause, type SavedClause } from "./clause/save";
import type { TermMap } from "./clause/terms";
import { latestTemplate } from "./derive";
import { type Entry, originOf, type Swapped } from "./format";
import { type Item, type Library, wrongKind } from "./library";
import { findClause, type Named } from "./numbered";

/** A clause to put somewhere, and where it comes from. */
export interface Taken extends Omit<Swapped, "replaced"> {
  readonly bytes: Uint8Array;
  readonly notices: readonly Problem[];
}

export interface Swap extends Inserted {
  /** The template's new version. */
  readonly entry: Entry;
  /** The words that went. */
  readonly removed: string;
}

/** One clause of a document, named as `findClause` takes it. */
export async function clauseOf(host: FileHost, wanted: string): Promise<SavedClause & Pick<Named, "label">> {
  const snapshot = await host.read();
  const { paragraph, label } = findClause(snapshot, wanted);
  return { ...(await saveClause(host, clauseAt(snapshot, paragraph), snapshot)), label };
}

/** A stored clause or, with `wanted`, one clause of a template. The item may be of any library. */
export async function takeClause({ entry, bytes }: Item, wanted?: string): Promise<Taken> {
  const { name, kind, source, licence } = entry;
  if (kind === "playbook" || (kind === "template" && wanted === undefined)) throw wrongKind(name, "clause");
  const provenance = { from: originOf(entry), source, licence };
  if (wanted === undefined) return { ...provenance, bytes, notices: [] };
  const saved = await clauseOf(new FileHost(bytes), wanted);
  return { ...provenance, clause: saved.label, bytes: saved.bytes, notices: saved.notices };
}

/** Adds a version of a template with another clause in place of one. `which` is a name, or one of its `clausesIn`. */
export async function swapClause(
  library: Library,
  reference: string,
  which: string | { readonly paragraph: ParagraphId; readonly label: string },
  { bytes: clause, notices, ...provenance }: Taken,
  terms?: TermMap,
): Promise<Swap> {
  const { entry: old, bytes } = await latestTemplate(library, reference);
  const host = new FileHost(bytes);
  const snapshot = await host.read();
  const { paragraph, label } = typeof which === "string" ? findClause(snapshot, which) : which;
  const replace = clauseAt(snapshot, paragraph);
  const inserted = await insertClause(host, clause, { replace }, { snapshot, terms, unprotected: true });
  if (inserted.problems[0])
    throw new UserError(`Nothing was written, because the result did not verify. ${inserted.problems[0].message}`);
  const swapped = [...(old.swapped ?? []), { replaced: label, ...provenance }];
  const { entry } = await library.add(
    { name: old.name, kind: "template", bytes: host.save(), type: fileTypeOf(old.file), swapped, after: old.version },
    "swap",
  );
  return { ...inserted, notices: [...notices, ...inserted.notices], entry, removed: selectedText(snapshot, replace) };
}
