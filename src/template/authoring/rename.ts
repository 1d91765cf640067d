import { UserError } from "../../document/errors";
import { contains, type Extent } from "../../document/snapshot";
import type { Flow } from "../flow";
import type { Dialect } from "../logic/expression";
import { type Question, type Template, textOf } from "../model";
import { labelOf } from "../questions/names";
import { questionNamed } from "../questions/tailor";
import type { Node } from "../tree";
import { lawyersMarks, markUnit } from "./convert-marks";
import { type Change, firstSafe, scenariosOf, trial } from "./guard";
import type { Intent } from "./heirs";
import { renamings } from "./names";
import { type Bench, freshName } from "./operations";
import { combined, cyan, type Rewrite, type Splice, splice } from "./rewrite";
import { allQuestions, entriesInUse } from "./settings";

/**
 * Gives a question a new name in its blanks, in conditions, in formulas and in the settings. A bracket that spells the
 * name out stays a bracket. Any other has no name to change, and is written in cyan.
 */
export async function rename({ template, open }: Bench, question: Question, label: string): Promise<Change> {
  const name = freshName(template, label, question);
  const hasOwnLabel = entriesInUse(template).get(question)?.label !== undefined;
  const entry = hasOwnLabel ? {} : { label: label.trim() === labelOf(name) ? undefined : label.trim() };
  const tags: Rewrite = { splices: tagSplices(template, question, name), paints: [] };
  const intent = (rewrite: Rewrite, options?: readonly string[]): Intent => ({
    ...combined([tags, rewrite]),
    successors: new Map([[question, { name, options, entry }]]),
  });

  const marks = lawyersMarks(template, question);
  const inBrackets = marks.flatMap((mark): Splice[] => {
    const own = mark.kind === "value" && mark.form === "bracket" && mark.name ? textOf(mark).indexOf(mark.name) : -1;
    if (own < 0) return [];
    const text = /\p{Ll}/u.test(mark.name!) ? titled(name) : name.toLocaleUpperCase(template.locale);
    const from = mark.from + own;
    const isHighlighted = mark.flow.lookAt(from).highlight === "cyan";
    return [splice(mark.flow, { from, to: from + mark.name!.length }, { text, isCyan: isHighlighted })];
  });
  const unit = marks.length ? markUnit(template, question, name) : undefined;
  const ways = [
    ...(inBrackets.length === marks.length ? [intent({ splices: inBrackets, paints: [] })] : []),
    ...(typeof unit === "object" ? unit.ways.map((way) => intent(way, unit.successors.get(question)!.options)) : []),
  ];
  if (!ways.length || (question.marks.length && !marks.length && !tags.splices.length))
    throw new UserError("The document does not spell out a name for this question. Change its label instead.");
  const scenarios = scenariosOf(template);
  return firstSafe(ways.map((way) => () => trial(template, way, open, scenarios)));
}

function titled(name: string): string {
  return name.replace(/(?<!\S)\p{Ll}/gu, (letter) => letter.toUpperCase());
}

interface Source extends Extent {
  readonly dialect: Dialect;
}

/** The places in a node's own tags where names can stand. */
function sourcesOf(node: Node): Source[] {
  if (node.kind === "print") return [node];
  if (node.kind === "markup") return node.owner ? [] : [{ ...node.tag, dialect: "jinja" }];
  if (!("branches" in node)) return [];
  const tests = node.branches.flatMap(({ test }) =>
    test.kind === "expression" ? [{ ...test.tag, dialect: test.dialect }] : [],
  );
  const dialect = node.kind === "loop" ? node.dialect : tests[0]?.dialect;
  // A section's closing tag repeats its name.
  const tags = dialect && dialect !== "cyan" && !(node.kind === "loop" && node.candidates) ? node.tags : undefined;
  return tags ? tags.map(({ from, to }) => ({ from, to, dialect: dialect! })) : tests;
}

function tagSplices(template: Template, question: Question, name: string): Splice[] {
  const questions = allQuestions(template);
  const renamed = (old: string): string | undefined => (questionNamed(questions, old) === question ? name : undefined);
  const found = new Map<string, Splice>();
  const visit = (flow: Flow, node: Node): void => {
    const sources = sourcesOf(node);
    const isOwn = sources.some((source) => question.marks.some((mark) => mark.flow === flow && contains(mark, source)));
    for (const source of isOwn ? sources : []) {
      const text = flow.slice(source);
      const isBare = node.kind === "print" && source.dialect === "cyan" && !/[@{]/.test(text);
      const spelt = /\p{Ll}/u.test(text) ? name : name.toLocaleUpperCase(template.locale);
      const changes = isBare ? [{ from: 0, to: text.length, text: spelt }] : renamings(text, source.dialect, renamed);
      for (const change of changes) {
        const extent = { from: source.from + change.from, to: source.from + change.to };
        const part = flow.lookAt(extent.from).highlight === "cyan" ? cyan(change.text) : { text: change.text };
        found.set(`${flow.spanOf(extent).paragraph} ${extent.from}`, splice(flow, extent, part));
      }
    }
    if ("branches" in node) for (const child of node.branches.flatMap(({ children }) => children)) visit(flow, child);
  };
  for (const [flow, nodes] of template.trees) for (const node of nodes) visit(flow, node);
  return [...found.values()];
}
