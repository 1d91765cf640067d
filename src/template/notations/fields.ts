import { FIELD_CLOSE, FIELD_OPEN } from "../../document/snapshot";
import { call, type Expression, literal, named, type Operator, TagError } from "../logic/expression";
import { checkFormat } from "../logic/formats";
import { MAX_EXPRESSION_DEPTH } from "../logic/parse";
import { readNumber } from "../values/numbers";

/** A word of a field's code. Nested fields stand in it as expressions. */
interface Word {
  readonly parts: (string | Expression)[];
  readonly quoted: boolean;
}

const COMPARISONS = new Map<string, Operator>([
  ["=", "="],
  ["<>", "!="],
  ["<", "<"],
  ["<=", "<="],
  [">", ">"],
  [">=", ">="],
]);
const CASES = /^(?:upper|lower|caps|firstcap)$/;

/** A `MERGEFIELD`, or an `IF` that turns on one, as an expression. Undefined for any other field, which is left alone. */
export function readField(code: string): Expression | undefined {
  return /^\s*MERGEFIELD\b|^\s*IF\b[^]*MERGEFIELD/i.test(code) ? expressionOf(code, 0) : undefined;
}

function expressionOf(code: string, depth: number): Expression {
  if (depth > MAX_EXPRESSION_DEPTH) throw new TagError("Its fields nest too deeply.");
  const [type, ...words] = wordsOf(code, depth);
  const firstSwitch = words.findIndex((word) => !word.quoted && textOf(word).startsWith("\\"));
  const [args, switches] = firstSwitch < 0 ? [words, []] : [words.slice(0, firstSwitch), words.slice(firstSwitch)];
  const name = textOf(type).toUpperCase();
  if (name === "MERGEFIELD" && args[0]) return withSwitches(named(args.map(textOf).join(" ")), switches);
  if (name !== "IF") throw new TagError(`It holds a ${name} field, which Engross cannot work out.`);

  const [left, sign, right, yes, no] = args;
  const operator = COMPARISONS.get(textOf(sign));
  if (!operator || !right) throw new TagError("An IF field reads: IF value = value “yes” “no”.");
  const isPattern = right.quoted && /[?*]/.test(textOf(right)) && (operator === "=" || operator === "!=");
  const like = call("like", valueOf(left), valueOf(right));
  const number = right.parts.every((part) => typeof part === "string") ? readNumber(textOf(right), "en") : undefined;
  const test: Expression = !isPattern
    ? { kind: "binary", operator, left: valueOf(left), right: number ? literal(number) : valueOf(right) }
    : operator === "="
      ? like
      : { kind: "not", of: like };
  return withSwitches(call("if", test, valueOf(yes), valueOf(no)), switches);
}

function withSwitches(start: Expression, switches: readonly Word[]): Expression {
  let value = start;
  const around = { "\\b": "", "\\f": "" };
  for (const [i, word] of switches.entries()) {
    const [name, argument] = [word.quoted ? "" : textOf(word).toLowerCase(), textOf(switches[i + 1])];
    if (name === "\\b" || name === "\\f") around[name] = argument;
    else if (name === "\\#" || name === "\\@") {
      const format = `${name === "\\#" ? "number" : "date"}:${argument}`;
      checkFormat(format);
      value = call("format", value, literal(format));
    } else if (name === "\\*" && CASES.test(argument.toLowerCase())) value = call(argument.toLowerCase(), value);
    else if (name === "\\*" && /^cardtext$/i.test(argument)) value = call("words", value);
    else if (name === "\\*" && !/^(?:merge|char)format$/i.test(argument))
      throw new TagError(`Engross has no format called “${argument}”.`);
  }
  return around["\\b"] || around["\\f"] ? call("around", value, literal(around["\\b"]), literal(around["\\f"])) : value;
}

function textOf(word: Word | undefined): string {
  return (word?.parts ?? []).filter((part) => typeof part === "string").join("");
}

function valueOf(word: Word | undefined): Expression {
  const [first = literal(""), ...rest] = (word?.parts ?? [])
    .filter(Boolean)
    .map((part) => (typeof part === "string" ? literal(part) : part));
  return rest.reduce<Expression>((left, right) => ({ kind: "binary", operator: "~", left, right }), first);
}

function wordsOf(code: string, depth: number): Word[] {
  const words: Word[] = [];
  let open: Word | undefined;
  const add = (part: string | Expression): void => {
    if (!open) words.push((open = { parts: [], quoted: false }));
    if (typeof part === "string" && typeof open.parts.at(-1) === "string") open.parts[open.parts.length - 1] += part;
    else open.parts.push(part);
  };
  for (let at = 0; at < code.length; at++) {
    const char = code[at]!;
    const token = open?.quoted ? undefined : /^(?:\\[#@*a-z]|<[>=]?|>=?|=)/i.exec(code.slice(at, at + 2))?.[0];
    if (char === FIELD_OPEN) {
      const start = at + 1;
      for (let level = 1; level && ++at < code.length;)
        level += Number(code[at] === FIELD_OPEN) - Number(code[at] === FIELD_CLOSE);
      add(expressionOf(code.slice(start, at), depth + 1));
    } else if (token) {
      words.push({ parts: [token], quoted: false });
      [open, at] = [undefined, at + token.length - 1];
    } else if (char === "\\" && code[at + 1] === '"') add(code[++at]!);
    else if (/["“”]/.test(char)) {
      open = open?.quoted ? undefined : { parts: [], quoted: true };
      if (open) words.push(open);
    } else if (/\s/.test(char) && !open?.quoted) open = undefined;
    else add(char);
  }
  return words;
}
