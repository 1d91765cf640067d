import { readFileSync } from "node:fs";
import { manifestFor } from "../../scripts/build/manifest.mjs";

const LOCAL = readFileSync("manifest.xml", "utf8");

const built = (base) => manifestFor(base)(Buffer.from(LOCAL));
const idOf = (manifest) => /<Id>(.*)<\/Id>/.exec(manifest)[1];
const addressesIn = (manifest) => manifest.match(/(?<=DefaultValue=")https?:[^"]*/g);

it("keeps the manifest for this computer without a base address", () => {
  expect(built(undefined)).toBe(LOCAL);
});

it.each([
  ["https://example.com", "https://example.com"],
  ["https://EXAMPLE.com:8443/engross//", "https://example.com:8443/engross"],
  ["https://example.com/Ash $& Co", "https://example.com/Ash%20$&amp;%20Co"],
])("puts every address under %s", (base, written) => {
  const paths = addressesIn(LOCAL).map((address) => new URL(address).pathname);

  expect(addressesIn(built(base))).toEqual(paths.map((path) => written + path));
});

it("gives each site an id of its own, and the same one in every release", () => {
  const id = idOf(built("https://example.com/engross"));

  expect(id).toBe("3a4f885f-8143-5e77-b8d8-6997e663e7e2");
  expect(idOf(built("https://example.com/engross/"))).toBe(id);
  expect([idOf(LOCAL), idOf(built("https://example.com/trial"))]).not.toContain(id);
});

it.each([
  "http://example.com",
  "example.com",
  "https://jo:secret@example.com",
  "https://example.com/?",
  "https://example.com/#pane",
  true,
])("refuses the base address %s", (base) => {
  expect(() => manifestFor(base)).toThrow("is no base address");
});
