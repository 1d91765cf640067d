import type { Value } from "../values/value";

/** Whose rules of syntax, truth and printing an expression follows. */
export type Dialect = "cyan" | "jinja" | "templify" | "docxtemplater" | "field";

/** Expressions are data. Nothing in a template is ever handed to `eval`, or can name anything but an answer. */
export type Expression =
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "member"; readonly of: Expression; readonly key: Expression }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "not"; readonly of: Expression }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression };

export type Operator = "or" | "and" | "=" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "+" | "-" | "~" | "*" | "/" | "%";

/** A tag that cannot be honoured. The message is in a lawyer's words. */
export class TagError extends Error {}

export const literal = (value: Value): Expression => ({ kind: "literal", value });
export const named = (name: string): Expression => ({ kind: "name", name });
export const call = (name: string, ...args: Expression[]): Expression => ({ kind: "call", name, args });

/** `["tenant", "name"]` for `tenant.name`; undefined for anything that is not such a path. */
export function pathOf(expression: Expression): string[] | undefined {
  if (expression.kind === "name") return [expression.name];
  if (expression.kind !== "member" || expression.key.kind !== "literal") return undefined;
  const start = pathOf(expression.of);
  return start && [...start, String(expression.key.value)];
}

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "member":
      return [expression.of, expression.key];
    case "call":
      return expression.args;
    case "not":
      return [expression.of];
    case "binary":
      return [expression.left, expression.right];
    default:
      return [];
  }
}
