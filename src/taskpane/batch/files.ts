import { refuseDraft } from "../../batch/batch";
import { writeCsv } from "../../batch/csv";
import type { Sheet } from "../../batch/sheet";
import { readSheets } from "../../batch/table";
import type { Host, Problem } from "../../document/host";
import { FileHost } from "../../docx/file-host";
import type { Answers } from "../../template/answers";
import type { Template } from "../../template/model";
import { refresh, type Session } from "../../template/session";
import { separators } from "../../template/values/numbers";
import { download } from "../files";

/** A copy of the open document, with the user's answers and corrections so far. */
export interface Original {
  readonly host: FileHost;
  readonly template: Template;
  readonly answers: Answers;
  /** Answers whose place has gone from the document. */
  readonly problems: readonly Problem[];
}

export interface Spreadsheet {
  /** Without its extension. */
  readonly stem: string;
  readonly sheets: ReadonlyMap<string, Sheet>;
}

export async function readOriginal(open: Host, given: Session): Promise<Original> {
  const host = new FileHost(await open.bytes());
  await refuseDraft(host);
  const { session, problems } = await refresh(given, host);
  return { host, template: session.template, answers: session.answers, problems };
}

export async function readSpreadsheet(
  name: string,
  bytes: Promise<Uint8Array>,
  { locale }: Template,
): Promise<Spreadsheet> {
  return { stem: name.replace(/\.\w{3,4}$/, ""), sheets: readSheets(await bytes, locale) };
}

/** Where the comma is the decimal mark, Excel expects semicolons. */
export function downloadCsv(name: string, rows: readonly (readonly string[])[]): void {
  download(name, writeCsv(rows, separators(navigator.language).decimal === "," ? ";" : ","));
}
