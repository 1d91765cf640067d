import { TagError } from "../logic/expression";
import { attempt } from "./blocks";
import { readPath } from "./path";
import type { TagReader } from "./tags";

const UNSUPPORTED = new Map([
  ["@", "raw XML"],
  ["%", "a picture module"],
  ["~", "HTML"],
  ["=", "other delimiters"],
]);

/** `{name}`, `{#list}…{/list}` and `{^empty}…{/}`. Other text in single braces is ordinary text. */
export const readDocxtemplater: TagReader = (inner, extent, finder) => {
  const [sign = "", rest] = [inner.trim()[0], inner.trim().slice(1).trim()];
  const { from, to } = extent;
  const dialect = "docxtemplater";
  if (UNSUPPORTED.has(sign) && (sign === "=" ? rest.endsWith("=") : readPath(rest)))
    throw new TagError(`It asks for ${UNSUPPORTED.get(sign)}, which Engross does not support.`);
  if (sign === "/") return { from, to, dialect, role: "close", closes: rest || undefined };
  if (sign === "#" || sign === "^") {
    const head = attempt(() => {
      const expression = readPath(rest);
      if (!expression) throw new TagError("Only a name can open a section, not a calculation.");
      return sign === "^"
        ? { test: { kind: "not", of: expression } as const }
        : { loop: { source: expression, names: [], isSection: true } };
    });
    return { from, to, dialect, role: "open", name: rest, ...head };
  }
  const expression = readPath(inner);
  if (!expression && /^[\w.]+(?: ?[-+*/|] ?[\w.]+)+$/.test(inner.trim()) && /[_.]\p{L}/u.test(inner))
    throw new TagError("Only a name can stand in single braces, not a calculation.");
  if (!expression) return undefined;
  finder.print(extent, "tag", { expression, dialect });
  return "read";
};
