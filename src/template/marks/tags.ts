import { extentOf } from "../flow";
import type { Finder } from "./finder";

const TAG =
  /\{%[^\n]{0,600}?%\}|\{\{[^\n{}]{0,600}\}\}|\{[#/^][^\n{}]{0,80}\}|\{[^\n{}]{1,80}\}|<<[^\n<>]{1,80}>>|«[^\n«»]{1,80}»/g;
const NAME = /^[\p{L}_][\p{L}\p{N}_.'’-]*(?: [\p{L}\p{N}_.'’-]+){0,5}$/u;
/** Languages that put quotations in guillemets. */
const QUOTES_WITH_GUILLEMETS = /^(?:fr|es|it|pt|ru|uk|el|no|nb|ca|de-CH|ar|fa)\b/;

/** `{{name}}`, `{name}`, `<<name>>` and `«name»`. */
export function findTags(finder: Finder, language: string): void {
  for (const match of finder.text.matchAll(TAG)) {
    const tag = match[0];
    const inner = tag.replace(/^(?:\{\{|<<|[{«])|(?:\}\}|>>|[}»])$/g, "");
    const name = inner.trim();
    const quotation =
      tag[0] === "«" && (inner !== name || (QUOTES_WITH_GUILLEMETS.test(language) && !/_|\p{Ll}\p{Lu}/u.test(name)));
    if (quotation) continue;
    if (NAME.test(name)) finder.add(extentOf(match), { form: "tag", kind: "value", name, variable: name });
    else if (/^\{[{%#/^]/.test(tag)) {
      finder.claim(extentOf(match));
      finder.fault(extentOf(match), "unsupported-tag", "Engross cannot read this tag.");
    }
  }
}
