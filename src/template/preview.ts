import { type Extent, overlaps } from "../document/snapshot";
import { readable } from "../document/text";
import type { Mark, Question } from "./model";
import type { Changes, Write } from "./plan/changes";
import type { Evaluation } from "./plan/evaluate";

/** A mark's sentence in three parts, with the answers given so far in place. */
export interface Sentence {
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

const REACH = 90;

/** Document text as a screen can show it. The private-use characters are symbol fonts' bullets and boxes. */
export function shown(text: string): string {
  return readable(text)
    .replace(/[\uf0b7\uf06c\uf09f]/g, "●")
    .replace(/[\uf000-\uf0ff]/g, "☐")
    .replace(/\t+/g, " ");
}

/** The place that best shows what a question is for: where its answer is printed, if it is. */
export function shownMark({ marks }: Question): Mark | undefined {
  return marks.find((mark) => mark.kind !== "logic") ?? marks[0];
}

/** A mark, or the whole of its set where that stands in one paragraph. */
export function placeOf(mark: Mark): Extent {
  const [from, to] = [mark.set?.[0]!.from ?? mark.from, mark.set?.at(-1)!.to ?? mark.to];
  return mark.flow.lineAt(from).to >= to ? { from, to } : mark;
}

const writesInPlace = new WeakMap<Changes, Write[]>();

/** What is written at each mark, the first time round a loop, in the offsets of the story as it is. */
function firstWrites(changes: Changes | undefined): Write[] {
  if (!changes) return [];
  if (!writesInPlace.has(changes)) {
    const inPlace = changes.writes.map((write) => ({
      ...write,
      from: write.origin!,
      to: write.origin! + write.to - write.from,
    }));
    writesInPlace.set(changes, [...new Map(inPlace.reverse().map((write) => [write.from, write])).values()]);
  }
  return writesInPlace.get(changes)!;
}

export function sentenceAround(mark: Mark | undefined, evaluation?: Evaluation): Sentence {
  if (!mark) return { before: "", text: "", after: "" };
  const { flow } = mark;
  const { from, to } = placeOf(mark);
  const [before, after] = [flow.before(from, REACH), flow.after(to, REACH)];
  const start = [...before.matchAll(/(?<=\p{L}{4}|[)”\]])[.!?]\s+(?=\P{Ll})|。/gu)].at(-1);
  const end = /(?<=^|\p{L}{4}|[)”\]])[.!?](?=\s+\P{Ll}|$)|。/u.exec(after);
  const [cutBefore, cutAfter] = [!start && before.length === REACH, !end && after.length === REACH];
  const first =
    from - before.length + (start ? start.index + start[0].length : cutBefore ? before.indexOf(" ") + 1 : 0);
  const last = to + (end ? end.index + 1 : cutAfter && after.includes(" ") ? after.lastIndexOf(" ") : after.length);

  const writes = firstWrites(evaluation?.changes.get(flow))
    .filter((write) => overlaps(write, { from: first, to: last }))
    .sort((a, b) => a.from - b.from);
  const part = (extent: Extent): string => {
    let text = "";
    let at = extent.from;
    for (const write of writes.filter((each) => overlaps(each, extent))) {
      text += flow.text.slice(at, write.from) + write.text;
      at = write.to;
    }
    return shown(text + flow.text.slice(at, extent.to));
  };
  return {
    before: (cutBefore ? "…" : "") + part({ from: first, to: from }).trimStart(),
    text: part({ from, to }),
    after: part({ from: to, to: last }).trimEnd() + (cutAfter ? "…" : ""),
  };
}
