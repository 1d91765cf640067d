import Big from "big.js";
import type { Extent } from "../../document/snapshot";
import type { Flow } from "../flow";
import { type Dialect, type Expression, operandsOf, pathOf } from "../logic/expression";
import { functionNamed } from "../logic/functions";
import type { Mark, QuestionType } from "../model";
import { ITEM } from "../notations/path";
import type { Loop, Node } from "../tree";
import { Day } from "../values/dates";
import { Duration } from "../values/durations";
import { Money } from "../values/money";
import type { Value } from "../values/value";
import { looseKey } from "./names";

/** A name that expressions use, and what their use of it says about it. */
export interface Variable {
  readonly path: readonly string[];
  readonly spellings: Set<string>;
  readonly marks: Mark[];
  readonly dialects: Set<Dialect>;
  readonly types: Set<QuestionType>;
  readonly options: Set<string>;
  /** For a list of records. */
  readonly fields: Map<string, Variable>;
  tested: boolean;
  printed: boolean;
  /** Some use makes no provision for its being unanswered. */
  needed: boolean;
}

type Role = "print" | "test" | "operand" | QuestionType;

/** A loop in whose body names are being resolved. `list` is undefined where its items come from no answer. */
interface Scope {
  readonly names: readonly string[];
  readonly list?: Variable;
  /** Bare names may be fields of the item. */
  readonly opensItem: boolean;
}

const LIST_FUNCTIONS = /^(?:count|length|join|first|last|enumerate(?:-and|-or)?)$/;

export function variableKey(path: readonly string[]): string {
  return path.length === 1 ? looseKey(path[0]!) : path.map(looseKey).join(".");
}

/** Finds what the tags of a document ask for. `markAt` gives the mark of a tag. */
export function findVariables(
  trees: ReadonlyMap<Flow, readonly Node[]>,
  markAt: (flow: Flow, tag: Extent) => Mark | undefined,
): Map<string, Variable> {
  const finder = new VariableFinder(markAt);
  // A bare name in a loop is a field of the item, unless the document also uses it outside every loop.
  for (const entersLoops of [false, true])
    for (const [flow, nodes] of trees) finder.visit(nodes, flow, [], entersLoops);
  return finder.variables;
}

class VariableFinder {
  readonly variables = new Map<string, Variable>();
  private readonly marksOf = new Map<Variable, Set<Mark | undefined>>();
  private readonly assigned = new Set<string>();

  constructor(private readonly markAt: (flow: Flow, tag: Extent) => Mark | undefined) {}

  visit(nodes: readonly Node[], flow: Flow, scopes: readonly Scope[], entersLoops: boolean): void {
    for (const node of nodes) {
      const use = (expression: Expression, dialect: Dialect, tag: Extent, role: Role): Variable | undefined =>
        this.use(expression, role, { scopes, dialect, mark: this.markAt(flow, tag), forgiven: false });
      if (node.kind === "print") {
        const variable = use(node.expression, node.dialect, node, "print");
        const type = node.type ?? (node.prefix === "list" ? "list" : undefined);
        if (type) variable?.types.add(type);
      } else if (node.kind === "markup") {
        const setting = node.assigns ?? node.sets;
        if (setting) use(setting.expression, "jinja", node.tag, "operand");
        if (node.assigns) this.assigned.add(node.assigns.name);
      } else if (node.kind === "condition" || (node.kind === "loop" && node.candidates && !node.isDeclared)) {
        for (const { test, children } of node.branches) {
          if (test.kind === "expression") use(test.expression, test.dialect, test.tag, "test");
          this.visit(children, flow, scopes, entersLoops);
        }
      } else if (node.kind === "loop") {
        const list = use(node.source, node.dialect, node.tags![0]!, node.isSection ? "test" : "list");
        if (entersLoops) this.visitLoop(node, list, flow, scopes);
      }
    }
  }

  private visitLoop(loop: Loop, list: Variable | undefined, flow: Flow, scopes: readonly Scope[]): void {
    const [body, empty] = loop.branches;
    const scope = {
      names: [...loop.names, ITEM],
      list: loop.names.length > 1 ? undefined : list,
      opensItem: loop.dialect !== "jinja",
    };
    this.visit(body!.children, flow, [...scopes, scope], true);
    this.visit(empty?.children ?? [], flow, scopes, true);
  }

  private resolve(path: readonly string[], scopes: readonly Scope[]): Variable | undefined {
    const [name, ...rest] = path as [string, ...string[]];
    if (name.startsWith("@") || (name === "loop" && scopes.length) || this.assigned.has(name)) return undefined;
    const owner = scopes.findLast((scope) => scope.names.includes(name));
    if (owner) {
      owner.list?.types.add("list");
      return owner.list && rest.length ? entry(owner.list.fields, rest) : undefined;
    }
    if (name === ITEM) return undefined;
    const isKnown = (holder: ReadonlyMap<string, Variable> | undefined): boolean =>
      holder?.has(variableKey(path)) === true;
    const open = scopes.filter((scope) => scope.opensItem);
    const scope =
      open.findLast((each) => isKnown(each.list?.fields)) ?? (isKnown(this.variables) ? undefined : open.at(-1));
    if (scope) scope.list?.types.add("list");
    const holder = scope ? scope.list?.fields : this.variables;
    // `Units[0].Floor` asks for a list of units, each with a floor.
    const index = path.findIndex((key) => /^\d+$/.test(key));
    if (!holder || index < 1) return holder && entry(holder, path);
    const list = entry(holder, path.slice(0, index));
    list.types.add("list");
    return index + 1 < path.length ? this.inList(list, path.slice(index + 1)) : list;
  }

