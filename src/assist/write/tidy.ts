import { labelAt } from "../../review/text/labels";

/** Models write Markdown even when told not to. Stars and underscores that mark nothing stay: `2 * 3`, `____`. */
export function withoutMarkdown(text: string): string {
  return text
    .replace(/\r\n?|\\n/g, "\n")
    .replace(/^ *(?:```\w*|[-*]{3,}) *(?:\n|$)/gm, "")
    .replace(/^ *(?:#{1,6}|>|[-*+•]) +/gm, "")
    .replace(/<br ?\/?>/gi, "\n")
    .replace(/<\/?(?:b|i|u|p|em|strong)>/gi, "")
    .replace(/\[([^[\]\n]+)\]\((https?:[^()\s]+)\)/g, "$1 ($2)")
    .replace(/(?<![\p{L}\p{N}*_])(\*{1,3}|_{1,2}|`)(?![\s*_])([^\n]{0,2000}?[^\s*_])\1(?![\p{L}\p{N}*_])/gu, "$2")
    .replace(/\*{2,}/g, "")
    .replace(/\\([[\]*_#])/g, "$1");
}

/** The paragraphs of a model's text, without Markdown and without the numbers that it has typed before them. */
export function paragraphsOf(text: string): string[] {
  return withoutMarkdown(text)
    .split("\n")
    .map((line) => withoutNumbers(line.trim()))
    .filter(Boolean);
}

function withoutNumbers(line: string): string {
  const label = labelAt(line);
  // `A. Smith shall…` opens with an initial.
  if (!label || /^[A-Z]\. \p{Lu}\p{Ll}+(?:,| \(| (?:shall|will|must|may|is|of|and)\b)/u.test(line)) return line;
  return withoutNumbers(line.slice(label.length).replace(/^[\s:–—-]+/, ""));
}

export function headingOf(text: string): string {
  return curly(
    paragraphsOf(text)
      .join(" ")
      .replace(/^\d{1,2} (?=\p{Lu})|[.:]$/gu, ""),
  );
}

export function curly(text: string): string {
  return text
    .replace(/(?<=^|[\s([—])"/g, "“")
    .replace(/"/g, "”")
    .replace(/(?<=^|[\s([“])'/g, "‘")
    .replace(/'/g, "’");
}

/** With the quotation marks that `model` has more of. */
export function quotedLike(model: string, text: string): string {
  const count = (marks: RegExp): number => model.match(marks)?.length ?? 0;
  return count(/["']/g) > count(/[“”‘’]/g) ? text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'") : curly(text);
}
