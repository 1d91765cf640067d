import type { Extent } from "../../../document/snapshot";
import { Flow } from "../../../template/flow";
import type { Mark, Template } from "../../../template/model";
import type { Blank, Branch, Condition, Loop, Node, Print } from "../../../template/tree";
import { BREAK, tokensIn } from "./tokens";

/** Every text that a template can give is a way through its steps. All but a fork lead on to the next. */
export type Step =
  | {
      readonly kind: "word";
      readonly key: string;
      readonly flow: Flow;
      readonly from: number;
      readonly repeats: boolean;
    }
  | { readonly kind: "blank"; readonly node: Blank | Print }
  /** A paragraph's automatic number, which a PDF has as text. */
  | { readonly kind: "number" }
  | { readonly kind: "fork"; readonly to: number[] }
  /** Without a branch, the whole node is dropped. Each turn of a loop enters its first branch. */
  | { readonly kind: "enter"; readonly node: Condition | Loop; readonly branch?: Branch; readonly hasWords: boolean }
  | { readonly kind: "leave"; readonly node: Condition | Loop };

export function stepsOf({ snapshot, trees }: Template): Step[] {
  const flows = new Map([...trees.keys()].map((flow) => [flow.story, flow]));
  const steps: Step[] = [];
  for (const story of snapshot.stories) {
    const flow = flows.get(story) ?? new Flow(story);
    new Builder(flow, steps).add(trees.get(flow) ?? [], { from: 0, to: flow.text.length });
  }
  return steps;
}

class Builder {
  private loops = 0;

  constructor(
    private readonly flow: Flow,
    private readonly steps: Step[],
  ) {}

  add(nodes: readonly Node[], { from, to }: Extent): void {
    let at = from;
    for (const node of nodes) {
      if (node.from < at) continue;
      this.words({ from: at, to: node.from });
      at = node.to;
      if (node.kind === "blank" || node.kind === "print") {
        this.number(node.from);
        this.blank(node);
        at = Math.max(at, endOfBlank(node.mark));
      } else if (node.kind === "condition" || node.kind === "loop") this.block(node);
      else if (node.kind === "frozen") this.words(node);
      else if (node.kind === "note") {
        const fork = this.fork(this.steps.length + 1);
        this.words(node);
        fork.push(this.steps.length);
      }
    }
    this.words({ from: at, to });
  }

  /** Added words can stand before a blank, at the fork, but not within it. */
  private blank(node: Blank | Print): void {
    this.fork(this.steps.length + 1);
    this.steps.push({ kind: "blank", node });
  }

  private words(extent: Extent): void {
    for (const { key, from } of tokensIn(this.flow.slice(extent), extent.from)) {
      const { paragraph, from: start } = this.flow.lineAt(from);
      if (paragraph.contents || (key === BREAK && from === start)) continue;
      this.number(from);
      this.steps.push({ kind: "word", key, flow: this.flow, from, repeats: this.loops > 0 });
    }
  }

  private number(at: number): void {
    const { paragraph, from } = this.flow.lineAt(at);
    if (paragraph.number && at === from) this.steps.push({ kind: "number" });
  }

  private fork(...to: number[]): number[] {
    this.steps.push({ kind: "fork", to });
    return to;
  }

  /** Of its own, outside the blanks and passages in it. */
  private hasWords({ from, to, children }: Branch): boolean {
    const edges = [from, ...children.flatMap((child) => [child.from, child.to]), to];
    return edges.some((edge, i) => i % 2 === 0 && /[\p{L}\p{N}]/u.test(this.flow.text.slice(edge, edges[i + 1])));
  }

  private block(node: Condition | Loop): void {
    const { steps } = this;
    this.number(node.from);
    const hasWords = node.branches.every((branch) => this.hasWords(branch));
    const ways = this.fork();
    const ends: number[][] = [];
    const way = (branch: Branch | undefined, build?: () => void): void => {
      ways.push(steps.length);
      steps.push({ kind: "enter", node, branch, hasWords });
      build?.();
      steps.push({ kind: "leave", node });
      ends.push(this.fork());
    };
    const isLoop = node.kind === "loop";
    if (node.branches.at(-1)?.test.kind !== "always" || (isLoop && node.branches.length < 2)) way(undefined);
    this.loops += Number(isLoop);
    for (const branch of node.branches) {
      way(branch, () => this.add(branch.children, branch));
      if (isLoop && branch === node.branches[0]) ends.at(-1)!.push(ways.at(-1)!);
    }
    this.loops -= Number(isLoop);
    if (node.kind === "condition" && node.otherwise) way(undefined, () => this.blank(node.otherwise!));
    for (const end of ends) end.push(steps.length);
  }
}

/** The blanks of one value, such as the parts of a date, are read as one with the words between them. */
function endOfBlank(mark: Mark): number {
  const last = mark.set?.at(-1);
  return last && mark.kind === "value" && !mark.box && last.to <= mark.flow.lineAt(mark.from).to ? last.to : mark.to;
}
