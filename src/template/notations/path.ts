import { type Expression, literal, named } from "../logic/expression";

const STEP = "[\\p{L}\\p{N}_'’-]+";
const PATH = new RegExp(`^[\\p{L}_][\\p{L}\\p{N}_'’-]*(?:(?: ${STEP}){1,5}|(?:\\.${STEP}|\\[${STEP}\\])*)$`, "u");
const JINJA_WORD = / (?:if|or|and|not|in|is|-) |^not /;

/** The name of the current item of a loop. No answer can have it. */
export const ITEM = ".";

/** `Client Name`, `lessor.name`, `Units[0].Floor`, or `.` for the current item. */
export function readPath(text: string): Expression | undefined {
  const path = text.trim();
  if (path === ITEM) return named(ITEM);
  if (/^[a-zA-Z_]\w*$/.test(path)) return named(path === "this" ? ITEM : path);
  if (!PATH.test(path) || /\[['’]/.test(path)) return undefined;
  const [name, ...keys] = path.replaceAll("]", "").split(/[.[]/);
  return keys.reduce<Expression>(
    (of, key) => ({ kind: "member", of, key: literal(key) }),
    named(name === "this" ? ITEM : name!),
  );
}

/** Words such as `a or b` could be a name, but in double braces they are Jinja. */
export function looksLikeJinja(text: string): boolean {
  return JINJA_WORD.test(text.trim());
}
