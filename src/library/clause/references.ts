import { citationsIn } from "../../template/references/find";
import { type Change, changed, type Clause, partsOf, proseOf, reworded, textOf } from "./clause";

export const BY_LETTER =
  /\b(?:sub-?)?(?:section|clause|paragraph)s? \(\w{1,4}\)(?:(?:,? (?:and|or|to|through) |, )\(\w{1,4}\))*/gi;
export const ATTACHMENT = /^(?:schedule|exhibit|annex)/i;

export interface Referred {
  readonly clause: Clause;
  /** The words of references to what is not in the clause. They are left as they are. */
  readonly outside: readonly string[];
}

/** Gives references within the clause their new numbers. `paths` has, for each old number, the new one. */
export function withReferences(clause: Clause, paths: ReadonlyMap<string, string>): Referred {
  const outside = new Set<string>();
  const prose = proseOf(clause).map(textOf).join("\n").replace(BY_LETTER, "");
  const lastOf = (path: string): string => /\([^()]*\)$/.exec(path)?.[0] ?? path;
  const own = partsOf(clause).flatMap(({ path }) => path ?? []);

  const numbered = (text: string): Change[] =>
    citationsIn(text).flatMap(({ match, numbers, mayBeALaw, saysItIsOurs }) =>
      numbers.flatMap(({ from, to }) => {
        if (mayBeALaw && !saysItIsOurs) return [];
        // In `7.2(a)`, the `(a)` may be an item inside the clause's own text.
        let old = text.slice(from, to);
        while (!own.includes(old) && old.endsWith(")") && prose.includes(` ${lastOf(old)} `))
          old = old.slice(0, old.lastIndexOf("("));
        const isOurs = (match[1] ? !ATTACHMENT.test(match[1]) : saysItIsOurs) && paths.get(old);
        if (!isOurs) outside.add(match[0]);
        return isOurs ? { from, to: from + old.length, text: paths.get(old)! } : [];
      }),
    );
  const lettered = (text: string): Change[] =>
    [...text.matchAll(BY_LETTER)].flatMap((match) =>
      [...match[0].matchAll(/\(\w+\)/g)].flatMap(({ index, 0: label }) => {
        const meant = own.filter((path) => lastOf(path) === label);
        const now = new Set(meant.map((path) => lastOf(paths.get(path) ?? "")));
        if (prose.includes(` ${label} `)) now.add(label);
        const [only = ""] = now;
        const from = match.index + index;
        const isSure =
          now.size === 1 &&
          only &&
          (only === label || !/^ of (?!this)/.test(text.slice(match.index + match[0].length)));
        if (!isSure) outside.add(match[0]);
        return isSure ? { from, to: from + label.length, text: only } : [];
      }),
    );
  const result = reworded(clause, (words) => changed(words, [...numbered(textOf(words)), ...lettered(textOf(words))]));
  return { clause: result, outside: [...outside] };
}
