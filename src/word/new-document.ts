import { toBase64 } from "../document/base64";

/** Opens a .docx as a new, unsaved document (WordApi 1.3). False if Word refuses, as it may on the web. */
export function openAsNew(bytes: Uint8Array): Promise<boolean> {
  return Word.run(async (context) => {
    context.application.createDocument(toBase64(bytes)).open();
    await context.sync();
    return true;
  }).catch(() => false);
}
