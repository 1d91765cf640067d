import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { doc, p, partOf } from "../support/build";
import { withFolder } from "../support/cli";

const { engross, path, read, save } = withFolder();

test("the built program's threads give the files and the report of one thread, in row order", async () => {
  save("t.docx", doc(p("{party} pays {fee}.{#late} Interest runs.{/late}"), p("{#late}Interest is {rate}.{/late}")));
  const rows = Array.from({ length: 400 }, (_, i) => `P${i},${i % 50 ? i : ""},${i % 7 ? "no" : "yes"}`);
  save("rows.csv", ["party,fee,late", ...rows].join("\n"));
  const args = (folder) => ["batch", path("t.docx"), "--rows", path("rows.csv"), "--out-dir", path(folder)];
  const strict = 'data:text/javascript,process.on("worker", (w) => w.on("error", () => process.exit(9)))';
  const many = spawnSync(process.execPath, ["--import", strict, resolve("dist/cli/engross.js"), ...args("many")]);
  const one = await engross("batch t.docx --rows rows.csv --out-dir".split(" ").concat(path("one")));

  expect([many.status, one.code]).toEqual([1, 1]);
  expect(many.stdout.toString().replaceAll(path("many"), "one")).toBe(one.out);
  expect(many.stderr.toString()).toBe(one.error);
  const files = readdirSync(path("one"));
  expect(files).toHaveLength(336);
  expect(readdirSync(path("many"))).toEqual(files);
  expect(files.filter((name) => partOf(read(`many/${name}`)) !== partOf(read(`one/${name}`)))).toEqual([]);
});
