import { crc32 } from "../document/crc32";
import { UserError } from "../document/errors";
import { writeZip, type ZipEntry } from "../docx/zip";

/** A zip without its 64-bit extension holds no more. */
const MAX_FILES = 0xffff;
/** It is made in memory, twice over. */
const MAX_BYTES = 500 * 1024 * 1024;
const STORED = 0;

/** Documents gathered into one zip. They are compressed already. */
export class Archive {
  private readonly entries: ZipEntry[] = [];
  private size = 0;

  add(name: string, bytes: Uint8Array): void {
    this.size += bytes.length;
    if (this.size > MAX_BYTES || this.entries.length === MAX_FILES)
      throw new UserError(
        `Only ${this.entries.length} of these documents fit in one download. Split the spreadsheet, or use the command line.`,
      );
    this.entries.push({ name, method: STORED, crc: crc32(bytes), size: bytes.length, stored: bytes });
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return writeZip(this.entries);
  }
}
