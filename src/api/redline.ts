import { UserError } from "../document/errors";
import { readRequests, writeRequests } from "../review/redline/requests";
import { checkOptions, open, saved } from "./given";
import type { DocumentResult, Edit, RedlineOptions } from "./types";

const DRAFT = "This is a draft, and still holds its template. Finish it before you send it.";

export async function redlineFile(
  file: Uint8Array,
  edits: readonly Edit[],
  options: RedlineOptions,
): Promise<DocumentResult> {
  checkOptions(options, { author: ["String"] });
  if (!Array.isArray(edits)) throw new UserError("The edits must be an array.");
  const host = open(file);
  const faults = await writeRequests(host, readRequests(edits), options.author);
  if (faults.length) throw new UserError(["Nothing was written.", ...faults].join("\n  "));
  return saved(host, (await host.stored("draft")) === undefined ? [] : [DRAFT]);
}
