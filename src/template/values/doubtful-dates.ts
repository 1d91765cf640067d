import type { Answers } from "../answers";
import type { Template } from "../model";
import { readsTwoWays } from "./date-order";
import { formatDay, readDay } from "./dates";

/** A warning for each date whose day and month could change places. */
export function doubtfulDates({ questions, locale }: Template, answers: Answers): string[] {
  return questions.flatMap(({ id, label, type }) => {
    const answer = answers.get(id);
    if (type !== "date" || typeof answer !== "string" || !readsTwoWays(answer.trim())) return [];
    const day = formatDay(readDay(answer, locale)!.day, "en-GB");
    return `${label}: “${answer}” could be read two ways. In ${locale} it is ${day}.`;
  });
}
