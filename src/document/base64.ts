export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  // Spreading the bytes would go through an iterator, which is several times slower.
  for (let at = 0; at < bytes.length; at += 0x8000)
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 0x8000));
  return btoa(binary);
}

/** Undefined for text that is not Base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
  } catch {
    return undefined;
  }
}
