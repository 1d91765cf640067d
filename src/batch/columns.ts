import { groupBy } from "../document/collections";
import { matchAnswers } from "../template/answers";
import type { Template } from "../template/model";
import type { Column } from "./table";

/** The key in `Answers` that each column gives: as a rule, a question's id. A column that is not here is not used. */
export type Matching = ReadonlyMap<Column, string>;

/** A heading is matched as a key in an answers file is. */
export function targetOf(heading: string, template: Template): string | undefined {
  const [target] = heading ? matchAnswers([[heading, ""]], template).answers.keys() : [];
  return target;
}

export function matchColumns(columns: readonly Column[], template: Template): Matching {
  return new Map(
    columns.flatMap((column) => {
      const target = targetOf(column.heading, template);
      return target === undefined ? [] : [[column, target]];
    }),
  );
}

/** Why the matching cannot be used: columns that answer the same question. */
export function clashesOf(matching: Matching): string[] {
  return [...groupBy(matching.keys(), (column) => matching.get(column)).values()].flatMap(([first, second]) =>
    second
      ? [
          `Columns ${first!.letter} (“${first!.heading}”) and ${second.letter} (“${second.heading}”) answer the same question. Use only one of them.`,
        ]
      : [],
  );
}

/** A heading for each question: its label where that means no other, or else its id. */
export function headingsFor(template: Template): string[] {
  return template.questions.map(({ id, label }) => (targetOf(label, template) === id ? label : id));
}
