/** Words that lawyers' templates use, as alternatives for regular expressions. */

function anyOf(words: string): string {
  return words.trim().split(/\s+/).join("|").replaceAll("~", " ");
}

/** What a blank can be a blank for. */
const FIELD_NOUN = anyOf(`
  names? surname initials dates? address(?:es)? amounts? numbers? no\\.? num titles? position role capacity department
  state country city town county province region territory jurisdiction district location place venue street suburb
  postcode zip code price fees? rate salary wages? rent deposit sum cost budget value figure quantity total cap limit
  threshold percentage percent interest~rate period term duration length deadline year month day time hours frequency
  e-?mail phone telephone mobile fax url website link description details? information particulars summary overview
  scope purpose subject reason type kind category class form~of~entity entity currency reference ref id identifier
  abn acn ein ssn vat iban account bank logo signatory contact law court language text words title~number job
  occupation nationality age dob size multiple ratio valuation discount bonus commission notice version
  nom prénom adresse montant numéro ville lieu datum anschrift betrag ort firma nombre fecha dirección importe`);

export const PARTY = anyOf(`
  company corporation buyer seller purchaser vendor supplier customer client provider contractor subcontractor
  consultant landlord tenant lessor lessee employer employee executive investor founder lender borrower guarantor
  licensor licensee discloser recipient party counterparty authority agent principal partner shareholder stockholder
  holder director manager officer owner distributor reseller manufacturer assignor assignee trustee beneficiary firm
  organi[sz]ation institution university sponsor advis[eo]r counsel witness applicant candidate developer issuer
  subscriber member grantor grantee franchisor franchisee supervisor representative`);

export const UNIT = anyOf(`
  (?:(?:business|working|calendar|consecutive|clear)~){0,2}days? weeks? months? years? hours? minutes? shares? units?
  times copies members? directors? persons? percent per~cent million billion dollars? euros? pounds? miles? square`);

export const NUMBER_WORD = anyOf(`
  zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
  eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion`);

/** `thirty`, `one hundred and twenty-five`. */
export const NUMBER_IN_WORDS = `(?:${NUMBER_WORD})(?:(?:[ -]| and )(?:${NUMBER_WORD})){0,40}`;

export const ORDINAL_WORD = anyOf(`
  first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth \\w+teenth \\w+tieth`);

export const MONTH = anyOf("january february march april may june july august september october november december");

export const PREPOSITION = anyOf(`
  of in on at to for from by with within without under upon into over between among against during through after before
  as than per until since via regarding`);

/** A passage that starts with one of these hangs on the sentence before it, and the sentence can do without it. */
export const CONNECTIVE = `${PREPOSITION}|${anyOf(`
  and or and/or but nor plus less including excluding except save unless provided subject~to other~than if where when
  whether which who whose that not such~as together acting so~long up~to prior~to pursuant depending notwithstanding`)}`;

export const DETERMINER = anyOf("the a an this that these those its their his her your our any each every all such no");

export const AUXILIARY = anyOf(
  "shall will may must should can is are was were be been has have had does do means agrees?",
);

export const PLACE = anyOf(`
  alabama alaska arizona arkansas california colorado connecticut delaware florida georgia hawaii idaho illinois indiana
  iowa kansas kentucky louisiana maine maryland massachusetts michigan minnesota mississippi missouri montana nebraska
  nevada new~hampshire new~jersey new~mexico new~york north~carolina north~dakota ohio oklahoma oregon pennsylvania
  rhode~island south~carolina south~dakota tennessee texas utah vermont virginia washington west~virginia wisconsin
  wyoming england(?:~(?:and|&)~wales)? english scotland wales (?:northern~)?ireland united~kingdom united~states canada
  ontario quebec alberta british~columbia australia new~south~wales victoria queensland new~zealand singapore hong~kong
  india germany france switzerland netherlands luxembourg spain italy japan china cayman~islands london paris geneva
  san~francisco los~angeles chicago boston wilmington`);

