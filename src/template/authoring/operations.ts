import { UserError } from "../../document/errors";
import { storable } from "../../document/text";
import type { Question, QuestionType, Template } from "../model";
import { labelOf, looseKey } from "../questions/names";
import type { Entries, Entry } from "../schema/schema";
import { conditionText, cyanName, type Rule } from "./conditions";
import { type Change, firstSafe, type Opener, scenariosOf, trial } from "./guard";
import { anyNamed, type Intent } from "./heirs";
import { conditionWays, isInCyan, loopWays } from "./markers";
import { obstacleToBlank, occurrencesOf, type Passage } from "./passage";
import { cyan, type Place, type Rewrite, splice } from "./rewrite";
import { allQuestions, entriesInUse } from "./settings";
import { atName, inCondition, literalText, nameFrom } from "./syntax";

/** A template, and a way to try changes on it. */
export interface Bench {
  readonly template: Template;
  readonly open: Opener;
}

/** Stands in for a blank's question while the change is tried, so that the old words can be its answer. */
const PROBE = "engross probe";

/** The name for a new question, from its label. Throws a `UserError` if it has none, or another question has it. */
export function freshName(template: Template, label: string, own?: Question): string {
  const name = nameFrom(label).split(" ").slice(0, 8).join(" ");
  if (!name) throw new UserError("Give the question a name.");
  if (!atName(name)) throw new UserError("The name must start with a letter.");
  const other =
    anyNamed(template, name) ?? allQuestions(template).find((each) => looseKey(each.label) === looseKey(label));
  if (other && other !== own) throw new UserError(`There is already a question called “${other.label}”.`);
  return name;
}

/** A question that exists, or a new one with this label. */
function subjectOf(template: Template, question: Question | string, entry: Entry): { name: string; entries: Entries } {
  if (typeof question !== "string") return { name: cyanName(question)!, entries: new Map() };
  const name = freshName(template, question);
  const label = question.trim() === labelOf(name) ? undefined : question.trim();
  return { name, entries: new Map([[name, { ...entry, label }]]) };
}

/**
 * Each way is tried twice. Its `probe` is the same change under a condition or answer that is known to keep the old
 * words, so the template must fill exactly as before. Then the change itself must leave wording and questions whole.
 */
function probed({ template, open }: Bench, ways: readonly Intent[], probes: readonly Intent[]): Promise<Change> {
  const scenarios = scenariosOf(template);
  return firstSafe(
    ways.map((way, i) => async () => {
      const real = await trial(template, way, open, []);
      return real.objections.length
        ? real
        : { ...real, objections: (await trial(template, probes[i]!, open, scenarios)).objections };
    }),
  );
}

export interface BlankRequest {
  /** Every other occurrence of the words becomes the same blank. */
  readonly everywhere?: boolean;
  /** Or else these do, the passage among them. */
  readonly places?: readonly Place[];
  readonly question: Question | string;
  readonly help?: string;
  readonly type?: QuestionType;
  /** The words that stood there become the question's default. */
  readonly keepsWords?: boolean;
}

export async function makeBlank(bench: Bench, passage: Place, request: BlankRequest): Promise<Change> {
  const { template } = bench;
  const { question, type, help, keepsWords, everywhere } = request;
  const obstacle = obstacleToBlank(template, passage);
  if (obstacle) throw new UserError(obstacle);
  const places = everywhere ? occurrencesOf(template, passage) : (request.places ?? [passage]);
  const words = passage.flow.slice(passage);
  const { name, entries } = subjectOf(template, question, { type, help, default: keepsWords ? words : undefined });
  const rewrite = (as: string): Rewrite => ({
    paints: [],
    splices: places.map((place) => {
      const { flow, from, to } = place;
      const inCapitals = /\p{Ll}/u.test(words) && !/\p{Ll}/u.test(flow.slice(place));
      const source = inCapitals ? `@uppercase(${atName(as)})` : atName(as)!;
      const isTight = /[\p{L}\p{N}]/u.test(flow.text[from - 1] ?? "") || /[\p{L}\p{N}_(-]/u.test(flow.text[to]!);
      const text = isInCyan(place) ? (isTight ? `{${source}}` : source) : inCapitals ? source : as;
      return { ...splice(flow, place, cyan(text)), takesWording: true };
    }),
  });
  const probe = {
    ...rewrite(PROBE),
    entries: new Map([[PROBE, { type: "text", asTyped: true } as const]]),
    answers: new Map([[PROBE, words]]),
  };
  return probed(bench, [{ ...rewrite(name), entries }], [probe]);
}

/** The passage stays if a rule holds, or if a new question with this label is answered with yes. */
export async function makeOptional(bench: Bench, passage: Passage, when: Rule | string): Promise<Change> {
  const { template } = bench;
  const subject = typeof when === "string" ? subjectOf(template, when, {}) : undefined;
  const condition = typeof when === "string" ? inCondition(subject!.name)! : conditionText(when, template.locale);
  const ways = conditionWays(template, passage, condition).map((way) => ({ ...way, entries: subject?.entries }));
  return probed(bench, ways, conditionWays(template, passage, "true"));
}

export interface AlternativeRequest {
  readonly question: Question | string;
  /** The answer that keeps the passage. */
  readonly option: string;
  /** Further answers, each with the words that then stand in its place. Those may be none. */
  readonly others: readonly { readonly option: string; readonly text: string }[];
}

export async function makeAlternative(bench: Bench, passage: Passage, request: AlternativeRequest): Promise<Change> {
  const { template } = bench;
  const { question } = request;
  const options = [request, ...request.others].map(({ option }) => option.trim());
  if (options.includes("")) throw new UserError("Give each alternative a short name.");
  if (new Set(options.map(looseKey)).size < options.length) throw new UserError("Two alternatives have the same name.");
  if (!options.every(literalText))
    throw new UserError("The name of an alternative cannot hold quotation marks or a backslash.");
  const known = typeof question === "string" ? [] : (question.options ?? []);
  const spelt = options.map((option) => known.find((each) => looseKey(each) === looseKey(option)) ?? option);
  const offered = { options: [...new Set([...known, ...spelt])] };
  const { name, entries: added } = subjectOf(template, question, offered);
  const isListed = typeof question !== "string" && entriesInUse(template).get(question)?.options;
  const entries = isListed ? new Map([[name, offered]]) : added;

  const [own, ...conditions] = spelt.map((option) => `${inCondition(name)} = ${literalText(option)}`);
  const others = request.others
    .map(({ text }, i) => ({ condition: conditions[i]!, text: storable(text.trim()) }))
    .filter(({ text }) => text);
  if (others.length && passage.scope === "rows")
    throw new UserError("Type the other rows into the table, then make each an alternative.");
  const never = others.map((other) => ({ ...other, condition: "false" }));
  const ways = conditionWays(template, passage, own!, others).map((way) => ({ ...way, entries }));
  return probed(bench, ways, conditionWays(template, passage, "true", never));
}

/** The passage comes once for each item of a new list. Cyan blanks that stand only inside it are asked for each. */
export async function makeRepeated({ template, open }: Bench, passage: Passage, label: string): Promise<Change> {
  const { name, entries } = subjectOf(template, label, {});
  const scenarios = scenariosOf(template);
  const answers = new Map([[name, ["one"]]]);
  const ways = loopWays(passage, name.replaceAll(" ", "_"));
  if (!ways.length) throw new UserError("Add an empty paragraph after the selection, then try again.");
  return firstSafe(ways.map((way) => () => trial(template, { ...way, entries, answers }, open, scenarios)));
}
