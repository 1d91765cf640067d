import { constants, deflateRawSync } from "node:zlib";
import { FileHost } from "../../src/docx/file-host";
import { MAX_ENTRIES, MAX_FILE_BYTES, MAX_XML_BYTES } from "../../src/docx/limits";
import { Package } from "../../src/docx/package";
import { pack, readZip, unpack, writeZip } from "../../src/docx/zip";
import { doc } from "../support/build";

const MB = 1 << 20;
const PARTS = readZip(doc("x"));
const withMain = (change) =>
  writeZip(PARTS.map((entry) => (entry.name === "word/document.xml" ? { ...entry, ...change(entry) } : entry)));
const picture = (number, size) => ({ ...pack(`word/media/${number}.png`, Uint8Array.of(1, 2)), size });

/** Unpacks to 64 GB. */
function bomb() {
  const piece = deflateRawSync(Buffer.alloc(16 * MB), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array(4096).fill(piece), deflateRawSync("")]);
}

function sharingBytes() {
  const bytes = Buffer.from(writeZip([...PARTS, picture(1, 2), picture(2, 2)]));
  const offsetOf = (number) => bytes.lastIndexOf(`word/media/${number}.png`) - 4;
  bytes.copy(bytes, offsetOf(2), offsetOf(1), offsetOf(1) + 4);
  return bytes;
}

it.each([
  ["it is larger than 512 MB", () => Object.assign(new Uint8Array(MAX_FILE_BYTES + 1), [0x50, 0x4b])],
  ["it has more than 10000 parts", () => writeZip(Array(MAX_ENTRIES + 1).fill(picture(1, 2)))],
  ["it unpacks to over 1024 MB", () => writeZip([...PARTS, ...[1, 2, 3].map((i) => picture(i, 400 * MB))])],
  ["its text and formatting unpack to over", () => withMain(() => ({ size: MAX_XML_BYTES + 1 }))],
  ["word/media/2.png overlaps another part", sharingBytes],
])("refuses a file when %s", (cause, make) => {
  expect(() => new FileHost(make())).toThrow(cause);
});

it.each([
  ["far more than it says", () => ({ stored: bomb() })],
  ["a little more than it says", ({ size }) => ({ size: size - 1 })],
  ["less than it says", ({ size }) => ({ size: size + 1 })],
  ["nothing but padding", () => ({ stored: Buffer.concat([deflateRawSync("<"), Buffer.alloc(200 * MB)]) })],
  ["data packed by an unknown method", () => ({ method: 14 })],
])("refuses a part that holds %s", (_, change) => {
  expect(() => new FileHost(withMain(change))).toThrow("word/document.xml cannot be unpacked");
});

it("counts the XML of all parts together, whatever they are called", () => {
  const big = { ...picture(1, 0), size: MAX_XML_BYTES - 10 };
  const pkg = Package.open(writeZip([...PARTS, big]));

  pkg.xml(pkg.main);

  expect(() => pkg.with(new Map()).xml(big.name)).toThrow("its text and formatting unpack to over");
});

it("copies a large picture without unpacking it", () => {
  const saved = new FileHost(writeZip([...PARTS, picture(1, 900 * MB)])).save("docx");

  expect(readZip(saved).at(-1)).toEqual(picture(1, 900 * MB));
});

it.each([0, 1, 9])("unpacks a part of many steps that was packed at level %i", (level) => {
  const bytes = Buffer.from(Array.from({ length: 100_000 }, (_, i) => Math.imul(i, i * 7919)).join());

  expect(bytes.equals(unpack({ ...pack("a", bytes), stored: deflateRawSync(bytes, { level }) }))).toBe(true);
});
