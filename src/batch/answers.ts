import { UserError } from "../document/errors";
import { shorten } from "../document/text";
import { type Answers, fromTyped, type Json } from "../template/answers";
import { isDoubtful } from "../template/doubts";
import type { Question, Template } from "../template/model";
import { type DateOrder, dayIn, ordersOf, readsTwoWays } from "../template/values/date-order";
import { type Day, formatDay, readDay, refuseDayNumber } from "../template/values/dates";
import { AnswerError } from "../template/values/locale";
import { separators } from "../template/values/numbers";
import { readYesNo } from "../template/values/yes-no";
import type { Matching } from "./columns";
import { type Cell, isFilled, type Row } from "./sheet";
import type { Column, Table } from "./table";

/** An empty cell is no answer. This is the answer that leaves a blank empty. */
const NOTHING = "[empty]";

export interface Source {
  readonly template: Template;
  readonly table: Table;
  readonly matching: Matching;
  /** They stand for what no column gives, and never for an empty cell. */
  readonly shared: Answers;
  /** How to read 03/04/2027 in a column that has no date to settle it. */
  readonly dateOrder?: DateOrder;
}

export interface RowProblem {
  readonly message: string;
  /** Such as `C4`, and its column's heading. */
  readonly cell?: string;
  readonly heading?: string;
  /** For one that no column answers. */
  readonly question?: Pick<Question, "id" | "label">;
  /** The document's words at the place. */
  readonly quote?: string;
}

export interface RowAnswers {
  readonly answers: Answers;
  readonly problems: readonly RowProblem[];
  /** Cells that were used, but may not say what the user thinks. */
  readonly notices: readonly RowProblem[];
}

/** `1,234` or `1.234`, with any sign or unit around it. */
const TWO_WAY_NUMBER = /^(\D*[1-9]\d{0,2})([.,])(\d{3}\D*)$/;
/** What programs export in place of a missing number or date. */
const NO_VALUE = /^(?:NaN|NaT|null|undefined|[+-]?inf(?:inity)?)$/i;

/** Reads each row's cells as answers. What a cell leaves open, the rest of its column, or of the file, may settle. */
export function answerReader(source: Source): (row: Row) => RowAnswers {
  const numeric = [...source.matching.keys()].filter((column) => isNumeric(questionOf(column, source)));
  const decimals = provenDecimals(numeric.flatMap((column) => typedTexts(column, source.table)));
  const readers = [...source.matching].map(([column, key]) => ({
    column,
    key,
    question: questionOf(column, source),
    read: cellReader(column, source, decimals),
  }));
  return (row) => {
    const answers = new Map(source.shared);
    const problems: RowProblem[] = [];
    const notices: RowProblem[] = [];
    for (const { column, key, question, read } of readers) {
      const cell = row.cells[column.index];
      answers.delete(key);
      if (!isFilled(cell)) continue;
      try {
        answers.set(key, read(cell));
        const notice = noticeOn(cell, question, source.template.locale);
        if (notice) notices.push(problemAt(column, row, notice));
      } catch (error) {
        if (!(error instanceof AnswerError || error instanceof UserError)) throw error;
        problems.push(problemAt(column, row, error.message));
      }
    }
    return { answers, problems, notices };
  };
}

export function problemAt({ heading, letter }: Column, row: Row, message: string): RowProblem {
  return { heading, cell: letter + row.number, message };
}

/** The first date that can be read only with a `dateOrder`. */
export function twoWayDate(source: Source): string | undefined {
  return [...source.matching.keys()]
    .filter((column) => readsDates(questionOf(column, source)))
    .map((column) => typedTexts(column, source.table))
    .filter((texts) => !provenOrders(texts).size)
    .flatMap((texts) => texts.filter((text) => readsTwoWays(text)))[0];
}

function questionOf(column: Column, { template, matching }: Source): Question | undefined {
  return template.questions.find(({ id }) => id === matching.get(column));
}

/** The cells whose meaning the file does not record. */
function typedTexts({ index }: Column, { rows }: Table): string[] {
  return rows.flatMap(({ cells: { [index]: cell }, problem }) =>
    cell && !problem && !cell.isNumber && !cell.day ? [cell.text] : [],
  );
}

