import type { Extent, Look } from "../../document/snapshot";
import type { Flow } from "../flow";
import { NOTE_LABEL, PARTY } from "../vocabulary";
import type { Reading } from "./reading";

const ORDER =
  /^(?:please )?(?:delete|remove|omit|strike|include|retain|keep|use|choose|select|pick|tick|check|consider|amend|adapt|adjust|modify|customi[sz]e|tailor|revise|update|repeat|replace|add|provide for|confirm|discuss|review|ensure|complete|refer to|see|only (?:include|use)|do not (?:include|use|delete)|cocher|supprimer|rayer|streichen)\b/i;
const ABOUT_DRAFTING =
  /\b(?:(?:if|as|where|when|whichever is) (?:not )?(?:applicable|appropriate|relevant|required|needed|necessary|desired|used)|if (?:not|no|there|using|the \w+ is)\b|(?:this|these|following|preceding|next|above|either) (?:\w+ )?(?:clauses?|sections?|paragraphs?|sentences?|rows?|schedules?|wording|language|provisions?|options?|alternatives?|text|words|definitions?|table|part)|template|sample|bracket\w*|one of the following|the following (?:if|where|only|when)|applicable \w+$|one$|that apply|whichever|consider whether|with (?:the )?client|before (?:signing|sending|issu\w+)|la case|mention inutile)/i;
const ABOUT_THE_TEXT =
  /^(?:(?:this|these|the following|the above) (?:\w+ )?(?:clause|section|paragraph|wording|language|provision|option|schedule)s? (?:is|are|should|can|may|must) (?:only |not )?(?:be )?(?:optional|included|deleted|used|removed|omitted|amended|adapted)|to be (?:included|deleted|used|removed|discussed|reviewed|considered|proposed|printed|typed)\b|for use\b|only (?:applicable|relevant|needed|required) (?:to|if|where|for)\b|(?:if|where) [^,]{1,80}, (?:please )?(?:include|insert|add|use|delete) (?:the following|this)\b|(?:on|to be on) (?:the |\w+ )?(?:letterhead|headed (?:note)?paper)|can be (?:made|deleted|omitted|removed|used)|(?:optional|alternative|option \w|alternative \w)(?: (?:clause|wording|language|provision|section|paragraph))?\W*$|(?:end|start) (?:of )?option)/i;
const ASKS_A_PARTY = new RegExp(
  `^(?:the )?(?:\\w+ )?(?:${PARTY}|parties|tax|legal)s? to (?:confirm|consider|review|advise|discuss|check)\\b`,
  "i",
);
const CONTRACT_VOICE = /\b(?:shall|hereby|agrees?|undertakes?|warrants?|represents)\b/i;
const ADVICE =
  /\b(?:delete[ds]?|should|consider|guidance|draft\w*|option(?:s|al)?|template|need(?:s)? to|if (?:there|this|using)|appl(?:y|ies)|use[ds]?|includ\w+|insert|select|choose)\b/i;

/** Whether a bracket is guidance for the drafter. A note is deleted, so in doubt it is none. */
export function isNote({ words, count, spansParagraphs }: Reading): boolean {
  if (NOTE_LABEL.test(words)) return true;
  if (spansParagraphs || CONTRACT_VOICE.test(words) || /:\s*\S/.test(words)) return false;
  return (
    (ORDER.test(words) && ABOUT_DRAFTING.test(words) && count <= 60) ||
    ABOUT_THE_TEXT.test(words) ||
    ASKS_A_PARTY.test(words)
  );
}

/**
 * A note that was never closed would run on over contract text, up to some stray bracket. So a note of several
 * paragraphs must be set off in one colour or in italics throughout, or be short and advise in every paragraph.
 */
export function isRunawayNote(flow: Flow, extent: Extent): boolean {
  if (!NOTE_LABEL.test(flow.after(extent.from + 1).trimStart())) return false;
  const marking = (look: Look): string => [look.highlight, look.shading, look.color, look.italic || undefined].join("");
  const own = marking(flow.lookAt(flow.trimmed({ from: extent.from + 1, to: extent.to }).from));
  const later = flow
    .linesOf(extent)
    .slice(1)
    .filter(({ paragraph }) => /\p{L}/u.test(paragraph.text));
  if (own && later.every((line) => marking(flow.lookAt(flow.trimmed(line).from)) === own)) return false;
  const texts = later.map(({ paragraph }) => paragraph.text);
  const advising = texts.filter((text) => ADVICE.test(text)).length;
  return (
    texts.some((text) => CONTRACT_VOICE.test(text) && !ADVICE.test(text)) ||
    texts.length > 10 ||
    (texts.length > 2 && advising < texts.length / 2)
  );
}

const LEAD_IN =
  /^\s*((?:alternative|alternate|option(?:al)?|variante?|alt\.?)\b(?! (?:Shares?|Price|Period|Holder|Plan|Dispute|Director|Exercise|Conversion|Redemption|to \w)\b)[^:\n.]{0,120}|(?:add|include|insert|use|only),? (?:only |this |the following )*(?:if|where|when|for)\b[^:\n]{0,120}|(?:if|where|as) (?:applicable|relevant|appropriate|required|desired))[:–—][^\S\n]*/i;
const SHORT_CONDITION = /^\s*((?:if|where|for) [^:\n,.;]{1,50}): *(?=\p{Lu})/iu;

/** Guidance that opens a passage: `Optional:`, `Alternative 2 (capped):`, `If unpaid:`. */
export function leadIn({ own }: Reading): { lead: string; length: number } | undefined {
  const short = SHORT_CONDITION.exec(own);
  const isGuidance =
    short &&
    short[1]!.split(" ").length <= 7 &&
    /\p{Lu}/u.test(own[short[0].length]!) &&
    !/\b(?:purposes?|example|avoidance|clarity)\b/i.test(short[1]!);
  const found = LEAD_IN.exec(own) ?? (isGuidance ? short : null);
  return found && !CONTRACT_VOICE.test(found[1]!) ? { lead: found[1]!.trim(), length: found[0].length } : undefined;
}
