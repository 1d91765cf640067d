import { UserError } from "../document/errors";

export const MAX_FILE_BYTES = 512 * 1024 * 1024;
export const MAX_ENTRIES = 10_000;
export const MAX_UNPACKED_BYTES = 1024 * 1024 * 1024;
/** Of all the parts that are read as XML, together. Pictures are never unpacked unless they are copied. */
export const MAX_XML_BYTES = 128 * 1024 * 1024;
export const MAX_XML_DEPTH = 256;

export function damaged(cause: string): UserError {
  return new UserError(
    `The file is damaged: ${cause}. Get a fresh copy, or open it in Word with Open and Repair and save it again.`,
  );
}

export function tooLarge(what: string): UserError {
  return new UserError(`The file is beyond what Engross reads: ${what}. Split the document, or save it again in Word.`);
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw tooLarge(`it is larger than ${MAX_FILE_BYTES >> 20} MB`);
}
