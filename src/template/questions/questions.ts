import { groupBy } from "../../document/collections";
import { type Adjustments, type Mark, markId, type Question } from "../model";
import { isGeneric, looseKey, nameKey, slug } from "./names";
import { type Subject, subjectOf } from "./subjects";
import { inferType } from "./types";

/** Hands out ids and labels that no other question has, even when they are matched loosely. */
export class QuestionList {
  readonly questions: Question[] = [];
  private readonly ids = new Map<string, number>();
  private readonly labels = new Map<string, number>();

  add(question: Omit<Question, "id">, handle = question.label): Question {
    const id = unique(this.ids, slug(handle) || "question", (base, n) => `${base}-${n}`);
    const label = unique(this.labels, question.label, (base, n) => `${base} (${n})`);
    const added = { ...question, id, label };
    this.questions.push(added);
    return added;
  }
}

function unique(taken: Map<string, number>, base: string, numbered: (base: string, n: number) => string): string {
  let name = base;
  for (let n = taken.get(looseKey(base)) ?? 1; taken.has(looseKey(name)); taken.set(looseKey(base), n))
    name = numbered(base, ++n);
  taken.set(looseKey(name), 1);
  return name;
}

/** Gives each mark that asks something its question. `marks` are in document order; `named` are the tags' subjects. */
export function askQuestions(
  list: QuestionList,
  marks: readonly Mark[],
  named: readonly Subject[],
  adjustments: Adjustments,
  clauseOf: (mark: Mark) => string,
): void {
  const asks = (mark: Mark): boolean =>
    ["value", "optional", "choice"].includes(mark.kind) &&
    !mark.isTag &&
    !mark.follows &&
    !mark.gathers &&
    mark.form !== "footnote";
  const order = new Map(marks.map((mark, i) => [mark, i]));
  const byPlace = (a: Mark | undefined, b: Mark | undefined): number => (order.get(a!) ?? -1) - (order.get(b!) ?? -1);
  const own = marks.filter((mark) => asks(mark) && (mark.set?.[0] ?? mark) === mark).map(subjectOf);
  const keys = settleKeys(own);
  const lawyersKeys = new Set(keys.values());
  // Names are settled first, so that each gets the id that its name gives.
  const groups = groupBy([...named, ...own], (subject) => {
    const chosen =
      subject.marks.every((mark) => mark.kind !== "logic") &&
      subject.marks[0] &&
      adjustments.get(markId(subject.marks[0]))?.group;
    const isText = !subject.details || !/^(?:boolean|list|multichoice)$/.test(subject.details.type!);
    return chosen || keys.get(subject) || (isText && lawyersKeys.has(subject.key) ? subject.key : subject);
  });

  for (const group of groups.values()) {
    // Of several spellings, one in mixed case that says the most reads best.
    const rank = ({ name, label, details }: Subject): number =>
      details?.setting?.label
        ? 1000
        : name && !isGeneric(name)
          ? 100 + Number(/\p{Ll}/u.test(name)) * 100 + Math.min(label.split(" ").length, 2) + Number(!details) / 2
          : 0;
    const best = group.reduce((a, b) => (rank(b) > rank(a) ? b : a));
    const members = [...new Set(group.flatMap((subject) => subject.marks))].sort(byPlace);
    const [first] = members;
    const [details, ...merged] = group.flatMap((subject) => subject.details ?? []);
    const label = keys.get(best)?.startsWith("term ")
      ? `${best.label} (${best.term!.replace(/ name$/, "")})`
      : best.label;
    const clause = first ? clauseOf(first) : "";
    // A date that is written in parts cannot be answered with words such as “the Closing Date”.
    const inParts = members.some((mark) => mark.slot?.datePart);
    const question = list.add(
      {
        type: best.type ?? inferType(members, best.name),
        options: best.options,
        open: first?.open,
        required: !members.every((mark) => mark.suggested),
        ...details,
        merged: merged.map(({ variable }) => variable!),
        label: inParts ? `${label.replace(/ \(date\)$/, ", date")} (day, month and year)` : label,
        aliases: [...new Set([label, ...group.flatMap((subject) => subject.aliases)])],
        drafted: details ? undefined : draftedAnswer(best),
        keeps: first?.kind === "optional",
        // A form's row label names its question already.
        group: looseKey(clause) === looseKey(label) ? (list.questions.at(-1)?.group ?? "") : clause,
        help: [...new Set([details?.setting?.help, ...members.map((mark) => mark.help)].flatMap((help) => help ?? []))],
        marks: members,
      },
      best.handle ?? label,
    );
    for (const mark of members) mark.question ??= question;
  }
  for (const mark of marks) mark.question ??= (mark.follows?.mark ?? mark.gathers?.[0])?.question;
}

function settleKeys(subjects: readonly Subject[]): Map<Subject, string> {
  const keys = new Map<Subject, string>();
  const alone = (subject: Subject): string => `at ${markId(subject.marks[0]!)}`;
  for (const [key, same] of groupBy(subjects, (subject) => subject.key)) {
    // One name for two parties, `[Company Name] (“Buyer”) and [Company Name] (“Seller”)`, is two questions.
    const terms = new Set(same.flatMap(({ term }) => (term ? nameKey(term) : [])));
    // Each legacy form field holds a value of its own.
    const isFormField = ({ marks: [mark] }: Subject): boolean => mark!.form === "field";
    for (const subject of same) {
      if (terms.size > 1) keys.set(subject, subject.term ? `term ${key} ${nameKey(subject.term)}` : alone(subject));
      else keys.set(subject, same.length < (subject.quorum ?? 1) || isFormField(subject) ? alone(subject) : key);
    }
  }
  return keys;
}

function draftedAnswer({ marks, options }: Subject): string | boolean | undefined {
  const [first] = marks;
  if (first!.kind === "optional") return true;
  if (first!.box && marks.length > 1) return options![marks.findIndex((mark) => mark.proposed)];
  return marks.at(-1)!.proposed;
}
