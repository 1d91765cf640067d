import { addTo } from "../document/collections";
import type { Extent } from "../document/snapshot";
import { oneLine, shorten } from "../document/text";
import type { Flow } from "./flow";
import { headingLevel, linesUnder } from "./headings";
import { type Mark, type Question, textOf } from "./model";
import { spelledBefore } from "./questions/combinations";
import { looseKey } from "./questions/names";
import type { QuestionList } from "./questions/questions";
import { type Branch, type Condition, type Node, type Test } from "./tree";
import { NOTE_LABEL } from "./vocabulary";

/** The nodes of each story for lawyers' marks that have their questions. `marks` are in document order. */
export function compile(marks: readonly Mark[], list: QuestionList): Map<Flow, Node[]> {
  const nodes = new Map<Flow, Node[]>();
  const asking = marks.filter(({ question }) => question);
  const choices = new Map<Question, Choice>();
  let passed = 0;
  for (const mark of marks) {
    const previous = asking[passed - 1];
    if (mark.question) passed++;
    const made =
      mark.kind === "note"
        ? [note(mark, [previous, asking[passed]])]
        : mark.question && !mark.isTag
          ? nodesOf(mark, mark.question, list, choices)
          : [];
    for (const node of made) addTo(nodes, mark.flow, node);
  }
  return nodes;
}

function branch({ from, to }: Extent, test: Test): Branch {
  return { from, to, test, children: [] };
}

function condition({ from, to }: Extent, branches: readonly Branch[], more: Partial<Condition> = {}): Condition {
  return { kind: "condition", from, to, branches, ...more };
}

/** What all the marks of one choice share. */
interface Choice {
  readonly anyOption: Test;
  readonly byKey: ReadonlyMap<string, readonly string[]>;
}

function choiceOf(question: Question): Choice {
  const byKey = new Map<string, string[]>();
  for (const option of question.options!) addTo(byKey, looseKey(option), option);
  const tests = question.options!.map((is): Test => ({ kind: "answer", question, is }));
  return { anyOption: { kind: "any", tests }, byKey };
}

function nodesOf(mark: Mark, question: Question, list: QuestionList, choices: Map<Question, Choice>): Node[] {
  const { from, to, bodies = [], set } = mark;
  const is = (answer: string | boolean): Test => ({ kind: "answer", question, is: answer });
  if (mark.kind === "value") {
    const spelled = mark.set ? undefined : spelledBefore(mark);
    const words = spelled && { ...mark, ...spelled, slot: { spelling: "words" as const } };
    return [mark, ...(words ? [words] : [])].map((each) => ({
      kind: "blank",
      from: each.from,
      to: each.to,
      mark: each,
      question,
      children: [],
    }));
  }
  if (mark.follows) return [condition(mark, [branch(bodies[0]!, is(!mark.follows.opposite))], { mark })];
  if (mark.kind === "optional") {
    const own = condition(mark, [branch(bodies[0] ?? mark, is(true))], { mark });
    return [own, ...textUnderHeading(mark, question, list)];
  }

  if (!choices.has(question)) choices.set(question, choiceOf(question));
  const { anyOption, byKey } = choices.get(question)!;
  if (mark.gathers) return [condition(mark, [branch(bodies[0]!, anyOption)], { mark })];
  const members = set ?? [mark];
  const optionFor = (body: Extent, i: number): string => {
    const matching = byKey.get(looseKey(mark.flow.slice(body))) ?? [];
    return matching.length === 1 ? matching[0]! : (question.options![members.indexOf(mark) + i] ?? "");
  };
  const unit = { from: members[0]!.from, to: members.at(-1)!.to };
  const otherwise = mark.open ? { kind: "blank" as const, from, to, mark, question, children: [] } : undefined;
  const connectors = (mark.connectors ?? []).map((extent) =>
    condition(extent, [branch(extent, { kind: "not", test: anyOption })], { unit }),
  );
  return [
    condition(
      mark,
      bodies.map((body, i) => branch(body, is(optionFor(body, i)))),
      { mark, unit, otherwise },
    ),
    ...connectors,
  ];
}

/** A bracketed heading may govern the plain text below it. That text goes only if the user says so as well. */
function textUnderHeading(mark: Mark, heading: Question, list: QuestionList): Node[] {
  const { flow } = mark;
  const line = flow.lineAt(mark.from);
  const isWholeLine =
    mark.form === "bracket" && mark.to <= line.to && !/\p{L}/u.test(flow.before(mark.from) + flow.after(mark.to));
  const lines = isWholeLine && headingLevel(line.paragraph) !== undefined ? linesUnder(flow, line) : [];
  const worded = lines.filter(({ paragraph }) => paragraph.text.trim());
  const extent = worded.length ? { from: worded[0]!.from, to: worded.at(-1)!.to } : undefined;
  const text = extent && flow.slice(extent);
  if (!text || text.split("[").length !== text.split("]").length) return [];

  const title = shorten(flow.slice(mark.bodies![0]!), 60);
  const question = list.add(
    {
      label: `Keep the text under “${title}”?`,
      type: "boolean",
      aliases: [],
      drafted: true,
      required: true,
      keeps: true,
      group: heading.group,
      help: [],
      marks: [{ flow, ...extent, form: "bracket", kind: "optional", bodies: [extent] }],
    },
    `text under ${title}`,
  );
  const tests = [heading, question].map((each): Test => ({ kind: "answer", question: each, is: true }));
  return [condition(extent, [branch(extent, { kind: "any", tests })])];
}

/** A note explains the nearest question: one in its own paragraph or row, or else the closer of its neighbours. */
function note(mark: Mark, nearby: readonly (Mark | undefined)[]): Node {
  const { flow, from, to } = mark;
  const line = flow.lineAt(from);
  const distance = (other: Mark): number => {
    const gap =
      other.from > from ? other.from - to : Math.max(0, from - other.to) * (flow.lineAt(other.to) === line ? 0 : 1.5);
    const row = flow.lineAt(other.from).paragraph.cell?.row;
    return other.flow !== flow ? Infinity : row === line.paragraph.cell?.row ? gap : gap + 500;
  };
  const explains = nearby.filter((other) => other !== undefined).sort((a, b) => distance(a) - distance(b))[0]?.question;
  const words = oneLine(textOf(mark).replace(/^\[+|(?<!\])\]+$/g, ""));
  const label = NOTE_LABEL.exec(words)?.[0] ?? "";
  const help = label.endsWith(":") ? words.slice(label.length).trim() : words;
  if (help.length > 3 && !explains?.help.includes(help)) explains?.help.push(help);
  return { kind: "note", from, to, explains };
}
