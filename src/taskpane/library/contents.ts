import { UserError } from "../../document/errors";
import type { Host } from "../../document/host";
import { FileHost } from "../../docx/file-host";
import { fileTypeOf } from "../../docx/file-type";
import { saveClause } from "../../library/clause/save";
import { playbookIn } from "../../library/content";
import { jsonFile } from "../../library/format";
import { readDraft } from "../../template/draft/format";
import { playbookNamed } from "../review/playbooks";
import { t } from "../text/t";
import type { Content } from "./views";

export const ACCEPTED = ".docx,.dotx,.docm,.dotm,.json";

/** Of a draft, only the template goes into the library: the answers are one client's. */
export async function templateIn(host: Host, address: string): Promise<Content> {
  const name = address.split(/[/\\]/).at(-1)!;
  const own = { kind: "template", title: name.replace(/\.\w+$/, ""), type: fileTypeOf(name) } as const;
  const draft = await host.stored("draft");
  if (draft === undefined) return { ...own, bytes: await host.bytes() };
  const message = t("This is a draft, so its template is added, without the answers or your own edits.");
  return { ...own, bytes: readDraft(draft).template, notices: [{ message, quote: "" }] };
}

export async function selectedClause(host: Host): Promise<Content> {
  const snapshot = await host.read();
  const selection = await host.selection(snapshot);
  if (!selection) throw new UserError(t("Select the clause in the document first, or click in its first paragraph."));
  return { kind: "clause", ...(await saveClause(host, selection, snapshot)) };
}

export async function fileContent(name: string, bytes: Uint8Array): Promise<Content> {
  return /\.json$/i.test(name)
    ? { kind: "playbook", bytes, title: playbookIn(bytes).name }
    : templateIn(new FileHost(bytes), name);
}

export function playbookContent(name: string): Content {
  return { kind: "playbook", bytes: jsonFile(playbookNamed(name)), title: name };
}
