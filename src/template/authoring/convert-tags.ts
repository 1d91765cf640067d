import { NOTE, OBJECT, sameCell } from "../../document/snapshot";
import type { Flow } from "../flow";
import { type Expression, pathOf } from "../logic/expression";
import type { Question, Template } from "../model";
import { questionNamed } from "../questions/tailor";
import { namesIn } from "../schema/aliases";
import type { Condition, Loop, Node, Print } from "../tree";
import type { Successor } from "./heirs";
import { CLOSING, fitsInCyan, opening, touchesCyan } from "./markers";
import { cyan, type Part, type Rewrite, splice } from "./rewrite";
import { allQuestions } from "./settings";
import { atName, cyanText, joined, nameFrom } from "./syntax";
import { type Kept, REASONS, type Unit } from "./units";

/** Tags in braces, each print or condition on its own: a cyan name and a tag of that name are one question. */
export function tagUnits(template: Template): { units: Unit[]; kept: Kept[] } {
  const converter = new TagConverter(template);
  for (const [flow, nodes] of template.trees) for (const node of nodes) converter.visit(flow, node);
  return converter;
}

class TagConverter {
  readonly units: Unit[] = [];
  readonly kept: Kept[] = [];
  private readonly questions: readonly Question[];

  constructor(private readonly template: Template) {
    this.questions = allQuestions(template);
  }

  visit(flow: Flow, node: Node): void {
    const keep = (reason: string): void => {
      const { from, to } = ("tags" in node && node.tags?.[0]) || (node.kind === "markup" ? node.tag : node);
      this.kept.push({ place: { flow, from, to }, reason });
    };
    const add = (unit: Unit | undefined): unknown => (unit ? this.units.push(unit) : keep(REASONS.syntax));
    if (node.kind === "print" && node.mark.form !== "cyan") {
      if (node.mark.form === "tag") add(this.print(node));
      else keep(REASONS.word);
    } else if (node.kind === "markup" && !node.owner) keep(REASONS.syntax);
    else if (node.kind === "condition" && node.tags && node.style !== "cyan") add(this.condition(flow, node));
    else if (node.kind === "loop" && (!node.candidates || node.isDeclared)) {
      const isYesOrNo = node.isSection && this.questionOf(node.source)?.type === "boolean";
      if (!isYesOrNo) return keep(REASONS.loop);
      add(this.condition(flow, node));
    }
    if ("branches" in node)
      for (const child of node.branches.flatMap(({ children }) => children)) this.visit(flow, child);
  }

  private questionOf(expression: Expression): Question | undefined {
    return expression.kind === "name" ? questionNamed(this.questions, expression.name) : undefined;
  }

  /** Undefined if one of the names is no question's. */
  private successors(
    expressions: readonly Expression[],
    entry?: Successor["entry"],
  ): Map<Question, Successor> | undefined {
    const questions = expressions.flatMap(namesIn).map((name) => questionNamed(this.questions, name));
    if (!questions.every((question) => question?.variable)) return undefined;
    return new Map(questions.map((each) => [each!, { name: each!.variable!.path.join("."), entry }]));
  }

  private print({ mark, expression, prefix, code }: Print): Unit | undefined {
    const { flow } = mark;
    const question = this.questionOf(expression);
    const isSimple = expression.kind === "name" || expression.kind === "call";
    const source = isSimple && !prefix && !code && question?.type !== "list" && cyanText(expression, atName);
    const successors = this.successors(
      [expression],
      question && !question.setting?.type ? { asTyped: true } : undefined,
    );
    if (!source || !successors || !isOneStretch(flow.slice(mark))) return undefined;
    const text = question ? nameFrom(pathOf(expression)![0]!) : source;
    return {
      places: [mark],
      isBlank: true,
      // Where two blanks touch, only braces keep them apart.
      ways: [text, `{${source}}`].map((each) => ({ splices: [splice(flow, mark, cyan(each))], paints: [] })),
      successors,
    };
  }

  private condition(flow: Flow, node: Condition | Loop): Unit | undefined {
    const tags = node.tags!;
    const tests = node.branches.map(({ test }, i) =>
      node.kind === "loop" ? (i ? undefined : node.source) : test.kind === "expression" ? test.expression : undefined,
    );
    const successors = this.successors(tests.filter((test) => test !== undefined));
    const exclusive = tests.map((test, i) => {
      const earlier = tests
        .slice(0, i)
        .map((of): Expression => (of!.kind === "not" ? of!.of : { kind: "not", of: of! }));
      return cyanText(joined("and", test ? [...earlier, test] : earlier));
    });
    const paragraphs = tags.map(({ from }) => flow.lineAt(from).paragraph);
    const isInOneCell = paragraphs.every((paragraph) => sameCell(paragraph, paragraphs[0]!));
    if (!successors || !isInOneCell || !exclusive.every(Boolean) || !tags.every((tag) => isOneStretch(flow.slice(tag))))
      return undefined;

    const write = (texts: readonly (readonly Part[])[]): Rewrite["splices"] =>
      tags.map((tag, i) => splice(flow, tag, ...texts[i]!));
    const blocks = [...exclusive.map((text, i) => [...(i ? [CLOSING] : []), opening(text!)]), [CLOSING]];
    const ways: Rewrite[] = [{ splices: write(blocks), paints: [] }];
    const bodies = node.branches.map(({ from, to }) => ({ flow, from, to }));
    const isPlain = bodies.every((body) => !/^\s|\s$|^$/.test(flow.slice(body)) && fitsInCyan(this.template, body));
    if (isPlain && !node.container && !touchesCyan({ flow, from: node.from, to: node.to })) {
      const heads = tests.map((test, i) => [cyan(`${i ? " | " : ""}${test ? cyanText(test) : "else"}: `)]);
      ways.unshift({ splices: write([...heads, []]), paints: bodies.map((body) => ({ ...body, highlight: "cyan" })) });
    }
    return { places: [{ flow, from: tags[0]!.from, to: tags.at(-1)!.to }], isBlank: false, ways, successors };
  }
}

function isOneStretch(text: string): boolean {
  return !["\n", NOTE, OBJECT].some((char) => text.includes(char));
}
