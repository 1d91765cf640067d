import type { Span } from "../document/edit";
import { atOnce, type Steps } from "../document/pause";
import { locate, type Snapshot, type Story } from "../document/snapshot";
import { findBrackets } from "./brackets/find";
import { compile } from "./compile";
import { contentsOf } from "./contents";
import { Flow, outermostFirst } from "./flow";
import { addAsHelp, askAboutGuidance, references } from "./footnotes";
import { clauseNamer } from "./headings";
import { findCheckboxes } from "./marks/checkboxes";
import { Finder } from "./marks/finder";
import { findForms } from "./marks/forms";
import { findBareNotes, guidanceNotes } from "./marks/guidance";
import { suggestHighlights } from "./marks/highlights";
import { findRules } from "./marks/rules";
import { type Adjustments, type Mark, markId, type Question, type Template } from "./model";
import { findCyan } from "./notations/cyan";
import { findTableRows } from "./notations/json2doc";
import { findTags } from "./notations/tags";
import { combineBlanks } from "./questions/combinations";
import { isGeneric, nameKey } from "./questions/names";
import { askQuestions, QuestionList } from "./questions/questions";
import { namedSubjects, namesOf } from "./questions/named";
import { GUIDANCE_ID, tailor } from "./questions/tailor";
import { findAliases } from "./schema/aliases";
import type { Schema } from "./schema/schema";
import { nest, type Node } from "./tree";
import { usableLocale } from "./values/locale";

export interface ScanOptions {
  /** For formats; by default the document's language. */
  readonly locale?: string;
  readonly adjustments?: Adjustments;
  readonly schema?: Schema;
  /** Some of what the schema lists may have been filled already. */
  readonly isPartlyFilled?: boolean;
  /** Answers written earlier. They are never read as marks. */
  readonly settled?: readonly Span[];
}

/** Finds a document's marks, and the questions that they ask. */
export function scan(snapshot: Snapshot, options: ScanOptions = {}): Template {
  return atOnce(scanSteps(snapshot, options));
}

export function* scanSteps(snapshot: Snapshot, options: ScanOptions): Steps<Template> {
  const { adjustments = new Map(), settled = [], schema } = options;
  const locale = usableLocale(options.locale ?? snapshot.language);
  const finders = new Map(snapshot.stories.map((story) => [story, new Finder(new Flow(story))]));
  for (const span of settled) {
    const { story, index } = locate(snapshot, span.paragraph);
    const finder = finders.get(story)!;
    const { from } = finder.flow.lines[index]!;
    finder.claim({ from: from + span.from, to: from + span.to });
  }
  const all = [...finders.values()];
  // Notations take their turns in this order, and what one claims the next does not see.
  for (const finder of all) findNotations(finder, snapshot.language);
  yield;
  if (schema) findAliases(all, schema, !options.isPartlyFilled);
  if (!schema?.listsBrackets) {
    for (const finder of all) findLawyersMarks(finder, adjustments);
    suggestHighlights(all);
  }
  yield;

  const body = finders.get(snapshot.stories[0]!)!;
  const notes = references(snapshot, body.flow);
  // A template that was converted to cyan may have no lawyers' marks left, but its settings still know the question.
  const isLawyers =
    body.marks.some((mark) => mark.kind !== "text" && !mark.isTag) || schema?.entries?.has(GUIDANCE_ID) === true;
  const guidance = isLawyers ? guidanceNotes([...notes.keys()]) : new Set<Story>();
  for (const note of guidance) leaveSampleWording(finders.get(note)!, body.marks);

  const home = homeFinder(snapshot, finders);
  const guidanceMarks = [...guidance].map((note) => notes.get(note)!);
  for (const { marks } of all) {
    for (const mark of marks) adjust(mark, adjustments);
    combineBlanks(
      marks.sort(outermostFirst).filter((mark) => mark.kind === "value" && !mark.isTag),
      locale,
    );
  }
  const order = new Map(snapshot.stories.map((story, i) => [story, i]));
  const inDocumentOrder = (a: Mark, b: Mark): number => {
    if (a.flow === b.flow) return outermostFirst(a, b);
    const [x, y] = [home(a), home(b)];
    return (
      order.get(x.flow.story)! - order.get(y.flow.story)! ||
      x.at - y.at ||
      order.get(a.flow.story)! - order.get(b.flow.story)! ||
      outermostFirst(a, b)
    );
  };
  const marks = all.flatMap((finder) => finder.marks).sort(inDocumentOrder);

  const clauseAt = clauseNamer(body.flow);
  const clauseOf = (mark: Mark): string => {
    const { flow, at } = home(mark);
    return flow === body.flow ? clauseAt(flow.lineAt(at)) : "Headers and footers";
  };
  const list = new QuestionList();
  for (const finder of all)
    finder.nodes = finder.nodes.filter((node) => !(node.kind === "print" && node.mark.kind === "text"));
  askQuestions(list, marks, namedSubjects(all, schema, !options.isPartlyFilled), adjustments, clauseOf);
  addAsHelp(notes, marks);
  askAboutGuidance(list, guidanceMarks, notes.size);
  const compiled = compile([...marks, ...guidanceMarks], list);
  const trees = new Map(all.map((finder) => [finder.flow, treeOf(finder, compiled.get(finder.flow) ?? [])]));

  const isLast = (question: Question): number =>
    question.marks[0] ? Number(question.marks[0].form === "footnote") : -1;
  list.questions.sort((a, b) => isLast(a) - isLast(b) || (a.marks[0] ? inDocumentOrder(a.marks[0], b.marks[0]!) : 0));
  const { questions, computed } = schema?.entries
    ? tailor(list, schema.entries)
    : { questions: list.questions, computed: undefined };
  return {
    snapshot,
    locale,
    marks,
    questions,
    trees,
    schema: computed ? { ...schema!, computed } : schema,
    names: namesOf(all, schema),
    hasMarkdown: all.some((finder) => finder.hasTemplify),
    faults: all.flatMap((finder) => finder.faults),
  };
}

