import { contains, type Extent, NOTE, OBJECT } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { type Mark, type Question, type Template, textOf } from "../model";
import { answerFormat, inCaseOfPlace } from "../plan/look";
import { LEFTOVER } from "../plan/paragraphs";
import { looseKey } from "../questions/names";
import type { Node } from "../tree";
import { CLOSING, fitsInCyan, opening, touchesCyan, wouldStrandSpace } from "./markers";
import { combined, cyan, insertion, type Paint, type Place, type Rewrite, splice, without } from "./rewrite";
import { allQuestions } from "./settings";
import { atName, inCondition, literalText, nameFrom } from "./syntax";
import { type Kept, REASONS, type Unit } from "./units";

const OPTION_LENGTH = 60;
/** All that is left of an item of a list once its passage has gone. */
const LIST_ENDING = /^\s*[;,]\s*(?:and|or|and\/or)\s*$/;

/** How a passage's markers are laid out. Cyan tidies less than brackets do, so the neatest does not always read the same. */
const LAYOUTS = ["neat", "block", "withSpace", "wholeLines"] as const;
type Layout = (typeof LAYOUTS)[number];

/** Lawyers' marks, question by question. Names are made from ids, so that saved answers still find their questions. */
export function markUnits(template: Template): { units: Unit[]; kept: Kept[] } {
  const units: Unit[] = [];
  const kept: Kept[] = template.marks
    .filter(({ kind }) => kind === "note")
    .map((place) => ({ place, reason: REASONS.note }));
  for (const question of allQuestions(template)) {
    const marks = lawyersMarks(template, question);
    if (!marks.length || marks[0]!.suggested) continue;
    const own = question.variable?.path.join(".") ?? question.id;
    const unit = markUnit(template, question, nameFrom(atName(own) ? own : `question ${own}`));
    if (typeof unit === "string") kept.push(...marks.map((place) => ({ place, reason: unit })));
    else units.push(unit);
  }
  return { units, kept };
}

export function lawyersMarks({ marks }: Template, question: Question): Mark[] {
  return marks.filter((mark) => mark.question === question && !mark.isTag && mark.kind !== "text");
}

