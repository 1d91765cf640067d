import { unzipSync } from "fflate";
import { FileHost } from "../../src/docx/file-host";
import { readZip } from "../../src/docx/zip";
import { doc, partOf, relationships, xml, zip } from "../support/build";
import { fillOn } from "../support/fill";
import { textsOf } from "../support/inspect";

const ole = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), Buffer.from(stream, "utf16le")]);
const withMain = (change) =>
  zip({ ...unzipSync(doc("By {{a}}")), "word/document.xml": change(partOf(doc("By {{a}}"))) });

function corrupted() {
  const bytes = doc("x");
  readZip(bytes).find(({ name }) => name === "word/document.xml").stored[40] ^= 1;
  return bytes;
}

it.each([
  ["is empty", new Uint8Array()],
  ["is cut short", doc("x").slice(0, 600)],
  ["is cut short", Buffer.from("PK")],
  ["is password-protected", ole("EncryptedPackage")],
  ["old Word 97-2003 .doc format", ole("WordDocument")],
  ["it is a PDF", Buffer.from("%PDF-1.7")],
  ["it is not a .docx package", Buffer.from("Dear Sirs")],
  ["it is a zip archive", zip({ "a.txt": "x" })],
  [
    "it is an Excel workbook",
    zip({ "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]), "xl/workbook.xml": "<workbook/>" }),
  ],
  ["The file is damaged: word/document.xml", corrupted()],
  ["not well-formed XML", withMain((text) => text.replace("</w:p>", ""))],
  ["document type declaration", withMain((text) => `<!DOCTYPE a [<!ENTITY b "c">]>${text}`)],
  ["nests deeper", doc(xml("<w:sdt>".repeat(300) + "</w:sdt>".repeat(300)))],
])("refuses a file that %s", (cause, bytes) => {
  expect(() => new FileHost(bytes)).toThrow(cause);
});

it.each([
  ["another prefix", (text) => text.replace(/\bw([:=])/g, "ns0$1")],
  [
    "the strict namespace",
    (text) =>
      text.replace(
        "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
        "http://purl.oclc.org/ooxml/wordprocessingml/main",
      ),
  ],
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${text}`, "utf16le")],
])("fills a part with %s", async (_, change) => {
  const host = new FileHost(withMain(change));

  await fillOn(host, { a: "é" }, true);

  expect(textsOf(host.save())).toEqual(["By é"]);
});

it("copies what it does not touch byte for byte", async () => {
  const odd = "<w:p  w:x='1'><!-- c --><w:unknown a='&#65;' /></w:p >";
  const bytes = doc(xml(odd), "By {{a}}", { header: "Same" });
  const host = new FileHost(bytes);
  const others = (each) => readZip(each).filter(({ name }) => name !== "word/document.xml");

  await fillOn(host, { a: "x" });

  expect(partOf(host.save())).toContain(odd);
  expect(others(host.save())).toEqual(others(bytes));
});

it("makes the file fit its extension, and leaves macros out of a .docx", () => {
  const host = new FileHost(
    doc("x", { files: { "word/vbaProject.bin": "code" }, links: [["vbaProject", "vbaProject.bin"]] }),
  );

  expect(partOf(host.save("docm"), "[Content_Types].xml")).toContain("macroEnabled.main");
  expect([partOf(host.save("docm"), "word/vbaProject.bin"), partOf(host.save("dotx"), "word/vbaProject.bin")]).toEqual([
    "code",
    undefined,
  ]);
  expect(partOf(host.save("docx"), "word/_rels/document.xml.rels")).not.toContain("vba");
});
