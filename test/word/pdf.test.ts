import { FileHost } from "../../src/docx/file-host";
import { anchorsFor } from "../../src/signing/list";
import { signersOf } from "../../src/signing/signers";
import { anchoredPdf, makesPdf } from "../../src/word/pdf";
import { contract, RULE } from "../signing/contract";
import { p, row, table, underlined } from "../support/build";
import { lookOf, textsOf } from "../support/inspect";
import { openInWord } from "../support/word";
import { PLATFORMS } from "./stand-in";

const BYTES = contract(
  `By: ${RULE}\tBy: ${RULE}`,
  table(row("Signature", "")),
  "Oak Ltd",
  p("By:", underlined("\t\t")),
);

async function exported(options = {}, prepare = undefined) {
  const { word } = await openInWord(BYTES, options);
  const snapshot = await new FileHost(word.save()).read();
  prepare?.(word);
  const result = await anchoredPdf(snapshot, anchorsFor(signersOf(snapshot), "docusign")).catch((error) => error);
  return { word, result };
}

it.each(Object.keys(PLATFORMS))(
  "has the anchors in the PDF, and leaves none in the document, on %s",
  async (platform) => {
    const { word, result } = await exported({ quirks: PLATFORMS[platform] });

    const printed = result.subarray("%PDF-".length);
    expect(textsOf(printed)).toEqual(
      expect.arrayContaining([
        `By: \\s1\\${RULE}`,
        "Title:\\t2\\",
        `By: \\s3\\${RULE}\tBy: \\s4\\${RULE}`,
        "\\s5\\",
        "By:\\s6\\\t\t",
      ]),
    );
    expect(lookOf(printed, "s6")).toBe('<w:color w:val="FFFFFF"/><w:sz w:val="2"/>');
    expect(textsOf(word.save())).toEqual(textsOf(BYTES));
    expect([word.openFiles, word.bugs]).toEqual([0, []]);
  },
);

it.each([
  [{ quirks: { pdfFails: true } }, undefined, "Word could not make the PDF"],
  [{ tracking: true }, undefined, "Track Changes is on"],
  [{}, (word) => (word.beforeSync = (sync) => (sync === 7 ? 0 : undefined)), "Word could not make the PDF"],
])("leaves the document as it was after a failure: %#", async (options, prepare, message) => {
  const { word, result } = await exported(options, prepare);

  expect(result.message).toContain(message);
  expect(textsOf(word.save())).toEqual(textsOf(BYTES));
});

it("writes nothing into a document that has changed", async () => {
  const { result } = await exported({}, (word) => word.typeOver("goods", "wares"));

  expect(result.message).toContain("has changed");
});

it.each([true, false])("asks Word whether it makes PDFs: %s", async (noPdf) => {
  await openInWord(BYTES, { quirks: { noPdf } });

  expect(makesPdf()).toBe(!noPdf);
});
