import { type Extent, NOTE, type Paragraph, type Snapshot } from "../../document/snapshot";
import { bareNumber, romanValue } from "../text/labels";
import { endsClauses, isHeading, joined, runIn, runsOn } from "./neighbours";
import { type Judged, type TypedNumber, typedNumber, withWordsKnown } from "./typed-numbers";

/** A clause, a sub-clause, an entry of a list or a paragraph under one of those. */
export interface Item {
  /** Several where a hidden mark runs a title into its text. */
  readonly paragraphs: readonly Paragraph[];
  /** Those as the one paragraph that they seem to be. Extents count in it. */
  readonly line: Paragraph;
  readonly kind: "number" | "bullet" | "heading" | "text";
  readonly label?: string;
  readonly typed?: TypedNumber;
  /** How it counts: `1`, `1.1`, `(a)`, `(i)`, `A.`. For an item without a number, its kind. */
  readonly shape: string;
  /** Which one it is in its series, from 1. */
  readonly count: number;
  readonly title?: Extent;
  /** Where its own text starts; undefined if it is only a title. */
  readonly words?: number;
  readonly parent?: Item;
  readonly children: readonly Item[];
}

type Draft = { -readonly [Key in keyof Item]: Item[Key] } & { children: Item[]; parent?: Draft };

const TYPED_BULLET = /^(\s*)([•·▪◦●○■–\uf0b7\uf0a7-])(\t\s*| +)(?=\S)/;

/** The outline of some paragraphs of one story, in reading order. Empty ones are left out. */
export function itemsOf(snapshot: Snapshot, paragraphs: readonly Paragraph[]): Item[] {
  const items = runsOn(withWordsKnown(paragraphs)).flatMap((group) => draftOf(snapshot, group) ?? []);
  const counterOf = ({ line: { list } }: Item): string | undefined => list && snapshot.lists.get(list.id)?.counter;
  let open: Draft[] = [];
  for (const [i, item] of items.entries()) {
    if (item.typed && item.kind === "number") settleRoman(item, open, items[i + 1]);
    const isBreak = endsClauses(item.line.text) && item.kind !== "number";
    if (isBreak || endsClauses(item.label ?? "")) open = [];
    if (item.kind === "heading") {
      const next = items.slice(i + 1).find(({ kind }) => kind === "number");
      const goesOn = (each: Item): boolean =>
        each.kind === "number" &&
        (!opensSeries(next!) ||
          (Boolean(each.line.list) &&
            counterOf(each) === counterOf(next!) &&
            next!.line.list!.level > each.line.list!.level));
      const isWithin = next && open.some(goesOn);
      if (isBreak || isWithin) Object.assign(item, { kind: "text", shape: "text" });
      else open = open.filter(({ kind, line }) => kind === "heading" && line.outline! < item.line.outline!);
    }
    if (item.kind === "text") open = open.slice(0, open.findLastIndex((each) => !isInSentence(each)) + 1);
    else if (item.kind !== "heading") open = open.slice(0, depthOf(item, open, counterOf));
    item.parent = open.at(-1);
    item.parent?.children.push(item);
    if (item.kind !== "text") open.push(item);
    if (item.paragraphs.at(-1)!.endsSection && item.kind === "text") open = [];
  }
  // What heads nothing is a short sentence, or an entry of a list.
  for (const item of items.filter(({ words, children }) => words === undefined && !children.length))
    Object.assign(item, { words: item.title!.from, title: undefined }, item.kind === "heading" && { kind: "text" });
  return items;
}

export function ancestry(item: Item | undefined): Item[] {
  return item ? [...ancestry(item.parent), item] : [];
}

export function withDescendants(item: Item): Item[] {
  return [item, ...item.children.flatMap(withDescendants)];
}

/** The number by which a reference would name it, under the one that has `above`: `7.2(a)`. */
export function pathUnder(above: string, label: string): string {
  const bare = bareNumber(label);
  return bare.startsWith("(") ? above + bare : bare;
}

export function pathOf(item: Item | undefined): string {
  return ancestry(item).reduce((above, { label }) => (label ? pathUnder(above, label) : above), "");
}

/** 1 for `7.` and `Article IV`, 2 for `7.2`; 0 for all that is not a clause's own number. */
export function tierOf(shape: string): number {
  return /^1(?:\.1)*$|^Article/.test(shape) ? shape.split(".").length : 0;
}

/** `format` is Word's name for the way that an automatic number counts. */
export function shapeOf(label: string, format = ""): Pick<Item, "shape" | "count"> {
  const last = /(?:\d+|[a-z]+)(?=\W*$)/i.exec(label)?.[0] ?? "";
  const digits = /\d+(?:\.\d+)*/.exec(label)?.[0].replace(/\.0$/, "").split(".");
  const roman = romanValue(last);
  if (/^\W*(?:article|part|chapter)\b/i.test(label)) return { shape: "Article", count: roman ?? (Number(last) || 1) };
  if (digits && /\d/.test(last) && !label.includes(")"))
    return { shape: digits.map(() => "1").join("."), count: Number(digits.at(-1)) };
  const isRoman = roman !== undefined && (format ? format.endsWith("Roman") : !/^(.)\1*$/.test(last) || roman < 4);
  const first = /\d/.test(last) ? "1" : isRoman ? "i" : "a";
  const letter = (last.length - 1) * 26 + (parseInt(last[0] ?? "a", 36) - 9);
  const sign = /[A-Z]/.test(last) ? first.toUpperCase() : first;
  return {
    shape: label.includes(")") ? `(${sign})` : `${sign}.`,
    count: first === "1" ? Number(last) : isRoman ? roman : letter,
  };
}

