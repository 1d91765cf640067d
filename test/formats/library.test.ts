// Never write the saved file again: add another for a new version.
import { readFileSync } from "node:fs";
import { planUpgrade } from "../../src/library/derive";
import { importLibrary, zipStore } from "../../src/library/transfer";
import { verify } from "../../src/library/verify";
import { emptyLibrary } from "../support/library";

it("imports, verifies and upgrades a library of format 1", async () => {
  const library = emptyLibrary();

  await importLibrary(library, zipStore(readFileSync(`${__dirname}/library-1.zip`)));

  expect(await verify(library)).toEqual({ versions: 6, findings: [] });
  expect((await library.list()).entries).toMatchObject([
    { name: "house", kind: "playbook" },
    { name: "law", kind: "clause" },
    { name: "nda", version: 2, title: "Mutual NDA", tags: ["nda"], licence: "MIT", note: "Firmer remedy" },
    { name: "our-nda", parent: { name: "nda", version: 1 }, swapped: [{ from: { name: "law" }, licence: "MIT" }] },
  ]);
  expect(await planUpgrade(library, "our-nda")).toMatchObject({ changes: [{ place: "clause 6.2" }], conflicts: [] });
});
