import { UserError } from "./errors";

/** In hex. A string is hashed as UTF-8. */
export async function sha256(content: Uint8Array | string): Promise<string> {
  if (!crypto.subtle) throw new UserError("This browser computes no checksums unless the page is opened over HTTPS.");
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return hex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>)));
}

export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
