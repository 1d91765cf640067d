import type { Extent } from "../../document/snapshot";
import { extentOf } from "../flow";
import { TagError } from "../logic/expression";
import type { Finder } from "../marks/finder";
import { buildBlocks, type Tag } from "./blocks";
import { readDocxtemplater } from "./docxtemplater";
import { readJinja } from "./jinja";
import { readMustache } from "./mustache";
import { readPath } from "./path";

/** Tags may run over paragraphs, but never hold the start of another. */
const BODY = "(?:(?!\\{[{%])[^\\u0001]){0,2000}?";
const TAG = new RegExp(
  [
    "\\{_[{%]|[}%]_\\}",
    `\\{%(?:(?!\\{%)[^\\u0001]){0,2000}?%\\}`,
    "\\{#(?:[^{}#]|#(?!\\})){0,2000}#\\}",
    `\\{\\{(?!\\{)${BODY}\\}\\}`,
    "\\{=[^{}\\n]{1,20}=\\}|\\{[^{}\\u0001]{1,120}\\}",
    "<<[^\\n<>]{1,80}>>|«[^\\n«»]{1,80}»",
  ].join("|"),
  "g",
);
const LEFT_OPEN = /\{[{%]|\{[#/^]?[\p{L}_][\p{L}\p{N}_.]{0,60}(?=\s*$|\s(?![^{]*\}))|\{if:/gimu;
/** Languages that put quotations in guillemets. */
const QUOTES_WITH_GUILLEMETS = /^(?:fr|es|it|pt|ru|uk|el|no|nb|ca|de-CH|ar|fa)\b/;

/** What reading one tag gives: a node of its own, a part of a block, or nothing if it is ordinary text. */
export type TagReader = (inner: string, extent: Extent, finder: Finder) => Tag | "read" | undefined;

/** Every notation in braces or angle quotes. Each has a thin reader; `blocks.ts` pairs what they find. */
export function findTags(finder: Finder, language: string): void {
  const parts: Tag[] = [];
  for (const match of finder.text.matchAll(TAG)) {
    const [text] = match;
    const extent = extentOf(match);
    try {
      const read = readTag(text, extent, finder, language);
      if (!read) continue;
      if (read !== "read") parts.push(read);
    } catch (error) {
      finder.unsupported(extent, error);
    }
    finder.claim(extent);
  }
  buildBlocks(finder, parts);
  for (const match of finder.text.matchAll(LEFT_OPEN)) {
    const extent = {
      from: match.index,
      to: match.index + Math.max(match[0].length, finder.flow.after(match.index, 30).length),
    };
    finder.unsupported(
      extent,
      new TagError(
        /^\{if:/i.test(match[0]) ? "Engross does not read this notation for conditions." : "This tag is never closed.",
      ),
    );
  }
}

function readTag(text: string, extent: Extent, finder: Finder, language: string): ReturnType<TagReader> {
  const clean = /[^ -~]/.test(text) ? text.replace(/[\u0002\ufffc]/g, "").replace(/[\n\v\u00a0]/g, " ") : text;
  if (/^(?:\{_|._\}$|\{%.*%\}$|\{#.*#\}$|\{\{[rp] +[^|\s}])/s.test(clean)) return readJinja(clean, extent, finder);
  if (clean.startsWith("{{")) return readMustache(clean.slice(2, -2), extent, finder);
  if (clean.startsWith("{")) return readDocxtemplater(clean.slice(1, -1), extent, finder);

  const inner = clean.replace(/^(?:<<|«)|(?:>>|»)$/g, "");
  const isQuotation =
    clean[0] === "«" &&
    (inner !== inner.trim() || (QUOTES_WITH_GUILLEMETS.test(language) && !/_|\p{Ll}\p{Lu}/u.test(inner)));
  const expression = isQuotation ? undefined : readPath(inner);
  if (!expression) return undefined;
  finder.print(extent, "tag", { expression, dialect: "docxtemplater" });
  return "read";
}
