import { oneLine } from "../../document/text";
import type { Json } from "../../template/answers";
import { fieldKey } from "../../template/authoring/samples";
import type { Question } from "../../template/model";
import { bestFor, yesOrNo } from "./match-words";
import { isSubset, likeness, nameOf } from "./names";
import type { Reading } from "./proposal";
import { isPlaceholder, quantitiesIn, valueText } from "./quantities";
import type { Records } from "./stated/pairs";
import type { Stated } from "./stated/stated";
import type { Want } from "./wants";

/** The lines of a value, or else what stands between its semicolons, or else between its commas. */
export function itemsOf(value: string): string[] {
  const divider = [/\n/, /;/].find((each) => each.test(value)) ?? /,(?!\d| (?:Inc|Ltd|LLC)\b)(?![^(]{0,500}\))/;
  return value
    .split(divider)
    .map((item) => oneLine(item).replace(/^and |(?:[;,] and|[;,.])$/g, ""))
    .filter(Boolean);
}

/** A table's rows that are items, and not its total. */
export function itemRows({ rows }: Records): (readonly string[])[] {
  return rows.filter((row) => !/^(?:grand |sub-?)?total\b/i.test(row.find(Boolean) ?? ""));
}

export function matchLists(wants: readonly Want[], { pairs, records }: Stated, locale: string): Reading[] {
  const lists = wants.filter(({ question }) => question.type === "list");
  const plain = lists.filter(({ question }) => !question.fields);
  const listed = pairs.flatMap((pair) => {
    const { wants: best, sure } = bestFor(plain, pair);
    const { from, to, value } = pair;
    return isPlaceholder(value)
      ? []
      : best.map(({ question }) => ({ from, to, question, answer: itemsOf(value), sure: sure && /[\n;]/.test(value) }));
  });
  const tabled = records.flatMap((table) =>
    lists.flatMap((want) => {
      const found = want.question.fields ? recordsFor(want, table, locale) : columnFor(want, table);
      return found ? { from: table.from, to: table.to, question: want.question, ...found } : [];
    }),
  );
  return [...listed, ...tabled];
}

type Found = Pick<Reading, "answer" | "sure">;

function isCalled({ names }: Want, label: string): boolean {
  return names.some((name) => likeness(name, nameOf(label)) > 0);
}

function columnFor(want: Want, table: Records): Found | undefined {
  const column = table.columns.findIndex((label) => isCalled(want, label));
  return column < 0
    ? undefined
    : {
        answer: itemRows(table)
          .map((row) => row[column]!)
          .filter(Boolean),
        sure: true,
      };
}

function recordsFor(want: Want, table: Records, locale: string): Found | undefined {
  const fields = want.question.fields!;
  const free = new Set(table.columns.keys());
  const columns = new Map<Question, number>();
  const own = (label: string): ReadonlySet<string> => nameOf(label).words;
  const tests = [
    (field: Question, label: string) => likeness(nameOf(field.label), nameOf(label)) > 0,
    (field: Question, label: string) =>
      own(label).size > 0 &&
      own(field.label).size > 0 &&
      (isSubset(own(label), own(field.label)) || isSubset(own(field.label), own(label))),
    // The name of a milestone stands under `Milestone`.
    (field: Question, label: string) => /^(?:name|title|description)$/i.test(field.label) && isCalled(want, label),
    (field: Question, label: string) =>
      field.type === "money" && /\b(?:amount|fee|price|cost|payment|sum)\b/i.test(label),
  ];
  for (const test of tests)
    for (const field of fields.filter((each) => !columns.has(each))) {
      const [column, ...others] = [...free].filter((i) => test(field, table.columns[i]!));
      if (column === undefined || others.length) continue;
      columns.set(field, column);
      free.delete(column);
    }
  const isNamed = [table.title, ...table.columns].some((label) => isCalled(want, label));
  if (columns.size < (isNamed ? 1 : Math.max(2, fields.length * 0.6))) return undefined;
  const items = itemRows(table).map((row) =>
    fields.flatMap((field) => {
      const answer = columns.has(field) ? cellAnswer(field, row[columns.get(field)!]!, locale) : undefined;
      return answer === undefined ? [] : [[fieldKey(field), answer] as const];
    }),
  );
  return {
    answer: items.map((item) => Object.fromEntries(item)),
    sure: items.every((item) => item.length === fields.length),
  };
}

/** A cell that reads two ways is left for the user. */
function cellAnswer(question: Question, cell: string, locale: string): Json | undefined {
  if (question.type === "boolean") return yesOrNo(cell);
  if (isPlaceholder(cell)) return undefined;
  const [first, second] = quantitiesIn(cell);
  const isFigure = first && first.to - first.from === cell.length && /^(?:money|date)$/.test(question.type);
  if (!isFigure) return cell;
  return second ? undefined : valueText(first, locale);
}