function findNotations(finder: Finder, language: string): void {
  if (finder.flow.story.kind === "body") for (const { line } of contentsOf(finder.flow)) finder.claim(line);
  findForms(finder);
  findCyan(finder);
  findTags(finder, language);
  findTableRows(finder);
}

function findLawyersMarks(finder: Finder, adjustments: Adjustments): void {
  findCheckboxes(finder);
  findBareNotes(finder);
  findBrackets(finder, adjustments);
  findRules(finder);
  finder.dropMarksInNotes();
}

function treeOf(finder: Finder, lawyers: readonly Node[]): Node[] {
  return nest([...finder.nodes, ...lawyers], (node) =>
    finder.fault(
      { from: node.from, to: Math.min(node.to, node.from + 60) },
      "unsupported-tag",
      "This lies partly inside another condition or passage.",
    ),
  );
}

/** Brackets in a note to the drafter are sample wording, unless they name a blank that the body has too. */
function leaveSampleWording(note: Finder, bodyMarks: readonly Mark[]): void {
  for (const mark of note.marks) {
    const key = mark.name && !isGeneric(mark.name) && nameKey(mark.name);
    const shared = key && bodyMarks.some((other) => other.name && nameKey(other.name) === key);
    if (!mark.isTag && !shared)
      Object.assign(mark, { kind: "text", set: undefined, follows: undefined, gathers: undefined });
  }
  note.faults.splice(0, Infinity, ...note.faults.filter(({ rule }) => rule !== "unbalanced-bracket"));
}

/** Brackets were judged with the user's corrections in hand. Any other mark can only be switched on or off. */
function adjust(mark: Mark, adjustments: Adjustments): void {
  const kind = adjustments.size ? adjustments.get(markId(mark))?.kind : undefined;
  if (
    mark.form !== "bracket" &&
    mark.kind !== "logic" &&
    (kind === "text" || (kind === "value" && mark.kind === "text"))
  )
    mark.kind = kind;
}

/** Where a mark stands in the body or a header; for one in a note or text box, where that hangs. */
function homeFinder(
  snapshot: Snapshot,
  finders: ReadonlyMap<Story, Finder>,
): (mark: Mark) => { flow: Flow; at: number } {
  return (mark) => {
    let { flow, from: at } = mark;
    for (let { anchor } = flow.story; anchor; { anchor } = flow.story) {
      const { story, index } = locate(snapshot, anchor.paragraph);
      flow = finders.get(story)!.flow;
      at = flow.lines[index]!.from + anchor.at;
    }
    return { flow, at };
  };
}
