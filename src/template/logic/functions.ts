import Big from "big.js";
import { capitalised } from "../questions/names";
import { inWords } from "../values/numbers";
import { isList, isRecord, isUndefined, Marked, show, type Value } from "../values/value";
import { type Dialect, TagError } from "./expression";
import { formatted } from "./formats";
import { equal, numberOf } from "./operators";

export interface Setting {
  readonly dialect: Dialect;
  readonly locale: string;
}

interface Definition {
  /** The fewest and the most arguments. A filter's value counts as its first. */
  readonly takes: readonly [number, number];
  /** An unanswered first argument is what it is for, and no reason to ask. */
  readonly forgives?: boolean;
  readonly run: (args: readonly Value[], setting: Setting) => Value;
}

const MANY = Infinity;
/** Keeps `replace` and `join` from multiplying text without end. */
export const MAX_TEXT_LENGTH = 1_000_000;

function text(change: (text: string, setting: Setting) => string): Definition {
  return {
    takes: [1, 1],
    run: ([value], setting) => (isUndefined(value) ? value : change(show(value, setting), setting)),
  };
}

function itemsOf(value: Value): readonly Value[] {
  return isList(value) ? value : isRecord(value) ? [...value.keys()] : isUndefined(value) ? [] : [value];
}

function joined(items: readonly string[], separator: string): string {
  if (items.reduce((sum, item) => sum + item.length + separator.length, 0) > MAX_TEXT_LENGTH)
    throw new TagError("Its text would be longer than a million characters.");
  return items.join(separator);
}

function enumerate(type?: "conjunction" | "disjunction"): Definition {
  return {
    takes: [1, MANY],
    run(args, setting) {
      const items = args
        .flat(Infinity as 1)
        .filter((item) => !isUndefined(item) && item !== "")
        .map((item) => show(item, setting));
      // Contracts put no comma before the last name, which is the British pattern.
      return type
        ? new Intl.ListFormat(setting.locale.startsWith("en") ? "en-GB" : setting.locale, { type }).format(items)
        : joined(items, ", ");
    },
  };
}

