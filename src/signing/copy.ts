import { type Anchor, insertionOf, scaleOf } from "../document/anchor";
import { UserError } from "../document/errors";
import { lastAtOrBefore, locate, type Paragraph, type Snapshot } from "../document/snapshot";
import { differences } from "../document/verify";
import { FileHost } from "../docx/file-host";
import { readingOf } from "../docx/read/document";
import type { ParagraphSource } from "../docx/read/source";
import { Rewriter } from "../docx/rewriter";
import { withStored } from "../docx/stored";
import { declaringW } from "../docx/write/document";
import { textElement } from "../docx/write/new-text";
import { Properties } from "../docx/write/properties";
import { Revisions } from "../docx/write/revisions";
import { RunWriter } from "../docx/write/runs";
import { SpanWriter } from "../docx/write/spans";

/** A line of one-point text alone would shrink. This keeps its height, and takes no room. */
const STRUT = "\u00a0";

/** The document that a file host read `snapshot` from, with anchors, and without the template's settings. */
export async function anchoredCopy(snapshot: Snapshot, anchors: readonly Anchor[]): Promise<FileHost> {
  const { pkg, sources } = readingOf(snapshot);
  const rewriter = new Rewriter();
  const runs = new RunWriter(rewriter, new Revisions(pkg, undefined));
  for (const anchor of anchors) {
    const source = sources.get(anchor.paragraph)!;
    for (const copy of [source, ...source.twins]) {
      const spans = new SpanWriter(rewriter, runs, () => anchorRuns(anchor, copy));
      spans.replace(copy, insertionOf(anchor));
      for (const [element, xml] of spans.appended)
        rewriter.replace(element, () => element.openTag + rewriter.content(element) + xml + element.closeTag);
    }
  }
  const parts = new Set(anchors.map(({ paragraph }) => locate(snapshot, paragraph).story.part));
  const changes = new Map(
    [...parts].map((part) => [part, declaringW(pkg.xml(part), rewriter.document(pkg.xml(part)))]),
  );
  const host = new FileHost(withStored(pkg.with(changes), "settings", undefined).toBytes());

  const edits = anchors.map((anchor) => {
    const strut = needsStrut(sources.get(anchor.paragraph)!.paragraph, anchor) ? STRUT : "";
    return insertionOf({ ...anchor, text: anchor.text + strut });
  });
  if (differences(snapshot, edits, await host.read()).length)
    throw new UserError("The copy would not read as the document does, so nothing was written.");
  return host;
}

function needsStrut({ text }: Paragraph, { at }: Anchor): boolean {
  return !(text.slice(0, at).split("\v").at(-1)! + text.slice(at).split("\v")[0]!).trim();
}

function anchorRuns(anchor: Anchor, { element, paragraph, pieces }: ParagraphSource): string {
  const fill = [element.child("w:pPr"), element.closest(({ name }) => name === "w:tc")?.child("w:tcPr")]
    .map((properties) => properties?.child("w:shd")?.attribute("w:fill"))
    .find((colour) => /^[\da-f]{6}$/i.test(colour ?? ""));
  // The paragraph's style may be in capitals, which a PDF's text would then have.
  const look =
    `<w:caps w:val="0"/><w:smallCaps w:val="0"/><w:noProof/><w:vanish w:val="0"/><w:color w:val="${fill ?? "FFFFFF"}"/><w:spacing w:val="0"/>` +
    `<w:w w:val="${scaleOf(anchor)}"/><w:sz w:val="2"/><w:szCs w:val="2"/><w:u w:val="none"/>`;
  const run = `<w:r><w:rPr>${look}</w:rPr>${textElement("w:t", anchor.text)}</w:r>`;
  if (!needsStrut(paragraph, anchor)) return run;
  const model = pieces[lastAtOrBefore(pieces, anchor.at)]?.node.parent ?? element.child("w:pPr");
  const strut = new Properties("w:rPr", model?.child("w:rPr"))
    .remove("w:u", "w:highlight", "w:shd")
    .set("w:w", '<w:w w:val="1"/>');
  return `${run}<w:r>${strut.xml}${textElement("w:t", STRUT)}</w:r>`;
}
