import { type Extent, sameCell } from "../document/snapshot";
import { oneLine } from "../document/text";
import type { Flow, Line } from "./flow";
import { PARTY } from "./vocabulary";

const SIGNS =
  /(?:^|[\t\v]|\s{3})\W*(?:by\s*[:_\t]|per:|(?:\p{L}+['’s]* )?signature\b(?! page)|signed\b|sign here|\/s\/|unterschrift|firma:)|签字|签名|盖章|署名|㊞/iu;
const SIGNING_LABEL =
  /(?:\bby|\bper|signature(?: of [\p{L} ]{1,30})?|signed|witness|initials?|unterschrift|签字|签名|盖章|署名)\W*$/iu;
const DETAIL_LABEL =
  /(?:^|[\t\v_]|\s{3})\W*(?:(?:print(?:ed)?|full) )?(?:name|title|its|position|capacity|designation|dated?|address|e-?mail|phone|tel|fax|place|occupation)[^:_\t]{0,20}:?\s*$/i;
const PARTY_LINE = new RegExp(`^(?:the )?((?:[\\p{L}-]+ ){0,2}(?:${PARTY})(?: [A-Z\\d])?)(?: name)?$`, "iu");
const ON_BEHALF = /(?:on behalf of|signed (?:by|for)|^for) (?:the )?([\p{L}][\p{L}\p{N} .&-]{1,40})/iu;

function isSigningLine({ paragraph }: Line): boolean {
  return paragraph.text.length < 160 && (SIGNS.test(paragraph.text) || /^\s*_{12,}\s*$/.test(paragraph.text));
}

export function inSignatureBlock(flow: Flow, line: Line): boolean {
  return [line, ...flow.neighbours(line, -1, 7), ...flow.neighbours(line, 1, 1)].some(isSigningLine);
}

/** A line that a signer fills in by hand, or one that only divides the page. */
export function isSignatureLine(flow: Flow, rule: Extent): boolean {
  const line = flow.lineAt(rule.from);
  const before = flow.before(rule.from);
  const after = flow.after(rule.to);
  const endsItem = !/^[^\t\v]*[\p{L}\p{N}]/u.test(after) || /^\s{2,}|^\s*[\p{L} ]{1,20}:/u.test(after);
  if (!/[\p{L}\p{N}$£€%]/u.test(before + after)) return !/[〇○◯●✕]/.test(flow.slice(rule)) && !isAnswerCell(flow, line);
  if (rule.to - rule.from > 60 && !/[:：]\s*$/.test(before)) return true;
  if (
    SIGNING_LABEL.test(before) &&
    (/[:：]\s*$/.test(before) ? endsItem || before.length < 30 : before.trim().split(/\s+/).length <= 2 && endsItem)
  )
    return true;
  if (!before.trim() && /^\s*[([]?(?:seal|signature|sign here)/i.test(after)) return true;
  return endsItem && DETAIL_LABEL.test(before) && inSignatureBlock(flow, line);
}

/** A bare line in a table, beside a label that is not about signing. */
function isAnswerCell(flow: Flow, line: Line): boolean {
  const { cell } = line.paragraph;
  const [label] = flow.neighbours(line, -1, 1);
  const beside =
    cell !== undefined && label?.paragraph.cell?.row === cell.row && !sameCell(label.paragraph, line.paragraph);
  return beside && /\p{L}/u.test(label.paragraph.text) && !inSignatureBlock(flow, line);
}

/** Whose signature or address block `line` stands in, and whether a line to sign on stands between. */
export function partyAbove(flow: Flow, line: Line): { party: string; signs: boolean } | undefined {
  const { cell } = line.paragraph;
  let signs = false;
  for (const above of flow.neighbours(line, -1, cell ? 20 : 8)) {
    const { paragraph } = above;
    const other = paragraph.cell;
    const elsewhere = cell && other?.table === cell.table && other.column !== cell.column;
    if (paragraph.text.length > 120) return undefined;
    const text = oneLine(paragraph.text.replace(/[[\]{}<>«»_]|\b(?:insert|name of)\b/gi, " ")).replace(/ ?:.*/, "");
    const party = elsewhere
      ? undefined
      : (PARTY_LINE.exec(text)?.[1] ?? ON_BEHALF.exec(text)?.[1] ?? companyName(text));
    signs ||= isSigningLine(above);
    if (party) return { party: party.replace(/ name$/i, "").trim(), signs };
  }
  return undefined;
}

function companyName(text: string): string | undefined {
  return /^\p{Lu}.{1,40}\b(?:Ltd|Limited|Inc|LLC|LLP|plc|GmbH|Corp)\.?$/iu.test(text) ? text : undefined;
}
