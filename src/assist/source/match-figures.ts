import { type Period } from "../../review/terms/quantities";
import { isSubset, likeness, LIKENESS, nameOf } from "./names";
import type { Reading } from "./proposal";
import { type Value, valueText } from "./quantities";
import type { Fact } from "./stated/facts";
import { areKindredTopics, topicNamed } from "./topics";
import type { Want } from "./wants";

/** A figure that is for a question, but cannot be its answer as it stands. */
export interface Misfit {
  readonly want: Want;
  readonly fact: Fact;
}

const SCORES = { words: 1, kindred: 2, near: 3, topic: 4, synonym: 5, same: 6 };

function scoreOf(want: Want, { value, pair, topic, role, words }: Fact): number {
  const isBare = value.kind === "number" && pair !== undefined && /^[\d.,\s]+k?$/i.test(pair.value);
  const kind = want.kind ?? want.topic?.kind;
  if (value.kind !== kind && !(isBare && want.kind && kind !== "date")) return 0;
  const alike = pair ? Math.max(0, ...want.names.map((name) => likeness(name, nameOf(pair.label)))) : 0;
  // A text is answered with all that its label says.
  if (alike && !want.kind) return 0;
  if (alike) return alike === LIKENESS.same ? SCORES.same : alike === LIKENESS.synonym ? SCORES.synonym : SCORES.near;
  if (role && want.names.some((name) => name.role && name.role !== role)) return 0;
  const own = isBare ? topicNamed(pair.label, kind) : topic;
  if (own && want.topic)
    return own === want.topic ? SCORES.topic : areKindredTopics(own, want.topic) ? SCORES.kindred : 0;
  if (!want.kind) return 0;
  const named = want.names.some((name) => name.words.size > 1 && isSubset(name.words, words));
  const shared = [...want.words].filter((word) => words.has(word)).length;
  const label = pair && nameOf(pair.label).words;
  const isInClause = label !== undefined && label.size > 1 && isSubset(label, want.words);
  return named || isInClause || (shared >= 3 && shared >= 0.7 * want.words.size) ? SCORES.words : 0;
}

const IN_SMALLEST = { week: [7, "day"], year: [12, "month"] } as const;

function counted({ count, unit }: Period, wanted: Period["unit"]): number | undefined {
  const [[size, base], [wantedSize, wantedBase]] = [unit, wanted].map(
    (each) => IN_SMALLEST[each as keyof typeof IN_SMALLEST] ?? [1, each],
  ) as [[number, string], [number, string]];
  const exact = (count * size) / wantedSize;
  return base === wantedBase && (unit === wanted || Number.isInteger(exact)) ? exact : undefined;
}

/** Undefined if the template counts in something else, such as months for days. */
export function figureAnswer(want: Pick<Want, "unit" | "topic">, value: Value, locale: string): string | undefined {
  // A week of leave has as many days as the employee works.
  if (value.kind === "period" && want.topic?.title === "Paid leave" && (want.unit ?? value.unit) !== value.unit)
    return undefined;
  if (value.kind === "period" && want.unit)
    return counted(value, want.unit)?.toLocaleString(locale, { useGrouping: false });
  return valueText(value, locale);
}

/** Each figure goes to the question that it fits best. One that fits several equally goes to none, unless by name. */
export function matchFigures(
  wants: readonly Want[],
  facts: readonly Fact[],
  locale: string,
): { readings: Reading[]; misfits: Misfit[] } {
  const matches = facts.flatMap((fact) => {
    const scored = wants
      .map((want) => ({ want, fact, score: scoreOf(want, fact) }))
      .filter(({ score }) => score > 0)
      .map((match) => ({ ...match, rank: rankOf(match.want, fact, match.score) }));
    const top = Math.max(...scored.map(({ rank }) => rank));
    const best = scored.filter(({ rank }) => rank === top);
    return best.length > 1 && best[0]!.score < SCORES.synonym
      ? []
      : best.map((each) => ({ ...each, isAlone: best.length === 1 }));
  });
  const [readings, misfits]: [Reading[], Misfit[]] = [[], []];
  for (const { want, fact, score, isAlone } of matches) {
    if (score <= SCORES.kindred && matches.some((other) => other.want === want && other.score > SCORES.kindred))
      continue;
    const { value, from, to } = fact;
    const answer = clashes(want, fact) ? undefined : figureAnswer(want, value, locale);
    const isNamed =
      score >= SCORES.synonym ||
      (score === SCORES.topic &&
        fact.pair !== undefined &&
        topicNamed(fact.pair.label, want.topic!.kind) === want.topic);
    const isAsStated =
      (value.kind !== "money" || (want.rate ?? "once") === (fact.rate ?? "once")) &&
      (value.kind !== "period" || (want.unit ?? value.unit) === value.unit);
    // A letter's own date is seldom that of the contract.
    const sure = fact.sure && isNamed && isAlone && isAsStated && !/^dated?$/i.test(fact.pair?.label ?? "");
    if (want.unitQuestion && value.kind === "period") {
      const [count, ...unit] = valueText(value, locale).split(" ");
      readings.push({ from, to, question: want.question, answer: count!, sure: false });
      readings.push({ from, to, question: want.unitQuestion, answer: unit.join(" "), sure: false });
    } else if (answer !== undefined) readings.push({ from, to, question: want.question, answer, sure });
    else if (score >= SCORES.near) misfits.push({ want, fact });
  }
  return {
    readings,
    misfits: misfits.filter(
      ({ want, fact }) => fact.rate !== "once" || !readings.some(({ question }) => question === want.question),
    ),
  };
}

function clashes(want: Want, { rate }: Fact): boolean {
  return want.rate !== undefined && rate !== undefined && want.rate !== rate;
}

/** Between questions on one topic, the rate decides, and then the words that they share with the figure. */
function rankOf(want: Want, fact: Fact, score: number): number {
  const shared = score >= SCORES.synonym ? 0 : [...want.words].filter((word) => fact.words.has(word)).length;
  return (
    (clashes(want, fact) ? 0 : 1000) +
    score * 100 +
    (want.rate && want.rate === fact.rate ? 50 : 0) +
    Math.min(shared, 40)
  );
}
