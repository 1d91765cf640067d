import type { QuestionType } from "./model";
import { readDay } from "./values/dates";
import { readDuration } from "./values/durations";
import { AnswerError } from "./values/locale";
import { readMoney } from "./values/money";
import { readNumber } from "./values/numbers";

const FITS: Partial<Record<QuestionType, (text: string, locale: string) => unknown>> = {
  date: readDay,
  number: readNumber,
  percent: (text, locale) => readNumber(text.replace(/ ?%$/, ""), locale),
  money: (text, locale) => readMoney(text, locale) ?? readNumber(text, locale),
  duration: (text, locale) => readDuration(text) ?? readNumber(text, locale),
  email: isEmail,
};

export function isEmail(text: string): boolean {
  return /^[^\s@]+@[^\s@.]+\.[^\s@]+$/.test(text);
}

/** A type that is only inferred refuses nothing, but the user should know when her answer is not read as one. */
export function isDoubtful(type: QuestionType, text: string, locale: string): boolean {
  try {
    return text.trim() !== "" && FITS[type] !== undefined && !FITS[type](text.trim(), locale);
  } catch (error) {
    if (error instanceof AnswerError) return true;
    throw error;
  }
}
