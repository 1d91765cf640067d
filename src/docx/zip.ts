import { UserError } from "../document/errors";
import { codec } from "./codec";
import { checkFileSize, damaged, MAX_ENTRIES, MAX_UNPACKED_BYTES, tooLarge } from "./limits";

/** An entry as it is stored, so that it can be copied without being unpacked. */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly stored: Uint8Array;
}

const LOCAL = 0x04034b50;
const CENTRAL = 0x02014b50;
const END = 0x06054b50;
const END_64 = 0x06064b50;
const END_64_LOCATOR = 0x07064b50;
const IN_ZIP_64 = 0xffffffff;
const DEFLATE = 8;
const UTF8_NAMES = 0x800;
const FIRST_OF_JANUARY_1980 = 0x21;

export function readZip(bytes: Uint8Array): ZipEntry[] {
  checkFileSize(bytes.length);
  try {
    return readDirectory(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    throw error instanceof RangeError ? damaged("it is cut short") : error;
  }
}

function readDirectory(bytes: Uint8Array, view: DataView): ZipEntry[] {
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== END) if (bytes.length - --end > 0x10000 + 22) throw damaged("it is cut short");
  const end64 = end >= 20 && u32(end - 20) === END_64_LOCATOR ? u64(end - 12) : -1;
  const wide = end64 >= 0 && u32(end64) === END_64;
  const count = wide ? u64(end64 + 32) : u16(end + 10);
  if (count > MAX_ENTRIES) throw tooLarge(`it has more than ${MAX_ENTRIES} parts`);

  const entries: ZipEntry[] = [];
  let at = wide ? u64(end64 + 48) : u32(end + 16);
  while (entries.length < count) {
    if (u32(at) !== CENTRAL) throw damaged("its list of parts cannot be read");
    if (u16(at + 8) & 1) {
      throw new UserError("The file is a password-protected archive. Unpack it, and use the document inside.");
    }
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let extra = extras;
    while (extra < extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let next64 = extra - 4;
    const [size, storedSize, local] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP_64 ? u64((next64 += 8)) : u32(at + field),
    ) as [number, number, number];

    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    const data = local + 30 + u16(local + 26) + u16(local + 28);
    if (u32(local) !== LOCAL || data + storedSize > bytes.length) throw damaged(`${name} is cut short`);
    entries.push({
      name,
      method: u16(at + 10),
      crc: u32(at + 16),
      size,
      stored: bytes.subarray(data, data + storedSize),
    });
    at = extrasEnd + u16(at + 32);
  }
  checkSizes(entries);
  return entries;
}

/** Entries that share their bytes would each be unpacked, and each be written out again. */
function checkSizes(entries: readonly ZipEntry[]): void {
  let [end, unpacked] = [0, 0];
  for (const { name, size, stored } of entries.toSorted((a, b) => a.stored.byteOffset - b.stored.byteOffset)) {
    if (stored.byteOffset < end) throw damaged(`${name} overlaps another part`);
    end = stored.byteOffset + stored.length;
    unpacked += size;
  }
  if (unpacked > MAX_UNPACKED_BYTES) throw tooLarge(`it unpacks to over ${MAX_UNPACKED_BYTES >> 20} MB`);
}

export function unpack(entry: ZipEntry): Uint8Array {
  const bytes = entry.method === DEFLATE ? codec.inflate(entry.stored, entry.size) : entry.stored;
  if (bytes?.length !== entry.size) throw damaged(`${entry.name} cannot be unpacked`);
  if (codec.crc32(bytes) !== entry.crc) throw damaged(`${entry.name} fails its checksum`);
  return bytes;
}

export function pack(name: string, bytes: Uint8Array): ZipEntry {
  return { name, method: DEFLATE, crc: codec.crc32(bytes), size: bytes.length, stored: codec.deflate(bytes) };
}

export function writeZip(entries: readonly ZipEntry[]): Uint8Array<ArrayBuffer> {
  const names = entries.map((entry) => new TextEncoder().encode(entry.name));
  const directory = entries.reduce((sum, entry, i) => sum + 30 + names[i]!.length + entry.stored.length, 0);
  const directorySize = names.reduce((sum, name) => sum + 46 + name.length, 0);
  const bytes = new Uint8Array(directory + directorySize + 22);
  const view = new DataView(bytes.buffer);
  const u16 = (at: number, value: number): void => view.setUint16(at, value, true);
  const u32 = (at: number, value: number): void => view.setUint32(at, value, true);

  let local = 0;
  let central = directory;
  for (const [i, entry] of entries.entries()) {
    const name = names[i]!;
    for (const at of [local + 4, central + 6]) {
      u16(at, 20);
      u16(at + 2, name.length === entry.name.length ? 0 : UTF8_NAMES);
      u16(at + 4, entry.method);
      u16(at + 8, FIRST_OF_JANUARY_1980);
      u32(at + 10, entry.crc);
      u32(at + 14, entry.stored.length);
      u32(at + 18, entry.size);
      u16(at + 22, name.length);
    }
    u32(local, LOCAL);
    bytes.set(name, local + 30);
    bytes.set(entry.stored, local + 30 + name.length);
    u32(central, CENTRAL);
    u16(central + 4, 20);
    u32(central + 42, local);
    bytes.set(name, central + 46);
    local += 30 + name.length + entry.stored.length;
    central += 46 + name.length;
  }
  u32(central, END);
  u16(central + 8, entries.length);
  u16(central + 10, entries.length);
  u32(central + 12, directorySize);
  u32(central + 16, directory);
  return bytes;
}
