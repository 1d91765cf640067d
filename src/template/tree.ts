import type { Extent } from "../document/snapshot";
import { outermostFirst } from "./flow";
import type { Mark, Question } from "./model";

/** Every notation is read onto these nodes. Text that no node covers stays as it is. */
export type Node = Blank | Condition | Note;

export interface Blank extends Extent {
  readonly kind: "blank";
  readonly mark: Mark;
  readonly question: Question;
  /** Footnotes whose references stand inside the mark. They outlive it. */
  readonly children: Node[];
}

/** The first branch whose test holds stays, and all the rest of the node goes. */
export interface Condition extends Extent {
  readonly kind: "condition";
  readonly branches: readonly Branch[];
  /** All that is decided with it, if that is more than itself. */
  readonly unit?: Extent;
  /** Takes the place of the whole node when the answer is none of the options. */
  readonly otherwise?: Blank;
  readonly mark?: Mark;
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

export type Test =
  | { readonly kind: "answer"; readonly question: Question; readonly is: string | boolean }
  | { readonly kind: "not"; readonly test: Test }
  | { readonly kind: "any"; readonly tests: readonly Test[] };

/** Puts each node into the branch that holds it. One that stands in a blank, a note or a lead-in goes with that. */
export function nest(nodes: readonly Node[]): Node[] {
  const top: Node[] = [];
  const open: Node[] = [];
  for (const node of [...nodes].sort(outermostFirst)) {
    while (open.length && open.at(-1)!.to <= node.from) open.pop();
    const outer = open.at(-1);
    const branch =
      outer?.kind === "condition" ? outer.branches.find((b) => b.from <= node.from && node.to <= b.to) : undefined;
    const isFootnote = node.kind === "condition" && node.mark?.form === "footnote";
    const home = outer?.kind === "blank" && isFootnote ? outer : branch;
    if (outer && !home) continue;
    (home?.children ?? top).push(node);
    open.push(node);
  }
  return top;
}
