import { groupBy } from "../document/collections";
import { matchAnswers, RAW } from "../template/answers";
import type { Template } from "../template/model";
import { looseKey } from "../template/questions/names";
import type { Computed } from "../template/schema/schema";
import type { Column } from "./table";

/** The key in `Answers` that each column gives: as a rule, a question's id. A column that is not here is not used. */
export type Matching = ReadonlyMap<Column, string>;

/** A heading is matched as a key in an answers file is. What a formula answers, no column can. */
export function targetOf(heading: string, template: Template): string | undefined {
  const [target] = heading ? matchAnswers([[heading, ""]], template).answers.keys() : [];
  const isComputed = ({ question }: Computed): boolean =>
    [question.id, ...question.aliases].some((name) => looseKey(name) === looseKey(heading));
  return target?.startsWith(RAW) && template.schema?.computed?.some(isComputed) ? undefined : target;
}

/** The user's own choices, by `placeOf`, so that they hold for a corrected file too. `""` is no question. */
export type Corrections = ReadonlyMap<string, string>;

export function placeOf({ letter, heading }: Column): string {
  return `${letter} ${heading}`;
}

export function matchColumns(columns: readonly Column[], template: Template, corrections?: Corrections): Matching {
  return new Map(
    columns.flatMap((column) => {
      const target = corrections?.get(placeOf(column)) ?? targetOf(column.heading, template);
      return target ? [[column, target]] : [];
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
