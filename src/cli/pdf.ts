import type { PdfJs } from "../review/text/pdf";

/** pdf.js warns on standard output if it cannot draw, which we never ask of it. */
export async function loadPdfJs(): Promise<PdfJs> {
  const { log } = console;
  console.log = () => undefined;
  try {
    return await import("pdfjs-dist/legacy/build/pdf.mjs");
  } finally {
    console.log = log;
  }
}
