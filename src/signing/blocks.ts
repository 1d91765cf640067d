import { sameCell, type Story } from "../document/snapshot";
import type { Item } from "./items";
import { layOut } from "./layout";
import { markSpots } from "./spots";
import { ATTESTS, CLOSING, EMAIL, INTRO, isCompany, isOffice, isRole, personIn, PREAMBLE } from "./words";

/** A place to sign, and the items around it that are about it. */
export interface Block {
  readonly spot: Item;
  /** In reading order, as is `below`. */
  readonly above: readonly Item[];
  readonly below: readonly Item[];
  /** The block that it goes on from without a break: over it, or beside it in a table. */
  readonly follows?: Block;
}

const BEHALF_CAPTION = /^(?:[Ff]or and on|[Oo]n) behalf of|^[Ff]or \p{Lu}/u;
/** It ends in a full stop, and has more small words in a row than a name has: `Bank of the West Ltd.` */
const SENTENCE = /\b\p{Ll}+ \p{Ll}+\.$|(?: \p{Ll}+){3}.*\.$/u;
const WINDOW = 60;
const MOST_ABOVE = 8;
const MOST_BELOW = 14;

export function blocksIn(story: Story): Block[] {
  const items = layOut(story);
  markSpots(items, story);
  moveIntros(items);
  const owners = new Map<Item, Block>();
  const blocks: Block[] = [];
  for (const [i, spot] of items.entries()) {
    if (spot.kind !== "signature") continue;
    const lane = laneOf(spot, items.slice(Math.max(0, i - WINDOW), i + WINDOW));
    const at = lane.indexOf(spot);
    const earlier = lane.slice(Math.max(0, at - MOST_ABOVE), at);
    const stop = earlier.findLastIndex((item) => owners.has(item) || endsBlocks(item) || CLOSING.test(item.value));
    const above = CLOSING.test(spot.caption) ? [] : underHeading(earlier.slice(stop + 1));
    const last = blocks.at(-1);
    const beside =
      spot.paragraph.cell && last?.spot.paragraph.cell?.table === spot.paragraph.cell.table ? last : undefined;
    const block = {
      spot,
      above,
      below: belowSpot(spot, lane.slice(at + 1, at + 1 + MOST_BELOW), above),
      follows: owners.get(earlier[stop]!) ?? beside,
    };
    for (const item of [...above, spot, ...block.below]) owners.set(item, block);
    blocks.push(block);
  }
  return blocks;
}

/** In a deed's table, `Executed by Ash Ltd` is about the rule in the next cell, even if a witness signs under it. */
function moveIntros(items: readonly Item[]): void {
  for (const [i, { kind, value, paragraph }] of items.entries()) {
    if (kind !== "words" || !paragraph.cell || !INTRO.test(value)) continue;
    const row = items.slice(i, i + WINDOW).filter((each) => each.paragraph.cell?.row === paragraph.cell!.row);
    const end = row.findIndex(
      (each, n) => each.kind !== "words" || (n && ATTESTS.test(each.value)) || !sameCell(each.paragraph, paragraph),
    );
    const isOwn = (each: Item): boolean => sameCell(each.paragraph, paragraph);
    const spot = row.find((each) => each.kind === "signature" && !isOwn(each));
    const signsHere = row.some(
      (each, n) =>
        isOwn(each) &&
        each.kind === "signature" &&
        !/witness/i.test(each.caption) &&
        !row.slice(0, n).some((over) => ATTESTS.test(over.value)),
    );
    if (spot && !signsHere) for (const each of row.slice(0, end)) each.column = spot.column;
  }
}

/** A name or a date that stands over the party's heading belongs to something else. */
function underHeading(items: readonly Item[]): Item[] {
  const heading = items.findLastIndex(
    ({ kind, value }) => kind === "words" && (isCompany(value) || isRole(value.replace(/:$/, ""))),
  );
  const stranger = items
    .slice(0, Math.max(0, heading))
    .findLastIndex(({ kind }) => /^(?:name|title|date|email)$/.test(kind));
  return items.slice(stranger + 1);
}

