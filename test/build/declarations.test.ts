import { readFileSync } from "node:fs";
import { declarationOf } from "../../scripts/build/declarations.mjs";

it("keeps an export's comment and type, and drops its body", () => {
  const source = "/** Doubles. */\nexport async function twice(n: number = 1): Promise<number> { return 2 * n; }";

  expect(declarationOf(Buffer.from(source), "a.ts")).toBe(
    "/** Doubles. */\nexport declare function twice(n?: number): Promise<number>;\n",
  );
});

it("refuses an export that does not state its type", () => {
  expect(() => declarationOf("export const now = Date.now();", "a.ts")).toThrow(/^a\.ts: .*explicit type/);
});

it("gives the library entry types that need no file but the two that are shipped", () => {
  const shipped = ["src/api/index.ts", "src/api/types.ts"].map((path) => declarationOf(readFileSync(path), path));

  expect(new Set(shipped.join("").match(/(?<=from |import\()"[^"]*"/g))).toEqual(new Set(['"./types"']));
});
