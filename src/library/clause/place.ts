import { UserError } from "../../document/errors";
import type { Selection } from "../../document/host";
import { locate, type Paragraph, type ParagraphId, sameCell, type Snapshot } from "../../document/snapshot";
import { ancestry, type Item, itemsOf, tierOf, withDescendants } from "../../review/redline/items";
import { isDraftingNote, isHeading } from "../../review/redline/neighbours";
import { selectionOf, spansOf } from "../../review/redline/selection";
import { type Clause, isLettered, partsOf } from "./clause";

/** `level` picks one of the site's `levels`; without it the clause's own form decides. */
export type Place = { readonly after: ParagraphId; readonly level?: number } | { readonly replace: Selection };

/** Where a clause goes, and among what. */
export interface Site {
  readonly items: readonly Item[];
  /** The clause's outermost parts become its peers. Undefined where there is no text. */
  readonly peer: Item | undefined;
  /** All that it could be a peer of, outermost first. */
  readonly levels: readonly Item[];
  /** It follows this paragraph, or takes the place of those that end with it. */
  readonly last: Paragraph;
  readonly replaced: readonly Paragraph[];
}

/** The outline of the text that a paragraph is part of: its table's column, or all that is outside tables. */
function itemsAround(snapshot: Snapshot, id: ParagraphId): Item[] {
  const { story, paragraph } = locate(snapshot, id);
  const isAround = ({ cell }: Paragraph): boolean =>
    cell?.table === paragraph.cell?.table && cell?.column === paragraph.cell?.column;
  return itemsOf(snapshot, story.paragraphs.filter(isAround));
}

function itemAt(items: readonly Item[], paragraph: Paragraph): Item | undefined {
  return items.findLast(({ line }) => line.ordinal <= paragraph.ordinal && sameCell(line, paragraph));
}

/** All of the clause that starts in a paragraph, or that this is a further paragraph of. */
export function clauseAt(snapshot: Snapshot, id: ParagraphId): Selection {
  const { paragraph } = locate(snapshot, id);
  const items = itemsAround(snapshot, id);
  const own = itemAt(items, paragraph);
  const item = own?.kind === "text" && own.parent?.kind === "number" ? own.parent : own;
  const last = item ? endOf(snapshot, items, item, paragraph) : paragraph;
  return selectionOf(
    { paragraph: item?.line.id ?? id, from: 0, to: 0 },
    { paragraph: last.id, from: 0, to: last.text.length },
  );
}

export function siteOf(snapshot: Snapshot, place: Place, clause: Clause): Site {
  const id = "after" in place ? place.after : place.replace.start.paragraph;
  const { story, paragraph } = locate(snapshot, id);
  if (story.kind !== "body" || paragraph.contents)
    throw new UserError("A clause can go only into the main text. Put the cursor there.");
  const items = itemsAround(snapshot, id);
  if ("replace" in place) {
    const replaced = spansOf(snapshot, place.replace).map((span) => locate(snapshot, span.paragraph).paragraph);
    if (!sameCell(replaced[0]!, replaced.at(-1)!))
      throw new UserError("The clause to replace starts or ends inside a table. Select whole paragraphs.");
    const peer = items.find(({ line }) => replaced.some((each) => each.id === line.id));
    return { items, peer, levels: [], last: replaced.at(-1)!, replaced };
  }

  const own = itemAt(items, paragraph);
  // From a heading, the clause can also go to the end of what that heads.
  const chain = ancestry(own && own.words === undefined ? (own.children.at(-1) ?? own) : own);
  const levels = chain.filter(({ line }) => sameCell(line, paragraph));
  const peer = levels[place.level ?? -1] ?? bestPeer(levels, clause);
  const end = peer && endOf(snapshot, items, peer, paragraph);
  // The cursor in an empty paragraph after unnumbered text says exactly where.
  const last = end && (peer.kind !== "text" || end.ordinal > paragraph.ordinal) ? end : paragraph;
  return { items, peer, levels, last, replaced: [] };
}

/** The level nearest to the cursor whose clauses are built as this one is. */
function bestPeer(levels: readonly Item[], clause: Clause): Item | undefined {
  const [first] = partsOf(clause);
  const isTitled = Boolean(first?.title.length);
  const isSection = first?.children.some((each) => each.kind === "number" && !isLettered(each)) ?? false;
  const fit = (item: Item): number => {
    const kind = first?.kind ?? "text";
    if (kind === "bullet" || item.kind === "bullet") return item.kind === kind ? 9 : -9;
    if (item.kind === "text") return kind === "text" && !isTitled ? 9 : 0;
    const peers = (item.parent?.children ?? [item]).filter(({ shape }) => shape === item.shape);
    const form = isTitled ? 3 * Number(peers.some(({ title }) => title)) : item.words === undefined ? -9 : 1;
    const isAlike = first && isLettered(first) ? item.shape.endsWith(")") : tierOf(item.shape) > 0;
    const hasSections = peers.some(({ children }) => children.some(({ shape }) => tierOf(shape)));
    const likeness = 2 * Number(isAlike) + Number(isSection && hasSections);
    return (item.kind === "number" ? 2 : -2) + form + likeness;
  };
  return levels.reduce<Item | undefined>((best, item) => (best && fit(best) > fit(item) ? best : item), undefined);
}

const PROSE = /^[^]{40,}[.;:][\]”"’)\s\u0002]*$/;

/** A subheading, a drafting note or a condition that belongs with the clause after it. */
function opensNext({ kind, line }: Item): boolean {
  const opening = /^\s*(?:\{%\w?-?\s*(?:if|for)\b[^%]*%\}|\{\{?[#^][^{}]*\}\}?)\s*$/i;
  return (
    kind === "text" &&
    (opening.test(line.text) ||
      isDraftingNote(line) ||
      (isHeading(line) && /^\s*\p{Lu}[\p{L} ,’'&-]+$/u.test(line.text)))
  );
}

/** The last paragraph of an item and of all that is under it, tables too. */
function endOf(snapshot: Snapshot, items: readonly Item[], item: Item, cursor: Paragraph): Paragraph {
  const family = withDescendants(item).filter(({ line }) => sameCell(line, item.line));
  const next = items[items.indexOf(family.at(-1)!) + 1];
  if (next?.kind === "number" && next.count > 1 && sameCell(next.line, item.line)) {
    const own = family.findLastIndex((each, i) => !i || !opensNext(each));
    const { story, index } = locate(snapshot, family[own]!.paragraphs.at(-1)!.id);
    const between = story.paragraphs.slice(index, locate(snapshot, (family[own + 1] ?? next).line.id).index);
    return between.findLast((each, i) => !i || !sameCell(each, item.line))!;
  }
  // With no clause to follow, what is neither numbered nor prose may be the signatures.
  const sure = family.findLastIndex(({ kind, line }) => kind !== "text" || line.ordinal <= cursor.ordinal);
  const stray = family.findIndex(({ line }, i) => i > sure && !PROSE.test(line.text));
  return family.at(stray < 0 ? -1 : stray - 1)!.paragraphs.at(-1)!;
}
