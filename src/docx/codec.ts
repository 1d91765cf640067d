import { deflateSync, Inflate } from "fflate";
import { crc32 } from "../document/crc32";

export interface Codec {
  /** Undefined for broken data, and for data that holds more than `size`. */
  inflate(stored: Uint8Array, size: number): Uint8Array | undefined;
  deflate(bytes: Uint8Array): Uint8Array;
  crc32(bytes: Uint8Array): number;
}

/** It works anywhere. Node puts its own zlib here, which is several times as fast. */
export const codec: Codec = { inflate, deflate: (bytes) => deflateSync(bytes, { level: 4 }), crc32 };

/** Unpacks to at most 1,032 times as much. */
const STEP_BYTES = 16 * 1024;
/** A block that is not compressed gives nothing until all of its 64 KB are there. */
const MOST_IDLE_STEPS = 8;

/** In steps, so that an entry that holds more than it says is given up at once. `inflateSync` would run on. */
function inflate(stored: Uint8Array, size: number): Uint8Array | undefined {
  let length = 0;
  try {
    const bytes = new Uint8Array(size);
    const stream = new Inflate((chunk) => {
      bytes.set(chunk, length);
      length += chunk.length;
    });
    for (let at = 0, idle = 0; at < stored.length; at += STEP_BYTES) {
      const before = length;
      stream.push(stored.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= stored.length);
      // Whatever follows the end of the data would pile up in the stream.
      idle = length === before ? idle + 1 : 0;
      if (idle > MOST_IDLE_STEPS) break;
    }
    return bytes.subarray(0, length);
  } catch {
    return undefined;
  }
}
