import { diffArrays } from "diff";
import type { Edit } from "../../document/edit";
import { UserError } from "../../document/errors";
import type { Host } from "../../document/host";
import type { Line } from "../../document/predict";
import { contains, type Extent, locate, overlaps } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { type Answers, keepRestAsDrafted } from "../answers";
import type { Flow } from "../flow";
import type { Question, Template } from "../model";
import { GUIDANCE_ID } from "../questions/tailor";
import { anyNamed, heirsOf, inheritedAnswers, inheritedEntries, type Intent } from "./heirs";
import { editsOf, Spliced } from "./rewrite";
import { linesWith, type Picker, sampleAnswers } from "./samples";
import { allQuestions, withEntries } from "./settings";
import { wordingOf } from "./wording";

/** Gives a fresh copy of the document, which may be written to. */
export type Opener = () => Promise<Host>;

/** A change that has been tried on a copy. */
export interface Change {
  readonly edits: readonly Edit[];
  /** The template as it will be, with its settings. */
  readonly template: Template;
}

/** What went wrong, at an offset of the template as it is. */
export interface Objection {
  readonly flow: Flow;
  readonly at: number;
  /** Where the mark that it is about ends. */
  readonly to?: number;
  readonly message: string;
}

export interface Trial extends Change {
  readonly objections: readonly Objection[];
}

/** Makes a rewrite on a copy, and sees whether the template is the same but for what was meant. */
export async function trial(
  before: Template,
  intent: Intent,
  open: Opener,
  scenarios: readonly Answers[],
): Promise<Trial> {
  const edits = editsOf(intent);
  const { snapshot, problems } = await (await open()).apply(before.snapshot, edits);
  if (problems.length || snapshot.stories.length !== before.snapshot.stories.length)
    throw new UserError("Engross cannot write this change safely, so nothing was changed.");

  const spliced = new Map([...before.trees.keys()].map((flow) => [flow, new Spliced(flow, intent)]));
  const guidance = before.questions.filter(({ id }) => id === GUIDANCE_ID);
  const read = { snapshot, locale: before.locale };
  const bare = withEntries(read, new Map(guidance.map(({ id }) => [id, { required: true }])));
  const after = withEntries(read, inheritedEntries(before, bare, heirsOf(before, bare, intent, spliced), intent));
  const inspection = new Inspection(before, after, intent, spliced);
  inspection.text();
  inspection.faults();
  inspection.questions();
  for (const answers of scenarios) inspection.fill(answers);
  return { edits, template: after, objections: inspection.objections };
}

/** The first of several ways to make a change that does no harm. Otherwise throws, with the objection to the first. */
export async function firstSafe(ways: readonly (() => Promise<Trial>)[]): Promise<Change> {
  let objection: Objection | undefined;
  for (const way of ways) {
    const { edits, template, objections } = await way();
    if (!objections.length) return { edits, template };
    objection ??= objections[0];
  }
  throw new UserError(objection!.message);
}

/** Sets of answers that between them keep and drop each passage, at each depth, and take each alternative. */
export function scenariosOf(template: Template): Answers[] {
  const passages = template.marks.filter(({ kind }) => kind === "optional" || kind === "choice");
  const depths = new Map(
    template.questions.map((question) => {
      const [mark] = question.marks;
      const outer = passages.filter(
        (other) => mark && other !== mark && other.flow === mark.flow && contains(other, mark),
      );
      return [question, outer.length];
    }),
  );
  const widest = Math.min(5, Math.max(2, ...template.questions.map(({ options }) => options?.length ?? 0)));
  // Passages at one depth go, and those around them stay. At -1 none goes.
  const pickers = [-1, ...new Set(depths.values())].flatMap((depth) =>
    Array.from(
      { length: depth === -1 || depth === 1 ? widest : 1 },
      (_, n): Picker =>
        (question, count) =>
          question.type === "boolean" ? Number(depths.get(question) === depth) : n % count,
    ),
  );
  pickers.push(
    ...[0, 1].map(
      (n): Picker =>
        (_question, count, index) =>
          (index + n) % count,
    ),
  );
  const all = pickers.map((pick) => sampleAnswers(template, pick));
  all.push(new Map([...all[0]!, ...keepRestAsDrafted(new Map(), template.questions)]));
  return [...new Map(all.map((answers) => [JSON.stringify([...answers.values()]), answers])).values()];
}

const fills = new WeakMap<Answers, ReturnType<typeof linesWith>>();

class Inspection {
  readonly objections: Objection[] = [];
  /** Each story as it is, and as it will be. */
  private readonly pairs: readonly (readonly [Flow, Flow])[];
  private readonly heirs: ReadonlyMap<Question, Question>;

  constructor(
    private readonly before: Template,
    private readonly after: Template,
    private readonly intent: Intent,
    private readonly spliced: ReadonlyMap<Flow, Spliced>,
  ) {
    const flows = [...after.trees.keys()];
    this.pairs = [...before.trees.keys()].map((flow, i) => [flow, flows[i]!]);
    this.heirs = heirsOf(before, after, intent, spliced);
  }

  private object(flow: Flow, at: number, message: string): void {
    this.objections.push({ flow, at, message });
  }

