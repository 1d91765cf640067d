import type { Model } from "../../ai/model";
import { type FirstDraft, firstDraft } from "../../assist/write/first-draft";
import { inspect, type Inspection } from "../../assist/write/inspect";
import { isEmpty } from "../../assist/write/place";
import type { Host } from "../../document/host";
import type { Snapshot } from "../../document/snapshot";
import { createDocument } from "../../docx/create/create";
import { FileHost } from "../../docx/file-host";

/** A first draft as a file, and as that file reads. */
export interface Made extends FirstDraft, Inspection {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly snapshot: Snapshot;
  /** The open document is empty, and so can take it. */
  readonly fits: boolean;
}

export async function makeDraft(model: Model, description: string, host: Host): Promise<Made> {
  const draft = await firstDraft(model, description);
  const bytes = createDocument(draft.document);
  const snapshot = await new FileHost(bytes).read();
  return { ...draft, ...inspect(snapshot), bytes, snapshot, fits: isEmpty(await host.read()) };
}
