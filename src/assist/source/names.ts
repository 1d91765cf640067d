import { stemmer } from "stemmer";
import { wordsOf } from "../../template/questions/names";
import { PARTY } from "../../template/vocabulary";

/** A label, reduced to what it means. */
export interface Name {
  /** The party that it is about. */
  readonly role?: string;
  readonly words: ReadonlySet<string>;
  /** Its words before any synonym took their place. */
  readonly literal: string;
  /** It is only a part of the label, or a guess at one, so nothing is more than near it. */
  readonly isLoose?: boolean;
}

/** Each pattern gives way to one word. They are tried in order, on words in lower case. */
const SYNONYMS = Object.entries({
  crn: "(?:company |business )?regist(?:ration|ered) (?:number|no)|(?:company|co|reg|entity) (?:reg )?(?:number|no)|uen",
  incorporation:
    "(?:(?:state|place|country|jurisdiction) of )?(?:incorporation|formation|organi[sz]ation|registration)(?: state)?(?<!^organi.ation)(?<!^registration)|(?:incorporated|registered) in",
  law: "(?:governing|applicable|choice of) law(?: jurisdiction| state)?|governed by|governing state|laws",
  courts: "(?:chosen )?courts?|jurisdiction|venue|forum",
  email: "e ?mail(?: address)?",
  address:
    "registered (?:office|address)(?: address)?|(?:principal )?place of business|(?:postal|mailing|home) address|addr",
  phone: "(?:tele)?phone(?: number| no)?|tel|mobile",
  signatory: "(?:authori[sz]ed )?(?:signatory|signer)|sign(?:ed|ing|s) (?:for|by|on behalf of)",
  contact: "(?:main |key |primary |day to day )?(?:point of )?contact(?: person)?",
  manager: "line manager|reporting manager|report(?:s|ing)? (?:to|line)|supervisor",
  title: "job title|position|role|job|designation",
  location: "(?:office|work) location|place of work|workplace|based (?:at|in)|office",
  supplier: "(?:services? )?provider|vendor",
  sla: "service levels?|slas?|support requests?",
  services: "(?:scope|description) of (?:the )?(?:work|services?)|services? description|scope|service",
  deliverables: "work products?|outputs|deliverable",
  purpose: "(?:permitted |business )?purpose(?: of (?:the )?disclosure)?|^project(?: description)?$",
  premises: "(?:property|premises)(?: address)?",
  nonsolicit: "non ?solicit\\w*|no (?:poach|hire)\\w*|non ?poach\\w*|solicit\\w*",
  noncompete: "non ?compet\\w*",
  remote: "remote(?: work(?:ing)?)?|remotely|work(?:ing)? from home|home ?working|wfh|hybrid(?: working)?",
  relocation: "relocat\\w*|moving",
  expenses: "(?:travel )?expenses?|disbursements",
  background: "background (?:checks?|screening)",
  privacy: "personal data|data (?:protection|processing)",
  bonus: "bonus(?:es)?",
  invoice: "invoic\\w*|bill(?:ing|ed)?",
  pay: "paid|payable|payments?|payroll",
  customer: "client",
  investor: "lead investor",
  landlord: "lessor",
  tenant: "lessee",
  buyer: "purchaser",
  employee: "candidate|new (?:hire|starter|joiner)",
  discloser: "disclosing party",
  recipient: "receiving party",
  counterparty: "counter party|other (?:party|side)",
  "party 1": "party (?:a|one)|first party",
  "party 2": "party (?:b|two)|second party",
  new: "revised",
  number: "no$|num|nr",
  quantity: "qty",
}).map(([word, pattern]) => [new RegExp(`\\b(?:${pattern})\\b`, "g"), word] as const);

const IDEAS = new Set(SYNONYMS.map(([, word]) => word));
/** Alone, each of these is enough to tell which optional passage is meant. */
export const SUBJECTS = new Set(
  "nonsolicit noncompete remote relocation expenses sla background privacy bonus".split(" "),
);

/** Parties that may be the same under another name, but may also be two. */
const KINDRED = [
  "supplier contractor consultant seller developer",
  "customer buyer",
  "employer company",
  "employee executive",
  "company issuer",
  "investor buyer subscriber holder",
].map((roles) => roles.split(" "));

const ROLE = new RegExp(`^(?:${PARTY})$`);
const UNTELLING = new Set(
  (
    "a an the of for to in on at by with and or as is are be will shall must may its their our your his her this that any each " +
    "it we you they from per s name full legal entity amount agreed proposed details information display value description " +
    "hourly daily weekly monthly quarterly annual yearly annum gbp usd eur"
  ).split(" "),
);
const ATTRIBUTES = new Set("address email phone title crn incorporation signatory contact signature type".split(" "));

/** The words of `text` that tell what it is about. */
export function wordsIn(text: string): string[] {
  const plain = wordsOf(text).join(" ").toLowerCase();
  return SYNONYMS.reduce((own, [pattern, word]) => own.replace(pattern, word), plain)
    .split(" ")
    .filter((word) => word && !UNTELLING.has(word))
    .map((word) => (IDEAS.has(word) || ATTRIBUTES.has(word) || ROLE.test(word) ? word : stemmer(word)));
}

export function nameOf(label: string): Name {
  const words = wordsIn(label.replace(/\((?:\d+|day, month and year|%|[£$€]|optional|if any)\)/gi, ""));
  const roles = words.filter((word) => ROLE.test(word));
  // In `Customer company name`, the company is the customer.
  const role = roles.find((each) => !/^(?:company|party)$/.test(each)) ?? roles[0];
  return {
    role,
    words: new Set(words.filter((word) => word !== role && (!role || !/^(?:company|party)$/.test(word)))),
    literal: wordsOf(label).join(" ").toLowerCase(),
  };
}

/** It is something that any party has, or only says `Name`. */
export function isAttribute({ words }: Name): boolean {
  return [...words].every((word) => ATTRIBUTES.has(word));
}

export function isUsual({ role, words }: Name): boolean {
  return (role !== undefined || words.size > 0) && [...words].every((word) => IDEAS.has(word) || ATTRIBUTES.has(word));
}

function areKindred(a: string, b: string): boolean {
  return KINDRED.some((roles) => roles.includes(a) && roles.includes(b));
}

export function isSubset(few: Iterable<string>, many: ReadonlySet<string>): boolean {
  return [...few].every((word) => many.has(word));
}

/** How surely two labels mean one thing. */
export const LIKENESS = { none: 0, near: 1, synonym: 2, same: 3 } as const;

export function likeness(a: Name, b: Name): number {
  if (a.isLoose) return Math.min(LIKENESS.near, likeness({ ...a, isLoose: false }, b));
  if (a.literal && a.literal === b.literal) return LIKENESS.same;
  if (a.words.size !== b.words.size || !isSubset(a.words, b.words)) return LIKENESS.none;
  if (a.role === b.role) return a.role || a.words.size ? LIKENESS.synonym : LIKENESS.none;
  const isNear = a.role && b.role ? areKindred(a.role, b.role) : a.words.size > 0;
  return isNear ? LIKENESS.near : LIKENESS.none;
}
