import { locate, lookAt, NOTE, type Paragraph, sameCell, type Snapshot } from "../../document/snapshot";
import { lookKey, ordinaryAt } from "./looks";
import { typedNumber } from "./typed-numbers";

const LONGEST_HEADING = 80;
/** Letters, bullets and numbers in brackets rank below any `7.2.1`. */
export const LOWEST = 10;

export function wordsStart(paragraph: Paragraph): number {
  return typedNumber(paragraph)?.to ?? Math.max(0, paragraph.text.search(/\S/));
}

/** Each paragraph, together with those whose hidden or deleted marks run them into it. */
export function runsOn(paragraphs: readonly Paragraph[]): Paragraph[][] {
  const groups: Paragraph[][] = [];
  for (const [i, paragraph] of paragraphs.entries()) {
    const before = paragraphs[i - 1];
    if (before?.text && before.mark !== "shown") groups.at(-1)!.push(paragraph);
    else groups.push([paragraph]);
  }
  return groups;
}

/** Such a group as the one paragraph that it seems to be. */
export function joined(paragraphs: readonly Paragraph[]): Paragraph {
  return paragraphs.reduce((line, { text, looks }) => {
    const by = line.text.length;
    const moved = looks.map(({ from, to, look }) => ({ from: from + by, to: to + by, look }));
    return { ...line, text: line.text + text, looks: [...line.looks, ...moved] };
  });
}

/** A paragraph that is nothing but a clause's title. */
export function isHeading(paragraph: Paragraph): boolean {
  const from = wordsStart(paragraph);
  const words = paragraph.text.slice(from).replaceAll(NOTE, "").trim();
  if (words.length > LONGEST_HEADING || /[,;]$/.test(words) || runIn(paragraph)) return false;
  const isNumbered = paragraph.number !== undefined || typedNumber(paragraph) !== undefined;
  const look = paragraph.looks.find(({ to }) => to > ordinaryAt(paragraph))?.look;
  const standsOut = look?.bold || look?.underline || (/\p{Lu}{2}/u.test(words) && !/[\p{Ll}\p{Lo}]/u.test(words));
  if (paragraph.centred && !isNumbered && paragraph.ordinal < 3) return false;
  return (
    Boolean(standsOut) ||
    (!/[.:]$/.test(words) && /^\p{Lu}/u.test(words) && (paragraph.outline !== undefined || isNumbered))
  );
}

/** A paragraph that tells the drafter what to do, and so is no model for a clause. */
export function isDraftingNote(paragraph: Paragraph): boolean {
  const isBracketed = !paragraph.list && /^\s*\[[^]*\][\s\u0002]*$/.test(paragraph.text);
  return (
    isBracketed &&
    Boolean(lookAt(paragraph, ordinaryAt(paragraph)).italic || /comment|note|guidance/.test(paragraph.style))
  );
}

/** The title that opens a paragraph, as in `Term. This Agreement…`, and what parts it from the text. */
export function runIn(paragraph: Paragraph): { from: number; to: number; gap: string } | undefined {
  const from = wordsStart(paragraph);
  const found = /^(\[?\p{Lu}[^.:“”"\t]{1,78}?)([.:])(\u0002*\s+)(?=\S)/u.exec(paragraph.text.slice(from));
  if (!found) return undefined;
  const [all, title, stop, space] = found as unknown as [string, string, string, string];
  const gap = space.replaceAll(NOTE, "");
  const own = lookKey(paragraph, from + Number(title.startsWith("[")));
  const ordinary = lookKey(paragraph, ordinaryAt(paragraph, { from: from + all.length, to: paragraph.text.length }));
  const isSetApart = own !== ordinary && own === lookKey(paragraph, from + title.length - 1);
  const isTitleCase = title.split(" ").length <= 5 && !/(?:^|\s)\p{Ll}{4}/u.test(title) && title.length > 3;
  if (!isSetApart && !isTitleCase) return undefined;
  const hasStop = lookKey(paragraph, from + title.length) === own;
  return { from, to: from + title.length + Number(hasStop), gap: hasStop ? gap : stop + gap };
}

/** 1 for `7.` and `Article IV`, 2 for `7.2`; undefined without a number. */
export function rankOf(paragraph: Paragraph): number | undefined {
  const label = paragraph.number ?? typedNumber(paragraph)?.label;
  if (label === undefined) return paragraph.list && LOWEST;
  if (label.includes(")")) return LOWEST;
  return /\d+(?:\.\d+)*/.exec(label)?.[0].split(".").length ?? (/\p{L}{4}|^[IVXL]+\.$/u.test(label) ? 1 : LOWEST);
}

/**
 * The index of the last of a story's `paragraphs`, from `after` on, of the clause that `opening` starts. A new clause any
 * earlier would take the rest of that clause for its own.
 */
export function endOfClause(
  snapshot: Snapshot,
  paragraphs: readonly Paragraph[],
  opening: Paragraph,
  after: Paragraph,
): number {
  const { index } = locate(snapshot, after.id);
  const own = rankOf(opening) ?? (isHeading(opening) ? 0 : undefined);
  const runOn = (from: number): number =>
    paragraphs[from]!.mark === "hidden" && paragraphs[from + 1] ? runOn(from + 1) : from;
  if (own === undefined) return runOn(index);
  const counterOf = ({ list }: Paragraph): string | undefined => list && snapshot.lists.get(list.id)?.counter;
  let [numbered, last] = [runOn(index), runOn(index)];
  for (const [i, each] of paragraphs.entries()) {
    if (i <= last) continue;
    if (each.endsSection || (after.cell && !sameCell(each, after))) break;
    if (!each.text.trim()) continue;
    if (endsClauses(each.text) || endsClauses(each.number ?? "")) break;
    if (sameCell(each, after)) {
      const rank = rankOf(each);
      const isSameList = opening.list && counterOf(each) === counterOf(opening);
      const isPeer = isSameList
        ? each.list!.level <= opening.list!.level
        : rank === undefined
          ? !own && isHeading(each)
          : rank <= own;
      if (isPeer) return last;
      if (rank !== undefined) numbered = runOn(i);
      else if (isHeading(each)) break;
    }
    if (!isDraftingNote(each)) last = runOn(i);
  }
  // With no clause to follow, what has no number may be the signatures.
  return numbered;
}

const SIGNATURES =
  /^\W*(?:in witness|as witness|signed\b|executed\b|agreed and accepted|by ?:|this \w+ has been (?:entered|signed|executed))|signature pages? follows?|intentionally (?:left )?blank/i;
const ATTACHMENT = /^\W*(?:schedule|exhibit|annex|appendix|attachment)\b.{0,80}(?<![.,;])$/i;

/** The signatures or an attachment start with these words, so no clause reaches past them. */
export function endsClauses(text: string): boolean {
  return SIGNATURES.test(text) || ATTACHMENT.test(text.trim());
}
