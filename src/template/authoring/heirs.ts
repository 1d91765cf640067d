import type { Answers, Json } from "../answers";
import type { Flow } from "../flow";
import type { Mark, Question, Template } from "../model";
import { looseKey } from "../questions/names";
import { GUIDANCE_ID, questionNamed } from "../questions/tailor";
import { type Entries, type Entry, isObject } from "../schema/schema";
import { renamedFormula } from "./names";
import type { Rewrite, Spliced } from "./rewrite";
import { fieldKey } from "./samples";
import { allQuestions, amongOf, entriesInUse, entriesOf, keysOf, strayKeys } from "./settings";

/** A rewrite, and what it means to do to the questions. */
export interface Intent extends Rewrite {
  /** Questions that are written anew, and will be known by a name. */
  readonly successors?: ReadonlyMap<Question, Successor>;
  /** Settings by name, for the questions that it adds or changes. */
  readonly entries?: Entries;
  /** By name, the answers to new questions that leave the document as it was. */
  readonly answers?: Answers;
}

export interface Successor {
  readonly name: string;
  /** Its options as they will be spelt, in their order. */
  readonly options?: readonly string[];
  readonly entry?: Entry;
}

/** A question, or a field of a list, by its name. */
export function anyNamed(template: Template, name: string): Question | undefined {
  const questions = allQuestions(template);
  const fields = questions.flatMap((question) => question.fields ?? []);
  return questionNamed(questions, name) ?? questionNamed(fields, name);
}

/** What each question has become: found by its name if it has one, and otherwise by its place. */
export function heirsOf(
  before: Template,
  after: Template,
  { successors }: Intent,
  spliced: ReadonlyMap<Flow, Spliced>,
): Map<Question, Question> {
  const placeOf = ({ snapshot }: Template, { flow, kind }: Mark, at: number): string =>
    `${snapshot.stories.indexOf(flow.story)} ${at} ${kind}`;
  const places = new Map(
    allQuestions(after).flatMap((question) =>
      question.marks.filter(({ isTag }) => !isTag).map((mark) => [placeOf(after, mark, mark.from), question]),
    ),
  );
  const heirs = new Map<Question, Question>();
  for (const question of allQuestions(before)) {
    const name = successors?.get(question)?.name ?? question.variable?.path.join(".");
    const [mark] = question.marks;
    const heir =
      name === undefined
        ? places.get(placeOf(before, mark!, spliced.get(mark!.flow)!.forward[mark!.from]!))
        : anyNamed(after, name);
    if (!heir) continue;
    heirs.set(question, heir);
    for (const field of question.fields ?? []) {
      const own = questionNamed(heir.fields ?? [], field.id) ?? anyNamed(after, field.id);
      if (own) heirs.set(field, own);
    }
  }
  return heirs;
}

/** The settings for `after`, a template that was read without any, under which its questions are as they were. */
export function inheritedEntries(
  before: Template,
  after: Template,
  heirs: ReadonlyMap<Question, Question>,
  intent: Intent,
): Entries {
  const [oldKeys, newKeys, inUse] = [keysOf(before), keysOf(after), entriesInUse(before)];
  const nameOf = (question: Question): string | undefined =>
    intent.successors?.get(question)?.name ?? (question.variable ? undefined : heirs.get(question)?.id);
  const renamed = (name: string): string | undefined => {
    const question = questionNamed(allQuestions(before), name);
    const next = question && nameOf(question);
    return next && looseKey(next) !== looseKey(name) ? next : undefined;
  };

  const entries = new Map<string, [string, Entry]>();
  const set = (key: string, entry: Entry): unknown => entries.set(looseKey(key), [key, entry]);
  const taken = new Set([...newKeys.values()].map(looseKey));
  for (const key of strayKeys(before)) if (!taken.has(looseKey(key))) set(key, entriesOf(before).get(key)!);
  for (const [question, oldKey] of oldKeys) {
    const [heir, own, successor] = [heirs.get(question), inUse.get(question), intent.successors?.get(question)];
    set(heir ? newKeys.get(heir)! : (successor?.name ?? oldKey), {
      ...own,
      ...(heir && differences(question, heir, intent)),
      ...successor?.entry,
      formula: own?.formula && renamedFormula(own.formula, renamed),
      among: heir && amongOf(after, heir),
    });
  }
  for (const [name, entry] of intent.entries ?? []) {
    const key = newKeys.get(anyNamed(after, name)!) ?? name;
    set(key, { ...entries.get(looseKey(key))?.[1], ...entry });
  }
  return new Map(entries.values());
}

/** What the text alone no longer says of a question. */
function differences(old: Question, heir: Question, { successors, splices }: Intent): Entry {
  const successor = successors?.get(old);
  if (old.id === GUIDANCE_ID) return { required: old.required };
  const type = old.type === heir.type ? {} : { type: old.type, inferred: old.setting?.type ? undefined : true };
  // A label may quote the text. It should not show markers, but must lose words that have become a blank.
  const keepsLabel = !splices.some(({ takesWording }) => takesWording);
  const label = keepsLabel && old.label !== heir.label ? { label: old.label } : {};
  const fallback = old.setting?.default;
  const answer = fallback === undefined ? {} : { default: respelt(old, successor?.options ?? heir.options, fallback) };
  if (!successor) return { ...type, ...label, ...answer };
  const help = old.help.filter((each) => !heir.help.includes(each));
  const proposal = typeof old.drafted === "string" && !old.options ? old.drafted : undefined;
  const isDefaulted = proposal !== undefined || fallback !== undefined;
  return {
    ...type,
    ...label,
    ...answer,
    ...(help.length > 0 && { help: help.join("\n") }),
    ...(old.options && !old.open && { options: successor.options ?? old.options }),
    ...(proposal !== undefined && fallback === undefined && { default: proposal }),
    ...(!isDefaulted && old.required !== heir.required && { required: old.required }),
    ...(old.group !== heir.group && { group: old.group }),
  };
}

/** An alternative is answered with its words, which change when a blank inside it does. */
function respelt(old: Question, options: readonly string[] | undefined, answer: Json): Json {
  const isWording = old.marks[0]?.kind === "choice" && options?.length === old.options?.length;
  return (isWording ? options?.[old.options!.indexOf(String(answer))] : undefined) ?? answer;
}

/** `answers` to the questions as they were, for the questions as they are now. A new list gets one item. */
export function inheritedAnswers(
  answers: Answers,
  after: Template,
  heirs: ReadonlyMap<Question, Question>,
  intent: Intent,
): Answers {
  const forebears = new Map([...heirs].map(([old, heir]) => [heir, old]));
  const given = new Map([...(intent.answers ?? [])].map(([name, answer]) => [anyNamed(after, name), answer]));
  const answerTo = (question: Question, item?: Json): Json => {
    const old = forebears.get(question);
    const inItem = old?.variable && isObject(item) ? item[fieldKey(old)] : undefined;
    const answer = given.get(question) ?? inItem ?? answers.get(old?.id ?? "") ?? null;
    const { fields } = question;
    if (!fields || !Array.isArray(answer)) return old ? respelt(old, question.options, answer) : answer;
    return answer.map((each: Json) =>
      Object.fromEntries(fields.map((field) => [fieldKey(field), answerTo(field, each)])),
    );
  };
  return new Map(after.questions.map((question) => [question.id, answerTo(question)]));
}
