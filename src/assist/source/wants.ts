import { oneLine } from "../../document/text";
import type { Period } from "../../review/terms/quantities";
import type { Mark, Question, Template } from "../../template/model";
import { placeOf, sentenceAround, shownMark } from "../../template/preview";
import { type Around, clauseOf, type Rate, rateOf, topicAround } from "./figures";
import { isAttribute, type Name, nameOf, wordsIn } from "./names";
import type { Kind } from "./quantities";
import { type Topic, topicIn, topicNamed } from "./topics";

/** What a question asks for, by its label and by the words around its place. */
export interface Want {
  readonly question: Question;
  readonly names: readonly Name[];
  readonly around: Around;
  /** The kind of figure that it takes, if it takes one. */
  readonly kind?: Kind;
  /** What the template counts in, where the answer is only the number. */
  readonly unit?: Period["unit"];
  /** The blank beside it that takes the unit, so that this one takes only the number. */
  readonly unitQuestion?: Question;
  readonly rate?: Rate;
  readonly topic?: Topic;
  /** Those of its clause, or of the passage that it keeps. */
  readonly words: ReadonlySet<string>;
}

const KINDS: Partial<Record<Question["type"], Kind>> = {
  money: "money",
  percent: "percent",
  date: "date",
  duration: "period",
  number: "number",
};
const UNIT = "(?:(business|working) |calendar |additional |full |consecutive )?(hour|day|week|month|year)";
const UNIT_AFTER = new RegExp(`^\\)?[ -]?${UNIT}s?\\b`, "i");
const UNIT_IN_LABEL = new RegExp(`\\b${UNIT}s\\b`, "i");
const TERM_AFTER = /^ ?\((?:the )?[“"]([^”"]{2,40})[”"]\)/;
const BEFORE_PERIOD = /\b(?:for|within|successive|(?:period|term) of) $/;
const QUALIFIED = /, (?:whether|including|such as|e\.g)\b| (?:due to|to be|under this) |(?<=reference) number$/i;

export function wantsOf(template: Template): Want[] {
  return template.questions.map((question) => wantOf(question, template));
}

export function wantOf(question: Question, template: Template): Want {
  const mark = shownMark(question);
  const sentence = sentenceAround(template, mark);
  const plain = (text: string): string => text.replace(/[[\]…]/g, "");
  const around = {
    before: plain(sentence.before) + (mark?.slot?.prefix ?? ""),
    after: (mark?.slot?.suffix ?? "") + plain(sentence.after),
  };
  const label = question.label.replace(/ \((?:\d+|date|day, month and year)\)$/, "");
  const term = TERM_AFTER.exec(sentence.after)?.[1];
  const labels = [
    label,
    ...question.aliases.filter((alias) => alias !== mark?.proposed && !isAnothers(alias, label)),
    ...(term && !nameOf(term).role ? [term] : []),
  ].filter((each) => !each.includes("…"));

  const mayCount = question.type === "number" && !/^ ?(?:[x×]|times)(?!\p{L})/u.test(around.after);
  const [, business, name] = UNIT_AFTER.exec(around.after) ?? (mayCount ? UNIT_IN_LABEL.exec(label) : null) ?? [];
  const counted = name?.toLowerCase() as Period["unit"] | undefined;
  const unit = /^(?:number|text|duration)$/.test(question.type)
    ? business && counted === "day"
      ? "business day"
      : counted
    : undefined;
  const kind = question.options ? undefined : unit ? "period" : KINDS[question.type];
  const named = labels.map((each) => topicNamed(each, kind)).find(Boolean);
  const inSentence = {
    before: around.before.replace(/[£$€]\s?$/, ""),
    after: around.after.replace(UNIT_AFTER, "").replace(/^ ?%/, ""),
  };
  const spanned = !labels.length && BEFORE_PERIOD.test(around.before) ? topicAround(inSentence, "period") : undefined;
  const ofText = question.type === "text" ? (named ?? spanned) : undefined;
  const topic = kind ? (named ?? topicOf(labels, inSentence, kind)) : ofText;
  const clause = clauseOf(inSentence);
  const text = question.type === "boolean" ? `${label} ${sentence.text}` : `${clause.before} ${clause.after}`;
  return {
    question,
    names: [
      ...labels.map((each) => owned(nameOf(each), mark, template)),
      ...labels.flatMap(headOf),
      ...(topic?.title === "Valuation cap" ? [{ ...nameOf("cap"), isLoose: true }] : []),
      ...(question.type === "text" ? namesByPlace(around, label) : []),
    ],
    unitQuestion: kind === "period" && !unit ? unitAfter(mark, template) : undefined,
    around,
    kind,
    unit,
    rate: kind === "money" ? rateOf(around, label) : undefined,
    topic,
    words: new Set(wordsIn(text)),
  };
}

/** A blank with a name of its own, such as `Set-up fee`, is not just any fee because its sentence is about paying. */
function topicOf(labels: readonly string[], around: Around, kind: Kind): Topic | undefined {
  const topic = labels.map((label) => topicIn(label, kind)).find(Boolean) ?? topicAround(around, kind);
  return topic?.title === "Fee" && labels.length ? undefined : topic;
}

/** `Place of incorporation` is that of the party whose name is the blank before it. */
function owned(name: Name, mark: Mark | undefined, { marks }: Template): Name {
  if (name.role || !mark || !name.words.size || !isAttribute(name)) return name;
  const { flow } = mark;
  const start = flow.lineAt(mark.from).from;
  const before = marks
    .filter((other) => other.flow === flow && other.from >= start && other.to <= mark.from && other.question)
    .map((other) => nameOf(other.question!.label))
    .findLast(({ role, words }) => role && !words.size);
  const defined = /\((?:the )?[“"]([^”"]{2,40})[”"]\)/.exec(oneLine(flow.after(placeOf(mark).to, 200)))?.[1];
  const role = (defined && nameOf(defined).role) || before?.role;
  return role ? { ...name, role, literal: "" } : name;
}

/** Two blanks may both read `Company name`, and be told apart only by their labels. */
function isAnothers(alias: string, label: string): boolean {
  const [theirs, ours] = [nameOf(alias).role, nameOf(label).role];
  return theirs !== undefined && ours !== undefined && theirs !== ours;
}

/** `Additional cost` in `Additional cost due to variation`. */
function headOf(label: string): Name[] {
  const at = label.search(QUALIFIED);
  return at > 0 ? [{ ...nameOf(label.slice(0, at)), isLoose: true }] : [];
}

/** What the words beside a blank say that it is, whatever its label. */
function namesByPlace({ before, after }: Around, label: string): Name[] {
  const isLaw = /\blaws? of (?:the )?(?:State of )?$/i.test(before) || /^ law\b/.test(after);
  if (isLaw && /\b(?:governed|construed)\b/i.test(before)) return [nameOf("governing law")];
  if (/\bcourts (?:of|in|located in) (?:the )?$/i.test(before) && !/^ (?:city|county)/i.test(after))
    return [{ ...nameOf("courts"), isLoose: true }];
  const [lead, own] = [nameOf(/^(\p{L}+): *$/u.exec(before)?.[1] ?? ""), nameOf(label)];
  return lead.role && own.role === "company" && !own.words.size ? [{ ...lead, isLoose: true }] : [];
}

function unitAfter(mark: Mark | undefined, { marks }: Template): Question | undefined {
  const next = marks.find(({ flow, from }) => flow === mark?.flow && from >= mark.to);
  const isBeside = next && /^ *$/.test(next.flow.slice({ from: mark!.to, to: next.from }));
  return isBeside && /\bunit\b/i.test(next.question?.label ?? "") ? next.question : undefined;
}
