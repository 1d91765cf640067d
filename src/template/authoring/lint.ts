import { numbersAfter } from "../../document/renumbering";
import { contains, type Extent, locate, type Paragraph } from "../../document/snapshot";
import { placeName, shorten } from "../../document/text";
import { faultFindings, type Finding } from "../check";
import { contentsOf, isComparable } from "../contents";
import type { Flow } from "../flow";
import type { Question, Template } from "../model";
import { isGeneric, nameKey } from "../questions/names";
import { ReferenceFinder } from "../references/find";
import type { Node } from "../tree";
import { type Claim, isPossible, not, Reach } from "./reach";
import type { Place } from "./rewrite";
import { allQuestions, badDefaults } from "./settings";
import { nameFrom } from "./syntax";
import { wordingOf } from "./wording";

/** What is wrong with a template as a template, its faults included. */
export function checkTemplate(template: Template): Finding[] {
  return [...faultFindings(template), ...templateWarnings(template)];
}

/** What can be filled in, but is probably not what its author meant. */
export function templateWarnings(template: Template): Finding[] {
  const defaults = badDefaults(template).flatMap(([{ marks, label }, why]) =>
    marks
      .slice(0, 1)
      .map((mark) => warning(template, mark, "bad-default", `The default of “${label}” cannot be used. ${why}`)),
  );
  return [
    ...similarNames(template),
    ...unreachable(template),
    ...droppableClauses(template),
    ...staleContents(template),
    ...defaults,
  ];
}

function warning(
  { snapshot }: Template,
  place: Place,
  rule: string,
  message: string,
  quote = place.flow.slice(place),
): Finding {
  const span = place.flow.spanOf(place);
  return {
    rule,
    severity: "warning",
    message,
    quote: shorten(quote, 200),
    place: placeName(snapshot, span.paragraph),
    span,
  };
}

/** A fill changes an entry only where that reads as its heading does. */
function staleContents(template: Template): Finding[] {
  const [body] = template.trees.keys();
  const letters = (extent: Extent): string => [...body!.slice(extent)].filter(isComparable).join("").toLowerCase();
  return contentsOf(body!).flatMap(({ title, heading }) => {
    const hasBlank =
      heading && template.marks.some((mark) => mark.flow === body && mark.kind === "value" && contains(heading, mark));
    if (!hasBlank || letters(heading).includes(letters(title))) return [];
    const message =
      "The table of contents does not follow this heading. Update it in Word, or its old words will stay.";
    return warning(template, { flow: body!, ...title }, "stale-contents", message);
  });
}

function similarNames(template: Template): Finding[] {
  const named = allQuestions(template).flatMap((question): { question: Question; words: string[] }[] => {
    const name = question.variable?.path.join(" ") ?? question.marks.find((mark) => mark.name)?.name;
    return name && question.marks.length && !isGeneric(name) ? [{ question, words: nameFrom(name).split(" ") }] : [];
  });
  return named.flatMap((b, i) => {
    const a = named.slice(0, i).find(({ words }) => areAlike(words, b.words));
    if (!a) return [];
    // The spelling that is used less is more likely the slip.
    const [usual, rare] = b.question.marks.length > a.question.marks.length ? [b, a] : [a, b];
    const message = `“${rare.question.label}” is nearly the same as “${usual.question.label}”, but is asked separately.`;
    return warning(template, rare.question.marks[0]!, "similar-name", message);
  });
}

function areAlike(a: readonly string[], b: readonly string[]): boolean {
  if (a.join("") === b.join("")) return false;
  const sorted = (words: readonly string[]): string => [...words].sort().join(" ");
  if (sorted(a) === sorted(b) || nameKey(a.join(" ")) === nameKey(b.join(" "))) return true;
  const differing = a.flatMap((word, i) => (word === b[i] ? [] : [[word, b[i] ?? ""] as const]));
  if (a.length !== b.length || differing.length !== 1) return false;
  const [x, y] = differing[0]!;
  // `Party A` and `Party B`, `Address 1` and `Address 2`, and `employer` and `employee` are meant to differ.
  const stem = (word: string): string => word.replace(/(?:er|or|ee)(s?)$/, "-$1");
  return Math.max(x.length, y.length) >= 5 && !/\d/.test(x + y) && stem(x) !== stem(y) && isOneSlip(x, y);
}

/** One letter added, left out or changed, or two that have changed places. */
function isOneSlip(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  return (
    x.slice(1) === y ||
    x === y.slice(1) ||
    x.slice(1) === y.slice(1) ||
    (x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2))
  );
}

function unreachable(template: Template): Finding[] {
  const reach = new Reach(template);
  const findings = new Map<unknown, Finding>();
  const visit = (flow: Flow, nodes: readonly Node[], outer: Claim): void => {
    for (const node of nodes) {
      if (!("branches" in node)) continue;
      const isWritten = node.style !== undefined || node.kind === "loop" || node.mark !== undefined;
      for (const branch of node.branches) {
        const claim = { all: [outer, reach.taken(node, branch)] };
        if (!isWritten || isPossible(claim) !== false) visit(flow, branch.children, claim);
        else {
          const { from, to } = branch.test.kind === "expression" ? branch.test.tag : branch;
          const message = "No answers can bring these words into the document.";
          // The cells of a column share one marker.
          findings.set(branch.test, warning(template, { flow, from, to }, "unreachable", message, flow.slice(branch)));
        }
      }
    }
  };
  for (const [flow, nodes] of template.trees) visit(flow, nodes, true);
  return [...findings.values()];
}

function droppableClauses(template: Template): Finding[] {
  const { snapshot, trees } = template;
  const reach = new Reach(template);
  const finder = new ReferenceFinder(snapshot, numbersAfter(snapshot, []).get(undefined)!);
  const flows = new Map([...trees.keys()].map((flow) => [flow.story, flow]));
  const body = flows.get(snapshot.stories[0]!)!;

  const stays = (flow: Flow, extent: Extent): Claim => {
    const { anchor } = flow.story;
    const own = reach.of(trees.get(flow)!, extent);
    if (!anchor) return own;
    const home = locate(snapshot, anchor.paragraph);
    const outer = flows.get(home.story)!;
    const from = outer.lines[home.index]!.from + anchor.at;
    return { all: [own, stays(outer, { from, to: from + 1 })] };
  };
  const goes = ({ id }: Paragraph): Claim => {
    const { from, paragraph } = body.lines[locate(snapshot, id).index]!;
    const wording = wordingOf(template, body);
    const letters = [...paragraph.text.matchAll(/[\p{L}\p{N}]/gu)]
      .map(({ index }) => from + index)
      .filter((at) => wording[at]);
    return letters.length > 0 && not(stays(body, { from: letters[0]!, to: letters.at(-1)! + 1 }));
  };

  return [...trees.keys()].flatMap((flow) =>
    flow.lines.flatMap(({ paragraph, from: start }) =>
      (paragraph.contents ? [] : finder.in(paragraph)).flatMap(({ from, to, targets }) => {
        const place = { flow, from: start + from, to: start + to };
        if (!wordingOf(template, flow)[place.from]) return [];
        if (!isPossible({ all: [...targets.map(goes), stays(flow, place)] })) return [];
        const message = `This refers to “${flow.slice(place)}”, which some answers remove while the reference stays.`;
        return warning(
          template,
          place,
          "droppable-clause",
          message,
          paragraph.text.slice(Math.max(0, from - 60), to + 40),
        );
      }),
    ),
  );
}
