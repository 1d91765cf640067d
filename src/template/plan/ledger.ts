import { UserError } from "../../document/errors";
import type { Extent } from "../../document/snapshot";
import { type Answers, isAnswered, readAnswer } from "../answers";
import type { Flow } from "../flow";
import { type Dialect, type Expression, TagError } from "../logic/expression";
import { type Frame, interpret, Placeholder, type Use } from "../logic/interpret";
import type { Fault, Question, Template } from "../model";
import { looseKey } from "../questions/names";
import { AnswerError } from "../values/locale";
import type { Value } from "../values/value";
import { Data } from "./data";

const MAX_TURNS = 200_000;
/** The paragraphs and tags in all turns of all loops. */
const MAX_COPIES = 200_000;
const MAX_OUTPUT = 20_000_000;

export interface Site {
  readonly flow: Flow;
  readonly tag: Extent;
  readonly dialect: Dialect;
  /** A test counts an unanswered name as false; a print has nothing to show for it. */
  readonly role: "print" | "test";
}

export interface Result {
  readonly value: Value;
  /** It turned on an unanswered question. */
  readonly incomplete: boolean;
  /** It could not be worked out, and the tag is to stay. */
  readonly failed: boolean;
}

/** Looks answers up, and keeps account of which questions were reached, which are open, and what went wrong. */
export class Ledger {
  readonly reached = new Set<Question>();
  readonly open = new Set<Question>();
  readonly invalid: Map<Question, string>;
  /** For a list: which item lacks what. */
  readonly gaps = new Map<Question, string>();
  readonly faults = new Map<string, Fault>();
  /** Counts every unanswered name met, so that a loop can tell whether it met one. */
  misses = 0;
  readonly data: Data;
  private turns = 0;
  private output = 0;
  private copies = 0;

  constructor(
    private readonly template: Template,
    answers: Answers,
  ) {
    this.data = new Data(template, answers);
    this.invalid = new Map(this.data.invalid);
  }

  /** Runs `use` on the answer to a lawyer's mark. Undefined if there is none, or none that can be used. */
  ask<Made>(question: Question, use: (answer: string | boolean) => Made): Made | undefined {
    this.reached.add(question);
    const given = this.data.answerTo(question);
    const [mark] = question.marks;
    if (mark && this.data.inputs.has(looseKey(question.id))) {
      const use = { path: [question.id], missing: false, forgiven: false };
      this.account([use], [], { flow: mark.flow, tag: mark, dialect: "cyan", role: "print" });
    }
    if (isAnswered(given)) return this.guard(question, () => use(readAnswer(question, given!)));
    if (question.required || question.variable) this.open.add(question);
    return undefined;
  }

  /** An `AnswerError` is the question's fault; without a question, like a `TagError`, it is the tag's. */
  guard<Made>(question: Question | undefined, make: () => Made, site?: Site): Made | undefined {
    try {
      return make();
    } catch (error) {
      if (error instanceof AnswerError && question) this.invalid.set(question, error.message);
      else if (site && (error instanceof TagError || error instanceof AnswerError)) this.fault(site, error.message);
      else if (!(error instanceof Placeholder)) throw error;
      return undefined;
    }
  }

  fault({ flow, tag: { from, to } }: Site, message: string): void {
    this.faults.set(`${flow.lineAt(from).paragraph.id}:${from}`, { flow, from, to, rule: "unsupported-tag", message });
  }

  compute(expression: Expression, frames: readonly Frame[], site: Site): Result {
    const uses: Use[] = [];
    const environment = { frames, answers: this.data.values, locale: this.template.locale, uses };
    const isIncomplete = (): boolean => uses.some((use) => use.missing && !use.forgiven);
    const attempt = (): { value: Value } | undefined => {
      try {
        return { value: interpret(expression, site.dialect, environment) };
      } catch (error) {
        // Dividing by an unanswered question is no fault of the tag's.
        if (error instanceof TagError && isIncomplete()) return undefined;
        throw error;
      }
    };
    const made = this.guard(undefined, attempt, site);
    this.account(uses, frames, site);
    return { value: made?.value, incomplete: isIncomplete(), failed: !made };
  }

  private account(uses: readonly Use[], frames: readonly Frame[], site: Site): void {
    for (const { path, missing, forgiven, frame } of uses) {
      const key = looseKey(path[0]!);
      const inputs = frame ? undefined : this.data.inputs.get(key);
      if (inputs) this.account(inputs, [], site);
      if (!frame && this.data.failures.has(key)) this.fault(site, this.data.failures.get(key)!);

      const own = frame && !missing ? undefined : this.data.questionFor(path);
      const loop =
        frame && !own ? frames.find(({ source }) => source && this.data.questionFor(source.path)) : undefined;
      const question = own ?? (loop && this.data.questionFor(loop.source!.path));
      if (own) this.reached.add(own);
      if (!missing || forgiven) continue;
      this.misses++;
      const isOptional = own
        ? !own.required && (site.role === "test" || own.setting !== undefined)
        : site.role === "test";
      if (isOptional || inputs) continue;
      if (question) this.open.add(question);
      else this.fault(site, `Nothing gives “${path.join(".")}” a value.`);
      if (loop && !this.gaps.has(question!))
        this.gaps.set(question!, `Item ${loop.source!.index + 1} has no “${path.at(-1)}”.`);
    }
  }

  /** Counts a turn of a loop, the text that it or an answer adds, and the paragraphs and tags that it copies. */
  spend(turns: number, characters: number, copies = 0): void {
    this.copies += copies;
    this.turns += turns;
    this.output += characters;
    if (this.turns > MAX_TURNS)
      throw new UserError(
        `The template’s loops would repeat more than ${MAX_TURNS.toLocaleString("en")} times in all. Use shorter lists.`,
      );
    if (this.copies > MAX_COPIES)
      throw new UserError(
        `The template’s loops would copy more than ${MAX_COPIES.toLocaleString("en")} paragraphs and tags. Use shorter lists.`,
      );
    if (this.output > MAX_OUTPUT)
      throw new UserError(
        `The answers would add more than ${MAX_OUTPUT.toLocaleString("en")} characters. Use shorter lists.`,
      );
  }
}
