import { type Edit, type NewParagraph, textLike } from "../../document/edit";
import { UserError } from "../../document/errors";
import type { Selection } from "../../document/host";
import { align, type Pair, sharedWords } from "../../document/merge/align";
import { Line } from "../../document/merge/tree";
import { type Extent, locate, sameCell, type Snapshot } from "../../document/snapshot";
import { readable, showsText, storable } from "../../document/text";
import { ordinaryAt } from "./looks";
import { reword } from "./reword";
import { placeOf, spansOf } from "./selection";
import { difference, tokensOf } from "./words";

/** What is selected of one line. */
interface Part extends Extent {
  readonly line: Line;
  readonly text: string;
}

type Wording = { readonly text: string };

/** How much better new wording must match two paragraphs than one, for them to be joined. */
const JOIN_GAIN = 0.15;

/**
 * The smallest edits, in whole words, that make the selection read `newText`, in which `\n` parts paragraphs. They
 * share `group`, so a host writes all or none. There are none if it reads so already.
 */
export function redline(snapshot: Snapshot, selection: Selection, newText: string, group = 0): Edit[] {
  const parts = partsOf(snapshot, selection);
  const pairs = withJoins(paired(parts, wordings(parts, newText)));
  const edits = pairs.flatMap(([old, next], i): Edit[] => {
    if (old) return next ? reworded(old as Part, next.text) : removed(old as Part);
    const before = pairs.findLast((pair, n) => n < i && pair[0])?.[0] as Part | undefined;
    const { line } = before ?? parts[0]!;
    const blocks: NewParagraph[] = [
      { model: line.first.id, takes: [textLike(line.first, ordinaryAt(line.first), next.text)] },
    ];
    return [
      { kind: "insertBlocks", ...placeOf(before ? line.last : line.first), where: before ? "after" : "before", blocks },
    ];
  });
  return edits.map((edit) => ({ ...edit, group }));
}

function partsOf(snapshot: Snapshot, selection: Selection): Part[] {
  const parts: Part[] = [];
  for (const span of spansOf(snapshot, selection)) {
    const line = new Line([locate(snapshot, span.paragraph).paragraph]);
    const part = { line, from: span.from, to: span.to, text: line.text.slice(span.from, span.to) };
    parts.push(parts.at(-1)?.line.last.mark === "deleted" ? joined(parts.pop()!, part) : part);
  }
  return parts;
}

function joined(a: Part, b: Part): Part {
  const line = new Line([...a.line.paragraphs, ...b.line.paragraphs]);
  return { line, from: a.from, to: a.line.text.length + b.to, text: `${a.text} ${b.text}` };
}

/** The new paragraphs. A line end that stands where the old text has a line break is that break. */
function wordings(parts: readonly Part[], newText: string): Wording[] {
  const text = newText
    .split("\v")
    .map((each) => storable(each).replaceAll("\v", "\n"))
    .join("\v");
  const old = parts.map((part) => part.text).join("\n");
  const breaks = new Set<number>();
  if (/[\v\f]/.test(old)) {
    const { kept } = difference(tokensOf(old.replace(/[\v\f]/g, "\n")), tokensOf(text), [old.length, text.length]);
    for (const [was, is] of kept) if (/[\v\f]/.test(old[was.from]!)) breaks.add(is.from);
  }
  return text
    .replace(/\n/g, (end, at: number) => (breaks.has(at) ? "\v" : end))
    .split("\n")
    .map((each) => ({ text: each }));
}

/** A paragraph that is selected only in part has to take the first or last wording. Blank paragraphs are left alone. */
function paired(parts: readonly Part[], lines: readonly Wording[]): Pair<Wording>[] {
  const [first, last] = [parts[0]!, parts.at(-1)!];
  const opens = showsText(first.line.text.slice(0, first.from));
  const closes = showsText(last.line.text.slice(last.to));
  if (parts.length === 1 && lines.length === 1 && (opens || closes || first.from === first.to || lines[0]!.text))
    return [[first, lines[0]!]];
  if (opens && closes && parts.length === 1)
    throw new UserError("A new paragraph cannot start in the middle of one. Select up to the paragraph’s end.");
  const hasWords = ({ text }: Wording): boolean => readable(text).trim() !== "";
  const middle = (all: readonly Wording[]): Wording[] =>
    all.slice(Number(opens), closes ? -1 : undefined).filter(hasWords);
  if (opens && closes && lines.length === 1) {
    const ends = sameCell(first.line.last, last.line.first) && !parts.some(({ line }) => line.last.endsSection);
    if (ends && parts.every(({ line }) => sameCell(line.first, first.line.first)))
      return [[parts.reduce(joined), lines[0]!]];
  }
  const inner = align(middle(parts), middle(lines), {
    key: ({ text }) => readable(text),
    score: (a, b) => 0.01 + sharedWords(a, b) ** 2,
  });
  const closing = opens && lines.length === 1 ? { text: "" } : lines.at(-1)!;
  return [...(opens ? [[first, lines[0]!] as const] : []), ...inner, ...(closes ? [[last, closing] as const] : [])];
}

/** A paragraph whose words have gone into its neighbour's wording is joined to that, not struck and retyped. */
function withJoins(pairs: readonly Pair<Wording>[]): Pair<Wording>[] {
  const done: Pair<Wording>[] = [];
  for (let pair of pairs) {
    for (let before = done.at(-1); before?.[0] && pair[0] && !before[1] !== !pair[1]; before = done.at(-1)) {
      const [a, b] = [before[0] as Part, pair[0] as Part];
      const [own, wording] = before[1] ? [a, before[1]] : [b, pair[1]!];
      const isNext = b.line.first.ordinal === a.line.last.ordinal + 1 && sameCell(a.line.last, b.line.first);
      const both = joined(a, b);
      if (!isNext || a.line.last.pinned || sharedWords(both, wording) < sharedWords(own, wording) + JOIN_GAIN) break;
      done.pop();
      pair = [both, wording];
    }
    done.push(pair);
  }
  return done;
}

function reworded({ line, from, to }: Part, text: string): Edit[] {
  const joins = line.paragraphs.slice(0, -1).filter(({ mark }) => mark !== "deleted");
  return [...reword(line, { from, to }, text), ...joins.map((each): Edit => ({ kind: "join", ...placeOf(each) }))];
}

/** A paragraph that Word needs, or that holds a picture or text box, loses only its words. */
function removed(part: Part): Edit[] {
  const { line } = part;
  if (line.last.pinned || line.text.includes("\ufffc")) return reword(line, part, "");
  return line.paragraphs.map((each) => ({ kind: "removeParagraph", ...placeOf(each) }));
}
