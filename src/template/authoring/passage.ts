import { UserError } from "../../document/errors";
import { type Extent, locate, NOTE, OBJECT, overlaps, type ParagraphId, sameCell } from "../../document/snapshot";
import { extentOf } from "../flow";
import type { Template } from "../model";
import { containerOf } from "../notations/units";
import type { Place } from "./rewrite";
import { isAllWording } from "./wording";

interface Point {
  readonly paragraph: ParagraphId;
  readonly at: number;
}

/** What the author has selected, without the spaces at its ends. A selection over several cells means their rows. */
export interface Passage extends Place {
  readonly scope: "words" | "paragraphs" | "rows";
}

/** Undefined if nothing is selected. Throws a `UserError` for a selection that nothing can be made of. */
export function passageOf(template: Template, { start, end }: { start: Point; end: Point }): Passage | undefined {
  const [first, last] = [locate(template.snapshot, start.paragraph), locate(template.snapshot, end.paragraph)];
  const flow = [...template.trees.keys()].find(({ story }) => story === first.story)!;
  if (first.story !== last.story) throw new UserError("Select text in one part of the document.");
  let [from, to] = [flow.lines[first.index]!.from + start.at, flow.lines[last.index]!.from + end.at];
  while (from < to && /\s/.test(flow.text[from]!)) from++;
  while (from < to && /\s/.test(flow.text[to - 1]!)) to--;
  if (from >= to) return undefined;

  const [top, bottom] = [flow.lineAt(from).paragraph, flow.lineAt(to).paragraph];
  if (top.contents || bottom.contents)
    throw new UserError("Word writes the table of contents itself. Select the heading instead.");
  const [opening, closing] = [first.paragraph.cell, last.paragraph.cell];
  // The cells at the ends of a selected row may be empty.
  const coversCells =
    opening && opening.table === closing?.table && opening !== closing && end.at === last.paragraph.text.length;
  if (!sameCell(top, bottom) || coversCells) {
    if (top.cell?.table !== bottom.cell?.table)
      throw new UserError(
        "The selection starts or ends inside a table. Select rows of the table, or text on both sides of it.",
      );
    const [a, b] = [from, to].map((at) => containerOf(flow, { from: at, to: at + 1 }, "row")!) as [Extent, Extent];
    return { flow, from: a.from, to: b.to - 1, scope: "rows" };
  }
  const splits = (at: number): boolean =>
    template.marks.some((mark) => mark.flow === flow && mark.kind === "value" && mark.from < at && at < mark.to);
  if (splits(from) || splits(to))
    throw new UserError("This would cut across another blank or condition. Select all of that, or none of it.");
  const isWhole = !flow.before(from, Infinity).trim() && !flow.after(to, Infinity).trim();
  return { flow, from, to, scope: isWhole ? "paragraphs" : "words" };
}

/** Why a blank cannot take the place of these words, if it cannot. */
export function obstacleToBlank(template: Template, place: Place): string | undefined {
  const { flow } = place;
  const text = flow.slice(place);
  const { fields, contents } = flow.lineAt(place.from).paragraph;
  if (text.includes("\n")) return "A blank must lie within one paragraph.";
  if (!isAllWording(template, flow, place)) return "The selection already holds a blank or a condition.";
  if (
    text.includes(NOTE) ||
    text.includes(OBJECT) ||
    contents ||
    fields.some((field) => overlaps(field, flow.spanOf(place)))
  )
    return "The selection holds a footnote, picture or field, which a blank would remove.";
  return undefined;
}

/** Each place where the same words stand as whole words, spelt alike or in capitals. The passage is one of them. */
export function occurrencesOf(template: Template, passage: Place): Place[] {
  const words = passage.flow.slice(passage);
  const escaped = [...new Set([words, words.toLocaleUpperCase(template.locale)])].map((each) =>
    each.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/[ \u00a0]/g, "[ \\u00a0]"),
  );
  // `30` does not stand in `30,000` or `1.30`. Chinese and Japanese put no spaces between words.
  const letter = "(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}])[\\p{L}\\p{N}]";
  const [opens, closes] = [`^${letter}`, `${letter}$`].map((edge) => new RegExp(edge, "u").test(words));
  const before = (opens ? `(?<!${letter})` : "") + (/^\d/.test(words) ? "(?<!\\d[.,])" : "");
  const after = (closes ? `(?!${letter})` : "") + (/\d$/.test(words) ? "(?![.,]\\d)" : "");
  const pattern = new RegExp(`${before}(?:${escaped.join("|")})${after}`, "gu");
  return [...template.trees.keys()].flatMap((flow) => {
    const isOwn = flow === passage.flow;
    const others = [...flow.text.matchAll(pattern)]
      .map((match) => ({ flow, ...extentOf(match) }))
      .filter((place) => !(isOwn && overlaps(place, passage)) && !obstacleToBlank(template, place));
    return [...others, ...(isOwn ? [passage] : [])].sort((a, b) => a.from - b.from);
  });
}
