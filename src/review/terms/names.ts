import type { Extent } from "../../document/snapshot";

export interface Name extends Extent {
  readonly text: string;
  /** It ends in a legal form, such as `Ltd`. */
  readonly company: boolean;
}

const FORMS =
  "inc|incorporated|corp|corporation|company|co|ltd|limited|llc|l\\. ?l\\. ?c|llp|l\\. ?l\\. ?p|lp|l\\. ?p|plc|p\\.l\\.c|gmbh|ag|s\\.?a\\.?s?|n\\.?v|b\\.?v|n\\.a|p\\.c|s\\.p\\.a|s\\.?r\\.?l|sarl|asa|ab|a/s|oy|k\\.k|se|pte|pty|pvt";
const FORM = new RegExp(`^(?:${FORMS.replaceAll("\\.", " ?\\.")}) ?\\.?$`, "i");
const AFTER_COMMA = new RegExp(
  `^ ?, ?(?:${FORMS.replaceAll("\\.", " ?\\.")}|jr|sr|iii?|national association)(?![\\p{L}\\d])\\.?`,
  "iu",
);
/** Text taken from a PDF may have a space before a full stop or a hyphen. */
const TOKEN = /[\p{L}\d](?:[\p{L}\d.'&/+!¢-]| (?=\.\p{Lu}\.|\. |-\p{L})){0,40}|&/gu;
const JOINS = /^(?:of|de|van|von|der|la|du|&)$/;
const NEVER =
  /^(?:this|agreement|between|among|by|and|whereas|witnesseth|recitals?|dear|attn|attention|re|exhibit|confidential(?:ity)?|parties|party|with|as|is|in|to|for|i|if|it|its|we|you|now|mr|ms|mrs|dr|logo|via|ladies|gentlemen|name|title|date|dated|non-?disclosure|made|neither|nor|form|employee|executive|employer)\.?$/i;

/** Runs of capitalised words, as the names of people and companies are written. */
export function namesIn(text: string): Name[] {
  const tokens = [...text.matchAll(TOKEN)].map((match) => ({
    word: match[0],
    from: match.index,
    to: match.index + match[0].length,
  }));
  const starts = (word = ""): boolean => /^(?:\p{Lu}|\d+[\p{Lu}¢]|\p{Ll}{1,2}\p{Lu})/u.test(word) && !NEVER.test(word);
  const names: Name[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const { from, word: first } = tokens[i]!;
    if (!starts(first) || FORM.test(first)) continue;
    let company = false;
    for (let count = 0; count < 12; count++) {
      const [token, next, beyond] = [tokens[i]!, tokens[i + 1], tokens[i + 2]];
      if (!next) break;
      const gap = text.slice(token.to, next.from);
      const form = FORM.test(next.word) && !/^(?:company|corporation|limited|co|se|ab|sas?|ag)\.?$/.test(next.word);
      const joins =
        (JOINS.test(next.word) && (starts(beyond?.word) || FORM.test(beyond?.word ?? ""))) ||
        (/^and$/i.test(next.word) &&
          /^(?:company|co|associates|sons|trust)\.?$/i.test(beyond?.word ?? "") &&
          starts(beyond!.word));
      const ended = /^\p{L}{4,}\.$/u.test(token.word) && !FORM.test(token.word);
      const goesOn =
        gap === " " || (gap === "" && token.word === "&")
          ? form ||
            (!ended &&
              (!company ||
                /^I+$/.test(next.word) ||
                (/^(?:of|partnership)$/i.test(next.word) && !token.word.endsWith("."))) &&
              (starts(next.word) || joins || (/^\d{1,2}$/.test(next.word) && starts(beyond?.word))))
          : gap.length < 4 &&
            !/^\w\w \d{5}/.test(text.slice(next.from, next.from + 8)) &&
            AFTER_COMMA.test(text.slice(token.to, token.to + 30));
      if (!goesOn) break;
      company = form;
      i++;
    }
    const { word, to } = tokens[i]!;
    const end = word.endsWith(".") && !/^(?:inc|corp|co|ltd|jr|sr|.{1,2}\..{1,4})\.$/i.test(word) ? to - 1 : to;
    let start = from;
    // `Sears, Roebuck and Co.`
    const firm = /^\S+ (?:&|and) /.test(text.slice(from, end));
    while (firm && names.at(-1)?.to === start - 2 && /^[\p{L}-]+, $/u.test(text.slice(names.at(-1)!.from, start)))
      start = names.pop()!.from;
    const name = text.slice(start, end).replace(/ \.$/, "");
    company ||= / (?:inc|ltd|llc|corporation|company|limited|bank|co)(?![\w-])/i.test(name);
    names.push({ from: start, to: end, text: name, company });
  }
  return names;
}

/** Equal for two spellings that differ only in case, punctuation or the length of the legal form. */
export function nameKey(name: string): string {
  return name
    .toLowerCase()
    .replaceAll("&", "and")
    .replace(/^the /, "")
    .replace(/\b(inc|corp|co)(?:orporated|oration|mpany)\b/g, "$1")
    .replace(/\blimited\b/g, "ltd")
    .replace(/[^\p{L}\d]/gu, "");
}
