import { UserError } from "../../document/errors";
import type { Json } from "../answers";
import { parseExpression } from "../logic/parse";
import type { QuestionType } from "../model";
import { attempt } from "../notations/blocks";
import { looseKey } from "../questions/names";
import { inDependencyOrder } from "./aliases";
import { type Entries, type Entry, isObject, isTextList, type JsonObject, type Schema } from "./schema";

const VERSION = 1;

export const QUESTION_TYPES: readonly QuestionType[] = [
  "text",
  "longtext",
  "number",
  "money",
  "percent",
  "date",
  "duration",
  "email",
  "boolean",
  "choice",
  "multichoice",
  "list",
];

type Rule = readonly [fits: (json: Json) => boolean, wanted: string];

const TEXT: Rule = [(json) => typeof json === "string", "text"];
const WORDS: Rule = [(json) => typeof json === "string" && json.trim() !== "", "text that is not empty"];
const FLAG: Rule = [(json) => typeof json === "boolean", "true or false"];

const RULES: Record<keyof Entry, Rule> = {
  label: WORDS,
  help: TEXT,
  type: [(json) => QUESTION_TYPES.includes(json as QuestionType), `one of ${QUESTION_TYPES.join(", ")}`],
  options: [
    (json) => isTextList(json) && json.length > 0 && json.every(WORDS[0]) && new Set(json).size === json.length,
    "a list of different texts",
  ],
  default: [(json) => json !== null && !isObject(json), "an answer"],
  required: FLAG,
  order: [(json) => typeof json === "number", "a number"],
  group: TEXT,
  formula: WORDS,
  inferred: FLAG,
  asTyped: FLAG,
  among: [(json) => Number.isInteger(json), "a whole number"],
};

export function isOwnSchema(json: JsonObject): boolean {
  return Object.hasOwn(json, "$engross");
}

/** Reads Engross's own settings. All their faults are reported together. */
export function readOwnSchema({ $engross: version, questions = {}, ...others }: JsonObject): Schema {
  if (typeof version === "number" && version > VERSION)
    throw new UserError(`These settings are from a later Engross (version ${version}). Update Engross to use them.`);
  const faults = Object.keys(others).map((key) => `“${key}” does not belong beside “questions”.`);
  if (version !== VERSION) faults.push(`“$engross” must be ${VERSION}.`);
  if (!isObject(questions)) faults.push("“questions” must be an object, with an entry for each question.");
  const given = Object.entries(isObject(questions) ? questions : {});
  const keys = new Map<string, string>();
  for (const [key, entry] of given) {
    const earlier = keys.get(looseKey(key));
    if (earlier !== undefined) faults.push(`“${earlier}” and “${key}” are the same question.`);
    keys.set(looseKey(key), key);
    faults.push(...faultsOf(key, entry));
  }
  if (faults.length) throw new UserError(`The settings cannot be used. ${faults.join(" ")}`);

  const entries = new Map(given as [string, Entry][]);
  inDependencyOrder(
    [...entries].map(([key, { formula }]) => ({
      key,
      required: false,
      computed: formula ? parseExpression(formula, "cyan") : undefined,
    })),
  );
  return ownSchema(entries);
}

function faultsOf(key: string, entry: Json): string[] {
  if (!isObject(entry)) return [`“${key}” must be an object, such as {"label": "Rent"}.`];
  const faults = Object.entries(entry).flatMap(([name, value]) => {
    if (!Object.hasOwn(RULES, name)) return `“${key}” has “${name}”, which is no setting.`;
    const [fits, wanted] = RULES[name as keyof Entry];
    return fits(value) ? [] : `The ${name} of “${key}” must be ${wanted}.`;
  });
  if (faults.length) return faults;
  const { formula, options, default: answer } = entry as Entry;
  const parsed = formula ? attempt(() => parseExpression(formula, "cyan")) : undefined;
  if (parsed && "error" in parsed) return [`The formula of “${key}” cannot be read. ${parsed.error.message}`];
  const isOffered = !options || answer === undefined || [answer].flat().every((each) => options.includes(String(each)));
  return isOffered ? [] : [`The default of “${key}” must be one of its options.`];
}

export function ownSchema(entries: Entries): Schema {
  return { settings: [], listsBrackets: false, entries };
}

/** The text that is kept inside a template, and that a schema file holds. */
export function writeOwnSchema(entries: Entries): string {
  const said = [...entries].filter(([, entry]) =>
    Object.entries(entry).some(([name, value]) => name !== "among" && value !== undefined),
  );
  return `${JSON.stringify({ $engross: VERSION, questions: Object.fromEntries(said) }, null, 2)}\n`;
}
