import { FileHost } from "../docx/file-host";
import { type Opened, openFile } from "../review/text/open";
import type { PdfJs } from "../review/text/pdf";

export const CONTRACT_FILES = ".docx,.dotx,.docm,.pdf,.txt,.md,.html,.htm";

async function loadPdfJs(): Promise<PdfJs> {
  const pdfJs = await import("pdfjs-dist/legacy/build/pdf.mjs");
  pdfJs.GlobalWorkerOptions.workerSrc = new URL("pdfjs-dist/legacy/build/pdf.worker.min.mjs", import.meta.url).href;
  return pdfJs;
}

/** A file that the user has chosen. */
export function openAttached(name: string, bytes: Uint8Array): Promise<Opened> {
  return openFile(name, bytes, { word: (file) => new FileHost(file).read(), pdf: loadPdfJs });
}
