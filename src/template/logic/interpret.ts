import Big from "big.js";
import { isList, isRecord, memberOf, plain, show, type Value } from "../values/value";
import { type Dialect, type Expression, pathOf, TagError } from "./expression";
import { functionNamed, MAX_TEXT_LENGTH } from "./functions";
import { isTrue, operate } from "./operators";

/** What one turn of a loop, or one `set`, adds to the names in reach. */
export interface Frame {
  readonly names: Map<string, Value>;
  /** The current item, whose fields are names too. */
  readonly item?: Value;
  /** The answer that the loop runs over, and the turn from 0. */
  readonly source?: { readonly path: readonly string[]; readonly index: number };
}

/** A name that was looked up, and whether it had a value. */
export interface Use {
  readonly path: readonly string[];
  readonly missing: boolean;
  /** The expression provides for its being missing. */
  readonly forgiven: boolean;
  /** The innermost loop, unless the name was found among the answers themselves. */
  readonly frame?: Frame;
}

export interface Environment {
  readonly frames: readonly Frame[];
  readonly answers: ReadonlyMap<string, Value>;
  readonly locale: string;
  /** Told of each name that is looked up. */
  readonly uses: Use[];
}

/** `@placeholder(@x)` without an answer: the tag is to stay. */
export class Placeholder extends Error {}

export function interpret(expression: Expression, dialect: Dialect, environment: Environment, forgiven = false): Value {
  const inner = (each: Expression, forgives = forgiven): Value => interpret(each, dialect, environment, forgives);
  const path = pathOf(expression);
  if (path) return lookUp(path, dialect, environment, forgiven);

  switch (expression.kind) {
    case "member":
      return step(inner(expression.of), show(inner(expression.key), { dialect, locale: "en" }));
    case "not":
      return !isTrue(inner(expression.of), dialect);
    case "binary": {
      const { operator, left, right } = expression;
      if (operator !== "and" && operator !== "or")
        return limited(operate(operator, inner(left), inner(right), dialect, environment.locale));
      // Jinja's `name or "none"` gives one of its sides, and is how templates provide for a missing answer.
      const first = inner(left, forgiven || (operator === "or" && right.kind === "literal"));
      const result = isTrue(first, dialect) === (operator === "or") ? first : inner(right);
      return dialect === "jinja" ? result : isTrue(result, dialect);
    }
    case "call": {
      const { name, args } = expression;
      const called = name.toLowerCase();
      if (called === "if") return isTrue(inner(args[0]!), dialect) ? inner(args[1]!) : args[2] ? inner(args[2]) : "";
      const { run, forgives } = functionNamed(name, dialect)!;
      const values = args.map((arg) => inner(arg, called !== "placeholder" && (forgiven || forgives === true)));
      if (called === "placeholder" && values[0] === undefined) throw new Placeholder();
      return run(values, { dialect, locale: environment.locale });
    }
    default:
      return expression.kind === "literal" ? expression.value : undefined;
  }
}

function limited(value: Value): Value {
  if ((typeof value === "string" || isList(value)) && value.length > MAX_TEXT_LENGTH)
    throw new TagError("Its result would be longer than a million characters.");
  return value;
}

function step(value: Value, key: string): Value {
  const holder = plain(value);
  if (isRecord(holder)) return memberOf(holder, key);
  if (!isList(holder)) return undefined;
  return /^-?\d+$/.test(key)
    ? holder.at(Number(key))
    : /^(?:length|count)$/i.test(key)
      ? new Big(holder.length)
      : undefined;
}

/** On the item, then on outer items, then among the answers. */
function lookUp(
  path: readonly string[],
  dialect: Dialect,
  { frames, answers, uses }: Environment,
  forgiven: boolean,
): Value {
  const [name, ...keys] = path as [string, ...string[]];
  const inFrame = ({ names, item }: Frame): Value =>
    names.has(name) ? names.get(name) : isRecord(item) ? memberOf(item, name) : undefined;
  const holder = frames.findLast((frame) => frame.names.has(name) || inFrame(frame) !== undefined);
  const start = holder ? inFrame(holder) : memberOf(answers, name);
  const found = keys.reduce(step, start);
  const value = dialect === "cyan" && (found === null || found === "") ? undefined : found;
  const frame = holder ?? (start === undefined ? frames.findLast((each) => each.item !== undefined) : undefined);
  uses.push({ path, missing: value === undefined, forgiven, frame });
  return value;
}
