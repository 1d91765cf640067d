import Big from "big.js";
import { contains, type Extent } from "../../document/snapshot";
import { type Dialect, type Expression, pathOf } from "../logic/expression";
import { isTrue, operate } from "../logic/operators";
import type { Question, Template } from "../model";
import { attempt } from "../notations/blocks";
import { questionNamed } from "../questions/tailor";
import type { Branch, Condition, Loop, Node, Test } from "../tree";
import { Day } from "../values/dates";
import { addDuration, Duration } from "../values/durations";
import { Money } from "../values/money";
import type { Value } from "../values/value";
import { cyanText } from "./syntax";

/** Beyond this many steps, the search gives up and the answer is not known. */
const MOST_STEPS = 5000;

/** Something that has to be so of the answers. */
export type Claim = boolean | Atom | { readonly not: Claim } | { readonly all: readonly Claim[] };

/** A test of one unknown. `values` between them give every outcome that it can have. */
interface Atom {
  readonly unknown: unknown;
  readonly values: readonly Value[];
  readonly holds: (value: Value) => boolean;
}

export const not = (claim: Claim): Claim => ({ not: claim });
const any = (claims: readonly Claim[]): Claim => not({ all: claims.map(not) });
/** A test that is not looked into. It may go either way, but goes the same way wherever `unknown` is the same. */
const free = (unknown: unknown): Atom => ({ unknown, values: [true, false], holds: (value) => value === true });

/** Whether some answers make a claim true; undefined if there are too many to try. */
export function isPossible(claim: Claim): boolean | undefined {
  const domains = new Map<unknown, Set<Value>>();
  const gather = (each: Claim): void => {
    if (typeof each === "boolean") return;
    if ("unknown" in each) domains.set(each.unknown, new Set([...(domains.get(each.unknown) ?? []), ...each.values]));
    else ("not" in each ? [each.not] : each.all).forEach(gather);
  };
  gather(claim);
  const given = new Map<unknown, Value>();
  const truth = (each: Claim): boolean | undefined => {
    if (typeof each === "boolean") return each;
    if ("unknown" in each) return given.has(each.unknown) ? each.holds(given.get(each.unknown)) : undefined;
    const inner = ("not" in each ? [each.not] : each.all).map(truth);
    if ("not" in each) return inner[0] === undefined ? undefined : !inner[0];
    return inner.includes(false) ? false : inner.includes(undefined) ? undefined : true;
  };
  let steps = 0;
  const search = ([first, ...rest]: readonly (readonly [unknown, Set<Value>])[]): boolean => {
    const known = truth(claim);
    if (known !== undefined || ++steps > MOST_STEPS) return known ?? false;
    const found = [...first![1]].some((value) => given.set(first![0], value) && search(rest));
    given.delete(first![0]);
    return found;
  };
  return search([...domains]) || (steps > MOST_STEPS ? undefined : false);
}

/** Turns a template's tests into claims. */
export class Reach {
  constructor(private readonly template: Template) {}

  /** What must hold for all of `extent` to stay, of the blocks in `nodes` that govern it whole. */
  of(nodes: readonly Node[], extent: Extent): Claim {
    for (const node of nodes) {
      const branch = "branches" in node ? node.branches.find((each) => contains(each, extent)) : undefined;
      if (branch) return { all: [this.taken(node as Condition | Loop, branch), this.of(branch.children, extent)] };
    }
    return true;
  }

  /** Its test holds, and no earlier one. */
  taken(node: Condition | Loop, branch: Branch): Claim {
    const index = node.branches.indexOf(branch);
    if (node.kind === "loop") {
      const hasItems = node.candidates ? true : this.expression(node.source, node.dialect);
      return index ? not(hasItems) : hasItems;
    }
    return { all: [...node.branches.slice(0, index).map(({ test }) => not(this.test(test))), this.test(branch.test)] };
  }

  private test(test: Test): Claim {
    switch (test.kind) {
      case "always":
        return true;
      case "not":
        return not(this.test(test.test));
      case "any":
        return any(test.tests.map((each) => this.test(each)));
      case "answer":
        return {
          unknown: test.question,
          values: answersTo(test.question, test.is),
          holds: (value) => value === test.is,
        };
      default:
        return this.expression(test.expression, test.dialect);
    }
  }

  private questionOf(expression: Expression): Question | undefined {
    const path = pathOf(expression);
    const question = path && questionNamed(this.template.questions, path.join("."));
    return question?.variable ? question : undefined;
  }

  private expression(expression: Expression, dialect: Dialect): Claim {
    const inner = (each: Expression): Claim => this.expression(each, dialect);
    if (expression.kind === "literal") return isTrue(expression.value, dialect);
    if (expression.kind === "not") return not(inner(expression.of));
    const own = this.questionOf(expression);
    if (own) return own.type === "boolean" ? free(own) : free(`given ${own.id}`);
    if (expression.kind !== "binary") return free(cyanText(expression) ?? expression);

    const { operator, left, right } = expression;
    if (operator === "and") return { all: [inner(left), inner(right)] };
    if (operator === "or") return any([inner(left), inner(right)]);
    if (operator === "in" && right.kind === "call" && right.name === "list")
      return any(right.args.map((each) => inner({ kind: "binary", operator: "=", left, right: each })));
    const [name, constant] = left.kind === "literal" ? [right, left] : [left, right];
    const question = this.questionOf(name);
    const opaque = free(cyanText(expression) ?? expression);
    if (!question || constant.kind !== "literal") return opaque;
    const { value } = constant;
    if (question.type === "multichoice")
      return operator === "in" && !question.open && !question.options?.includes(String(value)) ? false : opaque;
    const isComparison = /^!?=$/.test(operator) || (/^[<>]/.test(operator) && typeof value === "object");
    if (!isComparison) return opaque;

    const values = answersTo(question, value);
    const outcome = (answer: Value): Value | { error: Error } => {
      const [a, b] = name === left ? [answer, value] : [value, answer];
      return attempt(() => operate(operator, a, b, dialect, this.template.locale));
    };
    // Values of another kind, such as months beside days, are not compared with these.
    const kind = question.type === "boolean" || isClosed(question) ? question : `${kindOf(value)} ${question.id}`;
    return { unknown: kind, values, holds: (answer) => outcome(answer) === true };
  }
}

const isClosed = ({ options, open }: Question): boolean => options !== undefined && !open;

function kindOf(value: Value): string {
  if (value instanceof Money) return value.currency;
  return value instanceof Duration ? value.inSmallestUnit.unit : value instanceof Day ? "date" : typeof value;
}

/** Answers on each side of `value`, and the value itself, as far as the question takes them. */
function answersTo(question: Question, value: Value): Value[] {
  if (question.type === "boolean") return [true, false];
  if (isClosed(question))
    return [...question.options!, ...(question.required || question.setting?.default ? [] : [""])];
  const near = (number: Big): Big[] => [number, number.minus("0.00001"), number.plus("0.00001")];
  if (value instanceof Big) return near(value);
  if (value instanceof Money) return near(value.amount).map((amount) => new Money(amount, value.currency));
  if (value instanceof Day) return [0, -1, 1].map((days) => addDuration(value, new Duration(days, "day"), 1));
  if (value instanceof Duration) {
    const { count, unit } = value.inSmallestUnit;
    return [0, -1, 1].map((more) => new Duration(count + more, unit));
  }
  return [value, typeof value === "boolean" ? !value : "\0"];
}
