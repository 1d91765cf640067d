import { z } from "zod";
import type { Data } from "../../ai/model";
import { quoteFinder } from "../../ai/quotes";
import { shorten } from "../../document/text";
import type { Json } from "../../template/answers";
import { fieldKey } from "../../template/authoring/samples";
import { isEmail } from "../../template/doubts";
import type { Question, Template } from "../../template/model";
import { sentenceAround, shownMark } from "../../template/preview";
import { looseKey } from "../../template/questions/names";
import { readYesNo } from "../../template/values/yes-no";
import { aroundIn, clauseOf, isDenied, rateOf, textOf } from "./figures";
import { figureAnswer } from "./match-figures";
import { optionsIn } from "./match-words";
import { wordsIn } from "./names";
import { isPlaceholder, quantitiesIn, valueText } from "./quantities";
import type { Want } from "./wants";

const CLAIM = z.object({
  question: z.string(),
  /** One entry, unless the question takes a list. The fields of a record stand in order, with ` | ` between them. */
  values: z.array(z.string()),
  quote: z.string(),
});

/** What a model says that a text answers. */
export type Claim = z.infer<typeof CLAIM>;

export const CLAIMS = z.object({ answers: z.array(CLAIM) });

export const HOW_TO_ANSWER =
  "For each question that is answered, give its id as `question`, the answer in `values`, and in `quote` the shortest " +
  "passage that shows the answer and what it is for, copied exactly. `values` has one entry, unless the type is list or " +
  "multichoice; an item of a list with `fields` gives them in order, separated by ' | '. Copy names and texts as they " +
  "are written. Give a figure with its currency or unit, a date as YYYY-MM-DD, a boolean as yes or no (yes keeps the " +
  "passage), and a choice as one of its `options`. Leave a question out if the answer is missing, denied or only " +
  "asked for, or if it would have to be worked out.";

/** A question as a model is shown it. No answer of the user's is in it. */
export function questionData(question: Question, template: Template): Data {
  const { id, label, type, options, fields } = question;
  const { before, text, after } = sentenceAround(template, shownMark(question));
  return {
    id,
    label,
    type,
    options,
    fields: fields?.map((field) => field.label),
    place: `${before}${shorten(text, 300)}${after}`,
  };
}

/** The answer that a claim gives, if it is of the question's type and the quoted words bear it out. */
export function borneOut(want: Want, values: readonly string[], said: Said, locale: string): Json | undefined {
  const { question } = want;
  if (/\?\s*$/.test(said.quote + said.after)) return undefined;
  if (question.type === "list" || question.type === "multichoice") {
    const items = values.map((value) => itemOf(want, value, said, locale));
    return items.length && !items.includes(undefined) ? (items as Json[]) : undefined;
  }
  return values.length === 1 ? single(want, values[0]!.trim(), said, locale) : undefined;
}

export interface Said {
  /** The source's own words. */
  readonly quote: string;
  /** The rest of their sentence, which may deny them. */
  readonly before: string;
  readonly after: string;
  /** They reply to this very question, so a bare yes will do. */
  readonly isReply?: boolean;
}

function itemOf(want: Want, value: string, said: Said, locale: string): Json | undefined {
  const { fields } = want.question;
  if (!fields) return single(want, value.trim(), said, locale);
  const cells = value.split("|").map((cell) => cell.trim());
  const entries = fields.flatMap((field, i) => {
    const kind = /^(?:money|date)$/.test(field.type) ? (field.type as "money" | "date") : undefined;
    return cells[i]
      ? [[fieldKey(field), single({ ...want, question: field, kind }, cells[i], said, locale)] as const]
      : [];
  });
  const isWhole =
    cells.length === fields.length && entries.length && entries.every(([, answer]) => answer !== undefined);
  return isWhole ? (Object.fromEntries(entries) as Json) : undefined;
}

function single(want: Want, value: string, said: Said, locale: string): Json | undefined {
  const { question, kind } = want;
  const { quote, before, after, isReply } = said;
  const isAbout = (words: Iterable<string>): boolean => wordsIn(quote).some((word) => new Set(words).has(word));
  if (question.type === "boolean") {
    const yes = readYesNo(value);
    const clause = clauseOf({ before, after });
    const denies =
      isDenied(clause.before + quote) ||
      /\b(?:none|drop|remove|delete|omit|skip|(?:leave|take) (?:\w+ )?out)\b/i.test(quote);
    return yes === !denies && (isReply || isAbout(want.words)) ? yes : undefined;
  }
  const option = question.options?.find((each) => looseKey(each) === looseKey(value));
  if (option !== undefined) {
    const own = wordsIn(option).filter((word) => !question.options!.every((each) => wordsIn(each).includes(word)));
    return (
      option.length < 40
        ? [quote, before + quote + after].every((text) => optionsIn(text, question.options!).includes(option))
        : isAbout(own)
    )
      ? option
      : undefined;
  }
  if ((question.options && !question.open) || isPlaceholder(value)) return undefined;
  if (kind) return figureIn(want, value, said, locale);
  const [found] = quoteFinder(quote.toLowerCase())(value.toLowerCase());
  if (!found || (question.type === "email" && !isEmail(value))) return undefined;
  const lead = clauseOf({ before: before + quote.slice(0, found.from), after: "" }).before;
  const isRetracted = /^ (?:(?:is|was|will|does|did|can) ?not|\w+n['’]t|no longer)\b/.test(
    quote.slice(found.to) + after,
  );
  return isDenied(lead) || isRetracted ? undefined : quote.slice(found.from, found.to).replace(/\s+/g, " ");
}

/** The answer is made of the source's figure, and never of the model's. */
function figureIn(want: Want, value: string, { quote, before, after }: Said, locale: string): string | undefined {
  const text = before + quote + after;
  const [claimed, more] = quantitiesIn(value);
  const figures = quantitiesIn(text).filter(
    ({ from, to }) => from < before.length + quote.length && to > before.length,
  );
  const figure = figures.find((each) => {
    if (!claimed || more || (each.kind !== want.kind && (each.kind !== "number" || want.kind === "date"))) return false;
    const around = aroundIn(text, each);
    const rate = each.kind === "money" && rateOf(around, "");
    const isTwoWays = figures.some((other) => other !== each && other.from === each.from);
    const own = [valueText(each, "en"), figureAnswer(want, each, "en"), "amount" in each && each.amount.toString()];
    const theirs = claimed.kind === "number" ? claimed.amount.toString() : valueText(claimed, "en");
    const isSame = own.includes(theirs) || own[1] === figureAnswer(want, claimed, "en");
    return isSame && !isTwoWays && !isDenied(textOf(clauseOf(around))) && (!rate || !want.rate || rate === want.rate);
  });
  return figure && figureAnswer(want, figure, locale);
}

/** The words of `text` from `from` to `to`, in their sentence. */
export function saidAt(text: string, from: number, to: number): Said {
  const before = text
    .slice(Math.max(0, from - 160), from)
    .split(/[.!?]\s|\n\n/)
    .at(-1)!;
  const quote = text.slice(from, to);
  return {
    quote,
    before,
    after: /[.!?]$/.test(quote) ? "" : text.slice(to, to + 80).split(/[.!](?:\s|$)|(?<=\?)|\n/)[0]!,
  };
}
