import { groupBy } from "../../document/collections";
import { contains } from "../../document/snapshot";
import { nameKey } from "../../review/terms/names";
import type { Template } from "../../template/model";
import { distinct, usable } from "./candidates";
import { differencesOf, type Profile } from "./differences";
import { matchFigures } from "./match-figures";
import { matchLists } from "./match-lists";
import { matchOptions, matchWords } from "./match-words";
import { cite, type Difference, type Part, type Proposal, type Reading } from "./proposal";
import { type Stated, statedIn } from "./stated/stated";
import { type Want, wantsOf } from "./wants";
import { readWording } from "./wording/read";
import { settledBy } from "./wording/values";

export interface Proposed {
  /** In the order of the questions. */
  readonly proposals: readonly Proposal[];
  readonly differences: readonly Difference[];
}

/** With more values than this and none under a label, the source is about many things, and none is an answer. */
const MOST_GUESSES = 3;

export function propose(template: Template, parts: readonly Part[], profile: Profile = []): Proposed {
  const wants = wantsOf(template);
  const read = parts.map((part) => {
    const stated = statedIn(part.contract);
    const wording = readWording(template, part.contract);
    const figures = matchFigures(wants, stated.facts, template.locale);
    if (wording?.isWhole) return { part, stated, readings: wording.readings, changes: wording.changes, misfits: [] };
    const own = readStated(wants, stated, figures.readings, template);
    const worded = wording?.readings ?? [];
    const more = own.filter(({ question }) => !worded.some((each) => each.question === question));
    return { part, stated, readings: [...worded, ...more], misfits: figures.misfits };
  });
  const found = read.flatMap(({ part, readings }) =>
    readings.map(({ question, answer, sure, ...extent }) => ({
      question,
      candidate: { ...cite(part, extent), answer, sure: sure && part.kind !== "earlier", byModel: false },
    })),
  );
  const byQuestion = groupBy(found, ({ question }) => question);
  const all = template.questions.map((question) => ({
    question,
    candidates: distinct(byQuestion.get(question)?.map(({ candidate }) => candidate) ?? []),
  }));
  const { proposals, refused } = usable(
    template,
    all.filter(({ candidates }) => candidates.length <= MOST_GUESSES || candidates.some(({ sure }) => sure)),
  );
  return { proposals, differences: differencesOf({ template, wants, read, refused, profile }) };
}

function readStated(
  wants: readonly Want[],
  stated: Stated,
  figures: readonly Reading[],
  template: Template,
): Reading[] {
  const { locale } = template;
  const worded = matchWords(wants, stated, locale);
  const own = [
    // A text that is taken whole has its figure in it.
    ...figures.filter((figure) => !worded.some((each) => each.question === figure.question && contains(figure, each))),
    ...worded,
    ...matchOptions(wants, stated),
    ...matchLists(wants, stated, locale),
  ];
  return [
    ...own,
    ...passagesAround(own, template),
    ...boxesBeside(own, template),
    ...partiesWithoutRoles(wants, stated, own),
  ];
}

/** A value for a blank in an optional passage speaks for keeping the passage. */
function passagesAround(readings: readonly Reading[], { trees, questions }: Template): Reading[] {
  const passages = [...trees].flatMap(([flow, nodes]) =>
    nodes.flatMap((node) => (node.kind === "condition" ? { flow, node } : [])),
  );
  return readings.flatMap((reading) => {
    const [mark, ...others] = reading.question.marks;
    const node =
      mark?.kind === "value" &&
      !others.length &&
      passages.find((each) => each.flow === mark.flow && contains(each.node, mark))?.node;
    const test = node && node.branches.find((branch) => contains(branch, mark))?.test;
    const settled = test ? settledBy(test, true, questions) : [];
    return settled.map(([question, answer]) => ({ ...reading, question, answer, sure: false }));
  });
}

/** A value speaks for ticking the one box on its line, without which it would have no effect. */
function boxesBeside(readings: readonly Reading[], { marks }: Template): Reading[] {
  return readings.flatMap((reading) => {
    const [mark, ...others] = reading.question.marks;
    if (mark?.kind !== "value" || mark.box || others.length) return [];
    const line = mark.flow.lineAt(mark.from);
    const [box, ...more] = marks.filter((each) => each.box && each.flow === mark.flow && contains(line, each));
    const isAlone = box?.question?.type === "boolean" && !more.length && box.from < mark.from;
    return isAlone ? { ...reading, question: box.question!, answer: true, sure: false } : [];
  });
}

/** Where a source names two parties and the template's roles fit neither, only the user knows which is which. */
function partiesWithoutRoles(wants: readonly Want[], { parties }: Stated, readings: readonly Reading[]): Reading[] {
  const open = wants.filter(
    ({ question, names: [name] }) =>
      question.type === "text" &&
      /^(?:company|counterparty|party|customer|supplier|discloser|recipient)$/.test(name?.role ?? "") &&
      [...name!.words].every((word) => /^\d$/.test(word)) &&
      !readings.some((reading) => reading.question === question),
  );
  const free = parties.filter(
    ({ name }) => !readings.some(({ answer }) => typeof answer === "string" && nameKey(answer) === nameKey(name)),
  );
  if (parties.length !== 2 || open.length !== free.length) return [];
  return open.flatMap(({ question }) =>
    free.map(({ name, from, to }) => ({ from, to, question, answer: name, sure: false })),
  );
}
