import MarkdownIt from "markdown-it";
import { fromHtml } from "./html";
import { checkCharacters, checkSentences } from "./length";
import type { Source } from "./source";

/** The text as it is shown, without its markup. */
export function fromMarkdown(markdown: string): Source {
  checkCharacters(markdown.length);
  checkSentences(markdown.match(/\S.*/g)?.length ?? 0);
  // HTML is not parsed, or a blank such as `<name of party>` would vanish as a tag. An indented clause is not code.
  const parser = new MarkdownIt({ breaks: false }).disable(["code", "reference"]);
  // A renderer numbers a list afresh, but references mean the numbers that were typed, unless those are all 1.
  parser.renderer.rules.list_item_open = (tokens, i) => {
    const { info } = tokens[i]!;
    return /^\d+$/.test(info) && info !== "1" ? `<li value="${info}">` : "<li>";
  };
  return fromHtml(parser.render(markdown));
}
