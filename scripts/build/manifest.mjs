import { createHash } from "node:crypto";

const LOCAL = "https://localhost:3000";

/** Turns `manifest.xml` into that of a site at `base`. Without one, it stays the manifest for this computer. */
export function manifestFor(base) {
  if (base === undefined) return String;
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (url?.protocol !== "https:" || url.username || url.password || /[?#]/.test(base))
    throw new Error(`“${base}” is no base address. Give one such as https://example.com/engross, without ? or #.`);
  const address = url.href.replace(/\/+$/, "");
  return (manifest) =>
    String(manifest)
      .replaceAll(LOCAL, () => address.replaceAll("&", "&amp;"))
      .replace(/(?<=<Id>)[^<]+/, (own) => idFor(own, address));
}

/** A name-based UUID. Word tells add-ins apart by it, so each site needs its own, and the same one in every build. */
function idFor(namespace, name) {
  const hash = createHash("sha1").update(namespace.replaceAll("-", ""), "hex").update(name).digest();
  hash[6] = (hash[6] & 0x0f) | 0x50;
  hash[8] = (hash[8] & 0x3f) | 0x80;
  return hash.toString("hex", 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
