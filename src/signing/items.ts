import type { Point } from "../document/host";
import { type Extent, lookAt, type Paragraph } from "../document/snapshot";
import { oneLine } from "../document/text";
import { type Label, labelled } from "./words";

/** One thing on a line of a signature block: `Name: Jo Park`, a bare rule, or some words. */
export interface Item extends Extent {
  readonly paragraph: Paragraph;
  kind: Label | "rule" | "words" | "prose";
  /** The label's own words. */
  caption: string;
  value: string;
  /** Where the signer would write. */
  blank?: Point;
  /** It has a rule or a cell to write in. */
  isRuled: boolean;
  readonly colon: boolean;
  /** All that stands on its line, from the left. */
  readonly line: readonly Item[];
  readonly isIndented: boolean;
  /** Where its line ends, if it has the brace of a deed: `Signed by    )`. */
  readonly brace?: Point;
  /** The grid column from which a table's item counts. */
  column?: number;
}

const LONGEST_ITEM = 220;
const RULE = "\0";
const TYPED_RULE = /\[_{2,}\]|_{2,}|[.…]{5,}|…{2,}|-{8,}/g;
/** A rule, or words up to a tab, a wide gap or the next label. */
const TOKEN =
  /\0+(?: ?\0+)*|[^\s\0](?:(?!\s{3}|\s+(?:name|title|its|date|e-?mail|by|signature) ?:(?<=:.*:))[^\t\0])*/gi;

export function itemsOf(paragraph: Paragraph): Item[] {
  if (paragraph.contents) return [];
  const items: Item[] = [];
  for (const { 0: line, index } of withRules(paragraph).matchAll(/[^\v\f]+/g))
    items.push(...itemsOnLine(paragraph, line, index));
  return items;
}

/** The text, with each character of a typed or underlined rule as `RULE`. */
function withRules(paragraph: Paragraph): string {
  return paragraph.text
    .replace(TYPED_RULE, (rule) => RULE.repeat(rule.length))
    .replace(/[\t \u00a0\u2002]+/g, (gap, from: number) => {
      const ruled = [...gap].map((char, i) => (lookAt(paragraph, from + i).underline ? RULE : char)).join("");
      return ruled.includes(RULE.repeat(5)) || [...gap].some((char, i) => char === "\t" && ruled[i] === RULE)
        ? ruled
        : gap;
    });
}

function itemsOnLine(paragraph: Paragraph, text: string, start: number): Item[] {
  const point = (at: number): Point => ({ paragraph: paragraph.id, at });
  const line: Item[] = [];
  const shared = {
    paragraph,
    line,
    isIndented: /^(?:\t|\s{8})/.test(text),
    caption: "",
    isRuled: false,
    colon: false,
    column: paragraph.cell?.column,
  };
  if (oneLine(text.replaceAll(RULE, "")).length > LONGEST_ITEM)
    return [{ ...shared, from: start, to: start + text.length, kind: "prose", value: text }];

  const closing = /(?:^|\t|\s{2})[)}](?=[\s\0]*$)/.exec(text);
  const brace = closing ? point(start + closing.index + closing[0].length) : undefined;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const [from, to] = [start + index, start + index + token.length];
    const last = line.at(-1);
    const words = oneLine(token).replace(/ [)}]$/, "");
    const label = labelled(words);
    const awaits = last?.caption && !last.value;
    // `Date: __ / __ / 20__` is one blank.
    if (last?.kind === "date" && last.isRuled && !/\p{L}|\t|\s{3}/u.test(text.slice(last.to - start, to - start)))
      Object.assign(last, { to });
    else if (token.startsWith(RULE)) {
      if (awaits && !last.isRuled) Object.assign(last, { to, blank: point(from), isRuled: true });
      else if (last?.caption && last.to === from) Object.assign(last, { to });
      else line.push({ ...shared, from, to, kind: "rule", value: "", blank: point(from), isRuled: true });
    } else if (label) {
      const { caption, colon, value } = label;
      line.push({
        ...shared,
        from,
        to,
        kind: label.label,
        caption,
        colon,
        value,
        brace,
        blank: colon && !value ? point(to) : undefined,
      });
    } else if (awaits && (last.isRuled ? last.to === from && /^\p{L}/u.test(words) : last.colon)) {
      Object.assign(last, { to, value: words, blank: undefined });
    } else if (/[\p{L}\p{N}]/u.test(words)) line.push({ ...shared, from, to, kind: "words", value: words, brace });
  }
  return [...line];
}
