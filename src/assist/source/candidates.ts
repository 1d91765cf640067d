import { groupBy } from "../../document/collections";
import { nameKey } from "../../review/terms/names";
import type { Json } from "../../template/answers";
import type { Question, Template } from "../../template/model";
import { evaluate } from "../../template/plan/evaluate";
import type { Candidate, Proposal } from "./proposal";
import { quantitiesIn, valueText } from "./quantities";

/** Equal for two ways to write one answer. */
function answerKey(answer: Json): string {
  if (typeof answer !== "string") return JSON.stringify(answer).toLowerCase();
  const [, ...day] = /^(\d{4})年(\d\d?)月(\d\d?)日$/.exec(answer) ?? [];
  if (day.length) return answerKey(day.map((part) => part.padStart(2, "0")).join("-"));
  const [figure, other] = quantitiesIn(answer);
  const isFigure = figure && !other && figure.to - figure.from === answer.length && !/^0\d/.test(answer);
  return isFigure
    ? valueText(figure, "en")
        .replace(/^US(?:D |\$)/, "$")
        .replace("GBP ", "£")
        .replace("EUR ", "€")
    : nameKey(answer);
}

/** One for each answer: the surest, from the latest message, and not in capitals if there is a choice. */
export function distinct(candidates: readonly Candidate[]): Candidate[] {
  const merit = ({ sure, answer, byModel, part }: Candidate): number =>
    Number(!byModel) * 8 +
    Number(/\p{Ll}/u.test(String(answer))) * 4 +
    Number(sure) * 2 +
    Number(part.kind !== "earlier");
  return [...groupBy(candidates, ({ answer }) => answerKey(answer)).values()].map((same) => ({
    ...same.reduce((a, b) => (merit(b) > merit(a) ? b : a)),
    sure: same.some(({ sure }) => sure),
  }));
}

/** A candidate that the template cannot take, such as dollars where it has pounds. */
export interface Refused {
  readonly question: Question;
  readonly candidate: Candidate;
  readonly reason: string;
}

/** Tries each candidate in the template, as a fill would. */
export function usable(template: Template, given: readonly Proposal[]): { proposals: Proposal[]; refused: Refused[] } {
  const refused: Refused[] = [];
  const rounds = Math.max(0, ...given.map(({ candidates }) => candidates.length));
  // Yes, no and options decide which blanks are looked at, so they are tried apart from those.
  const decides = ({ question }: Proposal): boolean => question.type === "boolean" || question.options !== undefined;
  for (const group of [given.filter(decides), given.filter((each) => !decides(each))])
    for (let i = 0; i < rounds; i++) {
      const tried = new Map(
        group.flatMap(({ question, candidates }) => (candidates[i] ? [[question, candidates[i]!] as const] : [])),
      );
      const answers = new Map([...tried].map(([{ id }, { answer }]) => [id, answer]));
      for (const [question, reason] of tried.size ? evaluate(template, answers, { provisional: true }).invalid : [])
        if (tried.has(question)) refused.push({ question, candidate: tried.get(question)!, reason });
    }
  const proposals = given
    .map(({ question, candidates }) => {
      const kept = candidates.filter((candidate) => !refused.some((each) => each.candidate === candidate));
      return {
        question,
        candidates: kept.map((each) => ({ ...each, sure: each.sure && kept.length === candidates.length })),
      };
    })
    .filter(({ candidates }) => candidates.length);
  return { proposals, refused };
}

/** Whether the user's own answer says what `candidate` does. She may have left out a sign that the template has. */
export function agrees(answer: Json, candidate: Candidate): boolean {
  const [own, other] = [answer, candidate.answer].map(answerKey) as [string, string];
  return (
    own === other ||
    (/^[\d.,]+$/.test(own) &&
      Number(own.replaceAll(",", "")) === Number(/^\D{0,4}([\d.,]+)%?$/.exec(other)?.[1]!.replaceAll(",", "")))
  );
}
