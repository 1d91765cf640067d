import { extentOf } from "../flow";
import type { Extent } from "../../document/snapshot";
import type { Dialect } from "../logic/expression";
import { CYAN_NAME } from "../logic/tokens";
import { atName, inCondition, nameFrom } from "./syntax";

const QUOTED = `["“”„][^"“”]*["“”]|(?<![\\p{L}\\p{N}])['‘][^'‘’]*['’]`;
const BARE = `(?!(?:and|or|not|in)(?![\\p{L}\\p{N}_-]))${CYAN_NAME}(?:['’]s\\b)?`;
const IN_CYAN = new RegExp(
  [
    QUOTED,
    "^(?:ROW|COLUMN|COL|SECTION) ",
    "\\d[\\d._]*(?: ?(?:[A-Z]{3}|(?:day|week|month|quarter|year)s?)\\b)?",
    `(@${CYAN_NAME}\\(?|${caseless(BARE)}(?: +(?:${caseless(BARE)}|\\d+\\b))*)`,
    CYAN_NAME,
  ].join("|"),
  "gu",
);
const IN_BRACES = new RegExp(`${QUOTED}|(?:\\| *|:)\\w+|([\\p{L}_][\\p{L}\\p{N}_.-]*)`, "gu");
const WHOLE_TAG = /^((?:\{+|<<|«|\[)[#/^]? *)([\p{L}_][\p{L}\p{N}_'’ .-]*?)(?<! ) *(?::\w.*)?(?:\}+|>>|»|\])$/du;

/** The operator words ignore case, but the keywords beside them do not. */
function caseless(pattern: string): string {
  return pattern.replace(/and\|or\|not\|in/, (words) => words.replace(/\w/g, (c) => `[${c}${c.toUpperCase()}]`));
}

export interface Renaming extends Extent {
  readonly text: string;
}

/** The changes to a tag or formula that give each name in it the one that `renamed` has for it, if any. */
export function renamings(source: string, dialect: Dialect, renamed: (name: string) => string | undefined): Renaming[] {
  const inBraces = (name: string): string => nameFrom(name).replaceAll(" ", "_");
  const whole = dialect === "cyan" ? undefined : WHOLE_TAG.exec(source);
  const heir = whole && renamed(whole[2]!);
  if (heir) return [{ from: whole.indices![2]![0], to: whole.indices![2]![1], text: inBraces(heir) }];

  return [...source.matchAll(dialect === "cyan" ? IN_CYAN : IN_BRACES)].flatMap((match) => {
    const old = match[1];
    const name = old && !old.endsWith("(") && renamed(old);
    if (!name) return [];
    const text = dialect !== "cyan" ? inBraces(name) : old.startsWith("@") ? atName(name) : inCondition(name);
    return text ? { ...extentOf(match), text } : [];
  });
}

export function renamedFormula(formula: string, renamed: (name: string) => string | undefined): string {
  return renamings(formula, "cyan", renamed).reduceRight(
    (text, each) => text.slice(0, each.from) + each.text + text.slice(each.to),
    formula,
  );
}
