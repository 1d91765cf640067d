import { addTo } from "../../document/collections";
import { contains, type Extent, NOTE, OBJECT } from "../../document/snapshot";
import { type Answers, isAnswered, readAnswer } from "../answers";
import { extentOf, type Flow } from "../flow";
import { type Question, type Template, textOf } from "../model";
import type { Blank, Condition, Node, Note, Test } from "../tree";
import { writeBlank } from "../values/blank";
import { AnswerError } from "../values/locale";
import { type Changes, noChanges } from "./changes";
import { answerFormat, inCaseOfPlace } from "./look";

const TEXT_STRETCH = new RegExp(`[^\\n${NOTE}${OBJECT}]+|\\n`, "g");

/** What a set of answers makes of a template. */
export interface Evaluation {
  readonly changes: ReadonlyMap<Flow, Changes>;
  /** Questions that matter: not those whose every place is in a dropped passage. */
  readonly reached: ReadonlySet<Question>;
  /** Reached, required, and without a usable answer; in document order. */
  readonly unanswered: readonly Question[];
  /** Why an answer cannot be used. Its marks stay as they are. */
  readonly invalid: ReadonlyMap<Question, string>;
}

export function evaluate(template: Template, answers: Answers): Evaluation {
  const evaluator = new Evaluator(template, answers);
  evaluator.run();
  if (!evaluator.invalid.size) return evaluator.result();
  // An answer that fails at one of its places is written at none.
  const usable = [...answers].filter(([id]) => ![...evaluator.invalid.keys()].some((question) => question.id === id));
  const second = evaluate(template, new Map(usable));
  return { ...second, invalid: new Map([...evaluator.invalid, ...second.invalid]) };
}

export function hasChanges({ changes }: Evaluation): boolean {
  return [...changes.values()].some(({ units }) => units.length > 0);
}

class Evaluator {
  readonly invalid = new Map<Question, string>();
  private readonly changes = new Map<Flow, Changes>();
  private readonly reached = new Set<Question>();
  private readonly notes: { note: Note; changes: Changes }[] = [];
  /** Notes and text boxes come after the story that they hang from, so these are complete when they are needed. */
  private readonly dropped = new Map<number, Extent[]>();

  constructor(
    private readonly template: Template,
    private readonly answers: Answers,
  ) {}

  run(): void {
    const flows = new Map([...this.template.trees.keys()].map((flow) => [flow.story, flow]));
    for (const story of this.template.snapshot.stories) {
      const flow = flows.get(story);
      const { anchor } = story;
      if (
        anchor &&
        this.dropped.get(anchor.paragraph)?.some((gone) => contains(gone, { from: anchor.at, to: anchor.at + 1 }))
      ) {
        for (const { id } of story.paragraphs) this.dropped.set(id, [{ from: 0, to: Infinity }]);
      } else if (flow) this.runFlow(flow);
    }
    for (const { note, changes } of this.notes) {
      const { from, to, explains } = note;
      if (explains && this.isOpen(explains)) changes.open.push(note);
      else {
        changes.cuts.push({ from, to, what: "marker" });
        changes.units.push(note);
      }
    }
  }

  result(): Evaluation {
    const { changes, reached, invalid } = this;
    return {
      changes,
      reached,
      invalid,
      unanswered: this.template.questions.filter((question) => this.isOpen(question)),
    };
  }

  private runFlow(flow: Flow): void {
    const changes = noChanges();
    this.changes.set(flow, changes);
    this.visit(this.template.trees.get(flow)!, changes);
    for (const cut of changes.cuts) {
      for (const { paragraph, from } of flow.linesOf(cut))
        addTo(this.dropped, paragraph.id, { from: cut.from - from, to: cut.to - from });
    }
  }

  private isOpen(question: Question): boolean {
    return question.required && this.reached.has(question) && !isAnswered(this.answers.get(question.id));
  }

  private visit(nodes: readonly Node[], changes: Changes): void {
    for (const node of nodes) {
      if (node.kind === "blank") this.fill(node, changes);
      else if (node.kind === "condition") this.decide(node, changes);
      else this.notes.push({ note: node, changes });
    }
  }

  private attempt<Result>(question: Question, use: (answer: string | boolean) => Result): Result | undefined {
    this.reached.add(question);
    const given = this.answers.get(question.id);
    try {
      return isAnswered(given) ? use(readAnswer(question, given!)) : undefined;
    } catch (error) {
      if (!(error instanceof AnswerError)) throw error;
      this.invalid.set(question, error.message);
      return undefined;
    }
  }

  private fill({ from, to, mark, question, children }: Blank, changes: Changes): void {
    this.visit(children, changes);
    const { locale, snapshot } = this.template;
    const written = this.attempt(question, (answer) => {
      if (mark.box) {
        const checked = mark.set ? answer === question.options![mark.set.indexOf(mark)] : answer === true;
        return { text: checked ? mark.box.on : mark.box.off, checked };
      }
      const text = question.options?.includes(String(answer))
        ? String(answer)
        : writeBlank(String(answer), question.type, mark, locale);
      return { text: inCaseOfPlace(text, mark, question, locale) };
    });
    // In a protected form, a field is filled and not replaced.
    const field = mark.form === "field" && !mark.box && snapshot.protection !== "forms";
    if (!written) return void changes.open.push(mark);
    if (mark.box && written.checked === mark.proposed) return;
    changes.units.push({ from: mark.set?.[0]!.from ?? from, to });
    const checked = mark.form === "box" ? undefined : written.checked;
    // The answer takes the mark's first stretch of text. Notes and pictures that hang inside the mark stay.
    const pieces =
      mark.form === "field"
        ? [{ from, to }]
        : [...textOf(mark).matchAll(TEXT_STRETCH)].map((match) => extentOf(match, from));
    for (const [i, piece] of pieces.entries()) {
      if (i || !written.text) changes.cuts.push({ ...piece, what: "marker", field });
      else changes.writes.push({ ...piece, text: written.text, checked, field, format: answerFormat(mark) });
    }
  }

  private decide(node: Condition, changes: Changes): void {
    const { from, to, branches, otherwise } = node;
    const results = branches.map((branch) => this.holds(branch.test));
    if (results.includes(undefined)) {
      if (node.mark) changes.open.push(node);
      for (const branch of branches) this.visit(branch.children, changes);
      return;
    }
    const chosen = branches[results.indexOf(true)];
    if (!chosen && otherwise) return this.fill(otherwise, changes);
    if (chosen?.from !== from || chosen.to !== to) changes.units.push(node.unit ?? node);
    if (!chosen)
      return void changes.cuts.push({ from, to, what: node.mark?.form === "footnote" ? "marker" : "passage" });
    changes.cuts.push({ from, to: chosen.from, what: "marker" }, { from: chosen.to, to, what: "marker" });
    if (node.mark && node.mark.form !== "footnote") changes.kept.push(node);
    this.visit(chosen.children, changes);
  }

  /** Undefined while a question that it turns on is open. */
  private holds(test: Test): boolean | undefined {
    if (test.kind === "answer") return this.attempt(test.question, (answer) => answer === test.is);
    if (test.kind === "not") {
      const inner = this.holds(test.test);
      return inner === undefined ? undefined : !inner;
    }
    for (const each of test.tests) {
      const result = this.holds(each);
      if (result !== false) return result;
    }
    return false;
  }
}
