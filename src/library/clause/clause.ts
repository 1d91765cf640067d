import type { Extent } from "../../document/snapshot";

/** A clause as plain data: its words, their emphasis and its outline, and nothing of how a document laid them out. */
export type Clause = readonly (Part | Grid)[];

export interface Part {
  readonly kind: "number" | "bullet" | "text";
  /** The number that it had, with those above it: `7.2(a)`. */
  readonly path?: string;
  /** Without its full stop. */
  readonly title: Words;
  readonly words: Words;
  readonly children: Clause;
}

/** A table. */
export interface Grid {
  readonly kind: "grid";
  /** The columns' shares of its width. */
  readonly widths: readonly number[];
  /** Each cell is a list of paragraphs. */
  readonly rows: readonly (readonly (readonly Words[])[])[];
}

export type Words = readonly Run[];

export interface Run {
  readonly text: string;
  readonly emphasis: Emphasis;
}

export interface Emphasis {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  /** `superscript` or `subscript`. */
  readonly script?: string;
  /** Templates mark blanks and conditions with it. */
  readonly highlight?: string;
  /** The document that the clause came from defined these words. */
  readonly isTerm?: boolean;
}

export interface Change extends Extent {
  readonly text: string;
}

export function textOf(words: Words): string {
  return words.map(({ text }) => text).join("");
}

export function slice(words: Words, from: number, to = Infinity): Run[] {
  let end = 0;
  return words.flatMap((run) => {
    const start = (end += run.text.length) - run.text.length;
    const text = run.text.slice(Math.max(0, from - start), Math.max(0, to - start));
    return text ? { ...run, text } : [];
  });
}

/** New text has the emphasis of the last character that it replaces. The changes do not overlap. */
export function changed(words: Words, changes: readonly Change[], more: Emphasis = {}): Words {
  return [...changes]
    .sort((a, b) => b.from - a.from)
    .reduce<Words>((old, { from, to, text }) => {
      const emphasis = { ...slice(old, to - 1, to)[0]?.emphasis, ...more };
      return [...slice(old, 0, from), { text, emphasis }, ...slice(old, to)];
    }, words);
}

/** It was numbered as `(a)` or `(ii)` is, and not as `7.2`. */
export function isLettered({ path }: Part): boolean {
  return path?.endsWith(")") ?? false;
}

export function partsOf(clause: Clause): Part[] {
  return clause.flatMap((part) => (part.kind === "grid" ? [] : [part, ...partsOf(part.children)]));
}

/** The clause with each title, paragraph and cell as `change` makes it. */
export function reworded(clause: Clause, change: (words: Words, isTitle: boolean) => Words): Clause {
  return clause.map((part) =>
    part.kind === "grid"
      ? { ...part, rows: part.rows.map((row) => row.map((cell) => cell.map((words) => change(words, false)))) }
      : {
          ...part,
          title: change(part.title, true),
          words: change(part.words, false),
          children: reworded(part.children, change),
        },
  );
}

/** All its text but the titles. */
export function proseOf(clause: Clause): Words[] {
  return clause.flatMap((part) => (part.kind === "grid" ? part.rows.flat(2) : [part.words, ...proseOf(part.children)]));
}

/** Nests parts that come in reading order, each with its depth. */
export function nested(parts: readonly (readonly [depth: number, part: Part | Grid])[]): Clause {
  const top: (Part | Grid)[] = [];
  const open = [{ depth: -1, children: top }];
  for (const [depth, part] of parts) {
    while (open.at(-1)!.depth >= depth) open.pop();
    const children: (Part | Grid)[] = [];
    open.at(-1)!.children.push(part.kind === "grid" ? part : { ...part, children });
    if (part.kind !== "grid") open.push({ depth, children });
  }
  return top;
}
