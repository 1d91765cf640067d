import { call, type Expression, literal, named, TagError } from "../logic/expression";
import { checkFormat } from "../logic/formats";
import { parseExpression } from "../logic/parse";
import type { QuestionType } from "../model";
import { attempt, type Tag } from "./blocks";
import { looksLikeJinja, readPath } from "./path";
import type { TagReader } from "./tags";

const dialect = "templify";
const JSON2DOC_PREFIX = /^(table|list|image|qr_url|qr_wifi|qr_vcard)\.(?=\p{L})/u;
const PAGE_FIELDS = new Map([
  ["pageNumber", "PAGE"],
  ["totalPages", "NUMPAGES"],
]);
/** Return's suffixes say what to ask for, and never reformat the answer. */
const HINTS = new Map<string, QuestionType>([
  ["date", "date"],
  ["money", "money"],
  ["number", "number"],
  ["choice", "text"],
]);

/** Double braces: Templify's blocks and formats, Return's hints, Json2doc's prefixes, a plain path, or else Jinja. */
export const readMustache: TagReader = (inner, extent, finder) => {
  const text = inner.trim();
  if (/^[#/]/.test(text) || text === "else") {
    finder.hasTemplify = true;
    return { ...extent, dialect, ...blockTag(text) };
  }
  const code = PAGE_FIELDS.get(text);
  const prefix = JSON2DOC_PREFIX.exec(text)?.[1];
  const [, subject = text, format] = /^((?:[^:"“'‘|]|["“][^"”]*["”])+?) ?:(\w+(?::.*)?)$/.exec(text) ?? [];
  const path = looksLikeJinja(subject)
    ? undefined
    : /^@(?:index|number|first|last|count)$/.test(subject)
      ? named(subject)
      : readPath(subject);
  const type = HINTS.get(format ?? "");

  if (code) finder.print(extent, "tag", { expression: literal("1"), dialect, code });
  else if (format && !type) {
    checkFormat(format);
    finder.hasTemplify = true;
    finder.print(extent, "tag", {
      expression: call("format", path ?? parseExpression(subject, dialect), literal(format)),
      dialect,
    });
  } else if (path) {
    finder.hasTemplify ||= /^[@.]/.test(text);
    finder.print(extent, "tag", {
      expression: prefix ? readPath(text.slice(prefix.length + 1))! : path,
      dialect,
      type,
      prefix,
      isPlain: true,
    });
  } else finder.print(extent, "tag", { expression: parseExpression(text, "jinja"), dialect: "jinja" });
  return "read";
};

function blockTag(text: string): Omit<Tag, "from" | "to" | "dialect"> {
  const [, sign, word = "", rest = ""] = /^([#/]?) ?(\S*)\s*(.*)$/s.exec(text)!;
  const name = word.toLowerCase();
  const test = (): { test: Expression } => ({ test: parseExpression(rest, dialect) });
  if (sign === "/") return { role: "close", closes: name };
  if (name === "else") return { role: "else" };
  if (name === "elseif") return { role: "else", ...attempt(test) };
  if (name === "if") return { role: "open", name, ...attempt(test) };
  const loop = attempt(() => {
    const [, item, list = ""] = /^(?:(\S+) in )?(.*)$/s.exec(rest)!;
    const source = readPath(list);
    if (name !== "foreach") throw new TagError(`Engross has no block called “${word}”.`);
    if (!source) throw new TagError("It does not name a list.");
    return { loop: { source, names: item ? [item] : [] } };
  });
  return { role: "open", name, ...loop };
}
