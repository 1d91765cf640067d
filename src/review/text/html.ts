import { Parser } from "htmlparser2";
import { checkSentences } from "./length";
import { type Draft, fromParagraphs, type Source } from "./source";

const BLOCK =
  /^(?:p|div|li|[oud]l|d[td]|h[1-6r]|t[dhr]|table|caption|blockquote|pre|section|article|header|footer|main|aside|nav|address|center|figure|figcaption|body)$/;
/** Struck text is no more the contract's than a tracked deletion is. */
const UNREAD = /^(?:script|style|title|template|del)$/;
const NUMERALS = [
  [50, "l"],
  [40, "xl"],
  [10, "x"],
  [9, "ix"],
  [5, "v"],
  [4, "iv"],
  [1, "i"],
] as const;

interface List {
  /** `1`, `a`, `A`, `i` or `I`; none for bullets. */
  readonly type: string | undefined;
  count: number;
}

export function fromHtml(html: string): Source {
  const drafts: Draft[] = [];
  const lists: List[] = [];
  const rows: { readonly row: number; column: number }[] = [];
  let [text, heading, unread, pre, rowCount] = ["", false, 0, 0, 0];
  let number: string | undefined;
  let bullet: true | undefined;
  const flush = (): void => {
    const own = text
      .replace(/ {2,}/g, " ")
      .replace(/ ?\n ?/g, "\n")
      .trim();
    text = "";
    // Two line breaks are a paragraph break to the eye.
    for (const part of own ? own.split(/\n{2,}/) : []) {
      drafts.push({
        text: part,
        heading,
        number,
        bullet,
        level: number ? lists.length - 1 : undefined,
        ...rows.at(-1),
      });
      checkSentences(drafts.length);
      number = bullet = undefined;
    }
  };
  new Parser({
    onopentag(name, { start, type, value }) {
      if (BLOCK.test(name)) flush();
      const list = lists.at(-1);
      if (UNREAD.test(name)) unread++;
      else if (name === "pre") pre++;
      else if (name === "br") text += "\n";
      else if (name === "tr") rows.push({ row: rowCount++, column: -1 });
      else if (/^t[dh]$/.test(name) && rows.length) rows.at(-1)!.column++;
      else if (/^h\d$/.test(name)) heading = true;
      else if (name === "ol" || name === "ul")
        lists.push({ type: name === "ol" ? (type ?? "1") : undefined, count: whole(start, 1) - 1 });
      else if (name === "li" && list?.type)
        number = `${numeral((list.count = whole(value, list.count + 1)), list.type)}.`;
      else if (name === "li") bullet = true;
    },
    ontext(data) {
      if (!unread) text += pre ? data.replaceAll("\r", "") : data.replace(/[ \t\r\n\f]+/g, " ");
    },
    onclosetag(name) {
      if (BLOCK.test(name)) flush();
      if (UNREAD.test(name)) unread--;
      else if (name === "pre") pre--;
      else if (name === "tr") rows.pop();
      else if (/^h\d$/.test(name)) heading = false;
      else if (name === "ol" || name === "ul") lists.pop();
    },
  }).end(html);
  flush();
  return fromParagraphs(drafts);
}

function whole(attribute: string | undefined, otherwise: number): number {
  return /^\d{1,4}$/.test(attribute ?? "") ? Number(attribute) : otherwise;
}

function numeral(count: number, type: string): string {
  const roman = (left: number): string => {
    const [value, letters] = NUMERALS.find(([each]) => each <= left) ?? [];
    return value ? letters + roman(left - value) : "";
  };
  const lower = /^i$/i.test(type)
    ? roman(count)
    : /^a$/i.test(type) && count > 0 && count <= 26
      ? String.fromCharCode(96 + count)
      : `${count}`;
  return type === type.toUpperCase() ? lower.toUpperCase() : lower;
}
