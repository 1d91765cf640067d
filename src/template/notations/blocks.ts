import { cellsOf, type Extent, sameCell } from "../../document/snapshot";
import type { Flow } from "../flow";
import { type Dialect, type Expression, TagError } from "../logic/expression";
import type { Finder } from "../marks/finder";
import type { Branch, Loop, Markup, Test } from "../tree";
import { type Container, containerOf, isAloneIn } from "./units";

export const MAX_BLOCK_DEPTH = 50;

/** One of the tags of a condition or loop, in any notation. */
export interface Tag extends Extent {
  readonly dialect: Dialect;
  readonly role: "open" | "else" | "close";
  /** What a closing tag must call it. */
  readonly name?: string;
  readonly closes?: string;
  readonly test?: Expression;
  readonly loop?: Pick<Loop, "source" | "names" | "isSection">;
  /** Its block is paired as usual, but stays as written. */
  readonly error?: TagError;
  /** What goes with the tag, where the notation says so outright. */
  readonly reach?: Extent;
  readonly container?: Container;
}

export function attempt<Result>(read: () => Result): Result | { error: TagError } {
  try {
    return read();
  } catch (error) {
    if (error instanceof TagError) return { error };
    throw error;
  }
}

/** Pairs a story's block tags, which come in order, and adds a node for each block. */
export function buildBlocks(finder: Finder, tags: readonly Tag[]): void {
  const open: Tag[][] = [];
  const abandon = (): void => {
    const [opening] = open.pop()!;
    finder.unsupported(opening!, opening!.error ?? new TagError("This block is never closed."));
  };
  for (const tag of tags) {
    if (tag.role === "open") {
      open.push([
        open.length < MAX_BLOCK_DEPTH
          ? tag
          : { ...tag, error: new TagError(`Blocks nest deeper than ${MAX_BLOCK_DEPTH} levels here.`) },
      ]);
      continue;
    }
    const found = open.findLastIndex(
      ([opening]) => opening!.dialect === tag.dialect && (tag.closes ?? opening!.name) === opening!.name,
    );
    if (found < 0) {
      finder.unsupported(tag, new TagError("No block is open for this tag."));
      continue;
    }
    while (open.length > found + 1) abandon();
    open[found]!.push(tag);
    if (tag.role === "close") addBlock(finder, open.pop()!);
  }
  while (open.length) abandon();
}

interface Layout {
  readonly extent: Extent;
  readonly bodies: readonly Extent[];
  readonly container: Container | undefined;
  /** The tags stand inside the body, as they do in a row that is repeated whole. */
  readonly inside?: boolean;
}

function addBlock(finder: Finder, tags: readonly Tag[]): void {
  const { dialect, loop } = tags[0]!;
  for (const tag of tags) finder.addOpen(tag, { form: "tag", kind: "logic" });
  const layout = attempt(() => layOut(finder.flow, tags));
  const misplaced = tags
    .slice(1, -1)
    .find((tag, i) => (loop ? tag.test || i > 0 : !tag.test && !tag.error && i < tags.length - 3));
  const faults = [
    ...tags.filter(({ error }) => error),
    ...(misplaced ? [{ ...misplaced, error: new TagError("This tag is out of place in its block.") }] : []),
  ];
  if ("error" in layout) faults.push({ ...tags[0]!, error: layout.error });
  for (const fault of faults) finder.unsupported(fault, fault.error);
  if (faults.length || "error" in layout) {
    // The names in a loop that stays mean nothing outside it, so nothing in it is filled.
    if (tags[0]!.name !== "if") finder.nodes.push({ kind: "frozen", from: tags[0]!.from, to: tags.at(-1)!.to });
    return;
  }

  const { extent, bodies, container, inside } = layout;
  const base = { ...extent, tags, container, style: container ? "block" : "exact" } as const;
  const branches = bodies.map((body, i): Branch => {
    const expression = tags[i]!.test;
    const test: Test = expression ? { kind: "expression", expression, dialect, tag: tags[i]! } : { kind: "always" };
    return { ...body, test, children: [] };
  });
  const depth = cellsOf(finder.flow.lineAt(tags[0]!.from).paragraph).length;
  const node = loop
    ? ({ ...base, ...loop, kind: "loop", dialect, depth, branches } as const)
    : ({ ...base, kind: "condition", branches } as const);
  finder.nodes.push(node);
  if (inside)
    for (const tag of tags)
      finder.nodes.push({
        kind: "markup",
        from: tag.from,
        to: tag.to,
        tag,
        owner: node,
        blankGoes: true,
      } satisfies Markup);
}

