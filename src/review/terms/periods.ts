import type { Extent } from "../../document/snapshot";
import { type Contract, headingsAt } from "../contract";
import { inContext } from "../learned/features";
import { phrase } from "../text/patterns";
import { extentIn, type Sentence } from "../text/sentences";
import { periodsIn, periodText } from "./quantities";
import { best, type Guess, type Term } from "./term";

/** A period, with the words on either side of it. */
export interface Mention {
  readonly sentence: Sentence;
  readonly value: string;
  readonly words?: Extent;
  readonly doubtful: boolean;
  readonly lead: string;
  readonly after: string;
  readonly heading: string;
}

export function mentionsOf(contract: Contract): Mention[] {
  return contract.sentences.flatMap((sentence, i) => {
    const text = inContext(sentence);
    const shift = text.length - sentence.text.length;
    const previous = contract.sentences[i - 1];
    return periodsIn(sentence.text).map((period) => ({
      sentence,
      value: periodText(period),
      words: /anniversary$/i.test(sentence.text.slice(period.from, period.to))
        ? undefined
        : extentIn(contract, sentence, period.from, period.to),
      doubtful: period.doubtful,
      lead: text.slice(Math.max(0, shift + period.from - 320), shift + period.from),
      after: sentence.text.slice(period.to, period.to + 140),
      heading: (previous?.title ? previous.text : headingsAt(contract, sentence.from)[0]) ?? "",
    }));
  });
}

const THIS = "(?:this|the) (?:\\w+ ){0,2}(?:agreement|contract|nda|letter|deed|lease|order)";
const ENDS =
  "(?:terminates?|expires?|ends?|ceases?|lapse|continues?|remains?|be (?:in (?:full )?(?:force|effect)|effective|valid|binding))\\b";
const TERM_IS = phrase(
  `(?:term|duration) of ${THIS}`,
  "(?:initial |the )term\\W{0,2} (?:shall|will|is|of|means)",
  "term: ",
);
const DURING = /\b(?:during|throughout|for|after|within|of|in|beyond) the (?:initial )?term(?: of (?:this|the) \w+)?/gi;
const AGREEMENT_ENDS = new RegExp(`\\b${THIS}\\b.{0,200}?\\b${ENDS}`, "i");
const DUTIES = phrase("obligations?|commitments|undertakings|restrictions|provisions");
const RESTRAINT = phrase(
  "solicit|compet(?!ent)|standstill|hire\\b|employment|acquire|warrant|insur|severance|salary|violat|options?\\b|restrictions (?:set|contained)",
);
const NOTICE = /^['’s ]{0,3}(?:\w+ ){0,3}(?:notice|notification)|^ (?:prior|before|in advance)/i;
const NOTICE_OF = /\bnotice (?:period )?of (?:\w+ ){0,3}$/i;
const RENEWS = phrase("renew|extend|extension|successive");
const BREACH = phrase("breach|default|cure|remed(?:y|ied)|insolven|bankrupt|force majeure|fail");

const isNotice = ({ lead, after }: Mention): boolean =>
  (NOTICE.test(after) && !/^ (?:of|after|from|following)\b/i.test(after)) || NOTICE_OF.test(lead);

const RATINGS = {
  term(mention: Mention): number {
    const { lead, after, heading } = mention;
    if (isNotice(mention) || RENEWS.test(lead.slice(-90)) || /\bwithin (?:\w+ ){0,3}$/i.test(lead)) return 0;
    const ends = new RegExp(`\\b${ENDS}`, "i").test(lead);
    const rating = TERM_IS.test(lead.replace(DURING, ""))
      ? 0.85
      : AGREEMENT_ENDS.test(lead.replace(DURING, ""))
        ? 0.8
        : DUTIES.test(lead) && ends
          ? 0.65
          : /^\W{0,3}(?:[^.]{0,70}\(the "(?:initial )?term\W|term\b)/i.test(after)
            ? 0.7
            : 0.38;
    const survives =
      /\bsurviv/i.test(lead) || /^ (?:\w+ )?(?:after|following|from) (?:\w+ ){0,4}(?:terminat|expir)/i.test(after);
    return (
      rating +
      (/\b(?:term|duration|termination|expiration)\b/i.test(heading) ? 0.1 : 0) -
      (survives ? 0.33 : 0) -
      (/\b(?:ceases?d?|no longer|occurrence)\b/i.test(after.slice(0, 90)) ? 0.33 : 0) -
      (RESTRAINT.test(lead + after.slice(0, 70) + heading) ? 0.36 : 0) -
      (/day|hour/.test(mention.value) ? 0.42 : 0)
    );
  },
  renewal(mention: Mention): number {
    const { lead, after } = mention;
    const renews =
      /\b(?:renew|exten[ds])/i.test(lead) ||
      /^ renewal/i.test(after) ||
      /\bcontinue\b.{0,60}\bsuccessive\b/i.test(lead);
    if (isNotice(mention) || /\bwithin (?:\w+ ){0,3}$/i.test(lead) || !renews) return 0;
    return /\b(?:successive|additional|further|consecutive|subsequent|another|terms? of|periods? of)\b/i.test(
      lead.slice(-45),
    ) || /^ (?:renewal|terms?|periods?)/i.test(after)
      ? /\b(?:agreement|contract|term|subscription)\b/i.test(`${lead} ${mention.heading}`)
        ? 0.85
        : 0.4
      : 0.4;
  },
  renewalNotice(mention: Mention): number {
    const text = inContext(mention.sentence);
    const renewal = /renew|then.current term/i.test(text) || (RENEWS.test(text) && /\bterm\b/i.test(text));
    return isNotice(mention) && renewal && /noti[cf]/i.test(text) && !/\b(?:price|fee|insur|polic)/i.test(mention.lead)
      ? 0.8
      : 0;
  },
  terminationNotice(mention: Mention): number {
    const text = inContext(mention.sentence);
    const may = /\b(?:may|right to|entitled to|can)\b.{0,80}\b(?:terminat|cancel|end\b)|terminable/i.test(text);
    if (!isNotice(mention) || !may || /renew/i.test(text)) return 0;
    if (/without cause|convenience|(?:any|no|without(?: a)?) reason/i.test(`${text} ${mention.heading}`)) return 0.9;
    return BREACH.test(text) || /\b(?:if|in the event|past due|overdue)\b/i.test(text) ? 0 : 0.7;
  },
  payment({ lead, after }: Mention): number {
    const pays = /\b(?:pay|paid|payable|payments?|due)\b.{0,160}\b(?:within|later than|net)\b[^.]{0,12}$|\bdue $/i.test(
      lead,
    );
    if (!pays || /terminat|refund|disput|audit|breach/i.test(lead.slice(-120))) return 0;
    return /invoic/i.test(lead + after) ? 0.85 : 0.55;
  },
};

export type PeriodKind = keyof typeof RATINGS;

export function period(contract: Contract, mentions: readonly Mention[], kind: PeriodKind): Term | undefined {
  const guesses = mentions.map((mention): Guess => {
    const rating = RATINGS[kind](mention);
    return { ...mention, confidence: mention.doubtful ? Math.min(0.5, rating) : rating };
  });
  if (kind === "payment") {
    for (const sentence of contract.sentences) {
      const days = /\bnet[ -](\d{1,3})\b(?![%.,]\d|%)/i.exec(sentence.text)?.[1];
      if (days) guesses.push({ sentence, value: periodText({ count: Number(days), unit: "day" }), confidence: 0.8 });
    }
  }
  return best(contract, guesses);
}
