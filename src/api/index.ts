// The package's library entry: see docs/api.md. Everything exported here is a promise to other people's programs.
import type {
  DocumentResult,
  Edit,
  FillOptions,
  FillResult,
  JsonObject,
  RedlineOptions,
  ReviewOptions,
  ReviewResult,
  ScanOptions,
  ScanResult,
} from "./types";

export type * from "./types";

/** Lists a template's questions and marks, as `engross scan --json` does. */
export async function scan(file: Uint8Array, options: ScanOptions = {}): Promise<ScanResult> {
  return (await import("./template")).scanFile(file, options);
}

/** Writes a finished document from a template or a draft. A key is a question's id, label or name. */
export async function fill(file: Uint8Array, answers: JsonObject, options: FillOptions = {}): Promise<FillResult> {
  return (await import("./template")).fillFile(file, answers, options);
}

/** Finds where a Word document departs from a playbook, as `engross review --json` does. */
export async function review(file: Uint8Array, options: ReviewOptions = {}): Promise<ReviewResult> {
  return (await import("./review")).reviewFile(file, options);
}

/** Writes all of the edits as tracked changes and comments, or none. */
export async function redline(
  file: Uint8Array,
  edits: readonly Edit[],
  options: RedlineOptions = {},
): Promise<DocumentResult> {
  return (await import("./redline")).redlineFile(file, edits, options);
}
