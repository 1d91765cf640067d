import type { Extent } from "../../document/snapshot";
import { literal, TagError } from "../logic/expression";
import { parseExpression } from "../logic/parse";
import type { Finder } from "../marks/finder";
import { attempt, type Tag } from "./blocks";
import type { TagReader } from "./tags";
import { type Container, containerOf, withJoins } from "./units";

const dialect = "jinja";
const STATEMENT = /^\{([%#{])(-?)(?:(p|tr|tc|r) )?(.*?)(-?)[%#}]\}$/s;
const CONTAINERS = new Map<string | undefined, Container>([
  ["p", "paragraph"],
  ["tr", "row"],
  ["tc", "cell"],
]);

/** docxtpl's tags. `text` is the whole tag. */
export const readJinja: TagReader = (text, extent, finder) => {
  if (text[1] === "_") {
    finder.print(extent, "tag", { expression: literal(text.replace("_", "")), dialect });
    return "read";
  }
  const [, sign, joinsBefore, prefix, padded = "", joinsAfter] = STATEMENT.exec(text) ?? [];
  const body = padded.trim();
  if (sign === "{") {
    finder.print(extent, "tag", { expression: parseExpression(body, dialect), dialect });
    return "read";
  }
  const container = CONTAINERS.get(prefix);
  const reach = container
    ? containerOf(finder.flow, extent, container)
    : withJoins(finder.flow, extent, Boolean(joinsBefore), Boolean(joinsAfter));
  if (!reach) throw new TagError("It governs a row or cell, but stands in no table.");
  const [, word = "", rest = ""] = /^(\w*)\s*(.*)$/s.exec(body)!;
  const block = sign === "%" ? blockTag(word, rest) : undefined;
  if (block) return { ...extent, dialect, reach, container, ...block };
  standalone(sign === "#" ? "" : word, rest, extent, reach, container, finder);
  return "read";
};

function blockTag(word: string, rest: string): Omit<Tag, "from" | "to" | "dialect"> | undefined {
  const test = (): Pick<Tag, "test"> => ({ test: parseExpression(rest.replace(/:$/, ""), dialect) });
  if (word === "if") return { role: "open", name: word, ...attempt(test) };
  if (word === "elif") return { role: "else", ...attempt(test) };
  if (word === "else") return { role: "else" };
  if (word.startsWith("end")) return { role: "close", closes: word.slice(3) };
  if (/^(?:macro|block|call|filter|raw|with)$/.test(word))
    return { role: "open", name: word, error: new TagError(`Engross does not support “${word}”.`) };
  if (word !== "for") return undefined;
  const loop = attempt(() => {
    const [, names, list] = /^([\p{L}\p{N}_, ]+?)(?<!\s)\s+in\s+(.+)$/su.exec(rest) ?? [];
    if (!names) throw new TagError("A loop reads “for item in list”.");
    const source = parseExpression(list!, dialect);
    if (source.kind === "call" && source.name === "if" && !/\selse\s/.test(list!))
      throw new TagError("Engross does not support a condition in a loop’s own tag. Put it inside the loop.");
    return { loop: { source, names: names.split(",").map((name) => name.trim()) } };
  });
  return { role: "open", name: word, ...loop };
}

/** A comment (`word` is empty), an assignment, or a setting for the tag's cell. */
function standalone(
  word: string,
  rest: string,
  tag: Extent,
  reach: Extent,
  container: Container | undefined,
  finder: Finder,
): void {
  const base = { from: reach.from, to: reach.to, kind: "markup", tag, container } as const;
  if (word === "set") {
    const [, name, source] = /^([\p{L}_][\p{L}\p{N}_]*)\s*=(?!=)(.*)$/su.exec(rest) ?? [];
    if (!name) throw new TagError("An assignment reads “set name = value”.");
    finder.nodes.push({ ...base, assigns: { name, expression: parseExpression(source!, dialect) } });
  } else if (word === "colspan" || word === "cellbg" || word === "hm" || word === "vm") {
    if (!finder.flow.lineAt(tag.from).paragraph.cell) throw new TagError("It governs a cell, but stands in no table.");
    const isHex = word === "cellbg" && /^(?=.*\d|[A-F]{6})[\dA-Fa-f]{6}$/.test(rest);
    finder.nodes.push({
      ...base,
      sets: { what: word, expression: isHex || !rest ? literal(rest) : parseExpression(rest, dialect) },
    });
  } else if (word)
    throw new TagError(
      /^(?:include|import|extends|from)$/.test(word)
        ? "It brings in another file, which Engross does not do."
        : `Engross has no statement called “${word}”.`,
    );
  else finder.nodes.push(base);
  finder.addOpen(tag, { form: "tag", kind: "logic" });
}
