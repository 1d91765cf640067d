import type { Format } from "../../document/edit";
import type { Look } from "../../document/snapshot";
import { headingLevel } from "../headings";
import { type Mark, type Question, textOf } from "../model";

/** The looks of the nearest letters on each side of a mark, in its paragraph. */
function neighbours({ flow, from, to }: Mark): Look[] {
  const left = /[\p{L}\p{N}][^\p{L}\p{N}\]]*$/u.exec(flow.before(from, 40));
  const right = /^[^\p{L}\p{N}[]*[\p{L}\p{N}]/u.exec(flow.after(to, 40));
  return [
    ...(left ? [flow.lookAt(from - left[0].length)] : []),
    ...(right ? [flow.lookAt(to + right[0].length - 1)] : []),
  ];
}

/** What an answer leaves behind of its mark's look: the highlight, and styling that only sets the prompt apart. */
export function answerFormat(mark: Mark): Format | undefined {
  const own = mark.flow.lookAt(mark.from);
  if (!own.highlight && !own.shading && mark.form !== "bracket") return undefined;
  const around = neighbours(mark);
  const isPrompt = mark.form === "bracket" && around.length > 0;
  const format: Format = {
    ...(own.highlight && { highlight: null }),
    ...(own.shading && !around.some((look) => look.shading === own.shading) && { shading: null }),
    ...(isPrompt && own.italic && !around.some((look) => look.italic) && { italic: false }),
    ...(isPrompt &&
      own.color &&
      !own.underline &&
      !around.some((look) => look.color === own.color) && { color: around[0]!.color ?? null }),
  };
  return Object.keys(format).length ? format : undefined;
}

/**
 * `[COMPANY NAME]` in a title in capitals stays in capitals. Many templates spell every blank in capitals, so the
 * mark's own case is not enough.
 */
export function inCaseOfPlace(text: string, mark: Mark, question: Question, locale: string): string {
  const own = textOf(mark);
  if (
    mark.form === "control" ||
    (/\p{Ll}/u.test(own) && mark.slot?.spelling !== "words") ||
    /@|:\/\/|^www\./.test(text)
  )
    return matchInitial(text, mark);
  const { flow } = mark;
  const line = flow.lineAt(mark.from);
  const rest = (flow.before(mark.from) + " " + flow.after(mark.to)).replace(/\[[^[\]]*\]|\{+[^{}]*\}+/g, "");
  if (/\p{Ll}/u.test(rest) || /\p{Ll}/u.test(own)) return matchInitial(text, mark);
  const inCapitals =
    /\p{Lu}{2}/u.test(rest) && !/:\s*$/.test(flow.before(mark.from)) && !/^\W*[A-Z]{2,3}\W*$/.test(rest);
  const spelledOtherwise = question.marks.some((other) => other.name && /\p{Ll}/u.test(other.name));
  const { paragraph } = line;
  const isTitle =
    paragraph.centred ||
    paragraph.style === "title" ||
    paragraph.outline !== undefined ||
    (line.index === 0 && flow.story.kind === "body" && headingLevel(paragraph) !== undefined);
  const upper = inCapitals || (/\p{Lu}{2}/u.test(own) && (spelledOtherwise || (isTitle && !paragraph.cell)));
  return upper ? text.toLocaleUpperCase(locale) : text;
}

/** A number in words starts with a capital where the words that it replaces did. */
function matchInitial(text: string, mark: Mark): string {
  const capital = mark.slot?.spelling && /^\[?\s*\p{Lu}/u.test(textOf(mark)) && !mark.name;
  return capital ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
