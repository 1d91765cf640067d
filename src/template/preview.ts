import type { Extent } from "../document/snapshot";
import { readable } from "../document/text";
import { type Mark, textOf } from "./model";

export interface Sentence {
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

const REACH = 90;

/** The extent of a mark's sentence, cut at a word where that runs long, and whether it was cut at each end. */
export function sentenceExtent(mark: Mark): Extent & { readonly cutBefore: boolean; readonly cutAfter: boolean } {
  const { flow } = mark;
  const [from, to] = [mark.set?.[0]!.from ?? mark.from, mark.set?.at(-1)!.to ?? mark.to];
  const [before, after] = [flow.before(from, REACH), flow.after(to, REACH)];
  const start = [...before.matchAll(/(?<=\p{L}{4}|[)”\]])[.!?]\s+(?=\P{Ll})|。/gu)].at(-1);
  const end = /(?<=^|\p{L}{4}|[)”\]])[.!?](?=\s+\P{Ll}|$)|。/u.exec(after);
  const [cutBefore, cutAfter] = [!start && before.length === REACH, !end && after.length === REACH];
  return {
    from: from - before.length + (start ? start.index + start[0].length : cutBefore ? before.indexOf(" ") + 1 : 0),
    to: to + (end ? end.index + 1 : cutAfter && after.includes(" ") ? after.lastIndexOf(" ") : after.length),
    cutBefore,
    cutAfter,
  };
}

/** Document text as a screen can show it. The private-use characters are symbol fonts' bullets and boxes. */
export function shown(text: string): string {
  return readable(text)
    .replace(/[\uf0b7\uf06c\uf09f]/g, "●")
    .replace(/[\uf000-\uf0ff]/g, "☐")
    .replace(/\t/g, " ");
}

export function sentenceAround(mark: Mark): Sentence {
  const { from, to, cutBefore, cutAfter } = sentenceExtent(mark);
  const { flow } = mark;
  const inLine = (start: number, end: number): string => shown(flow.text.slice(start, end));
  const [first, last] = [flow.lineAt(mark.from), flow.lineAt(mark.to)];
  return {
    before: (cutBefore ? "…" : "") + inLine(Math.max(from, first.from), mark.from).trimStart(),
    text: shown(textOf(mark)),
    after: inLine(mark.to, Math.min(to, last.to)).trimEnd() + (cutAfter ? "…" : ""),
  };
}