function draftOf({ lists }: Snapshot, paragraphs: readonly Judged[]): Draft | undefined {
  const line = joined(paragraphs);
  if (!line.text.replaceAll(NOTE, "").trim() || line.contents) return undefined;
  const format = line.list && lists.get(line.list.id)?.levels[line.list.level]?.format;
  const sign = line.list ? null : TYPED_BULLET.exec(line.text);
  const bullet = sign && { from: sign[1]!.length, to: sign[0].length, label: sign[2]!, gap: sign[3]! };
  const opensWithWords = paragraphs[0]!.opensWithWords || format === "bullet";
  const typed = bullet ?? (opensWithWords ? undefined : typedNumber(line));
  const isBullet = Boolean(bullet) || format === "bullet" || /^[^\p{L}\p{N}]+$/u.test(line.number ?? "");
  const label = isBullet ? undefined : (line.number ?? typed?.label);
  const from = typed?.to ?? line.text.search(/\S/);
  const own = { paragraphs, line, label, typed, count: 1, children: [] };
  if (isBullet) return { ...own, kind: "bullet", shape: "bullet", words: from };

  const isTitle = isHeading(line) || (line.outline !== undefined && isTitleCase(line.text.slice(from)));
  const kind = label ? "number" : isTitle && /\p{L}/u.test(line.text) ? "heading" : "text";
  const counted = label ? shapeOf(label, line.number && format) : { shape: kind };
  if (kind !== "text" && isTitle) return { ...own, kind, ...counted, title: { from, to: line.text.length } };
  const lead = opensWithWords ? undefined : runIn(line);
  const words = lead && lead.to + line.text.slice(lead.to).search(/[^.:\s\u0002]/);
  return { ...own, kind, ...counted, title: lead, words: words ?? from };
}

function isTitleCase(text: string): boolean {
  return /^\[?\p{Lu}[^.]{1,150}\.?[\s\u0002]*$/u.test(text) && !/(?:^|\s)\p{Ll}{5}|[,;:]\s*$/u.test(text);
}

/** A typed `(i)`, `(v)` or `(x)` is whichever its neighbours make it. */
function settleRoman(item: Draft, open: readonly Item[], next: Item | undefined): void {
  if (!/^\W?[ivxl]\W$/i.test(item.label!)) return;
  const [letter, roman] = ["lowerLetter", "lowerRoman"].map((format) => shapeOf(item.label!, format));
  const follows = ({ shape, count }: Pick<Item, "shape" | "count">): boolean =>
    open.some((each) => each.shape === shape && each.count === count - 1);
  const isRoman = roman!.count === 1 ? !follows(letter!) || /^\W?ii\W$/i.test(next?.label ?? "") : follows(roman!);
  Object.assign(item, isRoman ? roman : letter);
}

function opensSeries({ count, shape }: Item): boolean {
  return count === 1 && tierOf(shape) < 2;
}

/** Text that follows such an entry of a list goes on with the sentence above the list. */
function isInSentence({ kind, shape, line, words }: Item): boolean {
  return kind === "bullet" || (!tierOf(shape) && words !== undefined && /^\[?\p{Ll}/u.test(line.text.slice(words)));
}

/** How many of the open items hold this one. */
function depthOf(item: Item, open: readonly Item[], counterOf: (item: Item) => string | undefined): number {
  const level = item.line.list?.level ?? 0;
  const isKin = (other: Item): boolean => counterOf(item) !== undefined && counterOf(other) === counterOf(item);
  const peer = open.findIndex((other) => isKin(other) && other.line.list!.level >= level);
  if (peer >= 0) return peer;
  const above = open.findLastIndex(isKin);
  const isAlike = (other: Item, i: number): boolean =>
    i > above && other.shape === item.shape && (item.kind !== "bullet" || (other.line.list?.level ?? 0) >= level);
  const before = open.findLastIndex((other, i) => isAlike(other, i) && other.count === item.count - 1);
  const rank = tierOf(item.shape);
  // A list inside a clause may count `1.`, `2.` as the clauses do.
  const isInner = item.shape === "1" && item.count === 1 && open.some(isAlike);
  if (before >= 0) return before;
  if (isInner) return open.length;
  if (!rank) return open.some(isAlike) ? open.findLastIndex(isAlike) : open.length;
  const holds = (other: Item): boolean =>
    other.kind === "heading" ||
    (other.shape === "Article" ? item.shape !== "Article" : tierOf(other.shape) > 0 && tierOf(other.shape) < rank);
  return Math.max(above, open.findLastIndex(holds)) + 1;
}
