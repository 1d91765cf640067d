import { messageOf, UserError } from "../../document/errors";

export type PdfJs = typeof import("pdfjs-dist/legacy/build/pdf.mjs");

/** A page with fewer letters than this has at most a stamp or a number. */
const FEWEST = 40;

/** The text, with `\f` between pages, and the numbers of the pages that are only pictures. */
export async function readPdf(
  bytes: Uint8Array,
  { getDocument, OPS }: PdfJs,
): Promise<{ text: string; scanned: number[] }> {
  const pictures = [OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject];
  const task = getDocument({ data: new Uint8Array(bytes), isEvalSupported: false, verbosity: 0, stopAtErrors: true });
  const pages: string[] = [];
  const scanned: number[] = [];
  try {
    const pdf = await task.promise;
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      let [text, last] = ["", NaN];
      for (const item of (await page.getTextContent()).items) {
        if (!("str" in item)) continue;
        const y = item.transform[5] as number;
        if (item.str.trim()) {
          // More than a line's height apart is a new paragraph.
          const drop = Math.abs(last - y) / (item.height || 10);
          text += drop > 1.7 ? "\n\n" : drop > 0.6 ? "\n" : "";
          last = y;
        }
        text += item.str + (item.hasEOL ? " " : "");
      }
      pages.push(text.replace(/ \n/g, "\n"));
      const bare = (text.match(/\p{L}/gu)?.length ?? 0) < FEWEST;
      if (bare && (await page.getOperatorList()).fnArray.some((operator) => pictures.includes(operator)))
        scanned.push(number);
    }
  } catch (error) {
    throw new UserError(
      (error as Error).name === "PasswordException"
        ? "The PDF needs a password. Save a copy without one."
        : `It is not a PDF that can be read (${messageOf(error).replace(/\.$/, "")}).`,
    );
  } finally {
    await task.destroy();
  }
  if (scanned.length && pages.every((text, i) => scanned.includes(i + 1) || !text.trim()))
    throw new UserError(
      "The PDF is scanned: its pages are pictures, with no text to read. Run text recognition (OCR) on it first.",
    );
  return { text: pages.join("\n\f"), scanned };
}