const upper = text((each, { locale }) => each.toLocaleUpperCase(locale));
const lower = text((each, { locale }) => each.toLocaleLowerCase(locale));
const capitalisedWords = (each: string): string =>
  each.replace(/(?<![\p{L}\p{N}'’])\p{Ll}/gu, (letter) => letter.toUpperCase());
const count: Definition = {
  takes: [1, 1],
  run: ([value]) => new Big(typeof value === "string" ? [...value].length : itemsOf(value).length),
};
const isAnswered: Definition = { takes: [1, 1], forgives: true, run: ([value]) => value !== undefined };
const firstDefined: Definition = {
  takes: [1, MANY],
  forgives: true,
  run: (args) => args.find((arg) => arg !== undefined) ?? "",
};
const pairedWith: Definition = {
  takes: [3, MANY],
  run([value, ...pairs], setting) {
    const found = pairs.findIndex(
      (test, i) => i % 2 === 0 && (i === pairs.length - 1 || equal(value, test, setting.locale)),
    );
    return found < 0 ? "" : pairs[Math.min(found + 1, pairs.length - 1)];
  },
};
const words: Definition = {
  takes: [1, 1],
  run: ([value], { locale }) => (isUndefined(value) ? value : inWords(numberOf(value, locale), locale)),
};

/** `if` and `placeholder` do not work out all their arguments, so the interpreter has them; they stand here for their arity. */
const SHARED: Record<string, Definition> = {
  if: { takes: [2, 3], run: () => undefined },
  list: { takes: [0, MANY], run: (args) => args },
  format: {
    takes: [2, 2],
    run: ([value, format], setting) => (isUndefined(value) ? value : formatted(value, String(format), setting)),
  },
  words,
};

const CYAN: Record<string, Definition> = {
  ...SHARED,
  placeholder: { takes: [1, 1], run: ([value]) => value },
  "if-value": { ...firstDefined, takes: [1, 1] },
  cascade: firstDefined,
  assigned: isAnswered,
  case: pairedWith,
  cycle: pairedWith,
  enumerate: enumerate(),
  "enumerate-and": enumerate("conjunction"),
  "enumerate-or": enumerate("disjunction"),
  uppercase: upper,
  lowercase: lower,
  capitalize: text(capitalised),
  "capitalize-words": text(capitalisedWords),
  count,
  highlight: { takes: [1, 1], run: ([value], setting) => new Marked(show(value, setting), "warning") },
};

const JINJA: Record<string, Definition> = {
  ...SHARED,
  upper,
  lower,
  title: text((each) => capitalisedWords(each.toLowerCase())),
  capitalize: text((each) => capitalised(each.toLowerCase())),
  trim: text((each) => each.trim()),
  // Every value is text already, so there is nothing to escape.
  ...Object.fromEntries(["e", "escape", "safe", "string"].map((name) => [name, text((each) => each)])),
  length: count,
  count,
  first: { takes: [1, 1], run: ([value]) => itemsOf(value)[0] },
  last: { takes: [1, 1], run: ([value]) => itemsOf(value).at(-1) },
  items: { takes: [1, 1], run: ([value]) => (isRecord(value) ? [...value] : value) },
  join: {
    takes: [1, 2],
    run: ([value, separator], setting) =>
      isUndefined(value)
        ? value
        : joined(
            itemsOf(value).map((item) => show(item, setting)),
            show(separator, setting),
          ),
  },
  replace: {
    takes: [3, 3],
    run: ([value, old, replacement], setting) =>
      isUndefined(value) ? value : joined(show(value, setting).split(show(old, setting)), show(replacement, setting)),
  },
  round: {
    takes: [1, 2],
    run: ([value, places], { locale }) =>
      isUndefined(value)
        ? value
        : numberOf(value, locale).round(Math.min(20, Math.trunc(numberOf(places, locale).abs().toNumber()))),
  },
  default: { ...firstDefined, takes: [1, 2] },
  d: { ...firstDefined, takes: [1, 2] },
  or: { takes: [2, 2], forgives: true, run: ([value, label]) => (isUndefined(value) || value === "" ? label : value) },
  markdown: {
    takes: [1, 1],
    run: ([value], setting) => (isUndefined(value) ? value : new Marked(show(value, setting), "markdown")),
  },
  "is defined": isAnswered,
  "is undefined": { ...isAnswered, run: ([value]) => value === undefined },
  "is none": { ...isAnswered, run: ([value]) => value === null },
};

/** Word's field codes have no functions. These carry out their switches. */
const FIELD: Record<string, Definition> = {
  ...SHARED,
  upper,
  lower,
  caps: text((each) => capitalisedWords(each.toLowerCase())),
  firstcap: text(capitalised),
  around: {
    takes: [3, 3],
    run: ([value, before, after], setting) =>
      isUndefined(value) || value === "" ? value : [before, value, after].map((each) => show(each, setting)).join(""),
  },
  like: { takes: [2, 2], run: ([value, pattern], setting) => matches(show(value, setting), show(pattern, setting)) },
};

/** `?` is any character and `*` any run of them. */
function matches(text: string, pattern: string): boolean {
  let reached = new Set([0]);
  for (const char of pattern) {
    const first = Math.min(...reached);
    if (char === "*")
      reached = new Set(Array.from({ length: Math.max(0, text.length + 1 - first) }, (_, i) => first + i));
    else
      reached = new Set(
        [...reached].filter((at) => at < text.length && (char === "?" || char === text[at])).map((at) => at + 1),
      );
  }
  return reached.has(text.length);
}

const BY_DIALECT = new Map(
  Object.entries({ cyan: CYAN, jinja: JINJA, templify: SHARED, docxtemplater: SHARED, field: FIELD }).map(
    ([dialect, all]) => [dialect, new Map(Object.entries(all))],
  ),
);

export function functionNamed(name: string, dialect: Dialect): Definition | undefined {
  return BY_DIALECT.get(dialect)!.get(dialect === "cyan" ? name.toLowerCase() : name);
}

export function checkCall(name: string, dialect: Dialect, count?: number): void {
  const found = functionNamed(name, dialect);
  if (/^(?:insert|include_docx_template)$/.test(name))
    throw new TagError("It brings in another file, which Engross does not do.");
  if (!found)
    throw new TagError(`Engross has no ${dialect === "jinja" ? "filter or function" : "function"} called “${name}”.`);
  const [fewest, most] = found.takes;
  if (count !== undefined && (count < fewest || count > most))
    throw new TagError(`“${name}” is given too ${count < fewest ? "few" : "many"} values.`);
}
