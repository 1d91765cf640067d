import { toCardinal, toOrdinal } from "n2words/en-US";
import type { List, ListItem, ListLevel } from "./snapshot";

export interface ListNumber {
  /** As it stands before the paragraph: `(a)`. */
  readonly shown: string;
  /** With the numbers above it that it does not hold itself, and without full stops at their ends: `7.2`, `(a)`. */
  readonly path: readonly string[];
}

/** Counts list items as Word does (ECMA-376 part 1, 17.9). Call `next` for each item in reading order. */
export class Numbering {
  private readonly counters = new Map<string, (number | undefined)[]>();
  private readonly started = new Set<string>();

  constructor(private readonly lists: ReadonlyMap<string, List>) {}

  /** Undefined for a bullet, and for a list that is not defined. */
  next(item: ListItem): ListNumber | undefined {
    const list = this.lists.get(item.id);
    const level = list?.levels[item.level];
    if (!list || !level) return undefined;
    const counts = this.counters.get(list.counter) ?? [];
    this.counters.set(list.counter, counts);

    for (let i = 0; i <= item.level; i++) {
      const start = list.levels[i]?.start ?? 1;
      const key = `${item.id}:${i}`;
      if (i === item.level && level.startsOver && !this.started.has(key)) counts[i] = start;
      else if (counts[i] === undefined) counts[i] = start;
      else if (i === item.level) counts[i]!++;
      if (i === item.level) this.started.add(key);
    }
    for (let i = item.level + 1; i < counts.length; i++) {
      if (item.level < (list.levels[i]?.restartAbove ?? i)) counts[i] = undefined;
    }

    if (level.format === "bullet") return undefined;
    const show = ({ pattern, legal }: ListLevel): string =>
      pattern
        .replace(/%([1-9])/g, (_, digit: string) => {
          const shownLevel = list.levels[Number(digit) - 1];
          const format = shownLevel?.format ?? "decimal";
          const count = counts[Number(digit) - 1] ?? shownLevel?.start ?? 1;
          return numeral(count, legal && format !== "decimalZero" ? "decimal" : format);
        })
        .trim();
    const path: string[] = [];
    for (let i = item.level; i >= 0; i--) {
      const above = list.levels[i];
      if (!above || above.format === "bullet") continue;
      path.unshift(show(above).replace(/\.$/, ""));
      i = Math.min(i, ...[...above.pattern.matchAll(/%([1-9])/g)].map(([, digit]) => Number(digit) - 1));
    }
    return show(level) ? { shown: show(level), path: path.filter(Boolean) } : undefined;
  }
}

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const HAN_DIGITS = "〇一二三四五六七八九";

export function numeral(count: number, format: string): string {
  if (count < 0 || count > 32767) return String(count);
  switch (format) {
    case "none":
    case "bullet":
      return "";
    case "decimalZero":
      return String(count).padStart(2, "0");
    case "lowerLetter":
      return count ? String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26)) : "";
    case "upperLetter":
      return numeral(count, "lowerLetter").toUpperCase();
    case "lowerRoman":
      return roman(count);
    case "upperRoman":
      return roman(count).toUpperCase();
    case "ordinal":
      return ordinal(count);
    case "ordinalText":
    case "cardinalText":
      return (count && format === "ordinalText" ? toOrdinal(count) : toCardinal(count)).replace(/^./, (letter) =>
        letter.toUpperCase(),
      );
    case "decimalFullWidth":
      return String(count).replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));
    case "decimalEnclosedCircle":
      return count >= 1 && count <= 20 ? String.fromCharCode(0x245f + count) : String(count);
    case "chineseCounting":
    case "chineseCountingThousand":
    case "japaneseCounting":
    case "taiwaneseCountingThousand":
      return han(count);
    default:
      return String(count);
  }
}

function roman(count: number): string {
  let result = "";
  let rest = count;
  for (const [letters, value] of ROMAN) {
    result += letters.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return result;
}

function han(count: number): string {
  if (count < 10 || count > 99) return HAN_DIGITS[count] ?? String(count);
  const tens = Math.floor(count / 10);
  return `${tens > 1 ? HAN_DIGITS[tens] : ""}十${count % 10 ? HAN_DIGITS[count % 10] : ""}`;
}

/** `1st`, `2nd`, `11th`. */
export function ordinal(count: number): string {
  const teen = count % 100 >= 11 && count % 100 <= 13;
  return `${count}${(!teen && ["", "st", "nd", "rd"][count % 10]) || "th"}`;
}
