import Big from "big.js";
import { call, type Dialect, type Expression, literal, named, type Operator, TagError } from "./expression";
import { checkCall } from "./functions";
import { type Token, tokenize } from "./tokens";

const MAX_EXPRESSION_LENGTH = 2000;
export const MAX_EXPRESSION_DEPTH = 50;

const COMPARISONS = ["=", "==", "!=", "<", "<=", ">", ">=", "in", "!in"];
/** Loosest first. `not` stands where that prefix binds: in Templify it is tighter than a comparison. */
const LEVELS: Record<Dialect, readonly (readonly string[] | "not")[]> = {
  cyan: [["or"], ["and"], "not", COMPARISONS, ["+", "-"], ["*", "/"]],
  jinja: [
    ["or"],
    ["and"],
    "not",
    COMPARISONS.filter((sign) => sign !== "=" && sign !== "!in"),
    ["+", "-"],
    ["~"],
    ["*", "/", "%"],
  ],
  templify: [["or"], ["and"], COMPARISONS.slice(0, -2), "not"],
  docxtemplater: [],
  field: [],
};
const OPERATOR_WORDS = new Set(["and", "or", "not", "in"]);
const CONSTANTS = new Map([
  ["true", true],
  ["false", false],
  ["none", null],
  ["null", null],
]);

/** Throws a `TagError` for anything that is not an expression which Engross can work out. */
export function parseExpression(source: string, dialect: Dialect): Expression {
  if (source.length > MAX_EXPRESSION_LENGTH)
    throw new TagError(`It is longer than ${MAX_EXPRESSION_LENGTH} characters.`);
  return new Parser(tokenize(source, dialect), dialect).whole();
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly dialect: Dialect,
  ) {}

  whole(): Expression {
    const expression = this.expression();
    if (this.at < this.tokens.length) throw this.unexpected();
    return expression;
  }

  private unexpected(): TagError {
    const token = this.tokens[this.at];
    return new TagError(token ? `“${token.text}” is not expected here.` : "Something is missing at its end.");
  }

  private isAhead(text: string, skip = 0): boolean {
    const token = this.tokens[this.at + skip];
    return (
      token !== undefined &&
      token.kind !== "value" &&
      !(token.kind === "word" && token.marked) &&
      token.text.toLowerCase() === text
    );
  }

  private accept(text: string): boolean {
    return this.isAhead(text) && ++this.at > 0;
  }

  private expect(text: string): void {
    if (!this.accept(text))
      throw this.at < this.tokens.length ? this.unexpected() : new TagError(`A “${text}” is missing.`);
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > MAX_EXPRESSION_DEPTH) throw new TagError(`It nests deeper than ${MAX_EXPRESSION_DEPTH} levels.`);
    const expression = parse();
    this.depth--;
    return expression;
  }

  private expression(): Expression {
    return this.nested(() => {
      const value = this.level(0);
      if (this.dialect !== "jinja" || !this.accept("if")) return value;
      return call("if", this.level(0), value, this.accept("else") ? this.expression() : literal(""));
    });
  }

  private level(index: number): Expression {
    const signs = LEVELS[this.dialect][index];
    if (!signs) return this.postfix();
    if (signs === "not")
      return this.accept("not") ? { kind: "not", of: this.nested(() => this.level(index)) } : this.level(index + 1);
    let left = this.level(index + 1);
    for (;;) {
      const negated = signs.includes("in") && this.isAhead("not") && this.isAhead("in", 1) && this.accept("not");
      const sign = signs.find((each) => this.accept(each));
      if (!sign) return left;
      const operator = (sign === "==" ? "=" : sign === "!in" ? "in" : sign) as Operator;
      left = { kind: "binary", operator, left, right: this.level(index + 1) };
      if (negated || sign === "!in") left = { kind: "not", of: left };
    }
  }

  private postfix(): Expression {
    if (this.accept("-"))
      return { kind: "binary", operator: "*", left: this.nested(() => this.postfix()), right: literal(new Big(-1)) };
    let value = this.primary();
    while (this.dialect !== "cyan") {
      if (this.accept(".")) {
        const key = this.tokens[this.at++];
        if (!key || key.kind === "sign") throw new TagError("A name is missing after a full stop.");
        value = this.isAhead("(")
          ? this.call(key.text, [value])
          : { kind: "member", of: value, key: literal(key.text) };
      } else if (this.accept("[")) {
        const key = this.expression();
        this.expect("]");
        // In Templify's `Rates[peak]` the word is the key itself.
        value = {
          kind: "member",
          of: value,
          key: key.kind === "name" && this.dialect !== "jinja" ? literal(key.name) : key,
        };
      } else if (this.dialect === "jinja" && this.accept("|")) value = this.call(this.word(), [value]);
      else if (this.dialect === "jinja" && this.accept("is")) {
        const negated = this.accept("not");
        value = this.call(`is ${this.word().toLowerCase()}`, [value]);
        if (negated) value = { kind: "not", of: value };
      } else break;
    }
    return value;
  }

  private word(): string {
    if (this.tokens[this.at]?.kind !== "word") throw this.unexpected();
    return this.tokens[this.at++]!.text;
  }

  private list(end: string): Expression[] {
    const items: Expression[] = [];
    while (!this.accept(end)) {
      if (items.length) this.expect(this.isAhead(",") ? "," : end);
      items.push(this.expression());
    }
    return items;
  }

  private call(name: string, first: Expression[]): Expression {
    checkCall(name, this.dialect);
    const args = [...first, ...(this.accept("(") ? this.list(")") : [])];
    checkCall(name, this.dialect, args.length);
    return call(name, ...args);
  }

  private primary(): Expression {
    const token = this.tokens[this.at];
    if (this.accept("(")) {
      const inner = this.expression();
      this.expect(")");
      return inner;
    }
    if (this.dialect === "jinja" && this.accept("[")) return call("list", ...this.list("]"));
    if (
      !token ||
      token.kind === "sign" ||
      (token.kind === "word" && !token.marked && OPERATOR_WORDS.has(token.text.toLowerCase()))
    )
      throw this.unexpected();
    this.at++;
    if (token.kind === "value") return literal(token.value);
    if (this.isAhead("(") && (token.marked || this.dialect === "jinja")) return this.call(token.text, []);
    const words = [token.text];
    // In cyan, bare words run on as one name: `pets allowed`.
    for (
      let next = this.tokens[this.at];
      this.dialect === "cyan" && !token.marked && next && next.kind !== "sign";
      next = this.tokens[this.at]
    ) {
      if (next.kind === "word" ? next.marked || OPERATOR_WORDS.has(next.text.toLowerCase()) : !/^\d+$/.test(next.text))
        break;
      words.push(next.text);
      this.at++;
    }
    const constant = words.length === 1 && !token.marked ? CONSTANTS.get(token.text.toLowerCase()) : undefined;
    return constant === undefined ? named(words.join(" ")) : literal(constant);
  }
}
