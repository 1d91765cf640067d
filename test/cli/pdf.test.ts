import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pdf, pdfText } from "../support/pdf";

const folder = mkdtempSync(join(tmpdir(), "engross-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PICTURE = "q 600 0 0 800 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q";
const LAW = pdfText("7. This Agreement shall be governed by and construed under the", "laws of the State of Ohio.");

/** In a process of its own, since Jest cannot load pdf.js. */
function extract(content) {
  const path = join(folder, "a.pdf");
  writeFileSync(path, content);
  const args = ["scripts/train/run.mjs", "src/cli/main.ts", "extract", path, "--json"];
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

it("reads a PDF, and names the pages that are scanned", () => {
  const { status, stdout } = extract(pdf(LAW, PICTURE));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    governingLaw: { value: "Ohio", place: "clause 7", quote: expect.stringContaining("under the\nlaws of") },
    warnings: ["These pages are scanned and were not read: 2."],
  });
});

it.each([
  ["scanned", pdf(PICTURE, `${PICTURE} ${pdfText("Page 2")}`), "The PDF is scanned"],
  ["no PDF at all", "Hello", "It is not a PDF that can be read"],
])("says so if it is %s", (_, content, message) => {
  expect(extract(content)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
