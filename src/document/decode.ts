import { UserError } from "./errors";

export const MAX_TEXT_BYTES = 64 * 1024 * 1024;

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. A code page is never guessed. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_TEXT_BYTES)
    throw new UserError(
      `The file is larger than ${MAX_TEXT_BYTES >> 20} MB, the most that Engross reads as text. Split it.`,
    );
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UserError("The file is not in UTF-8, so its accented letters cannot be read. Save it as UTF-8.");
  }
}