  private objectAfter(next: Flow, at: number, message: string): void {
    const [flow] = this.pairs.find((pair) => pair[1] === next)!;
    this.object(flow, this.spliced.get(flow)!.back(at), message);
  }

  private changesWords(flow: Flow, at: number): void {
    const quote = shorten(flow.before(at, 20) + flow.after(at, 40));
    this.object(flow, at, `This would change the wording at “${quote}”, so nothing was changed.`);
  }

  /** In every branch, wording is still wording, and nothing else has become wording. */
  text(): void {
    for (const [flow, next] of this.pairs) {
      const { text, forward, splices, starts } = this.spliced.get(flow)!;
      if (text !== next.text) throw new UserError("Engross cannot write this change safely, so nothing was changed.");
      const [was, is] = [wordingOf(this.before, flow), wordingOf(this.after, next)];
      const meant = splices.filter(({ takesWording }) => takesWording);
      for (let at = 0; at < forward.length; at++) {
        const differs =
          forward[at]! < 0
            ? was[at] && !meant.some((each) => each.from <= at && at < each.to)
            : was[at] !== is[forward[at]!];
        if (!differs || /\s/.test(flow.text[at]!)) continue;
        this.changesWords(flow, at);
        at = flow.lineAt(at).to;
      }
      for (const each of splices) {
        let at = starts.get(each)!;
        for (const part of each.parts) {
          const extent = { from: at, to: (at += part.text.length) };
          const strays = (_: string, i: number): boolean =>
            /\S/.test(part.text[i]!) && Boolean(is[extent.from + i]) !== Boolean(part.isWording);
          if (part.text.split("").some(strays)) this.changesWords(flow, each.from);
          // Word would throw the new text away the next time that it updates the field.
          if (isInField(next, extent) && !(each.from < each.to && !each.takesWording && isInField(flow, each)))
            this.object(
              flow,
              each.from,
              "The selection starts or ends at a cross-reference or another field. Select a little more.",
            );
        }
      }
    }
  }

  faults(): void {
    const known = new Set(
      this.before.faults.map(
        ({ flow, from }) => `${this.pairs.findIndex(([old]) => old === flow)} ${this.spliced.get(flow)!.forward[from]}`,
      ),
    );
    for (const { flow, from } of this.after.faults) {
      if (known.has(`${this.pairs.findIndex(([, next]) => next === flow)} ${from}`)) continue;
      this.objectAfter(
        flow,
        from,
        "This would cut across another blank or condition. Select all of that, or none of it.",
      );
    }
  }

  /** No question is lost, merged with another, or added unasked. */
  questions(): void {
    const { before, after, intent, heirs } = this;
    const body = this.pairs[0]![0];
    const seen = new Map<Question | undefined, Question>();
    for (const question of allQuestions(before).filter(isAsked)) {
      const heir = heirs.get(question);
      const lost = heir ? (seen.has(heir) ? [question, seen.get(heir)!] : []) : [question];
      for (const { marks, label } of lost)
        this.objections.push({
          flow: marks[0]?.flow ?? body,
          at: marks[0]?.from ?? 0,
          to: marks[0]?.to,
          message: `The question “${label}” would be lost, so nothing was changed.`,
        });
      seen.set(heir, question);
    }
    const expected = new Set([
      ...heirs.values(),
      ...[...(intent.entries?.keys() ?? [])].map((name) => anyNamed(after, name)),
    ]);
    for (const { marks, label } of allQuestions(after).filter((each) => isAsked(each) && !expected.has(each))) {
      const message = `This would add a question “${label}” that you did not ask for, so nothing was changed.`;
      this.objectAfter(marks[0]?.flow ?? this.pairs[0]![1], marks[0]?.from ?? 0, message);
    }
  }

  /** Filled with these answers, it reads as it did. */
  fill(answers: Answers): void {
    const { before, after } = this;
    if (!fills.has(answers)) fills.set(answers, linesWith(before, answers));
    const filled = linesWith(after, inheritedAnswers(answers, after, this.heirs, this.intent));
    const startOf = ({ snapshot }: Template, flow: Flow, { paragraph }: Line): number =>
      flow.lines[locate(snapshot, paragraph.id).index]!.from;
    for (const [flow, next] of this.pairs) {
      const [was, is] = [fills.get(answers)!.get(flow.story) ?? [], filled.get(next.story) ?? []];
      for (const { added, removed, value } of diffArrays(was, is, { comparator: readsAlike })) {
        for (const line of added || removed ? value : [])
          this.changesWords(
            flow,
            removed ? startOf(before, flow, line) : this.spliced.get(flow)!.back(startOf(after, next, line)),
          );
      }
    }
  }
}

function isInField(flow: Flow, extent: Extent): boolean {
  return flow.lineAt(extent.from).paragraph.fields.some((field) => overlaps(field, flow.spanOf(extent)));
}

/** Highlighted words are only offered as a blank. */
function isAsked({ marks }: Question): boolean {
  return !marks[0]?.suggested;
}

function readsAlike(a: Line, b: Line): boolean {
  const spaced = ({ text }: Line): string => text.replace(/[ \u00a0]+/g, " ").trim();
  return (a.text === b.text || spaced(a) === spaced(b)) && Boolean(a.paragraph.list) === Boolean(b.paragraph.list);
}
