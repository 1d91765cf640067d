import type { Extent, Paragraph } from "../../document/snapshot";

/** A clause number that is text, such as `7.2`, `Section 4.` or `(c)`. The extent takes in the gap after it. */
export interface TypedNumber extends Extent {
  readonly label: string;
  readonly gap: string;
}

const NAMED = String.raw`(?:Section|SECTION|Article|ARTICLE|Clause|CLAUSE|§)\s?(?:\d{1,3}(?:\.\d{1,3})*|[IVXL]+)[.:]?`;
const BARE = String.raw`\d{1,3}(?:\.\d{1,3})+\.?|\(?(?:\d{1,3}|[a-zA-Z]|[ivxl]+|[IVXL]+)[.)]|\d{1,3}(?=\t)`;
const LABEL = new RegExp(String.raw`^(\s*)(${NAMED}|${BARE})(\s+(?:[–—-]\s+)?)`);
const LAST_COUNT = /(?:\d+|[a-zA-Z]+)(?=[.:)]?$)/;
const UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const ROMAN = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx"].flatMap((tens) =>
  UNITS.map((unit) => tens + unit),
);

export function typedNumber({ text, number }: Paragraph): TypedNumber | undefined {
  const found = number ? null : LABEL.exec(text);
  return found ? { from: found[1]!.length, to: found[0].length, label: found[2]!, gap: found[3]! } : undefined;
}

/** The number after `label`. `(i)`, `(v)` and `(x)` are letters if the letter before them is among `earlier`. */
export function nextNumber(label: string, earlier: readonly Paragraph[] = []): string {
  return label.replace(LAST_COUNT, (count) => {
    if (/\d/.test(count)) return String(Number(count) + 1).padStart(count.length, "0");
    const letter = (step: number): string => String.fromCharCode(count.charCodeAt(0) + step);
    const before = earlier.flatMap((each) => typedNumber(each)?.label ?? []).at(-2);
    const value = ROMAN.indexOf(count.toLowerCase());
    const isLetter = value < 0 || /^l$/i.test(count) || before === label.replace(LAST_COUNT, letter(-1));
    if (isLetter) return /z/i.test(count) ? letter(-25).repeat(2) : letter(1);
    const next = ROMAN[value + 1] ?? count;
    return count === count.toLowerCase() ? next : next.toUpperCase();
  });
}
