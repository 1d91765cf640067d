import Big from "big.js";
import type { Expression, Operator } from "../logic/expression";
import { parseExpression } from "../logic/parse";
import { attempt } from "../notations/blocks";
import { looseKey, wordsOf } from "../questions/names";
import { Day } from "../values/dates";
import { Duration } from "../values/durations";
import { Money } from "../values/money";
import type { Value } from "../values/value";

const FUNCTIONS = new Map([
  ["upper", "uppercase"],
  ["lower", "lowercase"],
  ["words", "words"],
  ["format", "format"],
  ["list", "list"],
]);
const COMPARISON = 4;
const NEGATION = 3;
const LEVELS: Partial<Record<Operator, number>> = { or: 1, and: 2, "+": 5, "-": 5, "*": 6, "/": 6 };

/** A name as a cyan blank shows it: `client name` for `ClientName` or `Client name?`. */
export function nameFrom(text: string): string {
  return wordsOf(text.replace(/['’]/g, "")).join(" ").toLowerCase();
}

function names(source: string, name: string): boolean {
  const parsed = attempt(() => parseExpression(source, "cyan"));
  return !("error" in parsed) && parsed.kind === "name" && looseKey(parsed.name) === looseKey(name);
}

/** `@client-name`; undefined if cyan cannot spell the name. */
export function atName(name: string): string | undefined {
  const source = `@${nameFrom(name).replaceAll(" ", "-")}`;
  return names(source, name) ? source : undefined;
}

/** A name in a condition: in bare words wherever they can only be read as that name. */
export function inCondition(name: string): string | undefined {
  const bare = nameFrom(name);
  return bare !== "else" && names(bare, name) ? bare : atName(name);
}

/** Undefined for a value that cyan cannot spell. */
export function literalText(value: Value): string | undefined {
  if (typeof value === "string") return /["“”„\\\p{Cc}]|<<<|>>>/u.test(value) ? undefined : `"${value}"`;
  if (value instanceof Big) return value.round(4).eq(value) ? value.toFixed() : undefined;
  if (value instanceof Day) return `${value.year}_${value.month}_${value.day}`;
  if (value instanceof Duration) return `${value.count} ${value.unit}${value.count === 1 ? "" : "s"}`;
  if (value instanceof Money) {
    const amount = literalText(value.amount);
    return amount && /^[A-Z]{3}$/.test(value.currency) ? `${amount} ${value.currency}` : amount;
  }
  return typeof value === "boolean" ? String(value) : undefined;
}

/** An expression as cyan text, in parentheses if it binds looser than `outer`. Undefined if cyan has no way to say it. */
export function cyanText(expression: Expression, spell = inCondition, outer = 0): string | undefined {
  const within = (level: number, text: string): string => (level < outer ? `(${text})` : text);
  switch (expression.kind) {
    case "literal":
      return literalText(expression.value);
    case "name":
      return /^[@.]/.test(expression.name) ? undefined : spell(expression.name);
    case "not": {
      const inner = cyanText(expression.of, spell, COMPARISON + 1);
      return inner && within(NEGATION, `not ${inner}`);
    }
    case "binary": {
      const { operator, left, right } = expression;
      const level = LEVELS[operator] ?? COMPARISON;
      const [a, b] = [cyanText(left, spell, level), cyanText(right, spell, level + 1)];
      return a && b && operator !== "~" && operator !== "%" ? within(level, `${a} ${operator} ${b}`) : undefined;
    }
    case "call": {
      const name = expression.name === "assigned" ? expression.name : FUNCTIONS.get(expression.name);
      const args = expression.args.map((arg) => cyanText(arg, atName));
      return name && args.every(Boolean) ? `@${name}(${args.join(", ")})` : undefined;
    }
    default:
      return undefined;
  }
}

export function joined(operator: "and" | "or", expressions: readonly Expression[]): Expression {
  return expressions.reduce((left, right) => ({ kind: "binary", operator, left, right }));
}
