import { namesIn } from "../review/terms/names";
import { PARTY } from "../template/vocabulary";

export type Label = "signature" | "name" | "title" | "date" | "email" | "company" | "other";

const WHOSE = `(?:(?:${PARTY}|authori[sz]ed|signatory|signer|taxpayer|spouse|secretary|notary|your)(?:['’]s?)? ){0,2}`;
const OF = "(?: of [\\p{L} /'’]{1,40})?";
const LABELS: Record<Label, string> = {
  signature: `by|per|signed|sign here|witness(?: \\d)?|${WHOSE}signature${OF}|unterschrift`,
  name: `(?:(?:print(?:ed)?|full|typed) )?${WHOSE}(?:(?:print(?:ed)?|full) )?name(?: ?(?:and|&|/) ?title)?${OF}|printed|nom`,
  title: `${WHOSE}(?:job )?title|its|position(?: held)?|capacity|designation|office held|funktion|fonction|titre`,
  date: "dated?(?: signed| of (?:signature|signing|execution))?|(?:signature|signing) date|(?:(?:place|ort)(?:,| and| und) )(?:date|datum)|datum",
  email: "e-?mail(?: address)?",
  company:
    "(?:company|party|entity|legal) name|organi[sz]ation|(?:print )?name of (?:company|entity|party|purchaser|investor|holder)",
  other: `${WHOSE}(?:(?:notice|postal) )?(?:address|occupation)${OF}|attention|attn|(?:tele)?phone|tel|fax|place`,
};
/** `Company name` is not a person's name, nor `Signature date` a signature. */
const ORDER: readonly Label[] = ["company", "date", "email", "signature", "name", "title", "other"];
const PATTERNS = ORDER.map(
  (label) =>
    [label, new RegExp(`^\\(?(${LABELS[label]})(?: ?\\([^()]{1,30}\\))?\\)?\\s*(?:(:)-?\\s*(.*))?$`, "isu")] as const,
);

/** `Name: Jo Park`, `Date:` or `(Signature)`. */
export function labelled(words: string): { label: Label; caption: string; colon: boolean; value: string } | undefined {
  for (const [label, pattern] of PATTERNS) {
    const [, caption, colon, value = ""] = pattern.exec(words) ?? [];
    if (caption) return { label, caption, colon: Boolean(colon), value };
  }
  return undefined;
}

/** Words that say who is about to sign. */
export const INTRO =
  /^(?:(?:signed|executed)\b(?:,? (?:sealed|and|delivered|as a deed))* (?:by|for|on behalf)\b|for and on behalf of\b|the common seal of\b)/i;
export const ATTESTS = /\bin the presence of\b|^(?:witness(?:ed by|es)?|attest(?:ed)?)(?: \d)?:?$/i;
export const CLOSING =
  /^(?:(?:yours|very) (?:sincerely|faithfully|truly)(?: yours)?|sincerely(?: yours)?|respectfully(?: submitted)?),?$/i;
/** What stands over signatures and names nobody. */
export const PREAMBLE =
  /\bwitness (?:whereof|of which)\b|^as witness|\b(?:have|has) (?:\w+ ){0,2}(?:executed|signed|caused)\b|^(?:accepted|agreed|acknowledged|confirmed)\b|\bsignatures?\b|^execution\b/i;
export const EMAIL = /[^\s@<>(),;:]{1,64}@[^\s@<>(),;:]{1,200}\.\p{L}{2,}/u;

const OFFICE =
  /\b(?:president|officer|director|counsel|secretary|chair(?:man|woman|person)?|manager|partner|treasurer|trustee|founder|signatory|attorney|head of|c[eft]o|coo|[es]?vp)\b/i;
const ROLE = new RegExp(`^(?:the )?(?:[\\p{L}-]+ ){0,2}(?:${PARTY}|spouse|taxpayer)s?(?: [A-Z\\d])?$`, "iu");
const PERSON =
  /^\p{Lu}[\p{L}.'’-]{0,25}(?: (?:\p{Lu}[\p{L}.'’-]{0,25}|de|del|van|von|der|la|bin|al)){1,4}(?:, (?:Jr|Sr|Esq)\.?)?$/u;
const DOCUMENT_WORD =
  /\b(?:agreement|contract|schedule|exhibit|annex|appendix|part|plan|form|page|terms|information|section|notices?|street|road|avenue|the|of|and)\b/i;

export function isCompany(words: string): boolean {
  return (
    words.length < 100 &&
    namesIn(words).some(({ company, from, text }) => company && from < 5 && !/^the company$/i.test(text))
  );
}

export function isOffice(words: string): boolean {
  return words.length < 70 && OFFICE.test(words) && !isCompany(words);
}

/** `the Supplier`, `INVESTOR`, `Party A`. */
export function isRole(words: string): boolean {
  return ROLE.test(words) && !/^if /i.test(words) && !isCompany(words);
}

export function isPerson(words: string): boolean {
  return PERSON.test(words) && !DOCUMENT_WORD.test(words) && !isCompany(words) && !isOffice(words) && !isRole(words);
}

/** `Jo Park`, or `Jo Park, Director`. */
export function personIn(words: string): { name: string; title?: string } | undefined {
  if (isPerson(words)) return { name: words };
  const [, name = "", rest = ""] = /^(.+?)(?:, | [–—/-] | \()(.+?)\)?$/.exec(words) ?? [];
  if (!isPerson(name) || isCompany(words)) return undefined;
  return { name, title: /^(?:an individual|individually)/i.test(rest) || EMAIL.test(rest) ? undefined : rest };
}