  private readonly lists = new Map<Variable, Variable>();

  private inList(list: Variable, path: readonly string[]): Variable {
    const field = entry(list.fields, path);
    this.lists.set(field, list);
    return field;
  }

  private use(
    expression: Expression,
    role: Role,
    site: { scopes: readonly Scope[]; dialect: Dialect; mark: Mark | undefined; forgiven: boolean },
  ): Variable | undefined {
    const path = pathOf(expression);
    if (path) {
      const variable = this.resolve(path, site.scopes);
      for (const each of variable ? [variable, this.lists.get(variable)] : []) {
        if (!each) continue;
        each.dialects.add(site.dialect);
        each.needed ||= !site.forgiven;
        const known = this.marksOf.get(each) ?? new Set();
        if (site.mark && !known.has(site.mark)) each.marks.push(site.mark);
        this.marksOf.set(each, known.add(site.mark));
      }
      if (variable && role === "print") variable.printed = true;
      else if (variable && role === "test") variable.tested = true;
      else if (role !== "operand") variable?.types.add(role as QuestionType);
      return variable;
    }
    if (expression.kind === "not") return this.use(expression.of, "test", site);
    if (expression.kind === "binary") this.useBinary(expression, role, site);
    else if (expression.kind === "call") this.useCall(expression, role, site);
    else for (const operand of operandsOf(expression)) this.use(operand, "operand", site);
    return undefined;
  }

  private useCall(
    { name, args }: Expression & { kind: "call" },
    role: Role,
    site: Parameters<VariableFinder["use"]>[2],
  ): void {
    const forgiven = site.forgiven || functionNamed(name, site.dialect)?.forgives === true;
    const format = name === "format" && args[1]?.kind === "literal" ? String(args[1].value) : "";
    const formatRole = /^date/.test(format)
      ? "date"
      : /^currency/.test(format)
        ? "money"
        : /^number/.test(format) || name === "words"
          ? "number"
          : /^(?:upper|lower|$)/.test(format)
            ? undefined
            : "boolean";
    const listed = LIST_FUNCTIONS.test(name) && (args.length === 1 || name === "join") ? "list" : undefined;
    for (const [i, arg] of args.entries()) {
      const first = name === "if" ? "test" : (formatRole ?? listed);
      const variable = this.use(arg, (i === 0 && first) || (role === "print" ? "print" : "operand"), {
        ...site,
        forgiven,
      });
      if (!i && /^(?:case|cycle)$/.test(name))
        addOptions(
          variable,
          args.filter((_, n) => n % 2 === 1 && n < args.length - 1),
          "choice",
        );
    }
  }

  private useBinary(
    { operator, left, right }: Expression & { kind: "binary" },
    role: Role,
    site: Parameters<VariableFinder["use"]>[2],
  ): void {
    if (operator === "and" || operator === "or") {
      const provides = operator === "or" && right.kind === "literal" && role === "print";
      this.use(left, provides ? "print" : "test", { ...site, forgiven: site.forgiven || provides });
      this.use(right, "test", site);
      return;
    }
    for (const [own, other] of [
      [left, right],
      [right, left],
    ] as const) {
      const constant = other.kind === "literal" ? other.value : undefined;
      const isSum = operator === "+" || operator === "-";
      const type =
        isSum && constant instanceof Duration
          ? "date"
          : operator === "in" || operator === "~"
            ? undefined
            : typeOf(constant);
      const variable = this.use(own, type ?? (/^[-*/%]$/.test(operator) ? "number" : "operand"), site);
      if (operator === "=" || operator === "!=") addOptions(variable, [other], "choice");
      else if (operator === "in")
        addOptions(
          variable,
          own === right ? [other] : other.kind === "call" && other.name === "list" ? other.args : [],
          own === right ? "multichoice" : "choice",
        );
    }
  }
}

/** One that nothing has used yet. */
export function newVariable(path: readonly string[]): Variable {
  return {
    path,
    spellings: new Set(),
    marks: [],
    dialects: new Set(),
    types: new Set(),
    options: new Set(),
    fields: new Map(),
    tested: false,
    printed: false,
    needed: false,
  };
}

function entry(holder: Map<string, Variable>, path: readonly string[]): Variable {
  const key = variableKey(path);
  const variable = holder.get(key) ?? newVariable(path);
  holder.set(key, variable);
  variable.spellings.add(path.join("."));
  return variable;
}

function typeOf(value: Value): QuestionType | undefined {
  return value instanceof Big
    ? "number"
    : value instanceof Money
      ? "money"
      : value instanceof Day
        ? "date"
        : value instanceof Duration
          ? "duration"
          : typeof value === "boolean"
            ? "boolean"
            : undefined;
}

function addOptions(variable: Variable | undefined, expressions: readonly Expression[], type: QuestionType): void {
  for (const expression of expressions) {
    if (!variable || expression.kind !== "literal" || typeof expression.value !== "string" || !expression.value)
      continue;
    variable.options.add(expression.value);
    variable.types.add(type);
  }
}
