import type { Edit } from "../document/edit";
import type { Problem } from "../document/host";
import { effectsOf } from "../document/predict";
import type { Snapshot } from "../document/snapshot";
import { placeName, shorten } from "../document/text";

/** Cross-references that stay while the clause that they point at goes. */
export function lostReferences(snapshot: Snapshot, edits: readonly Edit[]): Problem[] {
  const { removed, emptied, replaced } = effectsOf(snapshot, edits);
  const paragraphs = snapshot.stories.flatMap((story) => story.paragraphs);
  const goes = ({ id }: { id: number }): boolean => removed.has(id) || emptied.has(id);
  const gone = new Set(paragraphs.filter(goes).flatMap(({ bookmarks }) => bookmarks.map(({ name }) => name)));
  return paragraphs.flatMap((paragraph) => {
    if (goes(paragraph) || paragraph.contents) return [];
    return paragraph.fields.flatMap(({ code, from, to }) => {
      const cut = replaced.get(paragraph.id)?.some(({ span }) => span.from <= from && to <= span.to);
      if (cut || !gone.has(/^\s*REF\s+(\S+)/i.exec(code)?.[1] ?? "")) return [];
      const message = `The reference “${paragraph.text.slice(from, to)}” in ${placeName(snapshot, paragraph.id)} points at a clause that is gone.`;
      return { message, quote: shorten(paragraph.text.slice(Math.max(0, from - 40), to + 30)) };
    });
  });
}
