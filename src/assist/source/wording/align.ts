import { addTo } from "../../../document/collections";
import { lastAtOrBefore } from "../../../document/snapshot";
import type { Step } from "./pattern";
import { BREAK, isWord, type Token } from "./tokens";

/** A step that takes a token, a step that takes none, or a token that no step takes. */
export interface Move {
  readonly step?: Step;
  readonly token?: Token;
}

/** The index of a step and that of a token. */
type Point = readonly [number, number];

/** So many tokens in a row, once in each text, tie the two together. */
const ANCHOR = 6;
/** Steps times tokens. A longer stretch without an anchor is not the template's. */
const MOST_CELLS = 3_000_000;
/** Any other edit of a word costs 10. */
const COSTS = { punctuation: 4, paragraph: 1, inBlank: 3, inNumberBlank: 7, emptyBlank: 6 };

/** The way through the steps that differs least from the tokens. */
export function align(steps: readonly Step[], tokens: readonly Token[]): Move[] {
  const points: Point[] = [[0, 0], ...anchorsOf(steps, tokens), [steps.length, tokens.length]];
  return points.slice(1).flatMap((end, i) => {
    const start = points[i]!;
    return (
      cheapest(steps, tokens, start, end) ?? [
        ...steps.slice(start[0], end[0]).flatMap((step) => (step.kind === "word" ? { step } : [])),
        ...tokens.slice(start[1], end[1]).map((token) => ({ token })),
      ]
    );
  });
}

function runsOf(keys: readonly (string | undefined)[]): Map<string, number[]> {
  const runs = new Map<string, number[]>();
  for (let i = 0; i + ANCHOR <= keys.length; i++) {
    const run = keys.slice(i, i + ANCHOR);
    if (!run.includes(undefined)) addTo(runs, run.join(" "), i + ANCHOR / 2);
  }
  return runs;
}

/** The longest chain of anchors that come in the same order in both. */
function anchorsOf(steps: readonly Step[], tokens: readonly Token[]): Point[] {
  const theirs = runsOf(tokens.map(({ key }) => key));
  const ours = runsOf(steps.map((step) => (step.kind === "word" && !step.repeats ? step.key : undefined)));
  type Link = { readonly from: number; readonly step: number; readonly before?: Link };
  const tails: Link[] = [];
  for (const [run, [step, ...again]] of ours) {
    const [from, ...others] = theirs.get(run) ?? [];
    if (from === undefined || again.length || others.length) continue;
    const at = lastAtOrBefore(tails, from);
    tails[at + 1] = { from, step: step!, before: tails[at] };
  }
  const chain: Point[] = [];
  for (let link = tails.at(-1); link; link = link.before) chain.push([link.step, link.from]);
  return chain.reverse();
}

function editCost(key: string): number {
  return key === BREAK ? COSTS.paragraph : isWord(key) ? 10 : COSTS.punctuation;
}

/** What it costs for `step` to take a token. */
function takeCost(step: Step, { key, numbers }: Token): number {
  if (step.kind === "word") return step.key === key ? 0 : Infinity;
  if (step.kind === "number") return numbers ? 0 : Infinity;
  if (step.kind !== "blank" || key === BREAK) return Infinity;
  const { box, question } = step.node.mark;
  if (box) return /[☐☑☒□■✓✔\uf000-\uf0ff[\]()]|^x$/.test(key) ? 0 : Infinity;
  return /^(?:number|money|percent)$/.test(question?.type ?? "") && /\p{L}/u.test(key)
    ? COSTS.inNumberBlank
    : COSTS.inBlank;
}

function cheapest(steps: readonly Step[], tokens: readonly Token[], start: Point, end: Point): Move[] | undefined {
  const [width, height] = [end[0] - start[0] + 1, end[1] - start[1] + 1];
  if (width * height > MOST_CELLS) return undefined;
  const own = steps.slice(start[0], end[0]);
  const skips = own.map((step) =>
    step.kind === "word" ? editCost(step.key) : step.kind === "blank" ? COSTS.emptyBlank : 0,
  );
  const costs = new Float32Array(width * height).fill(Infinity);
  const origins = new Int32Array(width * height);
  const taken = new Uint8Array(width * height);
  const reach = (from: number, to: number, cost: number, takes = 0): boolean => {
    if (costs[from]! + cost >= costs[to]!) return false;
    costs[to] = costs[from]! + cost;
    origins[to] = from;
    taken[to] = takes;
    return true;
  };
  costs[0] = 0;
  for (let y = 0; y < height; y++) {
    const row = y * width;
    for (let x = 0; x < own.length; x++) {
      const step = own[x]!;
      if (step.kind !== "fork") reach(row + x, row + x + 1, skips[x]!);
      else {
        const targets = step.to.map((to) => to - start[0]).filter((to) => to >= 0 && to < width);
        // A further turn of a loop makes earlier steps of this row cheaper.
        x = Math.min(x + 1, ...targets.filter((to) => reach(row + x, row + to, Number(to < x)))) - 1;
      }
    }
    if (y === height - 1) break;
    const token = tokens[start[1] + y]!;
    const extra = editCost(token.key);
    for (let x = 0; x < width; x++) {
      const step = own[x];
      const cost = step ? takeCost(step, token) : Infinity;
      if (cost < Infinity) {
        reach(row + x, row + width + x + 1, cost, 1);
        if (step!.kind !== "word") reach(row + x, row + width + x, cost, 1);
      }
      if (step?.kind !== "blank") reach(row + x, row + width + x, extra);
    }
  }
  if (costs.at(-1) === Infinity) return undefined;

  const moves: Move[] = [];
  for (let cell = costs.length - 1; cell > 0; cell = origins[cell]!) {
    const from = origins[cell]!;
    const y = Math.floor(from / width);
    const token = Math.floor(cell / width) > y ? tokens[start[1] + y] : undefined;
    const step = token && !taken[cell] ? undefined : own[from % width];
    if (step?.kind !== "fork" && step?.kind !== "number") moves.push({ step, token });
  }
  return moves.reverse();
}
