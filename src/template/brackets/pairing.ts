import { type Extent, NOTE } from "../../document/snapshot";
import type { Flow } from "../flow";
import type { Finder } from "../marks/finder";
import { isRunawayNote } from "./notes";

export interface Bracket extends Extent {
  /** Between the brackets; `[[…]]` counts as one pair. */
  readonly inner: Extent;
  readonly children: readonly Bracket[];
}

const MAX_NESTING = 40;
/** How many paragraphs with text a pair may span, by how many of its ends stand at a paragraph's edge. */
const MOST_PARAGRAPHS = [2, 12, 150];
const BEFORE_OPENING = new RegExp(`^[\\s[“"${NOTE}]*(?:\\W?\\w{1,4}[.)]\\s*|[\\d.]+\\s*|[▪•-]\\s*)?$`);
const AFTER_CLOSING = new RegExp(`^[\\s\\].,;:”")${NOTE}]*(?:and|or)?\\s*$`);

/**
 * Pairs brackets. A plain stack would let one bracket that is never closed swallow pages, up to a stray `]`, so a pair
 * that spans paragraphs must look intended. The others are reported.
 */
export function pairBrackets(finder: Finder): Bracket[] {
  const { flow } = finder;
  const top: Bracket[] = [];
  const open: { at: number; children: Bracket[] }[] = [];
  const siblings = (): Bracket[] => open.at(-1)?.children ?? top;
  const report = (at: number, message: string): void =>
    finder.fault({ from: at, to: at + 1 }, "unbalanced-bracket", message);
  const abandon = (): void => {
    const { at, children } = open.pop()!;
    report(at, "This bracket is never closed.");
    for (const child of children) siblings().push(child);
  };

  for (const match of finder.text.matchAll(/[[\]［］]/g)) {
    const at = match.index;
    if ("[［".includes(match[0])) {
      if (open.length >= MAX_NESTING) abandon();
      open.push({ at, children: [] });
      continue;
    }
    while (open.length && !looksIntended(flow, open.at(-1)!.at, at)) abandon();
    const opening = open.pop();
    if (!opening) {
      report(at, "This bracket is never opened.");
      continue;
    }
    const { at: from, children } = opening;
    const [only] = children;
    const doubled = only?.from === from + 1 && only.to === at;
    siblings().push({
      from,
      to: at + 1,
      inner: doubled ? only.inner : { from: from + 1, to: at },
      children: doubled ? only.children : children,
    });
  }
  while (open.length) abandon();
  return top;
}

function looksIntended(flow: Flow, from: number, to: number): boolean {
  const [first, last] = [flow.lineAt(from), flow.lineAt(to)];
  if (first === last) return true;
  if (last.index - first.index > 1000 || isRunawayNote(flow, { from, to })) return false;
  const atStart = BEFORE_OPENING.test(flow.before(from));
  const atEnd = AFTER_CLOSING.test(flow.after(to + 1));
  const paragraphs = flow
    .linesOf({ from, to })
    .filter(({ paragraph }) => paragraph.text.trim() && paragraph.mark === "shown");
  const crossesCells = first.paragraph.cell?.row !== last.paragraph.cell?.row;
  // `[Name, of …` that lost its bracket stands mid-sentence; a passage that opens there goes on with its sentence.
  const goesOn =
    atStart ||
    /^\s*(?:[,;:(\p{Lu}]|and|or|provided|subject|except)/u.test(flow.after(from + 1)) ||
    !flow.after(from + 1).trim();
  if (!goesOn && paragraphs.length > 2) return false;
  return !(crossesCells && !atEnd) && paragraphs.length <= MOST_PARAGRAPHS[Number(atStart) + Number(atEnd)]!;
}
