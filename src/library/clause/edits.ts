import { groupBy } from "../../document/collections";
import type { Block, InsertBlocks, ParagraphEdit, RemoveRow, Source } from "../../document/edit";
import { locate, type Paragraph, sameCell, type Snapshot } from "../../document/snapshot";
import { readDocument, readingOf } from "../../docx/read/document";
import { wordType } from "../../docx/standard";
import { Additions } from "../../docx/write/additions";
import { placeOf } from "../../review/redline/selection";
import type { Site } from "./place";

/** The document's styles and lists around nothing but the new text, so that either host can bring it in. */
function sourceFor(snapshot: Snapshot, body: string, lists: readonly string[]): Source {
  const { pkg } = readingOf(snapshot);
  const root = pkg.xml(pkg.main);
  const additions = new Additions(pkg);
  const declaration = `xmlns:w="${root.namespace}"`;
  let numbering = pkg.related(pkg.main, "numbering");
  if (!numbering && lists.length) {
    numbering = additions.freshName(pkg.main.replace(/(?<![^/])[^/]*$/, "numbering.xml"));
    additions.part(numbering, `<w:numbering ${declaration}></w:numbering>`, wordType("numbering"));
    additions.link(pkg.main, "numbering", numbering);
  }
  for (const xml of lists) additions.append(numbering!, xml);
  const open = root.namespaceOf("w") ? root.openTag : `${root.openTag.slice(0, -1)} ${declaration}>`;
  additions.replacePart(pkg.main, `${open}<w:body>${body}</w:body>${root.closeTag}`);
  return {
    snapshot: readDocument(additions.addTo(pkg)).snapshot,
    lists: new Map([...snapshot.lists.keys()].map((id) => [id, id])),
  };
}

function blocksOf(paragraphs: readonly Paragraph[]): Block[] {
  const whole = ({ id, text }: Paragraph): Block => ({
    model: id,
    takes: [{ paragraph: id, from: 0, to: text.length, edits: [] }],
  });
  const split = (some: readonly Paragraph[], key: (each: Paragraph) => number): Paragraph[][] => [
    ...groupBy(some, key).values(),
  ];
  return split(paragraphs, ({ id, cell }) => cell?.table ?? id).map((block) =>
    block[0]!.cell
      ? {
          model: block[0]!.id,
          rows: split(block, ({ cell }) => cell!.row).map((row) => ({
            model: row[0]!.id,
            cells: split(row, ({ cell }) => cell!.column).map((cell) => ({
              model: cell[0]!.id,
              blocks: cell.map(whole),
            })),
          })),
        }
      : whole(block[0]!),
  );
}

/** Puts the XML `body` at the site. `lists` are the new lists that it uses. */
export function insertion(snapshot: Snapshot, site: Site, body: string, lists: readonly string[]): InsertBlocks {
  const source = sourceFor(snapshot, body, lists);
  const blocks = blocksOf(source.snapshot.stories[0]!.paragraphs);
  const { last, replaced, peer } = site;
  const { story, index } = locate(snapshot, last.id);
  const next = story.paragraphs[index + 1];
  const isAfterTable = peer && next && !sameCell(last, peer.line);
  const before = replaced[0] ?? (isAfterTable ? next : !last.text && last.pinned ? last : undefined);
  return {
    kind: "insertBlocks",
    ...placeOf(before ?? last),
    where: before ? "before" : "after",
    blocks,
    source,
    group: 0,
  };
}

/** Takes away the paragraphs and tables that a clause replaces. */
export function removals({ replaced }: Site): (ParagraphEdit | RemoveRow)[] {
  const blocks = groupBy(replaced, (each) => (sameCell(each, replaced[0]!) ? each.id : each.cell!.row));
  return [...blocks.values()].map(([first]) => {
    const kind = !sameCell(first!, replaced[0]!) ? "removeRow" : first!.pinned ? "emptyParagraph" : "removeParagraph";
    return { kind, ...placeOf(first!), group: 0 };
  });
}
