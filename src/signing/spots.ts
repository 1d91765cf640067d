import type { Point } from "../document/host";
import { type Paragraph, sameCell, type Story } from "../document/snapshot";
import type { Item } from "./items";
import { under } from "./layout";
import { ATTESTS, CLOSING, INTRO, isCompany, isOffice, isPerson, isRole, personIn, PREAMBLE } from "./words";

const NEAR = 12;
const SHORTEST_RULE = 8;
const LONGEST_RULE = 70;

/** Makes every item that is a place to sign a `signature` with a `blank`, and no other. */
export function markSpots(items: readonly Item[], story: Story): void {
  for (const [i, item] of items.entries()) {
    if (item.kind === "rule" && isSignedOn(items, i)) item.kind = "signature";
    else if (item.kind === "signature" && !item.blank) settleLabel(items, i, story);
  }
  for (const [i, item] of items.entries()) {
    const next = item.kind === "signature" ? under(items, i) : undefined;
    if (next?.kind !== "signature" || !next.caption || !item.caption) continue;
    if (/^witness(?: \d)?$/i.test(item.caption) && !item.isRuled)
      Object.assign(item, { kind: "words", value: item.caption });
    else if (/^(?:by|per)$/i.test(next.caption) && /signature/i.test(item.caption)) next.kind = "other";
  }
  for (const [i, item] of items.entries()) {
    const blank = item.kind === "words" ? unruledSpot(items, i, story) : undefined;
    if (blank) Object.assign(item, { kind: "signature", caption: item.value, value: "", blank });
  }
}

function isSignedOn(items: readonly Item[], index: number): boolean {
  const rule = items[index]!;
  const length = rule.to - rule.from;
  const [before, below] = [items[index - 1], under(items, index)];
  const isInSentence = rule.line.some(
    (each) =>
      each.kind === "words" &&
      each.from > rule.from &&
      each.from - rule.to < 3 &&
      !isPerson(each.value) &&
      !/^\(/.test(each.value),
  );
  const continues =
    before?.kind === "other"
      ? before.isRuled
      : /\b(?:of|by)$/i.test(before?.value ?? "") && !ATTESTS.test(before!.value);
  if (
    isInSentence ||
    continues ||
    length > LONGEST_RULE ||
    (length < SHORTEST_RULE && !rule.paragraph.text.includes("\t", rule.from))
  )
    return false;
  const above = items.slice(Math.max(0, index - 4), index);
  const introduced = above.findLast((each) => each.kind !== "words" || opens(each));
  if (introduced?.kind === "words") return true;
  if (!below) return false;
  if (below.kind === "name" || below.kind === "title" || INTRO.test(below.value)) return true;
  const names =
    below.kind === "words" &&
    (personIn(below.value) || isOffice(below.value) || isRole(below.value) || isCompany(below.value));
  const near = items.slice(Math.max(0, index - NEAR), index + 5);
  const isSigningPage =
    index > items.length - NEAR ||
    near.some((each) => each.kind === "signature" || each.kind === "date" || PREAMBLE.test(each.value) || opens(each));
  return Boolean(names) && isSigningPage;
}

function opens({ value }: Item): boolean {
  return INTRO.test(value) || CLOSING.test(value) || ATTESTS.test(value);
}

/** A label without a rule: `By: Acme GP LLC`, a signature that is there already, a heading, or a caption under a border. */
function settleLabel(items: readonly Item[], index: number, story: Story): void {
  const item = items[index]!;
  const isCaption =
    /signature/i.test(item.caption) &&
    !item.value &&
    (item.paragraph.cell || /^(?:name|date)$/.test(under(items, index)?.kind ?? ""));
  item.blank = isCaption ? spaceAbove(item.paragraph, story) : undefined;
  if (item.blank) return;
  if (item.value.startsWith("/s/")) item.kind = "prose";
  else if (isPerson(item.value)) item.kind = "name";
  else if (item.value) item.kind = "other";
  else Object.assign(item, { kind: "words", value: item.caption });
}

/** A deed's brace, or the gap in a letter's ending, where no rule follows. */
function unruledSpot(items: readonly Item[], index: number, story: Story): Point | undefined {
  const item = items[index]!;
  if (
    !opens(item) ||
    /common seal|affixed/i.test(item.value) ||
    (/^for and/i.test(item.value) &&
      items.slice(Math.max(0, index - 3), index).some(({ caption }) => INTRO.test(caption)))
  )
    return undefined;
  const following = items.slice(index + 1, index + 8);
  const end = following.findIndex(
    ({ value, kind }) => kind === "prose" || ATTESTS.test(value) || (INTRO.test(value) && !/^for and/i.test(value)),
  );
  const own = following.slice(0, end < 0 ? undefined : end);
  const isWitnessed = ATTESTS.test(item.value) && INTRO.test(item.value);
  if (own.some(({ kind, caption }) => kind === "signature" && !(isWitnessed && /witness/i.test(caption))))
    return undefined;
  const name = CLOSING.test(item.value) ? under(items, index) : undefined;
  if (item.brace || !name || !(personIn(name.value) || isCompany(name.value))) return item.brace;
  // The gap may be only the paragraph's spacing.
  return spaceAbove(name.paragraph, story) ?? { paragraph: item.paragraph.id, at: item.to };
}

/** The empty paragraph over this one, in its own cell or in the row above. */
function spaceAbove(paragraph: Paragraph, { paragraphs }: Story): Point | undefined {
  const { cell } = paragraph;
  const above = paragraphs
    .slice(0, paragraphs.indexOf(paragraph))
    .findLast(
      (each) =>
        !cell || sameCell(each, paragraph) || each.cell?.table !== cell.table || each.cell.column === cell.column,
    );
  return above && above.cell?.table === cell?.table && !above.text.trim() ? { paragraph: above.id, at: 0 } : undefined;
}
