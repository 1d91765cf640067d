import type { Extent } from "../../../document/snapshot";
import type { Contract } from "../../../review/contract";
import type { Json } from "../../../template/answers";
import { fieldKey } from "../../../template/authoring/samples";
import { pathOf } from "../../../template/logic/expression";
import type { Question, Template } from "../../../template/model";
import type { Blank, Condition, Loop, Print } from "../../../template/tree";
import { HAS_VERB } from "../../../template/vocabulary";
import type { Reading } from "../proposal";
import { align, type Move } from "./align";
import { type Change, changesIn } from "./changes";
import { around, type Fit, fitFrom, isEdit, isFenced, isMatch, worstOf } from "./context";
import { stepsOf } from "./pattern";
import { BREAK, tokensOf } from "./tokens";
import { answerAt, printedPath, questionFor, settledBy } from "./values";

export interface Wording {
  /** The answers with which the template would read as the contract does. */
  readonly readings: readonly Reading[];
  readonly changes: readonly Change[];
  /** The two have nearly all their words in common. Otherwise they may only share some stock phrases. */
  readonly isWhole: boolean;
}

/** Undefined if `contract` was not made from the template. */
export function readWording(template: Template, contract: Contract): Wording | undefined {
  const tokens = tokensOf(contract);
  const moves = align(stepsOf(template), tokens);
  const matched = moves.filter(isMatch).length;
  const missing = moves.filter((move) => move.step && isEdit(move)).length;
  const extra = moves.filter((move) => !move.step && isEdit(move)).length;
  // The source may be an excerpt, or have a schedule added, but a few common words in the same order are chance.
  const isWhole = matched > 2 * Math.max(missing, extra);
  if (!isWhole && (matched <= 40 || matched <= Math.min(missing, extra))) return undefined;
  return { readings: new Reader(template, contract, moves).read(), changes: changesIn(moves, contract.text), isWhole };
}

/** A list whose items are being read. */
interface Items {
  readonly question: Question;
  readonly items: (Record<string, Json> | string)[];
  readonly first: number;
  last: number;
  fit: Fit;
}

class Reader {
  private readonly readings: Reading[] = [];
  private readonly lists = new Map<Loop, Items>();
  /** The indexes of the moves that entered the branches in hand. */
  private readonly entered: number[] = [];

  constructor(
    private readonly template: Template,
    private readonly contract: Contract,
    private readonly moves: readonly Move[],
  ) {}

  read(): Reading[] {
    const { moves } = this;
    for (let i = 0; i < moves.length; i++) {
      const { step } = moves[i]!;
      if (step?.kind === "blank") {
        const first = i;
        while (moves[i + 1]?.step === step) i++;
        this.blank(step.node, first, i);
      } else if (step?.kind === "enter") {
        this.entered.push(i);
        if (step.node.kind === "loop" && step.branch === step.node.branches[0]) this.turn(step.node, i);
      } else if (step?.kind === "leave") {
        const at = this.entered.findLastIndex((first) => this.nodeAt(first) === step.node);
        const [first] = at < 0 ? [] : this.entered.splice(at);
        if (first !== undefined) this.leave(step.node, first, i);
      }
    }
    for (const { question, items, first, last, fit } of this.lists.values()) {
      const isWhole = items.every((item) => Object.keys(item).length > 0);
      if (isWhole && this.isBounded(first, last))
        this.add(question, items, first, last, fit === "same" ? fit : "edited");
    }
    return this.readings;
  }

  /** A list of bare items beside another blank could end anywhere. */
  private isBounded(first: number, last: number): boolean {
    const isText = ({ token }: Move): boolean => token !== undefined && token.key !== BREAK;
    const sides = [this.moves.slice(0, first).findLast(isText), this.moves.slice(last).find(isText)];
    return this.moves.slice(first, last).some(isMatch) || sides.every((move) => !move || move.step?.kind === "word");
  }

  private nodeAt(index: number): Condition | Loop | undefined {
    const { step } = this.moves[index]!;
    return step?.kind === "enter" ? step.node : undefined;
  }

  private fitOf(first: number, last: number): Fit {
    return worstOf(fitFrom(this.moves, first - 1, -1), fitFrom(this.moves, last + 1, 1));
  }

  private add(question: Question, answer: Json, first: number, last: number, fit: Fit): void {
    const extent = around(this.moves, first, last);
    if (extent && fit !== "lost") this.readings.push({ ...extent, question, answer, sure: fit === "same" });
  }

  private listInHand(): Items | undefined {
    const loop = this.entered.map((first) => this.nodeAt(first)).findLast((node) => node?.kind === "loop");
    return loop && this.lists.get(loop);
  }