/** `$`, `S$`, `€`, `USD`. */
export const CURRENCY =
  "(?:\\b[A-Z]{1,2})?\\$|[£€¥₹₩₪]|\\b(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|SGD|HKD|INR|CNY|RMB|ZAR|SEK|NOK|DKK|AED)(?![A-Za-z])|\\bRs\\b\\.?";

export const NOTE_LABEL = new RegExp(
  "^\\W{0,3}(?:(?:(?:drafting|draft|drafter['’]?s?|guidance|user|practice|explanatory|editor['’]?s?|internal|template|legal|important|general|\\w+ guidance|\\w+ drafting) " +
    "(?:notes?|comments?|instructions?|tips?|guidance)|notes? (?:to|for) (?:the )?[\\w'’]+(?: \\w+)?|notes?|guidance|instructions?|comments?|commentary|tip|reminder|to ?do|" +
    "hinweis|anmerkung|remarque|nota|note de rédaction)(?: \\d+)?\\s*(?::|[–—-]\\s)|(?:NTD|DN|NB|N\\.B\\.|GN)(?![\\w-])|" +
    "(?:drafting|guidance) notes?\\b|note to (?:draft|drafter)\\b|note that\\b)",
  "i",
);

/** Tells the drafter to put something here. */
export const FILL_VERB = new RegExp(
  "^(?:please )?(?:insert|enter|specify|fill in|fill out|input|describe|identify|indicate|set out|complete with|type in|write in|" +
    "insérer|indiquer|préciser|einfügen|insertar|" +
    "(?:list|name|state|type|write|give|outline|detail|explain|provide|confirm|add|define|attach|summari[sz]e)(?= (?:the|an?|any|all|each|here|how|what|why|which|your|relevant|full|details|names?|dates?)\\b))\\b[ :]*",
  "i",
);

const ENDS_IN_FIELD_NOUN = new RegExp(`(?:^| )(?:${FIELD_NOUN})(?:\\(s\\))?(?: (?:line )?#?[\\dA-Z])?$`, "iu");
const ENDS_IN_PARTY = new RegExp(`(?:^|[ -])(?:${PARTY})s?(?: #?[\\dA-Z])?$`, "iu");
const STARTS_AS_WORDING = new RegExp(`^(?:[,;.(“"]|(?:${CONNECTIVE}|an?|any|each|all|its|such)\\b(?![-.]))`, "i");
export const HAS_VERB = new RegExp(`\\b(?:${AUXILIARY})\\b`, "i");
const QUALIFIER = new RegExp(`(?<!\\s)(?:\\s*[(,]|\\s+(?:${PREPOSITION}|e\\.?g|if|here|du|de|des)\\b)`, "i");

/** The noun phrase that a name turns on: `date` in `date of the first closing`. */
function headOf(words: string): string | undefined {
  const text = words.replace(/_/g, " ").trim();
  const head = text.split(QUALIFIER)[0]!;
  const fits = text.split(/\s+/).length <= 12 && head.split(/\s+/).length <= 6;
  return fits &&
    !STARTS_AS_WORDING.test(text) &&
    !HAS_VERB.test(head) &&
    !/^(?:every|once|twice)\b| (?:an?|the|its|any) /i.test(head)
    ? head
    : undefined;
}

/** Whether `words` name a blank: `Company Name`, `date of issue`, `Landlord`. */
export function isFieldName(words: string): boolean {
  return namesField(words) || namesParty(words);
}

export function namesField(words: string): boolean {
  return ENDS_IN_FIELD_NOUN.test(headOf(words) ?? "");
}

export function namesParty(words: string): boolean {
  return ENDS_IN_PARTY.test(headOf(words) ?? "");
}

export function wordCount(text: string): number {
  return text.match(/\p{sc=Han}|[\p{L}\p{N}][\p{L}\p{N}'’.-]*/gu)?.length ?? 0;
}
