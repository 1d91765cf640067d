import { contains, type Extent, overlaps, type Paragraph } from "../../document/snapshot";
import type { Flow } from "../flow";
import type { Template } from "../model";
import type { Passage } from "./passage";
import { cyan, insertion, type Part, type Place, type Rewrite, type Splice } from "./rewrite";
import { isAllWording } from "./wording";

export const opening = (condition: string): Part => cyan(`<<< ${condition}:`);
export const CLOSING = cyan(">>>");

/** Words that mean the same in cyan as outside it. */
const isPlainText = (text: string): boolean => !/[{}@|[\]\p{Cc}\ufffc]|<<<|>>>/u.test(text);

export function touchesCyan({ flow, from, to }: Place): boolean {
  const line = flow.lineAt(from);
  return [from - 1, to].some((at) => at >= line.from && at < line.to && flow.lookAt(at).highlight === "cyan");
}

/** Whether the words can themselves be highlighted, and so need no closing marker. */
export function fitsInCyan(template: Template, place: Place): boolean {
  const { flow } = place;
  return isPlainText(flow.slice(place)) && isAllWording(template, flow, place);
}

/** Whether a place stands among the words of a cyan span. */
export function isInCyan({ flow, ...extent }: Place): boolean {
  return flow.stretches((look) => look.highlight === "cyan").some((stretch) => contains(stretch, extent));
}

/** Cyan closes up the space before a comma or full stop, but not before these. */
export function wouldStrandSpace({ flow, from, to }: Place): boolean {
  return flow.text[from - 1] === " " && /[;:)”?!]/.test(flow.text[to]!);
}

function around({ flow, from, to }: Place, before: readonly Part[], after: readonly Part[]): Rewrite {
  const splices = [insertion(flow, from, ...before), insertion(flow, to, ...after)];
  return { splices: splices.filter(({ parts }) => parts.length), paints: [] };
}

/** A marker's own paragraph must not take a clause's number, or typed references would point at other clauses. */
function plainParagraphNear(flow: Flow, { from }: Extent): Paragraph | undefined {
  const here = flow.lineAt(from);
  return flow.lines
    .filter(
      ({ paragraph: p }) => !p.list && p.outline === undefined && !p.contents && !p.endsSection && p.mark === "shown",
    )
    .filter(({ paragraph: p }) => !p.controls.length && !p.fields.length && !p.looks[0]?.look.hidden)
    .sort((a, b) => Math.abs(a.index - here.index) - Math.abs(b.index - here.index))[0]?.paragraph;
}

function inOwnParagraphs(passage: Passage, before: Part, after: Part): Rewrite[] {
  const { flow, from, to } = passage;
  const model = plainParagraphNear(flow, passage);
  if (!model) return [];
  const splices: Splice[] = [
    { ...insertion(flow, flow.lineAt(from).from, before), alone: { where: "before", model } },
    { ...insertion(flow, flow.lineAt(to).to, after), alone: { where: "after", model } },
  ];
  return [{ splices, paints: [] }];
}

function wholeLines({ flow, from, to }: Place): Place {
  return { flow, from: flow.lineAt(from).from, to: flow.lineAt(to).to };
}

/** Wording that stands instead of the passage when its condition holds. */
export interface OtherWording {
  readonly condition: string;
  readonly text: string;
}

/** The ways to put a passage under a condition, the most readable first. */
export function conditionWays(
  template: Template,
  passage: Passage,
  condition: string,
  others: readonly OtherWording[] = [],
): Rewrite[] {
  const { flow, from, scope } = passage;
  if (scope === "rows") {
    const { table } = flow.lineAt(from).paragraph.cell!;
    const lines = flow.linesOf({ from, to: passage.to + 1 }).filter(({ paragraph }) => paragraph.cell?.table === table);
    const firsts = lines.filter((line, i) => line.paragraph.cell!.row !== lines[i - 1]?.paragraph.cell!.row);
    return [{ splices: firsts.map((line) => insertion(flow, line.from, cyan(`ROW ${condition}:`))), paints: [] }];
  }

  const chain = others.flatMap((other) => [cyan(` | ${other.condition}: `), { ...cyan(other.text), isWording: true }]);
  const blocks = others.flatMap((other) => [opening(other.condition), { text: other.text, isWording: true }, CLOSING]);
  const block = (place: Place): Rewrite => around(place, [opening(condition)], [CLOSING, ...blocks]);
  const canChain = others.every(({ text }) => isPlainText(text));
  const ways: Rewrite[] = [];
  if (scope === "paragraphs" && !others.length) {
    const lines = wholeLines(passage);
    if (!flow.slice(lines).includes("\n")) ways.push(around(lines, [cyan(`${condition}:`), { text: " " }], []));
    return [...ways, block(lines), ...inOwnParagraphs(passage, opening(condition), CLOSING)];
  }
  if (isInCyan(passage) && canChain) ways.push(around(passage, [cyan(`{${condition}: `)], [...chain, cyan("}")]));
  if (wouldStrandSpace(passage) && !others.length) ways.push(block({ ...passage, from: from - 1 }));
  const isHighlighted = flow.stretches((look) => look.highlight !== undefined).some((each) => overlaps(each, passage));
  if (canChain && fitsInCyan(template, passage) && !isHighlighted && !touchesCyan(passage))
    ways.push({ ...around(passage, [cyan(`${condition}: `)], chain), paints: [{ ...passage, highlight: "cyan" }] });
  return [...ways, block(passage)];
}

/** The ways to repeat a passage for each item of a list. Cyan has no loop, so these are Templify's tags. */
export function loopWays(passage: Passage, list: string): Rewrite[] {
  const { flow, to, scope } = passage;
  const [start, end] = [{ text: `{{#foreach ${list}}}` }, { text: "{{/foreach}}" }];
  if (scope === "rows") return [around(passage, [start], [end])];
  if (scope === "words") {
    const comma = [{ text: "{{#if not @last}}" }, { text: ", ", isWording: true }, { text: "{{/if}}" }];
    return [around(passage, [start], [...comma, end])];
  }
  const lines = wholeLines(passage);
  const next = flow.lines[flow.lineAt(to).index + 1];
  const upToNext = next ? [around({ ...lines, to: next.from }, [start], [end])] : [];
  return [...inOwnParagraphs(passage, start, end), ...upToNext];
}
