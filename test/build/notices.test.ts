import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { noticesOf } from "../../scripts/build/notices.mjs";
import { withFolder } from "../support/cli";

const { path, save } = withFolder();

/** Returns the path of a file in the package. */
function install(name, fields, files = {}) {
  const root = `node_modules/${name}`;
  for (const [file, content] of Object.entries({ "package.json": { name, version: "1.0.0", ...fields }, ...files })) {
    mkdirSync(dirname(path(`${root}/${file}`)), { recursive: true });
    save(`${root}/${file}`, content);
  }
  return (file = "index.js") => path(`${root}/${file}`);
}

it("gives one notice for each package, and none for our own code", () => {
  const zip = install("zip", { license: "MIT" }, { LICENSE: "Zip's terms\n", "license.js": "code" });
  const xml = install("@ash/xml", { license: "Apache-2.0" }, { "LICENSE.txt": "Xml's terms", NOTICE: "Xml's notice" });

  expect(noticesOf([zip("a.js"), path("src/main.ts"), xml(), zip("b.js")])).toEqual([
    "@ash/xml 1.0.0 (Apache-2.0)\n\nXml's terms\n\nXml's notice",
    "zip 1.0.0 (MIT)\n\nZip's terms",
  ]);
});

it("adds the licence of code that a package carries, if that code is bundled", () => {
  const files = { LICENSE: "Own", "used/LICENSE.md": "Used", "unused/LICENSE.md": "Unused" };
  const client = install("client", { license: "ISC" }, files);

  expect(noticesOf([client("used/a.js")])).toEqual(["client 1.0.0 (ISC)\n\nOwn\n\nUsed"]);
});

it("takes the permissive one of two licences, and names its terms if the package has no file of them", () => {
  const either = install("either", { license: "(GPL-3.0-or-later OR MIT)", author: { name: "Ash & Co" } });

  expect(noticesOf([either()])).toEqual([
    "either 1.0.0 (MIT)\n\nThis package has no licence file. It is by Ash & Co. Its terms: https://spdx.org/licenses/MIT.html",
  ]);
});

it.each(["GPL-3.0-only", "(MIT AND GPL-3.0-only)", "UNLICENSED", undefined])("refuses the licence %s", (license) => {
  const strict = install("strict", { license });

  expect(() => noticesOf([strict()])).toThrow(`strict is under the licence “${license}”, so it may not be bundled.`);
});
