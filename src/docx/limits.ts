import { UserError } from "../document/errors";

export const MAX_ENTRIES = 10_000;
export const MAX_PART_BYTES = 128 * 1024 * 1024;
export const MAX_XML_DEPTH = 256;

export function damaged(cause: string): UserError {
  return new UserError(
    `The file is damaged: ${cause}. Get a fresh copy, or open it in Word with Open and Repair and save it again.`,
  );
}

export function tooLarge(what: string): UserError {
  return new UserError(`The file is beyond what Engross reads: ${what}. Split the document, or save it again in Word.`);
}