/** A question's marks in cyan under `name`, or why they cannot be. */
export function markUnit(template: Template, question: Question, name: string): Unit | string {
  const marks = lawyersMarks(template, question);
  if (marks.some(({ form, box }) => box || (form !== "bracket" && form !== "rule"))) return REASONS.word;
  if (marks.some((mark) => governsTextBelow(template, mark))) return REASONS.heading;
  if (question.open) return REASONS.open;
  if (!atName(name) || marks.some(losesAnchor)) return REASONS.syntax;
  const isBlank = marks.every(({ kind }) => kind === "value");
  if (isBlank && marks.some(({ set, slot }) => set ?? slot?.spelling ?? slot?.datePart)) return REASONS.parts;

  const options = isBlank
    ? undefined
    : question.options?.map((each) => shorten(each.replace(/["“”„\\[\]]/g, ""), OPTION_LENGTH));
  if (
    options &&
    (new Set(options.map(looseKey)).size < options.length || !options.every((each) => each && literalText(each)))
  )
    return REASONS.names;
  const ways = isBlank
    ? [name.toLocaleUpperCase(template.locale), `@uppercase(${atName(name)})`].map((inCapitals) =>
        combined(marks.map((mark) => blank(mark, question, name, inCapitals, template.locale))),
      )
    : LAYOUTS.map((layout) => combined(marks.map((mark) => passage(template, mark, name, options, layout))));
  const spelt = ({ splices }: Rewrite): string =>
    JSON.stringify(splices.map(({ from, to, parts }) => [from, to, parts]));
  return {
    places: marks,
    isBlank,
    ways: [...new Map(ways.map((way) => [spelt(way), way])).values()],
    successors: new Map([[question, { name, options }]]),
  };
}

/** A bracketed heading has a second question, about the plain text under it. */
function governsTextBelow({ trees }: Template, mark: Mark): boolean {
  const isGoverned = (node: Node): boolean =>
    "branches" in node &&
    node.branches.some(
      ({ test, children }) =>
        (test.kind === "any" && test.tests.some((each) => each.kind === "answer" && each.question === mark.question)) ||
        children.some(isGoverned),
    );
  return mark.kind === "optional" && trees.get(mark.flow)!.some(isGoverned);
}

/** A footnote or picture hangs in the part of the mark that would be written anew. */
function losesAnchor(mark: Mark): boolean {
  const own = [...without(mark, mark.bodies ?? []), ...(mark.connectors ?? [])].map((each) => mark.flow.slice(each));
  return (
    own.some((text) => text.includes(NOTE) || text.includes(OBJECT)) ||
    (mark.kind === "value" && textOf(mark).includes("\n"))
  );
}

function blank(mark: Mark, question: Question, name: string, inCapitals: string, locale: string): Rewrite {
  const { prefix = "", suffix = "" } = mark.slot ?? {};
  const text = inCaseOfPlace("xa", mark, question, locale) === "XA" ? inCapitals : name;
  const parts = [{ text: prefix, isWording: true }, cyan(text), { text: suffix, isWording: true }];
  return {
    splices: [{ ...splice(mark.flow, mark, ...parts.filter((part) => part.text)), format: answerFormat(mark) }],
    paints: [],
  };
}

function conditionsOf(mark: Mark, name: string, options: readonly string[] | undefined): string[] {
  const subject = inCondition(name)!;
  if (mark.follows) return [mark.follows.opposite ? `not ${subject}` : subject];
  if (!options) return [subject];
  const all = mark.question!.options!;
  return mark.bodies!.map((body, i) => {
    const matching = all.filter((option) => looseKey(option) === looseKey(mark.flow.slice(body)));
    const index = matching.length === 1 ? all.indexOf(matching[0]!) : (mark.set ?? [mark]).indexOf(mark) + i;
    return `${subject} = ${literalText(options[index] ?? "")}`;
  });
}

function passage(
  template: Template,
  mark: Mark,
  name: string,
  options: readonly string[] | undefined,
  layout: Layout,
): Rewrite {
  const { flow } = mark;
  const bodies = mark.bodies ?? [];
  const gaps = [mark.from, ...bodies.map(({ to }) => to)].map((from, i) => ({ from, to: bodies[i]?.from ?? mark.to }));
  const unmarked = formerHighlight(template, mark);
  if (mark.gathers) return { splices: gaps.map((gap) => splice(flow, gap)), paints: unmarked };

  const conditions = conditionsOf(mark, name, options);
  const connectors = (mark.connectors ?? []).flatMap((each) => connectorSplices({ flow, ...each }));
  const write = (texts: readonly (readonly ReturnType<typeof cyan>[])[], paints: readonly Paint[]): Rewrite => ({
    splices: [...gaps.map((gap, i) => splice(flow, gap, ...texts[i]!)), ...connectors],
    paints,
  });
  const [first, last] = [flow.lineAt(mark.from), flow.lineAt(mark.to)];
  const rest = flow.before(mark.from, Infinity) + flow.after(mark.to, Infinity);
  const isAlone = !/[^\s\u0002]/.test(rest);
  const goesWithIt = layout === "neat" ? LEFTOVER.test(rest) : layout === "wholeLines" && LIST_ENDING.test(rest);
  const isWidened = bodies.length === 1 && rest.trim() !== "" && goesWithIt;
  if (isWidened) {
    const { splices } = write([[], []], []);
    const ends = [insertion(flow, first.from, opening(conditions[0]!)), insertion(flow, last.to, CLOSING)];
    return { splices: [ends[0]!, ...splices, ends[1]!], paints: unmarked };
  }
  const takesSpace =
    bodies.length === 1 && (layout === "neat" ? wouldStrandSpace(mark) && !mark.set : layout === "withSpace");
  if (takesSpace && flow.text[mark.from - 1] === " ") {
    const { splices } = write([[], [CLOSING]], []);
    return { splices: [insertion(flow, mark.from - 1, opening(conditions[0]!)), ...splices], paints: unmarked };
  }
  if (layout === "neat" && isAlone && first === last && bodies.length === 1)
    return write([[cyan(`${conditions[0]}:`), { text: " " }], []], unmarked);

  const isCrowded = touchesCyan(mark) || /[[\]]/.test(flow.before(mark.from, 1) + flow.after(mark.to, 1));
  const isPlain = bodies.every(
    (body) => !/^\s|\s$|^$/.test(flow.slice(body)) && fitsInCyan(template, { flow, ...body }),
  );
  if (layout === "neat" && isPlain && !isCrowded && first === last) {
    // After `use = "shop"`, a value alone is tested against the same question.
    const heads = conditions.map((condition, i) => [
      cyan(i ? ` | ${condition.slice(condition.indexOf('"'))}: ` : `${condition}: `),
    ]);
    return write(
      [...heads, []],
      bodies.map((body) => ({ flow, ...body, highlight: "cyan" })),
    );
  }
  return write(
    [...conditions.map((condition, i) => [...(i ? [CLOSING] : []), opening(condition)]), [CLOSING]],
    unmarked,
  );
}

/** An `OR` between two alternatives goes with its paragraph, if it has one to itself, or else leaves a space. */
function connectorSplices(place: Place): Rewrite["splices"] {
  const { flow } = place;
  return flow.linesOf(place).flatMap((line) => {
    const own: Extent = { from: Math.max(line.from, place.from), to: Math.min(line.to, place.to) };
    if (own.from >= own.to) return [];
    const isAlone = !without(line, [own]).some((each) => flow.slice(each).trim());
    if (isAlone && !line.paragraph.pinned) return [splice(flow, { from: line.from, to: line.to + 1 })];
    return [splice(flow, own, ...(isAlone || /\s/.test(flow.before(own.from, 1)) ? [] : [{ text: " " }]))];
  });
}

/** A fill takes the colour that marked a passage off its words, which it would no longer know to do. */
function formerHighlight({ marks }: Template, mark: Mark): Paint[] {
  const { flow } = mark;
  const colour = flow.lookAt(mark.from).highlight ?? flow.lookAt(mark.from + 1).highlight;
  if (!colour) return [];
  const inner = marks.filter(
    (other) => other !== mark && other.flow === flow && other.kind !== "text" && contains(mark, other),
  );
  return flow
    .stretches((look) => look.highlight === colour)
    .flatMap(({ from, to }) => without({ from: Math.max(from, mark.from), to: Math.min(to, mark.to) }, inner))
    .map((extent) => ({ flow, ...extent, highlight: null }));
}
