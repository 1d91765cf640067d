import { X509Certificate } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { localCertificate } from "../../src/cli/serve/certificate";
import { sideload } from "../../src/cli/serve/sideload";

const manifest = readFileSync("manifest.xml", "utf8");
const values = (pattern) => [...manifest.matchAll(pattern)].map(([, value]) => value);
const home = mkdtempSync(join(tmpdir(), "engross-"));
afterAll(() => rmSync(home, { recursive: true }));

it("has a manifest whose resources all exist, over HTTPS", () => {
  const addresses = values(/DefaultValue="(\w+:\/\/[^"]*)"/g);

  expect(values(/ id="([^"]+)"/g)).toEqual(expect.arrayContaining(values(/resid="([^"]+)"/g)));
  expect(addresses.filter((address) => !address.startsWith("https://localhost:3000/"))).toEqual([]);
  expect(
    addresses
      .map((address) => new URL(address).pathname)
      .filter((path) => !existsSync(`.${path}`) && !existsSync(`src/taskpane${path}`)),
  ).toEqual([]);
});

it("makes one certificate for localhost, and keeps no authority's key", async () => {
  const [first, second] = [await localCertificate(home), await localCertificate(home)];

  expect(new X509Certificate(first.cert).checkHost("localhost")).toBe("localhost");
  expect(second.cert).toEqual(first.cert);
  expect(readdirSync(home).filter((name) => name.endsWith(".key"))).toEqual(["localhost.key"]);
});

it.each([
  ["linux", /$^/, "none", []],
  ["win32", /query/, "none", ["reg"]],
  ["win32", /verifystore/, "done", ["reg", "certutil", "certutil", "reg", "cmd"]],
  ["win32", /certutil/, "trust", ["reg", "certutil", "certutil"]],
  ["darwin", /$^/, "done", ["open", "security", "open"]],
])("sideloads on %s when %s fails", async (platform, failing, outcome, commands) => {
  const ran = [];
  const run = (...words) => ran.push(words[0]) && !failing.test(words.join(" "));
  const { authority } = await localCertificate(home);

  expect(sideload({ authority, manifest: "manifest.xml", document: "a.docx" }, { platform, run, home })).toBe(outcome);
  expect(ran).toEqual(commands);
});
