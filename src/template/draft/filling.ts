import { groupBy } from "../../document/collections";
import { atOnce, type Steps } from "../../document/pause";
import { locate, type Snapshot } from "../../document/snapshot";
import type { Answers, Json } from "../answers";
import { type Adjustment, type Adjustments, type Mark, markId, placeId, type Template } from "../model";
import { scanSteps } from "../scan";
import { schemaFrom, type SchemaSource } from "../schema/source";

/** A template as the user has it read, with her answers. */
export interface Filling {
  readonly template: Template;
  readonly answers: Answers;
  readonly adjustments: Adjustments;
  readonly source?: SchemaSource;
  /** Set if it is not the document's own. */
  readonly locale?: string;
}

/** The story, the paragraph in it and the offset in that: unlike an id, these hold for as long as the text does. */
type Place = readonly [number, number, number];

/** A filling as JSON. */
export interface StoredFilling {
  readonly answers: readonly { readonly id: string; readonly place?: Place; readonly answer: Json }[];
  readonly adjustments: readonly (Adjustment & { readonly place: Place })[];
  readonly source?: SchemaSource;
  readonly locale?: string;
}

export function startFilling(snapshot: Snapshot, like: Partial<Filling> = {}): Filling {
  return atOnce(fillingSteps(snapshot, like));
}

export function* fillingSteps(
  snapshot: Snapshot,
  { source, locale, adjustments = new Map() }: Partial<Filling>,
): Steps<Filling> {
  const template = yield* scanSteps(snapshot, { adjustments, locale, schema: schemaFrom(source) });
  return { template, answers: new Map(), adjustments, source, locale };
}

function placeOf(snapshot: Snapshot, mark: Mark): Place {
  const { paragraph, from } = mark.flow.spanOf(mark);
  const { story, index } = locate(snapshot, paragraph);
  return [snapshot.stories.indexOf(story), index, from];
}

export function storedFilling({ template, answers, adjustments, source, locale }: Filling): StoredFilling {
  const { snapshot, marks, questions } = template;
  const placed = new Map(questions.map(({ id, variable, marks: [mark] }) => [id, variable ? undefined : mark]));
  return {
    answers: [...answers].map(([id, answer]) => ({
      id,
      place: placed.get(id) && placeOf(snapshot, placed.get(id)!),
      answer,
    })),
    adjustments: marks.flatMap((mark) =>
      adjustments.has(markId(mark)) ? { ...adjustments.get(markId(mark)), place: placeOf(snapshot, mark) } : [],
    ),
    source,
    locale,
  };
}

/** `snapshot` has the text that the filling was stored for. A question's id may have shifted, so its place decides. */
export function restoredFilling(snapshot: Snapshot, stored: StoredFilling): Filling {
  const adjustments = new Map(
    stored.adjustments.map(({ place: [story, index, from], ...adjustment }) => [
      placeId({ paragraph: snapshot.stories[story]?.paragraphs[index]?.id ?? -1, from, to: from }),
      adjustment,
    ]),
  );
  const filling = startFilling(snapshot, { source: stored.source, locale: stored.locale, adjustments });
  const idsAt = groupBy(
    filling.template.questions.filter(({ marks, variable }) => marks[0] && !variable),
    ({ marks }) => String(placeOf(snapshot, marks[0]!)),
  );
  const answers = stored.answers.map(({ id, place, answer }) => {
    const [there, ...others] = idsAt.get(String(place)) ?? [];
    return [there && !others.length ? there.id : id, answer] as const;
  });
  return { ...filling, answers: new Map(answers) };
}

export function isSameFilling(a: Filling, b: Filling): boolean {
  const isSame = (x: unknown, y: unknown): boolean => x === y || JSON.stringify(x) === JSON.stringify(y);
  return (
    a.answers.size === b.answers.size &&
    [...a.answers].every(([id, answer]) => isSame(answer, b.answers.get(id))) &&
    a.adjustments.size === b.adjustments.size &&
    [...a.adjustments].every(([id, adjustment]) => isSame(adjustment, b.adjustments.get(id))) &&
    isSame(a.source, b.source) &&
    a.locale === b.locale
  );
}
