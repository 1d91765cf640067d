import { contains, type Extent, overlaps } from "../document/snapshot";
import { outermostFirst } from "./flow";
import type { Dialect, Expression } from "./logic/expression";
import type { Mark, Question, QuestionType } from "./model";
import type { Container } from "./notations/units";

/** Every notation is read onto these nodes. Text that no node covers stays as it is. */
export type Node = Blank | Print | Condition | Loop | Note | Markup | Frozen;

/** A lawyer's blank, which takes the answer to its question. */
export interface Blank extends Extent {
  readonly kind: "blank";
  readonly mark: Mark;
  readonly question: Question;
  /** Footnotes whose references stand inside the mark. They outlive it. */
  readonly children: Node[];
}

/** A tag that gives way to the value of an expression. */
export interface Print extends Extent {
  readonly kind: "print";
  readonly mark: Mark;
  readonly expression: Expression;
  readonly dialect: Dialect;
  /** What the tag says to ask for. */
  readonly type?: QuestionType;
  /** A bare `{{path}}`, whose answer may be a Json2doc list or picture. `prefix` is its hint, such as `image`. */
  readonly isPlain?: boolean;
  readonly prefix?: string;
  /** It becomes a Word field with this code. */
  readonly code?: string;
}

/**
 * How the text around what goes is treated. Lawyers' brackets, which have no style, also tidy punctuation and rows.
 * `cyan` tidies spaces, `block` only takes a paragraph that is left blank, and `exact` touches nothing else.
 */
export type Style = "cyan" | "block" | "exact";

interface Block extends Extent {
  readonly branches: readonly Branch[];
  readonly style?: Style;
  /** Its tags, where they are less than the whole node. */
  readonly tags?: readonly Extent[];
  /** It governs whole ones of these. */
  readonly container?: Container;
}

/** The first branch whose test holds stays, and all the rest of the node goes. */
export interface Condition extends Block {
  readonly kind: "condition";
  /** All that is decided with it, if that is more than itself. */
  readonly unit?: Extent;
  /** Takes the place of the whole node when the answer is none of the options. */
  readonly otherwise?: Blank;
  readonly mark?: Mark;
  /** What stays of it loses its highlight, but for what is still open. */
  readonly unmarks?: boolean;
  /** Section breaks go with it. Otherwise they always stay. */
  readonly dropsSection?: boolean;
}

/** The first branch comes once for each item. A second is for an empty list. */
export interface Loop extends Block {
  readonly kind: "loop";
  readonly source: Expression;
  readonly dialect: Dialect;
  /** What the item, or each of its parts, is called. */
  readonly names: readonly string[];
  /** How many tables it stands in. */
  readonly depth: number;
  /** A value that is not a list comes once if it is true. */
  readonly isSection?: boolean;
  /** A Json2doc row, which repeats only if the answer to one of these names is a table. */
  readonly candidates?: readonly string[];
  /** Its tags say that it is a table. */
  readonly isDeclared?: boolean;
}

export interface Branch extends Extent {
  readonly test: Test;
  readonly children: Node[];
}

export interface Note extends Extent {
  readonly kind: "note";
  /** The note stays for as long as the question that it explains is open. */
  readonly explains?: Question;
}

/** A tag that prints nothing: a comment, an assignment, a cell's setting, or a block's tag inside the block's body. */
export interface Markup extends Extent {
  readonly kind: "markup";
  readonly tag: Extent;
  readonly container?: Container;
  /** It stays for as long as this block is undecided. */
  readonly owner?: Condition | Loop;
  /** A paragraph that it leaves blank goes too. */
  readonly blankGoes?: boolean;
  readonly assigns?: { readonly name: string; readonly expression: Expression };
  readonly sets?: { readonly what: "colspan" | "cellbg" | "hm" | "vm"; readonly expression: Expression };
}

/** Stays exactly as written, with everything in it. */
export interface Frozen extends Extent {
  readonly kind: "frozen";
}

export type Test =
  | { readonly kind: "answer"; readonly question: Question; readonly is: string | boolean }
  | { readonly kind: "not"; readonly test: Test }
  | { readonly kind: "any"; readonly tests: readonly Test[] }
  | { readonly kind: "expression"; readonly expression: Expression; readonly dialect: Dialect; readonly tag: Extent }
  | { readonly kind: "always" };

const RANKS = { row: 0, cell: 1, paragraph: 2 };

/** Of two nodes with one extent, a block holds a blank, and a row a cell. */
function rank(node: Node): number {
  return "branches" in node ? (node.container ? RANKS[node.container] : 3) : 4;
}

/**
 * Puts each node into the branch that holds it. One that stands in a blank, a note, a lead-in or a tag's own paragraph
 * goes with that. One that lies half in another is handed to `onOverlap`, and left out.
 */
export function nest(nodes: readonly Node[], onOverlap: (node: Node) => void): Node[] {
  const top: Node[] = [];
  const open: Node[] = [];
  for (const node of [...nodes].sort((a, b) => outermostFirst(a, b) || rank(a) - rank(b))) {
    while (open.length && open.at(-1)!.to <= node.from) open.pop();
    const outer = open.at(-1);
    const branches = outer && "branches" in outer ? outer.branches : [];
    const isFootnote = node.kind === "condition" && node.mark?.form === "footnote";
    const home = outer?.kind === "blank" && isFootnote ? outer : branches.find((branch) => contains(branch, node));
    if (outer && !home) {
      if (node.to > outer.to || branches.some((branch) => overlaps(branch, node))) onOverlap(node);
      continue;
    }
    (home?.children ?? top).push(node);
    open.push(node);
  }
  return top;
}

/** The tree of `nodes`, which are themselves left without children so that they can be nested again with others. */
export function copyOfTree(nodes: readonly Node[]): Node[] {
  const copies = nodes.map((node) =>
    "branches" in node ? { ...node, branches: node.branches.map((branch) => ({ ...branch, children: [] })) } : node,
  );
  return nest(copies, () => undefined);
}
