import { cellsOf, type Extent, NOTE, OBJECT } from "../../document/snapshot";
import { extentOf, type Flow } from "../flow";
import { type Dialect, type Expression, named, pathOf, TagError } from "../logic/expression";
import type { Frame } from "../logic/interpret";
import { isTrue, numberOf } from "../logic/operators";
import { type Mark, type Question, type Template, textOf } from "../model";
import { spelledBefore } from "../questions/combinations";
import type { Blank, Condition, Loop, Markup, Node, Note, Print, Test } from "../tree";
import { writeBlank } from "../values/blank";
import { isList, memberOf, show, type Value } from "../values/value";
import { type Changes, type Cut, Recorder, type Write } from "./changes";
import { tableOrList, valueAt } from "./data";
import type { EvaluateOptions } from "./evaluate";
import type { Ledger, Result, Site } from "./ledger";
import { answerFormat, inCaseOfPlace } from "./look";
import { print, type Printed } from "./print";
import { turnsOf } from "./turns";

const TEXT_STRETCH = new RegExp(`[^\\n${NOTE}${OBJECT}]+|\\n`, "g");

/** The one evaluator: walks a story's tree with the answers, and records what is to change. */
export class Walker {
  /** Passages that go, in the offsets of the story as it is. */
  readonly dropped: Extent[] = [];
  private readonly recorder = new Recorder();
  private readonly notes: { extent: Extent; explains: Note["explains"] }[] = [];
  private readonly frames: Frame[] = [{ names: new Map() }];
  private readonly undecided = new Set<Node>();

  constructor(
    private readonly template: Template,
    readonly flow: Flow,
    private readonly ledger: Ledger,
    private readonly options: EvaluateOptions,
  ) {}

  walk(): void {
    this.visit(this.template.trees.get(this.flow)!);
  }

  /** Call it when every story has been walked: whether a note stays depends on questions anywhere. */
  finish(): Changes {
    const changes = this.recorder.finish(this.flow.text.length);
    for (const { extent, explains } of this.notes) {
      if (explains && this.ledger.open.has(explains)) changes.open.push(extent);
      else {
        changes.cuts.push({ ...extent, what: "marker" });
        changes.units.push(extent);
      }
    }
    return changes;
  }

  private visit(nodes: readonly Node[]): void {
    const { recorder } = this;
    for (const node of nodes) {
      if (node.kind === "blank") this.fill(node);
      else if (node.kind === "print") this.print(node);
      else if (node.kind === "condition") this.decide(node);
      else if (node.kind === "loop") this.repeat(node);
      else if (node.kind === "markup") this.strip(node);
      else if (node.kind === "note") this.notes.push({ extent: recorder.at(node), explains: node.explains });
    }
  }

  private leave(extent: Extent): void {
    this.recorder.changes.open.push(this.recorder.at(extent));
  }

  /** Records that everything from `from`, an offset already unrolled, up to `to` is one decision. */
  private unit(from: number, to: number): Extent {
    const extent = { from, to: to + this.recorder.shift };
    this.recorder.changes.units.push(extent);
    return extent;
  }

  private site(tag: Extent, dialect: Dialect, role: Site["role"]): Site {
    return { flow: this.flow, tag, dialect, role };
  }

  private compute(expression: Expression, site: Site): Result {
    return this.ledger.compute(expression, this.frames, site);
  }

  /** The text takes the mark's first stretch of text. Notes and pictures that hang inside the mark stay. */
  private write(mark: Mark, written: Omit<Write, "from" | "to">, emptied: Cut["what"]): void {
    const { recorder } = this;
    // In a protected form, a field is filled and not replaced.
    const field = mark.form === "field" && !mark.box && this.template.snapshot.protection !== "forms";
    const pieces =
      mark.form === "field" || /^[ -~]+$/.test(textOf(mark))
        ? [mark]
        : [...textOf(mark).matchAll(TEXT_STRETCH)].map((match) => extentOf(match, mark.from));
    this.unit((mark.set?.[0] ?? mark).from + recorder.shift, mark.to);
    this.ledger.spend(0, written.text.length);
    for (const [i, piece] of pieces.entries()) {
      if (i || !written.text) recorder.cut(piece, emptied, { field });
      else
        recorder.changes.writes.push({
          from: piece.from + recorder.shift,
          to: piece.to + recorder.shift,
          origin: piece.from,
          field,
          format: answerFormat(mark),
          tag: this.options.tagOf?.(mark),
          ...written,
        });
    }
  }

  private fill({ mark, question, children }: Blank): void {
    this.visit(children);
    const { locale } = this.template;
    const written = this.ledger.ask(question, (answer) => {
      if (mark.box) {
        const checked = mark.set ? answer === question.options![mark.set.indexOf(mark)] : answer === true;
        return { text: checked ? mark.box.on : mark.box.off, checked };
      }
      const text = question.options?.includes(String(answer))
        ? String(answer)
        : writeBlank(String(answer), question.type, mark, locale);
      return { text: inCaseOfPlace(text, mark, question, locale) };
    });
    if (!written) this.leave(mark);
    else if (!mark.box || written.checked !== mark.proposed)
      this.write(mark, mark.form === "box" ? { text: written.text } : written, "marker");
  }

