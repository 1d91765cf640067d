import type { Span } from "../document/edit";
import type { Snapshot } from "../document/snapshot";
import { isAnswered, type Json, RAW } from "./answers";
import { type Filling, startFilling } from "./draft/filling";
import { type Adjustment, type Mark, markId, type MarkKind, placeId, type Question } from "./model";
import { variableKey } from "./questions/variables";

export function withAnswer<Given extends Filling>(session: Given, question: Question, answer: Json): Given {
  const answers = new Map(session.answers).set(question.id, answer);
  // To some notations an empty answer prints nothing, but an emptied box is no answer.
  if (!isAnswered(answer)) answers.delete(question.id);
  return { ...session, answers };
}

/** What the user may say that a mark is. Only a bracket can be anything. */
export function kindsFor({ form, kind }: Mark): MarkKind[] {
  return form === "bracket"
    ? ["value", "optional", "choice", "note", "text"]
    : [kind === "text" ? "value" : kind, "text"];
}

export function withKind<Given extends Filling>(session: Given, marks: readonly Mark[], kind: MarkKind): Given {
  return adjusted(session, marks, () => ({ kind, group: undefined }));
}

/** Asks for each place of a question separately. */
export function withSplit<Given extends Filling>(session: Given, question: Question): Given {
  return adjusted(session, question.marks, (mark) => ({ group: freshGroup(session, mark) }));
}

/** Makes one question of two. The answer to `target` stays. */
export function withMerge<Given extends Filling>(session: Given, question: Question, target: Question): Given {
  const group = freshGroup(session, target.marks[0]!);
  const answers = new Map(session.answers);
  if (isAnswered(answers.get(target.id))) answers.delete(question.id);
  return adjusted({ ...session, answers }, [...question.marks, ...target.marks], () => ({ group }));
}

export function canMerge(a: Question, b: Question): boolean {
  const shape = ({ marks: [mark], options, type }: Question): string =>
    `${mark?.kind} ${type === "boolean"} ${mark?.form === "footnote"} ${JSON.stringify(options)}`;
  return a !== b && shape(a) === shape(b) && ![...a.marks, ...b.marks].some(({ kind }) => kind === "logic");
}

/** How many separate places use a question. The parts of one date, or a set of alternatives, count once. */
export function usesOf(question: Question): number {
  return question.marks.filter((mark) => (mark.set?.[0] ?? mark) === mark).length;
}

function freshGroup({ adjustments }: Filling, mark: Mark): string {
  const taken = new Set([...adjustments.values()].map(({ group }) => group));
  let group = markId(mark);
  while (taken.has(group)) group += "+";
  return group;
}

function adjusted<Given extends Filling>(
  session: Given,
  marks: readonly Mark[],
  change: (mark: Mark) => Adjustment,
): Given {
  const adjustments = new Map(session.adjustments);
  for (const mark of marks) adjustments.set(markId(mark), { ...adjustments.get(markId(mark)), ...change(mark) });
  return { ...session, ...rescanned({ ...session, adjustments }, session.template.snapshot, (span) => span).filling };
}

/** Scans `snapshot`, and carries answers and corrections over by their places: a question's id may have shifted. */
export function rescanned(
  old: Filling,
  snapshot: Snapshot,
  follow: (span: Span) => Span | undefined,
): { filling: Filling; lost: Question[] } {
  const idAfter = (mark: Mark): string | undefined => {
    const span = follow(mark.flow.spanOf(mark));
    return span && placeId(span);
  };
  const adjustments = new Map<string, Adjustment>();
  for (const mark of old.template.marks) {
    const [adjustment, id] = [old.adjustments.get(markId(mark)), idAfter(mark)];
    if (adjustment && id) adjustments.set(id, adjustment);
  }
  const filling = startFilling(snapshot, { ...old, adjustments });
  const { template } = filling;

  const questionAt = new Map(
    template.questions.flatMap((question) => question.marks.map((mark) => [markId(mark), question])),
  );
  const answers = new Map([...old.answers].filter(([id]) => id.startsWith(RAW)));
  const lost: Question[] = [];
  for (const question of old.template.questions) {
    const answer = old.answers.get(question.id);
    if (answer === undefined) continue;
    // One tag can use several names, so those are known by name and not by place.
    const heirs = question.variable
      ? template.questions.filter((heir) => namesOf(heir).includes(namesOf(question)[0]!))
      : question.marks
          .map((mark) => questionAt.get(idAfter(mark) ?? ""))
          .filter((heir) => heir && canMerge(heir, question));
    for (const heir of heirs) answers.set(heir!.id, answer);
    if (!heirs.length && isAnswered(answer)) lost.push(question);
  }
  return { filling: { ...filling, answers }, lost };
}

function namesOf({ variable, merged = [] }: Question): string[] {
  return (variable ? [variable, ...merged] : []).map(({ path }) => variableKey(path));
}
