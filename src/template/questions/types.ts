import type { Mark, QuestionType } from "../model";
import { CURRENCY, UNIT } from "../vocabulary";
import { wordsOf } from "./names";

const CURRENCY_BEFORE = new RegExp(`(?:${CURRENCY}) ?$`);
const CURRENCY_AFTER = /^ ?(?:[€円元]|EUR\b|euros?\b|dollars\b)/i;
const UNIT_AFTER = new RegExp(`^\\)?[ -]?(?:(?:additional |full )?(?:${UNIT})\\b|[日天]|[个ヶか]月)`, "i");
export const DATE_BEFORE =
  /\b(?:dated(?: as of)?|as of|on or (?:before|about|after|around)|(?:made|effective|expires?|commenc\w+|begins?|starts?|ends?|adopted|executed|signed|entered into) on|effective|year ended)\s*$/i;

/** Tried in order on the words of a name, without what follows `of` or `for`. */
const BY_NAME: readonly (readonly [RegExp, QuestionType])[] = [
  [/\be ?mail(?: address)?$/, "email"],
  [/\b(?:date|deadline|datum|fecha|dob)(?: \d)?$/, "date"],
  [/\b(?:percent(?:age)?|(?:interest|discount|tax|vat) rate)$/, "percent"],
  [
    /\b(?:amount|price|fees?|salary|rent|deposit|sum|cost|budget|valuation(?: cap)?|bonus|(?:hourly|daily|day) rate|betrag|montant)$/,
    "money",
  ],
  [/\b(?:quantity|count|days|months|years|weeks|hours)$/, "number"],
  [/\b(?:term|period|duration)$/, "duration"],
  [/\b(?:address(?:es)?|description|details|overview|summary|scope|particulars)$/, "longtext"],
];

/** What the signs and words beside a blank say about its type. */
function bySurroundings(mark: Mark): QuestionType | undefined {
  const before = mark.flow.before(mark.from, 40) + (mark.slot?.prefix ?? "");
  const after = (mark.slot?.suffix ?? "") + mark.flow.after(mark.to, 40);
  if (CURRENCY_BEFORE.test(before) || CURRENCY_AFTER.test(after)) return "money";
  if (/^ ?(?:%|per ?cent\b)/i.test(after)) return "percent";
  if (mark.slot?.spelling || (UNIT_AFTER.test(after) && !/\b(?:name|type|class)\b/i.test(mark.name ?? "")))
    return "number";
  return !mark.name && mark.proposed === undefined && DATE_BEFORE.test(before) ? "date" : undefined;
}

function lastBySurroundings(marks: readonly Mark[]): QuestionType | undefined {
  const mark = marks.findLast(bySurroundings);
  return mark && bySurroundings(mark);
}

function byName(name: string): QuestionType | undefined {
  const words = wordsOf(name.replace(/^([^(]*)\(.*\)/, "$1"))
    .join(" ")
    .toLowerCase();
  if (/^(?:number|no|num) of\b/.test(words)) return "number";
  const head = words.split(/ (?:of|for|on|in|per|to) /)[0]!;
  return BY_NAME.find(([pattern]) => pattern.test(head))?.[1];
}

/** `name` is the blanks' own name or their label, where that is a name and not a piece of a sentence. */
export function inferType(marks: readonly Mark[], name: string | undefined): QuestionType {
  const [first] = marks;
  const prompt =
    first?.form === "control"
      ? /\b(?:a|an|the) (date|price|number)\b/i.exec(first!.flow.slice(first!))?.[1]
      : undefined;
  return (
    marks.find((mark) => mark.type)?.type ??
    lastBySurroundings(marks) ??
    (typeof first?.proposed === "string" ? (/^\d[\d,.]*$/.test(first!.proposed) ? "number" : "text") : undefined) ??
    (prompt === "number" ? "number" : byName(prompt ?? name ?? "")) ??
    "text"
  );
}
