import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { type Codec, codec } from "../docx/codec";

const NATIVE: Codec = {
  inflate(stored, size) {
    try {
      return inflateRawSync(stored, { maxOutputLength: size + 1, chunkSize: size + 64 });
    } catch {
      return undefined;
    }
  },
  deflate: (bytes) => deflateRawSync(bytes, { level: 3, chunkSize: 1024 + (bytes.length >> 3) }),
  crc32: (bytes) => crc32(bytes),
};

export function useZlib(): void {
  Object.assign(codec, NATIVE);
}