function cellReader(column: Column, source: Source, fileDecimals: ReadonlySet<string>): (cell: Cell) => Json {
  const { locale } = source.template;
  const question = questionOf(column, source);
  const texts = typedTexts(column, source.table);
  const [orders, ownDecimals] = [provenOrders(texts), provenDecimals(texts)];
  const decimals = ownDecimals.size ? ownDecimals : fileDecimals;
  const order = orders.size > 1 ? undefined : ([...orders][0] ?? source.dateOrder);

  return ({ text, day, isNumber, problem }) => {
    if (problem) throw new AnswerError(problem);
    if (question?.type === "boolean") return readYesNo(text) ?? refuseYesNo(text);
    if (text.toLowerCase() === NOTHING)
      return !question || (printsAsGiven(question) && !question.setting?.default) ? "" : " ";
    if (day) return dateAnswer(text, day, question, locale);
    if (question?.type === "date") refuseDayNumber(text);
    if (takesDigits(question) && NO_VALUE.test(text)) throw new AnswerError(`The cell shows the error “${text}”.`);
    if (readsDates(question) && readsTwoWays(text)) {
      if (!order)
        throw new AnswerError(`“${text}” could be read two ways. Write the month in words, or the date as 2027-03-15.`);
      return dateAnswer(text, dayIn(text, order), question, locale);
    }
    if (question && isNumeric(question) && !isNumber && !printsAsGiven(question))
      return numberAnswer(text, decimals, question, locale);
    // To a tag's condition, any text is a yes.
    if (question?.variable?.tested && /^false$/i.test(text)) return false;
    return fromTyped(question, text);
  };
}

function noticeOn(
  { text, unrounded, isNumber, day }: Cell,
  question: Question | undefined,
  locale: string,
): string | undefined {
  if (unrounded) return `The cell holds ${unrounded}. It was used as it is shown, “${text}”.`;
  if (question?.type === "percent" && /^0[.,]\d+$/.test(text))
    return `“${text}” was used as it stands. If it means a share of 1, format the cell as a percentage.`;
  return question &&
    takesDigits(question) &&
    !isNumber &&
    !day &&
    text.toLowerCase() !== NOTHING &&
    isDoubtful(question.type, text, locale)
    ? `“${shorten(text, 40)}” is not a number or a date. It was used as it stands.`
    : undefined;
}

function refuseYesNo(text: string): never {
  throw new AnswerError(`This takes yes or no, not “${shorten(text, 40)}”.`);
}

/** Every place is a tag in braces that writes the answer as it stands. */
function printsAsGiven({ marks, variable, setting }: Question): boolean {
  return (
    !setting?.type &&
    !variable?.types.size &&
    marks.length > 0 &&
    marks.every(({ isTag, form, slot }) => isTag && form !== "cyan" && !slot?.datePart)
  );
}

function isNumeric(question: Question | undefined): boolean {
  return question?.type === "number" || question?.type === "money" || question?.type === "percent";
}

function takesDigits(question: Question | undefined): boolean {
  return isNumeric(question) || question?.type === "date";
}

function readsDates(question: Question | undefined): boolean {
  return question?.type === "date" && !printsAsGiven(question);
}

/** The orders that some date, such as 15/03/2027, can only be in. */
function provenOrders(texts: readonly string[]): Set<DateOrder> {
  return new Set(texts.map(ordersOf).flatMap((orders) => (orders.length === 1 ? orders : [])));
}

/** The date as it is shown, unless the template would take that for another day, or for no date where it needs one. */
function dateAnswer(shown: string, day: Day, question: Question | undefined, locale: string): string {
  const iso = day.utc.toISOString().slice(0, 10);
  if (question?.setting?.type === "date") return iso;
  const readAs = (text: string): string | undefined => {
    try {
      return readDay(text, locale)?.day.utc.toISOString().slice(0, 10);
    } catch (error) {
      if (error instanceof AnswerError) return undefined;
      throw error;
    }
  };
  if (readAs(shown) === iso || (readAs(shown) === undefined && !readsDates(question))) return shown;
  const inWords = formatDay(day, locale);
  return readAs(inWords) === iso ? inWords : iso;
}

/** The decimal marks that some number, such as 1.234,50 or 1,234,567, can only have. */
function provenDecimals(texts: readonly string[]): Set<string> {
  return new Set(
    texts.flatMap((text) => {
      const digits = /^\D*(\d[\d.,]*\d)\D*$/.exec(text)?.[1] ?? "";
      const marks: string[] = digits.match(/[.,]/g) ?? [];
      const last = marks.at(-1);
      if (!last || TWO_WAY_NUMBER.test(text)) return [];
      return marks.indexOf(last) === marks.length - 1 ? [last] : [last === "," ? "." : ","];
    }),
  );
}

/** Without proof in the file, 1.234 is read by the template's locale only if that makes a rate a fraction, or else a thousand. */
function numberAnswer(text: string, decimals: ReadonlySet<string>, { type }: Question, locale: string): string {
  const [, before, mark, after] = TWO_WAY_NUMBER.exec(text) ?? [];
  const { decimal } = separators(locale);
  if (!mark || (decimals.size === 1 && decimals.has(decimal))) return text;
  if (decimals.size === 1) return before + (mark === "," ? "." : ",") + after;
  if (decimals.size || (type === "percent") !== (mark === decimal))
    throw new AnswerError(
      `“${text}” could be thousands or a fraction. Write thousands without a separator, or add a zero to the fraction.`,
    );
  return text;
}
