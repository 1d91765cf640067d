import { FileHost } from "../docx/file-host";
import { scan } from "../template/scan";
import { schemaFrom, type SchemaSource } from "../template/schema/source";
import type { Source } from "./answers";
import { Batch } from "./batch";
import { matchColumns } from "./columns";

/** A batch as plain data, which can be sent to another thread. */
export interface Job extends Pick<Source, "table" | "shared" | "dateOrder"> {
  readonly bytes: Uint8Array;
  readonly settings: SchemaSource | undefined;
  readonly locale: string | undefined;
  readonly pattern: string;
}

export async function batchOf({ bytes, settings, locale, pattern, ...rows }: Job): Promise<Batch> {
  const host = new FileHost(bytes);
  const template = scan(await host.read(), { locale, schema: schemaFrom(settings) });
  return new Batch(host, { ...rows, template, matching: matchColumns(rows.table.columns, template) }, pattern);
}
