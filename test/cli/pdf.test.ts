import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "engross-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PICTURE = "q 600 0 0 800 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q";
const text = (...lines) => `BT /F 11 Tf 13 TL 60 700 Td ${lines.map((line) => `(${line}) Tj T*`).join(" ")} ET`;
const LAW = text("7. This Agreement shall be governed by and construed under the", "laws of the State of Ohio.");

function pdf(...pages) {
  const font = "<< /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>";
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, i) => `${3 + 2 * i} 0 R`).join(" ")}] >>`,
    ...pages.flatMap((page, i) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Resources ${font} /Contents ${4 + 2 * i} 0 R >>`,
      `<< /Length ${page.length} >>\nstream\n${page}\nendstream`,
    ]),
  ];
  return `%PDF-1.4\n${objects.map((body, i) => `${i + 1} 0 obj\n${body}\nendobj\n`).join("")}trailer\n<< /Root 1 0 R >>\n%%EOF`;
}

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
  ["scanned", pdf(PICTURE, `${PICTURE} ${text("Page 2")}`), "The PDF is scanned"],
  ["no PDF at all", "Hello", "It is not a PDF that can be read"],
])("says so if it is %s", (_, content, message) => {
  expect(extract(content)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
