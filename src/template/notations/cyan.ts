import type { Extent } from "../../document/snapshot";
import { type Expression, named, TagError } from "../logic/expression";
import { parseExpression } from "../logic/parse";
import { CYAN_NAME } from "../logic/tokens";
import { CLAIMED, type Finder } from "../marks/finder";
import type { Branch, Test } from "../tree";
import { attempt, MAX_BLOCK_DEPTH } from "./blocks";
import { LargerUnits } from "./cyan-units";

const dialect = "cyan";
const ONE_TAG = /^(?:\{\{[^{}]*\}\}|\[[^[\]]*\]|\{%.*%\})$/;
const REFERENCE = new RegExp(`(?<![\\p{L}\\p{N}])@${CYAN_NAME}`, "uy");

/** The native notation: whatever is highlighted in cyan. */
export function findCyan(finder: Finder): void {
  const { flow, text } = finder;
  const units = new LargerUnits(finder);
  for (const stretch of units.apart(flow.stretches((look) => look.highlight === "cyan"))) {
    const span = flow.trimmed(stretch);
    const words = text.slice(span.from, span.to);
    if (!/[\p{L}\p{N}>]/u.test(words) || ONE_TAG.test(words) || !words.replaceAll(CLAIMED, "").trim()) continue;
    // The words inside a bracket may be highlighted without the bracket.
    if (text[span.from - 1] === "[" && text[span.to] === "]" && !/[@{]/.test(words)) continue;
    const [marks, nodes] = [finder.marks.length, finder.nodes.length];
    try {
      if (!units.read(span, words)) new SpanReader(finder, text).read(span, stretch);
    } catch (error) {
      [finder.marks.length, finder.nodes.length] = [marks, nodes];
      finder.unsupported(span, error);
    }
    finder.claim(span);
  }
  units.end();
}

class SpanReader {
  private depth = 0;

  constructor(
    private readonly finder: Finder,
    private readonly text: string,
  ) {}

  read(span: Extent, stretch: Extent): void {
    const { finder } = this;
    const { flow } = finder;
    const words = this.slice(span);
    const unmark = (extent: Extent): number =>
      finder.nodes.push({
        kind: "condition",
        ...extent,
        branches: [{ ...extent, test: { kind: "always" }, children: [] }],
        style: "cyan",
        unmarks: true,
      });
    unmark(stretch);
    if (!/[@{}:]/.test(words) && !words.includes(CLAIMED))
      return finder.print(span, "cyan", { expression: named(words), dialect });

    const branches = this.chain(span);
    if (!branches) return this.body(span);
    finder.addOpen(span, { form: "cyan", kind: "logic" });
    const [first] = branches;
    const line = flow.lineAt(span.from);
    if (branches.length > 1 || first!.from < first!.to) {
      finder.nodes.push({ kind: "condition", ...span, branches, style: "cyan" });
      return this.bodies(branches);
    }
    if (flow.before(span.from, Infinity).trim())
      throw new TagError("A condition without words of its own must open its paragraph.");
    finder.nodes.pop();
    if (stretch.to > span.to) unmark({ from: span.to, to: stretch.to });
    const rest = { ...first!, from: span.to, to: line.to };
    finder.nodes.push({
      kind: "condition",
      from: line.from,
      to: line.to,
      branches: [rest],
      style: "cyan",
      tags: [span],
    });
  }

  private slice({ from, to }: Extent): string {
    return this.text.slice(from, to);
  }

  /** The first `wanted` from `from` on that stands outside braces, parentheses and, in an expression, quotes. */
  private find(wanted: string, from: number, to: number, inExpression: boolean): number {
    let [braces, parentheses] = [0, 0];
    for (let at = from; at < to; at++) {
      const char = this.text[at]!;
      const isCode = parentheses > 0 || (inExpression && !braces);
      if (char === wanted && !braces && !parentheses) return at;
      if (char === "{") braces++;
      else if (char === "}") braces = Math.max(0, braces - 1);
      else if (char === "(" && (isCode || this.endsReference(at))) parentheses++;
      else if (char === ")" && parentheses) parentheses--;
      else if (
        (isCode || braces) &&
        (/["“]/.test(char) || (/['‘]/.test(char) && !/[\p{L}\p{N}]/u.test(this.text[at - 1]!)))
      ) {
        const length = this.text.slice(at + 1, to).search(/["“]/.test(char) ? /["”“]/ : /['’‘]/);
        if (length >= 0 && (isCode || /[=(,] ?$/.test(this.text.slice(at - 2, at)))) at += length + 1;
      }
    }
    return -1;
  }

  private endsReference(at: number): boolean {
    return /@[\p{L}\p{N}_-]+$/u.test(this.text.slice(Math.max(0, at - 40), at));
  }

  /** A condition up to its colon, or undefined if what stands there is none. */
  private head(from: number, to: number, subject: Expression | undefined): { test: Test; end: number } | undefined {
    const end = this.find(":", from, to, true);
    const source = this.text.slice(from, Math.max(from, end)).trim();
    if (!source) return undefined;
    if (source.toLowerCase() === "else") return { test: { kind: "always" }, end };
    const parsed = attempt(() => parseExpression(source, dialect));
    // Prose before a colon is only text, but a mistyped condition must not be printed as if it were.
    if (
      "error" in parsed &&
      (/[=<>]/.test(source) || /^(?:not )?@[\w-]+\([^]*\)$/i.test(source)) &&
      !source.includes("{")
    )
      throw parsed.error;
    if ("error" in parsed || (parsed.kind === "literal" && !subject && typeof parsed.value !== "boolean"))
      return undefined;
    const expression: Expression =
      parsed.kind === "literal" && subject ? { kind: "binary", operator: "=", left: subject, right: parsed } : parsed;
    return { test: { kind: "expression", expression, dialect, tag: { from, to: end } }, end };
  }

  /** `a: one | b: two | else: three`. */
  private chain({ from, to }: Extent): Branch[] | undefined {
    const branches: Branch[] = [];
    let subject: Expression | undefined;
    for (let head = this.head(from, to, undefined); head;) {
      const { test, end } = head;
      if (test.kind === "expression")
        subject =
          test.expression.kind === "binary" && test.expression.operator === "=" ? test.expression.left : undefined;
      let pipe = end;
      do {
        pipe = this.find("|", pipe + 1, to, false);
        head = pipe < 0 ? undefined : this.head(pipe + 1, to, subject);
      } while (pipe >= 0 && !head);
      if (head && test.kind === "always") throw new TagError("“else:” must be the last branch.");
      const body = this.finder.flow.trimmed({ from: end + 1, to: pipe < 0 ? to : pipe });
      branches.push({ ...body, test, children: [] });
    }
    return branches.length ? branches : undefined;
  }

  private bodies(branches: readonly Branch[]): void {
    for (const branch of branches) this.body(branch);
  }

  /** Text in which `@name`, calls and braces count, and bare words are only words. */
  private body({ from, to }: Extent): void {
    if (++this.depth > MAX_BLOCK_DEPTH) throw new TagError(`Its braces nest deeper than ${MAX_BLOCK_DEPTH} levels.`);
    for (let at = from; at < to; at++) {
      if (this.text[at] === "}") throw new TagError("A closing brace has no opening one.");
      REFERENCE.lastIndex = at;
      if (this.text[at] === "{") at = this.braces(at, to) - 1;
      else if (this.text[at] === "@" && REFERENCE.test(this.text)) {
        let end = Math.min(to, REFERENCE.lastIndex);
        if (end < to && this.text[end] === "(") end = this.find(")", end + 1, to, true) + 1;
        if (!end) throw new TagError("A parenthesis is never closed.");
        this.finder.print({ from: at, to: end }, "cyan", {
          expression: parseExpression(this.text.slice(at, end), dialect),
          dialect,
        });
        at = end - 1;
      }
    }
    this.depth--;
  }

  /** Returns where they end. */
  private braces(from: number, limit: number): number {
    const to = this.find("}", from + 1, limit, false) + 1;
    if (!to) throw new TagError("A brace is never closed.");
    const inner = { from: from + 1, to: to - 1 };
    const branches = this.chain(inner);
    if (!branches)
      this.finder.print({ from, to }, "cyan", { expression: parseExpression(this.slice(inner), dialect), dialect });
    else {
      this.finder.addOpen({ from, to }, { form: "cyan", kind: "logic" });
      this.finder.nodes.push({ kind: "condition", from, to, branches, style: "cyan" });
      this.bodies(branches);
    }
    return to;
  }
}
