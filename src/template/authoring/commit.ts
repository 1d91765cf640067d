import type { Host, Problem } from "../../document/host";
import type { Template } from "../model";
import { writeOwnSchema } from "../schema/own";
import type { Change } from "./guard";
import { entriesOf, readEntries, withEntries } from "./settings";

/** The document as a template, under the settings that it holds. */
export async function readTemplate(host: Host): Promise<Template> {
  const [snapshot, stored] = [await host.read(), await host.stored("settings")];
  return withEntries({ snapshot }, stored === undefined ? new Map() : readEntries(stored));
}

/** Keeps a template's settings inside the document. Without any, nothing is kept. */
export async function storeSettings(host: Host, template: Template): Promise<void> {
  const entries = entriesOf(template);
  const text = entries.size ? writeOwnSchema(entries) : undefined;
  if (text !== (await host.stored("settings"))) await host.store("settings", text);
}

/** Writes a change that was tried on `before`. Its settings are stored only if its text was written. */
export async function commit(host: Host, before: Template, { edits, template }: Change): Promise<readonly Problem[]> {
  const { written, problems } = await host.apply(before.snapshot, edits);
  if (written.length === edits.length) await storeSettings(host, template);
  return problems;
}
