import type { Edit, Span } from "../document/edit";
import { UserError } from "../document/errors";
import type { ApplyOptions, Host, Problem } from "../document/host";
import { Mapping } from "../document/mapping";
import type { Snapshot } from "../document/snapshot";
import { sameText } from "../document/verify";
import { type Answers, isAnswered, type Json } from "./answers";
import {
  type Adjustment,
  type Adjustments,
  type Mark,
  markId,
  type MarkKind,
  placeId,
  type Question,
  type Template,
} from "./model";
import { readJsonObject } from "./json";
import { evaluate } from "./plan/evaluate";
import { plan } from "./plan/plan";
import { variableKey } from "./questions/variables";
import { followReferences } from "./references/follow";
import { scan } from "./scan";
import { readDraftSchema, withParties } from "./schema/draft-cli";

/** A document being filled over time: the user may answer, correct marks, type in it and fill again. */
export interface Session {
  readonly template: Template;
  readonly answers: Answers;
  readonly adjustments: Adjustments;
  readonly settled: readonly Span[];
}

export function startSession(snapshot: Snapshot): Session {
  return { template: scan(snapshot), answers: new Map(), adjustments: new Map(), settled: [] };
}

/** Reads the document again under the settings of draft-cli's `<template>.params.json`. Throws if they do not fit it. */
export function withSchemaFile(session: Session, bytes: Uint8Array): Session {
  const schema = readDraftSchema(readJsonObject(bytes, "settings file"));
  const noParties = (): never => {
    throw new UserError("The settings refer to parties.json, which only the command line can read.");
  };
  for (const setting of schema.settings) withParties(setting.default ?? null, noParties);
  const template = scan(session.template.snapshot, { schema, settled: session.settled });
  const kept = template.questions.flatMap(({ id }) =>
    session.answers.has(id) ? [[id, session.answers.get(id)!] as const] : [],
  );
  return { ...session, template, answers: new Map(kept), adjustments: new Map() };
}

export function withAnswer(session: Session, question: Question, answer: Json): Session {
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

export function withKind(session: Session, marks: readonly Mark[], kind: MarkKind): Session {
  return adjusted(session, marks, () => ({ kind, group: undefined }));
}

/** Asks for each place of a question separately. */
export function withSplit(session: Session, question: Question): Session {
  return adjusted(session, question.marks, (mark) => ({ group: freshGroup(session, mark) }));
}

/** Makes one question of two. The answer to `target` stays. */
export function withMerge(session: Session, question: Question, target: Question): Session {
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

function freshGroup({ adjustments }: Session, mark: Mark): string {
  const taken = new Set([...adjustments.values()].map(({ group }) => group));
  let group = markId(mark);
  while (taken.has(group)) group += "+";
  return group;
}

function adjusted(session: Session, marks: readonly Mark[], change: (mark: Mark) => Adjustment): Session {
  const adjustments = new Map(session.adjustments);
  for (const mark of marks) adjustments.set(markId(mark), { ...adjustments.get(markId(mark)), ...change(mark) });
  return rescanned({ ...session, adjustments }, session.template.snapshot, (span) => span, []).session;
}

/** Scans `snapshot`, and carries answers and corrections over by their places: a question's id may have shifted. */
function rescanned(
  old: Session,
  snapshot: Snapshot,
  follow: (span: Span) => Span | undefined,
  written: readonly Span[],
): { session: Session; lost: Question[] } {
  const idAfter = (mark: Mark): string | undefined => {
    const span = follow(mark.flow.spanOf(mark));
    return span && placeId(span);
  };
  const adjustments = new Map<string, Adjustment>();
  for (const mark of old.template.marks) {
    const [adjustment, id] = [old.adjustments.get(markId(mark)), idAfter(mark)];
    if (adjustment && id) adjustments.set(id, adjustment);
  }
  const settled = [...old.settled.flatMap((span) => follow(span) ?? []), ...written];
  const template = scan(snapshot, { adjustments, settled, schema: old.template.schema, isPartlyFilled: true });

  const questionAt = new Map(
    template.questions.flatMap((question) => question.marks.map((mark) => [markId(mark), question])),
  );
  const answers = new Map<string, Json>();
  const lost: Question[] = [];
  for (const question of old.template.questions) {
    const answer = old.answers.get(question.id);
    if (!isAnswered(answer)) continue;
    // One tag can use several names, so those are known by name and not by place.
    const heirs = question.variable
      ? template.questions.filter((heir) => namesOf(heir).includes(namesOf(question)[0]!))
      : question.marks
          .map((mark) => questionAt.get(idAfter(mark) ?? ""))
          .filter((heir) => heir && canMerge(heir, question));
    for (const heir of heirs) answers.set(heir!.id, answer!);
    if (!heirs.length) lost.push(question);
  }
  return { session: { template, answers, adjustments, settled }, lost };
}

function namesOf({ variable, merged = [] }: Question): string[] {
  return (variable ? [variable, ...merged] : []).map(({ path }) => variableKey(path));
}

function movedOn(session: Session, edits: readonly Edit[], snapshot: Snapshot): ReturnType<typeof rescanned> {
  const mapping = new Mapping(session.template.snapshot, edits, snapshot);
  return rescanned(session, snapshot, (span) => mapping.follow(span), mapping.written());
}

export interface Refreshed {
  readonly session: Session;
  /** Answers whose blank the user has since changed or removed. */
  readonly problems: readonly Problem[];
}

/** Catches up with what the user has typed in the document. */
export async function refresh(session: Session, host: Host): Promise<Refreshed> {
  const snapshot = await host.read();
  const { session: next, lost } = movedOn(session, [], snapshot);
  const problems = lost.map(({ id, label }) => ({
    message: `The place for “${label}” has changed in the document, so this answer was set aside.`,
    quote: String(session.answers.get(id)),
  }));
  return { session: next, problems };
}

export interface Filled extends Refreshed {
  /** False if the document had changed in a way that the user should see before anything is written. */
  readonly wrote: boolean;
  readonly notices?: readonly Problem[];
}

/** Writes the answers given so far. Open questions stay in the document and in the session. */
export async function fill(given: Session, host: Host, options: ApplyOptions): Promise<Filled> {
  const { session, problems } = await refresh(given, host);
  const { snapshot } = session.template;
  const noteCount = ({ template }: Session): number => template.marks.filter((mark) => mark.kind === "note").length;
  if (problems.length) return { session, problems, wrote: false };
  if (!sameText(snapshot, given.template.snapshot) && noteCount(session) > noteCount(given)) {
    return {
      session,
      problems: [
        {
          message: "The document has a new drafting note, which would be removed. Check it, then fill in again.",
          quote: "",
        },
      ],
      wrote: false,
    };
  }
  const final = evaluate(session.template, session.answers);
  const evaluation = final.unanswered.length
    ? evaluate(session.template, session.answers, { provisional: true })
    : final;
  const { edits, lost, notices } = followReferences(snapshot, plan(snapshot, evaluation));
  const outcome = await host.apply(snapshot, edits, options);
  const isWhole = outcome.written.length === edits.length;
  const unfollowed =
    isWhole || !edits.some((edit) => edit.needsAll)
      ? []
      : [
          {
            message: "Cross-references were not brought up to date, since some changes were not written. Check them.",
            quote: "",
          },
        ];
  return {
    session: movedOn(session, outcome.written, outcome.snapshot).session,
    problems: [...outcome.problems, ...lost, ...unfollowed],
    notices: isWhole ? notices : [],
    wrote: true,
  };
}
