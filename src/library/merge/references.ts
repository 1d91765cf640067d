import type { Replace } from "../../document/edit";
import type { Problem } from "../../document/host";
import { sharedWords } from "../../document/merge/align";
import { Counterparts } from "../../document/merge/counterparts";
import { linesOf, Tree } from "../../document/merge/tree";
import { numbersAfter } from "../../document/renumbering";
import type { Paragraph, Snapshot } from "../../document/snapshot";
import { placeName, quoteAround } from "../../document/text";
import { ReferenceFinder } from "../../template/references/find";

/** With a smaller share of words in common, another clause has taken the place. */
const ALIKE = 0.4;

/**
 * A cross-reference is right for the document that its paragraph comes from. This gives it the number that the same
 * clause has in `result`. A paragraph counts as from the first of `sources` that has it word for word.
 */
export function mendReferences(
  result: Snapshot,
  sources: readonly Snapshot[],
): { edits: Replace[]; notices: Problem[] } {
  const edits: Replace[] = [];
  const notices: Problem[] = [];
  const [tree, numbers] = [new Tree(result), numbersAfter(result, []).get(undefined)!];
  const done = new Set<Paragraph>();
  for (const source of sources) {
    const [own, before] = [new Tree(source), numbersAfter(source, []).get(undefined)!];
    const [places, finder] = [new Counterparts(own, tree), new ReferenceFinder(source, before)];
    const lines = source.stories.flatMap((story) => own.of(story).flatMap(linesOf));
    const heirs = new Map(
      lines.map((line) => {
        const heir = places.of(line);
        return [line.first, heir && sharedWords(line, heir) >= ALIKE ? heir.first : undefined];
      }),
    );
    for (const [paragraph, heir] of heirs) {
      if (heir?.text !== paragraph.text || done.has(heir)) continue;
      done.add(heir);
      for (const { targets, show, isDoubtful, from, to } of finder.in(paragraph)) {
        const old = paragraph.text.slice(from, to);
        const [text, ...others] = new Set(
          targets.map((target) => {
            const [was, now] = [before.get(target), heirs.get(target)];
            if (!now || !was || !show) return now && old;
            const is = numbers.get(now);
            return is && (show(is) === show(was) ? old : show(is));
          }),
        );
        if (!targets.length || (text === old && !others.length)) continue;
        const place = placeName(result, heir.id);
        const quote = quoteAround(paragraph.text, from, to);
        const tell = (message: string): void => void notices.push({ message, quote });
        if (isDoubtful || others.length)
          tell(`“${old}” in ${place} was left as it is. If it means a clause of this document, correct it.`);
        else if (text === undefined) tell(`The reference “${old}” in ${place} points at a clause that is gone.`);
        else {
          edits.push({ kind: "replace", span: { paragraph: heir.id, from, to }, expect: old, text });
          tell(`The reference “${old}” in ${place} is now “${text}”.`);
        }
      }
    }
  }
  return { edits, notices };
}
