import { dirname, resolve } from "node:path";
import * as z from "zod/mini";
import type { Picture } from "../document/edit";
import { messageOf, UserError } from "../document/errors";
import type { Block, NewDocument } from "../document/new-document";
import { readJsonObject } from "../template/json";
import { measure } from "../template/values/pictures";
import { fromFile, readBytes } from "./files";

const VERSION = 1;
/** Word's own limit. */
const MOST_COLUMNS = 63;

const must = (what: string): { error: string } => ({ error: `must be ${what}` });
const words = z.string(must("text in quotes"));
const flag = z.optional(z.boolean(must("true or false")));
const listOf = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z.array(item, must("a list in square brackets")).check(z.minLength(1, "must not be empty"));
const size = z.number(must("a number")).check(z.gte(1, must("from 1 to 5000")), z.lte(5000, must("from 1 to 5000")));
const piece = z.strictObject({ text: words, bold: flag, italic: flag });
const text = z.union(
  [words, z.array(z.union([words, piece], must('text in quotes, or such as {"text": "…", "bold": true}')))],
  must("text in quotes, or a list of pieces of text"),
);

const KINDS = [
  z.strictObject({ kind: z.literal("heading"), level: z._default(z.literal([1, 2, 3], must("1, 2 or 3")), 1), text }),
  z.strictObject({
    kind: z.literal("clause"),
    level: z._default(z.literal([1, 2, 3, 4], must("1, 2, 3 or 4")), 1),
    heading: z.optional(words),
    text: z.optional(text),
  }),
  z.strictObject({ kind: z.literal(["paragraph", "quote"]), text }),
  z.strictObject({ kind: z.literal(["bullets", "numbers"]), items: listOf(text) }),
  z.strictObject({
    kind: z.literal("table"),
    head: z.optional(listOf(text)),
    rows: z.array(listOf(text), must("a list of rows")),
    widths: z.optional(listOf(size)),
  }),
  z.strictObject({ kind: z.literal("picture"), file: words, alt: z.optional(words), width: z.optional(size) }),
  z.strictObject({ kind: z.literal("pageBreak") }),
] as const;
const block = z.discriminatedUnion(
  "kind",
  KINDS,
  must(`a block whose kind is one of ${KINDS.flatMap(({ shape }) => shape.kind.def.values).join(", ")}`),
);

const spec = z.strictObject({
  version: z.optional(z.literal(VERSION, must(String(VERSION)))),
  title: z.optional(words),
  subtitle: z.optional(words),
  header: z.optional(words),
  footer: z.optional(words),
  language: z.optional(words.check(z.regex(/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i, must("a tag such as en-GB")))),
  blocks: listOf(block),
});

/** The document that a file describes. Its pictures' files are found from its own folder. */
export function readSpec(path: string): NewDocument {
  return fromFile(path, (bytes) => {
    const json = readJsonObject(bytes, "description");
    if (typeof json.version === "number" && json.version > VERSION)
      throw new UserError(
        `It is of version ${json.version}, and this Engross reads version ${VERSION}. Update Engross.`,
      );
    const parsed = spec.safeParse(json, { reportInput: true });
    if (!parsed.success) throw new UserError(complaint(parsed.error.issues, []));
    return {
      ...parsed.data,
      blocks: parsed.data.blocks.map((each, i) => blockOf(each, `blocks[${i}]`, dirname(path))),
    };
  });
}

function complaint(issues: readonly z.core.$ZodIssue[], above: readonly PropertyKey[]): string {
  // A misspelt key is also a missing one, and the first is the better clue.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  const path = [...above, ...issue.path];
  const named = (steps: readonly PropertyKey[]): string =>
    steps.map((step, i) => (typeof step === "number" ? `[${step}]` : `${i ? "." : ""}${String(step)}`)).join("");
  if (issue.code === "unrecognized_keys") return `${named([...path, issue.keys[0]!])} is not a key that Engross knows.`;
  if (issue.code === "invalid_union") {
    const closest = issue.errors.find((each) =>
      each.some(({ code, path: within }) => within.length || code !== "invalid_type"),
    );
    if (closest) return complaint(closest, path);
  }
  if (issue.input === undefined) return `${named(path)} is missing.`;
  return `${named(path.at(-1) === "kind" ? path.slice(0, -1) : path)} ${issue.message}.`;
}

function blockOf(given: z.output<typeof block>, path: string, folder: string): Block {
  if (given.kind === "picture") return { kind: "picture", picture: pictureOf(given, path, folder) };
  if (given.kind === "clause" && !given.heading && !given.text?.length)
    throw new UserError(`${path} needs a heading or a text.`);
  if (given.kind === "table") {
    const { head, rows, widths } = given;
    const count = (head ?? rows[0])?.length;
    if (!count) throw new UserError(`${path} needs a head or a row.`);
    if (count > MOST_COLUMNS) throw new UserError(`${path} has ${count} columns, and Word allows ${MOST_COLUMNS}.`);
    const uneven = rows.findIndex(({ length }) => length !== count);
    const fault = uneven >= 0 ? `rows[${uneven}]` : widths && widths.length !== count && "widths";
    if (fault) throw new UserError(`${path}.${fault} must have ${count}, one for each of the table’s columns.`);
  }
  return given;
}

function pictureOf(
  { file, alt = "", width }: Extract<z.output<typeof block>, { kind: "picture" }>,
  path: string,
  folder: string,
): Picture {
  try {
    const bytes = readBytes(resolve(folder, file));
    const own = measure(bytes);
    const scale = (width ?? own.width) / own.width;
    return { bytes, type: own.type, width: own.width * scale, height: own.height * scale, alt };
  } catch (error) {
    throw new UserError(`${path}.file: ${messageOf(error)}`);
  }
}
