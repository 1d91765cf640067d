import Big from "big.js";
import { Day } from "../values/dates";
import { readDuration } from "../values/durations";
import { Money } from "../values/money";
import type { Value } from "../values/value";
import { type Dialect, TagError } from "./expression";

export type Token =
  | { readonly kind: "value"; readonly text: string; readonly value: Value }
  /** `marked` is a name written with `@`, which is never an operator. */
  | { readonly kind: "word"; readonly text: string; readonly marked: boolean }
  | { readonly kind: "sign"; readonly text: string };

/** `@name` takes inner hyphens, so subtraction needs spaces. */
export const CYAN_NAME = "[\\p{L}_][\\p{L}\\p{N}_]*(?:-[\\p{L}\\p{N}_]+)*";

const QUOTED = /["“”„]((?:[^"“”\\]|\\.)*)["“”]|['‘’]((?:[^'‘’\\]|\\.)*)['‘’]/y;
const SIGN = /[=!<>]=|!in\b|[-+*/%~=<>()[\],.|]/iy;
const WORD = /@?[\p{L}_][\p{L}\p{N}_]*/uy;
const CYAN_WORD = new RegExp(`@?${CYAN_NAME}(?:['’]s\\b)?`, "uy");
const NUMBER = /\d{1,40}(?:\.\d{1,40})?/y;
const CYAN_DATE = /(\d{4})_(\d{1,2})_(\d{1,2})\b/y;
const CYAN_UNIT = / ?(?:([A-Z]{3})|(?:day|week|month|quarter|year)s?)\b/y;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t" };

export function tokenize(source: string, dialect: Dialect): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const cyan = dialect === "cyan";

  const cyanNumber = (digits: string): Value => {
    const number = new Big(digits).round(4, Big.roundDown);
    const start = at;
    const unit = take(CYAN_UNIT);
    if (unit && !unit[1]) return readDuration(number.toFixed() + unit[0]) ?? number;
    if (unit && !/^(?:AND|NOT)$/.test(unit[1]!)) return new Money(number, unit[1]!);
    at = start;
    return number;
  };

  for (take(/\s*/y); at < source.length; take(/\s*/y)) {
    let found;
    if ((found = take(QUOTED))) {
      const text = found[1] ?? found[2]!;
      tokens.push({
        kind: "value",
        text: found[0],
        value: dialect === "jinja" ? text.replace(/\\(.)/g, (_, char: string) => ESCAPES[char] ?? char) : text,
      });
    } else if (cyan && (found = take(CYAN_DATE))) {
      const day = new Day(Number(found[1]), Number(found[2]), Number(found[3]));
      if (!day.exists) throw new TagError(`There is no such date as ${found[0]}.`);
      tokens.push({ kind: "value", text: found[0], value: day });
    } else if ((found = take(tokens.at(-1)?.text === "." ? /\d{1,9}/y : NUMBER)))
      tokens.push({ kind: "value", text: found[0], value: cyan ? cyanNumber(found[0]) : new Big(found[0]) });
    else if ((found = take(SIGN))) tokens.push({ kind: "sign", text: found[0].toLowerCase() });
    else if ((found = take(cyan ? CYAN_WORD : WORD))) {
      const marked = found[0].startsWith("@");
      tokens.push({ kind: "word", text: marked && cyan ? found[0].slice(1) : found[0], marked });
    } else
      throw new TagError(
        /["'“‘]/.test(source[at]!) ? "A quotation mark is never closed." : `“${source[at]}” has no meaning here.`,
      );
  }
  return tokens;
}
