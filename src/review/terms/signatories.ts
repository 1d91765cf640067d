import { type Contract, type Rated, rated } from "../contract";
import { normalise } from "../text/sentences";
import { namesIn } from "./names";

export interface Signatory extends Rated {
  readonly name: string;
  readonly title?: string;
  /** The company that the signature is for. */
  readonly party?: string;
  /** Nothing says that they sign for anyone else. */
  readonly personal: boolean;
}

const SIGNS = /(?:\/s\/|\b(?:print(?:ed)? )?name ?:)[ \t]{0,20}\n?[ \t]{0,20}/gi;
const FIELD = /\s{2}|[\t\n,(]|--|__|\b(?:by|name|title|its|date|signature|address) ?:|\/s\//i;
const TITLE = /\b(?:title|its|position) ?:[ \t]{0,20}\n?(\p{L}[^\n\t]{1,70})/iu;
const OFFICE =
  /^[^\n]{0,40}[\n,] ?(?:[^\n]{0,40}\n)?([^\n]{0,30}\b(?:president|officer|director|counsel|secretary|chairman|manager|partner|ceo|cfo|vp)\b[^\n]{0,30})/i;

/** Those whose names follow `/s/`, or `Name:` in a signature block. */
export function signatoriesOf(contract: Contract): Signatory[] {
  const { text } = contract;
  const blocks = contract.outline.filter(({ kind }) => kind === "signatures");
  const found = new Map<string, Signatory>();
  let last = 0;
  for (const match of text.matchAll(SIGNS)) {
    const start = match.index + match[0].length;
    const signs = match[0].startsWith("/") || blocks.some(({ from, to }) => from <= start && start <= to);
    const written = text
      .slice(start, start + 60)
      .split(FIELD)[0]!
      .trimEnd();
    const name = normalise(written);
    if (!signs || !/^\p{Lu}[\p{L}.'-]{0,25}(?: \p{L}[\p{L}.'-]{0,25}){1,4}$/u.test(name)) continue;
    const key = name.toLowerCase().replace(/ .* /, " ");
    const above = text.slice(Math.max(last, match.index - 160), match.index);
    last = start + written.length;
    if (found.has(key)) continue;
    const below = text.slice(last, last + 130).split(/\/s\/|\bby ?:/i)[0]!;
    const title = (TITLE.exec(below) ?? OFFICE.exec(below))?.[1]!.split(/\s{2}|\b\w+ ?:/)[0]!.trim();
    const party = above
      .split("\n")
      .filter((line) => !/^\s*by ?:/i.test(line))
      .flatMap((line) => namesIn(normalise(line)))
      .findLast(({ company, text }) => company && !/^the company$/i.test(text))?.text;
    const personal =
      !party && !title && (!/\bby\W{0,9}$/i.test(above) || /\b(?:employee|executive)\W/i.test(above.slice(-30)));
    found.set(key, { name, title, party, personal, ...rated(contract, { from: start, to: last }, 0.8) });
  }
  return [...found.values()];
}
