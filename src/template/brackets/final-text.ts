import type { Reading } from "./reading";

const STAGE_DIRECTION = new RegExp(
  "^(?:(?:the )?(?:signatures?|execution)(?: (?:pages?|blocks?))?(?: \\w+){0,3} (?:follows?|next page|following page)|signature pages?\\b.*|" +
    "(?:the )?(?:remainder|rest|balance) of (?:this |the )?page.*|(?:this )?(?:page|space|section|clause) (?:has been |is )?(?:intentionally|deliberately|left).*|" +
    "(?:intentionally|deliberately) (?:left blank|blank|omitted|deleted|reserved)|left blank|reserved|not used|omitted|deleted|repealed|redacted|" +
    "continue[sd](?: (?:on|overleaf|from|below).*)?|(?:see|on) (?:the )?(?:next|following|reverse|attached)(?: (?:page|side)s?)?|" +
    "(?:schedules?|exhibits?|annex(?:es)?|attachments?) (?:to )?follows?|end of .{1,40}|no further text.*|" +
    "sic|emphasis (?:added|omitted|in original)|(?:citations?|footnotes?) omitted|signatures?(?: of .*)?|sign here|(?:(?:corporate|company|notary|notarial|common) )?seal|l\\.s\\.|\\*{3,})\\.?$",
  "i",
);
const STATUTE = /\b(?:1[6-9]|20)\d\d\b.*(?:§|\bc(?:h|hap)?\.? \d)|\b\d+ (?:U\.S\.C|Stat|F\.R|FR)\b.*\d{4}/;
const LAW_REPORT = /^ (?:\d+ )?(?:[A-Z]{2,6}|Ch|All ER|Lloyd['’]s Rep)\b[\w ()]{0,12} \d/;

/** Brackets that belong in the finished document. */
export function isFinalText({ words, before, after, flow, bracket }: Reading): boolean {
  const glued = flow.text.slice(bracket.to, bracket.to + 8);
  const inQuotation = /“[^”]*$/.test(before) && /^[^“]*”/.test(after);
  return (
    STAGE_DIRECTION.test(words) ||
    (words.length < 120 && STATUTE.test(words) && !/\b(?:shall|will|means)\b/.test(words)) ||
    (/^(?:1[6-9]|20)\d\d$/.test(words) && LAW_REPORT.test(after)) ||
    (/^\d{1,3}$/.test(words) &&
      ((/[\p{L}.]$/u.test(before) && !/\b(?:RM|No\.|Rs\.?|USD|EUR|GBP|v)$/.test(before)) ||
        /\[\d{4}\] .{3,30} at $/.test(before))) || // an index, a citation
    /^\((?:https?:|www|mailt|#|\/)/.test(glued) || // a Markdown link
    (/^(?:…|\. ?\. ?\.)$/.test(words) && /\p{L}\W{0,2}$/u.test(before) && (inQuotation || /[.,;] $/.test(before))) ||
    (/^\p{L}$/u.test(words) && inQuotation && /^\p{Ll}/u.test(glued) && !before.endsWith("]")) || // “[T]he …”
    corrects(words, /(\p{L}{5,}) $/u.exec(before)?.[1])
  );
}

/** An editor's correction of the word before: the same letters, with two of them swapped. */
function corrects(word: string, previous: string | undefined): boolean {
  if (previous === undefined || word === previous || word.length !== previous.length) return false;
  return [...word].sort().join("") === [...previous].sort().join("");
}
