import type { Paragraph } from "../document/snapshot";
import { oneLine, shorten } from "../document/text";
import type { Flow, Line } from "./flow";
import { inSignatureBlock } from "./signatures";

const TYPED_NUMBER =
  /^(?:(?:article|section|clause|schedule|exhibit|annex|appendix|part|§) ?[\dA-Z]{1,5}\b[.:]?|\d{1,2}(?:\.\d{1,2})*\.?(?=\s)|第.{1,4}[条章]、?)\s*/i;
const UNRANKED = 9;

function plain(paragraph: Paragraph): string {
  return oneLine(paragraph.text.slice(0, 300).replace(/[[\]]/g, ""));
}

function isSetOff({ text, looks }: Paragraph): boolean {
  const worded = looks.filter(({ from, to }) => /\p{L}/u.test(text.slice(from, to)));
  return worded.every(({ look }) => look.bold || look.underline) || (/\p{Lu}{3}/u.test(text) && !/\p{Ll}/u.test(text));
}

/** For a paragraph that is a heading and nothing more, its level from 0. */
export function headingLevel(paragraph: Paragraph): number | undefined {
  if (paragraph.text.length > 120 || paragraph.contents) return undefined;
  const text = plain(paragraph);
  const words = text.replace(TYPED_NUMBER, "");
  if (!/\p{L}{2}/u.test(text) || /[,;。]$|_{2}/.test(text) || (/\.$/.test(text) && words.split(" ").length > 6))
    return undefined;
  if (paragraph.outline !== undefined) return paragraph.outline;
  if (paragraph.style === "title") return 0;
  const numbered = words !== text || /^\d+\.?$/.test(paragraph.number ?? "");
  if (numbered && words.split(" ").length <= 6 && !/^\p{Ll}|:$/u.test(words)) return paragraph.list?.level ?? 0;
  return isSetOff(paragraph) && words.split(" ").length <= 10 ? UNRANKED : undefined;
}

/** `Notice` in `7.2 Notice. Either party may …`, or in `Notice: …`. */
export function runInHeading(paragraph: Paragraph): string | undefined {
  const found = /^(?:\(\w{1,4}\) )?(\p{Lu}(?:No\. |[^.:_“"]){2,50})[.:] \S/u.exec(
    plain(paragraph).replace(TYPED_NUMBER, ""),
  )?.[1];
  if (/^(?:alternat|option(?:al| \w)\b|(?:drafting )?note\b|if\b)/i.test(found ?? "")) return undefined; // guidance
  const words = found?.split(" ") ?? [];
  const titled = words.every((word) => word.length <= 4 || /^[\p{Lu}(]/u.test(word));
  const first = paragraph.looks.find(({ from, to }) => /\p{L}/u.test(paragraph.text.slice(from, to)))?.look;
  return words.length <= 6 && (titled || first?.bold || first?.underline) ? found : undefined;
}

/** Gives the name of the clause that a paragraph stands in; `""` before the first. It reads only as far as it is asked. */
export function clauseNamer(flow: Flow): (line: Line) => string {
  const names: string[] = [];
  let name = "";
  const nameOf = (line: Line): string => {
    const { paragraph } = line;
    const { number, list, cell, text } = paragraph;
    const numbered = /^\d/.test(number ?? "") && list!.level <= 1;
    const level = headingLevel(paragraph);
    const isBlank = /^\s*(?:\[[^\]]*\]|\{[^}]*\}+)\s*$/.test(text) || paragraph.looks[0]?.look.highlight === "cyan";
    const isHeading =
      level !== undefined &&
      (level <= 2 || level === UNRANKED) &&
      !cell?.column &&
      (cell !== undefined || !/:\s*$/.test(text));
    const title = isHeading
      ? plain(paragraph)
      : numbered || /^\d+\.?\s/.test(text)
        ? runInHeading(paragraph)
        : undefined;
    const typed = isHeading ? "" : (TYPED_NUMBER.exec(plain(paragraph))?.[0] ?? "");
    if (text.length < 120 && !number && text.trim() && inSignatureBlock(flow, line)) return "Signatures";
    if (title && (!isBlank || name)) name = shorten(`${number ?? typed} ${title.replace(/[.:]$/, "")}`, 60);
    else if (numbered && !list!.level) name = `Clause ${number!.replace(/\.$/, "")}`;
    return name;
  };
  return ({ index }) => {
    while (names.length <= index) names.push(nameOf(flow.lines[names.length]!));
    return names[index]!;
  };
}

/** The paragraphs under a heading, up to the next heading of its rank or the end of its cell or section. */
export function linesUnder(flow: Flow, heading: Line): Line[] {
  const level = headingLevel(heading.paragraph);
  const found: Line[] = [];
  if (level === undefined || heading.paragraph.cell) return found;
  for (const line of flow.lines.slice(heading.index + 1, heading.index + 200)) {
    const { paragraph } = line;
    const ends = !paragraph.cell && (headingLevel(paragraph) ?? Infinity) <= level;
    if (ends) return found;
    if (paragraph.endsSection || paragraph.text.includes("\f")) return found;
    found.push(line);
  }
  return []; // no end in sight, so its extent would be a guess
}
