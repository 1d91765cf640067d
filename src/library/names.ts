import { crc32 } from "../document/crc32";
import { UserError } from "../document/errors";

const LONGEST = 60;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)\d)$/;

export function isName(text: string): boolean {
  return /^[a-z\d]+(?:-[a-z\d]+)*$/.test(text) && text.length <= LONGEST && !WINDOWS_DEVICE.test(text);
}

/** The name that a title is filed under: one folder, which every disk spells alike. A name gives itself. */
export function nameFor(title: string): string {
  const words = title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/ß/g, "ss")
    .replace(/(?<=[a-z])\p{M}+|['’]/gu, "")
    .match(/[\p{L}\p{N}\p{M}]+/gu);
  if (!words) throw new UserError("A name needs a letter or a digit.");
  const whole = words.join("-");
  if (isName(whole)) return whole;
  // The checksum keeps titles apart that differ only in what is left out.
  const checksum = crc32(new TextEncoder().encode(whole)).toString(16).padStart(8, "0");
  const start = (whole.match(/[a-z\d]+/g) ?? []).join("-").slice(0, LONGEST - checksum.length - 1);
  return `${start}-${checksum}`.replace(/^-|-(?=-)/g, "");
}

/** Reads `name` or `name@2`. */
export function readReference(reference: string): { name: string; version: number | undefined } {
  const [, title = reference, version] = /^(.*)@(\d+)$/s.exec(reference) ?? [];
  return { name: nameFor(title), version: version === undefined ? undefined : Number(version) };
}

export function referenceTo({ name, version }: { readonly name: string; readonly version: number }): string {
  return `${name}@${version}`;
}
