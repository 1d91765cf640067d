import { groupBy } from "../collections";
import type { Span, Tag } from "../edit";
import { contains, type Control, type Extent, lastAtOrBefore, overlaps } from "../snapshot";
import type { Counterparts, Standing } from "./counterparts";
import { type Line, linesOf } from "./tree";
import type { Answer, Version } from "./version";

/** An answer that was written, and what has become of it. */
export interface Found {
  readonly tag: Tag;
  readonly written: string;
  /** Undefined if its paragraph is gone. */
  readonly now: string | undefined;
  readonly span: Span | undefined;
}

/** Its content control says exactly where an answer ends. Without one, words typed against it count as part of it. */
export function standingOf(places: Counterparts, old: Line, answer: Answer): Standing | undefined {
  const standing = places.standing(old, answer);
  if (!standing) return undefined;
  const { line } = standing;
  const written = old.text.slice(answer.from, answer.to);
  const reads = ({ from, to }: Extent): boolean => line.text.slice(from, to) === written;
  const near = controlsNear(line, answer.tag.tag, standing);
  const control = near.length === 1 ? near[0] : undefined;
  return control ? { line, from: control.from, to: control.to, isEdited: !reads(control) } : standing;
}

const controlsByTag = new WeakMap<Line, Map<string, Control[]>>();

function controlsNear(line: Line, tag: string, extent: Extent): Control[] {
  if (!controlsByTag.has(line)) {
    const all = line.gather(({ controls }) => controls).sort((a, b) => a.from - b.from);
    controlsByTag.set(
      line,
      groupBy(all, (control) => control.tag),
    );
  }
  const tagged = controlsByTag.get(line)!.get(tag) ?? [];
  return tagged
    .slice(Math.max(0, lastAtOrBefore(tagged, extent.from - 1)), lastAtOrBefore(tagged, extent.to) + 1)
    .filter((control) => overlaps(control, extent) || contains(extent, control));
}

export function findAnswers(old: Version, places: Counterparts): Found[] {
  const lines = old.snapshot.stories.flatMap((story) => old.of(story).flatMap(linesOf));
  return lines.flatMap((line) =>
    old.answersIn(line).map((answer) => {
      const standing = standingOf(places, line, answer);
      return {
        tag: answer.tag,
        written: line.text.slice(answer.from, answer.to),
        now: standing?.line.text.slice(standing.from, standing.to),
        span: standing?.line.spans(standing)[0],
      };
    }),
  );
}