  /** The field of the item in hand that a tag names, with or without the item's own name. */
  private fieldFor(path: readonly string[]): Question | undefined {
    const fields = this.listInHand()?.question.fields ?? [];
    return questionFor(fields, path.slice(1)) ?? questionFor(fields, path);
  }

  private blank(node: Blank | Print, first: number, last: number): void {
    const tokens = this.moves.slice(first, last + 1).flatMap(({ token }) => token ?? []);
    const path = node.kind === "print" ? printedPath(node.expression) : undefined;
    const list = this.listInHand();
    const field = path && this.fieldFor(path);
    const own = node.kind === "blank" ? node.question : path && questionFor(this.template.questions, path);
    const question = field ?? own ?? (path?.length === 1 && !list?.question.fields ? list?.question : undefined);
    if (!question || !tokens[0]) return;
    const extent: Extent = { from: tokens[0].from, to: tokens.at(-1)!.to };
    const written = this.textAt(extent);
    const fit = worstOf(
      this.fitOf(first, last),
      node.mark.box || isFenced(this.moves, first, last) ? "same" : "lost",
      question.type === "longtext" ? "same" : proseFit(written),
    );
    const answer = answerAt(node, question, written);
    if (list && question !== own) {
      list.fit = worstOf(list.fit, answer === undefined ? "edited" : fit);
      if (answer === undefined || fit === "lost") return;
      if (field) Object.assign(list.items.at(-1)!, { [fieldKey(field)]: answer });
      else list.items[list.items.length - 1] = String(answer);
    } else if (answer !== undefined && !/^(?:list|multichoice)$/.test(question.type))
      this.add(question, answer, first, last, fit);
  }

  /** In plain text, a line may end anywhere in a value. The stop of `Inc.`, or the last sign of a date, may be the template's too. */
  private textAt({ from, to }: Extent): string {
    const { text, guessed } = this.contract;
    const own = guessed ? text.slice(from, to).replace(/\s+/g, " ") : text.slice(from, to);
    return /(?:\b(?:Inc|Corp|Co|\p{Lu}\.\p{Lu})\.|月\d+日)$/u.test(own + text[to]) ? own + text[to] : own;
  }

  private turn(loop: Loop, at: number): void {
    const path = pathOf(loop.source);
    const outer = this.entered.slice(0, -1).some((first) => this.nodeAt(first)?.kind === "loop");
    const question = path && !outer ? questionFor(this.template.questions, path) : undefined;
    if (question?.type !== "list") return;
    if (!this.lists.has(loop)) this.lists.set(loop, { question, items: [], first: at, last: at, fit: "same" });
    this.lists.get(loop)!.items.push({});
  }

  private leave(node: Condition | Loop, first: number, last: number): void {
    const { step } = this.moves[first]!;
    if (step?.kind !== "enter") return;
    const { branch } = step;
    const inside = this.moves.slice(first, last);
    const [same, edits] = [inside.filter(isMatch).length, inside.filter(isEdit).length];
    const list = node.kind === "loop" ? this.lists.get(node) : undefined;
    if (list) Object.assign(list, { last, fit: worstOf(list.fit, edits ? "edited" : "same", this.fitOf(first, last)) });
    if (node.kind === "loop" && !node.isSection) return;
    // A blank alone would take any words, and a passage without words is no different when it is gone.
    if (branch ? same <= edits : inside.some(({ step }) => step?.kind === "blank") || !step.hasWords) return;
    const outside = this.fitOf(first, last);
    const fit = !branch ? outside : edits || (outside !== "same" && same < 6) ? "edited" : "same";
    const tests = node.branches.slice(0, branch ? node.branches.indexOf(branch) + 1 : undefined);
    for (const each of tests) {
      const test =
        node.kind === "loop" && each === node.branches[0]
          ? { kind: "expression" as const, expression: node.source, dialect: node.dialect, tag: node }
          : each.test;
      for (const [question, answer] of settledBy(test, each === branch, this.template.questions))
        this.add(question, answer, first, Math.min(last, first + 80), fit);
    }
  }
}

/** A blank also takes the words that were added beside its answer. */
function proseFit(written: string): Fit {
  if (/\p{Ll}{4}[.;] \p{Lu}\p{Ll}* \p{Ll}/u.test(written)) return "lost";
  return HAS_VERB.test(written.replace(/\b(?:May|Will)\b/g, "")) ||
    /\b(?:not|without|except|unless|provided|excluding)\b/.test(written)
    ? "edited"
    : "same";
}
