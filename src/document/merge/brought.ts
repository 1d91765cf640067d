import type { Block as NewBlock, NewRow, Source } from "../edit";
import type { Counterparts } from "./counterparts";
import { type Block, Line, ownLines, type Row } from "./tree";
import type { Version } from "./version";

/** A block of another document, as an edit brings it in. */
export function brought(block: Block): NewBlock {
  if (!(block instanceof Line))
    return { model: ownLines(block.rows[0]!)[0]!.first.id, rows: block.rows.map(broughtRow) };
  const takes = block.paragraphs.map(({ id, text }) => ({ paragraph: id, from: 0, to: text.length, edits: [] }));
  return { model: (block.last.endsSection ? block.last : block.first).id, takes, endsSection: block.last.endsSection };
}

export function broughtRow(row: Row): NewRow {
  const cells = row.cells.map(({ blocks }) => ({
    model: (blocks.at(-1) as Line).first.id,
    blocks: blocks.map(brought),
  }));
  return { model: cells[0]!.model, cells };
}

/** `next` as a source for the document that `places` finds its sibling in. */
export function asSource(next: Version, places: Counterparts): Source {
  const lists = new Map<string, string>();
  const { snapshot } = next;
  const definitionOf = ({ lists: all }: Version["snapshot"], id: string): string => JSON.stringify(all.get(id));
  for (const [{ first: was }, { first: is }] of places.lines) {
    const id = was.list?.id;
    const isShared = id !== undefined && definitionOf(snapshot, id) === definitionOf(places.old.snapshot, id);
    if (isShared && is.list && was.text === is.text && !lists.has(id)) lists.set(id, is.list.id);
    else if (isShared && is.list?.id === id) lists.set(id, id);
  }
  return { snapshot, lists };
}