function endsBlocks({ kind, value }: Item): boolean {
  if (kind !== "words") return kind === "prose" || kind === "signature";
  if (INTRO.test(value) || ATTESTS.test(value) || /\bon behalf of\b.{0,80}[^.]$/i.test(value)) return false;
  return PREAMBLE.test(value) || value.length > 110 || SENTENCE.test(value);
}

/** Those of `items` that stand in the same column of signatures as `spot`. */
function laneOf(spot: Item, items: readonly Item[]): Item[] {
  const table = spot.paragraph.cell?.table;
  const isInTable = (item: Item): boolean => table !== undefined && item.paragraph.cell?.table === table;
  const signatures = items.filter(({ kind }) => kind === "signature");
  const columns = [...new Set(signatures.filter(isInTable).map(({ column }) => column!))].sort((a, b) => a - b);
  const columnOf = ({ column }: Item): number =>
    Math.max(
      0,
      columns.findLastIndex((each) => each <= column!),
    );
  const isOnSide = (item: Item, side: number, sides: number): boolean => {
    const { line, isIndented } = item;
    if (sides < 2) return true;
    if (line.length < sides) return line.indexOf(item) + (isIndented ? sides - line.length : 0) === side;
    return Math.floor((line.indexOf(item) * sides) / line.length) === side;
  };
  const abreast = spot.line.filter(({ kind }) => kind === "signature");
  return items.filter(
    (item) =>
      item === spot ||
      ((isInTable(item) ? columnOf(item) === columnOf(spot) : isOnSide(item, columnOf(spot), columns.length)) &&
        isOnSide(item, abreast.indexOf(spot), abreast.length)),
  );
}

function belowSpot(spot: Item, following: readonly Item[], above: readonly Item[]): Item[] {
  const below: Item[] = [];
  const isHeaded = above.some(({ kind, value }) => kind === "words" && !/^\(/.test(value));
  const repeats = ({ kind }: Item): boolean =>
    /^(?:name|title|date|email|company)$/.test(kind) &&
    [...above.slice(-4), ...below].some((each) => each.kind === kind);
  const opensNext = (item: Item, rest: readonly Item[]): boolean => {
    const { value, paragraph } = item;
    const last = below.at(-1) ?? spot;
    if (/\bon behalf of$/i.test(last.value) || EMAIL.test(value)) return false;
    if (!paragraph.cell && paragraph.ordinal - last.paragraph.ordinal > 2 && !CLOSING.test(last.caption)) return true;
    const next = rest.find(({ kind }) => !/^(?:words|other|rule)$/.test(kind));
    const leadsOn = next !== undefined && (next.kind === "signature" || repeats(next));
    if (BEHALF_CAPTION.test(value) || isCompany(value)) return leadsOn && isHeaded && !INTRO.test(spot.caption);
    if (INTRO.test(value) || ATTESTS.test(value)) return true;
    const isFirst = below.every(({ kind }) => kind === "words");
    const isNamed = [...above, ...below].some(
      ({ kind, value: words }) => kind === "name" || (below.length && personIn(words)),
    );
    if (isFirst && ((personIn(value) && !isNamed) || isOffice(value) || (isRole(value) && !isHeaded))) return false;
    const isHeading =
      /:$/.test(value) || isRole(value.replace(/:.*/, "")) || (rest[0] === next && !/\d|^\(/.test(value));
    return /^[^\p{Ll}\d]+$/u.test(value) || (leadsOn && isHeading);
  };
  for (const [i, item] of following.entries()) {
    const opensWith = item.kind === "words" ? opensNext(item, following.slice(i + 1)) : repeats(item);
    if (opensWith || endsBlocks(item)) break;
    below.push(item);
  }
  return below;
}
