import { messageOf, UserError } from "../document/errors";
import { capabilities } from "./capabilities";
import { CASES, runCase } from "./contract";
import { WordHost } from "./word-host";

function flatOpc(body: string): string {
  const part = (name: string, type: string, xml: string): string =>
    `<pkg:part pkg:name="${name}" pkg:contentType="application/vnd.openxmlformats-${type}+xml"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;
  const schemas = "http://schemas.openxmlformats.org";
  const link = `<Relationship Id="rId1" Type="${schemas}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>`;
  return (
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">' +
    part(
      "/_rels/.rels",
      "package.relationships",
      `<Relationships xmlns="${schemas}/package/2006/relationships">${link}</Relationships>`,
    ) +
    part(
      "/word/document.xml",
      "officedocument.wordprocessingml.document.main",
      `<w:document xmlns:w="${schemas}/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`,
    ) +
    "</pkg:package>"
  );
}

function setBody(body: string | undefined): Promise<void> {
  return Word.run(async (context) => {
    if (body) context.document.body.insertOoxml(flatOpc(body), "Replace");
    else context.document.body.clear();
    await context.sync();
  });
}

/** Runs the host contract in the open document, which must be empty, and returns a report. It holds no user's text. */
export async function selfCheck(platform: string, onProgress: (share: number) => void): Promise<string> {
  const host = new WordHost();
  const { stories, tracking } = await host.read();
  const { paragraphs, stored } = stories[0]!;
  if (stored > paragraphs.length || paragraphs.some(({ text, struck, cell }) => text.trim() || struck.length || cell)) {
    throw new UserError(
      "The self-check writes in the document, so it needs an empty one. Open a new blank document and run it there.",
    );
  }
  if (tracking) throw new UserError("Turn off Track Changes, then run the self-check.");

  const cases = CASES.filter(({ track }) => !track || host.canTrack);
  const lines = [];
  let failed = 0;
  try {
    for (const [i, each] of cases.entries()) {
      const faults = await setBody(each.body)
        .then(() => runCase(host, each))
        .catch((error: unknown) => [messageOf(error)]);
      lines.push(`${faults.length ? "FAILED" : "ok"}: ${each.name}`, ...faults.map((fault) => `  ${fault}`));
      failed += Number(faults.length > 0);
      onProgress((i + 1) / cases.length);
    }
  } finally {
    await setBody(undefined);
  }
  const version = Office.context.diagnostics?.version ?? "";
  return [
    `Engross self-check, ${platform} ${version}`,
    `Extras: ${capabilities().join(", ") || "none"}`,
    ...lines,
    `${cases.length - failed} passed, ${failed} failed`,
  ].join("\n");
}
