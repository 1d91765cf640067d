import { UserError } from "../document/errors";

export const MAX_FILE_BYTES = 512 * 1024 * 1024;
export const MAX_ENTRIES = 10_000;
export const MAX_UNPACKED_BYTES = 1024 * 1024 * 1024;
/** Of all the parts that are read as XML, together. Pictures are never unpacked unless they are copied. */
export const MAX_XML_BYTES = 128 * 1024 * 1024;
export const MAX_XML_ELEMENTS = 2_000_000;
export const MAX_XML_DEPTH = 256;
export const MAX_PARAGRAPHS = 150_000;
/** Of fields inside fields, and of styles that are based on styles. */
export const MAX_NESTING = 256;
/** Of the XML that one write copies or brings in. */
export const MAX_NEW_CHARACTERS = 48_000_000;
export const MAX_NEW_ELEMENTS = 1_000_000;

export function damaged(cause: string): UserError {
  return new UserError(
    `The file is damaged: ${cause}. Get a fresh copy, or open it in Word with Open and Repair and save it again.`,
  );
}

export function tooLarge(what: string): UserError {
  return new UserError(`The file is beyond what Engross reads: ${what}. Split the document, or save it again in Word.`);
}

/** Cheaper than parsing, which would take the memory that the limit is there to save. */
export function countElements(xml: string): number {
  let count = 0;
  for (let at = xml.indexOf("<"); at >= 0; at = xml.indexOf("<", at + 3)) if (xml[at + 1] !== "/") count++;
  return count;
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw tooLarge(`it is larger than ${MAX_FILE_BYTES >> 20} MB`);
}
