import { contains, type Extent, overlaps } from "../document/snapshot";
import { readable } from "../document/text";
import type { Flow } from "./flow";
import type { Mark, Question, Template } from "./model";
import type { Changes, Write } from "./plan/changes";
import type { Evaluation } from "./plan/evaluate";
import type { Condition, Node } from "./tree";

/** A mark's sentence in three parts, with the answers given so far in place. */
export interface Sentence {
  readonly before: string;
  readonly text: string;
  readonly after: string;
  /** The answers drop `text`. */
  readonly isDropped: boolean;
}

const REACH = 90;

/** Document text as a screen can show it. The private-use characters are symbol fonts' bullets and boxes. */
export function shown(text: string): string {
  return readable(text)
    .replace(/[\uf0b7\uf06c\uf09f]/g, "●")
    .replace(/[\uf000-\uf0ff]/g, "☐")
    .replace(/\t+/g, " ");
}

/** The place that best shows what a question is for: where its answer is printed, if it is. */
export function shownMark({ marks }: Question): Mark | undefined {
  return marks.find((mark) => mark.kind !== "logic") ?? marks[0];
}

/** A mark, or the whole of its set where that stands in one paragraph. */
export function placeOf(mark: Mark): Extent {
  const [from, to] = [mark.set?.[0]!.from ?? mark.from, mark.set?.at(-1)!.to ?? mark.to];
  return mark.flow.lineAt(from).to >= to ? { from, to } : mark;
}

const writesInPlace = new WeakMap<Changes, Write[]>();

/** What is written at each mark, the first time round a loop, in the offsets of the story as it is. */
function firstWrites(changes: Changes | undefined): Write[] {
  if (!changes) return [];
  if (!writesInPlace.has(changes)) {
    const inPlace = changes.writes.map((write) => ({
      ...write,
      from: write.origin!,
      to: write.origin! + write.to - write.from,
    }));
    writesInPlace.set(changes, [...new Map(inPlace.reverse().map((write) => [write.from, write])).values()]);
  }
  return writesInPlace.get(changes)!;
}

/** Words in place of an extent. */
type Stand = Extent & { readonly text: string };

interface Logic {
  readonly conditions: readonly Condition[];
  /** What stands for the tags of conditions and loops, which a lawyer need not read. */
  readonly syntax: readonly Stand[];
}

const logics = new WeakMap<Flow, Logic>();

function logicOf({ trees }: Template, flow: Flow): Logic {
  if (logics.has(flow)) return logics.get(flow)!;
  const [conditions, syntax]: [Condition[], Stand[]] = [[], []];
  const visit = (node: Node): void => {
    if (node.kind === "markup") syntax.push({ ...node.tag, text: "" });
    if (!("branches" in node)) return;
    const { branches, style } = node;
    if (style && node.kind === "condition" && branches[0]?.test.kind !== "always") conditions.push(node);
    const edges = [node.from, ...branches.flatMap(({ from, to }) => [from, to]), node.to];
    for (let i = 0; style && i < edges.length; i += 2)
      if (edges[i]! < edges[i + 1]!)
        syntax.push({ from: edges[i]!, to: edges[i + 1]!, text: i && i < edges.length - 2 ? " / " : "" });
    for (const { children } of branches) children.forEach(visit);
  };
  trees.get(flow)?.forEach(visit);
  logics.set(flow, { conditions, syntax });
  return logics.get(flow)!;
}

/** With `evaluation`, the sentence as it will read: answers in place, and what is decided around the mark gone. */
export function sentenceAround(template: Template, mark: Mark | undefined, evaluation?: Evaluation): Sentence {
  if (!mark) return { before: "", text: "", after: "", isDropped: false };
  const { flow } = mark;
  const { conditions, syntax } = logicOf(template, flow);
  const governed =
    mark.kind === "logic"
      ? conditions.findLast(
          (node) =>
            (node.tags ?? [node]).some((tag) => tag.from === mark.from) ||
            node.branches.some(
              ({ test }) =>
                test.kind === "expression" && overlaps(test.tag, mark) && contains(node, mark) && !contains(mark, node),
            ),
        )
      : undefined;
  const own = governed ?? placeOf(mark);
  const [from, to] = [own.from, own.to - Number(flow.text[own.to - 1] === "\n")];
  const [before, after] = [flow.before(from, REACH), flow.after(to, REACH)];
  const start = [...before.matchAll(/(?<=\p{L}{4}|[)”\]])[.!?]\s+(?=\P{Ll})|。/gu)].at(-1);
  const end = /(?<=^|\p{L}{4}|[)”\]])[.!?](?=\s+\P{Ll}|$)|。/u.exec(after);
  const [cutBefore, cutAfter] = [!start && before.length === REACH, !end && after.length === REACH];
  const first =
    from - before.length + (start ? start.index + start[0].length : cutBefore ? before.indexOf(" ") + 1 : 0);
  const last = to + (end ? end.index + 1 : cutAfter && after.includes(" ") ? after.lastIndexOf(" ") : after.length);

  const isNear = (extent: Extent): boolean => overlaps(extent, { from: first, to: last });
  const gone = evaluation?.dropped.get(flow)?.filter(isNear) ?? [];
  const isDropped = gone.some((extent) => contains(extent, { from, to }));
  // The mark's own words are shown even when they go, and a lawyer's brackets until she has decided.
  const cuts = gone.filter((extent) => !overlaps(extent, own) || (!isDropped && contains(own, extent)));
  const stands = [
    ...cuts.map((extent) => ({ ...extent, text: "" })),
    ...syntax.filter(isNear).filter((extent) => governed || !contains(extent, mark)),
    ...firstWrites(evaluation?.changes.get(flow)).filter(isNear),
  ].sort((a, b) => a.from - b.from);
  const part = (extent: Extent): string => {
    let text = "";
    let at = extent.from;
    for (const stand of stands.filter((each) => overlaps(each, extent))) {
      if (stand.from >= at || at === extent.from) text += flow.text.slice(at, stand.from) + stand.text;
      at = Math.max(at, stand.to);
    }
    return shown(text + flow.text.slice(at, extent.to)).replace(/ +(?=[ ,.;])/g, (spaces) =>
      cuts.length ? "" : spaces,
    );
  };
  const text = part({ from, to });
  return {
    before: (cutBefore ? "…" : "") + part({ from: first, to: from }).trimStart(),
    text: governed && from === first ? text.trim() : text,
    after: part({ from: to, to: last }).trimEnd() + (cutAfter ? "…" : ""),
    isDropped,
  };
}