/** What a block governs, and what of it each branch keeps. */
function layOut(flow: Flow, tags: readonly Tag[]): Layout {
  const [first, last] = [tags[0]!, tags.at(-1)!];
  const paragraphs = tags.map((tag) => flow.lineAt(tag.from).paragraph);
  const inOneCell = paragraphs.every((paragraph) => sameCell(paragraph, paragraphs[0]!));
  const inOneTable = paragraphs.every(({ cell }) => cell?.table === paragraphs[0]!.cell?.table);
  if (!inOneTable)
    throw new TagError("This block starts and ends in different tables, or on both sides of a table’s edge.");
  const between = (reaches: readonly Extent[], container: Container | undefined): Layout => {
    const bodies = reaches
      .slice(1)
      .map((next, i) => ({ from: reaches[i]!.to, to: Math.max(next.from, reaches[i]!.to) }));
    if (container && reaches.some((reach, i) => i && reach.from < reaches[i - 1]!.to - 1))
      throw new TagError(`Each tag of this block needs a ${container} of its own.`);
    // A paragraph that Word needs must not lose its mark, or its row would count as dropped.
    const end =
      reaches.at(-1)!.to -
      Number(
        last.container === "paragraph" ||
          (container === "paragraph" && !last.reach && flow.text[reaches.at(-1)!.to - 1] === "\n"),
      );
    return { extent: { from: reaches[0]!.from, to: end }, bodies, container };
  };

  const container = tags.find((tag) => tag.container)?.container;
  if (container === "row" || container === "cell") {
    if (
      tags.some((tag) => tag.container !== container) ||
      (container === "cell" && paragraphs.some(({ cell }) => cell!.row !== paragraphs[0]!.cell!.row))
    ) {
      throw new TagError(`Each tag of this block needs the same prefix, and a ${container} of its own.`);
    }
    return between(
      tags.map((tag) => tag.reach!),
      container,
    );
  }
  if (!inOneCell) {
    const rows = tags.map((tag) => containerOf(flow, tag, "row")!);
    if (tags.every((tag, i) => isAloneIn(flow, tag, rows[i]))) return between(rows, "row");
    if (tags.length > 2)
      throw new TagError("The branches of this block are in different cells. Give each tag a row of its own.");
    const [top, bottom] = rows as [Extent, Extent];
    const body = {
      from: isAloneIn(flow, first, top) ? top.to : top.from,
      to: isAloneIn(flow, last, bottom) ? bottom.from : bottom.to,
    };
    return { extent: { from: top.from, to: bottom.to }, bodies: [body], container: "row", inside: true };
  }
  if (first.dialect === "jinja")
    return between(
      tags.map((tag) => tag.reach!),
      container,
    );
  const lines = tags.map((tag) => containerOf(flow, tag, "paragraph")!);
  const alone = tags.map((tag, i) => isAloneIn(flow, tag, lines[i]));
  const takesLine = (i: number): boolean => (first.dialect === "docxtemplater" ? alone.every(Boolean) : alone[i]!);
  return between(
    tags.map((tag, i) => (takesLine(i) ? lines[i]! : tag)),
    tags.some((_, i) => takesLine(i)) ? "paragraph" : undefined,
  );
}
