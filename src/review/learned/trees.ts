import { sigmoid } from "./network";

/** A leaf's value, or a split: which input, its threshold, and the trees for at most that and for more. */
export type Tree = number | readonly [number, number, Tree, Tree];

export function leafOf(tree: Tree, inputs: readonly number[]): number {
  let node = tree;
  while (typeof node !== "number") node = inputs[node[0]]! <= node[1] ? node[2] : node[3];
  return node;
}

/** Boosted trees correct the log-odds that is the first input. */
export function probability(trees: readonly Tree[], inputs: readonly number[]): number {
  return sigmoid(trees.reduce<number>((sum, tree) => sum + leafOf(tree, inputs), inputs[0]!));
}
