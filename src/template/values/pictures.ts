import Big from "big.js";
import { zlibSync } from "fflate";
import { encode } from "uqr";
import { fromBase64 } from "../../document/base64";
import { crc32 } from "../../document/crc32";
import type { Picture } from "../../document/edit";
import { AnswerError } from "./locale";
import { isRecord, memberOf, type Value, type ValueRecord } from "./value";

/** The width between the margins of an ordinary page. */
const WIDEST = 600;
const QR_SIZE = 150;
const QR_MODULE = 8;

/** The picture that a Json2doc answer describes. `hint` is the tag's prefix, for an answer that is bare text. */
export function pictureOf(value: Value, hint: string | undefined): Picture | undefined {
  const record: ValueRecord = isRecord(value) ? value : new Map([[hint === "image" ? "src" : "data", value]]);
  const type = record.get("type") ?? (hint?.startsWith("qr_") ? "qrcode" : hint);
  if (type !== "image" && type !== "qrcode") return undefined;
  const bytes =
    type === "image"
      ? bytesOf(record.get("src"))
      : qrCode(qrText(memberOf(record, "qrType") ?? hint?.slice(3), record.get("data") ?? record));
  const { width, height, type: format } = measure(bytes);
  const [givenWidth, givenHeight] = ["width", "height"].map((key) => pixels(record.get(key) ?? record.get("size")));
  const shown =
    givenWidth ?? (givenHeight ? (givenHeight * width) / height : Math.min(width, type === "image" ? WIDEST : QR_SIZE));
  const alt = record.get("alt");
  return {
    bytes,
    type: format,
    width: shown,
    height: givenHeight ?? (shown * height) / width,
    alt: typeof alt === "string" ? alt : "",
  };
}

function pixels(value: Value): number | undefined {
  if (value === undefined || value === null) return undefined;
  const size = value instanceof Big ? value.toNumber() : Number(value);
  if (!(size >= 1 && size <= 5000)) throw new AnswerError("A picture’s width and height are from 1 to 5000 pixels.");
  return size;
}

function bytesOf(source: Value): Uint8Array {
  const bytes = typeof source === "string" ? fromBase64(source.replace(/^data:[^,]*;base64,/, "")) : undefined;
  if (!bytes)
    throw new AnswerError(
      "A picture’s src must be a data: address or Base64, or on the command line a file. Engross fetches nothing.",
    );
  return bytes;
}

export function measure(bytes: Uint8Array): Pick<Picture, "type" | "width" | "height"> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let found: Pick<Picture, "type" | "width" | "height"> | undefined;
  const start = bytes.length > 24 ? view.getUint32(0) : 0;
  if (start === 0x89504e47) found = { type: "png", width: view.getUint32(16), height: view.getUint32(20) };
  if (start === 0x47494638) found = { type: "gif", width: view.getUint16(6, true), height: view.getUint16(8, true) };
  for (let at = 2; start >>> 16 === 0xffd8 && !found && at + 9 < bytes.length; at += 2 + view.getUint16(at + 2)) {
    const marker = bytes[at + 1]!;
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) found = { type: "jpeg", width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
  if (!found?.width || !found.height) throw new AnswerError("The picture is not a PNG, JPEG or GIF file.");
  return found;
}

export function qrText(type: Value, data: Value): string {
  if (typeof data === "string" && data) return data;
  const field = (...keys: string[]): string =>
    String(keys.map((key) => (isRecord(data) ? memberOf(data, key) : undefined)).find(Boolean) ?? "");
  const escaped = (...keys: string[]): string =>
    field(...keys)
      .replace(type === "wifi" ? /[\\;,:"]/g : /[\\;,]/g, "\\$&")
      .replace(/\r?\n/g, "\\n");
  if (type === "wifi" && field("ssid"))
    return `WIFI:T:${escaped("security", "encryption") || (field("password") ? "WPA" : "nopass")};S:${escaped("ssid")};P:${escaped("password")};;`;
  if (type === "vcard" && field("name", "lastName", "firstName")) {
    const name = escaped("name") || `${escaped("firstName")} ${escaped("lastName")}`.trim();
    const lines = {
      N: `${escaped("lastName", "name")};${escaped("firstName")}`,
      FN: name,
      ORG: escaped("organization", "company"),
      TITLE: escaped("title"),
      TEL: escaped("phone"),
      EMAIL: escaped("email"),
      URL: field("url", "website").replace(/\s/g, ""),
    };
    return [
      "BEGIN:VCARD",
      "VERSION:3.0",
      ...Object.entries(lines).flatMap(([key, value]) => (value ? `${key}:${value}` : [])),
      "END:VCARD",
    ].join("\r\n");
  }
  if (field("url")) return field("url");
  throw new AnswerError("A QR code needs its data: text, or a url, an ssid or a name.");
}

/** As a PNG of one bit a pixel, with a byte to each module. */
function qrCode(text: string): Uint8Array {
  if (new TextEncoder().encode(text).length > 2300) throw new AnswerError("The text is too long for a QR code.");
  const { data, size } = encode(text, { ecc: "M", border: 4 });
  const rows = data.flatMap((row) =>
    Array.from({ length: QR_MODULE }, () => [0, ...row.map((dark) => (dark ? 0 : 255))]).flat(),
  );
  const number = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
  const chunk = (name: string, content: Iterable<number>): number[] => {
    const body = Uint8Array.from([...new TextEncoder().encode(name), ...content]);
    return [...number(body.length - 4), ...body, ...number(crc32(body))];
  };
  const side = number(size * QR_MODULE);
  return Uint8Array.from([
    0x89,
    0x50,
    0x4e,
    0x47,
    13,
    10,
    26,
    10,
    ...chunk("IHDR", [...side, ...side, 1, 0, 0, 0, 0]),
    ...chunk("IDAT", zlibSync(Uint8Array.from(rows))),
    ...chunk("IEND", []),
  ]);
}
