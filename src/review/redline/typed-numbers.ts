import type { Extent, Paragraph } from "../../document/snapshot";

/** A clause number that is text, such as `7.2`, `Section 4.` or `(c)`. The extent takes in the gap after it. */
export interface TypedNumber extends Extent {
  readonly label: string;
  readonly gap: string;
}

const NAMED = String.raw`(?:Section|SECTION|Article|ARTICLE|Clause|CLAUSE|§)\s?(?:\d{1,3}(?:\.\d{1,3})*|[IVXL]+)[.:]?`;
const BARE = String.raw`\d{1,3}(?:\.\d{1,3})+\.?|\(?(?:\d{1,3}|[a-zA-Z]|[ivxl]+|[IVXL]+)[.)]|\d{1,3}(?=\t)`;
const LABEL = new RegExp(String.raw`^(\s*)(${NAMED}|${BARE})(\s+(?:[–—-]\s+)?)`);
/** `Section 5 survives` and `Clause 4 (Fees) applies` refer to a clause, and do not number one. */
const REFERENCE = new RegExp(String.raw`^\s*${NAMED}(?<![.:])[ \u00a0](?:\([^()]{1,80}\),? )?[\p{Ll}&]`, "u");
/** A number in `1.1 the Buyer pays` and `B. Payment`, but words in `1.5 times the fee`, `J. Smith` and a quoted `§ 805`. */
const DOUBTFUL = /^\s*(?:\d+(?:\.\d+)+[ \u00a0][\p{Ll}\d%]|[A-Z]\.[ \u00a0]\S|§|\d{3})/u;
const LAST_COUNT = /(?:\d+|[a-zA-Z]+)(?=[.:)]?$)/;
const UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const ROMAN = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx"].flatMap((tens) =>
  UNITS.map((unit) => tens + unit),
);

/** Whether an opening is a number can depend on the paragraphs around it: see `withWordsKnown`. */
export type Judged = Paragraph & { readonly opensWithWords?: true };

export function typedNumber({ text, number, opensWithWords }: Judged): TypedNumber | undefined {
  const found = number || opensWithWords || REFERENCE.test(text) ? null : LABEL.exec(text);
  return found ? { from: found[1]!.length, to: found[0].length, label: found[2]!, gap: found[3]! } : undefined;
}

/** The paragraphs, each marked whose opening could be words of a sentence and has no neighbour in its series. */
export function withWordsKnown(paragraphs: readonly Paragraph[]): readonly Judged[] {
  const isDoubtful = ({ text, number }: Paragraph): boolean => !number && DOUBTFUL.test(text);
  if (!paragraphs.some(isDoubtful)) return paragraphs;
  const labelOf = (paragraph: Paragraph): string | undefined =>
    (paragraph.number ?? typedNumber(paragraph)?.label)?.replace(/^\p{L}{4,}\s?|\.$/gu, "");
  const labels = new Set(paragraphs.flatMap((each) => labelOf(each) ?? []));
  const following = new Set([...labels].flatMap((label) => [nextNumber(label), `${label}.1`, afterLetter(label)]));
  return paragraphs.map((each) => {
    const label = isDoubtful(each) ? labelOf(each) : undefined;
    const isAlone = label && !following.has(label) && !labels.has(nextNumber(label)) && !labels.has(afterLetter(label));
    return isAlone ? { ...each, opensWithWords: true } : each;
  });
}

/** `J` after `I`, which may also be a roman numeral. */
function afterLetter(label: string): string {
  return /^[A-Y]$/.test(label) ? String.fromCharCode(label.charCodeAt(0) + 1) : "";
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