  private print(node: Print): void {
    const { ledger, recorder, flow } = this;
    const { mark, dialect } = node;
    const site = this.site(node, dialect, "print");
    const whole = node.prefix ? this.withPrefix(node) : undefined;
    const { value, incomplete, failed } =
      whole === undefined ? this.compute(node.expression, site) : { value: whole, incomplete: false, failed: false };
    const path = pathOf(node.expression);
    // In cyan, only a name that is printed directly shows its placeholder.
    const stays = failed || (incomplete && (this.options.provisional || dialect !== "cyan" || path !== undefined));
    const question: Question | undefined = path && ledger.data.questionFor(path);
    const own = question?.fields ? undefined : question;
    const printing = stays
      ? undefined
      : ledger.guard(
          own,
          () => print(whole === undefined ? node : { ...node, prefix: undefined }, value, own, this.template),
          site,
        );
    if (!printing) return this.leave(node);

    const line = flow.lineAt(node.to - 1);
    const put = ({ text, content, warns }: Printed): void =>
      this.write(mark, { text, content, ...(warns && { format: undefined }) }, dialect === "cyan" ? "cyan" : "exact");
    const [first, ...more] = printing.paragraphs;
    if (!first) {
      this.unit(line.from + recorder.shift, line.to);
      return recorder.cut(line, "block");
    }
    this.spellOut(mark, first.text);
    put(first);
    if (!more.length) return;
    // Each further paragraph is this one's mark, and then the tag again. A list's first item keeps the words after it.
    const start = line.from + recorder.shift;
    const keepsTail = printing.isList && !/[[{«_]/.test(flow.text.slice(node.to, line.to));
    for (const [i, next] of more.entries()) {
      ledger.spend(1, 0);
      if (i || !keepsTail) recorder.jump(node.to, line.to);
      recorder.jump(line.to + 1, node.from, { depth: cellsOf(line.paragraph).length, until: node.to });
      put(next);
    }
    if (keepsTail) recorder.jump(node.to, line.to);
    this.unit(start, line.to);
  }

  /** `{{image.width}}` may simply be a path into an answer called `image`. */
  private withPrefix({ prefix, expression }: Print): Value {
    const holder = this.frames.findLast(({ names }) => names.has(prefix!))?.names ?? this.ledger.data.values;
    return valueAt(holder, [prefix!, ...pathOf(expression)!]);
  }

  /** Keeps `thirty` in `thirty ({{days}})` in step with its digits. */
  private spellOut(mark: Mark, digits: string): void {
    const extent = /^[\d.,]+$/.test(digits) ? spelledBefore(mark) : undefined;
    if (!extent) return;
    const words: Mark = {
      ...mark,
      ...extent,
      form: "rule",
      isTag: false,
      name: undefined,
      slot: { spelling: "words" },
    };
    const text = this.ledger.guard(
      undefined,
      () => writeBlank(digits, "number", words, this.template.locale),
      this.site(mark, "jinja", "print"),
    );
    if (text)
      this.write(
        words,
        { text: /^\p{Lu}/u.test(textOf(words)) ? text[0]!.toUpperCase() + text.slice(1) : text },
        "exact",
      );
  }

  private decide(node: Condition): void {
    const { branches, otherwise, mark, style } = node;
    const { recorder } = this;
    let chosen;
    for (const branch of branches) {
      const holds = this.holds(branch.test);
      if (holds === undefined) return this.postpone(node);
      if (holds) chosen = branch;
      if (holds) break;
    }
    if (!chosen && otherwise) return this.fill(otherwise);
    const { from, to } = node;
    const shift = recorder.shift;
    const more = { dropsCells: node.container === "cell", dropsSection: node.dropsSection };
    if (chosen) {
      this.drop({ from, to: chosen.from }, style ?? "marker", more);
      this.visit(chosen.children);
      this.drop({ from: chosen.to, to }, style ?? "marker", more);
      if (node.unmarks || (mark && mark.form !== "footnote"))
        recorder.changes.kept.push({ from: from + shift, to: to + recorder.shift });
    } else this.drop(node, style ?? (mark?.form === "footnote" ? "marker" : "passage"), more);
    if (chosen?.from !== from || chosen.to !== to) this.unit((node.unit ?? node).from + shift, (node.unit ?? node).to);
  }

  private drop(extent: Extent, what: Cut["what"], more: Partial<Cut>): void {
    this.recorder.cut(extent, what, more);
    // What one turn of a loop drops, another may keep.
    if (extent.from < extent.to && !this.frames.some((frame) => frame.source)) this.dropped.push(extent);
  }

  /** An undecided condition stays as written, but what is answered inside it is filled. */
  private postpone(node: Condition): void {
    const { branches, mark, style, tags } = node;
    if (style && !tags) return this.leave(node);
    for (const tag of tags ?? (mark ? [node] : [])) this.leave(tag);
    this.undecided.add(node);
    for (const branch of branches) this.visit(branch.children);
    this.undecided.delete(node);
  }

  /** Undefined while it cannot be told. */
  private holds(test: Test): boolean | undefined {
    switch (test.kind) {
      case "always":
        return true;
      case "answer":
        return this.ledger.ask(test.question, (answer) => answer === test.is);
      case "expression": {
        const { value, incomplete, failed } = this.compute(test.expression, this.site(test.tag, test.dialect, "test"));
        return failed || (incomplete && this.options.provisional) ? undefined : isTrue(value, test.dialect);
      }
      case "not": {
        const inner = this.holds(test.test);
        return inner === undefined ? undefined : !inner;
      }
      case "any":
        for (const each of test.tests) {
          const result = this.holds(each);
          if (result !== false) return result;
        }
        return false;
    }
  }

  /** For a Json2doc row, the loop over whichever of its names has a table for its answer. */
  private asTable(row: Loop): Loop | undefined {
    const name = row.candidates!.find((each) => isList(tableOrList(memberOf(this.ledger.data.values, each))));
    return name === undefined ? undefined : { ...row, source: named(name), names: [name] };
  }

  private repeat(given: Loop): void {
    const { ledger, recorder } = this;
    const node = given.candidates ? this.asTable(given) : given;
    const [body, empty] = given.branches as [Loop["branches"][0], Loop["branches"][0]?];
    if (!node) return this.visit(body.children);

    const site = this.site(node.tags![0]!, node.dialect, node.isSection ? "test" : "print");
    const { value, incomplete, failed } = this.compute(node.source, site);
    const turns =
      failed || (incomplete && this.options.provisional)
        ? undefined
        : ledger.guard(undefined, () => turnsOf(node, value), site);
    if (!turns) return this.leave(node);
    const shown = turns.length ? body : empty;
    const more = { dropsCells: node.container === "cell" };
    const [undo, misses, notes, start] = [
      recorder.checkpoint(),
      ledger.misses,
      this.notes.length,
      node.from + recorder.shift,
    ];

    this.drop({ from: node.from, to: shown?.from ?? node.to }, node.style!, more);
    const paragraphs = this.flow.lineAt(body.to).index - this.flow.lineAt(body.from).index;
    ledger.spend(
      turns.length,
      turns.length * (body.to - body.from),
      turns.length * (paragraphs + body.children.length),
    );
    for (const [i, frame] of turns.entries()) {
      if (i) recorder.jump(body.to, body.from, { depth: node.depth, container: node.container, until: body.to });
      this.frames.push(frame);
      this.visit(body.children);
      this.frames.pop();
    }
    if (turns.length > 1) recorder.jump(body.to, body.to);
    if (shown && !turns.length) this.visit(shown.children);
    if (shown) this.drop({ from: shown.to, to: node.to }, node.style!, more);
    this.unit(start, node.to);

    // Once a loop is unrolled, a tag left in it would no longer know its item.
    if (this.options.provisional && ledger.misses > misses) {
      undo();
      this.notes.length = notes;
      this.leave(node);
    }
  }

  private strip(node: Markup): void {
    const { recorder, ledger } = this;
    const { assigns, sets, owner, container, tag } = node;
    const site = this.site(tag, "jinja", "print");
    const result = (assigns ?? sets) && this.compute((assigns ?? sets)!.expression, site);
    const known = result && !result.failed && !result.incomplete && !this.undecided.size;
    if (assigns) this.frames.at(-1)!.names.set(assigns.name, known ? result.value : undefined);
    // An assignment stays while tags that use it may.
    if (
      (owner && this.undecided.has(owner)) ||
      (result && (assigns ? this.options.provisional || result.failed || this.undecided.size : !known))
    )
      return this.leave(tag);
    if (sets && !ledger.guard(undefined, () => this.setCell(sets.what, result!.value, tag), site)) return;

    const isParagraph = container === "paragraph";
    recorder.cut(
      { from: node.from, to: node.to - Number(isParagraph) },
      node.blankGoes ? "cyan" : container ? "block" : "exact",
      { dropsCells: container === "cell" },
    );
    this.unit(node.from + recorder.shift, node.to - Number(isParagraph));
  }

  private setCell(what: NonNullable<Markup["sets"]>["what"], value: Value, tag: Extent): true {
    const { cells } = this.recorder.changes;
    const at = tag.from + this.recorder.shift;
    const isFirst = !this.frames.findLast((frame) => frame.source)?.source!.index;
    if (what === "vm") cells.push({ at, merge: isFirst ? "restart" : "continue" });
    else if (what === "hm") cells.push({ at, joinsLeft: !isFirst });
    else if (what === "colspan") {
      const span = numberOf(value, this.template.locale).toNumber();
      if (!Number.isInteger(span) || span < 1 || span > 63) throw new TagError("A cell spans from 1 to 63 columns.");
      cells.push({ at, span });
    } else {
      const fill = show(value, { dialect: "jinja", locale: "en" }).replace(/^#/, "");
      if (!/^[\da-f]{6}$/i.test(fill)) throw new TagError(`“${fill}” is not a colour such as FF0000.`);
      cells.push({ at, fill });
    }
    return true;
  }
}
