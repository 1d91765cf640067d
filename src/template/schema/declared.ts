import Big from "big.js";
import { TagError } from "../logic/expression";
import { looseKey } from "../questions/names";
import { Day, formatDay, formatPattern, readDay } from "../values/dates";
import { Duration, formatDuration, readDuration } from "../values/durations";
import { AnswerError } from "../values/locale";
import { formatMoney, Money, readMoney } from "../values/money";
import { formatAmount, formatNumber, readNumber } from "../values/numbers";
import { Declared, fromJson, isList, isRecord, isUndefined, keyIn, show, type Value } from "../values/value";
import { readYesNo } from "../values/yes-no";
import type { Setting } from "./schema";

/** An answer as its declared type takes and prints it. Throws an `AnswerError` if it does not fit. */
export function asDeclared(value: Value, setting: Setting, locale: string): Value {
  if (isUndefined(value) || value === "" || value instanceof Declared) return value;
  const { type, fields, options } = setting;
  if (fields) {
    const record = (item: Value): Value => withFields(item, fields, locale);
    return type === "list" ? listOf(value).map(record) : record(value);
  }
  if (type === "list") return listOf(value);
  if (type === "multichoice") return (isList(value) ? value : [value]).map((item) => option(item, options, locale));
  if (type === "choice") return option(value, options, locale);
  if (!type) return value;
  if (isList(value) || isRecord(value)) throw new AnswerError("This takes one value, not a list or a record.");
  const text = show(value, { dialect: "jinja", locale }).trim();
  switch (type) {
    case "boolean":
      return readYesNo(text) ?? refuse(text, "yes or no");
    case "date": {
      if (setting.strictly && text.includes("/"))
        throw new AnswerError(`“${text}” could be read two ways. Write the date as 2029-03-14.`);
      const day = value instanceof Day ? value : (readDay(text, locale)?.day ?? refuse(text, "a date"));
      return new Declared(
        day,
        setting.format ? formatPattern(day, setting.format, setting.strictly ? "en" : locale) : formatDay(day, locale),
      );
    }
    case "duration": {
      const duration = value instanceof Duration ? value : (readDuration(text) ?? refuse(text, "a length of time"));
      return new Declared(duration, formatDuration(duration, locale));
    }
    case "money":
      return money(
        value instanceof Big
          ? value
          : (readMoney(text, locale) ?? readNumber(text, locale) ?? refuse(text, "an amount")),
        setting,
        locale,
      );
    case "number":
    case "percent": {
      const number =
        value instanceof Big ? value : (readNumber(text.replace(/ ?%$/, ""), locale) ?? refuse(text, "a number"));
      if (number.lt(setting.min ?? number) || number.gt(setting.max ?? number))
        throw new AnswerError(
          `It must be ${number.lt(setting.min ?? number) ? `at least ${setting.min}` : `at most ${setting.max}`}.`,
        );
      return type === "number" ? number : new Declared(number, `${formatNumber(number, locale)}%`);
    }
    default:
      return setting.strictly === "party" ? party(text) : value;
  }
}

function refuse(text: string, wanted: string): never {
  throw new AnswerError(`“${text}” is not ${wanted}.`);
}

function listOf(value: Value): readonly Value[] {
  if (!isList(value)) throw new AnswerError("This takes a list.");
  return value;
}

function option(value: Value, options: readonly string[] | undefined, locale: string): Value {
  const text = show(value, { dialect: "jinja", locale });
  return !options || options.includes(text)
    ? text
    : (options.find((each) => looseKey(each) === looseKey(text)) ?? refuse(text, `one of: ${options.join(", ")}`));
}

function money(given: Big | Money, { currencies }: Setting, locale: string): Value {
  const currency = given instanceof Money ? given.currency : currencies?.length === 1 ? currencies[0] : undefined;
  if (currencies && !currencies.includes(currency ?? ""))
    throw new AnswerError(`The amount must be in ${currencies.join(" or ")}.`);
  const amount = given instanceof Money ? given.amount : given;
  if (!currency) return new Declared(amount, formatAmount(amount, locale));
  const typed = new Money(amount, currency);
  return new Declared(typed, formatMoney(typed, currency === "USD" && locale.startsWith("en") ? "en-US" : locale));
}

function party(name: string): string {
  if (!name || /\]\(/.test(name)) throw new AnswerError("A party’s name cannot be blank, or a link.");
  if (/[.,;:!?]$/.test(name)) throw new AnswerError(`A party’s name cannot end in “${name.at(-1)}”.`);
  return name;
}

function withFields(value: Value, fields: readonly Setting[], locale: string): Value {
  if (!isRecord(value)) throw new AnswerError(`This takes ${fields.map(({ key }) => key).join(", ")}.`);
  const record = new Map(value);
  for (const field of fields) {
    const key = keyIn(value, field.key) ?? field.key;
    try {
      const typed = asDeclared(value.get(key) ?? fromJson(field.default), field, locale);
      if (typed === undefined && field.required) throw new AnswerError("It is missing.");
      if (typed !== undefined) record.set(key, typed);
    } catch (error) {
      throw error instanceof AnswerError || error instanceof TagError
        ? new AnswerError(`${field.key}: ${error.message}`)
        : error;
    }
  }
  return record;
}
